#include "core/error.h"
#include "core/samples.h"
#include "formats/pictures/owner.h"
#include "formats/pictures/writers/writers.h"

#include <opencv2/imgproc.hpp>
#include <webp/encode.h>
#include <webp/mux.h>

#include <memory>

namespace gouache::pictures {
namespace {

WebPConfig configFor(const Export& job)
{
    // The encoder has one thread, and its thorough settings would take longer than any filter at print size.
    const bool large = job.picture.size().pixels() > 4'000'000;
    WebPConfig config;
    CV_Assert(WebPConfigInit(&config) != 0);
    if (job.quality == 100) {
        WebPConfigLosslessPreset(&config, large ? 0 : 2);
    } else {
        config.quality = float(job.quality);
        config.method = large ? 2 : 4;
        config.use_sharp_yuv = large ? 0 : 1;
    }
    return config;
}

WebPEncodingError encode(const Export& job, const WebPConfig& config, WebPMemoryWriter& output)
{
    cv::Mat pixels = atDepth(job.rows(0, job.picture.color.rows), CV_8U);
    if (job.grey())
        cv::cvtColor(pixels, pixels, cv::COLOR_GRAY2RGB);
    WebPPicture picture;
    CV_Assert(WebPPictureInit(&picture) != 0);
    const Owner<WebPPicture> owner(&picture, WebPPictureFree);
    picture.width = pixels.cols;
    picture.height = pixels.rows;
    picture.use_argb = config.lossless | config.use_sharp_yuv;
    picture.writer = WebPMemoryWrite;
    picture.custom_ptr = &output;
    picture.user_data = const_cast<Stop*>(&job.stop);
    picture.progress_hook = [](int, const WebPPicture* busy) {
        return int(!static_cast<const Stop*>(busy->user_data)->requested());
    };
    if ((job.transparent() ? WebPPictureImportRGBA : WebPPictureImportRGB)(&picture, pixels.data, int(pixels.step)) ==
        0)
        return VP8_ENC_ERROR_OUT_OF_MEMORY;
    pixels.release();
    output.size = 0;
    WebPEncode(&config, &picture);
    job.stop.throwIfRequested();
    return picture.error_code;
}

void putWithChunks(const Export& job, const WebPData& image)
{
    const Owner<WebPMux> container(WebPMuxCreate(&image, 0), WebPMuxDelete);
    const auto add = [&](const char* name, const std::string& bytes) {
        const WebPData chunk{reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size()};
        return bytes.empty() || WebPMuxSetChunk(container.get(), name, &chunk, 1) == WEBP_MUX_OK;
    };
    WebPData file{};
    const Owner<WebPData> owner(&file, [](WebPData* data) { WebPDataClear(data); });
    if (!container || !add("ICCP", job.profile()) || !add("XMP ", job.xmp()) ||
        WebPMuxAssemble(container.get(), &file) != WEBP_MUX_OK)
        throw std::bad_alloc();
    job.put({reinterpret_cast<const char*>(file.bytes), file.size});
}

} // namespace

void writeWebP(const Export& job)
{
    WebPMemoryWriter output;
    WebPMemoryWriterInit(&output);
    const Owner<WebPMemoryWriter> owner(&output, WebPMemoryWriterClear);
    WebPConfig config = configFor(job);
    WebPEncodingError result = encode(job, config, output);
    if (result == VP8_ENC_ERROR_PARTITION0_OVERFLOW) {
        // The format has 512 kB for the modes of all blocks. These settings spend the least on them.
        config.partition_limit = 100;
        config.segments = 1;
        result = encode(job, config, output);
    }
    if (result == VP8_ENC_ERROR_OUT_OF_MEMORY || result == VP8_ENC_ERROR_BITSTREAM_OUT_OF_MEMORY ||
        result == VP8_ENC_ERROR_BAD_WRITE)
        throw std::bad_alloc();
    if (result != VP8_ENC_OK)
        throw Error(
            translatable(
                "Pictures",
                "Cannot write %1: the picture has more detail than WebP can hold; choose a smaller size, PNG or TIFF."),
            {job.name});
    putWithChunks(job, {output.mem, output.size});
}

} // namespace gouache::pictures
