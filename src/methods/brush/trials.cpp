#include "methods/brush/pass.h"

#include "fields/ramps.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/brush/trials.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/brush/sampling-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::brush::HWY_NAMESPACE {
namespace {

constexpr int trialsPerCell = 6;

/// What is known of a trial stroke. All up to Gain is needed while it grows.
enum Column {
    Index,
    X,
    Y,
    AxisX,
    AxisY,
    Bend,
    Radius,
    Luma,
    Warmth,
    Green,
    Limit,
    Slack,
    Gain,
    Salience,
    Cell,
    Seed,
    Need
};

/// Trials, one to a lane. Those that drop out are squeezed out, so that vectors stay full.
class Table {
public:
    explicit Table(int capacity) : m_columns({0, 0, capacity, Need + 1}, 1) {}

    HWY_INLINE Floats get(int column, int first) const { return load(m_columns, 0, first, column); }
    HWY_INLINE void set(int column, int first, Floats values) { store(values, m_columns, 0, first, column); }
    float value(int column, int index) const { return *m_columns.at(0, index, column); }
    uint32_t seed(int index) const
    {
        uint32_t key = 0;
        hwy::CopyBytes<sizeof key>(m_columns.at(0, index, Seed), &key);
        return key;
    }

    /// Puts the chosen lanes after the last trial. They count once extend() is called.
    HWY_INLINE void append(int column, Floats values, Flags chosen)
    {
        set(column, count, hn::Compress(values, chosen));
    }
    HWY_INLINE void extend(Flags chosen) { count += int(hn::CountTrue(d, chosen)); }

    int count = 0;

private:
    Image m_columns;
};

HWY_INLINE Bits scrambled(Bits keys)
{
    keys = hn::Mul(keys ^ hn::ShiftRight<16>(keys), hn::Set(bits, firstScrambler));
    keys = hn::Mul(keys ^ hn::ShiftRight<15>(keys), hn::Set(bits, secondScrambler));
    return keys ^ hn::ShiftRight<16>(keys);
}

/// unitDraw(), carried over to the range from `low` to `high`.
HWY_INLINE Floats drawn(Bits keys, int number, float low, float high)
{
    return scaled(latticeValue(d, keys + hn::Set(bits, hashStepX * uint32_t(number))), (high - low) * 0x1p-24F, low);
}

/// The trials of one row of cells.
class Trials {
public:
    Trials(const Pass& pass, int columns)
        : m_pass(pass), m_radius(pass.brush.radius), m_ribGap(std::max(0.6F * m_radius, 1.0F)),
          m_reluctance(pass.manner.reluctance(pass.study.contrast())), m_columns(columns), m_target(pass.target.colors),
          m_error(pass.error), m_salience(pass.salience), m_focus(pass.study.focus()), m_heading(pass.heading),
          m_trials(columns * trialsPerCell)
    {
    }

    std::vector<Stroke> run(int row, int firstColumn)
    {
        propose(row, firstColumn);
        if (m_trials.count == 0)
            return {};
        for (int first = 0; first < m_trials.count; first += laneCount)
            aim(first);
        const std::vector<Arm> heads = grow(-1);
        return winners(heads, grow(1));
    }

private:
    /// One half of a trial.
    struct Arm {
        float end = 0;
        float gain = 0;
    };

