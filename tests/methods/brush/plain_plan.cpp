#include "plain.h"

#include "fields/noise.h"
#include "fields/ramps.h"

#include <opencv2/imgproc.hpp>

#include <complex>
#include <numbers>

namespace gouache::brush::plain {
namespace {

/// One channel with the given value at each pixel.
template <typename Value>
Image planeOf(Rect area, Value value)
{
    Image plane(area, 1);
    forPixels(area, [&](int x, int y) { *plane.at(0, x, y) = value(x, y); });
    return plane;
}

/// A Gaussian, or three boxes where that is broad.
Image blur(Image source, double sigma)
{
    Image result(source.area(), source.channels());
    const auto matrix = [](Image& image, int c) {
        return cv::Mat(image.area().height, image.area().width, CV_32F, image.row(c, 0),
                       image.stride() * sizeof(float));
    };
    for (int c = 0; c < source.channels(); ++c) {
        const cv::Mat plane = matrix(result, c);
        matrix(source, c).copyTo(plane);
        const int box = 2 * int(sigma) + 1;
        for (int round = 0; round < 3 && sigma >= 4; ++round)
            cv::blur(plane, plane, {box, box}, {-1, -1}, cv::BORDER_REPLICATE);
        if (sigma < 4)
            cv::GaussianBlur(plane, plane, {}, sigma, sigma, cv::BORDER_REPLICATE);
    }
    return result;
}

Image distances(const Image& a, const Image& b)
{
    return planeOf(a.area(), [&](int x, int y) { return norm(colorAt(a, x, y) - colorAt(b, x, y)); });
}

Image plusHalf(const Image& whole, const Image& half)
{
    Image sum(whole.area(), 3);
    for (const int c : {0, 1})
        forPixels(sum.area(), [&](int x, int y) { *sum.at(c, x, y) = *whole.at(c, x, y) + *half.at(c, x, y) / 2; });
    return sum;
}

Image focusOf(const Image& colors)
{
    const Image middle = blur(colors, 1.6);
    const Image fine = blur(distances(blur(colors, 0.7), middle), 8);
    const Image coarse = blur(distances(middle, blur(colors, 5)), 8);
    const Image sharp = planeOf(colors.area(), [&](int x, int y) {
        return smoothstep(0.15F, 0.36F, *fine.at(0, x, y) / (*coarse.at(0, x, y) + 1.5F));
    });
    const Image spread = blur(sharp, 16);
    return planeOf(colors.area(), [&](int x, int y) {
        return std::max(*sharp.at(0, x, y), smoothstep(0.08F, 0.45F, *spread.at(0, x, y)));
    });
}

Color betweenPixels(const Field& field, Place place)
{
    const auto step = float(field.step);
    const Place corner{(std::floor(place.x / step - 0.5F) + 0.5F) * step,
                       (std::floor(place.y / step - 0.5F) + 0.5F) * step};
    const auto onRow = [&](float y) {
        return between(field.nearestColor({corner.x, y}), field.nearestColor({corner.x + step, y}),
                       (place.x - corner.x) / step);
    };
    return between(onRow(corner.y), onRow(corner.y + step), (place.y - corner.y) / step);
}

float focusAt(const Sight& sight, Place place)
{
    return std::max(sight.focus.nearest(place), sight.salience.nearest(place));
}

float needOf(const Sight& sight, const Manner& manner, const Brush& brush, Place middle, uint32_t key)
{
    if (brush.blocksIn())
        return -INFINITY;
    if (unitDraw(key, 1) > 1 / (1 + manner.steadiness * sight.heading.nearest(middle, 2) * Manner::stretch(brush)))
        return INFINITY;
    if (unitDraw(key, 0) < 0.2F * smoothstep(5, 14, brush.radius))
        return -3;
    const float salience = sight.salience.nearest(middle);
    const float small = brush.smallness() * brush.smallness();
    return (between(1.2F, 2.8F, small) * (1 - salience / 2) +
            (0.7F - salience / 5) * small * sight.meanError.nearest(middle)) *
           manner.reluctance(sight.contrast) * (1 - 0.65F * manner.exactness(brush) * salience * salience) *
           between(0.6F, 1.05F, smoothstep(0, 140, sight.wash.nearest(middle))) *
           (1 + 6 * smoothstep(16, 4, brush.radius) * (1 - focusAt(sight, middle)));
}

/// Shapes a stroke that has its centre and key, and returns its score.
float grow(Stroke& stroke, const Sight& sight, const Manner& manner, const Brush& brush)
{
    const Place centre = stroke.centre;
    const float salience = sight.salience.nearest(centre);
    const float steady = manner.steadiness * sight.heading.nearest(centre, 2);
    const float looseness = manner.looseness * (1 - steady) * (1 - 0.6F * manner.exactness(brush) * salience);
    const float angle = sight.heading.nearest(centre) + looseness *
                                                            between(1.1F, 0.22F, sight.heading.nearest(centre, 1)) *
                                                            signedDraw(stroke.key, Stray);
    stroke.axis = {std::cos(angle), std::sin(angle)};
    stroke.radius = brush.radius * between(0.7F, 1.25F, unitDraw(stroke.key, Width));
    stroke.color = betweenPixels(sight.target, centre);
    const float reach =
        manner.reach(brush) * between(0.5F, 1.2F, unitDraw(stroke.key, Reach)) * (1 + steady * Manner::stretch(brush));
    const float turn = sight.heading.nearest(stroke.at(reach / 2, 0)) - sight.heading.nearest(stroke.at(-reach / 2, 0));
    const float curl = (0.4F + steady / 10) * std::remainder(turn, std::numbers::pi_v<float>) +
                       0.15F * looseness * signedDraw(stroke.key, Curl);
    const float most = between(0.3F, 0.13F, smoothstep(2, 8, brush.radius));
    stroke.bend = std::clamp(curl, -most, most) / reach;

    const auto gainAt = [&](float u) {
        float sum = 0;
        for (const float lane : lanes) {
            const Place place = stroke.at(u, lane * stroke.radius);
            sum += (brush.blocksIn() ? 14 : sight.error.nearest(place)) -
                   norm(sight.target.nearestColor(place) - stroke.color);
        }
        return sum / lanes.size();
    };
    const float worst = -(3 + 8 * looseness) * between(2.0F, 0.7F, focusAt(sight, centre)) * (1 - salience / 2);
    const float gap = std::max(0.6F * brush.radius, 1.0F);
    float total = gainAt(0);
    const auto endOfArm = [&](float stride) {
        float ribs = 0;
        do {
            const float gain = gainAt((ribs + 1) * stride);
            if (ribs >= (brush.blocksIn() ? 3.0F : 1.0F) && gain < worst)
                break;
            total += gain;
        } while ((++ribs + 1) * gap <= reach);
        return (ribs + 0.5F) * stride;
    };
    stroke.head = endOfArm(-gap);
    stroke.tail = endOfArm(gap);
    if (total > 0)
        total *= between(0.6F, 1.0F, std::max(salience, smoothstep(2, 5, stroke.length() / stroke.radius)));
    return total * gap * stroke.radius / (4 * brush.radius * (brush.radius + 1.5F));
}

void load(Stroke& stroke, const Sight& sight, const Field& picture, const Field& canvas)
{
    if (unitDraw(stroke.key, Reversal) < 0.5F) {
        std::swap(stroke.head, stroke.tail);
        for (float* value : {&stroke.axis.x, &stroke.axis.y, &stroke.bend, &stroke.head, &stroke.tail})
            *value = -*value;
    }
    const Color first = stroke.color;
    for (int sample = 0; sample < 25; ++sample) {
        const int station = sample / 5;
        const float t = 0.1F + 0.2F * float(station);
        const float lane = lanes[sample % 5];
        const Place place = stroke.at(stroke.head + t * stroke.length(), lane * stroke.radius);
        const Color off = betweenPixels(sight.target, place) - first;
        const Color texture = picture.nearestColor(place) - first - off;
        const float weight = 1 / (1 + squaredNorm(off) / 900);
        stroke.hidden = std::max(stroke.hidden, sight.error.nearest(place));
        stroke.color += off * (0.6F * weight / 25);
        stroke.along += off * (0.7F * weight * (2 * t - 1) / 8);
        stroke.across += off * (0.5F * weight * lane / 9);
        stroke.grain += texture * ((texture.luma < 0 ? -weight : weight) / 25);
    }
    stroke.under = canvas.nearestColor(stroke.at(stroke.head, 0));
}

void restrain(Stroke& stroke, const Sight& sight, const Manner& manner, const Brush& brush)
{
    const float salience = sight.salience.nearest(stroke.centre);
    stroke.freedom = std::min(1 - 0.4F * salience, 1 - brush.smallness() / 2) * (1 - 0.4F * salience * manner.likeness);
    stroke.steadiness = sight.heading.nearest(stroke.centre, 2) * manner.steadiness;
}

} // namespace

Image opponent(const Image& rgb)
{
    Image colors(rgb.area(), 3);
    forPixels(rgb.area(), [&](int x, int y) {
        setColor(colors, x, y, fromRgb(*rgb.at(0, x, y), *rgb.at(1, x, y), *rgb.at(2, x, y)));
    });
    return colors;
}

Image tangents(const Image& colors)
{
    const Field field{colors};
    Image result(colors.area(), 2);
    forPixels(colors.area(), [&](int x, int y) {
        const auto at = [&](int dx, int dy) { return field.nearestColor({float(x + dx), float(y + dy)}); };
        Color across;
        Color down;
        for (const int aside : {-1, 0, 1}) {
            const float weight = (aside == 0 ? 10.0F : 3.0F) / 32;
            across += (at(1, aside) - at(-1, aside)) * weight;
            down += (at(aside, 1) - at(aside, -1)) * weight;
        }
        const float length = std::sqrt(squaredNorm(across) + squaredNorm(down) + 0.25F);
        *result.at(0, x, y) = (squaredNorm(down) - squaredNorm(across)) / length;
        *result.at(1, x, y) =
            -2 * (across.luma * down.luma + across.warmth * down.warmth + across.green * down.green) / length;
    });
    return result;
}

Field heading(const Steering& steering, const Slant& slant)
{
    const Field& measured = steering.measured;
    Field result{Image(measured.image.area(), 3), measured.step};
    forPixels(result.image.area(), [&](int x, int y) {
        const Place place{(float(x) + 0.5F) * float(result.step), (float(y) + 0.5F) * float(result.step)};
        const float own = slant.angle + 0.7F * valueNoise(place.x / 170, place.y / 170, slant.key);
        const float focus = std::max(steering.focus.nearest(place), steering.salience.nearest(place));
        const auto sum = std::complex(measured.nearest(place, 0), measured.nearest(place, 1)) +
                         std::polar(between(1.2F, 0.25F, focus), 2 * own);
        *result.image.at(0, x, y) = std::arg(sum) / 2;
        *result.image.at(1, x, y) = smoothstep(0.5F, 4, std::abs(sum));
        *result.image.at(2, x, y) =
            smoothstep(2, 7, std::abs(sum)) * smoothstep(0.68F, 0.9F, measured.nearest(place, 2));
    });
    return result;
}

Field direction(const Image& ofTarget, const Image& ofDetail, int step, const Brush& brush)
{
    const auto sigma = [&](double inBasePixels) { return sigmaIn({{}, step}, inBasePixels); };
    const auto length = [](const Image& vectors, int x, int y) {
        return std::hypot(*vectors.at(0, x, y), *vectors.at(1, x, y));
    };
    Image both = plusHalf(ofTarget, ofDetail);
    forPixels(both.area(), [&](int x, int y) { *both.at(2, x, y) = length(both, x, y); });
    const Image wide = blur(both, sigma(4 + 2 * brush.radius));
    Image result = plusHalf(blur(both.channel(0, 2), sigma(1 + 0.7 * brush.radius)), wide);
    forPixels(both.area(),
              [&](int x, int y) { *result.at(2, x, y) = length(wide, x, y) / (*wide.at(2, x, y) + 0.2F); });
    return {result, step};
}

std::optional<Stroke> bestOfCell(const Sight& sight, const Manner& manner, const Brush& brush, int column, int row,
                                 uint32_t passKey)
{
    const uint32_t key = cellHash(column, row, passKey);
    const float side = brush.cell();
    const Place middle{(float(column) + 0.5F) * side, (float(row) + 0.5F) * side};
    if (!brush.blocksIn() &&
        2.4F * brush.radius < between(manner.finest, manner.salientFinest, sight.salience.nearest(middle)))
        return {};
    const float need = needOf(sight, manner, brush, middle, key);
    std::optional<Stroke> best;
    float toBeat = need;
    for (int number = 0; number < 6; ++number) {
        Stroke trial{.key = cellHash(number, 1, key)};
        trial.centre = {middle.x + side / 2 * signedDraw(trial.key, PlaceX),
                        middle.y + side / 2 * signedDraw(trial.key, PlaceY)};
        if (sight.error.nearest(trial.centre) < 1.5F * need)
            continue;
        if (const float score = grow(trial, sight, manner, brush); score > toBeat) {
            best = trial;
            toBeat = score + 0.001F;
        }
    }
    return best;
}

void sketch(const Stroke& stroke, Field& canvas)
{
    const auto step = float(canvas.step);
    forPixelsNear(stroke, canvas.image.area(), {step, step}, [&](int x, int y) {
        const auto [u, v, t, halfWidth] = Local(stroke, {(float(x) + 0.5F) * step, (float(y) + 0.5F) * step});
        const float inside = std::min({u - stroke.head, stroke.tail - u, halfWidth - std::abs(v)});
        const float opacity = saturate(inside / step + 0.5F) * (1 - smoothstep(0.6F, 1, t) / 2);
        const Color paint = stroke.color + stroke.along * (2 * t - 1) + stroke.across * (v / stroke.radius);
        setColor(canvas.image, x, y, between(colorAt(canvas.image, x, y), paint, opacity));
    });
}

std::vector<Stroke> plan(const Image& colors, const Image& wash, const Image& salience, const Manner& manner)
{
    const Rect area = colors.area();
    Sight sight{.wash = {wash},
                .focus = {focusOf(colors)},
                .salience = {salience.empty() ? planeOf(area, [](int, int) { return 0.0F; }) : salience}};
    const Image fine = tangents(blur(colors, 1));
    Field canvas{Image(area, 3)};
    forPixels(area, [&](int x, int y) { setColor(canvas.image, x, y, colorAt(wash, x, y) + Color{0, 20, 0}); });

    std::vector<Stroke> strokes;
    for (const Brush& brush : manner.brushes()) {
        sight.target = {blur(colors, brush.radius / 4)};
        const Field measured = direction(tangents(sight.target.image), fine, 1, brush);
        sight.heading = heading({measured, sight.focus, sight.salience}, Slant(manner, area.size()));
        for (const int pass : {0, 1}) {
            sight.error = {distances(sight.target.image, canvas.image)};
            sight.meanError = {blur(sight.error.image, 16)};
            const auto count = [&](int side) { return int(std::ceil(float(side) / brush.cell())); };
            std::vector<Stroke> laid;
            forPixels(Rect::of({count(area.width), count(area.height)}).grown(1), [&](int column, int row) {
                if (auto best = bestOfCell(sight, manner, brush, column, row,
                                           scramble(64 * manner.seed + 2 * brush.index + pass)))
                    load(laid.emplace_back(*best), sight, {colors}, canvas);
            });
            for (Stroke& stroke : laid)
                restrain(stroke, sight, manner, brush);
            std::ranges::stable_sort(laid, {},
                                     [](const Stroke& one) { return one.color.luma + 30 * signedDraw(one.key, Turn); });
            for (const Stroke& stroke : laid)
                sketch(strokes.emplace_back(stroke), canvas);
        }
    }
    return strokes;
}

Image painting(const Image& photo, const Image& salience, const Values& values)
{
    const Manner manner(values);
    const Image colors = opponent(photo);
    const Image wash = blur(colors, 0.2 * manner.size);
    const Size size = photo.area().size();
    return drawing(plan(colors, wash, salience, manner), wash, {Paint(values), size, size});
}

} // namespace gouache::brush::plain
