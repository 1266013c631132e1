#include "masks/matte.h"

#include "core/samples.h"
#include "masks/kernels.h"
#include "masks/strands.h"
#include "masks/tiles.h"

#include <opencv2/imgproc.hpp>

namespace gouache::masks {
namespace {

void average(cv::Mat& values, int radius)
{
    cv::blur(values, values, {2 * radius + 1, 2 * radius + 1}, {-1, -1}, cv::BORDER_REFLECT);
}

/// Of the colour (r, g, b) and the selection p: r g b p, rp gp bp, rr rg rb gg gb bb.
using Moments = cv::Vec<float, 13>;

/// The least-squares line through a window's colours: equations 19 and 20 of "Guided Image Filtering".
cv::Vec4f lineThrough(const Moments& m, float noise)
{
    const float r = m[0], g = m[1], b = m[2], p = m[3], ridge = noise * noise;
    if (p < 0.01F || p > 254.99F)
        return {0, 0, 0, p};
    const double rg = m[8] - r * g, rb = m[9] - r * b, gb = m[11] - g * b;
    const cv::Matx33d covariance(m[7] - r * r + ridge, rg, rb, rg, m[10] - g * g + ridge, gb, rb, gb,
                                 m[12] - b * b + ridge);
    const cv::Vec3f a = covariance.solve(cv::Vec3d(m[4] - r * p, m[5] - g * p, m[6] - b * p), cv::DECOMP_LU);
    return {a[0], a[1], a[2], p - a.dot({r, g, b})};
}

cv::Mat4f fittedModel(const cv::Mat3b& colors, const cv::Mat1b& rough, Matte::Fit fit)
{
    cv::Mat moments(colors.size(), CV_32FC(Moments::channels));
    for (int y = 0; y < colors.rows; ++y) {
        for (int x = 0; x < colors.cols; ++x) {
            const float r = colors(y, x)[0], g = colors(y, x)[1], b = colors(y, x)[2], p = rough(y, x);
            moments.at<Moments>(y, x) = {r, g, b, p, r * p, g * p, b * p, r * r, r * g, r * b, g * g, g * b, b * b};
        }
    }
    average(moments, fit.radius);
    cv::Mat4f model(colors.size());
    const cv::Vec4f offset(0, 0, 0, 127.5F * (1 - fit.contrast));
    for (int y = 0; y < colors.rows; ++y)
        for (int x = 0; x < colors.cols; ++x)
            model(y, x) = lineThrough(moments.at<Moments>(y, x), fit.noise) * fit.contrast + offset;
    average(model, fit.radius);
    if (fit.strands > 0)
        followStrands(colors, rough, fit.strands, model);
    return model;
}

/// Where a pixel of the photo lies between two of the thumbnail's.
struct Between {
    int first = 0;
    int second = 0;
    float share = 0;
};

Between between(int pixel, int side, int cells)
{
    const double at = std::clamp((pixel + 0.5) * cells / side - 0.5, 0.0, cells - 1.0);
    return {int(at), std::min(int(at) + 1, cells - 1), float(at - int(at))};
}

/// Interpolates a row of the model at the photo's columns.
void spread(const cv::Vec4f* cells, const std::vector<Between>& columns, Image& wide)
{
    for (int channel = 0; channel < 4; ++channel) {
        float* out = wide.row(channel, 0);
        for (const Between& column : columns) {
            const float first = cells[column.first][channel];
            *out++ = first + column.share * (cells[column.second][channel] - first);
        }
    }
}

} // namespace

Matte::Matte(const Photo& photo, Rect area, const cv::Mat3b& colors, const cv::Mat1b& rough, Fit fit)
    : m_photo(&photo), m_area(area), m_rough(rough), m_reach(std::max(2 * fit.radius, fit.strands) + 1),
      m_model(fittedModel(colors, rough, fit))
{
}

bool Matte::holds(Point point) const
{
    const double x = (point.x - m_area.x) / m_area.width, y = (point.y - m_area.y) / m_area.height;
    return x >= 0 && x < 1 && y >= 0 && y < 1 && m_rough(int(y * m_rough.rows), int(x * m_rough.cols)) > 127;
}

int Matte::evenLevel(Rect part) const
{
    const Rect local{part.x - m_area.x, part.y - m_area.y, part.width, part.height};
    const Rect cells = local.scaled(m_area.size(), sizeOf(m_rough)).grown(m_reach).within(sizeOf(m_rough));
    double least = 0, most = 0;
    cv::minMaxIdx(m_rough(toCv(cells)), &least, &most);
    return most == 0 ? 0 : least == 255 ? 255 : -1;
}

cv::Mat1b Matte::levels(Rect part) const
{
    std::vector<Between> columns(part.width);
    for (int x = 0; x < part.width; ++x)
        columns[x] = between(part.x + x - m_area.x, m_area.width, m_model.cols);
    Image colors(part, 3), upper({0, 0, part.width, 1}, 4), lower(upper.area(), 4);
    readSamples(m_photo->color, colors);
    cv::Mat1b result(part.height, roundUp(part.width, Image::margin));
    for (int y = 0, known = -1; y < part.height; ++y) {
        const Between rows = between(part.y + y - m_area.y, m_area.height, m_model.rows);
        // The model is never finer than the photo, so its rows come one by one.
        if (known < 0)
            spread(m_model[rows.first], columns, lower);
        if (rows.first != known) {
            std::swap(upper, lower);
            spread(m_model[rows.second], columns, lower);
            known = rows.first;
        }
        applyModel(upper, lower, rows.share, colors, part.y + y, result[y]);
    }
    return result.colRange(0, part.width);
}

Mask Matte::mask(const Stop& stop) const
{
    const auto make = [&](int, Rect tile) {
        const Rect part = tile.intersected(m_area);
        const int even = part.empty() ? 0 : evenLevel(part);
        if (even == 0 || (even == 255 && part == tile))
            return evenTile(uint8_t(even), tile.size());
        Pixels pixels{};
        levels(part).copyTo(asMatrix(pixels, tile.size())(toCv(part) - cv::Point(tile.x, tile.y)));
        return tileOf(pixels, tile.size());
    };
    return maskFromTiles(m_photo->size(), make, stop);
}

} // namespace gouache::masks
