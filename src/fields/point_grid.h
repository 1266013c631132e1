#pragma once

#include "core/geometry.h"
#include "fields/polyline.h"

#include <optional>

namespace gouache {

/// Points in square cells, to find those near a place. They are numbered in the order in which they were added.
class PointGrid {
public:
    /// Points may also lie outside `size`. Searches are quickest for a radius of about one cell.
    PointGrid(Size size, int cell)
        : m_perPixel(1 / float(cell)), m_columns(size.width / cell + 1), m_rows(size.height / cell + 1),
          m_latest(size_t(m_columns) * m_rows, none)
    {
    }

    int size() const { return int(m_entries.size()); }
    Vec2 operator[](int number) const { return m_entries[number].point; }

    void add(Vec2 point)
    {
        int& latest = m_latest[row(point.y) * m_columns + column(point.x)];
        m_entries.push_back({point, latest});
        latest = size() - 1;
    }
    void add(PolylineView line)
    {
        for (const Vec2 point : line)
            add(point);
    }

    /// Calls visit(number, squared distance) for each point within the radius.
    template <typename Visit>
    void forNear(Vec2 place, float radius, Visit visit) const
    {
        for (int y = row(place.y - radius); y <= row(place.y + radius); ++y) {
            for (int x = column(place.x - radius); x <= column(place.x + radius); ++x) {
                for (int i = m_latest[y * m_columns + x]; i != none; i = m_entries[i].earlier) {
                    const Vec2 way = m_entries[i].point - place;
                    if (way.dot(way) <= radius * radius)
                        visit(i, way.dot(way));
                }
            }
        }
    }

    /// The nearest point within the radius whose number is accepted.
    template <typename Accept>
    std::optional<int> nearest(Vec2 place, float radius, Accept accept) const
    {
        std::optional<int> found;
        float least = 0;
        forNear(place, radius, [&](int number, float squared) {
            if ((!found || squared < least) && accept(number)) {
                found = number;
                least = squared;
            }
        });
        return found;
    }
    std::optional<int> nearest(Vec2 place, float radius) const
    {
        return nearest(place, radius, [](int) { return true; });
    }

private:
    static constexpr int none = -1;

    struct Entry {
        Vec2 point;
        int earlier = none; ///< in the same cell
    };

    int column(float x) const { return std::clamp(int(x * m_perPixel), 0, m_columns - 1); }
    int row(float y) const { return std::clamp(int(y * m_perPixel), 0, m_rows - 1); }

    float m_perPixel;
    int m_columns;
    int m_rows;
    std::vector<int> m_latest;
    std::vector<Entry> m_entries;
};

} // namespace gouache
