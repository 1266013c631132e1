#include "formats/pictures/jxl_runner.h"
#include "formats/pictures/writers/writers.h"

#include <jxl/encode_cxx.h>

namespace gouache::pictures {
namespace {

const uint8_t* startOf(const std::string& text)
{
    return reinterpret_cast<const uint8_t*>(text.data());
}

void check(const Export& job, JxlEncoderStatus status)
{
    if (status == JXL_ENC_ERROR)
        job.fail("JPEG XL");
}

void describe(const Export& job, JxlEncoder* encoder, bool lossless)
{
    const Picture& picture = job.picture;
    JxlBasicInfo info;
    JxlEncoderInitBasicInfo(&info);
    info.xsize = uint32_t(picture.color.cols);
    info.ysize = uint32_t(picture.color.rows);
    info.bits_per_sample = uint32_t(picture.depth());
    info.num_color_channels = uint32_t(picture.color.channels());
    info.num_extra_channels = job.transparent() ? 1 : 0;
    info.alpha_bits = job.transparent() ? info.bits_per_sample : 0;
    info.uses_original_profile = lossless ? JXL_TRUE : JXL_FALSE;
    check(job, JxlEncoderSetBasicInfo(encoder, &info));
    JxlColorEncoding srgb;
    JxlColorEncodingSetToSRGB(&srgb, job.grey() ? JXL_TRUE : JXL_FALSE);
    check(job, picture.profile.empty()
                   ? JxlEncoderSetColorEncoding(encoder, &srgb)
                   : JxlEncoderSetICCProfile(encoder, startOf(picture.profile), picture.profile.size()));
}

} // namespace

void writeJpegXl(const Export& job)
{
    const JxlEncoderPtr encoder = JxlEncoderMake(nullptr);
    check(job, JxlEncoderSetParallelRunner(encoder.get(), runJxlTasks, nullptr));
    const std::string xmp = job.xmp();
    if (!xmp.empty())
        check(job, JxlEncoderUseBoxes(encoder.get()));
    const bool lossless = job.quality == 100;
    describe(job, encoder.get(), lossless);
    if (!xmp.empty())
        check(job, JxlEncoderAddBox(encoder.get(), "xml ", startOf(xmp), xmp.size(), JXL_FALSE));

    JxlEncoderFrameSettings* settings = JxlEncoderFrameSettingsCreate(encoder.get(), nullptr);
    // Higher efforts take longer than any filter.
    constexpr int effort = 3;
    check(job, JxlEncoderFrameSettingsSetOption(settings, JXL_ENC_FRAME_SETTING_EFFORT, effort));
    // Quality 90 is distance 1, where differences just become visible.
    check(job, lossless ? JxlEncoderSetFrameLossless(settings, JXL_TRUE)
                        : JxlEncoderSetFrameDistance(settings, 0.1F + 0.09F * float(100 - job.quality)));
    const cv::Mat rows = job.rows(0, job.picture.color.rows);
    const cv::Mat pixels = rows.isContinuous() ? rows : rows.clone();
    const JxlPixelFormat format{uint32_t(job.channels()), pixels.depth() == CV_8U ? JXL_TYPE_UINT8 : JXL_TYPE_UINT16,
                                JXL_NATIVE_ENDIAN, 0};
    check(job, JxlEncoderAddImageFrame(settings, &format, pixels.data, pixels.total() * pixels.elemSize()));
    JxlEncoderCloseInput(encoder.get());

    std::string buffer(size_t(1) << 20, '\0');
    for (JxlEncoderStatus status = JXL_ENC_NEED_MORE_OUTPUT; status == JXL_ENC_NEED_MORE_OUTPUT;) {
        job.stop.throwIfRequested();
        auto* next = reinterpret_cast<uint8_t*>(buffer.data());
        size_t room = buffer.size();
        status = JxlEncoderProcessOutput(encoder.get(), &next, &room);
        check(job, status);
        job.put({buffer.data(), buffer.size() - room});
    }
}

} // namespace gouache::pictures
