#pragma once

#include "core/values.h"

#include <array>

namespace gouache::kuwahara {

enum class Variant { Anisotropic, Isotropic, Box, Classic };

inline constexpr std::array variants = {
    Choice{"anisotropic", translatable("Kuwahara", "Flowing strokes")},
    Choice{"isotropic", translatable("Kuwahara", "Round dabs")},
    Choice{"box", translatable("Kuwahara", "Soft squares")},
    Choice{"classic", translatable("Kuwahara", "Hard squares")},
};

inline constexpr Parameter variant{
    .key = "variant",
    .label = translatable("Kuwahara", "Brush"),
    .hint = translatable("Kuwahara", "The shape of the patches of colour."),
    .type = Parameter::Type::Choice,
    .choices = variants,
};

inline bool followsFeatures(const Values& values)
{
    return values.choice<Variant>(variant) == Variant::Anisotropic;
}

inline bool hasSectors(const Values& values)
{
    return followsFeatures(values) || values.choice<Variant>(variant) == Variant::Isotropic;
}

inline bool blendsSoftly(const Values& values)
{
    return values.choice<Variant>(variant) != Variant::Classic;
}

inline constexpr Parameter radius{
    .key = "radius",
    .label = translatable("Kuwahara", "Patch size"),
    .hint = translatable("Kuwahara", "How far one patch of colour spreads."),
    .symbol = "h",
    .unit = Parameter::Unit::Length,
    .limits = {0.5, 64},
    .slider = {2, 20},
    .logarithmic = true,
    .initial = 6,
};

inline constexpr Parameter salientRadius{
    .key = "salient_radius",
    .label = translatable("Kuwahara", "Patch size under Detail"),
    .hint = translatable("Kuwahara", "The patch size where Detail is painted, if that is the smaller one."),
    .unit = Parameter::Unit::Length,
    .limits = {0.5, 64},
    .slider = {2, 20},
    .logarithmic = true,
    .initial = 3,
    .advanced = true,
    .finest = 2,
};

inline constexpr Parameter anisotropy{
    .key = "anisotropy",
    .label = translatable("Kuwahara", "Stroke length"),
    .hint = translatable("Kuwahara", "How far patches stretch along edges, hair and grain."),
    .symbol = "1/α",
    .limits = {0, 2},
    .slider = {0, 2},
    .initial = 1,
    .relevant = followsFeatures,
};

inline constexpr Parameter iterations{
    .key = "iterations",
    .label = translatable("Kuwahara", "Coats"),
    .hint = translatable("Kuwahara", "Each coat makes the patches flatter and their borders crisper."),
    .type = Parameter::Type::Integer,
    .limits = {0, 10},
    .slider = {0, 4},
    .initial = 1,
};

inline constexpr Parameter tensorSigma{
    .key = "tensor_sigma",
    .label = translatable("Kuwahara", "Stroke calmness"),
    .hint = translatable("Kuwahara", "Higher values make strokes follow large forms and pass over small ones."),
    .symbol = "σ",
    .unit = Parameter::Unit::Length,
    .limits = {0, 20},
    .slider = {1, 6},
    .initial = 2,
    .advanced = true,
    .relevant = followsFeatures,
};

inline constexpr Parameter sharpness{
    .key = "sharpness",
    .label = translatable("Kuwahara", "Crispness"),
    .hint = translatable("Kuwahara", "How sharply one patch ends where the next begins."),
    .symbol = "q",
    .limits = {0, 32},
    .slider = {2, 16},
    .initial = 8,
    .advanced = true,
    .relevant = blendsSoftly,
};

inline constexpr Parameter noiseLevel{
    .key = "noise_level",
    .label = translatable("Kuwahara", "Smooth shading"),
    .hint = translatable("Kuwahara", "Differences below this many grey levels are blended and leave no facets."),
    .limits = {0.5, 64},
    .slider = {1, 16},
    .logarithmic = true,
    .initial = 1,
    .advanced = true,
    .relevant = blendsSoftly,
};

inline constexpr std::array sectorCounts = {
    Choice{"4", translatable("Kuwahara", "Four")},
    Choice{"8", translatable("Kuwahara", "Eight")},
};

inline constexpr Parameter sectors{
    .key = "sectors",
    .label = translatable("Kuwahara", "Directions"),
    .hint = translatable("Kuwahara", "From how many sides a patch can take its colour; eight keep corners better."),
    .symbol = "N",
    .type = Parameter::Type::Choice,
    .initial = 1,
    .choices = sectorCounts,
    .advanced = true,
    .relevant = hasSectors,
};

inline int sectorCount(const Values& values)
{
    return values.integer(sectors) == 0 ? 4 : 8;
}

} // namespace gouache::kuwahara
