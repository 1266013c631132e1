#include "app/shell/display.h"

#include "core/photo.h"
#include "core/samples.h"
#include "engine/plan.h"

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

/// From 0 to 1; empty where the picture is opaque.
cv::Mat opacityOf(const Image& tile, const Request& request)
{
    const Rect area = tile.area();
    const Photo& photo = *request.photo;
    cv::Mat alpha;
    if (tile.channels() > 3) {
        alpha = asMatrix(tile, 3) / 255;
    } else if (!photo.alpha.empty()) {
        cv::resize(photo.alpha(toCv(area.scaled(request.output, photo.size()))), alpha, toCv(area.size()), 0, 0,
                   cv::INTER_AREA);
        alpha.convertTo(alpha, CV_32F, photo.depth() == 8 ? 1 / 255.0 : 1 / 65535.0);
    }
    const LayerPtr cleared = clearedLayer(request);
    if (!cleared)
        return alpha;
    Image share(area, 1);
    cleared->source.read(share);
    const cv::Mat left = 1 - asMatrix(share, 0);
    return alpha.empty() ? left : cv::Mat(left.mul(alpha));
}

void layOverChequerboard(cv::Mat3b color, const cv::Mat& alpha, Rect area, Size size)
{
    const int square = std::max(4, size.longEdge() / 96);
    for (int y = 0; y < area.height; ++y) {
        for (int x = 0; x < area.width; ++x) {
            const bool light = ((area.x + x) / square + (area.y + y) / square) % 2 == 0;
            const float opacity = alpha.at<float>(y, x);
            color(y, x) = cv::Vec3f(color(y, x)) * opacity + cv::Vec3f::all(light ? 200 : 160) * (1 - opacity);
        }
    }
}

} // namespace

Display::Display(const std::string& photoProfile, const std::string& screenProfile)
    : m_toScreen(photoProfile, screenProfile)
{
}

QImage Display::pixels(const Image& tile, const Request& request) const
{
    const cv::Mat color = toSamples(tile.channel(0, 3));
    if (const cv::Mat alpha = opacityOf(tile, request); !alpha.empty())
        layOverChequerboard(color, alpha, tile.area(), request.output);
    return onScreen(color);
}

QImage Display::pixels(const Image& tile) const
{
    return onScreen(toSamples(tile));
}

QImage Display::pixels(const Picture& picture) const
{
    const cv::Mat color = picture.color.clone();
    if (!picture.alpha.empty()) {
        cv::Mat alpha;
        picture.alpha.convertTo(alpha, CV_32F, 1 / 255.0);
        layOverChequerboard(color, alpha, Rect::of(picture.size()), picture.size());
    }
    return onScreen(color);
}

QImage Display::onScreen(cv::Mat color) const
{
    if (!m_toScreen.isIdentity())
        m_toScreen.convertRgb(color.data, color.data, int(color.total()));
    return QImage(color.data, color.cols, color.rows, qsizetype(color.step), QImage::Format_RGB888)
        .convertToFormat(QImage::Format_RGB32);
}

} // namespace gouache
