#pragma once

#include "methods/ink/plane.h"

#include <opencv2/core.hpp>

#include <optional>

namespace gouache::ink {

/// Where the stroke of a valley or a brow already stands for both of its edges.
class Claims {
public:
    explicit Claims(Size size) : m_size(size), m_nearest(size.height, size.width, 0), m_points(1) {}

    /// `reaches` has a distance for each point.
    void add(PolylineView path, std::span<const float> reaches)
    {
        const std::vector<Vec2> headings = headingsOf(path);
        for (size_t i = 0; i < path.size(); i += 2) {
            const int number = int(m_points.size());
            m_points.push_back({path[i], headings[i]});
            forDisc(m_size, path[i], reaches[i], [&](int x, int y) {
                int& nearest = m_nearest(y, x);
                const Vec2 toNew = path[i] - centreOf(x, y), toOld = m_points[nearest].centre - centreOf(x, y);
                nearest = toNew.dot(toNew) < toOld.dot(toOld) ? number : nearest;
            });
        }
    }

    /// The way to the middle of the stroke that a line runs along here, if it does. The place is in the picture.
    std::optional<Vec2> wayToStroke(Vec2 place, Vec2 heading) const
    {
        const Claimant& point = m_points[m_nearest(pixelOf(place))];
        if (std::abs(point.heading.dot(heading)) <= 0.8F)
            return std::nullopt;
        const Vec2 normal = across(point.heading);
        return normal * normal.dot(point.centre - place);
    }

private:
    struct Claimant {
        Vec2 centre{-1e6F, -1e6F};
        Vec2 heading;
    };

    Size m_size;
    cv::Mat1i m_nearest;
    std::vector<Claimant> m_points; ///< the first stands for none: it is far away and has no heading
};

} // namespace gouache::ink
