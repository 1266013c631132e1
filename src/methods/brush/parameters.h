#pragma once

#include "core/values.h"

namespace gouache::brush::parameter {

// These decide where the strokes go.

inline constexpr Parameter size{
    .key = "size",
    .label = translatable("Brush", "Widest brush"),
    .hint = translatable("Brush", "The brush that blocks in the picture, and paints all that is flat or out of focus."),
    .unit = Parameter::Unit::Length,
    .limits = {4, 160},
    .slider = {12, 120},
    .logarithmic = true,
    .initial = 60,
};

inline constexpr Parameter finest{
    .key = "finest",
    .label = translatable("Brush", "Finest brush"),
    .hint = translatable("Brush", "The smallest brush that is used where no Detail is painted."),
    .unit = Parameter::Unit::Length,
    .limits = {1, 160},
    .slider = {1.5, 12},
    .logarithmic = true,
    .initial = 2.5,
    .advanced = true,
};

inline constexpr Parameter salientFinest{
    .key = "salient_finest",
    .label = translatable("Brush", "Finest brush under Detail"),
    .hint = translatable("Brush", "The smallest brush where Detail is painted, if that is the smaller one."),
    .unit = Parameter::Unit::Length,
    .limits = {1, 160},
    .slider = {1.5, 6},
    .logarithmic = true,
    .initial = 2.2,
    .advanced = true,
    .finest = 1.3,
};

inline constexpr Parameter detail{
    .key = "detail",
    .label = translatable("Brush", "Detail"),
    .hint = translatable("Brush", "How small a difference from the photo is worth another stroke."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.5,
    .finest = 0.8,
};

inline constexpr Parameter length{
    .key = "length",
    .label = translatable("Brush", "Stroke length"),
    .hint = translatable("Brush", "About how many times its width a stroke may run."),
    .limits = {1, 8},
    .slider = {1.5, 6},
    .initial = 3,
    .advanced = true,
};

inline constexpr Parameter angle{
    .key = "angle",
    .label = translatable("Brush", "Stroke angle"),
    .hint = translatable("Brush", "The slant of strokes where the picture has no direction of its own, anticlockwise."),
    .unit = Parameter::Unit::Degrees,
    .limits = {-90, 90},
    .slider = {-90, 90},
    .initial = 30,
    .advanced = true,
};

inline constexpr Parameter looseness{
    .key = "looseness",
    .label = translatable("Brush", "Looseness"),
    .hint = translatable("Brush", "How far strokes stray from the direction of the forms and run over their edges."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.5,
};

inline constexpr Parameter steadiness{
    .key = "steadiness",
    .label = translatable("Brush", "Steady hand"),
    .hint = translatable("Brush", "Long, clean lines and edges get long, clean strokes."),
    .limits = {0, 1},
    .slider = {0, 1},
    .advanced = true,
};

inline constexpr Parameter likeness{
    .key = "likeness",
    .label = translatable("Brush", "Likeness under Detail"),
    .hint = translatable("Brush", "How closely the small strokes keep to the picture where Detail is painted."),
    .limits = {0, 1},
    .slider = {0, 1},
    .advanced = true,
};

inline constexpr Parameter skin{
    .key = "skin",
    .label = translatable("Brush", "Care for small faces"),
    .hint = translatable("Brush", "Treats small patches of skin colour as if Detail were painted on them."),
    .limits = {0, 1},
    .slider = {0, 1},
    .advanced = true,
};

inline constexpr Parameter subtlety{
    .key = "subtlety",
    .label = translatable("Brush", "Subtlety"),
    .hint = translatable("Brush", "Gives pictures of low contrast more strokes, and busy ones fewer."),
    .limits = {0, 1},
    .slider = {0, 1},
    .advanced = true,
};

inline constexpr Parameter seed{
    .key = "seed",
    .label = translatable("Brush", "Variation number"),
    .hint = translatable("Brush", "Each number gives another painting of the same picture."),
    .type = Parameter::Type::Integer,
    .limits = {0, 9999},
    .slider = {0, 9999},
    .initial = 0,
    .advanced = true,
};

// These decide only how the strokes are drawn.

inline constexpr Parameter variation{
    .key = "variation",
    .label = translatable("Brush", "Broken colour"),
    .hint = translatable("Brush", "How much the colour differs from one stroke to the next."),
    .limits = {0, 2},
    .slider = {0, 1.5},
    .initial = 0.7,
    .advanced = true,
};

inline constexpr Parameter bristles{
    .key = "bristles",
    .label = translatable("Brush", "Bristles"),
    .hint = translatable("Brush", "How strongly the hairs of the brush streak the colour."),
    .limits = {0, 2},
    .slider = {0, 1.5},
    .initial = 0.7,
    .advanced = true,
};

inline constexpr Parameter dryness{
    .key = "dryness",
    .label = translatable("Brush", "Dryness"),
    .hint = translatable("Brush", "How soon a stroke runs out of paint and breaks up."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.5,
    .advanced = true,
};

inline constexpr Parameter tidiness{
    .key = "tidiness",
    .label = translatable("Brush", "Tidiness"),
    .hint = translatable("Brush", "Keeps strokes from breaking up over paint of a very different colour."),
    .limits = {0, 1},
    .slider = {0, 1},
    .advanced = true,
};

inline constexpr Parameter blending{
    .key = "blending",
    .label = translatable("Brush", "Wet into wet"),
    .hint = translatable("Brush", "How much strokes pick up the paint below and melt into it."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.5,
    .advanced = true,
};

inline constexpr Parameter relief{
    .key = "relief",
    .label = translatable("Brush", "Thick paint"),
    .hint = translatable("Brush", "How far the paint stands out and catches the light."),
    .limits = {0, 2},
    .slider = {0, 2},
    .initial = 0.8,
};

inline constexpr Parameter weave{
    .key = "weave",
    .label = translatable("Brush", "Canvas weave"),
    .hint = translatable("Brush", "How much the canvas shows through thin paint."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.4,
    .advanced = true,
};

inline constexpr Parameter shadows{
    .key = "shadows",
    .label = translatable("Brush", "Open shadows"),
    .hint = translatable("Brush", "Lightens and colours the darkest paint, so that its brushwork shows."),
    .limits = {0, 1},
    .slider = {0, 1},
    .advanced = true,
};

inline constexpr Parameter ground{
    .key = "ground",
    .label = translatable("Brush", "Warm ground"),
    .hint = translatable("Brush", "How much burnt sienna shows in the gaps between strokes."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.4,
    .advanced = true,
};

inline constexpr Parameter margin{
    .key = "margin",
    .label = translatable("Brush", "Unfinished edge"),
    .hint = translatable("Brush", "About how far short of the picture's edge the strokes stop."),
    .unit = Parameter::Unit::Length,
    .limits = {0, 200},
    .slider = {0, 80},
    .advanced = true,
};

inline constexpr Parameter progress{
    .key = "progress",
    .label = translatable("Brush", "Progress"),
    .hint = translatable("Brush", "How much of the painting is done, from the bare canvas to the last touch."),
    .type = Parameter::Type::Integer,
    .limits = {0, 100},
    .slider = {0, 100},
    .initial = 100,
    .advanced = true,
};

} // namespace gouache::brush::parameter
