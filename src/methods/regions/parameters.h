#pragma once

#include "core/values.h"

#include <array>

namespace gouache::regions {

enum class ShapeKind { Pixels, Polygons, Smooth };
enum class Layering { Overlapping, Flattened };
enum class ColorKind { Mode, BlackWhite, Palette };

inline constexpr std::array shapeChoices{
    Choice{"pixels", translatable("Regions", "Ragged")},
    Choice{"polygons", translatable("Regions", "Polygons")},
    Choice{"smooth", translatable("Regions", "Rounded")},
};
inline constexpr std::array layeringChoices{
    Choice{"overlapping", translatable("Regions", "Overlapping")},
    Choice{"flattened", translatable("Regions", "Side by side")},
};
inline constexpr std::array colorChoices{
    Choice{"mode", translatable("Regions", "From the photo")},
    Choice{"black_white", translatable("Regions", "Black and white")},
    Choice{"palette", translatable("Regions", "Palette")},
};

bool fillsGaps(const Values& values);
bool hasTexture(const Values& values);
bool hasShapes(const Values& values);
bool hasPolygons(const Values& values);
bool hasSmoothShapes(const Values& values);
/// Otherwise the mosaic lies beneath the shapes, whatever `background_blur` is.
bool mayBlurGround(const Values& values);
bool isBlackAndWhite(const Values& values);
bool hasPalette(const Values& values);
bool hasPaints(const Values& values);
/// Some of the palette, or all of it, is taken from a picture.
bool findsPalette(const Values& values);
/// `min_area`, but well below `max_area`: near it, so few pieces would be left that the picture is lost.
double smallestPiece(const Values& values);

inline constexpr Parameter maxArea{
    .key = "max_area",
    .label = translatable("Regions", "Region size"),
    .hint = translatable("Regions", "The most that one region may cover."),
    .type = Parameter::Type::Integer,
    .unit = Parameter::Unit::Area,
    .limits = {1, 50000},
    .slider = {50, 10000},
    .logarithmic = true,
    .initial = 1500,
};

inline constexpr Parameter tolerance{
    .key = "tolerance",
    .label = translatable("Regions", "Colour range"),
    .hint = translatable("Regions", "How far the colours in a region may stray from the one it started on."),
    .limits = {1, 100},
    .slider = {5, 30},
    .initial = 18,
};

inline constexpr Parameter shape{
    .key = "shape",
    .label = translatable("Regions", "Shapes"),
    .hint = translatable("Regions",
                         "Keeps the ragged borders of the regions, or redraws them as polygons or rounded dabs."),
    .type = Parameter::Type::Choice,
    .choices = shapeChoices,
};

inline constexpr Parameter color{
    .key = "color",
    .label = translatable("Regions", "Colours"),
    .hint =
        translatable("Regions", "Paints each region in its commonest colour, in black or white, or from a palette."),
    .type = Parameter::Type::Choice,
    .choices = colorChoices,
};

inline constexpr Parameter layering{
    .key = "layering",
    .label = translatable("Regions", "Layering"),
    .hint = translatable("Regions", "Draws whole regions over each other, or only the parts of them that show."),
    .type = Parameter::Type::Choice,
    .choices = layeringChoices,
    .advanced = true,
    .relevant = hasShapes,
};

inline constexpr Parameter simplify{
    .key = "simplify",
    .label = translatable("Regions", "Angularity"),
    .hint = translatable("Regions", "How far the side of a polygon may cut across the true border."),
    .symbol = "ε",
    .unit = Parameter::Unit::Length,
    .limits = {0, 100},
    .slider = {1, 10},
    .initial = 4,
    .advanced = true,
    .relevant = hasPolygons,
};

inline constexpr Parameter harmonics{
    .key = "harmonics",
    .label = translatable("Regions", "Lobes"),
    .hint = translatable("Regions", "One gives ellipses, and more follow the true border more closely."),
    .type = Parameter::Type::Integer,
    .limits = {1, 64},
    .slider = {1, 12},
    .initial = 3,
    .advanced = true,
    .relevant = hasSmoothShapes,
};

inline constexpr Parameter backgroundBlur{
    .key = "background_blur",
    .label = translatable("Regions", "Ground blur"),
    .hint = translatable("Regions",
                         "Blurs the photo that shows between the shapes; at 0, ragged regions show there instead."),
    .unit = Parameter::Unit::Length,
    .limits = {0, 64},
    .slider = {0, 20},
    .initial = 6,
    .advanced = true,
    .relevant = mayBlurGround,
};

inline constexpr Parameter blackLevel{
    .key = "black_level",
    .label = translatable("Regions", "Amount of black"),
    .hint = translatable("Regions", "Regions darker than this turn black; 0 takes the average lightness of the photo."),
    .limits = {0, 100},
    .slider = {0, 100},
    .advanced = true,
    .relevant = isBlackAndWhite,
};

inline constexpr Parameter paletteImage{
    .key = "palette_image",
    .label = translatable("Regions", "Palette picture"),
    .hint = translatable("Regions", "Takes the palette from this picture instead of the photo."),
    .type = Parameter::Type::Picture,
    .advanced = true,
    .relevant = findsPalette,
};

inline constexpr Parameter paletteSize{
    .key = "palette_size",
    .label = translatable("Regions", "Palette colours"),
    .hint = translatable("Regions", "How many colours the palette has."),
    .type = Parameter::Type::Integer,
    .limits = {1, 64},
    .slider = {2, 24},
    .initial = 8,
    .relevant = findsPalette,
};

inline constexpr Parameter paletteSeed{
    .key = "palette_seed",
    .label = translatable("Regions", "Palette variation"),
    .hint = translatable("Regions", "Each number picks a slightly different palette from the same picture."),
    .type = Parameter::Type::Integer,
    .limits = {0, 1000000},
    .slider = {1, 20},
    .initial = 1,
    .advanced = true,
    .relevant = findsPalette,
};

inline constexpr Parameter paints{
    .key = "paints",
    .label = translatable("Regions", "Inks"),
    .hint = translatable("Regions", "Your own inks, in place of a palette from the picture."),
    .type = Parameter::Type::Colors,
    .advanced = true,
    .relevant = hasPalette,
};

inline constexpr Parameter paintsFor{
    .key = "paints_for",
    .label = translatable("Regions", "Inks stand for"),
    .hint = translatable("Regions", "For each ink, the colour of the picture that it prints; its own by default."),
    .type = Parameter::Type::Colors,
    .advanced = true,
    .relevant = hasPaints,
};

inline constexpr Parameter findRest{
    .key = "find_rest",
    .label = translatable("Regions", "Find the other inks"),
    .hint = translatable("Regions", "Keeps your inks, and fills the rest of the palette from the picture."),
    .type = Parameter::Type::Switch,
    .advanced = true,
    .relevant = hasPaints,
};

inline constexpr Parameter outline{
    .key = "outline",
    .label = translatable("Regions", "Outlines"),
    .hint = translatable("Regions", "Draws a white line along every border."),
    .limits = {0, 1},
    .slider = {0, 1},
    .advanced = true,
};

inline constexpr Parameter minArea{
    .key = "min_area",
    .label = translatable("Regions", "Smallest piece"),
    .hint = translatable("Regions", "Pieces smaller than this give way to their neighbours."),
    .type = Parameter::Type::Integer,
    .unit = Parameter::Unit::Area,
    .limits = {0, 50000},
    .slider = {1, 100},
    .logarithmic = true,
    .initial = 6,
    .advanced = true,
};

inline constexpr Parameter seedSize{
    .key = "seed_size",
    .label = translatable("Regions", "Smallest accent"),
    .hint = translatable("Regions", "How large a light or dark accent must be to start a region of its own."),
    .unit = Parameter::Unit::Area,
    .limits = {0.01, 10000},
    .slider = {2, 100},
    .logarithmic = true,
    .initial = 10,
    .advanced = true,
};

inline constexpr Parameter detailRadius{
    .key = "detail_radius",
    .label = translatable("Regions", "Accent width"),
    .hint = translatable("Regions", "The width of the surroundings that an accent must stand out from."),
    .unit = Parameter::Unit::Length,
    .limits = {0.5, 16},
    .slider = {1, 8},
    .initial = 2,
    .advanced = true,
};

inline constexpr Parameter detailThreshold{
    .key = "detail_threshold",
    .label = translatable("Regions", "Accent contrast"),
    .hint = translatable("Regions", "How much lighter or darker than its surroundings an accent must be."),
    .limits = {0, 100},
    .slider = {1, 8},
    .initial = 2,
    .advanced = true,
};

inline constexpr Parameter spread{
    .key = "spread",
    .label = translatable("Regions", "Spread"),
    .hint = translatable("Regions", "How much rougher a region may get than it was where it started."),
    .symbol = "k",
    .type = Parameter::Type::Integer,
    .limits = {1, 10000},
    .slider = {5, 100},
    .logarithmic = true,
    .initial = 100,
    .advanced = true,
};

inline constexpr Parameter window{
    .key = "window",
    .label = translatable("Regions", "Cross thin lines"),
    .hint = translatable("Regions", "Higher values let a region run on across thin lines of another colour."),
    .symbol = "h",
    .type = Parameter::Type::Integer,
    .limits = {1, 50},
    .slider = {5, 20},
    .initial = 10,
    .advanced = true,
};

inline constexpr Parameter fill{
    .key = "fill",
    .label = translatable("Regions", "Fill smooth areas"),
    .hint = translatable("Regions", "Breaks areas that have no detail into regions too."),
    .type = Parameter::Type::Switch,
    .initial = 1,
    .advanced = true,
};

inline constexpr Parameter texture{
    .key = "texture",
    .label = translatable("Regions", "Texture"),
    .hint = translatable("Regions", "How strongly a texture shapes the regions of smooth areas."),
    .type = Parameter::Type::Integer,
    .limits = {0, 100},
    .slider = {0, 60},
    .initial = 10,
    .advanced = true,
    .relevant = fillsGaps,
};

inline constexpr Parameter textureImage{
    .key = "texture_image",
    .label = translatable("Regions", "Texture picture"),
    .hint = translatable("Regions", "Shapes the regions of smooth areas after this picture instead of at random."),
    .type = Parameter::Type::Picture,
    .advanced = true,
    .relevant = hasTexture,
};

inline constexpr Parameter salientArea{
    .key = "salient_area",
    .label = translatable("Regions", "Region size under Detail"),
    .hint = translatable("Regions", "The region size where Detail is painted in full."),
    .type = Parameter::Type::Integer,
    .unit = Parameter::Unit::Area,
    .limits = {1, 50000},
    .slider = {50, 10000},
    .logarithmic = true,
    .initial = 150,
    .advanced = true,
    .finest = 50,
};

inline constexpr Parameter salientTolerance{
    .key = "salient_tolerance",
    .label = translatable("Regions", "Colour range under Detail"),
    .hint = translatable("Regions", "The colour range where Detail is painted in full."),
    .limits = {1, 100},
    .slider = {5, 30},
    .initial = 9,
    .advanced = true,
};

inline constexpr Parameter salientSeedSize{
    .key = "salient_seed_size",
    .label = translatable("Regions", "Smallest accent under Detail"),
    .hint = translatable("Regions", "The smallest accent where Detail is painted in full."),
    .type = Parameter::Type::Integer,
    .unit = Parameter::Unit::Area,
    .limits = {1, 10000},
    .slider = {2, 100},
    .logarithmic = true,
    .initial = 3,
    .advanced = true,
};

} // namespace gouache::regions
