#pragma once

#include "core/values.h"

#include <array>

namespace gouache::cartoon {

enum class Drawn { Both, Lines, Color };

inline constexpr std::array outputs = {
    Choice{"both", translatable("Cartoon", "Colour and lines")},
    Choice{"lines", translatable("Cartoon", "Lines only")},
    Choice{"color", translatable("Cartoon", "Colour only")},
};

inline constexpr Parameter output{
    .key = "output",
    .label = translatable("Cartoon", "Draw"),
    .hint = translatable("Cartoon", "Whether to draw the colour, the ink lines on white, or both."),
    .type = Parameter::Type::Choice,
    .choices = outputs,
    .advanced = true,
};

inline bool hasLines(const Values& values)
{
    return values.choice<Drawn>(output) != Drawn::Color;
}

inline bool hasColour(const Values& values)
{
    return values.choice<Drawn>(output) != Drawn::Lines;
}

inline constexpr Parameter radius{
    .key = "radius",
    .label = translatable("Cartoon", "Smoothing"),
    .hint = translatable("Cartoon", "How far similar colours run together in each pass."),
    .symbol = "σd",
    .unit = Parameter::Unit::Length,
    .limits = {0.5, 16},
    .slider = {1, 8},
    .initial = 3,
};

inline constexpr Parameter contrast{
    .key = "contrast",
    .label = translatable("Cartoon", "Flatten"),
    .hint = translatable("Cartoon", "Differences of colour below this melt away; stronger ones stay."),
    .symbol = "σr",
    .limits = {0.5, 100},
    .slider = {2, 12},
    .initial = 4.25,
    .advanced = true,
};

inline constexpr Parameter iterations{
    .key = "iterations",
    .label = translatable("Cartoon", "Passes"),
    .hint = translatable("Cartoon", "How many times the colour is smoothed."),
    .symbol = "nb",
    .type = Parameter::Type::Integer,
    .limits = {0, 20},
    .slider = {0, 8},
    .initial = 4,
    .advanced = true,
};

inline constexpr Parameter backgroundBlur{
    .key = "background_blur",
    .label = translatable("Cartoon", "Background blur"),
    .hint = translatable("Cartoon", "Blurs even strong edges wherever no Detail is painted."),
    .symbol = "m, u",
    .limits = {0, 1},
    .slider = {0, 1},
    .advanced = true,
};

inline constexpr Parameter lineIterations{
    .key = "line_iterations",
    .label = translatable("Cartoon", "Line cleanness"),
    .hint = translatable("Cartoon", "How many passes come before the lines are traced; more leave fewer specks."),
    .symbol = "ne",
    .type = Parameter::Type::Integer,
    .limits = {0, 20},
    .slider = {0, 4},
    .initial = 2,
    .advanced = true,
    .relevant = hasLines,
};

inline constexpr Parameter lineWidth{
    .key = "line_width",
    .label = translatable("Cartoon", "Line width"),
    .hint = translatable("Cartoon", "Wider lines also pass over smaller details."),
    .symbol = "σe",
    .unit = Parameter::Unit::Length,
    .limits = {0.3, 20},
    .slider = {0.7, 5},
    .initial = 2,
    .relevant = hasLines,
};

inline constexpr Parameter lineSensitivity{
    .key = "line_sensitivity",
    .label = translatable("Cartoon", "Line amount"),
    .hint = translatable("Cartoon", "Higher values give lines to fainter edges."),
    .symbol = "τ",
    .limits = {0.5, 1},
    .slider = {0.95, 0.995},
    .initial = 0.98,
    .relevant = hasLines,
};

inline constexpr Parameter lineSharpness{
    .key = "line_sharpness",
    .label = translatable("Cartoon", "Line hardness"),
    .hint = translatable("Cartoon", "From soft pencil to hard ink."),
    .symbol = "φe",
    .limits = {0, 100},
    .slider = {0.75, 10},
    .logarithmic = true,
    .initial = 2,
    .advanced = true,
    .relevant = hasLines,
};

inline constexpr Parameter levels{
    .key = "levels",
    .label = translatable("Cartoon", "Shades"),
    .hint = translatable("Cartoon", "The number of bands from black to white; 0 keeps the shading smooth."),
    .symbol = "q",
    .type = Parameter::Type::Integer,
    .limits = {0, 64},
    .slider = {0, 20},
    .initial = 10,
    .relevant = hasColour,
};

inline bool hasBands(const Values& values)
{
    return hasColour(values) && values.integer(levels) > 0;
}

inline constexpr Parameter anchorEnds{
    .key = "anchor_ends",
    .label = translatable("Cartoon", "Pure black and white"),
    .hint = translatable("Cartoon", "Spreads the bands so that white paper stays white, and black ink black."),
    .type = Parameter::Type::Switch,
    .limits = {0, 1},
    .slider = {0, 1},
    .advanced = true,
    .relevant = hasBands,
};

inline constexpr Parameter bandSharpnessMin{
    .key = "band_sharpness_min",
    .label = translatable("Cartoon", "Band hardness, gentle shading"),
    .hint = translatable("Cartoon", "How abruptly one band meets the next where the light changes slowly."),
    .symbol = "Λφ",
    .limits = {0.05, 100},
    .slider = {0.3, 20},
    .logarithmic = true,
    .initial = 3,
    .advanced = true,
    .relevant = hasBands,
};

inline constexpr Parameter bandSharpnessMax{
    .key = "band_sharpness_max",
    .label = translatable("Cartoon", "Band hardness, steep shading"),
    .hint = translatable("Cartoon", "How abruptly one band meets the next where the light changes quickly."),
    .symbol = "Ωφ",
    .limits = {0.05, 100},
    .slider = {0.3, 20},
    .logarithmic = true,
    .initial = 14,
    .advanced = true,
    .relevant = hasBands,
};

inline constexpr Parameter gradientMin{
    .key = "gradient_min",
    .label = translatable("Cartoon", "Gentle shading up to"),
    .hint = translatable("Cartoon", "Shading is gentle where the light changes more slowly than this."),
    .symbol = "Λδ",
    .limits = {0, 50},
    .slider = {0, 5},
    .advanced = true,
    .relevant = hasBands,
};

inline constexpr Parameter gradientMax{
    .key = "gradient_max",
    .label = translatable("Cartoon", "Steep shading from"),
    .hint = translatable("Cartoon", "Shading is steep where the light changes more quickly than this."),
    .symbol = "Ωδ",
    .limits = {0, 50},
    .slider = {0, 5},
    .initial = 2,
    .advanced = true,
    .relevant = hasBands,
};

inline constexpr Parameter warp{
    .key = "warp",
    .label = translatable("Cartoon", "Tighten edges"),
    .hint = translatable("Cartoon", "Draws colour in towards edges, which sharpens them."),
    .symbol = "φw",
    .limits = {0, 10},
    .slider = {0, 3.5},
    .initial = 2.7,
    .advanced = true,
};

inline bool hasWarp(const Values& values)
{
    return values[warp] > 0;
}

inline constexpr Parameter warpRadius{
    .key = "warp_radius",
    .label = translatable("Cartoon", "Tightening reach"),
    .hint = translatable("Cartoon", "From how far colour is drawn in towards an edge."),
    .symbol = "σw",
    .unit = Parameter::Unit::Length,
    .limits = {0.5, 12},
    .slider = {1, 3},
    .initial = 1.5,
    .advanced = true,
    .relevant = hasWarp,
};

inline constexpr Parameter salientScale{
    .key = "salient_scale",
    .label = translatable("Cartoon", "Mark size under Detail"),
    .hint = translatable("Cartoon", "The size of smoothing, lines and bands where Detail is painted."),
    .limits = {0.2, 1},
    .slider = {0.3, 1},
    .initial = 0.5,
    .advanced = true,
};

} // namespace gouache::cartoon
