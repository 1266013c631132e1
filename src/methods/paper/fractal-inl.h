// Include this after <hwy/highway.h>, once for each target.
#if defined(GOUACHE_PAPER_FRACTAL_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GOUACHE_PAPER_FRACTAL_INL_H
#undef GOUACHE_PAPER_FRACTAL_INL_H
#else
#define GOUACHE_PAPER_FRACTAL_INL_H
#endif

#include "fields/noise.h"

#include <array>

#include <hwy/highway.h>

#include "fields/noise-inl.h"
#include "methods/paper/pixels-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::paper::HWY_NAMESPACE {

struct Octaves {
    float cell = 1; ///< of the first, in base pixels; each further one has half the last one's
    int count = 1;  ///< at most 4
    float gain = 0.5F;
};

/// A sum of octaves of value noise. Each is turned against the one before, which hides their lattices.
class Fractal {
public:
    /// Takes one key for each octave, from `key` on. Octaves too fine for the scale fade out.
    Fractal(Octaves octaves, uint32_t key, float scale = 1) : m_key(key)
    {
        float cosine = 1, sine = 0, weight = 1, cell = octaves.cell;
        for (; m_count < octaves.count && visibility(cell, scale) > 0; ++m_count) {
            const float turned = 0.8F * cosine - 0.6F * sine;
            sine = 0.6F * cosine + 0.8F * sine;
            cosine = turned;
            m_octaves.at(m_count) = {cosine / cell, sine / cell, weight * visibility(cell, scale)};
            weight *= octaves.gain;
            cell /= 2;
        }
    }

    HWY_INLINE Vector operator()(Vector x, Vector y) const
    {
        Vector sum = hn::Zero(d);
        for (int i = 0; i < m_count; ++i) {
            const auto [cosine, sine, weight] = m_octaves[i];
            sum = sum + weight * valueNoise(d, cosine * x - sine * y, sine * x + cosine * y, m_key + i);
        }
        return sum;
    }

private:
    struct Octave {
        float cosine, sine, weight;
    };

    std::array<Octave, 4> m_octaves{};
    int m_count = 0;
    uint32_t m_key;
};

/// One fractal for each axis.
struct Displacement {
    Displacement(Octaves octaves, uint32_t key, float scale = 1) : x(octaves, key, scale), y(octaves, key + 8, scale) {}

    Fractal x;
    Fractal y;
};

} // namespace gouache::paper::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
