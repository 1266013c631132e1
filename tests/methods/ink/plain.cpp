#include "plain.h"

#include "core/gaussian.h"
#include "core/samples.h"
#include "methods/ink/images.h"
#include "methods/ink/linework.h"

#include <opencv2/imgproc.hpp>

#include <numbers>

namespace gouache::ink {
namespace {

using cv::Mat1f;
using cv::Mat3f;

template <typename Value>
auto eachPixel(cv::Size size, Value value)
{
    cv::Mat_<decltype(value(cv::Point()))> result(size);
    for (int y = 0; y < size.height; ++y)
        for (int x = 0; x < size.width; ++x)
            result(y, x) = value(cv::Point(x, y));
    return result;
}

template <typename T>
cv::Mat_<T> soft(const cv::Mat_<T>& plane, double sigma)
{
    const int side = 2 * gaussianReach(sigma) + 1;
    cv::Mat_<T> result;
    cv::GaussianBlur(plane, result, {side, side}, sigma, sigma, cv::BORDER_REPLICATE);
    return result;
}

template <typename T>
cv::Mat_<T> derivative(const cv::Mat_<T>& plane, int alongX, int alongY, double gain)
{
    cv::Mat_<T> result;
    cv::Sobel(plane, result, CV_32F, alongX, alongY, 3, gain / (alongX + alongY == 1 ? 8 : 4), 0, cv::BORDER_REPLICATE);
    return result;
}

Mat1f squared(const Mat1f& plane, cv::MorphTypes operation, int radius)
{
    Mat1f result;
    cv::morphologyEx(plane, result, operation, cv::Mat1b::ones(2 * radius + 1, 2 * radius + 1), {-1, -1}, 1,
                     cv::BORDER_REPLICATE);
    return result;
}

template <typename T>
T clamped(const cv::Mat_<T>& plane, cv::Point pixel)
{
    return plane(std::clamp(pixel.y, 0, plane.rows - 1), std::clamp(pixel.x, 0, plane.cols - 1));
}

/// Here the centres of pixels are whole numbers.
template <typename T>
T interpolated(const cv::Mat_<T>& plane, Vec2 place)
{
    const cv::Point corner(cvFloor(place.x), cvFloor(place.y));
    const auto row = [&](int down) {
        return between<T>(clamped(plane, corner + cv::Point(0, down)), clamped(plane, corner + cv::Point(1, down)),
                          place.x - float(corner.x));
    };
    return between<T>(row(0), row(1), place.y - float(corner.y));
}

Plane planeOf(const Mat1f& values)
{
    return Plane(generated(Rect::of(sizeOf(values)), [&](int x, int y) { return values(y, x); }));
}

/// The slopes of a colour picture at one scale.
struct Slopes {
    Slopes(const Mat3f& color, double sigma, double gain)
    {
        const Mat3f blurred = soft(color, sigma);
        x = derivative(blurred, 1, 0, gain);
        y = derivative(blurred, 0, 1, gain);
    }

    cv::Vec3f tensor(cv::Point at) const { return {x(at).dot(x(at)), x(at).dot(y(at)), y(at).dot(y(at))}; }
    Mat1f energy() const
    {
        return eachPixel(x.size(), [&](cv::Point at) { return x(at).dot(x(at)) + y(at).dot(y(at)); });
    }
    Mat1f steepness() const
    {
        Mat1f result;
        cv::sqrt(energy(), result);
        return result;
    }

