#pragma once

#include "core/claim.h"
#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>

namespace gouache::kuwahara {

/// A pixel's moments are red, green and blue less mid grey, and the sum of their squares.
constexpr int momentCount = 4;
constexpr float midGrey = 128;

/// Kernels read moments from a window whose rows lie this many floats apart: an odd number of cache lines.
constexpr ptrdiff_t windowStride = ptrdiff_t(momentCount) * 356;
constexpr int widestTile = 256;
constexpr double largestKernel = 16;
constexpr int thinnestKernel = 10;

/// A shape is (stretch * angleCount + angle) * mirrorCount + mirror. Its angle runs from 0 to 45 degrees;
/// bit 0 of its mirror then swaps x and y, and bit 1 negates x. The order of sectors does not affect their blend.
constexpr int stretchCount = 25;
constexpr int angleCount = 25;
constexpr int mirrorCount = 4;

/// The sectors of one ellipse, as taps that each stand for two opposite pixels.
struct Kernel {
    static constexpr int tapsAtOnce = 4;

    /// Where a tap's weight lies, along one of four axes, for the sum (0) or the difference (1) of its pixels.
    /// Every four floats are those of two axes and two taps.
    static constexpr int place(int tap, int axis, int difference)
    {
        return tap / 2 * 16 + axis / 2 * 8 + difference * 4 + axis % 2 * 2 + tap % 2;
    }

    const float* weights;   ///< normalised
    const int32_t* offsets; ///< in bytes of a window, which spares the inner loop a shift
    int taps;               ///< a multiple of tapsAtOnce
};

/// The kernels of one radius in all shapes. Each is made when first needed, and any thread may ask.
class KernelBank {
public:
    struct Design {
        double radius = 0;
        double anisotropy = 0;
        int sectors = 8;
        int thinning = 1; ///< one pixel in so many is a tap, up to thinnestKernel

        bool operator==(const Design&) const = default;
        int reach() const { return int(radius * (1 + anisotropy)); }
    };

    /// The latest banks are kept for later tiles, pictures and frames, up to a fixed amount of memory.
    static std::shared_ptr<KernelBank> shared(const Design& design);
    static size_t bytesKept();

    explicit KernelBank(const Design& design);

    Kernel kernel(unsigned shape)
    {
        const size_t slot = shape / mirrorCount;
        int taps = m_taps[slot].load(std::memory_order_acquire);
        if (taps == 0)
            taps = make(slot);
        return {weightsOf(slot), offsetsOf(shape), taps};
    }

private:
    static constexpr size_t slotCount = size_t(stretchCount) * angleCount;
    static constexpr size_t weightsPerTap = 8;

    float* weightsOf(size_t slot) const { return m_weights.get() + slot * m_capacity * weightsPerTap; }
    int32_t* offsetsOf(size_t shape) const { return m_offsets + shape * m_capacity; }
    size_t bytes() const;
    int make(size_t slot);

    Design m_design;
    size_t m_capacity; ///< taps in a slot
    Claim m_claim{bytes()};
    std::shared_ptr<float[]> m_weights;
    int32_t* m_offsets; ///< in the same block
    std::array<std::atomic<int>, slotCount> m_taps{};
    std::array<std::mutex, slotCount> m_making;
};

} // namespace gouache::kuwahara
