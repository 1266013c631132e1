#include "methods/geodesic/query.h"

namespace gouache::geodesic {
namespace {

enum InputIndex : size_t { GraphInput, GuideInput, SizesInput, SalienceInput };

/// Only painted tiles depend on the salient size, so it goes into the key of the paint.
LayerPtr keyedWith(const LayerPtr& salience, double salientSize)
{
    Layer keyed = *salience;
    keyed.key = keyed.key.with(salientSize);
    if (keyed.isSource()) {
        keyed.source.key = [salience, salientSize](Rect area) {
            const Key paint = salience->source.key(area);
            return paint ? paint.with(salientSize) : paint;
        };
    }
    return makeLayer(keyed);
}

LayerPtr orBlank(const LayerPtr& layer, Size size)
{
    return layer ? layer : makeLayer({.size = size, .source = {.channels = 1, .key = [](Rect) { return Key(); }}});
}

} // namespace

Query::Query(Sources sources, Size base, Settings settings)
    : m_sources(std::move(sources)), m_cells{base, settings.cellSide}, m_settings(std::move(settings))
{
    m_sources.sizes = orBlank(m_sources.sizes, size());
    m_sources.salience = keyedWith(orBlank(m_sources.salience, size()), m_settings.salient);
}

Key Query::key() const
{
    return Key::of(m_cells.base, m_cells.side, m_settings.largest, m_settings.gamma, rules().key());
}

std::vector<Input> Query::inputs(int margin) const
{
    // A mask may be one thin line.
    const int reach = int(std::ceil(m_settings.inCells(m_settings.largest))) + 1;
    const auto reachable = [cells = m_cells, size = size(), reach, margin](Rect tile) {
        return cells.under(tile.grown(margin).within(size), size).grown(reach).within(cells.count());
    };
    return {{m_sources.graph, reachable},
            within(m_sources.guide, margin),
            within(m_sources.sizes, margin),
            within(m_sources.salience, margin)};
}

std::vector<Centre> Query::centres(const Inputs& inputs, const Graph& graph, Rect area) const
{
    std::vector<Centre> centres = centresWithoutStart(inputs, area);
    auto centre = centres.begin();
    for (int y = area.y; y < area.bottom(); ++y)
        for (int x = area.x; x < area.right(); ++x, ++centre)
            start(graph, x, y, *centre);
    return centres;
}

std::vector<Centre> Query::centresWithoutStart(const Inputs& inputs, Rect area) const
{
    const Image guide = inputs.image(GuideInput);
    const Image sizes = inputs.mask(SizesInput);
    const Image salience = inputs.mask(SalienceInput);
    const auto sizeAt = [&, all = double(m_cells.count().pixels())](int x, int y) {
        double pixels = sizes.empty() ? m_settings.largest : std::min<double>(*sizes.at(0, x, y), m_settings.largest);
        const float share = salience.empty() ? 0 : *salience.at(0, x, y);
        if (share > 0 && m_settings.salient < pixels)
            pixels *= std::pow(float(m_settings.salient / pixels), share);
        return float(std::min(all, m_settings.inCells(pixels)));
    };
    std::vector<Centre> centres(area.size().pixels());
    auto centre = centres.begin();
    for (int y = area.y; y < area.bottom(); ++y) {
        for (int x = area.x; x < area.right(); ++x, ++centre) {
            centre->size = centre->count = sizeAt(x, y);
            for (int c = 0; c < 3; ++c)
                centre->guide[c] = rules().stepsPerLevel * wholeLevel(*guide.at(c, x, y));
        }
    }
    return centres;
}

void Query::start(const Graph& graph, int x, int y, Centre& centre) const
{
    const Point position = {m_cells.across(x, size()), m_cells.down(y, size())};
    centre.x = int(position.x);
    centre.y = int(position.y);
    if (betweenCells())
        startBetweenCells(graph, position, centre);
}

/// Starting from one cell would show the cells as blocks. So the pixel becomes a node of its own, which is joined to
/// the four cells around it by steps that cost what equation 3 gives for their length.
void Query::startBetweenCells(const Graph& graph, Point position, Centre& centre) const
{
    const Rect all = Rect::of(m_cells.count());
    centre.x = int(std::max(0.0, position.x - 0.5));
    centre.y = int(std::max(0.0, position.y - 0.5));
    centre.count = std::max(1.0F, centre.size - 1);
    for (int i = 0; i < 4; ++i) {
        const int x = centre.x + i % 2;
        const int y = centre.y + i / 2;
        if (!all.contains(x, y))
            continue;
        const auto dx = float(x + 0.5 - position.x);
        const auto dy = float(y + 0.5 - position.y);
        const float gap = gapBetween(graph.guide(x, y), centre.guide);
        const float cost = std::max(1.0F, gap) * std::sqrt(dx * dx + dy * dy) + float(m_settings.gamma) * gap;
        centre.start[i] = int16_t(std::lrint(cost));
    }
    const int16_t least = std::ranges::min(centre.start);
    for (int16_t& distance : centre.start)
        if (distance != Centre::unused)
            distance = int16_t(distance - least);
}

std::vector<Mean> Query::means(const Graph& graph, std::span<const Centre> centres, int width, const Stop& stop) const
{
    std::vector<Mean> means(centres.size());
    searchInLanes(graph, rules(), centres, width, means, stop);
    std::optional<SingleSearch> single;
    for (size_t i = 0; i < means.size(); ++i) {
        if (means[i].weight > 0)
            continue;
        stop.throwIfRequested();
        if (!single)
            single.emplace(graph, rules());
        means[i] = single->run(centres[i]);
    }
    return means;
}

} // namespace gouache::geodesic
