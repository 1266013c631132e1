#include "methods/outputs.h"

namespace gouache {

Shape::Shape(std::vector<Contour> outlines, Rgb paint) : contours(std::move(outlines)), color(paint)
{
    for (const Contour& contour : contours) {
        const auto across = std::ranges::minmax(contour, {}, &Knot::x);
        const auto down = std::ranges::minmax(contour, {}, &Knot::y);
        bounds = bounds.united(Rect::between(int(std::floor(across.min.x)), int(std::floor(down.min.y)),
                                             int(std::ceil(across.max.x)), int(std::ceil(down.max.y))));
    }
}

size_t Drawing::bytes() const
{
    size_t total = shapes.capacity() * sizeof(Shape);
    for (const Shape& drawn : shapes)
        for (const Contour& contour : drawn.contours)
            total += sizeof(Contour) + contour.capacity() * sizeof(Knot);
    return total;
}

} // namespace gouache
