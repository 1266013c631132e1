#include "methods/regions/search.h"

#include "methods/regions/offered.h"

#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/regions/search.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

// A search is a chain of steps that each wait for the last, with branches that no CPU can foresee. So a thread runs
// several searches side by side, and their common steps have no branches: each search pops an offer, then each
// takes its pixel, and then one loop queues the neighbours that they all found.
HWY_BEFORE_NAMESPACE();
namespace gouache::regions::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// They have to share the cache, of which CPUs with the widest vectors have about twice as much.
constexpr size_t searchCount = HWY_MAX_BYTES >= 64 ? 8 : 4;

/// For each set of the nine pixels around one, the places, from 0 to 8, of the neighbours that are not in it.
struct Neighbours {
    std::array<uint64_t, 512> places{}; ///< a byte each
    std::array<uint8_t, 512> counts{};
};

constexpr Neighbours listNeighbours()
{
    Neighbours lists;
    for (size_t set = 0; set < lists.counts.size(); ++set)
        for (uint64_t place = 0; place < 9; ++place)
            if (place != 4 && (set >> place & 1) == 0)
                lists.places[set] |= place << 8 * lists.counts[set]++;
    return lists;
}
constexpr Neighbours neighbours = listNeighbours();

/// A region borders on at most five more pixels for each that it takes after its seed.
size_t mostOffers(const Growth& growth)
{
    return size_t(5) * growth.areas[0] + 10;
}

/// Dial's queue: a ring with a list for each cost, first in, first out. It holds numbers from 1 up.
template <typename Index>
class Queue {
public:
    static constexpr uint32_t lookahead = 64 / sizeof(Index);

    /// The ring is longer than the dearest step that is ever queued.
    static uint32_t slotsFor(const Growth& growth)
    {
        constexpr uint32_t beyondAnyStep = 1 << 19;
        return std::bit_ceil(std::min(growth.limits[0] + 64, beyondAnyStep));
    }
    static size_t linksFor(const Growth& growth) { return mostOffers(growth) + slotsFor(growth) + lookahead; }

    explicit Queue(const Growth& growth)
        : m_mask(slotsFor(growth) - 1), m_firstHead(uint32_t(mostOffers(growth))),
          m_links(allocate<Index>(linksFor(growth))), m_tails(allocate<Index>(m_mask + 1))
    {
        std::fill_n(m_links.get(), linksFor(growth), 0);
        std::iota(m_tails.get(), m_tails.get() + m_mask + 1, Index(m_firstHead));
    }

    HWY_INLINE void push(uint32_t number, uint32_t cost)
    {
        Index& tail = m_tails[cost & m_mask];
        m_links[tail] = Index(number);
        tail = Index(number);
    }

    /// Takes out the first of the cheapest, of which there must be one. `cost` is the last one's, and becomes its own.
    HWY_INLINE uint32_t pop(uint32_t& cost)
    {
        Index* const heads = m_links.get() + m_firstHead;
        uint32_t at = cost;
        uint64_t inUse = bytesInUse(heads + (at & m_mask));
        while (HWY_UNLIKELY(inUse == 0)) {
            at = (at | (lookahead - 1)) + 1;
            inUse = bytesInUse(heads + (at & m_mask));
        }
        cost = at += uint32_t(hwy::Num0BitsBelowLS1Bit_Nonzero64(inUse) / sizeof(Index));
        const uint32_t slot = at & m_mask;
        const uint32_t number = heads[slot];
        const uint32_t next = heads[slot] = m_links[number];
        m_links[number] = 0;
        const uint32_t empty = m_firstHead + slot;
        m_tails[slot] = Index(empty ^ ((m_tails[slot] ^ empty) & -uint32_t(next != 0)));
        return number;
    }

private:
    /// A bit for each of 64 bytes that is not 0.
    static HWY_INLINE uint64_t bytesInUse(const Index* heads)
    {
        const hn::CappedTag<uint8_t, 64> d;
        uint64_t clear = 0;
        for (size_t i = 0; i < 64; i += hn::Lanes(d)) {
            uint64_t bits = 0;
            const auto bytes = hn::LoadU(d, reinterpret_cast<const uint8_t*>(heads) + i);
            hn::StoreMaskBits(d, hn::Eq(bytes, hn::Zero(d)), reinterpret_cast<uint8_t*>(&bits));
            clear |= bits << i;
        }
        return ~clear;
    }

