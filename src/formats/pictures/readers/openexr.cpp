#include "core/parallel.h"
#include "formats/pictures/metadata.h"
#include "formats/pictures/profile.h"
#include "formats/pictures/readers/readers.h"

#include <Iex.h>
#include <ImfChannelList.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>
#include <ImfVersion.h>
#include <QtEndian>

#include <cstring>

namespace gouache::pictures {
namespace {

class MemoryStream : public Imf::IStream {
public:
    explicit MemoryStream(const Source& source) : IStream(source.name.c_str()), m_bytes(source.bytes) {}

    bool read(char* to, int count) override
    {
        if (m_place > m_bytes.size() || size_t(count) > m_bytes.size() - m_place) {
            ranOut = true;
            throw Iex::InputExc();
        }
        m_place += m_bytes.copy(to, size_t(count), m_place);
        return m_place < m_bytes.size();
    }
    uint64_t tellg() override { return m_place; }
    void seekg(uint64_t place) override { m_place = place; }

    bool ranOut = false;

private:
    std::string_view m_bytes;
    uint64_t m_place = 0;
};

Size checkedSize(const Source& source, const Imath::Box2i& window)
{
    return source.checkedSize(int64_t(window.max.x) - window.min.x + 1, int64_t(window.max.y) - window.min.y + 1);
}

/// Empty where the colours are in no layer. Of a renderer's passes, the finished picture is the one to take.
std::string layerOfColors(const Source& source, const Imf::ChannelList& channels)
{
    const auto hasColors = [&](const std::string& prefix) {
        return channels.findChannel(prefix + 'R') != nullptr || channels.findChannel(prefix + 'Y') != nullptr;
    };
    if (hasColors(""))
        return {};
    std::set<std::string> layers;
    channels.layers(layers);
    std::string chosen;
    for (const std::string& layer : layers)
        if (channels.findChannel(layer + ".R") != nullptr && (chosen.empty() || layer.ends_with("Combined")))
            chosen = layer;
    if (chosen.empty())
        source.unsupported("OpenEXR");
    return chosen;
}

/// The display window is the picture. The data may cover less of it, or more.
Raster readPixels(const Source& source, Imf::RgbaInputFile& file)
{
    const Imath::Box2i shown = file.displayWindow(), stored = file.dataWindow();
    const int width = checkedSize(source, stored).width;
    Raster raster(checkedSize(source, shown), ColorModel::Rgb, CV_16U, (file.channels() & Imf::WRITE_A) != 0);
    raster.color = cv::Scalar::all(0);
    raster.alpha = cv::Scalar::all(0);
    const int left = std::max(shown.min.x, stored.min.x), right = std::min(shown.max.x, stored.max.x);
    const int last = std::min(shown.max.y, stored.max.y);

    // No compression packs more rows together.
    constexpr int bandHeight = 256;
    std::vector<Imf::Rgba> band(size_t(width) * size_t(std::min(bandHeight, raster.color.rows)));
    for (int top = std::max(shown.min.y, stored.min.y); top <= last && left <= right; top += bandHeight) {
        const int rows = std::min(bandHeight, last - top + 1);
        file.setFrameBuffer(Imf::ComputeBasePointer(band.data(), {stored.min.x, top}, width), 1, size_t(width));
        file.readPixels(top, top + rows - 1);
        parallelFor(rows, [&](int row) {
            cv::Mat4w levels(1, right - left + 1);
            std::transform(
                &band[size_t(row) * size_t(width)] + (left - stored.min.x),
                &band[size_t(row) * size_t(width)] + (right - stored.min.x + 1), levels[0],
                [](const Imf::Rgba& p) { return cv::Vec4w(levelOf(p.r), levelOf(p.g), levelOf(p.b), levelOf(p.a)); });
            raster.put(levels, {left - shown.min.x, top + row - shown.min.y});
        });
    }
    return raster;
}

void readAttributes(const Imf::Header& header, Raster& raster)
{
    if (Imf::hasChromaticities(header)) {
        const Imf::Chromaticities& xy = Imf::chromaticities(header);
        raster.profile = Profile::describe(
            {xy.white.x, xy.white.y, xy.red.x, xy.red.y, xy.green.x, xy.green.y, xy.blue.x, xy.blue.y}, 1);
    }
    if (Imf::hasXDensity(header))
        raster.dpi = Imf::xDensity(header);
    if (Imf::hasOwner(header))
        fillCredit(raster.metadata.copyright, Imf::owner(header));
}

} // namespace

Raster readOpenExr(const Source& source)
{
    constexpr size_t versionAt = 4, headerAt = 8;
    if (source.bytes.size() < headerAt)
        source.cutOff();
    int version = qFromLittleEndian<qint32>(source.data() + versionAt);
    if (Imf::getVersion(version) != Imf::EXR_VERSION || !Imf::supportsFlags(Imf::getFlags(version)))
        source.unsupported("OpenEXR");
    MemoryStream stream(source);
    try {
        // Opening the file allocates by its size, so the header is read by itself first.
        Imf::staticInitialize();
        Imf::Header header;
        stream.seekg(headerAt);
        header.readFrom(stream, version);
        checkedSize(source, header.dataWindow());
        if (header.compression() >= Imf::NUM_COMPRESSION_METHODS || Imf::isNonImage(version))
            source.unsupported("OpenEXR");
        stream.seekg(0);
        Imf::RgbaInputFile file(stream, layerOfColors(source, header.channels()));
        Raster raster = readPixels(source, file);
        readAttributes(header, raster);
        raster.linear = raster.premultiplied = true;
        raster.hasMorePictures = Imf::isMultiPart(version);
        return raster;
    } catch (const Iex::BaseExc&) {
        stream.ranOut ? source.cutOff() : source.damaged();
    }
}

} // namespace gouache::pictures
