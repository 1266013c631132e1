#include "methods/kuwahara/kernel_bank.h"

#include "core/geometry.h"
#include "core/memory.h"
#include "methods/kuwahara/sector_weights.h"

#include <cassert>
#include <list>
#include <numbers>

namespace gouache::kuwahara {
namespace {

/// Room for all the radii under a soft mask at the end of the slider; with less, tiles evict each other's banks.
constexpr size_t keptLimit = size_t(224) << 20;

struct Kept {
    std::mutex mutex;
    std::list<std::shared_ptr<KernelBank>> banks; ///< the latest first
    size_t bytes = 0;
};

Kept& kept()
{
    static Kept instance;
    return instance;
}

/// A convex shape holds at most its area plus half its perimeter plus one whole points. On a thinned lattice, each
/// point stands for a larger area.
size_t mostTaps(const KernelBank::Design& design)
{
    const double stretch = 1 + design.anisotropy;
    const double area = std::numbers::pi * design.radius * design.radius;
    const double perimeter = std::numbers::pi * std::numbers::sqrt2 * design.radius * std::hypot(stretch, 1 / stretch);
    return roundUp(int((area / design.thinning + perimeter / 2 + 1) / 2) + 1, Kernel::tapsAtOnce);
}

/// Whether a pixel lies on the evenest lattice that has one in every `thinning`.
bool isTap(int dx, int dy, int thinning)
{
    constexpr std::array<int, thinnestKernel> shears = {0, 1, 1, 2, 2, 2, 2, 3, 3, 3};
    return (dx + shears[thinning - 1] * dy) % thinning == 0;
}

/// Calls visit(dx, dy, u, v, share) for the centre and for one of every two opposite pixels in an ellipse.
template <typename Visit>
void forEachTap(float radius, float stretch, float angle, Visit visit)
{
    // Fainter taps are not worth their time.
    constexpr float faintest = 0.02F;
    const float ux = std::cos(angle) / (radius * stretch);
    const float uy = std::sin(angle) / (radius * stretch);
    const float vx = -std::sin(angle) * stretch / radius;
    const float vy = std::cos(angle) * stretch / radius;
    const float xx = ux * ux + vx * vx;
    const float xy = ux * uy + vx * vy;
    const float yy = uy * uy + vy * vy;
    visit(0, 0, 0.0F, 0.0F, 0.5F);
    for (int dy = 0;; ++dy) {
        const auto y = float(dy);
        const float discriminant = (xy * xy - xx * yy) * y * y + xx;
        if (discriminant <= 0)
            return;
        const int first = dy == 0 ? 1 : int(std::ceil((-xy * y - std::sqrt(discriminant)) / xx));
        const int last = int(std::floor((-xy * y + std::sqrt(discriminant)) / xx));
        for (int dx = first; dx <= last; ++dx) {
            const float u = ux * float(dx) + uy * y;
            const float v = vx * float(dx) + vy * y;
            const float fade = std::min(1.0F, 8 * (1 - std::sqrt(u * u + v * v)));
            if (fade > faintest)
                visit(dx, dy, u, v, fade);
        }
    }
}

} // namespace

std::shared_ptr<KernelBank> KernelBank::shared(const Design& design)
{
    Kept& all = kept();
    const std::lock_guard lock(all.mutex);
    const auto found = std::ranges::find(all.banks, design, [](const auto& bank) { return bank->m_design; });
    if (found != all.banks.end()) {
        all.banks.splice(all.banks.begin(), all.banks, found);
        return all.banks.front();
    }
    all.banks.push_front(std::make_shared<KernelBank>(design));
    all.bytes += all.banks.front()->bytes();
    while (all.bytes > keptLimit) {
        all.bytes -= all.banks.back()->bytes();
        all.banks.pop_back();
    }
    return all.banks.front();
}

size_t KernelBank::bytesKept()
{
    const std::lock_guard lock(kept().mutex);
    return kept().bytes;
}

KernelBank::KernelBank(const Design& design)
    : m_design(design), m_capacity(mostTaps(design)), m_weights(allocate<float>(bytes() / sizeof(float))),
      m_offsets(reinterpret_cast<int32_t*>(weightsOf(slotCount)))
{
    assert(design.radius <= largestKernel || design.thinning > 1);
}

size_t KernelBank::bytes() const
{
    return slotCount * m_capacity * (weightsPerTap * sizeof(float) + mirrorCount * sizeof(int32_t));
}

int KernelBank::make(size_t slot)
{
    const std::lock_guard lock(m_making[slot]);
    if (const int made = m_taps[slot].load(std::memory_order_acquire))
        return made;

    const SectorWeights& sectors = SectorWeights::of(m_design.sectors);
    float* weights = weightsOf(slot);
    int taps = 0;
    SectorWeights::Axes totals{};
    const auto add = [&](int dx, int dy, float u, float v, float share) {
        if (!isTap(dx, dy, m_design.thinning))
            return;
        assert(size_t(taps) < m_capacity);
        SectorWeights::Axes axes = sectors.at(u, v);
        for (size_t i = 0; i < axes.size(); ++i) {
            axes[i] *= share;
            totals[i] += axes[i];
        }
        for (int i = 0; i < int(axes.size()); ++i)
            weights[Kernel::place(taps, i / 2, i % 2)] = axes[i];
        for (int mirror = 0; mirror < mirrorCount; ++mirror) {
            const int x = (mirror & 1) != 0 ? dy : dx;
            const int y = (mirror & 1) != 0 ? dx : dy;
            offsetsOf(slot * mirrorCount + mirror)[taps] =
                (y * int(windowStride) + ((mirror & 2) != 0 ? -x : x) * momentCount) * int(sizeof(float));
        }
        ++taps;
    };
    const size_t stretchStep = slot / angleCount;
    forEachTap(float(m_design.radius), float(1 + m_design.anisotropy * double(stretchStep) / (stretchCount - 1)),
               float(std::numbers::pi / 4 * double(slot % angleCount) / (angleCount - 1)), add);
    while (taps % Kernel::tapsAtOnce != 0)
        add(0, 0, 0, 0, 0);

    std::array<float, 2 * weightsPerTap> scales{};
    for (int i = 0; i < int(scales.size()); ++i)
        scales[Kernel::place(i / 8, i % 8 / 2, i % 2)] = 0.5F / totals[i % 8 / 2 * size_t(2)];
    for (float* two = weights; two < weights + taps * weightsPerTap; two += scales.size())
        std::transform(scales.begin(), scales.end(), two, two, std::multiplies());
    m_taps[slot].store(taps, std::memory_order_release);
    return taps;
}

} // namespace gouache::kuwahara
