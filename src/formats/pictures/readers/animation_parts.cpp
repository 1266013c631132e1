// Each frame is wrapped as a still, so that it has the colours that the readers of stills would give it.
#include "formats/pictures/readers/animation_parts.h"

#include "formats/pictures/readers/readers.h"

#include <QtEndian>
#include <isa-l/crc.h>

#include <optional>

namespace gouache::pictures {
namespace {

using namespace std::string_literals;
using Bytes = std::string_view;
using enum AnimationPart::Disposal;

/// What browsers make of a frame without a delay.
constexpr double usualSeconds = 0.1;

/// Takes so many bytes off the front, or nothing if there are fewer.
std::optional<Bytes> take(Bytes& rest, size_t count)
{
    if (count > rest.size())
        return {};
    const Bytes taken = rest.substr(0, count);
    rest.remove_prefix(count);
    return taken;
}

uint32_t littleEndian(Bytes bytes, size_t at, size_t count)
{
    uint32_t number = 0;
    while (count-- > 0)
        number = number << 8 | uint8_t(bytes[at + count]);
    return number;
}

std::string bytesOf(uint32_t stored)
{
    return {reinterpret_cast<const char*>(&stored), sizeof stored};
}

std::optional<Bytes> takeGifPalette(Bytes& rest, char flags)
{
    return take(rest, (flags & 0x80) != 0 ? size_t(6) << (flags & 7) : 0);
}

/// A chain of blocks, each after its length, up to an empty one.
std::optional<Bytes> takeGifBlocks(Bytes& rest)
{
    size_t end = 0;
    while (end < rest.size() && rest[end] != 0)
        end += size_t(1) + uint8_t(rest[end]);
    return take(rest, end + 1);
}

AnimationParts gifParts(Bytes rest)
{
    AnimationParts found{.read = readGif, .cutOff = true};
    const auto header = take(rest, 13);
    const auto palette = header ? takeGifPalette(rest, (*header)[10]) : std::nullopt;
    if (!palette)
        return found;
    for (Bytes control; !rest.empty() && rest[0] != ';';) {
        const auto start = take(rest, rest[0] == ',' ? 10 : rest[0] == '!' ? 2 : 1);
        if (!start)
            return found;
        if (start->size() == 1) // some encoders leave stray bytes between the blocks
            continue;
        const bool image = start->front() == ',';
        const auto ownPalette = takeGifPalette(rest, image ? start->back() : '\0');
        const auto codeSize = ownPalette ? take(rest, image ? 1 : 0) : std::nullopt;
        const auto blocks = codeSize ? takeGifBlocks(rest) : std::nullopt;
        if (!blocks)
            return found;
        if (start == "!\xf9" && blocks->size() >= 6)
            control = Bytes(start->data(), 2 + blocks->size());
        if (!image)
            continue;
        const uint32_t hundredths = control.empty() ? 0 : littleEndian(control, 4, 2);
        const int disposal = control.empty() ? 0 : control[3] >> 2 & 7;
        const Bytes fromSizeOn(start->data() + 5, 5 + ownPalette->size() + 1 + blocks->size());
        found.parts.push_back({.corner = cv::Point(int(littleEndian(*start, 1, 2)), int(littleEndian(*start, 3, 2))),
                               .seconds = hundredths < 2 ? usualSeconds : hundredths / 100.0,
                               .disposal = disposal == 2   ? Clear
                                           : disposal == 3 ? Restore
                                                           : Keep,
                               .still = [=] {
                                   return "GIF89a"s.append(fromSizeOn.substr(0, 4))
                                              .append(header->substr(10))
                                              .append(*palette)
                                              .append(control)
                                              .append(",\0\0\0\0"s)
                                              .append(fromSizeOn) +
                                          ';';
                               }});
        control = {};
    }
    found.cutOff = false;
    return found;
}

AnimationParts webPParts(Bytes rest)
{
    AnimationParts found{.read = readWebP};
    rest = rest.substr(12, littleEndian(rest, 4, 4) - size_t(4));
    while (const auto start = take(rest, 8)) {
        const size_t size = littleEndian(*start, 4, 4);
        const auto data = take(rest, size + size % 2);
        found.cutOff = !data;
        if (!data)
            break;
        constexpr size_t frameHeader = 16;
        if (!start->starts_with("ANMF") || size <= frameHeader)
            continue;
        const uint32_t milliseconds = littleEndian(*data, 12, 3);
        found.parts.push_back(
            {.corner = 2 * cv::Point(int(littleEndian(*data, 0, 3)), int(littleEndian(*data, 3, 3))),
             .seconds = milliseconds == 0 ? usualSeconds : milliseconds / 1000.0,
             .blends = ((*data)[15] & 2) == 0,
             .disposal = ((*data)[15] & 1) != 0 ? Clear : Keep,
             .still = [frame = *data] {
                 // An extended header that announces alpha, and has the frame's size.
                 const std::string body =
                     "WEBPVP8X\x0a\0\0\0\x10\0\0\0"s.append(frame.substr(6, 6)).append(frame.substr(frameHeader));
                 return "RIFF" + bytesOf(qToLittleEndian(uint32_t(body.size()))) + body;
             }});
    }
    return found;
}

std::string pngChunk(const std::string& typeAndData)
{
    const uint32_t sum = crc32_gzip_refl(0, reinterpret_cast<const uint8_t*>(typeAndData.data()), typeAndData.size());
    return bytesOf(qToBigEndian(uint32_t(typeAndData.size() - 4))) + typeAndData + bytesOf(qToBigEndian(sum));
}

/// The chunks of a PNG file, each as its type and data.
struct PngChunks {
    Bytes header;
    std::vector<Bytes> shared; ///< what comes before the pixels: palette, transparency and colour
    std::vector<std::pair<Bytes, std::vector<Bytes>>> frames; ///< the data of fcTL, and the pieces of the pixels
    size_t announced = 0;

