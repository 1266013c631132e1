// Qt has no encoder for GIF, and FFmpeg's wants its palette ready. The layout is that of the GIF89a specification.
#include "formats/pictures/writers/gif.h"

#include "core/samples.h"
#include "formats/pictures/color.h"
#include "formats/pictures/writers/palette.h"
#include "formats/pictures/writers/writers.h"

#include <opencv2/core.hpp>

#include <bit>

namespace gouache::pictures {
namespace {

using namespace std::string_literals;

constexpr int mostColors = 256;

std::string word(int64_t value)
{
    return {char(value & 0xff), char(value >> 8)};
}

/// Codes of up to 12 bits, the lowest bit first (appendix F).
std::string lzwCodes(const cv::Mat1b& indices, int indexBits)
{
    constexpr unsigned mostCodes = 4096;
    const unsigned clear = 1U << indexBits;
    std::vector<uint16_t> longer(size_t(mostCodes) << indexBits); // for a code and an index, the code of both
    std::vector<unsigned> added;
    std::string bytes;
    uint32_t bits = 0;
    int bitCount = 0;
    const auto put = [&](unsigned code) {
        bits |= code << bitCount;
        bitCount += std::min(12, int(std::bit_width(clear + 1 + added.size())));
        for (; bitCount >= 8; bitCount -= 8, bits >>= 8)
            bytes += char(bits & 0xff);
    };
    put(clear);
    unsigned code = indices(0, 0);
    for (const uint8_t* index = indices.data + 1; index != indices.dataend; ++index) {
        const unsigned place = code << indexBits | *index;
        if (longer[place] != 0) {
            code = longer[place];
            continue;
        }
        put(std::exchange(code, *index));
        if (const size_t next = clear + 2 + added.size(); next < mostCodes) {
            longer[place] = uint16_t(next);
            added.push_back(place);
            continue;
        }
        put(clear);
        for (const unsigned used : std::exchange(added, {}))
            longer[used] = 0;
    }
    put(code);
    added.push_back(0); // a decoder counts a new code for the last one too
    put(clear + 1);
    return bitCount > 0 ? bytes + char(bits) : bytes;
}

/// Without a palette of its own.
std::string headerOf(Size size)
{
    return "GIF89a" + word(size.width) + word(size.height) + "\x70\0\0"s;
}

/// A frame over the whole canvas, which leaves the pixels outside `drawn` as they are.
std::string frameOf(const cv::Mat3b& color, const cv::Mat1b& drawn, bool transparent, int64_t delay)
{
    const Indexed indexed = withPalette(color, drawn, transparent ? mostColors - 1 : mostColors);
    const auto count = unsigned(indexed.palette.size());
    const int indexBits = std::max(2, int(std::bit_width(transparent ? count : count - 1)));

    std::string bytes = "\x21\xf9\x04"s + char(transparent ? 1 : 0) + word(std::min<int64_t>(delay, 0xffff)) +
                        char(transparent ? count : 0) + '\0';
    bytes += ',' + word(0) + word(0) + word(color.cols) + word(color.rows) + char(0x80 | (indexBits - 1));
    for (unsigned i = 0; i < 1U << indexBits; ++i)
        for (const uint8_t level : (i < count ? indexed.palette[i] : cv::Vec3b::all(255)).val)
            bytes += char(level);
    bytes += char(indexBits);
    const std::string codes = lzwCodes(indexed.indices, indexBits);
    for (size_t at = 0; at < codes.size(); at += 255) {
        const std::string block = codes.substr(at, 255);
        bytes += char(block.size()) + block;
    }
    return bytes + '\0';
}

/// Says whether the canvas is cleared after this frame.
std::string withDisposal(std::string frame, bool cleared)
{
    constexpr size_t flags = 3;
    frame[flags] = char(frame[flags] | (cleared ? 2 : 1) << 2);
    return frame;
}

cv::Mat3b colorOf(const Picture& picture)
{
    cv::Mat color = atDepth(toSrgb(picture).color, CV_8U);
    if (color.channels() == 1)
        cv::merge(std::vector(3, color), color);
    return color;
}

cv::Mat1b visibleOf(const Picture& picture)
{
    return picture.alpha.empty() ? cv::Mat1b(picture.color.size(), 255)
                                 : cv::Mat1b(atDepth(picture.alpha, CV_8U) > 127);
}

bool uncovers(const cv::Mat1b& visibleBefore, const cv::Mat1b& visible)
{
    return cv::countNonZero(visibleBefore & ~visible) > 0;
}

} // namespace

GifEncoder::GifEncoder(Size size, int quality)
    : m_tolerance((100 - quality) / 5), m_header(headerOf(size) + "\x21\xff\x0bNETSCAPE2.0\x03\x01\0\0\0"s),
      m_drawn(size.height, size.width, cv::Vec3b()), m_visible(size.height, size.width, uint8_t(0))
{
}

std::string GifEncoder::add(const Picture& picture, int64_t hundredthsOfASecond)
{
    const cv::Mat3b color = colorOf(picture);
    const cv::Mat1b visible = visibleOf(picture);
    std::string bytes = std::exchange(m_header, {});
    // Only clearing the canvas makes a pixel transparent again.
    const bool cleared = uncovers(m_visible, visible);
    if (m_pending.empty())
        m_firstVisible = visible;
    else
        bytes += withDisposal(m_pending, cleared);

    cv::Mat1b drawn = visible.clone();
    if (!cleared) {
        const int tolerance = exactPalette(color, visible, mostColors) ? 0 : m_tolerance;
        cv::Mat change, same;
        cv::absdiff(color, m_drawn, change);
        cv::inRange(change, cv::Scalar::all(0), cv::Scalar::all(tolerance), same);
        drawn.setTo(0, same & m_visible);
    }
    color.copyTo(m_drawn, drawn);
    m_visible = visible;
    // Some decoders clear to transparency only after a frame that has a transparent index, so each has one.
    m_pending = frameOf(color, drawn, true, hundredthsOfASecond);
    return bytes;
}

std::string GifEncoder::finish()
{
    return withDisposal(m_pending, uncovers(m_visible, m_firstVisible)) + ';';
}

void writeGif(const Export& job)
{
    const cv::Mat1b visible = visibleOf(job.picture);
    const bool transparent = size_t(cv::countNonZero(visible)) < visible.total();
    job.put(headerOf(job.picture.size()) + frameOf(colorOf(job.picture), visible, transparent, 0) + ';');
}

} // namespace gouache::pictures
