#include "fields/coverage.h"

#include "fields/ramps.h"

#include <algorithm>

namespace gouache {

Coverage::Coverage(Rect area, Vec2 zoom) : m_zoom(zoom), m_steps({area.x, area.y, area.width + 1, area.height}, 1)
{
    m_steps.fill(0);
}

void Coverage::add(PolylineView ring)
{
    if (ring.empty())
        return;
    const Rect area = m_steps.area();
    const auto placed = [&](Vec2 point) {
        return Vec2(point.x * m_zoom.x - float(area.x), point.y * m_zoom.y - float(area.y));
    };
    Vec2 last = placed(ring.back());
    for (const Vec2 point : ring) {
        const Vec2 next = placed(point);
        addEdge(last, next);
        last = next;
    }
}

void Coverage::addEdge(Vec2 from, Vec2 to)
{
    const Rect area = m_steps.area();
    const float top = std::max(std::min(from.y, to.y), 0.0F);
    const float bottom = std::min(std::max(from.y, to.y), float(area.height));
    if (top >= bottom || std::min(from.x, to.x) >= float(area.width - 1))
        return;
    const float sign = to.y < from.y ? 1 : -1;
    const float slope = (to.x - from.x) / (to.y - from.y);
    for (int row = int(top); float(row) < bottom; ++row) {
        const float upper = std::max(top, float(row)), lower = std::min(bottom, float(row + 1));
        const float first = from.x + (upper - from.y) * slope, second = from.x + (lower - from.y) * slope;
        addWithinRow(m_steps.row(0, area.y + row), std::min(first, second), std::max(first, second),
                     sign * (lower - upper));
    }
}

void Coverage::addWithinRow(float* steps, float left, float right, float height) const
{
    // Each pixel gets the share of the height that lies in it, less the part of the pixel on the edge's left.
    const auto width = float(m_steps.area().width - 1);
    const auto sweep = [&](int column, float middle, float share) {
        const float beyond = share * (middle - float(column));
        steps[column] += share - beyond;
        steps[column + 1] += beyond;
    };
    if (right <= 0) {
        steps[0] += height;
    } else if (left >= 0 && right < width && int(left) == int(right)) {
        sweep(int(left), (left + right) / 2, height);
    } else if (left < width) {
        const float rise = height / (right - left);
        steps[0] += rise * std::max(0.0F, -left);
        for (int column = int(std::max(left, 0.0F)); float(column) < std::min(right, width); ++column) {
            const float from = std::max(left, float(column)), to = std::min(right, float(column + 1));
            sweep(column, (from + to) / 2, rise * (to - from));
        }
    }
}

Image Coverage::take()
{
    Rect area = m_steps.area();
    --area.width;
    for (int y = area.y; y < area.bottom(); ++y) {
        float sum = 0;
        for (float& pixel : std::span(m_steps.row(0, y), area.width)) {
            sum += pixel;
            // The sums are rounded, and bare paper must stay exactly as it is.
            pixel = saturate(sum * 1.0002F - 0.0001F);
        }
    }
    return m_steps.cropped(area);
}

Image coverOf(std::span<const Polyline> rings, Size size)
{
    Coverage coverage(Rect::of(size), {1, 1});
    for (const Polyline& ring : rings)
        coverage.add(ring);
    return coverage.take();
}

} // namespace gouache
