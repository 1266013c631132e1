#include "methods/regions/shapes.h"

#include "core/parallel.h"
#include "methods/regions/contours.h"

namespace gouache::regions {
namespace {

/// What becomes one shape.
struct Figure {
    const Region* region = nullptr; ///< gives the border; without one, the pieces do
    std::vector<int> pieces;        ///< give the colour and the salience
};

/// Bottom first.
std::vector<Figure> wholeRegions(const Segmentation& segmentation)
{
    std::vector<Figure> figures;
    for (const Region& region : segmentation.stack)
        figures.push_back({&region});
    for (int piece = 0; piece < segmentation.pieces.count(); ++piece)
        if (const int owner = segmentation.pieces.value(piece); owner != Segmentation::unowned)
            figures[owner].pieces.push_back(piece);
    std::ranges::reverse(figures);
    return figures;
}

/// Largest first.
std::vector<Figure> singlePieces(const Components& pieces)
{
    std::vector<std::pair<int, int>> order(pieces.count());
    for (int piece = 0; piece < pieces.count(); ++piece)
        order[piece] = {-areaOf(pieces[piece]), piece};
    std::ranges::sort(order);
    std::vector<Figure> figures(order.size());
    for (size_t i = 0; i < order.size(); ++i)
        figures[i].pieces = {order[i].second};
    return figures;
}

/// Without contours where the figure is too small to keep.
Shape shapeOf(const Figure& figure, const Segmentation& segmentation, const Coloring& coloring, const Values& values,
              Tracer& tracer)
{
    std::vector<Run> shown;
    for (const int piece : figure.pieces)
        std::ranges::copy(segmentation.pieces[piece], std::back_inserter(shown));
    const double salience = segmentation.picture.meanSalience(shown);
    const double smallest = smallestPiece(values) * (1 - salience);
    if (areaOf(shown) < smallest)
        return {};

    std::vector<Contour> contours;
    for (const Loop& loop : tracer.loopsAround(figure.region ? segmentation.pixelsOf(*figure.region) : shown)) {
        if (const double area = double(doubleArea(loop)) / 2; area < 0 && -area < smallest)
            continue;
        contours.push_back(hasPolygons(values)
                               ? polygonContour(loop, values[simplify] * (1 - 0.75 * salience))
                               : fourierContour(loop, roundHalfUp(values[harmonics] * (1 + 2 * salience))));
    }
    return {std::move(contours), coloring(shown)};
}

} // namespace

std::vector<Shape> shapesOf(const Segmentation& segmentation, const Coloring& coloring, const Values& values,
                            const Stop& stop)
{
    const std::vector<Figure> figures = values.choice<Layering>(layering) == Layering::Overlapping
                                            ? wholeRegions(segmentation)
                                            : singlePieces(segmentation.pieces);
    std::vector<Shape> shapes(figures.size());
    parallelBands(0, int(figures.size()), 128, [&](int first, int end) {
        Tracer tracer;
        for (int i = first; i < end; ++i) {
            stop.throwIfRequested();
            shapes[i] = shapeOf(figures[i], segmentation, coloring, values, tracer);
        }
    });
    std::erase_if(shapes, [](const Shape& drawn) { return drawn.contours.empty(); });
    return shapes;
}

} // namespace gouache::regions
