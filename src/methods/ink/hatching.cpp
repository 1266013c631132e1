#include "methods/ink/hatching.h"

#include "fields/coverage.h"
#include "fields/direction.h"
#include "fields/draws.h"
#include "methods/ink/along.h"
#include "methods/ink/images.h"

#include <opencv2/core.hpp>

#include <numbers>

namespace gouache::ink {
namespace {

/// The way that hatching runs. It is kept as doubled angles, which can be blended since they have no sense.
class Grain {
public:
    Grain(const Evidence& evidence, const Image& painted, double degrees)
    {
        const Image tensor = blurred(evidence.maps.tensor, 1.17);
        const Rect area = tensor.area();
        Image doubled(area, 2);
        const auto set = [&](int x, int y, Vec2 value) {
            *doubled.at(0, x, y) = value.x;
            *doubled.at(1, x, y) = value.y;
        };
        for (int y = 0; y < area.height; ++y) {
            for (int x = 0; x < area.width; ++x) {
                const Vec2 place = centreOf(x, y, 4);
                const float xx = *tensor.at(0, x, y), xy = *tensor.at(1, x, y), yy = *tensor.at(2, x, y);
                const float trust = evidence.focus(place) * (1 - evidence.faces(place).face);
                set(x, y, Vec2(yy - xx, -2 * xy) * (trust / (xx + yy + 60)));
            }
        }
        doubled = blurred(doubled, 3.5);

        const double angle = -2 * degrees * std::numbers::pi / 180;
        const Vec2 slant = cv::Point2d(std::cos(angle), std::sin(angle)) * 0.25;
        for (int y = 0; y < area.height; ++y) {
            for (int x = 0; x < area.width; ++x) {
                const Vec2 measured = unitVector(Vec2(*doubled.at(0, x, y), *doubled.at(1, x, y)) + slant);
                const Vec2 place = centreOf(x, y, 4);
                const Point drawn = painted.empty() ? Point() : directionAt(painted, {place.x, place.y});
                const Vec2 wanted(float(drawn.x), float(drawn.y));
                set(x, y, measured * (1 - std::min(1.0F, lengthOf(wanted))) + wanted);
            }
        }
        m_x = Plane(doubled.channel(0), 4);
        m_y = Plane(doubled.channel(1), 4);
    }

    Vec2 operator()(Vec2 place) const
    {
        const Vec2 doubled(m_x(place), m_y(place));
        const float longer = lengthOf(doubled) + std::abs(doubled.x) + 1e-6F;
        return unitVector(doubled.x >= 0 ? Vec2(longer, doubled.y) : Vec2(doubled.y, longer));
    }

private:
    Plane m_x;
    Plane m_y;
};

class Hatcher {
public:
    Hatcher(const Plane& shade, Grain grain, const Values& values)
        : m_shade(shade), m_grain(std::move(grain)), m_size(shade.image().area().size()), m_pen(values),
          m_level(0.7F * float(values[hatching])), m_spacing(float(values[hatchSpacing])),
          m_marks(m_size.height, m_size.width, uchar(0))
    {
    }

    void stopAt(PolylineView path)
    {
        for (const Vec2 place : path)
            mark(place, 1.2F, blocked);
    }

    /// Hatching runs a little way into the blacks, so that no white seam is left.
    void stopInside(const Rings& blacks)
    {
        const Image inside = morphed(coverOf(blacks, m_size), Morphology::Erode, 4);
        for (int y = 0; y < m_size.height; ++y)
            for (int x = 0; x < m_size.width; ++x)
                m_marks(y, x) |= *inside.at(0, x, y) > 0.5F ? blocked : 0;
    }

