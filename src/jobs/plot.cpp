#include "jobs/plot.h"

#include "formats/svg/svg_writer.h"
#include "jobs/pen_paths.h"
#include "jobs/strokes.h"

#include <numeric>

namespace gouache {
namespace {

constexpr double usualPaperEdge = 200;
/// In millimetres. The lines of a solid black overlap a little with this pen.
constexpr double fillPen = 0.35;
constexpr double fillSpacing = 0.3;
/// In pixels at base size. It bounds the number of lines on a huge sheet.
constexpr double closestSpacing = 0.2;

struct Pen {
    const char* name;
    std::vector<Polyline> lines;
    double width = 0; ///< in pixels at base size
};

Pen penFor(const char* name, const std::vector<PenStroke>& strokes)
{
    Pen pen{name};
    double points = 0;
    for (const PenStroke& stroke : strokes) {
        pen.lines.push_back(stroke.path);
        pen.width = std::accumulate(stroke.widths.begin(), stroke.widths.end(), pen.width);
        points += double(stroke.widths.size());
    }
    pen.width /= std::max(points, 1.0);
    return pen;
}

Size sizeAtBase(Size size, const Placement& placement, Size base)
{
    const auto scaled = [](int side, int to, int from) { return std::max(1, cvRound(double(side) * to / from)); };
    return {scaled(size.width, base.width, placement.whole.width),
            scaled(size.height, base.height, placement.whole.height)};
}

/// What shows of the lines, measured from the sheet's corner.
std::vector<Polyline> onSheet(std::vector<Polyline> lines, const Placement& placement, Size base)
{
    const double across = double(placement.whole.width) / base.width,
                 down = double(placement.whole.height) / base.height;
    const Vec2 corner(float(placement.window.x / across), float(placement.window.y / down));
    for (Polyline& line : lines) {
        for (Vec2& point : line) {
            const Point at = placement.toSheet({point.x * across, point.y * down});
            point = Vec2(float(at.x / across), float(at.y / down)) - corner;
        }
    }
    lines = onPage(lines, sizeAtBase(placement.window.size(), placement, base));
    for (Polyline& line : lines)
        for (Vec2& point : line)
            point += corner;
    return lines;
}

} // namespace

bool canPlot(const Look& look)
{
    return std::ranges::any_of(look.stages, drawsStrokes);
}

QByteArray plotOf(const Request& given, const RenderOptions& options, double paperEdge)
{
    const Request request = withFoundAreas(given, options.stop);
    const Size base = request.look.baseSize(request.photo->size());
    paperEdge = paperEdge > 0 ? paperEdge : usualPaperEdge;
    const Placement placement = request.placed();
    const Size page = sizeAtBase(placement.sheet, placement, base);
    const double pixelsPerMillimetre = page.longEdge() / paperEdge;
    const double spacing = std::max(fillSpacing * pixelsPerMillimetre, closestSpacing);

    SvgWriter svg(page, Placement::of(placement.sheet), paperEdge, options.stop);
    int number = 0;
    for (size_t stage = 0; stage < request.look.stages.size(); ++stage) {
        if (!drawsStrokes(request.look.stages[stage]))
            continue;
        const StrokeArt art = shownStrokes(request, stage, options);
        for (const Pen& pen : {penFor("hatching", art.hatching), penFor("lines", art.lines),
                               Pen{"fills", hatchedFill(art.fills, float(spacing)), spacing * fillPen / fillSpacing}}) {
            std::vector<Polyline> lines = onSheet(pen.lines, placement, base);
            orderForTravel(lines, page, options.stop);
            if (!lines.empty())
                svg.addPen(++number, pen.name, lines, srgbInk(art, *request.photo), pen.width);
        }
    }
    return svg.finish(request.photo->metadata);
}

} // namespace gouache
