#include "methods/geodesic/search.h"

#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/geodesic/lane_search.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/geodesic/lane_mean-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::geodesic::HWY_NAMESPACE {

#if HWY_TARGET == HWY_SCALAR

// One lane has nothing to share, so every centre is left to the single search.
void searchTile(const Graph&, const Rules&, std::span<const Centre>, int, std::span<Mean> means, const Stop&)
{
    std::ranges::fill(means, Mean());
}

#else

/// Relaxes patches, a generation at a time, until no lane can shorten a distance below its bound. A lane's bound
/// always has enough cells below it, and distances only fall, so whatever lies beyond it can be left wrong.
template <bool Diagonals>
class LaneSearch {
public:
    LaneSearch(const Graph& graph, const Rules& rules)
        : m_graph(graph), m_limit(rules.limit), m_places(graph.places()), m_slots(5 * maxLanes), m_queue(256)
    {
        // Slot 0 stands for every patch not yet opened, and makes a step into it look as cheap as any can be.
        for (int cell = 0; cell < Patch::cells; ++cell) {
            store(all(far), m_slots[0].distance[cell]);
            store(all(1), m_slots[0].range[cell]);
        }
    }

    void run(std::span<const Centre* const> centres, std::span<Mean* const> means)
    {
        fillLanes(centres);
        queueStarts(centres);
        int tightenings = 0;
        while (m_next < m_queued) {
            const int opened = m_opened;
            visitGeneration();
            if (m_next < m_queued && m_opened > opened && (m_opened - 1) * Patch::cells > m_mostWanted)
                tighten(tightenings++ == 0);
        }
        takeMeans(slotsInBounds(), load(m_bound), load(m_wanted), centres, m_limit.has_value(), means);
        for (int slot = 1; slot < m_opened; ++slot)
            m_places[m_slots[slot].place].slot = 0;
    }

private:
    struct Place {
        int slot = 0;
        int visit = 0; ///< its entry in the queue; 0 when it has none
    };

    struct Visit {
        Row offer; ///< the least distance that it would bring
        int place;
        int x; ///< in cells, from the middle of the centres to that of the patch
        int y;
    };

    void fillLanes(std::span<const Centre* const> centres)
    {
        m_mostWanted = 0;
        for (size_t lane = 0; lane < centres.size(); ++lane) {
            const Color& guide = centres[lane]->guide;
            for (int c = 0; c < 3; ++c)
                m_origins.minusTwice[c][lane] = -2 * guide[c];
            m_origins.square[lane] = guide[0] * guide[0] + guide[1] * guide[1] + guide[2] * guide[2];
            m_wanted.lane[lane] = int16_t(std::ceil(centres[lane]->count));
            m_mostWanted = std::max<int>(m_mostWanted, m_wanted.lane[lane]);
        }
        store(all(m_limit ? *m_limit + 1 : far), m_bound);
    }

    void queueStarts(std::span<const Centre* const> centres)
    {
        m_opened = m_next = m_queued = 1;
        const auto middleOfPatch = [](int cell) { return cell / side * side + side / 2; };
        const int middleX = (centres.front()->x + centres.back()->x + 1) / 2;
        const int middleY = (centres.front()->y + centres.back()->y + 1) / 2;
        for (size_t lane = 0; lane < centres.size(); ++lane) {
            centres[lane]->forEachStart([&](int x, int y, int16_t distance) {
                const int place = m_graph.placeOf(x, y);
                if (m_places[place].slot == 0)
                    openAndQueue(place, middleOfPatch(x) - middleX, middleOfPatch(y) - middleY);
                m_slots[m_places[place].slot].distance[Patch::cellAt(x, y)].lane[lane] = distance;
            });
        }
    }

    HWY_NOINLINE void openAndQueue(int place, int x, int y)
    {
        open(place);
        enqueue(place, x, y, all(0));
    }

    void open(int place)
    {
        Slot& slot = m_slots[m_opened];
        m_places[place].slot = m_opened++;
        slot.place = place;
        slot.patch = m_graph.patch(place);
        fillRanges(slot, m_origins);
        const Vector bound = load(m_bound);
        HWY_UNROLL(16)
        for (Row& distance : slot.distance)
            store(bound, distance);
    }

    /// Whether a place is queued already cannot be predicted, so this has no branch.
    HWY_INLINE void enqueue(int place, int x, int y, Vector offered)
    {
        int& entry = m_places[place].visit;
        const int added = int(entry == 0);
        Visit& fresh = m_queue[m_queued];
        store(all(far), fresh.offer);
        fresh.place = place;
        fresh.x = x;
        fresh.y = y;
        entry += added * m_queued;
        m_queued += added;
        Row& best = m_queue[entry].offer;
        store(hn::Min(load(best), offered), best);
    }