    uint32_t m_mask;
    uint32_t m_firstHead;
    std::shared_ptr<Index[]> m_links; ///< what follows each number, then the head of each list, then zeros
    std::shared_ptr<Index[]> m_tails; ///< the link that ends each list
};

/// Grows one region at a time. The narrower `Index` is, the more of it stays in the CPU's cache.
///
/// Whether the last steps of a path cost too much is only asked when its end leaves the queue. That gives the same
/// region, as a refused pixel is never offered again, and most regions are complete before any path is that costly.
template <typename Index>
class Search {
public:
    explicit Search(Pass& pass)
        : m_pass(pass), m_queue(pass.growth), m_offered(pass.growth.features),
          m_offers(allocate<Offer>(mostOffers(pass.growth)))
    {
        m_offers[0] = {};
        begin();
    }

    bool busy() const { return m_region != nullptr; }

    /// The number of the cheapest offer, or 0 between two regions.
    HWY_INLINE uint32_t pop()
    {
        if (HWY_UNLIKELY(m_popped == m_pushed || m_room == 0)) {
            moveOn();
            return 0;
        }
        ++m_popped;
        return m_queue.pop(m_cost);
    }

    /// Takes that offer if it may, and returns which of the nine pixels around it are not to be offered.
    HWY_INLINE unsigned take(uint32_t number)
    {
        constexpr unsigned all = 511;
        if (number == 0 || (m_cost >= m_safeBelow && !admit(number)))
            return all;
        --m_room;
        m_latest = number;
        m_pixel = m_offers[number].pixel;
        return m_offered.markAround(m_pixel);
    }

    template <bool textured>
    HWY_INLINE void offer(const PixelFeatures* features, int step)
    {
        const uint32_t pixel = m_pixel + step;
        uint32_t stepCost = 1 + squaredDistance(features[pixel].lab, m_origin.lab);
        if constexpr (textured)
            stepCost += squared(features[pixel].texture - m_origin.texture);
        if (HWY_UNLIKELY(stepCost >= m_limit))
            m_refused.push_back(uint32_t(pixel));
        else
            push(pixel, m_cost + stepCost);
    }

private:
    /// Offer 0 stands for everything before the seed.
    struct Offer {
        uint32_t pixel;
        uint32_t cost;
        Index parent;
        Index depth; ///< counting the seed; only known until the baseline is
    };
    static constexpr uint32_t unknown = std::numeric_limits<uint32_t>::max();

    HWY_INLINE void push(uint32_t pixel, uint32_t cost)
    {
        const uint32_t number = ++m_pushed;
        Offer& offer = m_offers[number];
        offer.pixel = pixel;
        offer.cost = cost;
        offer.parent = Index(m_latest);
        m_queue.push(number, cost);
    }

    HWY_INLINE bool admit(uint32_t number)
    {
        const Growth& growth = m_pass.growth;
        Offer* const offers = m_offers.get();
        bool cheap = m_cost < m_firstLimit;
        if (number > m_beforeBaseline) {
            size_t start = number;
            for (int step = growth.windowSteps; step > 0; --step)
                start = offers[start].parent;
            cheap = m_cost - offers[start].cost < m_limit;
        } else if (cheap && m_beforeBaseline == unknown) {
            offers[number].depth = Index(offers[offers[number].parent].depth + 1);
            if (int(offers[number].depth) > growth.windowSteps) {
                m_safeBelow = m_limit = uint32_t(std::min<uint64_t>(m_limit, uint64_t(growth.spreadFactor) * m_cost));
                m_beforeBaseline = m_pushed;
            }
        }
        if (!cheap)
            m_refused.push_back(offers[number].pixel);
        return cheap;
    }

    /// Starts on the next seed, if one is left.
    void begin()
    {
        const size_t number = m_pass.next++;
        m_region = number < m_pass.seeds.size() ? &m_pass.regions[number] : nullptr;
        if (!busy())
            return;
        const Growth& growth = m_pass.growth;
        const auto [seed, salience] = m_pass.seeds[number];
        m_region->seed = seed;
        const int cap = growth.areas[salience];
        m_room = m_region->area = m_pass.cell > 0 ? std::min(cap, 4 * squared(m_pass.cell)) : cap;
        m_limit = m_firstLimit = growth.limits[salience];
        m_origin = growth.features.data()[seed];
        m_beforeBaseline = unknown;
        m_safeBelow = m_pushed = m_popped = m_latest = m_cost = 0;
        push(seed, 0);
    }