    /// The score that a stroke must beat in these cells.
    HWY_INLINE Floats needAt(const Places& middles, Bits keys, Floats salience) const
    {
        if (m_pass.brush.blocksIn())
            return all(-1e9F);
        const float small = m_pass.brush.smallness() * m_pass.brush.smallness();
        // Small strokes must stand out from the error around them, or texture turns to confetti.
        const Floats busy =
            between(d, 0.7F * small, 0.5F * small, salience) * Sampler(m_pass.meanError).nearest(middles);
        const Floats plain = hn::MulAdd(between(d, 1.0F, 0.5F, salience), all(std::lerp(1.2F, 2.8F, small)), busy);
        const Floats light = between(d, 0.6F, 1.05F, smoothstep(d, 0, 140, Sampler(m_pass.wash).nearest(middles)));
        const Floats blur =
            between(d, 1 + 6 * smoothstep(16, 4, m_radius), 1.0F, hn::Max(salience, m_focus.nearest(middles)));
        const Floats care = scaled(salience * salience, -0.65F * m_pass.manner.exactness(m_pass.brush), 1);
        const Floats need = plain * all(m_reluctance) * light * blur * care;
        // Some broad strokes are laid for their own sake.
        const Flags wanted = drawn(keys, 0, 0, 1) < all(0.2F * smoothstep(5, 14, m_radius));
        // Where strokes are longer, fewer cells get one: piled up, they would make a line thicker.
        const Floats lengthening =
            scaled(m_heading.nearest(middles, 2), m_pass.manner.steadiness * Manner::stretch(m_pass.brush), 1);
        const Flags spared = drawn(keys, 1, 0, 1) * lengthening > all(1);
        return hn::IfThenElse(spared, all(INFINITY), hn::IfThenElse(wanted, all(-3), need));
    }

    /// Picks places in each cell, and keeps those where the sketch is wrong enough.
    void propose(int row, int firstColumn)
    {
        const float side = m_pass.brush.cell();
        const Manner& manner = m_pass.manner;
        for (int first = 0; first < m_columns; first += laneCount) {
            const Floats cells = hn::Iota(d, float(first));
            const Places middles{centres(firstColumn + first, side), all((float(row) + 0.5F) * side)};
            const Floats salience = m_salience.nearest(middles);
            const float widest = m_pass.brush.blocksIn() ? INFINITY : 2.4F * m_radius;
            const Flags open = hn::And(cells < all(float(m_columns)),
                                       between(d, manner.finest, manner.salientFinest, salience) <= all(widest));
            if (hn::AllFalse(d, open))
                continue;
            const Bits columns = hn::BitCast(bits, hn::Iota(ints, firstColumn + first));
            const Bits keys = scrambled(hn::Mul(columns, hn::Set(bits, hashStepX)) +
                                        hn::Set(bits, m_pass.key + hashStepY * uint32_t(row)));
            const Floats need = needAt(middles, keys, salience);
            for (uint32_t trial = 0; trial < trialsPerCell; ++trial) {
                const Bits seeds = scrambled(keys + hn::Set(bits, hashStepX * trial + hashStepY));
                const Places places{middles.x + drawn(seeds, PlaceX, -side / 2, side / 2),
                                    middles.y + drawn(seeds, PlaceY, -side / 2, side / 2)};
                const Flags kept = hn::And(open, m_error.nearest(places) >= need * all(1.5F));
                m_trials.append(X, places.x, kept);
                m_trials.append(Y, places.y, kept);
                m_trials.append(Cell, cells, kept);
                m_trials.append(Seed, hn::BitCast(d, seeds), kept);
                m_trials.append(Need, need, kept);
                m_trials.extend(kept);
            }
        }
        // The lanes after the last trial are looked up with the rest.
        for (const Column column : {X, Y, Seed})
            m_trials.set(column, m_trials.count, all(0));
    }

