#include "formats/pictures/qimage.h"

#include "core/parallel.h"
#include "formats/pictures/color.h"
#include "formats/pictures/raster.h"
#include "formats/text/translation.h"

#include <QColorSpace>
#include <opencv2/imgproc.hpp>

#include <new>

namespace gouache {
namespace {

cv::Mat viewOf(const QImage& image)
{
    if (image.isNull())
        throw std::bad_alloc();
    return {image.height(), image.width(), image.depth() == 64 ? CV_16UC4 : CV_8UC4,
            const_cast<uchar*>(image.constBits()), size_t(image.bytesPerLine())};
}

QImage::Format formatFor(bool deep, bool transparent)
{
    if (deep)
        return transparent ? QImage::Format_RGBA64 : QImage::Format_RGBX64;
    return transparent ? QImage::Format_RGBA8888 : QImage::Format_RGBX8888;
}

} // namespace

pictures::Raster pictures::rasterOf(const QImage& image)
{
    const bool deep = image.pixelFormat().redSize() > 8 || image.format() == QImage::Format_Grayscale16;
    Raster raster({image.width(), image.height()}, ColorModel::Rgb, deep ? CV_16U : CV_8U, image.hasAlphaChannel());
    // Qt would give a larger piece to threads of its own, and wait for ever for one that cannot start.
    parallelBands(0, image.height(), std::max(1, 65536 / image.width()), [&](int top, int bottom) {
        const QImage band = image.copy(0, top, image.width(), bottom - top);
        raster.put(viewOf(band.convertToFormat(formatFor(deep, image.hasAlphaChannel()))), {0, top});
    });
    raster.profile = image.colorSpace().iccProfile().toStdString();
    // An image that never had a resolution reports the screen's.
    if (image.dotsPerMeterX() != QImage(1, 1, QImage::Format_Mono).dotsPerMeterX())
        raster.dpi = dpiFromMetric(image.dotsPerMeterX());
    return raster;
}

QImage toQImage(const Picture& picture)
{
    const QColorSpace space = picture.profile.empty()
                                  ? QColorSpace(QColorSpace::SRgb)
                                  : QColorSpace::fromIccProfile(QByteArray::fromStdString(picture.profile));
    if (!space.isValid())
        return toQImage(toSrgb(picture));

    QImage image(picture.color.cols, picture.color.rows, formatFor(picture.depth() == 16, !picture.alpha.empty()));
    const cv::Mat view = viewOf(image);
    cv::cvtColor(picture.color, view, cv::COLOR_RGB2RGBA);
    if (!picture.alpha.empty())
        cv::insertChannel(picture.alpha, view, 3);
    image.setColorSpace(space);
    if (picture.dpi > 0) {
        image.setDotsPerMeterX(pictures::metricFromDpi(picture.dpi));
        image.setDotsPerMeterY(image.dotsPerMeterX());
    }
    return image;
}

PhotoPtr photoFrom(const QImage& image)
{
    if (image.isNull())
        throw Error(translatable("Pictures", "There is no picture to use."));
    const pictures::Source source{{}, translated(translatable("Pictures", "the picture")).toStdString()};
    source.checkedSize(image.width(), image.height());
    std::vector<Error> warnings;
    return makePhoto(develop(pictures::rasterOf(image), source.name, warnings));
}

} // namespace gouache
