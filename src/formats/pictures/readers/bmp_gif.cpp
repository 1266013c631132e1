// The two formats that Qt reads well.
#include "formats/pictures/readers/readers.h"

#include <QBuffer>
#include <QImage>
#include <QImageReader>
#include <QtEndian>
#include <opencv2/core.hpp>

#include <bit>
#include <mutex>

namespace gouache::pictures {
namespace {

/// Qt gives what it has of a file that is cut off, and says nothing. This notices its asking for more.
class WatchedBuffer : public QBuffer {
public:
    explicit WatchedBuffer(std::string_view bytes)
    {
        setData(QByteArray::fromRawData(bytes.data(), qsizetype(bytes.size())));
        open(ReadOnly | Unbuffered);
    }

    bool gaveNothing = false;

protected:
    qint64 readData(char* to, qint64 wanted) override
    {
        const qint64 count = QBuffer::readData(to, wanted);
        gaveNothing |= count <= 0 && wanted > 0;
        return count;
    }
};

QImage readImage(QImageReader& reader)
{
    // Qt's own limit is 128 MB. This holds 300 megapixels, at four bytes each.
    static std::once_flag raised;
    std::call_once(raised, [] { QImageReader::setAllocationLimit(std::max(1200, QImageReader::allocationLimit())); });
    return reader.read();
}

/// A little-endian number in a header.
template <typename Number>
int64_t numberAt(const Source& source, size_t at)
{
    if (at + sizeof(Number) > source.bytes.size())
        source.cutOff();
    return qFromLittleEndian<Number>(source.data() + at);
}

constexpr size_t bmpHeader = 14;

/// How many bits red, green, blue and alpha have.
std::array<int, 4> bmpChannelBits(const Source& source)
{
    constexpr int64_t bitFields = 3;
    const int64_t headerBytes = numberAt<quint32>(source, bmpHeader);
    if (headerBytes == 12 || numberAt<quint32>(source, 30) != bitFields)
        return headerBytes != 12 && numberAt<quint16>(source, 28) == 16 ? std::array{5, 5, 5, 8}
                                                                        : std::array{8, 8, 8, 8};
    const auto bits = [&](size_t channel) {
        return std::popcount(uint32_t(numberAt<quint32>(source, 54 + 4 * channel)));
    };
    return {bits(0), bits(1), bits(2), headerBytes >= 56 ? bits(3) : 8};
}

/// Qt pads channels of fewer than 8 bits with zeros, so white would be grey.
void expandBmpLevels(const std::array<int, 4>& bits, Raster& raster)
{
    const auto table = [](int count) {
        cv::Mat1b levels(1, 256);
        const int kept = count == 0 ? 8 : count;
        for (int level = 0; level < 256; ++level)
            levels(level) = cv::saturate_cast<uint8_t>((level >> (8 - kept)) * 255.0 / ((1 << kept) - 1));
        return cv::Mat(levels);
    };
    cv::Mat tables;
    cv::merge(std::vector{table(bits[0]), table(bits[1]), table(bits[2])}, tables);
    cv::LUT(raster.color, tables, raster.color);
    if (!raster.alpha.empty())
        cv::LUT(raster.alpha, table(bits[3]), raster.alpha);
}

void checkBmpHeader(const Source& source)
{
    const int64_t headerBytes = numberAt<quint32>(source, bmpHeader);
    const bool old = headerBytes == 12;
    if (!old && headerBytes != 40 && headerBytes != 64 && headerBytes != 108 && headerBytes != 124 &&
        headerBytes != 52 && headerBytes != 56)
        source.unsupported("BMP");
    const Size size = old ? source.checkedSize(numberAt<quint16>(source, 18), numberAt<quint16>(source, 20))
                          : source.checkedSize(numberAt<qint32>(source, 18), std::abs(numberAt<qint32>(source, 22)));
    const int64_t compression = old ? 0 : numberAt<quint32>(source, 30);
    const int64_t bits = numberAt<quint16>(source, old ? 24 : 28);
    const int64_t rowBytes = (size.width * bits + 31) / 32 * 4;
    const int64_t pixelBytes =
        compression == 1 || compression == 2 ? numberAt<quint32>(source, 34) : rowBytes * size.height;
    if (compression > 3 || bits == 2 || bits > 32 || std::ranges::max(bmpChannelBits(source)) > 8)
        source.unsupported("BMP");
    if (numberAt<quint32>(source, 10) + pixelBytes > int64_t(source.bytes.size()))
        source.cutOff();
}

std::string_view bmpProfile(const Source& source)
{
    if (numberAt<quint32>(source, bmpHeader) < 124 || source.bytes.substr(bmpHeader + 56, 4) != "DEBM")
        return {};
    const size_t start = bmpHeader + size_t(numberAt<quint32>(source, bmpHeader + 112));
    return source.bytes.substr(std::min(start, source.bytes.size()),
                               size_t(numberAt<quint32>(source, bmpHeader + 116)));
}

} // namespace

Raster readBmp(const Source& source)
{
    checkBmpHeader(source);
    WatchedBuffer buffer(source.bytes);
    QImageReader reader(&buffer, "bmp");
    const QImage image = readImage(reader);
    if (image.isNull())
        buffer.gaveNothing ? source.cutOff() : source.damaged();
    Raster raster = rasterOf(image);
    if (const auto bits = bmpChannelBits(source); std::ranges::min(bits) < 8)
        expandBmpLevels(bits, raster);
    raster.profile = bmpProfile(source);
    return raster;
}

Raster readGif(const Source& source)
{
    // A canvas of no size takes that of the first frame.
    source.checkedSize(std::max<int64_t>(1, numberAt<quint16>(source, 6)),
                       std::max<int64_t>(1, numberAt<quint16>(source, 8)));
    WatchedBuffer buffer(source.bytes);
    QImageReader reader(&buffer, "gif");
    const QImage image = readImage(reader);
    if (buffer.gaveNothing)
        source.cutOff();
    if (image.isNull())
        source.damaged();
    source.checkedSize(image.width(), image.height());
    Raster raster = rasterOf(image);
    raster.hasMorePictures = reader.imageCount() > 1;
    return raster;
}

} // namespace gouache::pictures