    /// Gives trials their direction, bend, width and colour.
    void aim(int first)
    {
        const Manner& manner = m_pass.manner;
        const Places places{m_trials.get(X, first), m_trials.get(Y, first)};
        const Bits seeds = hn::BitCast(bits, m_trials.get(Seed, first));
        const Ints here = m_heading.offsets(places);
        const Floats salience = m_salience.nearest(places);
        const Floats steady = m_heading.at(here, 2) * all(manner.steadiness);
        const Floats looseness = scaled(steady, -manner.looseness, manner.looseness) *
                                 scaled(salience, -0.6F * manner.exactness(m_pass.brush), 1);
        const Floats stray = between(d, 1.1F, 0.22F, m_heading.at(here, 1)) * drawn(seeds, Stray, -1, 1) * looseness;
        const Floats angle = m_heading.at(here) + stray;
        const Places axis{cosine(angle), sine(angle)};

        const float usualReach = manner.reach(m_pass.brush);
        const Floats reach = drawn(seeds, Reach, 0.5F * usualReach, 1.2F * usualReach) *
                             scaled(steady, Manner::stretch(m_pass.brush), 1);
        const auto headingAt = [&](float share) HWY_ATTR {
            const Floats u = reach * all(share);
            return m_heading.nearest({hn::MulAdd(u, axis.x, places.x), hn::MulAdd(u, axis.y, places.y)});
        };
        const Floats turn = wrapped(headingAt(0.5F) - headingAt(-0.5F), pi);
        const Floats curl =
            hn::MulAdd(turn, between(d, 0.4F, 0.5F, steady), drawn(seeds, Curl, -0.15F, 0.15F) * looseness);
        const float mostCurl = std::lerp(0.3F, 0.13F, smoothstep(2, 8, m_radius));

        const Colors color = interpolated(m_target, places);
        const Floats care =
            between(d, 2.0F, 0.7F, hn::Max(salience, m_focus.nearest(places))) * between(d, 1.0F, 0.5F, salience);
        m_trials.set(Index, first, hn::Iota(d, float(first)));
        m_trials.set(AxisX, first, axis.x);
        m_trials.set(AxisY, first, axis.y);
        m_trials.set(Bend, first, clampTo(d, curl, -mostCurl, mostCurl) / reach);
        m_trials.set(Radius, first, drawn(seeds, Width, 0.7F * m_radius, 1.25F * m_radius));
        m_trials.set(Luma, first, color.luma);
        m_trials.set(Warmth, first, color.warmth);
        m_trials.set(Green, first, color.green);
        m_trials.set(Limit, first, reach);
        m_trials.set(Slack, first, care * scaled(looseness, -8, -3));
        m_trials.set(Salience, first, salience);
        // Each arm starts with half of the middle rib.
        m_trials.set(Gain, first, ribGain(m_trials, first, 0) * all(0.5F));
    }

    /// How much nearer to the target a line across the stroke would bring the sketch.
    HWY_INLINE Floats ribGain(const Table& table, int first, float u) const
    {
        constexpr float errorOfBareCanvas = 14;
        const Places axis{table.get(AxisX, first), table.get(AxisY, first)};
        const Places onAxis{hn::MulAdd(all(u), axis.x, table.get(X, first)),
                            hn::MulAdd(all(u), axis.y, table.get(Y, first))};
        const Colors color{table.get(Luma, first), table.get(Warmth, first), table.get(Green, first)};
        const Floats sag = table.get(Bend, first) * all(u * u);
        Floats sum = all(0);
        for (const float lane : lanes) {
            const Floats aside = hn::MulAdd(table.get(Radius, first), all(lane), sag);
            const Places places{hn::NegMulAdd(aside, axis.y, onAxis.x), hn::MulAdd(aside, axis.x, onAxis.y)};
            const Floats error = m_pass.brush.blocksIn() ? all(errorOfBareCanvas) : m_error.nearest(places);
            sum += error - distance(unpacked(m_target.nearest(places)), color);
        }
        return sum * all(1.0F / lanes.size());
    }

