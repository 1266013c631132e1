// libheif 1.15 does not turn or crop an AVIF's alpha with its colour, nor expand its limited range. libavif does.
#include "core/parallel.h"
#include "formats/pictures/owner.h"
#include "formats/pictures/readers/code_points.h"
#include "formats/pictures/readers/readers.h"

#include <avif/avif.h>
#include <opencv2/core.hpp>

#include <bit>
#include <memory>

namespace gouache::pictures {

void takeAvifAlpha(const Source& source, Raster& raster)
{
    const Owner<avifDecoder> decoder(avifDecoderCreate(), avifDecoderDestroy);
    decoder->maxThreads = threadCount();
    decoder->strictFlags = AVIF_STRICT_DISABLED;
    decoder->requestedSource = AVIF_DECODER_SOURCE_PRIMARY_ITEM;
    if (avifDecoderSetIOMemory(decoder.get(), source.data(), source.bytes.size()) != AVIF_RESULT_OK ||
        avifDecoderParse(decoder.get()) != AVIF_RESULT_OK || decoder->alphaPresent == 0 ||
        avifDecoderNextImage(decoder.get()) != AVIF_RESULT_OK || decoder->image->alphaPlane == nullptr)
        return;
    const avifImage& image = *decoder->image;
    cv::Mat alpha(int(image.height), int(image.width), image.depth > 8 ? CV_16U : CV_8U, image.alphaPlane,
                  image.alphaRowBytes);

    if (avifCropRect crop; (image.transformFlags & AVIF_TRANSFORM_CLAP) != 0 &&
                           avifCropRectConvertCleanApertureBox(&crop, &image.clap, image.width, image.height,
                                                               AVIF_PIXEL_FORMAT_YUV444, &decoder->diag) != 0)
        alpha = alpha(cv::Rect(int(crop.x), int(crop.y), int(crop.width), int(crop.height)));
    alpha = alpha.clone();
    for (int turns = (image.transformFlags & AVIF_TRANSFORM_IROT) != 0 ? image.irot.angle : 0; turns > 0; --turns)
        cv::rotate(alpha.clone(), alpha, cv::ROTATE_90_COUNTERCLOCKWISE);
    // The one field of `imir` has another name in each version. Its 0 exchanges top and bottom, as OpenCV's does.
    if ((image.transformFlags & AVIF_TRANSFORM_IMIR) != 0)
        cv::flip(alpha, alpha, std::bit_cast<uint8_t>(image.imir));
    expandLevels(alpha, int(image.depth));
    if (alpha.size() != raster.color.size() || alpha.depth() != raster.color.depth())
        return;
    raster.alpha = alpha;
    raster.premultiplied = image.alphaPremultiplied != 0;
}

} // namespace gouache::pictures
