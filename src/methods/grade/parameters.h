#pragma once

#include "core/values.h"

namespace gouache::grade {

inline constexpr Parameter exposure{
    .key = "exposure",
    .label = translatable("Grade", "Exposure"),
    .hint = translatable("Grade", "Lightens or darkens the picture, in stops."),
    .limits = {-5, 5},
    .slider = {-2, 2},
};

inline constexpr Parameter contrast{
    .key = "contrast",
    .label = translatable("Grade", "Contrast"),
    .hint = translatable("Grade", "Spreads the middle tones apart, or draws them together. Black and white stay."),
    .limits = {-1, 1},
    .slider = {-1, 1},
};

inline constexpr Parameter saturation{
    .key = "saturation",
    .label = translatable("Grade", "Saturation"),
    .hint = translatable("Grade", "From grey to twice the colour."),
    .limits = {-1, 1},
    .slider = {-1, 1},
};

inline constexpr Parameter warmth{
    .key = "warmth",
    .label = translatable("Grade", "Warmth"),
    .hint = translatable("Grade", "From cool, blue light to warm, amber light."),
    .limits = {-1, 1},
    .slider = {-1, 1},
};

inline constexpr Parameter tint{
    .key = "tint",
    .label = translatable("Grade", "Tint"),
    .hint = translatable("Grade", "From green to magenta."),
    .limits = {-1, 1},
    .slider = {-1, 1},
    .advanced = true,
};

inline constexpr Parameter toning{
    .key = "toning",
    .label = translatable("Grade", "Toning"),
    .hint = translatable("Grade", "How far the shadows and the lights lean to colours of their own."),
    .limits = {0, 1},
    .slider = {0, 1},
    .advanced = true,
};

inline constexpr Parameter shadowColor{
    .key = "shadow_color",
    .label = translatable("Grade", "Shadow colour"),
    .hint = translatable("Grade", "The hue that toning gives the shadows."),
    .type = Parameter::Type::Color,
    .initial = 0x2F4A8C,
    .advanced = true,
    .relevant = [](const Values& values) { return values[toning] > 0; },
};

inline constexpr Parameter lightColor{
    .key = "light_color",
    .label = translatable("Grade", "Light colour"),
    .hint = translatable("Grade", "The hue that toning gives the lights."),
    .type = Parameter::Type::Color,
    .initial = 0xFFD59A,
    .advanced = true,
    .relevant = [](const Values& values) { return values[toning] > 0; },
};

inline constexpr Parameter paints{
    .key = "paints",
    .label = translatable("Grade", "Paints"),
    .hint = translatable("Grade",
                         "A limited palette. Every colour is mixed from these paints, so give it a white and a dark."),
    .type = Parameter::Type::Colors,
};

inline constexpr Parameter mixing{
    .key = "mixing",
    .label = translatable("Grade", "Mixing"),
    .hint = translatable("Grade", "From only the paints themselves to every mixture of them."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 1,
    .relevant = [](const Values& values) { return !values.isInitial(paints); },
};

inline constexpr Parameter lut{
    .key = "lut",
    .label = translatable("Grade", "Look-up table"),
    .hint = translatable("Grade", "A .cube file from a grading program, which is kept with the look."),
    .type = Parameter::Type::Table,
    .advanced = true,
};

} // namespace gouache::grade
