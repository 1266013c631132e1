#include "methods/ink/segmentation.h"

#include "core/gaussian.h"
#include "methods/ink/gradients.h"
#include "methods/ink/images.h"

#include <array>
#include <map>

#include <queue>
#include <utility>

namespace gouache::ink {
namespace {

constexpr int levels = 256;
constexpr float levelsPerUnit = 4;
/// The contrast that a drawn line counts as.
constexpr float lineContrast = 14;
constexpr int unflooded = -1;

/// What borders are found in, at the segmentation's size.
struct Terrain {
    Terrain(const std::vector<Line>& lines, const Evidence& evidence)
    {
        const Maps& maps = evidence.maps;
        const Rect area = coarser(Rect::of(maps.size), segmentPixel);
        drawn = generated(area, [](int, int) { return 0.0F; });
        for (const Line& line : lines)
            for (const Vec2 place : line.path)
                forDisc(area.size(), place / segmentPixel, 1, [&](int x, int y) { *drawn.at(0, x, y) = 1; });

        // In texture, only the changes of its mean colour count. Lightness counts less, as it changes with the light.
        const Image fine = gaussianBlur(maps.color, 1.2, area.grown(1));
        color = gaussianBlur(maps.color, 3.5, area.grown(1));
        for (int y = -1; y <= area.height; ++y) {
            for (int x = -1; x <= area.width; ++x) {
                const float rough = smoothstep(2, 10, maps.texture(centreOf(x, y, segmentPixel)));
                for (int c = 0; c < 3; ++c)
                    *color.at(c, x, y) =
                        maps.gain * (c == 0 ? 0.7F : 1.4F) * between(*fine.at(c, x, y), *color.at(c, x, y), rough);
            }
        }
        const Image slope = slopeOf(tensorOf(color, stepGain));
        relief = generated(area, [&](int x, int y) { return *slope.at(0, x, y) + lineContrast * *drawn.at(0, x, y); });
        trust = generated(area, [&](int x, int y) {
            const Vec2 place = centreOf(x, y, segmentPixel);
            return between(0.55F, 1.0F, evidence.focus(place)) * (1 - 0.85F * evidence.faces(place).face) *
                   (1 + 0.4F * maps.busy.nearest(place));
        });
    }

    cv::Vec3f colorAt(cv::Point pixel) const
    {
        return {*color.at(0, pixel.x, pixel.y), *color.at(1, pixel.x, pixel.y), *color.at(2, pixel.x, pixel.y)};
    }

    /// Turns the difference of two neighbours into the height of a step.
    static constexpr float stepGain = 4;

    Image color;
    Image drawn;  ///< 1 on the lines
    Image relief; ///< high where a border should run
    Image trust;  ///< in changes of colour: less in a blur, little in a face, and more where they were calmed
};

/// The watershed (Meyer 1992) from the lowest pixel of each cell of a grid. Returns the number of basins.
int flood(const Image& relief, cv::Mat1i& basins)
{
    const Rect area = relief.area();
    basins = cv::Mat1i(area.height, area.width, unflooded);
    std::array<std::vector<cv::Point>, levels> waiting;
    int level = 0;
    const auto reach = [&](cv::Point pixel, int basin) {
        basins(pixel) = basin;
        waiting[std::clamp(int(*relief.at(0, pixel.x, pixel.y) * levelsPerUnit), level, levels - 1)].push_back(pixel);
    };

    const Grid cells{area.size(), {6, 6}};
    for (int cell = 0; cell < cells.count(); ++cell) {
        const Rect box = cells.area(cell);
        cv::Point lowest(box.x + box.width / 2, box.y + box.height / 2);
        for (int y = box.y; y < box.bottom(); ++y)
            for (int x = box.x; x < box.right(); ++x)
                if (*relief.at(0, x, y) < *relief.at(0, lowest.x, lowest.y))
                    lowest = {x, y};
        reach(lowest, cell);
    }
    for (; level < levels; ++level) {
        for (size_t next = 0; next < waiting[level].size(); ++next) {
            const cv::Point pixel = waiting[level][next];
            for (const cv::Point step : {cv::Point(1, 0), {0, 1}, {-1, 0}, {0, -1}})
                if (const cv::Point other = pixel + step; area.contains(other.x, other.y) && basins(other) == unflooded)
                    reach(other, basins(pixel));
        }
    }
    return cells.count();
}

/// Joins neighbouring basins into fields, across the weakest border first.
class Merger {
public:
    Merger(const cv::Mat1i& basins, int count, const Terrain& terrain) : m_fields(count)
    {
        for (int y = 0; y < basins.rows; ++y) {
            for (int x = 0; x < basins.cols; ++x) {
                const int basin = basins(y, x);
                const cv::Vec3f color = terrain.colorAt({x, y});
                m_fields[basin].area += 1;
                m_fields[basin].colorSum += color;
                for (const cv::Point other : {cv::Point(std::max(x - 1, 0), y), {x, std::max(y - 1, 0)}}) {
                    if (basins(other) == basin)
                        continue;
                    const float step = Terrain::stepGain * float(cv::norm(color - terrain.colorAt(other)));
                    const float drawn = std::max(*terrain.drawn.at(0, x, y), *terrain.drawn.at(0, other.x, other.y));
                    addBorder(basin, basins(other), {1, drawn, step, *terrain.trust.at(0, x, y)});
                }
            }
        }
        for (int field = 0; field < count; ++field)
            for (const auto& [other, border] : m_fields[field].borders)
                if (other > field)
                    m_queue.emplace(costOf(field, other), field, other);
    }

