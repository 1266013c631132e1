#pragma once

#include <cstdint>
#include <string>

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
    /// As "rrggbb".
    std::string digits() const
    {
        std::string text;
        for (int shift = 20; shift >= 0; shift -= 4)
            text += "0123456789abcdef"[packed() >> shift & 15];
        return text;
    }
    /// From 0 to 255, by the weights of sRGB.
    constexpr float luma() const { return 0.2126F * float(red) + 0.7152F * float(green) + 0.0722F * float(blue); }
};

} // namespace gouache