    /// Hands over the region, which is all that was offered but neither refused nor left waiting.
    HWY_NOINLINE void moveOn()
    {
        if (!busy())
            return;
        for (; m_popped < m_pushed; ++m_popped)
            m_offered.unmark(m_offers[m_queue.pop(m_cost)].pixel);
        for (const uint32_t pixel : m_refused)
            m_offered.unmark(pixel);
        m_refused.clear();
        m_region->area -= m_room;
        m_region->lastCost = m_offers[m_latest].cost;
        m_region->words = std::make_shared<const std::vector<Word>>(m_offered.takeAll(m_region->seed));
        begin();
    }

    Pass& m_pass;
    Queue<Index> m_queue;
    Offered m_offered;
    std::shared_ptr<Offer[]> m_offers;
    std::vector<uint32_t> m_refused;

    Region* m_region = nullptr;
    PixelFeatures m_origin;
    int m_room = 0; ///< the pixels that it may still take
    uint32_t m_pushed = 0;
    uint32_t m_popped = 0;
    // The baseline is the cost of the first path that is as long as the window. It lowers the limit for later offers.
    uint32_t m_beforeBaseline = unknown; ///< the number of offers until then
    uint32_t m_firstLimit = 0;
    uint32_t m_limit = 0;
    uint32_t m_safeBelow = 0; ///< cheaper paths need no admit()
    // Of the latest pixel.
    uint32_t m_latest = 0;
    uint32_t m_pixel = 0;
    uint32_t m_cost = 0;
};

template <typename Index, bool textured>
void searchSideBySide(Pass& pass, const Stop& stop)
{
    struct Move {
        Search<Index>* search;
        int step;
    };
    const FeatureMap& features = pass.growth.features;
    const PixelFeatures* const data = features.data();
    std::vector<Search<Index>> searches;
    searches.reserve(searchCount);
    while (searches.size() < searchCount)
        searches.emplace_back(pass);
    std::array<Move, 9 * searchCount> moves{};
    for (int i = 0; i < int(moves.size()); ++i)
        moves[i] = {&searches[i / 9], (i % 9 / 3 - 1) * features.stride() + i % 3 - 1};

    Search<Index>* const search = searches.data();
    while (std::ranges::any_of(searches, &Search<Index>::busy)) {
        stop.throwIfRequested();
        for (int round = 0; round < 256; ++round) {
            std::array<uint8_t, 8 * searchCount> found;
            size_t count = 0;
            std::array<uint32_t, searchCount> numbers;
            HWY_UNROLL(8)
            for (size_t i = 0; i < searchCount; ++i)
                numbers[i] = search[i].pop();
            HWY_UNROLL(8)
            for (size_t i = 0; i < searchCount; ++i) {
                const unsigned known = search[i].take(numbers[i]);
                const uint64_t list = neighbours.places[known] + 9 * i * uint64_t(0x0101010101010101);
                std::memcpy(&found[count], &list, sizeof list);
                count += neighbours.counts[known];
            }
            for (size_t i = 0; i < count; ++i)
                moves[found[i]].search->template offer<textured>(data, moves[found[i]].step);
        }
    }
}

void searchPass(Pass& pass, const Stop& stop)
{
    if (Queue<uint16_t>::linksFor(pass.growth) <= std::numeric_limits<uint16_t>::max())
        (pass.cell > 0 ? searchSideBySide<uint16_t, true> : searchSideBySide<uint16_t, false>)(pass, stop);
    else
        (pass.cell > 0 ? searchSideBySide<uint32_t, true> : searchSideBySide<uint32_t, false>)(pass, stop);
}

} // namespace gouache::regions::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::regions {

HWY_EXPORT(searchPass);

void search(Pass& pass, const Stop& stop)
{
    HWY_DYNAMIC_DISPATCH(searchPass)(pass, stop);
}

} // namespace gouache::regions
#endif
