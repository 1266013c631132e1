#include "core/parallel.h"
#include "core/samples.h"
#include "formats/pictures/metadata.h"
#include "formats/pictures/readers/readers.h"
#include "formats/pictures/tiff_file.h"

#include <half.h>
#include <opencv2/core.hpp>

#include <atomic>
#include <bit>
#include <cstring>
#include <optional>

namespace gouache::pictures {
namespace {

/// How the first page stores its samples. A block is a strip or a tile.
struct Layout {
    Size size;
    Size block;
    bool tiled = false;
    bool planar = false;
    int samples = 1;
    int bits = 8;
    int format = SAMPLEFORMAT_UINT;
    int photometric = PHOTOMETRIC_MINISBLACK;
    bool jpeg = false;

    int blockChannels() const { return planar ? 1 : samples; }
    size_t rowBytes() const { return (size_t(block.width) * size_t(blockChannels() * bits) + 7) / 8; }
    int depth() const { return bits > 8 ? CV_16U : CV_8U; }
    bool wholeSamples() const
    {
        return (bits == 8 || bits == 16) && format != SAMPLEFORMAT_IEEEFP && format != SAMPLEFORMAT_INT;
    }
};

[[noreturn]] void fail(const Source& source, const TiffFile& file)
{
    const std::string& error = file.firstError();
    const auto mentions = [&](const char* words) { return error.find(words) != std::string::npos; };
    if (mentions("Can not read TIFF directory") || mentions("Cannot read TIFF header") || mentions("Read error") ||
        mentions("Seek error") || mentions("Failed to read directory"))
        source.cutOff();
    if (mentions("not implemented") || mentions("not supported") || mentions("not configured") ||
        mentions("annot handle") || mentions("an not handle") || mentions("Unsupported"))
        source.unsupported("TIFF");
    source.damaged(error);
}

bool isPreview(const TiffFile& file)
{
    return (file.field<uint32_t>(TIFFTAG_SUBFILETYPE) & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK)) != 0;
}

/// Most raw files are TIFFs whose first page is a thumbnail, or none that libtiff knows.
bool isCameraRaw(const Source& source, const TiffFile& file)
{
    if (file.get() == nullptr)
        return !sensorSize(source).empty();
    uint16_t count = 0;
    const void* values = nullptr;
    if (TIFFGetField(file.get(), TIFFTAG_DNGVERSION, &values) != 0 ||
        file.field<uint16_t>(TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_CFA ||
        (isPreview(file) && TIFFGetField(file.get(), TIFFTAG_SUBIFD, &count, &values) != 0))
        return true;
    // LibRaw would also take a developed grey page for the sensor's, if it names a camera.
    const Size sensor = file.text(TIFFTAG_MAKE).empty() ? Size() : sensorSize(source);
    return !sensor.empty() && uint32_t(sensor.width) != file.field<uint32_t>(TIFFTAG_IMAGEWIDTH);
}

void readMetadata(const TiffFile& file, Metadata& metadata)
{
    applyXmp(file.block(TIFFTAG_XMLPACKET), metadata);
    fillCredit(metadata.author, file.text(TIFFTAG_ARTIST));
    fillCredit(metadata.copyright, file.text(TIFFTAG_COPYRIGHT));
    applyIptc(file.block(TIFFTAG_RICHTIFFIPTC), metadata);
}

Layout layoutOf(const Source& source, const TiffFile& file)
{
    Layout layout;
    layout.size =
        source.checkedSize(file.field<uint32_t>(TIFFTAG_IMAGEWIDTH), file.field<uint32_t>(TIFFTAG_IMAGELENGTH));
    layout.tiled = TIFFIsTiled(file.get()) != 0;
    const auto height = uint32_t(layout.size.height);
    layout.block =
        layout.tiled
            ? source.checkedSize(file.field<uint32_t>(TIFFTAG_TILEWIDTH), file.field<uint32_t>(TIFFTAG_TILELENGTH))
            : source.checkedSize(layout.size.width, std::min(height, file.field(TIFFTAG_ROWSPERSTRIP, height)));
    layout.planar = file.field<uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
    layout.samples = file.field<uint16_t>(TIFFTAG_SAMPLESPERPIXEL, 1);
    layout.bits = file.field<uint16_t>(TIFFTAG_BITSPERSAMPLE, 1);
    layout.format = file.field<uint16_t>(TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_UINT);
    layout.photometric =
        file.field<uint16_t>(TIFFTAG_PHOTOMETRIC, layout.samples < 3 ? PHOTOMETRIC_MINISBLACK : PHOTOMETRIC_RGB);
    const auto compression = file.field<uint16_t>(TIFFTAG_COMPRESSION, COMPRESSION_NONE);
    layout.jpeg = compression == COMPRESSION_JPEG;

    const bool readable = layout.format == SAMPLEFORMAT_IEEEFP
                              ? layout.bits == 16 || layout.bits == 32 || layout.bits == 64
                              : layout.format <= SAMPLEFORMAT_VOID && (layout.bits <= 16 || layout.bits == 32);
    if (!readable || layout.bits < 1 || layout.samples > 64 || TIFFIsCODECConfigured(compression) == 0)
        source.unsupported("TIFF");
    if (layout.block.pixels() > std::max<int64_t>(4 * layout.size.pixels(), 4096 * 4096))
        source.damaged();
    return layout;
}

/// Nothing for the kinds that only libtiff's own conversion to RGB can read.
std::optional<ColorModel> modelOf(const Layout& layout)
{
    switch (layout.photometric) {
    case PHOTOMETRIC_MINISWHITE:
    case PHOTOMETRIC_MINISBLACK:
    case PHOTOMETRIC_PALETTE:
        return ColorModel::Grey;
    case PHOTOMETRIC_RGB:
        return ColorModel::Rgb;
    case PHOTOMETRIC_YCBCR:
        return layout.jpeg && !layout.planar ? std::optional(ColorModel::Rgb) : std::nullopt;
    case PHOTOMETRIC_SEPARATED:
        return ColorModel::Cmyk;
    case PHOTOMETRIC_CIELAB:
    case PHOTOMETRIC_ICCLAB:
        return ColorModel::Lab;
    default:
        return {};
    }
}

template <typename Stored>
Stored storedAt(const uint8_t* row, size_t index)
{
    Stored value;
    std::memcpy(&value, row + index * sizeof value, sizeof value);
    return value;
}

/// A sample of any kind, where 1 is full.
double shareAt(const Layout& layout, const uint8_t* row, size_t index)
{
    const int bits = layout.bits;
    if (layout.format == SAMPLEFORMAT_IEEEFP)
        return bits == 16   ? imath_half_to_float(storedAt<uint16_t>(row, index))
               : bits == 32 ? storedAt<float>(row, index)
                            : storedAt<double>(row, index);
    uint32_t level = bits == 32 ? storedAt<uint32_t>(row, index) : bits == 16 ? storedAt<uint16_t>(row, index) : 0;
    if (bits < 16)
        for (size_t bit = index * size_t(bits); bit < (index + 1) * size_t(bits); ++bit)
            level = level << 1 | (row[bit / 8] >> (7 - bit % 8) & 1);
    if (layout.format == SAMPLEFORMAT_INT)
        level ^= 1U << (bits - 1);
    return level / double((uint64_t(1) << bits) - 1);
}

/// The used part of a block, in samples of 8 or 16 bits.
cv::Mat samplesOf(const Layout& layout, uint8_t* block, Size used)
{
    const int type = CV_MAKETYPE(layout.depth(), layout.blockChannels());
    if (layout.wholeSamples())
        return {toCv(used), type, block, layout.rowBytes()};
    cv::Mat samples(toCv(used), type);
    for (int y = 0; y < used.height; ++y) {
        const uint8_t* row = block + size_t(y) * layout.rowBytes();
        for (int i = 0; i < used.width * layout.blockChannels(); ++i) {
            const uint16_t level = levelOf(shareAt(layout, row, size_t(i)));
            if (layout.depth() == CV_8U)
                samples.ptr(y)[i] = uint8_t((level + 128) / 257);
            else
                samples.ptr<uint16_t>(y)[i] = level;
        }
    }
    return samples;
}

/// Reads every `step`th block from `first` on, through a handle of its own. False where some were damaged.
bool readBlocks(const Source& source, const Layout& layout, int first, int step, Raster& raster)
{
    // Each handle would otherwise load every tag, and Photoshop keeps all of a file's layers in one.
    const Grid grid{layout.size, layout.block};
    const size_t blockBytes = layout.rowBytes() * size_t(layout.block.height);
    const size_t listBytes = sizeof(uint64_t) * size_t(grid.count()) * size_t(layout.samples);
    const TiffFile file(source.bytes, (size_t(4) << 20) + 4 * blockBytes + 2 * listBytes);
    if (file.get() == nullptr)
        fail(source, file);
    if (layout.jpeg && layout.photometric == PHOTOMETRIC_YCBCR)
        TIFFSetField(file.get(), TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB);
    const int planes = layout.planar ? raster.color.channels() + (raster.alpha.empty() ? 0 : 1) : 1;
    const bool direct =
        !layout.tiled && layout.wholeSamples() && planes == 1 && layout.blockChannels() == raster.color.channels();
    cv::Mat buffer = direct ? cv::Mat() : cv::Mat(layout.block.height, int(layout.rowBytes()), CV_8U);

    for (int index = first; index < grid.count(); index += step) {
        const Rect area = grid.area(index);
        for (int plane = 0; plane < planes; ++plane) {
            uint8_t* block = direct ? raster.color.ptr(area.y) : buffer.data;
            const auto bytes = tmsize_t(layout.rowBytes()) * (layout.tiled ? layout.block.height : area.height);
            const auto read = layout.tiled ? TIFFReadEncodedTile : TIFFReadEncodedStrip;
            if (read(file.get(), uint32_t(plane * grid.count() + index), block, bytes) != bytes)
                fail(source, file);
            if (!direct)
                raster.put(samplesOf(layout, block, area.size()), {area.x, area.y}, plane);
        }
    }
    return !file.metDamage();
}

void applyPalette(const Source& source, const TiffFile& file, const Layout& layout, Raster& raster)
{
    const uint16_t* map[3] = {};
    if (layout.bits > 8 || TIFFGetField(file.get(), TIFFTAG_COLORMAP, &map[0], &map[1], &map[2]) == 0)
        source.unsupported("TIFF");
    const int count = 1 << layout.bits;
    // Old programs wrote 8-bit levels where 16 are due.
    const bool narrow = std::ranges::all_of(
        map, [&](const uint16_t* levels) { return *std::max_element(levels, levels + count) < 256; });
    Palette palette;
    for (int level = 0; level < 256; ++level)
        for (int c = 0; c < 3; ++c)
            palette[level][c] = uint8_t(map[c][(level * (count - 1) + 127) / 255] >> (narrow ? 0 : 8));
    raster.applyPalette(palette);
}

/// TIFF's a and b are signed; ICC's have 128 added.
void unsignChroma(cv::Mat& lab)
{
    const double half = lab.depth() == CV_8U ? 0x80 : 0x8000;
    cv::bitwise_xor(lab, cv::Scalar(0, half, half), lab);
    if (lab.depth() == CV_16U)
        widenChroma(lab);
}

/// EXTRASAMPLE_UNSPECIFIED where the picture has no transparency.
int alphaKind(const TiffFile& file, const Layout& layout, ColorModel model)
{
    if (layout.samples == channelsOf(model))
        return EXTRASAMPLE_UNSPECIFIED;
    uint16_t count = 0;
    const uint16_t* kinds = nullptr;
    if (TIFFGetField(file.get(), TIFFTAG_EXTRASAMPLES, &count, &kinds) != 0 && count > 0 &&
        kinds[0] != EXTRASAMPLE_UNSPECIFIED)
        return kinds[0];
    // An unnamed channel is a saved selection to Photoshop, and transparency to other programs.
    return file.block(TIFFTAG_PHOTOSHOP).empty() ? EXTRASAMPLE_UNASSALPHA : EXTRASAMPLE_UNSPECIFIED;
}

Raster readSamples(const Source& source, const TiffFile& file, const Layout& layout, ColorModel model)
{
    if (layout.samples < channelsOf(model))
        source.unsupported("TIFF");
    const int alpha = alphaKind(file, layout, model);
    Raster raster(layout.size, model, layout.depth(), alpha != EXTRASAMPLE_UNSPECIFIED);
    raster.premultiplied = alpha == EXTRASAMPLE_ASSOCALPHA;
    const int readers = std::min(threadCount(), Grid{layout.size, layout.block}.count());
    std::atomic<bool> damaged = false;
    parallelFor(readers, [&](int reader) {
        if (!readBlocks(source, layout, reader, readers, raster))
            damaged = true;
    });
    raster.damaged = damaged;

    if (layout.photometric == PHOTOMETRIC_MINISWHITE)
        cv::bitwise_not(raster.color, raster.color);
    else if (layout.photometric == PHOTOMETRIC_PALETTE)
        applyPalette(source, file, layout, raster);
    else if (layout.photometric == PHOTOMETRIC_CIELAB)
        unsignChroma(raster.color);
    return raster;
}

Raster readConverted(const Source& source, const TiffFile& file, Size size, int orientation)
{
    char reason[1024];
    if (TIFFRGBAImageOK(file.get(), reason) == 0)
        source.unsupported("TIFF");
    cv::Mat pixels = allocateSamples(size, CV_8UC4);
    // Asking for the file's own orientation leaves the rows as they are stored.
    if (TIFFReadRGBAImageOriented(file.get(), uint32_t(size.width), uint32_t(size.height), pixels.ptr<uint32_t>(),
                                  orientation, 1) == 0)
        fail(source, file);
    if constexpr (std::endian::native == std::endian::big)
        TIFFSwabArrayOfLong(pixels.ptr<uint32_t>(), tmsize_t(pixels.total()));
    Raster raster(size, ColorModel::Rgb, CV_8U, false);
    raster.put(pixels, {0, 0});
    raster.damaged = file.metDamage();
    return raster;
}

bool hasMorePages(const TiffFile& file)
{
    while (TIFFReadDirectory(file.get()) != 0)
        if (!isPreview(file))
            return true;
    return false;
}

} // namespace

Raster readTiff(const Source& source)
{
    const TiffFile file(source.bytes);
    if (isCameraRaw(source, file)) {
        Raster raster = readCameraRaw(source);
        if (file.get() != nullptr)
            readMetadata(file, raster.metadata);
        return raster;
    }
    if (file.get() == nullptr)
        fail(source, file);
    const Layout layout = layoutOf(source, file);
    const int orientation = file.field<uint16_t>(TIFFTAG_ORIENTATION, ORIENTATION_TOPLEFT);
    const std::optional<ColorModel> model = modelOf(layout);
    Raster raster =
        model ? readSamples(source, file, layout, *model) : readConverted(source, file, layout.size, orientation);

    raster.orientation = orientation;
    raster.profile = file.block(TIFFTAG_ICCPROFILE);
    raster.linear = raster.assumedLinear = layout.format == SAMPLEFORMAT_IEEEFP && raster.profile.empty() &&
                                           (model == ColorModel::Rgb || model == ColorModel::Grey);
    readMetadata(file, raster.metadata);
    const double resolution = file.field<float>(TIFFTAG_XRESOLUTION);
    const auto unit = file.field<uint16_t>(TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
    raster.dpi = unit == RESUNIT_INCH ? resolution : unit == RESUNIT_CENTIMETER ? dpiFromMetric(100 * resolution) : 0;
    raster.hasMorePictures = hasMorePages(file);
    return raster;
}

} // namespace gouache::pictures