    /// Adds ribs on one side of each trial, until its reach ends or the next would do too much harm.
    std::vector<Arm> grow(float side) const
    {
        const int forcedRibs = m_pass.brush.blocksIn() ? 3 : 1;
        std::vector<Arm> arms(m_trials.count);
        Table growing(m_trials.count);
        Table ended(m_trials.count);
        for (int rib = 1; rib == 1 || growing.count > 0; ++rib) {
            const Table& table = rib == 1 ? m_trials : growing;
            const int count = table.count;
            growing.count = ended.count = 0;
            for (int first = 0; first < count; first += laneCount) {
                const Flags real = hn::FirstN(d, size_t(count - first));
                const Floats gain = ribGain(table, first, side * float(rib) * m_ribGap);
                const Flags taken = rib <= forcedRibs ? real : hn::And(real, gain >= table.get(Slack, first));
                const Flags goesOn = hn::And(taken, all(float(rib + 1) * m_ribGap) <= table.get(Limit, first));
                const Floats total = table.get(Gain, first) + hn::IfThenElseZero(taken, gain);

                const Flags ends = hn::AndNot(goesOn, real);
                ended.append(Index, table.get(Index, first), ends);
                ended.append(Gain, total, ends);
                ended.append(Limit, all(float(rib)) + hn::IfThenElse(taken, all(0.5F), all(-0.5F)), ends);
                ended.extend(ends);
                for (int column = Index; column < Gain; ++column)
                    growing.append(column, table.get(column, first), goesOn);
                growing.append(Gain, total, goesOn);
                growing.extend(goesOn);
            }
            for (int column = Index; column <= Gain; ++column)
                growing.set(column, growing.count, all(0));
            for (int i = 0; i < ended.count; ++i)
                arms[size_t(ended.value(Index, i))] = {side * ended.value(Limit, i) * m_ribGap, ended.value(Gain, i)};
        }
        return arms;
    }

    std::vector<Stroke> winners(const std::vector<Arm>& heads, const std::vector<Arm>& tails) const
    {
        // On flat colour all scores are nearly 0, and rounding must not be what decides.
        constexpr float tie = 0.001F;
        std::vector<std::pair<float, int>> best(m_columns, {-INFINITY, -1});
        const float perArea = m_ribGap / (4 * m_radius * (m_radius + 1.5F));
        for (int i = 0; i < m_trials.count; ++i) {
            const float radius = m_trials.value(Radius, i);
            const float gain = (heads[i].gain + tails[i].gain) * radius * perArea;
            // Stubby strokes look like grains of rice.
            const float slender =
                std::max(m_trials.value(Salience, i), smoothstep(2, 5, (tails[i].end - heads[i].end) / radius));
            const float score = std::min(gain, gain * std::lerp(0.6F, 1.0F, slender));
            auto& leader = best[size_t(m_trials.value(Cell, i))];
            if (score > std::max(leader.first + tie, m_trials.value(Need, i)))
                leader = {score, i};
        }
        std::vector<Stroke> strokes;
        for (const auto& leader : best) {
            const int i = leader.second;
            if (i < 0)
                continue;
            const auto of = [&](Column column) { return m_trials.value(column, i); };
            strokes.push_back({.centre = {of(X), of(Y)},
                               .axis = {of(AxisX), of(AxisY)},
                               .bend = of(Bend),
                               .head = heads[i].end,
                               .tail = tails[i].end,
                               .radius = of(Radius),
                               .color = {of(Luma), of(Warmth), of(Green)},
                               .key = m_trials.seed(i)});
        }
        return strokes;
    }

    const Pass& m_pass;
    float m_radius;
    float m_ribGap;
    float m_reluctance;
    int m_columns;
    Sampler m_target;
    Sampler m_error;
    Sampler m_salience;
    Sampler m_focus;
    Sampler m_heading;
    Table m_trials;
};

} // namespace

std::vector<Stroke> tryRow(const Pass& pass, int row, int firstColumn, int columns)
{
    return Trials(pass, columns).run(row, firstColumn);
}

} // namespace gouache::brush::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::brush {

HWY_EXPORT(tryRow);

std::vector<Stroke> tryCells(const Pass& pass, int row, int firstColumn, int columns)
{
    return HWY_DYNAMIC_DISPATCH(tryRow)(pass, row, firstColumn, columns);
}

} // namespace gouache::brush
#endif
