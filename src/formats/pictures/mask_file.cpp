#include "formats/pictures/mask_file.h"

#include "core/samples.h"
#include "formats/pictures/readers/readers.h"
#include "formats/pictures/write.h"

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

using pictures::ColorModel;

/// Programs leave traces in the alpha of a picture that is meant to be opaque: a few pixels, the outermost ones, or a
/// level just below full.
bool showsTransparency(const cv::Mat& alpha)
{
    constexpr double nearlyOpaque = 248, strayPixels = 4;
    const bool large = std::min(alpha.cols, alpha.rows) >= 32;
    const cv::Mat inner = large ? alpha(cv::Rect(1, 1, alpha.cols - 2, alpha.rows - 2)) : alpha;
    double least = 0;
    cv::minMaxIdx(inner, &least);
    const double missingPixels = double(inner.total()) - cv::sum(inner)[0] / 255;
    return least < nearlyOpaque && missingPixels > (large ? strayPixels : 0);
}

/// At the file's depth.
cv::Mat levelsOf(pictures::Raster raster)
{
    if (!raster.alpha.empty() && showsTransparency(atDepth(raster.alpha, CV_8U))) {
        raster.color.release();
        turnUpright(raster);
        return raster.alpha;
    }

    raster.alpha.release();
    raster.profile.clear();
    raster.linear = false;
    if (raster.model == ColorModel::Grey) {
        turnUpright(raster);
        return raster.color;
    }
    std::vector<Error> warnings;
    cv::Mat levels;
    cv::cvtColor(develop(std::move(raster), {}, warnings).color, levels, cv::COLOR_RGB2GRAY);
    return levels;
}

/// As from a segmentation tool, which numbers its classes from 0.
bool holdsLabels(const cv::Mat& levels)
{
    double most = 0;
    cv::minMaxIdx(levels, nullptr, &most);
    return most > 0 && most < (levels.depth() == CV_8U ? 255 : 65535) / 20.0;
}

cv::Mat resized(const cv::Mat& levels, Size size)
{
    if (sizeOf(levels) == size)
        return levels;
    cv::Mat result;
    cv::resize(levels, result, toCv(size), 0, 0, levels.cols > size.width ? cv::INTER_AREA : cv::INTER_LINEAR_EXACT);
    return result;
}

} // namespace

bool haveOneShape(Size a, Size b)
{
    return std::abs(int64_t(a.width) * b.height - int64_t(b.width) * a.height) <= std::max(a.longEdge(), b.longEdge());
}

Mask readMask(const QString& path, Size photo, std::vector<Error>* warnings)
{
    pictures::Raster raster = pictures::readRaster(path);
    if (raster.damaged)
        pictures::Source{{}, path.toStdString()}.damaged();
    const cv::Mat levels = levelsOf(std::move(raster));
    if (!haveOneShape(sizeOf(levels), photo))
        throw Error(
            translatable("Pictures", "The mask %1 is %2 x %3 pixels, which is not the shape of the photo (%4 x %5)."),
            {path.toStdString(), std::to_string(levels.cols), std::to_string(levels.rows), std::to_string(photo.width),
             std::to_string(photo.height)});
    if (warnings != nullptr && holdsLabels(levels))
        warnings->emplace_back(
            translatable("Pictures", "The mask %1 is almost black, so it does next to nothing; make its marks white."),
            std::vector{path.toStdString()});
    return Mask::fromSamples(resized(atDepth(levels, CV_8U), photo));
}

std::optional<Mask> fittedMask(const Mask& mask, Size photo)
{
    if (mask.blank() || mask.size() == photo)
        return mask.blank() ? Mask() : mask;
    if (!haveOneShape(mask.size(), photo))
        return {};
    return Mask::fromSamples(resized(mask.samples(Rect::of(mask.size())), photo));
}

void writeMask(const QString& path, const Mask& mask, Size photo)
{
    const std::optional<PictureFormat> format = pictureFormatFor(path);
    if (!format)
        throw UsageError(
            translatable("Pictures", "Cannot write the mask %1: its name must end in .png, .tif, .webp or .jpg."),
            {path.toStdString()});
    const cv::Mat levels = mask.samples(Rect::of(mask.blank() ? photo : mask.size()));
    writePicture(path, {.color = resized(levels, photo)}, {*format, 100});
}

} // namespace gouache
