#pragma once

#include "core/text.h"

#include <optional>
#include <span>
#include <string_view>

namespace gouache {

class Values;

struct Range {
    double low = 0;
    double high = 1;
};

struct Choice {
    std::string_view id; ///< as in recipes and on the command line
    Text label;
};

/// One setting of a method. The dock, the command line, recipes and the manual's tables all derive from it.
struct Parameter {
    enum class Type { Real, Integer, Switch, Choice, Picture, Color, Colors, Table };
    /// Lengths and areas are in pixels at base size.
    enum class Unit { None, Length, Area, Degrees };

    std::string_view key;    ///< as in recipes and on the command line
    Text label;              ///< in an artist's words
    Text hint;               ///< one sentence on what it does to the picture
    std::string_view symbol; ///< the paper's, if it has one
    Type type = Type::Real;
    Unit unit = Unit::None;
    Range limits;             ///< all that is accepted; only for numbers
    Range slider;             ///< what is useful; only for numbers
    bool logarithmic = false; ///< the slider moves in equal ratios
    double initial = 0;       ///< for a choice, its index; for a colour, 0xRRGGBB
    std::span<const Choice> choices;
    bool advanced = false; ///< folded away in the dock, which shows three or four main ones
    /// False while other settings leave this one without effect. Null means always relevant.
    bool (*relevant)(const Values&) = nullptr;
    /// The value under protection as paint, for a setting that makes marks coarse. It only ever replaces a value that
    /// lies on the same side of it as the initial one.
    std::optional<double> finest;

    /// Its value comes from a file, and has no text.
    constexpr bool isFile() const { return type == Type::Picture || type == Type::Table; }
};

} // namespace gouache
