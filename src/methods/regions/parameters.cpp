#include "methods/regions/parameters.h"

namespace gouache::regions {

bool fillsGaps(const Values& values)
{
    return values.isOn(fill);
}

bool hasTexture(const Values& values)
{
    return fillsGaps(values) && values[texture] > 0;
}

bool hasShapes(const Values& values)
{
    return values.choice<ShapeKind>(shape) != ShapeKind::Pixels;
}

bool hasPolygons(const Values& values)
{
    return values.choice<ShapeKind>(shape) == ShapeKind::Polygons;
}

bool hasSmoothShapes(const Values& values)
{
    return values.choice<ShapeKind>(shape) == ShapeKind::Smooth;
}

bool mayBlurGround(const Values& values)
{
    return hasShapes(values) && values.choice<ColorKind>(color) == ColorKind::Mode;
}

bool isBlackAndWhite(const Values& values)
{
    return values.choice<ColorKind>(color) == ColorKind::BlackWhite;
}

bool hasPalette(const Values& values)
{
    return values.choice<ColorKind>(color) == ColorKind::Palette;
}

bool hasPaints(const Values& values)
{
    return hasPalette(values) && !values.isInitial(paints);
}

bool findsPalette(const Values& values)
{
    return hasPalette(values) && (!hasPaints(values) || values.isOn(findRest));
}

double smallestPiece(const Values& values)
{
    return std::min(values[minArea], values[maxArea] / 8);
}

} // namespace gouache::regions
