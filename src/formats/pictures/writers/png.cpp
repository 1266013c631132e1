// libpng compresses on one thread and through zlib, which takes seconds at print size. So we write the chunks.
#include "core/memory.h"
#include "formats/pictures/metadata.h"
#include "formats/pictures/raster.h"
#include "formats/pictures/writers/deflate.h"

#include <QtEndian>
#include <isa-l/crc.h>

namespace gouache::pictures {
namespace {

using namespace std::string_literals;

std::string bigEndian(size_t number)
{
    std::string bytes(4, '\0');
    qToBigEndian(quint32(number), bytes.data());
    return bytes;
}

std::span<const uint8_t> bytesOf(std::string_view text)
{
    return {reinterpret_cast<const uint8_t*>(text.data()), text.size()};
}

void putChunk(const Export& job, const char* type, std::string_view content)
{
    std::string chunk = bigEndian(content.size()) + type;
    chunk.reserve(content.size() + 12);
    chunk += content;
    chunk += bigEndian(crc32_gzip_refl(0, bytesOf(chunk).data() + 4, chunk.size() - 4));
    job.put(chunk);
}

void putHeader(const Export& job)
{
    const Picture& picture = job.picture;
    const char colorType = job.grey() ? 0 : job.transparent() ? 6 : 2;
    job.put("\x89PNG\r\n\x1a\n");
    putChunk(job, "IHDR",
             bigEndian(size_t(picture.color.cols)) + bigEndian(size_t(picture.color.rows)) + char(picture.depth()) +
                 colorType + "\0\0\0"s);
    if (!picture.profile.empty())
        putChunk(job, "iCCP", "ICC profile\0\0"s + deflated(bytesOf(picture.profile), Stream::Whole));
    else if (!job.grey())
        putChunk(job, "sRGB", "\0"s);
    if (picture.dpi > 0) {
        const std::string perMetre = bigEndian(size_t(metricFromDpi(picture.dpi)));
        putChunk(job, "pHYs", perMetre + perMetre + '\1');
    }
    // The zeros say that it is neither compressed nor translated.
    if (const std::string xmp = job.xmp(); !xmp.empty())
        putChunk(job, "iTXt", std::string(pngXmpKeyword) + "\0\0\0\0\0"s + xmp);
}

/// Each row less the one above: with quick compression, the cleverer filters save only a few percent.
Band pack(const Export& job, int top, int bottom)
{
    constexpr uint8_t unfiltered = 0, lessAbove = 2;
    const int first = std::max(0, top - 1);
    const cv::Mat rows = job.rows(first, bottom);
    const size_t rowBytes = job.rowBytes();
    const size_t size = (rowBytes + 1) * size_t(bottom - top);
    const auto filtered = allocate<uint8_t>(size);
    for (int y = top; y < bottom; ++y) {
        uint8_t* out = filtered.get() + (rowBytes + 1) * size_t(y - top);
        *out++ = y == 0 ? unfiltered : lessAbove;
        if (y == 0)
            std::copy_n(rows.ptr(0), rowBytes, out);
        else
            subtract(rows.ptr(y - first), rows.ptr(y - first - 1), out, rowBytes);
        if (job.picture.depth() == 16)
            qToBigEndian<quint16>(out, qsizetype(rowBytes / 2), out);
    }
    const std::span bytes(filtered.get(), size);
    return {deflated(bytes, bottom == job.picture.color.rows ? Stream::LastPart : Stream::Part), Adler::of(bytes)};
}

} // namespace

void packPngRows(const Export& job, const std::function<void(const std::string&)>& take)
{
    const size_t total = (job.rowBytes() + 1) * size_t(job.picture.color.rows);
    Adler checksum;
    packBands(
        job, [&](int top, int bottom) { return pack(job, top, bottom); },
        [&](const Band& band) {
            const char* zlibHeader = checksum.length == 0 ? "\x78\x01" : "";
            checksum.append(band.checksum);
            take(zlibHeader + band.bytes + (checksum.length == total ? bigEndian(checksum.value) : ""));
        });
}

void writePng(const Export& job)
{
    putHeader(job);
    packPngRows(job, [&](const std::string& part) { putChunk(job, "IDAT", part); });
    putChunk(job, "IEND", {});
}

} // namespace gouache::pictures
