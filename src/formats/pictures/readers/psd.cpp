// The flattened picture at the end of a Photoshop document, PSD or PSB. Layers are skipped.
#include "formats/pictures/metadata.h"
#include "formats/pictures/readers/readers.h"

#include <QtEndian>
#include <opencv2/core.hpp>

#include <bit>
#include <cstring>
#include <limits>
#include <span>

namespace gouache::pictures {
namespace {

/// Walks through big-endian data, and throws rather than pass its end.
class Cursor {
public:
    Cursor(const Source& source, std::string_view bytes) : m_source(source), m_rest(bytes) {}

    size_t left() const { return m_rest.size(); }
    std::string_view take(uint64_t count)
    {
        // Only the file itself can be cut off; a section within it has a wrong length.
        if (count > m_rest.size())
            m_rest.data() + m_rest.size() == m_source.bytes.data() + m_source.bytes.size() ? m_source.cutOff()
                                                                                           : m_source.damaged();
        const std::string_view taken = m_rest.substr(0, count);
        m_rest.remove_prefix(count);
        return taken;
    }
    uint64_t number(size_t bytes)
    {
        uint64_t value = 0;
        for (const char byte : take(bytes))
            value = value << 8 | uint8_t(byte);
        return value;
    }
    /// What follows a length of this many bytes.
    Cursor section(size_t lengthBytes) { return {m_source, take(number(lengthBytes))}; }
    void skipPadding(size_t length, size_t multiple)
    {
        take(std::min(left(), (multiple - length % multiple) % multiple));
    }

private:
    const Source& m_source;
    std::string_view m_rest;
};

enum class Mode { Bitmap = 0, Grey = 1, Indexed = 2, Rgb = 3, Cmyk = 4, Duotone = 8, Lab = 9 };

class PsdReader {
public:
    explicit PsdReader(const Source& source) : m_source(source), m_file(source, source.bytes) {}

    Raster read()
    {
        readHeader();
        Cursor colorTable = m_file.section(4);
        readResources(m_file.section(4));
        const ColorModel colors = model();
        const bool transparent =
            statesTransparency(m_file.section(m_lengthBytes)) && m_channels > channelsOf(colors) && m_bits > 1;
        Raster raster = readPixels(colors, transparent);

        if (m_mode == Mode::Indexed)
            applyColorTable(colorTable.take(768), raster);
        else if (transparent && colors != ColorModel::Lab)
            m_bits == 8 ? removeWhite<uint8_t>(raster) : removeWhite<uint16_t>(raster);
        if (m_mode == Mode::Cmyk)
            cv::bitwise_not(raster.color, raster.color);
        if (m_mode == Mode::Lab && m_bits == 16)
            widenChroma(raster.color);
        raster.linear = m_bits == 32;
        raster.profile = m_profile;
        raster.dpi = m_dpi;
        applyXmp(m_xmp, raster.metadata);
        applyIptc(m_iptc, raster.metadata);
        return raster;
    }

private:
    void readHeader()
    {
        m_file.take(4);
        const uint64_t version = m_file.number(2);
        m_lengthBytes = version == 2 ? 8 : 4;
        m_file.take(6);
        m_channels = int(m_file.number(2));
        const auto height = int64_t(m_file.number(4));
        m_size = m_source.checkedSize(int64_t(m_file.number(4)), height);
        m_bits = int(m_file.number(2));
        m_mode = Mode(m_file.number(2));
        const bool possible = m_mode == Mode::Bitmap
                                  ? m_bits == 1
                                  : m_bits == 8 || (m_mode != Mode::Indexed && (m_bits == 16 || m_bits == 32));
        if (version < 1 || version > 2 || !possible)
            m_source.unsupported("PSD");
        if (m_channels < channelsOf(model()))
            m_source.damaged();
    }

    ColorModel model() const
    {
        switch (m_mode) {
        case Mode::Bitmap:
        case Mode::Grey:
        case Mode::Indexed:
        case Mode::Duotone:
            return ColorModel::Grey;
        case Mode::Rgb:
            return ColorModel::Rgb;
        case Mode::Cmyk:
            return ColorModel::Cmyk;
        case Mode::Lab:
            return ColorModel::Lab;
        }
        m_source.unsupported("PSD");
    }

    void readResources(Cursor resources)
    {
        constexpr uint64_t resolution = 1005, iptc = 1028, profile = 1039, transparentIndex = 1047, versionInfo = 1057,
                           xmp = 1060;
        while (resources.left() >= 12) {
            resources.take(4);
            const uint64_t id = resources.number(2);
            resources.skipPadding(resources.section(1).left() + 1, 2);
            Cursor content = resources.section(4);
            resources.skipPadding(content.left(), 2);
            if (id == resolution)
                m_dpi = double(content.number(4)) / 65536;
            else if (id == profile)
                m_profile = content.take(content.left());
            else if (id == xmp || id == iptc)
                (id == xmp ? m_xmp : m_iptc) = content.take(content.left());
            else if (id == transparentIndex)
                m_transparentIndex = int(content.number(2));
            else if (id == versionInfo && content.take(5).back() == 0)
                throw Error(
                    translatable("Pictures",
                                 "Cannot read %1: it holds no flattened picture; save it with Maximize Compatibility."),
                    {m_source.name});
        }
    }

