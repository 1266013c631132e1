#pragma once

#include "core/values.h"

namespace gouache::flow {

bool followsField(const Values& values);
bool shocks(const Values& values);

inline constexpr Parameter iterations{
    .key = "iterations",
    .label = translatable("Flow", "Steps"),
    .hint = translatable("Flow", "How long the outlines flow: more steps round off larger shapes."),
    .type = Parameter::Type::Integer,
    .limits = {0, 1000},
    .slider = {0, 200},
    .initial = 50,
};

inline constexpr Parameter constraint{
    .key = "constraint",
    .label = translatable("Flow", "Follow the grain"),
    .hint = translatable("Flow", "Keeps the direction of fur, hair and folds; at 0 every shape turns round."),
    .symbol = "r",
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 1,
};

inline constexpr Parameter shockInterval{
    .key = "shock_interval",
    .label = translatable("Flow", "Drying time"),
    .hint = translatable("Flow", "The steps until edges dry sharp: fewer give more contrast; at 0 they never do."),
    .symbol = "k",
    .type = Parameter::Type::Integer,
    .limits = {0, 1000},
    .slider = {0, 20},
    .initial = 10,
};

inline constexpr Parameter shockSigma{
    .key = "shock_sigma",
    .label = translatable("Flow", "Edge spacing"),
    .hint = translatable("Flow", "How far apart the sharpened edges lie: higher gives broader patches."),
    .symbol = "σ",
    .unit = Parameter::Unit::Length,
    .limits = {0.3, 16},
    .slider = {0.7, 5},
    .initial = 1.5,
    .relevant = shocks,
};

inline constexpr Parameter edgeSoftness{
    .key = "edge_softness",
    .label = translatable("Flow", "Edge softness"),
    .hint = translatable("Flow", "The width over which a sharpened edge fades; at 0 it is jagged."),
    .limits = {0, 8},
    .slider = {0, 2},
    .initial = 1,
    .advanced = true,
    .relevant = shocks,
};

inline constexpr Parameter fieldRadius{
    .key = "field_radius",
    .label = translatable("Flow", "Grain length"),
    .hint = translatable("Flow", "How far the direction of the grain is smoothed: higher gives longer strokes."),
    .type = Parameter::Type::Integer,
    .unit = Parameter::Unit::Length,
    .limits = {1, 16},
    .slider = {2, 10},
    .initial = 5,
    .advanced = true,
    .relevant = followsField,
};

inline constexpr Parameter fieldInterval{
    .key = "field_interval",
    .label = translatable("Flow", "Keep texture"),
    .hint = translatable("Flow",
                         "For how many steps strokes hold their direction: more keep more texture, and are quicker."),
    .type = Parameter::Type::Integer,
    .limits = {1, 1000},
    .slider = {1, 10},
    .initial = 10,
    .advanced = true,
    .relevant = followsField,
};

inline constexpr Parameter linkChannels{
    .key = "link_channels",
    .label = translatable("Flow", "No colour fringes"),
    .hint = translatable("Flow", "Moves red, green and blue together, so that thin lines take no tint."),
    .type = Parameter::Type::Switch,
    .advanced = true,
};

inline constexpr Parameter protectedSpeed{
    .key = "protected_speed",
    .label = translatable("Flow", "Flow where protected"),
    .hint = translatable("Flow", "How fast protected areas still flow; at 0 they stay the photo."),
    .symbol = "α",
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.1,
    .advanced = true,
};

inline constexpr Parameter salientSpeed{
    .key = "salient_speed",
    .label = translatable("Flow", "Flow under Detail"),
    .hint = translatable(
        "Flow", "How fast the picture flows where Detail is painted; a quarter keeps shapes of half the size."),
    .limits = {0, 1},
    .slider = {0.1, 1},
    .initial = 0.25,
    .advanced = true,
    .finest = 0.1,
};

inline bool followsField(const Values& values)
{
    return values[constraint] > 0;
}

inline bool shocks(const Values& values)
{
    return values.isOn(shockInterval);
}

} // namespace gouache::flow
