#pragma once

#include <cstdint>

namespace gouache {

/// A colour in the photo's own colour space.
struct Rgb {
    uint8_t red = 0;
    uint8_t green = 0;
    uint8_t blue = 0;

    bool operator==(const Rgb&) const = default;
    /// As 0xRRGGBB.
    constexpr int packed() const { return red << 16 | green << 8 | blue; }
    static constexpr Rgb unpacked(int bits) { return {uint8_t(bits >> 16), uint8_t(bits >> 8), uint8_t(bits)}; }
};

} // namespace gouache
