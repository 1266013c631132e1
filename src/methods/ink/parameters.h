#pragma once

#include "core/values.h"

#include <array>

namespace gouache::ink {

inline constexpr Parameter detail{
    .key = "detail",
    .label = translatable("Ink", "Detail"),
    .hint = translatable("Ink", "From the main contours alone to the full drawing."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.5,
};

inline constexpr Parameter width{
    .key = "width",
    .label = translatable("Ink", "Line width"),
    .hint = translatable("Ink", "How broad a line of middling weight is."),
    .unit = Parameter::Unit::Length,
    .limits = {0.3, 16},
    .slider = {1, 8},
    .logarithmic = true,
    .initial = 3,
};

inline constexpr Parameter blacks{
    .key = "blacks",
    .label = translatable("Ink", "Solid blacks"),
    .hint = translatable("Ink", "How far up the tones the shadows are filled with ink."),
    .limits = {0, 1},
    .slider = {0, 1},
};

inline constexpr Parameter hatching{
    .key = "hatching",
    .label = translatable("Ink", "Hatching"),
    .hint = translatable("Ink", "How far up the tones the shadows are hatched."),
    .limits = {0, 1},
    .slider = {0, 1},
};

inline constexpr Parameter color{
    .key = "color",
    .label = translatable("Ink", "Ink colour"),
    .hint = translatable("Ink", "The colour of lines, blacks and hatching."),
    .type = Parameter::Type::Color,
    .initial = 0x000000,
};

inline constexpr Parameter paper{
    .key = "paper",
    .label = translatable("Ink", "White paper"),
    .hint = translatable("Ink", "How much white covers the picture beneath the ink."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 1,
    .advanced = true,
};

inline constexpr Parameter strength{
    .key = "strength",
    .label = translatable("Ink", "Ink strength"),
    .hint = translatable("Ink", "Lower values thin the ink, so that what lies beneath shows through."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 1,
    .advanced = true,
};

inline constexpr Parameter salientDetail{
    .key = "salient_detail",
    .label = translatable("Ink", "Added detail"),
    .hint = translatable("Ink", "How much detail is added where it is painted."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 0.25,
    .advanced = true,
};

inline constexpr Parameter smoothing{
    .key = "smoothing",
    .label = translatable("Ink", "Steady hand"),
    .hint = translatable("Ink", "Higher values pass over the small bends of a line."),
    .unit = Parameter::Unit::Length,
    .limits = {1, 16},
    .slider = {2, 8},
    .initial = 4,
    .advanced = true,
};

inline constexpr Parameter swell{
    .key = "swell",
    .label = translatable("Ink", "Thick and thin"),
    .hint = translatable("Ink", "How much a line swells where it matters, as a brush does and a felt tip does not."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 1,
    .advanced = true,
};

inline constexpr Parameter taper{
    .key = "taper",
    .label = translatable("Ink", "Pointed ends"),
    .hint = translatable("Ink", "How much a line thins towards its ends."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 1,
    .advanced = true,
};

inline constexpr Parameter focus{
    .key = "focus",
    .label = translatable("Ink", "Leave out blur"),
    .hint = translatable("Ink", "How much of what is out of focus gets no lines."),
    .limits = {0, 1},
    .slider = {0, 1},
    .initial = 1,
    .advanced = true,
};

inline constexpr Parameter foliage{
    .key = "foliage",
    .label = translatable("Ink", "Foliage"),
    .hint = translatable("Ink", "How many small marks stand for leaves, twigs and rubble."),
    .limits = {0, 1},
    .slider = {0, 1},
    .advanced = true,
};

inline constexpr Parameter closed{
    .key = "closed",
    .label = translatable("Ink", "Closed fields"),
    .hint = translatable("Ink", "Closes gaps and adds missing borders, so that each field can be filled with colour."),
    .type = Parameter::Type::Switch,
    .advanced = true,
};

inline bool isHatched(const Values& values)
{
    return values[hatching] > 0;
}

inline constexpr Parameter hatchSpacing{
    .key = "hatch_spacing",
    .label = translatable("Ink", "Hatch spacing"),
    .hint = translatable("Ink", "How far apart the lines of hatching lie."),
    .unit = Parameter::Unit::Length,
    .limits = {3, 20},
    .slider = {3, 20},
    .logarithmic = true,
    .initial = 5,
    .advanced = true,
    .relevant = isHatched,
};

inline constexpr Parameter hatchAngle{
    .key = "hatch_angle",
    .label = translatable("Ink", "Hatch angle"),
    .hint = translatable("Ink", "The slant of hatching, anticlockwise, where the picture has no grain of its own."),
    .unit = Parameter::Unit::Degrees,
    .limits = {0, 180},
    .slider = {0, 180},
    .initial = 50,
    .advanced = true,
    .relevant = isHatched,
};

inline constexpr Parameter spots{
    .key = "spots",
    .label = translatable("Ink", "Spots"),
    .hint = translatable("Ink", "Fills small dark shapes that stand alone, such as buttons and nostrils."),
    .type = Parameter::Type::Switch,
    .initial = 1,
    .advanced = true,
};

inline constexpr Parameter faces{
    .key = "faces",
    .label = translatable("Ink", "Faces"),
    .hint = translatable("Ink", "Draws eyes and brows with care, and keeps skin clear of stray lines and blacks."),
    .type = Parameter::Type::Switch,
    .initial = 1,
    .advanced = true,
};

enum class LinesFrom { Photo, Input };

inline constexpr std::array lineSources = {
    Choice{"photo", translatable("Ink", "The photo")},
    Choice{"input", translatable("Ink", "The picture beneath")},
};

inline constexpr Parameter linesFrom{
    .key = "lines_from",
    .label = translatable("Ink", "Find lines in"),
    .hint = translatable("Ink", "Whether lines follow the photo, or what the earlier stages have made of it."),
    .type = Parameter::Type::Choice,
    .choices = lineSources,
    .advanced = true,
};

/// The settings that give a line its body.
struct Pen {
    explicit Pen(const Values& values)
        : width(float(values[ink::width])), swell(float(values[ink::swell])), taper(float(values[ink::taper])),
          smoothing(float(values[ink::smoothing]))
    {
    }

    float width;
    float swell;
    float taper;
    float smoothing;
};

} // namespace gouache::ink
