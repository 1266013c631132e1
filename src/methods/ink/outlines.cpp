#include "methods/ink/outlines.h"

#include "fields/coverage.h"
#include "methods/ink/along.h"

#include <opencv2/imgproc.hpp>

namespace gouache::ink {

Outlines::Outlines(const StrokeArt& art, const Stop& stop) : m_rings(art.fills)
{
    for (const std::vector<PenStroke>* strokes : {&art.hatching, &art.lines}) {
        const size_t first = m_rings.size();
        m_rings.resize(first + strokes->size());
        forPaths(strokes->size(), stop, [&](size_t i) { m_rings[first + i] = outlineOf((*strokes)[i]); });
    }
    for (const Polyline& ring : m_rings) {
        const cv::Rect box = cv::boundingRect(ring);
        m_bounds.push_back({box.x, box.y, box.width, box.height});
    }
}

Image Outlines::cover(Rect tile, Size base, Size output, const Stop& stop) const
{
    const Rect atBase = tile.scaled(output, base);
    Coverage coverage(tile, {float(output.width) / float(base.width), float(output.height) / float(base.height)});
    for (size_t i = 0; i < m_rings.size(); ++i) {
        if (!m_bounds[i].intersected(atBase).empty()) {
            stop.throwIfRequested();
            coverage.add(m_rings[i]);
        }
    }
    return coverage.take();
}

} // namespace gouache::ink