    /// Hatches all that can be reached from a place, by seeding each new line beside an earlier one.
    void spreadFrom(Vec2 start, std::vector<PenStroke>& strokes, const Stop& stop)
    {
        m_seeds.assign(1, start);
        for (size_t next = 0; next < m_seeds.size(); ++next) {
            if (!isOpen(m_seeds[next], blocked | noSeed))
                continue;
            stop.throwIfRequested();
            if (const Polyline path = streamline(m_seeds[next]); float(path.size()) >= 3 * m_spacing) {
                strokes.push_back(strokeOf(path));
                settle(strokes.back().path);
            }
        }
    }

private:
    enum Mark : uchar { blocked = 1, noSeed = 2 };

    void mark(Vec2 place, float radius, Mark what)
    {
        forDisc(m_size, place, radius, [&](int x, int y) { m_marks(y, x) |= what; });
    }

    bool isOpen(Vec2 place, int marks) const
    {
        return isInside(place, m_size) && (m_marks(pixelOf(place)) & marks) == 0 && m_shade.nearest(place) < m_level;
    }

    Polyline streamline(Vec2 seed) const
    {
        Polyline path{seed};
        for (const int sense : {1, -1}) {
            std::ranges::reverse(path);
            // Uneven lengths keep the ends from lining up.
            const float draw = unitOf(cellHash(int(seed.x), int(seed.y), uint32_t(sense)));
            const Vec2 start = m_grain(seed) * sense;
            Vec2 heading = start;
            for (int steps = int(m_spacing * (6 + 5 * draw)); steps > 0; --steps) {
                const Vec2 next = agreeing(m_grain(path.back()), heading);
                if (next.dot(heading) < 0.9F || next.dot(start) < 0.6F || !isOpen(path.back() + next, blocked))
                    break;
                heading = next;
                path.push_back(path.back() + heading);
            }
        }
        return path;
    }

    PenStroke strokeOf(PolylineView path) const
    {
        PenStroke stroke{smoothedCurve(path, 4)};
        stroke.widths = valuesAlong(stroke.path, [&](Vec2 place) {
            const float darkness = std::max(0.0F, 1 - m_shade(place) / m_level);
            return m_spacing * between(0.2F, 0.08F + 0.36F * darkness, m_pen.swell);
        });
        const auto length = float(path.size());
        taperEnds(stroke, std::min(0.3F * length, 8.0F), std::min(0.5F * length, 16.0F), m_pen.taper);
        return stroke;
    }

    /// Keeps other lines away from this one, apart from its tips, which may interlock. Seeds its neighbours.
    void settle(PolylineView path)
    {
        const auto tip = size_t(std::ceil(m_spacing));
        for (size_t i = tip; i + tip < path.size(); ++i) {
            mark(path[i], 0.55F * m_spacing, blocked);
            if ((i - tip) % 2 == 0)
                mark(path[i], 0.8F * m_spacing, noSeed);
        }
        for (const size_t quarter : {2, 1, 3}) {
            const size_t i = quarter * path.size() / 4;
            const Vec2 beside = across(unitVector(path[i + 1] - path[i - 1])) * m_spacing;
            m_seeds.insert(m_seeds.end(), {path[i] + beside, path[i] - beside});
        }
    }

    const Plane& m_shade;
    Grain m_grain;
    Size m_size;
    Pen m_pen;
    float m_level;
    float m_spacing;
    cv::Mat1b m_marks;
    std::vector<Vec2> m_seeds;
};

} // namespace

std::vector<PenStroke> hatch(const Shade& shade, const Linework& linework, const Evidence& evidence,
                             const Image& painted, const Values& values, const Stop& stop)
{
    constexpr float mainLineScore = 12;
    Hatcher hatcher(shade.forHatching, Grain(evidence, painted, values[hatchAngle]), values);
    if (!shade.blacks.empty())
        hatcher.stopInside(shade.blacks);
    for (const Line& line : linework.lines)
        if (line.score > mainLineScore)
            hatcher.stopAt(line.path);

    std::vector<PenStroke> strokes;
    for (int y = 0; y < evidence.maps.size.height; y += 3)
        for (int x = 0; x < evidence.maps.size.width; x += 3)
            hatcher.spreadFrom(centreOf(x, y), strokes, stop);
    return strokes;
}

} // namespace gouache::ink