    void visitGeneration()
    {
        const int end = m_queued;
        const auto visits = size_t(end - m_next);
        if (m_opened + visits > m_slots.size())
            m_slots.resize(2 * (m_opened + visits));
        if (end + 8 * visits >= m_queue.size())
            m_queue.resize(2 * (end + 8 * visits));
        // Inner patches go first, so that the outer ones start from better distances and need fewer visits.
        m_order.clear();
        for (; m_next < end; ++m_next) {
            const Visit& next = m_queue[m_next];
            m_order.push_back(int64_t(next.x * next.x + next.y * next.y) << 32 | m_next);
        }
        std::ranges::sort(m_order);
        for (const int64_t entry : m_order) {
            const Visit& next = m_queue[uint32_t(entry)];
            m_places[next.place].visit = 0;
            if (anyBelow(load(next.offer), load(m_bound)) && m_graph.patch(next.place) != nullptr)
                visit(next);
        }
    }

    void visit(const Visit& at)
    {
        if (m_places[at.place].slot == 0)
            open(at.place);
        else
            cutTo(load(m_bound), m_slots[m_places[at.place].slot]);
        Slot& own = m_slots[m_places[at.place].slot];
        Around around;
        HWY_UNROLL(9)
        for (int i = 0; i < 9; ++i)
            around[i] = &m_slots[m_places[at.place + (i / 3 - 1) * m_graph.stride() + i % 3 - 1].slot];

        // The first sweep runs away from the centres, as most paths do.
        settle<Diagonals>(own, around, Heading::towards(at.x, at.y));
        store(nearestIn(own), own.nearest);

        offerAround(at, around, std::make_index_sequence < Diagonals ? 8 : 4 > ());
    }

    /// All offers are made before any is queued, since each entry has to wait for the last.
    template <size_t... Way>
    HWY_INLINE void offerAround(const Visit& at, const Around& around, std::index_sequence<Way...> /*ways*/)
    {
        static constexpr int dx[] = {-1, 1, 0, 0, -1, 1, -1, 1};
        static constexpr int dy[] = {0, 0, -1, 1, -1, -1, 1, 1};
        const Vector offers[] = {offer<Diagonals, dx[Way], dy[Way]>(*around[4], *around[4 + 3 * dy[Way] + dx[Way]])...};
        unsigned worthwhile = ((unsigned(anyBelow(offers[Way], load(m_bound))) << Way) | ...);
        for (; worthwhile != 0; worthwhile &= worthwhile - 1) {
            const int way = std::countr_zero(worthwhile);
            enqueue(at.place + dy[way] * m_graph.stride() + dx[way], at.x + side * dx[way], at.y + side * dy[way],
                    offers[way]);
        }
    }

    Slots slotsInBounds()
    {
        m_inBounds.resize(m_slots.size());
        size_t count = 0;
        for (int slot = 1; slot < m_opened; ++slot) {
            m_inBounds[count] = &m_slots[slot];
            count += anyBelow(load(m_slots[slot].nearest), load(m_bound)) ? 1 : 0;
        }
        return {m_inBounds.data(), count};
    }

    void tighten(bool first)
    {
        const Slots slots = slotsInBounds();
        Vector high = load(m_bound);
        if (first && int(slots.size()) * Patch::cells >= m_mostWanted)
            high = hn::Min(high, hn::SaturatedAdd(farthest(slots), all(1)));
        store(tightened(slots, high, load(m_wanted)), m_bound);
    }

    Origins m_origins = {};
    Row m_wanted = {};
    Row m_bound = {};
    const Graph& m_graph;
    std::optional<int> m_limit;
    std::vector<Place> m_places;
    std::vector<Slot> m_slots;
    std::vector<Visit> m_queue;
    std::vector<int64_t> m_order;
    std::vector<const Slot*> m_inBounds;
    int m_mostWanted = 0;
    int m_opened = 0;
    int m_next = 0;
    int m_queued = 0;
};

template <bool Diagonals>
void searchBlocks(const Graph& graph, const Rules& rules, std::span<const Centre> centres, int width,
                  std::span<Mean> means, const Stop& stop)
{
    const auto lanes = int(hn::Lanes(Shorts()));
    const int height = int(centres.size()) / width;
    const int blockWidth = height == 1 ? lanes : lanes == 32 ? 8 : 4;
    const int blockHeight = lanes / blockWidth;
    LaneSearch<Diagonals> search(graph, rules);
    std::vector<const Centre*> block(lanes);
    std::vector<Mean*> results(lanes);
    for (int top = 0; top < height; top += blockHeight) {
        for (int left = 0; left < width; left += blockWidth) {
            stop.throwIfRequested();
            for (int lane = 0; lane < lanes; ++lane) {
                const int index = std::min(top + lane / blockWidth, height - 1) * width +
                                  std::min(left + lane % blockWidth, width - 1);
                block[lane] = &centres[index];
                results[lane] = &means[index];
            }
            search.run(block, results);
        }
    }
}

void searchTile(const Graph& graph, const Rules& rules, std::span<const Centre> centres, int width,
                std::span<Mean> means, const Stop& stop)
{
    (rules.diagonals ? searchBlocks<true> : searchBlocks<false>)(graph, rules, centres, width, means, stop);
}

#endif

} // namespace gouache::geodesic::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::geodesic {

HWY_EXPORT(searchTile);

void searchInLanes(const Graph& graph, const Rules& rules, std::span<const Centre> centres, int width,
                   std::span<Mean> means, const Stop& stop)
{
    HWY_DYNAMIC_DISPATCH(searchTile)(graph, rules, centres, width, means, stop);
}

} // namespace gouache::geodesic
#endif