    void mergeBelow(float leastCost, const Stop& stop)
    {
        while (!m_queue.empty() && std::get<0>(m_queue.top()) < leastCost) {
            stop.throwIfRequested();
            const auto [queued, firstBasin, secondBasin] = m_queue.top();
            m_queue.pop();
            const int first = fieldOf(firstBasin), second = fieldOf(secondBasin);
            if (first == second)
                continue;
            // Costs mostly rise as fields grow, so they are brought up to date only when their turn comes.
            if (const float cost = costOf(first, second); cost > queued)
                m_queue.emplace(cost, first, second);
            else
                merge(first, second);
        }
    }

    int fieldOf(int basin)
    {
        int field = basin;
        while (m_fields[field].mergedInto >= 0)
            field = m_fields[field].mergedInto;
        if (field != basin)
            m_fields[basin].mergedInto = field;
        return field;
    }

private:
    /// Sums over its length.
    struct Border {
        float length = 0;
        float drawn = 0;
        float step = 0;
        float trust = 0;
    };
    struct Field {
        float area = 0;
        cv::Vec3f colorSum;
        std::map<int, Border> borders;
        int mergedInto = -1;
    };
    using Offer = std::tuple<float, int, int>;

    void addBorder(int first, int second, Border part)
    {
        for (Border* border : {&m_fields[first].borders[second], &m_fields[second].borders[first]}) {
            border->length += part.length;
            border->drawn += part.drawn;
            border->step += part.step;
            border->trust += part.trust;
        }
    }

    /// A border is worth keeping if most of it is drawn already, or if it is both a step and lies between unlike
    /// colours. A field that is too small to colour in needs more, and two wide ones need less.
    float costOf(int first, int second) const
    {
        constexpr float roomyArea = 500, wideArea = 5000;
        const Field &one = m_fields[first], &other = m_fields[second];
        const auto [length, drawn, step, trust] = one.borders.at(second);
        const auto unlike = float(cv::norm(one.colorSum / one.area - other.colorSum / other.area));
        const float contrast = lineContrast * smoothstep(0.3F, 0.95F, drawn / length) +
                               0.6F * trust / length * std::sqrt(unlike * std::max(0.0F, step / length - 1.5F));
        const float smaller = std::min(one.area, other.area);
        return (contrast + 0.3F) * std::sqrt(smaller / (smaller + roomyArea)) * (1 + std::sqrt(smaller / wideArea));
    }

    void merge(int kept, int gone)
    {
        if (m_fields[kept].borders.size() < m_fields[gone].borders.size())
            std::swap(kept, gone);
        m_fields[kept].area += m_fields[gone].area;
        m_fields[kept].colorSum += m_fields[gone].colorSum;
        m_fields[gone].mergedInto = kept;
        for (const auto& [other, border] : std::exchange(m_fields[gone].borders, {})) {
            m_fields[other].borders.erase(gone);
            if (other != kept)
                addBorder(kept, other, border);
        }
    }

    std::vector<Field> m_fields;
    std::priority_queue<Offer, std::vector<Offer>, std::greater<>> m_queue;
};

} // namespace

cv::Mat1i segment(const std::vector<Line>& lines, const Evidence& evidence, float detail, const Stop& stop)
{
    const Terrain terrain(lines, evidence);
    cv::Mat1i fields;
    const int count = flood(terrain.relief, fields);
    Merger merger(fields, count, terrain);
    merger.mergeBelow(8 * std::exp2(1.5F * (0.4F - detail)), stop);
    for (int& field : fields)
        field = merger.fieldOf(field);
    return fields;
}

} // namespace gouache::ink
