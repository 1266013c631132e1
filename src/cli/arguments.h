#pragma once

#include "cli/options.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace gouache::cli {

struct GivenOption {
    Flag flag;
    std::string value;
    const Option* typed = nullptr; ///< which of the options with this flag it is
};

/// A call, taken apart. Whatever is wrong with it throws UsageError.
struct Arguments {
    Command command = Command::None;
    std::vector<std::string> inputs;
    std::vector<GivenOption> given; ///< in the order typed, which matters for stages

    /// From the words after the program's name.
    static Arguments parse(const std::vector<std::string>& words);

    bool has(Flag flag) const;
    /// The last value given, or an empty one.
    std::string text(Flag flag) const;
    /// Of an option that takes NAME=VALUE: the last value given for each name.
    std::map<std::string, std::string> named(Flag flag) const;
    std::optional<int> integer(Flag flag, int low, int high) const;
    std::optional<double> number(Flag flag, double low, double high) const;
};

/// The value of an option as a number within these limits.
double numberFrom(const GivenOption& option, double low, double high);

/// What stands before and after the first "=" of its value.
std::pair<std::string, std::string> halvesOf(const GivenOption& option);

/// Nothing unless the whole text is a number.
std::optional<int> integerFrom(std::string_view text);

} // namespace gouache::cli
