#include "core/memory.h"
#include "formats/pictures/tiff_file.h"
#include "formats/pictures/writers/deflate.h"

namespace gouache::pictures {
namespace {

void describe(const Export& job, TIFF* tiff)
{
    const Picture& picture = job.picture;
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, uint32_t(picture.color.cols));
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, uint32_t(picture.color.rows));
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, picture.depth());
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, job.channels());
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, job.grey() ? PHOTOMETRIC_MINISBLACK : PHOTOMETRIC_RGB);
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, uint32_t(bandHeight(job)));
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_ADOBE_DEFLATE);
    TIFFSetField(tiff, TIFFTAG_PREDICTOR, PREDICTOR_HORIZONTAL);
    if (const uint16_t straight = EXTRASAMPLE_UNASSALPHA; job.transparent())
        TIFFSetField(tiff, TIFFTAG_EXTRASAMPLES, 1, &straight);
    if (const std::string profile = job.profile(); !profile.empty())
        TIFFSetField(tiff, TIFFTAG_ICCPROFILE, uint32_t(profile.size()), profile.data());
    if (const std::string xmp = job.xmp(); !xmp.empty())
        TIFFSetField(tiff, TIFFTAG_XMLPACKET, uint32_t(xmp.size()), xmp.data());
    TIFFSetField(tiff, TIFFTAG_RESOLUTIONUNIT, picture.dpi > 0 ? RESUNIT_INCH : RESUNIT_NONE);
    for (const uint32_t tag : {TIFFTAG_XRESOLUTION, TIFFTAG_YRESOLUTION})
        TIFFSetField(tiff, tag, picture.dpi > 0 ? picture.dpi : 1.0);
}

/// Each pixel less the one to its left.
template <typename Sample>
Band pack(const cv::Mat& rows)
{
    const auto channels = size_t(rows.channels());
    const size_t length = size_t(rows.cols) * channels;
    const auto differences = allocate<Sample>(length * size_t(rows.rows));
    for (int y = 0; y < rows.rows; ++y) {
        const Sample* row = rows.ptr<Sample>(y);
        Sample* out = differences.get() + length * size_t(y);
        std::copy_n(row, channels, out);
        subtract(row + channels, row, out + channels, length - channels);
    }
    return {
        deflated({reinterpret_cast<const uint8_t*>(differences.get()), rows.total() * rows.elemSize()}, Stream::Whole)};
}

} // namespace

void writeTiff(const Export& job)
{
    constexpr size_t classicLimit = 4'000'000'000;
    const TiffFile file(job.device, job.rowBytes() * size_t(job.picture.color.rows) > classicLimit);
    if (file.get() == nullptr)
        job.fail(file.firstError());
    describe(job, file.get());
    const auto packRows = job.picture.depth() == 8 ? pack<uint8_t> : pack<uint16_t>;
    uint32_t strip = 0;
    packBands(
        job, [&](int top, int bottom) { return packRows(job.rows(top, bottom)); },
        [&](const Band& band) {
            if (TIFFWriteRawStrip(file.get(), strip++, const_cast<char*>(band.bytes.data()),
                                  tmsize_t(band.bytes.size())) < 0)
                job.fail(file.firstError());
        });
    if (TIFFFlush(file.get()) == 0)
        job.fail(file.firstError());
}

} // namespace gouache::pictures