    /// Otherwise a channel after the colours is a saved selection. A negative count of layers says so, or a tag.
    bool statesTransparency(Cursor layers) const
    {
        const auto negativeCount = [](Cursor list) { return list.left() >= 2 && list.number(2) >= 0x8000; };
        if (layers.left() < m_lengthBytes)
            return false;
        if (Cursor list = layers.section(m_lengthBytes); list.left() >= 2)
            return negativeCount(list);
        if (layers.left() >= 4)
            layers.section(4);
        while (layers.left() >= 12 && layers.take(4).starts_with("8B")) {
            const std::string_view key = layers.take(4);
            if (key == "Mtrn" || key == "Mt16" || key == "Mt32")
                return true;
            if (key == "Layr" || key == "Lr16" || key == "Lr32")
                return negativeCount(layers.section(m_lengthBytes));
            const bool large = key == "LMsk" || key == "Alph" || key == "FMsk" || key == "lnk2" || key == "FEid" ||
                               key == "FXid" || key == "PxSD";
            const uint64_t length = layers.number(large ? m_lengthBytes : 4);
            layers.take(std::min<uint64_t>(length, layers.left()));
            layers.skipPadding(length, 4);
        }
        return false;
    }

    Raster readPixels(ColorModel colors, bool transparent)
    {
        const uint64_t compression = m_file.number(2);
        if (compression > 1)
            m_source.unsupported("PSD");
        const bool packed = compression == 1;
        const size_t countBytes = m_lengthBytes / 2;
        Cursor counts(m_source, m_file.take(packed ? uint64_t(m_channels) * uint64_t(m_size.height) * countBytes : 0));

        const int planes = channelsOf(colors) + (transparent ? 1 : 0);
        std::string unpacked((size_t(m_size.width) * size_t(m_bits) + 7) / 8, '\0');
        // Two packed bytes make at most 128, so a short file is known before its picture is allocated.
        if (unpacked.size() * size_t(m_size.height) * size_t(planes) / (packed ? 64 : 1) > m_file.left())
            m_source.cutOff();
        Raster raster(m_size, colors, m_bits > 8 ? CV_16U : CV_8U, transparent);
        cv::Mat row(1, m_size.width, raster.color.depth());
        for (int plane = 0; plane < planes; ++plane) {
            for (int y = 0; y < m_size.height; ++y) {
                if (packed)
                    unpackBits(m_file.take(counts.number(countBytes)), unpacked);
                toSamples(packed ? unpacked : m_file.take(unpacked.size()), row);
                raster.put(row, {0, y}, plane);
            }
        }
        return raster;
    }

    void unpackBits(std::string_view packed, std::string& row) const
    {
        Cursor runs(m_source, packed);
        for (size_t done = 0; done < row.size();) {
            const auto code = size_t(runs.number(1));
            const size_t length = std::min(row.size() - done, code < 128 ? code + 1 : code > 128 ? 257 - code : 0);
            if (code < 128)
                std::memcpy(&row[done], runs.take(length).data(), length);
            else if (code > 128)
                std::memset(&row[done], int(runs.number(1)), length);
            done += length;
        }
    }

    void toSamples(std::string_view bytes, cv::Mat& row) const
    {
        if (m_bits == 8)
            std::memcpy(row.data, bytes.data(), bytes.size());
        else if (m_bits == 16)
            qFromBigEndian<quint16>(bytes.data(), row.cols, row.data);
        else if (m_bits == 32)
            for (size_t x = 0; x < size_t(row.cols); ++x)
                row.ptr<uint16_t>()[x] = levelOf(std::bit_cast<float>(qFromBigEndian<quint32>(&bytes[4 * x])));
        else
            for (size_t x = 0; x < size_t(row.cols); ++x)
                row.data[x] = (uint8_t(bytes[x / 8]) >> (7 - x % 8) & 1) != 0 ? 0 : 255;
    }

    void applyColorTable(std::string_view table, Raster& raster) const
    {
        if (m_transparentIndex >= 0)
            cv::compare(raster.color, m_transparentIndex, raster.alpha, cv::CMP_NE);
        Palette palette;
        for (size_t i = 0; i < table.size(); ++i)
            palette[i % 256][int(i / 256)] = uint8_t(table[i]);
        raster.applyPalette(palette);
    }

    /// Photoshop blends the flattened picture with white. Programs that do not leave pixels too dark for their alpha.
    template <typename Sample>
    static void removeWhite(Raster& raster)
    {
        constexpr int64_t full = std::numeric_limits<Sample>::max();
        const auto channels = size_t(raster.color.channels());
        const std::span color(raster.color.ptr<Sample>(), raster.color.total() * channels);
        const Sample* alpha = raster.alpha.ptr<Sample>();
        for (size_t i = 0; i < color.size(); ++i)
            if (color[i] + alpha[i / channels] < full - full / 64)
                return;
        for (size_t i = 0; i < color.size(); ++i)
            if (const int64_t cover = alpha[i / channels]; cover != 0 && cover != full)
                color[i] = Sample(std::max<int64_t>(0, full - ((full - color[i]) * full + cover / 2) / cover));
    }

    const Source& m_source;
    Cursor m_file;
    size_t m_lengthBytes = 4;
    int m_channels = 0;
    Size m_size;
    int m_bits = 0;
    Mode m_mode = Mode::Rgb;
    std::string_view m_profile;
    std::string_view m_xmp;
    std::string_view m_iptc;
    double m_dpi = 0;
    int m_transparentIndex = -1;
};

} // namespace

Raster readPsd(const Source& source)
{
    return PsdReader(source).read();
}

} // namespace gouache::pictures
