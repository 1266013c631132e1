#pragma once

#include "core/values.h"

#include <array>

namespace gouache::paper {

inline constexpr Parameter dilution{
    .key = "dilution",
    .label = translatable("Paper", "Water"),
    .hint = translatable("Paper", "More water makes the picture lighter and the shadows clearer."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.75,
};

inline constexpr Parameter bleed{
    .key = "bleed",
    .label = translatable("Paper", "Wet in wet"),
    .hint = translatable("Paper", "How much of the sheet is wet, so that colours run into each other."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.5,
};

inline constexpr Parameter edges{
    .key = "edges",
    .label = translatable("Paper", "Dark rims"),
    .hint = translatable("Paper", "How much pigment gathers where a wash ends."),
    .limits = {0, 2},
    .slider = {0, 1.5},
    .initial = 0.6,
};

inline constexpr Parameter border{
    .key = "border",
    .label = translatable("Paper", "Border"),
    .hint = translatable("Paper", "The width of bare paper around the painting."),
    .unit = Parameter::Unit::Length,
    .limits = {0, 200},
    .slider = {0, 80},
};

inline constexpr Parameter washes{
    .key = "washes",
    .label = translatable("Paper", "Glazes"),
    .hint = translatable("Paper", "How far smooth shading gives way to layers of thin paint."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.85,
    .advanced = true,
};

inline constexpr Parameter glow{
    .key = "glow",
    .label = translatable("Paper", "Clear shadows"),
    .hint = translatable("Paper",
                         "Paints dark parts of the photo as lighter washes of colour, and keeps the small accents."),
    .limits = {0, 1},
    .slider = {0, 1},
    .advanced = true,
};

inline constexpr Parameter vignette{
    .key = "vignette",
    .label = translatable("Paper", "Loose edges"),
    .hint = translatable("Paper", "How far from the edges of the sheet the painting starts to thin out."),
    .limits = {0, 1},
    .slider = {0, 1},
    .advanced = true,
};

inline constexpr Parameter blending{
    .key = "blending",
    .label = translatable("Paper", "Soft shading"),
    .hint = translatable("Paper", "Gives glazes calmer outlines, and blends them on skin and around blurred lights."),
    .limits = {0, 1},
    .slider = {0, 1},
    .advanced = true,
};

inline constexpr Parameter whites{
    .key = "whites",
    .label = translatable("Paper", "Bare lights"),
    .hint = translatable("Paper", "How much of the lightest tones is left as paper."),
    .limits = {0, 2},
    .slider = {0, 1.5},
    .initial = 0.6,
    .advanced = true,
};

inline constexpr Parameter gaps{
    .key = "gaps",
    .label = translatable("Paper", "Gaps"),
    .hint = translatable("Paper", "How often a sliver of paper is left between two shapes."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.5,
    .advanced = true,
};

inline constexpr Parameter wobble{
    .key = "wobble",
    .label = translatable("Paper", "Wobble"),
    .hint = translatable("Paper", "How far outlines stray from the photo's."),
    .unit = Parameter::Unit::Length,
    .limits = {0, 8},
    .slider = {0, 5},
    .initial = 2,
    .advanced = true,
};

inline constexpr Parameter blooms{
    .key = "blooms",
    .label = translatable("Paper", "Blooms"),
    .hint = translatable("Paper", "How many frilly marks are left by water that ran back into a wash."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.4,
    .advanced = true,
};

inline constexpr Parameter flow{
    .key = "flow",
    .label = translatable("Paper", "Uneven pigment"),
    .hint = translatable("Paper", "How much the strength and the hue of a wash vary."),
    .limits = {0, 2},
    .slider = {0, 1.5},
    .initial = 0.5,
    .advanced = true,
};

inline constexpr Parameter granulation{
    .key = "granulation",
    .label = translatable("Paper", "Granulation"),
    .hint = translatable("Paper", "How much pigment settles in the hollows of the sheet."),
    .limits = {0, 2},
    .slider = {0, 1.5},
    .initial = 0.5,
    .advanced = true,
};

inline constexpr Parameter chalk{
    .key = "chalk",
    .label = translatable("Paper", "Chalk"),
    .hint = translatable("Paper", "Veils the darks, as opaque paint does when it dries matte."),
    .limits = {0, 1},
    .slider = {0, 1},
    .advanced = true,
};

enum class Surface { ColdPress, Rough, Canvas };

inline constexpr std::array surfaces = {
    Choice{"cold-press", translatable("Paper", "Cold-pressed paper")},
    Choice{"rough", translatable("Paper", "Rough paper")},
    Choice{"canvas", translatable("Paper", "Canvas")},
};

inline constexpr Parameter surface{
    .key = "surface",
    .label = translatable("Paper", "Surface"),
    .hint = translatable("Paper", "What the picture is painted on."),
    .type = Parameter::Type::Choice,
    .choices = surfaces,
    .advanced = true,
};

inline constexpr Parameter grainSize{
    .key = "grain_size",
    .label = translatable("Paper", "Grain size"),
    .hint = translatable("Paper", "The size of the paper's tooth, or of the canvas's threads."),
    .limits = {0.25, 4},
    .slider = {0.5, 2},
    .logarithmic = true,
    .initial = 1,
    .advanced = true,
};

inline constexpr Parameter relief{
    .key = "relief",
    .label = translatable("Paper", "Relief"),
    .hint = translatable("Paper", "How strongly light from the side shows the grain."),
    .limits = {0, 2},
    .slider = {0, 1.5},
    .initial = 0.5,
    .advanced = true,
};

inline constexpr Parameter tint{
    .key = "tint",
    .label = translatable("Paper", "Cream"),
    .hint = translatable("Paper", "The colour of the sheet, from white to cream."),
    .limits = {0, 2},
    .slider = {0, 1.5},
    .initial = 0.4,
    .advanced = true,
};

inline constexpr Parameter seed{
    .key = "seed",
    .label = translatable("Paper", "Variation number"),
    .hint = translatable("Paper", "Each number gives other stains, another border and another sheet."),
    .type = Parameter::Type::Integer,
    .limits = {0, 9999},
    .slider = {0, 9999},
    .advanced = true,
};

/// Each noise adds a number of its own, below 1024, to this key.
inline uint32_t noiseKey(const Values& values)
{
    return 1024 * uint32_t(values.integer(seed));
}

} // namespace gouache::paper
