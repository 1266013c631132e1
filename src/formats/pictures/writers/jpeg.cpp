#include "core/samples.h"
#include "formats/pictures/guarded.h"
#include "formats/pictures/jpeg_errors.h"
#include "formats/pictures/metadata.h"
#include "formats/pictures/writers/writers.h"

#include <QIODevice>
#include <jerror.h>

#include <vector>

namespace gouache::pictures {
namespace {

cv::Mat onWhite(const cv::Mat& rgba)
{
    cv::Mat3b flat(rgba.size());
    std::transform(rgba.ptr<cv::Vec4b>(), rgba.ptr<cv::Vec4b>() + rgba.total(), flat[0], [](const cv::Vec4b& pixel) {
        const auto over = [&](int c) { return uint8_t(255 - ((255 - pixel[c]) * pixel[3] + 127) / 255); };
        return cv::Vec3b(over(0), over(1), over(2));
    });
    return flat;
}

class JpegWriter : jpeg_destination_mgr {
public:
    explicit JpegWriter(const Export& job) : jpeg_destination_mgr{}, m_job(job), m_buffer(size_t(256) << 10)
    {
        m_codec.err = &m_errors;
        init_destination = [](j_compress_ptr codec) { flush(codec, 0); };
        empty_output_buffer = [](j_compress_ptr codec) -> boolean {
            flush(codec, of(codec).m_buffer.size());
            return TRUE;
        };
        term_destination = [](j_compress_ptr codec) {
            flush(codec, of(codec).m_buffer.size() - codec->dest->free_in_buffer);
        };
    }
    JpegWriter(const JpegWriter&) = delete;
    ~JpegWriter() { jpeg_destroy_compress(&m_codec); }

    void write()
    {
        const std::string profile = m_job.profile();
        const std::string xmp = std::string(jpegXmpPrefix) + m_job.xmp();
        run([&] {
            start();
            if (xmp != jpegXmpPrefix)
                jpeg_write_marker(&m_codec, JPEG_APP0 + 1, reinterpret_cast<const JOCTET*>(xmp.data()),
                                  unsigned(xmp.size()));
            if (!profile.empty())
                jpeg_write_icc_profile(&m_codec, reinterpret_cast<const JOCTET*>(profile.data()),
                                       unsigned(profile.size()));
        });
        constexpr int bandHeight = 16;
        const int height = m_job.picture.color.rows;
        for (int top = 0; top < height; top += bandHeight) {
            m_job.stop.throwIfRequested();
            cv::Mat band = atDepth(m_job.rows(top, std::min(height, top + bandHeight)), CV_8U);
            if (m_job.transparent())
                band = onWhite(band);
            JSAMPROW rows[bandHeight];
            for (int y = 0; y < band.rows; ++y)
                rows[y] = band.ptr(y);
            run([&] { jpeg_write_scanlines(&m_codec, rows, JDIMENSION(band.rows)); });
        }
        run([&] { jpeg_finish_compress(&m_codec); });
    }

private:
    static JpegWriter& of(j_compress_ptr codec) { return *static_cast<JpegWriter*>(codec->dest); }

    static void flush(j_compress_ptr codec, size_t count)
    {
        JpegWriter& self = of(codec);
        if (self.m_job.device.write(reinterpret_cast<const char*>(self.m_buffer.data()), qint64(count)) !=
            qint64(count))
            ERREXIT(codec, JERR_FILE_WRITE);
        self.next_output_byte = self.m_buffer.data();
        self.free_in_buffer = self.m_buffer.size();
    }

    template <typename Calls>
    void run(const Calls& calls)
    {
        if (!guarded(m_errors.exit, calls))
            m_job.fail(m_errors.message);
    }

    void start()
    {
        const Picture& picture = m_job.picture;
        jpeg_create_compress(&m_codec);
        m_codec.dest = this;
        m_codec.image_width = JDIMENSION(picture.color.cols);
        m_codec.image_height = JDIMENSION(picture.color.rows);
        m_codec.input_components = picture.color.channels();
        m_codec.in_color_space = m_job.grey() ? JCS_GRAYSCALE : JCS_RGB;
        jpeg_set_defaults(&m_codec);
        jpeg_set_quality(&m_codec, m_job.quality, TRUE);
        // Halved chroma would fringe the crisp edges between flat colours.
        if (m_job.quality >= 80)
            m_codec.comp_info[0].h_samp_factor = m_codec.comp_info[0].v_samp_factor = 1;
        // Fitted tables save a few percent, but take a second pass and six bytes for each pixel.
        m_codec.optimize_coding = picture.size().pixels() <= 4'000'000 ? TRUE : FALSE;
        if (picture.dpi > 0) {
            m_codec.density_unit = 1;
            m_codec.X_density = m_codec.Y_density = cv::saturate_cast<UINT16>(picture.dpi);
        }
        jpeg_start_compress(&m_codec, TRUE);
    }

    const Export& m_job;
    std::vector<JOCTET> m_buffer;
    JpegErrors m_errors;
    jpeg_compress_struct m_codec{};
};

} // namespace

void writeJpeg(const Export& job)
{
    JpegWriter(job).write();
}

} // namespace gouache::pictures