    Mat3f x, y;
};

/// The Gaussian mean of value(place, normal) over seven points of the streamline through a pixel.
template <typename T, typename Value>
T meanAlongStreamline(const cv::Mat_<Vec2>& tangents, cv::Point pixel, float sigma, Value value)
{
    T sum = value(Vec2(pixel), across(tangents(pixel)));
    float total = 1;
    for (const float sense : {1.0F, -1.0F}) {
        Vec2 place = pixel, heading = tangents(pixel) * sense;
        for (const float step : {1.0F, 2.0F, 3.0F}) {
            place += heading * (0.6F * sigma);
            heading = agreeing(clamped(tangents, cv::Point(place)), heading);
            const float weight = std::exp(-0.18F * step * step);
            sum += value(place, across(heading) * sense) * weight;
            total += weight;
        }
    }
    return sum / total;
}

Mat1f rawDepth(const Mat1f& tone)
{
    const Mat1f blurred = soft(tone, 1.5), fine = soft(tone, 0.9);
    std::array<Vec2, 16> ring;
    for (size_t i = 0; i < ring.size(); ++i)
        ring[i] = cv::Point2d(std::cos(double(i) * std::numbers::pi / 8), std::sin(double(i) * std::numbers::pi / 8));
    const Mat1f surround = soft(eachPixel((tone.size() + cv::Size(1, 1)) / 2,
                                          [&](cv::Point at) {
                                              float lightest = 0;
                                              for (const auto& [radius, rank] : {std::pair(7, 4), {14, 4}, {26, 3}}) {
                                                  std::array<float, 16> tones{};
                                                  for (size_t i = 0; i < ring.size(); ++i)
                                                      tones[i] = clamped(blurred, at * 2 + cv::Point(ring[i] * radius));
                                                  std::ranges::nth_element(tones, tones.begin() + rank);
                                                  lightest = std::max(lightest, tones[rank]);
                                              }
                                              return lightest;
                                          }),
                                1);
    return eachPixel(tone.size(), [&](cv::Point at) {
        const float around = interpolated(surround, Vec2(at) / 2);
        return std::max(-0.1F, (around - fine(at)) / (around + 8));
    });
}

float quantileOf(const Mat1f& plane, float share)
{
    return quantile({plane.begin(), plane.end()}, share);
}

Mat1f sharpnessOf(const Mat3f& color, const Mat1f& contour)
{
    Mat1f ratio;
    cv::sqrt(soft(Slopes(color, 0.6, 1).energy(), 5) / (soft(Slopes(color, 3, 1).energy(), 5) + 0.02), ratio);
    const float strong = quantileOf(contour, 0.9F);
    std::vector<float> atEdges;
    for (int i = 0; i < int(ratio.total()); ++i)
        if (contour(i) >= strong)
            atEdges.push_back(ratio(i));
    const float sharpest = std::clamp(quantile(atEdges, 0.8F), 1.2F, 2.0F);
    const Mat1f around = soft(squared(ratio, cv::MORPH_CLOSE, 16), 3);
    return eachPixel(ratio.size(), [&](cv::Point at) {
        return smoothstep(0.25F, 0.7F, ((ratio(at) + around(at)) / 2 - 1) / (sharpest - 1));
    });
}

Mat1f sharpOf(const Slopes& fine, const Mat1f& lightness, const cv::Mat_<Vec2>& tangents, const Mat1f& busy)
{
    const Mat1f blurred = soft(lightness, 1.5);
    const Mat1f xx = derivative(blurred, 2, 0, 5.6), xy = derivative(blurred, 1, 1, 5.6),
                yy = derivative(blurred, 0, 2, 5.6);
    const Mat1f even = eachPixel(busy.size(), [&](cv::Point at) {
        const Vec2 normal = across(tangents(at));
        return xx(at) * normal.x * normal.x + 2 * xy(at) * normal.x * normal.y + yy(at) * normal.y * normal.y;
    });
    return eachPixel(busy.size(), [&](cv::Point at) {
        auto mean = meanAlongStreamline<cv::Vec4f>(tangents, at, 2.2F + 2 * busy(at), [&](Vec2 place, Vec2 normal) {
            const cv::Vec3f odd = interpolated(fine.x, place) * normal.x + interpolated(fine.y, place) * normal.y;
            return cv::Vec4f(odd[0], odd[1], odd[2], interpolated(even, place));
        });
        mean[3] *= mean[3] < 0 ? 0.8F : 1;
        return std::sqrt(mean.dot(mean));
    });
}

TangentField packedField(const cv::Mat_<Vec2>& tangents)
{
    return {planeOf(eachPixel(tangents.size(), [&](cv::Point at) {
        const auto upperHalf = [](float value) { return (std::bit_cast<uint32_t>(value) + 0x8000) >> 16; };
        return std::bit_cast<float>(upperHalf(tangents(at).x) << 16 | upperHalf(tangents(at).y));
    }))};
}

} // namespace

Maps plainMaps(const Image& picture)
{
    const cv::Size size = toCv(picture.area().size());
    Mat3f lab = eachPixel(size, [&](cv::Point at) {
        return cv::Vec3f(*picture.at(0, at.x, at.y), *picture.at(1, at.x, at.y), *picture.at(2, at.x, at.y)) / 255;
    });
    cv::cvtColor(lab, lab, cv::COLOR_RGB2Lab);
    const Mat1f tone = eachPixel(size, [&](cv::Point at) { return lab(at)[0]; });
    Mat3f color = eachPixel(size, [&](cv::Point at) {
        return cv::Vec3f(100 * std::log1p(lab(at)[0] / 50) / std::log(3.0F), 0.6F * lab(at)[1], 0.6F * lab(at)[2]);
    });

    Maps maps;
    maps.size = picture.area().size();
    const float strongest = quantileOf(Slopes(color, 1.2, 3.5).steepness(), 0.98F);
    maps.gain = std::clamp(std::pow(38 / (strongest + 0.001F), 0.7F), 0.9F, 3.0F);
    color *= maps.gain;
    const Slopes fine(color, 1.2, 3.5), coarse(color, 3, 7.5);
    const Mat1f lightness = eachPixel(size, [&](cv::Point at) { return color(at)[0]; });
    const Mat1f texture = soft(squared(soft(fine.steepness(), 3), cv::MORPH_OPEN, 17), 4);
    const Mat3f tensor = eachPixel(size, [&](cv::Point at) { return fine.tensor(at) + 0.3F * coarse.tensor(at); });
    const Mat3f local = soft(tensor, 1.5), wide = soft(tensor, 6);
    const Mat1f busy = eachPixel(size, [&](cv::Point at) {
        return smoothstep(0.3F, 0.7F, texture(at) / (1 + std::sqrt(wide(at)[0] + wide(at)[2]))) *
               smoothstep(3, 9, texture(at));
    });
    const Mat1f tangled = eachPixel(size, [&](cv::Point at) {
        const cv::Vec3f& sums = wide(at);
        return busy(at) *
               smoothstep(0.6F, 0.25F, std::hypot(sums[0] - sums[2], 2 * sums[1]) / (sums[0] + sums[2] + 1e-4F));
    });
    const cv::Mat_<Vec2> tangents = eachPixel(size, [&](cv::Point at) {
        const cv::Vec3f sums = local(at) + wide(at) * (0.05F + 3 * busy(at));
        const float angle = std::atan2(2 * sums[1], sums[0] - sums[2]) / 2;
        return across({std::cos(angle), std::sin(angle)});
    });

    const Mat1f sharp = sharpOf(fine, lightness, tangents, busy);
    const Mat1f broad = eachPixel(size, [&](cv::Point at) {
        return float(cv::norm(coarse.y(at) * tangents(at).x - coarse.x(at) * tangents(at).y));
    });
    Mat1f contour;
    cv::sqrt((sharp.mul(sharp) + 0.3 * broad.mul(broad)) / 1.3, contour);
    const Mat1f raw = rawDepth(tone), light = soft(lightness, 0.7);
    maps.depth = planeOf(eachPixel(size, [&](cv::Point at) {
        return meanAlongStreamline<float>(tangents, at, 1.5F + 4 * busy(at),
                                          [&](Vec2 place, Vec2) { return interpolated(raw, place); });
    }));
    maps.glint = planeOf(squared(light - squared(light, cv::MORPH_OPEN, 8), cv::MORPH_DILATE, 2));
    maps.tone = planeOf(tone);
    maps.tangent = packedField(tangents);
    maps.sharp = planeOf(sharp);
    maps.broad = planeOf(broad);
    maps.contour = planeOf(contour);
    maps.texture = planeOf(texture);
    maps.tangled = planeOf(soft(tangled, 6));
    maps.sharpness = planeOf(sharpnessOf(color, contour));
    // Later steps take their own small maps' size from this one.
    const Plane fullBusy = planeOf(busy);
    maps.busy =
        Plane(generated(coarser(picture.area(), 4), [&](int x, int y) { return fullBusy(centreOf(x, y, 4)); }), 4);
    return maps;
}

Image plainCover(const Rings& rings, Size size, float zoom)
{
    constexpr int lines = 16;
    std::vector<std::vector<std::pair<float, int>>> crossings(size_t(lines) * size.height);
    for (const Polyline& ring : rings) {
        for (size_t i = 0; i < ring.size(); ++i) {
            const Vec2 from = ring[i] * zoom, to = ring[(i + 1) % ring.size()] * zoom;
            const auto lineAt = [&](float y) { return std::clamp(cvCeil(lines * y - 0.5F), 0, lines * size.height); };
            for (int line = lineAt(std::min(from.y, to.y)); line < lineAt(std::max(from.y, to.y)); ++line) {
                const float share = ((float(line) + 0.5F) / lines - from.y) / (to.y - from.y);
                crossings[line].emplace_back(between(from.x, to.x, share), to.y < from.y ? 1 : -1);
            }
        }
    }
    Image cover(Rect::of(size), 1);
    cover.fill(0);
    for (int line = 0; line < int(crossings.size()); ++line) {
        std::ranges::sort(crossings[line]);
        int winding = 0;
        float left = 0;
        for (const auto& [right, step] : crossings[line]) {
            for (int x = std::max(0, cvFloor(left)); winding > 0 && x < std::min(size.width, cvCeil(right)); ++x)
                *cover.at(0, x, line / lines) += (std::min(right, float(x + 1)) - std::max(left, float(x))) / lines;
            winding += step;
            left = right;
        }
    }
    return cover;
}

Image plainInk(const Image& picture, const Values& values)
{
    const Sketches sketches(picture, plainMaps(picture), {}, {});
    const Linework drawn(sketches, Evidence(sketches.whole, {}, float(values[focus])), values, {});
    Rings rings = drawn.fills;
    std::ranges::transform(drawn.lines, std::back_inserter(rings), outlineOf);
    return plainCover(rings, picture.area().size(), 1);
}

} // namespace gouache::ink
