#pragma once

#include "core/layer.h"
#include "core/values.h"

// A method that only takes detail away has nothing to turn in a flat sky. So its input is combed along the painted
// direction, and it then finds that direction by itself. The engine does this for a method that lists these parameters.
namespace gouache::comb {

inline constexpr Parameter streaks{
    .key = "streaks",
    .label = translatable("Comb", "Direction streaks"),
    .hint = translatable("Comb", "How strongly the direction brush streaks flat colour."),
    .limits = {0, 100},
    .slider = {0, 25},
    .initial = 10,
    .advanced = true,
};

inline constexpr Parameter streakWidth{
    .key = "streak_width",
    .label = translatable("Comb", "Streak width"),
    .hint = translatable("Comb", "How wide the streaks of the direction brush are."),
    .unit = Parameter::Unit::Length,
    .limits = {0.5, 12},
    .slider = {1.5, 6},
    .initial = 2.5,
    .advanced = true,
};

inline constexpr Parameter streakLength{
    .key = "streak_length",
    .label = translatable("Comb", "Streak length"),
    .hint = translatable("Comb", "How far the direction brush draws colour along."),
    .unit = Parameter::Unit::Length,
    .limits = {1, 60},
    .slider = {6, 40},
    .initial = 14,
    .advanced = true,
};

/// What combing adds to a picture at base size. It is 0 wherever the directionField() is.
LayerPtr changeLayer(const LayerPtr& picture, const LayerPtr& field, const Values& values);

/// The same picture at any size, with that change.
LayerPtr combedLayer(const LayerPtr& picture, const LayerPtr& change);

} // namespace gouache::comb
