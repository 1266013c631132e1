#include "core/parallel.h"
#include "formats/pictures/owner.h"
#include "formats/pictures/writers/writers.h"

#include <avif/avif.h>
#include <opencv2/imgproc.hpp>

#include <memory>

namespace gouache::pictures {
namespace {

void check(const Export& job, avifResult result)
{
    if (result != AVIF_RESULT_OK)
        job.fail(avifResultToString(result));
}

/// Colour is at full resolution: halved chroma would fringe the crisp edges between flat colours.
Owner<avifImage> imageOf(const Export& job, bool lossless)
{
    const Picture& picture = job.picture;
    Owner<avifImage> image(avifImageCreate(uint32_t(picture.color.cols), uint32_t(picture.color.rows),
                                           picture.depth() == 8 ? 8 : 10, AVIF_PIXEL_FORMAT_YUV444),
                           avifImageDestroy);
    image->matrixCoefficients = lossless ? AVIF_MATRIX_COEFFICIENTS_IDENTITY : AVIF_MATRIX_COEFFICIENTS_BT601;
    if (picture.profile.empty()) {
        image->colorPrimaries = AVIF_COLOR_PRIMARIES_BT709;
        image->transferCharacteristics = AVIF_TRANSFER_CHARACTERISTICS_SRGB;
    }
    const auto attach = [](avifRWData& block, const std::string& bytes) {
        static_cast<void>(avifRWDataSet(&block, reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size()));
    };
    attach(image->icc, picture.profile);
    attach(image->xmp, job.xmp());

    cv::Mat pixels = job.rows(0, picture.color.rows);
    if (job.grey())
        cv::cvtColor(pixels, pixels, cv::COLOR_GRAY2RGB);
    avifRGBImage rgb;
    avifRGBImageSetDefaults(&rgb, image.get());
    rgb.depth = uint32_t(picture.depth());
    rgb.format = job.transparent() ? AVIF_RGB_FORMAT_RGBA : AVIF_RGB_FORMAT_RGB;
    rgb.pixels = pixels.data;
    rgb.rowBytes = uint32_t(pixels.step);
    check(job, avifImageRGBToYUV(image.get(), &rgb));
    return image;
}

} // namespace

void writeAvif(const Export& job)
{
    const Owner<avifImage> image = imageOf(job, job.quality == 100);
    const Owner<avifEncoder> encoder(avifEncoderCreate(), avifEncoderDestroy);
    // With one thread libaom takes another path, and writes other bytes.
    encoder->maxThreads = std::max(2, threadCount());
    encoder->speed = job.picture.size().pixels() > 4'000'000 ? 9 : 8;
    encoder->minQuantizer = encoder->maxQuantizer = ceilDiv((100 - job.quality) * AVIF_QUANTIZER_WORST_QUALITY, 100);
    encoder->minQuantizerAlpha = encoder->maxQuantizerAlpha = AVIF_QUANTIZER_LOSSLESS;
    avifRWData file = AVIF_DATA_EMPTY;
    const Owner<avifRWData> owner(&file, avifRWDataFree);
    job.stop.throwIfRequested();
    check(job, avifEncoderWrite(encoder.get(), image.get(), &file));
    job.put({reinterpret_cast<const char*>(file.data), file.size});
}

} // namespace gouache::pictures
