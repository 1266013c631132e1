#pragma once

#include "core/color.h"
#include "fields/draws.h"

#include <array>
#include <cmath>
#include <cstdint>

// Growth is chaotic: one rounding that differs moves whole regions. So all that leads up to it is in integers.
namespace gouache::regions {

inline int roundHalfUp(double value)
{
    return int(std::floor(value + 0.5));
}

/// The only source of randomness.
constexpr uint32_t scramble(uint32_t x, uint32_t y, uint32_t z)
{
    return cellHash(int(x), int(y), z * 0xC2B2AE3DU);
}

class MeanColor {
public:
    void add(Rgb rgb, int64_t weight = 1)
    {
        m_red += weight * rgb.red;
        m_green += weight * rgb.green;
        m_blue += weight * rgb.blue;
        m_count += weight;
    }
    Rgb valueOr(Rgb none) const
    {
        const auto mean = [this](int64_t sum) { return uint8_t((sum + m_count / 2) / m_count); };
        return m_count == 0 ? none : Rgb{mean(m_red), mean(m_green), mean(m_blue)};
    }

private:
    int64_t m_red = 0;
    int64_t m_green = 0;
    int64_t m_blue = 0;
    int64_t m_count = 0;
};

/// CIELAB in half units, so that `l` runs from 0 to 200.
struct Lab {
    int16_t l = 0;
    int16_t a = 0;
    int16_t b = 0;
};

constexpr int squared(int value)
{
    return value * value;
}

constexpr int squaredDistance(const Lab& from, const Lab& to)
{
    return squared(from.l - to.l) + squared(from.a - to.a) + squared(from.b - to.b);
}

class LabConverter {
public:
    static const LabConverter& instance();

    Lab operator()(Rgb rgb) const
    {
        const int red = m_linear[rgb.red];
        const int green = m_linear[rgb.green];
        const int blue = m_linear[rgb.blue];
        const int x = m_root[(1777 * red + 1541 * green + 778 * blue + 2048) >> 12];
        const int y = m_root[(871 * red + 2929 * green + 296 * blue + 2048) >> 12];
        const int z = m_root[(73 * red + 448 * green + 3575 * blue + 2048) >> 12];
        return {int16_t(((232 * y + 4096) >> 13) - 32), int16_t((1000 * (x - y) + 4096) >> 13),
                int16_t((400 * (y - z) + 4096) >> 13)};
    }

private:
    LabConverter();

    std::array<int16_t, 256> m_linear; ///< sRGB to linear light, in 14 bits
    std::array<int16_t, 16384> m_root; ///< CIELAB's f(), in 13 bits
};

inline Lab toLab(Rgb rgb)
{
    return LabConverter::instance()(rgb);
}

} // namespace gouache::regions
