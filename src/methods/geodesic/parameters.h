#pragma once

#include "core/values.h"

#include <array>

namespace gouache::geodesic {

/// How each pixel's mask size is chosen (sections 5 and 6), in the order of `sizePolicies`.
enum class SizePolicy { Constant, Linear, Radial, Intensity, Deviation, Distance, Growth };
enum class Neighbors { Four, Eight };

inline constexpr std::array sizePolicies = {
    Choice{"constant", translatable("Geodesic", "Even")},
    Choice{"linear", translatable("Geodesic", "Along a direction")},
    Choice{"radial", translatable("Geodesic", "Away from a point")},
    Choice{"intensity", translatable("Geodesic", "Keep one tone")},
    Choice{"deviation", translatable("Geodesic", "Keep fine detail")},
    Choice{"distance", translatable("Geodesic", "Keep specks")},
    Choice{"growth", translatable("Geodesic", "More in busy areas")},
};

inline constexpr std::array neighborCounts = {
    Choice{"4", translatable("Geodesic", "Straight only")},
    Choice{"8", translatable("Geodesic", "Straight and diagonal")},
};

inline constexpr Parameter maskSize{
    .key = "size",
    .label = translatable("Geodesic", "Abstraction"),
    .hint = translatable("Geodesic", "Features of fewer pixels than this fade, but keep their outline."),
    .symbol = "n",
    .unit = Parameter::Unit::Area,
    .limits = {1, 10000},
    .slider = {20, 800},
    .logarithmic = true,
    .initial = 160,
};

inline constexpr Parameter salientSize{
    .key = "salient_size",
    .label = translatable("Geodesic", "Abstraction under Detail"),
    .hint = translatable("Geodesic", "The size of the features that fade where Detail is painted."),
    .symbol = "n",
    .unit = Parameter::Unit::Area,
    .limits = {1, 10000},
    .slider = {10, 160},
    .logarithmic = true,
    .initial = 40,
    .finest = 15,
};

inline constexpr Parameter edgeWeight{
    .key = "gamma",
    .label = translatable("Geodesic", "Blending"),
    .hint = translatable("Geodesic", "Higher values blend more texture into its surroundings."),
    .symbol = "γ",
    .limits = {0, 256},
    .slider = {0, 64},
    .initial = 1,
};

inline constexpr Parameter sizePolicy{
    .key = "size_policy",
    .label = translatable("Geodesic", "Variation"),
    .hint = translatable("Geodesic", "How the abstraction varies over the picture."),
    .type = Parameter::Type::Choice,
    .choices = sizePolicies,
};

template <SizePolicy... Policies>
bool policyIsOneOf(const Values& values)
{
    return ((values.choice<SizePolicy>(sizePolicy) == Policies) || ...);
}

inline constexpr Parameter minSize{
    .key = "min_size",
    .label = translatable("Geodesic", "Least abstraction"),
    .hint = translatable("Geodesic", "The size of the features that fade where the variation keeps the most."),
    .symbol = "n_min",
    .unit = Parameter::Unit::Area,
    .limits = {1, 10000},
    .slider = {10, 80},
    .logarithmic = true,
    .initial = 20,
    .advanced = true,
    .relevant = policyIsOneOf<SizePolicy::Linear, SizePolicy::Radial, SizePolicy::Intensity, SizePolicy::Deviation,
                              SizePolicy::Growth>,
};

inline constexpr Parameter rampAngle{
    .key = "ramp_angle",
    .label = translatable("Geodesic", "Direction"),
    .hint = translatable("Geodesic", "The abstraction grows to the right at 0 degrees, and upwards at 90."),
    .unit = Parameter::Unit::Degrees,
    .limits = {-360, 360},
    .slider = {0, 360},
    .initial = 90,
    .advanced = true,
    .relevant = policyIsOneOf<SizePolicy::Linear>,
};

inline constexpr Parameter centerX{
    .key = "center_x",
    .label = translatable("Geodesic", "Centre from the left"),
    .hint = translatable("Geodesic", "Where the picture stays most detailed, as a share of its width."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.5,
    .advanced = true,
    .relevant = policyIsOneOf<SizePolicy::Radial>,
};

inline constexpr Parameter centerY{
    .key = "center_y",
    .label = translatable("Geodesic", "Centre from the top"),
    .hint = translatable("Geodesic", "Where the picture stays most detailed, as a share of its height."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.5,
    .advanced = true,
    .relevant = policyIsOneOf<SizePolicy::Radial>,
};

inline constexpr Parameter keepTone{
    .key = "keep_tone",
    .label = translatable("Geodesic", "Kept tone"),
    .hint = translatable("Geodesic", "The brightness that stays most detailed, from black at 0 to white at 255."),
    .symbol = "I0",
    .limits = {0, 255},
    .slider = {0, 255},
    .advanced = true,
    .relevant = policyIsOneOf<SizePolicy::Intensity>,
};

inline constexpr Parameter detailGain{
    .key = "detail_gain",
    .label = translatable("Geodesic", "Fine detail"),
    .hint = translatable("Geodesic", "Higher values keep fainter marks that stand out from their surroundings."),
    .symbol = "k",
    .limits = {0, 240},
    .slider = {2, 20},
    .initial = 6,
    .advanced = true,
    .relevant = policyIsOneOf<SizePolicy::Deviation>,
};

inline constexpr Parameter distanceLimit{
    .key = "distance_limit",
    .label = translatable("Geodesic", "Fade specks"),
    .hint = translatable("Geodesic", "Higher values smooth stronger specks and textures too."),
    .unit = Parameter::Unit::Length,
    .limits = {0, 5000},
    .slider = {50, 600},
    .logarithmic = true,
    .initial = 150,
    .advanced = true,
    .relevant = policyIsOneOf<SizePolicy::Distance>,
};

inline constexpr Parameter growthThreshold{
    .key = "growth_threshold",
    .label = translatable("Geodesic", "Calm areas"),
    .hint = translatable("Geodesic", "Lower values count more of the picture as busy, and abstract it more."),
    .symbol = "f",
    .limits = {0.01, 10},
    .slider = {0.2, 0.8},
    .initial = 0.5,
    .advanced = true,
    .relevant = policyIsOneOf<SizePolicy::Growth>,
};

inline constexpr Parameter neighbors{
    .key = "neighbors",
    .label = translatable("Geodesic", "Colour runs"),
    .hint = translatable("Geodesic", "Colour that only runs straight is softer and quicker, but loses slanted hairs."),
    .type = Parameter::Type::Choice,
    .initial = double(Neighbors::Eight),
    .choices = neighborCounts,
    .advanced = true,
};

inline constexpr Parameter presmooth{
    .key = "presmooth",
    .label = translatable("Geodesic", "Softness"),
    .hint = translatable("Geodesic", "Overlooks grain when following shapes, and softens their edges."),
    .symbol = "σ",
    .unit = Parameter::Unit::Length,
    .limits = {0, 10},
    .slider = {0, 2},
    .advanced = true,
};

inline constexpr Parameter coarseness{
    .key = "coarseness",
    .label = translatable("Geodesic", "Coarseness"),
    .hint = translatable("Geodesic", "Picks up colour in dabs this wide, which is quicker; 0 chooses for you."),
    .type = Parameter::Type::Integer,
    .unit = Parameter::Unit::Length,
    .limits = {0, 16},
    .slider = {0, 8},
    .advanced = true,
};

/// The Rec. 601 brightness that `keepTone` is stated in.
constexpr double toneOf(double red, double green, double blue)
{
    return 0.299 * red + 0.587 * green + 0.114 * blue;
}

} // namespace gouache::geodesic