    std::string still(size_t frame) const
    {
        const auto& [control, pieces] = frames[frame];
        std::string bytes =
            "\x89PNG\r\n\x1a\n" + pngChunk("IHDR"s.append(control.substr(4, 8)).append(header.substr(12)));
        for (const Bytes chunk : shared)
            bytes += pngChunk(std::string(chunk));
        for (const Bytes piece : pieces)
            bytes += pngChunk("IDAT"s.append(piece));
        return bytes + pngChunk("IEND");
    }
};

PngChunks pngChunks(Bytes rest)
{
    PngChunks chunks;
    bool beforePixels = true;
    take(rest, 8);
    while (const auto length = take(rest, 4)) {
        const auto whole = take(rest, size_t(qFromBigEndian<quint32>(length->data())) + 8);
        if (!whole) {
            if (!chunks.frames.empty() && (rest.starts_with("fdAT") || rest.starts_with("IDAT")))
                chunks.frames.pop_back();
            break;
        }
        const Bytes chunk = whole->substr(0, whole->size() - 4), type = chunk.substr(0, 4), data = chunk.substr(4);
        beforePixels = beforePixels && type != "IDAT";
        if (type == "IHDR" && data.size() == 13)
            chunks.header = chunk;
        else if (type == "acTL" && data.size() == 8 && beforePixels)
            chunks.announced = qFromBigEndian<quint32>(data.data());
        else if (type == "fcTL" && data.size() == 26)
            chunks.frames.push_back({data, {}});
        else if (!chunks.frames.empty() && (type == "IDAT" || (type == "fdAT" && data.size() >= 4)))
            chunks.frames.back().second.push_back(data.substr(type == "fdAT" ? 4 : 0));
        else if (beforePixels)
            chunks.shared.push_back(chunk);
    }
    return chunks;
}

AnimationParts pngParts(Bytes bytes)
{
    const auto chunks = std::make_shared<const PngChunks>(pngChunks(bytes));
    AnimationParts found{.read = readPng, .cutOff = chunks->frames.size() < chunks->announced};
    for (size_t frame = 0; frame < chunks->frames.size() && chunks->announced > 0 && !chunks->header.empty(); ++frame) {
        const char* control = chunks->frames[frame].first.data();
        const double numerator = qFromBigEndian<quint16>(control + 20),
                     denominator = qFromBigEndian<quint16>(control + 22);
        const auto offset = [&](int at) { return int(std::min(qFromBigEndian<quint32>(control + at), 1U << 30)); };
        found.parts.push_back(
            {.corner = {offset(12), offset(16)},
             .seconds = numerator == 0 ? usualSeconds : numerator / (denominator == 0 ? 100 : denominator),
             .blends = control[25] == 1,
             .disposal = control[24] == 1   ? Clear
                         : control[24] == 2 ? Restore
                                            : Keep,
             .still = [chunks, frame] { return chunks->still(frame); }});
    }
    return found;
}

} // namespace

bool canBeAnimated(Bytes firstBytes)
{
    return firstBytes.starts_with("GIF8") || firstBytes.starts_with("\x89PNG") ||
           (firstBytes.starts_with("RIFF") && firstBytes.size() >= 12 && firstBytes.substr(8, 4) == "WEBP");
}

AnimationParts animationParts(Bytes bytes)
{
    if (!canBeAnimated(bytes))
        return {};
    return bytes[0] == 'G' ? gifParts(bytes) : bytes[0] == 'R' ? webPParts(bytes) : pngParts(bytes);
}

} // namespace gouache::pictures
