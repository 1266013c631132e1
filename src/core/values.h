#pragma once

#include "core/color.h"
#include "core/color_table.h"
#include "core/key.h"
#include "core/parameter.h"

#include <cmath>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace gouache {

struct Photo;

/// The settings of one stage. Whatever was never set has its parameter's initial value.
class Values {
public:
    static constexpr size_t mostColors = 256;

    double operator[](const Parameter& parameter) const;
    int integer(const Parameter& parameter) const { return int(std::lround((*this)[parameter])); }
    bool isOn(const Parameter& parameter) const { return (*this)[parameter] != 0; }
    /// A choice as the enumerator with its index.
    template <typename Enum>
    Enum choice(const Parameter& parameter) const
    {
        return static_cast<Enum>(integer(parameter));
    }
    Rgb color(const Parameter& parameter) const { return Rgb::unpacked(integer(parameter)); }
    /// A list of colours starts out empty.
    std::vector<Rgb> colors(const Parameter& parameter) const;
    /// Null where none was chosen.
    std::shared_ptr<const Photo> picture(const Parameter& parameter) const;
    ColorTablePtr table(const Parameter& parameter) const;

    /// Throws UsageError for a value that the parameter does not accept.
    Values& set(const Parameter& parameter, double value);
    /// Takes a number, the id of a choice, or colours as "#RRGGBB,#RRGGBB". Throws UsageError for anything else.
    Values& setText(const Parameter& parameter, std::string_view text);
    Values& setColors(const Parameter& parameter, std::vector<Rgb> colors);
    Values& setPicture(const Parameter& parameter, std::shared_ptr<const Photo> picture);
    Values& setTable(const Parameter& parameter, ColorTablePtr table);

    /// What setText() takes to give this value. Not for files.
    std::string text(const Parameter& parameter) const;

    /// The key of just these settings, for results that the others do not affect.
    template <typename... More>
    Key key(const Parameter& first, const More&... more) const
    {
        return Key::of(keyOf(first), keyOf(more)...);
    }

    bool isInitial(const Parameter& parameter) const { return keyOf(parameter) == Values().keyOf(parameter); }
    bool operator==(const Values& other) const { return wholeKey() == other.wholeKey(); }

private:
    Key keyOf(const Parameter& parameter) const;
    Key wholeKey() const;

    // Only what differs from the initial value, so that equal settings are equal maps.
    std::map<std::string_view, double> m_numbers;
    std::map<std::string_view, std::vector<Rgb>> m_colors;
    std::map<std::string_view, std::shared_ptr<const Photo>> m_pictures;
    std::map<std::string_view, ColorTablePtr> m_tables;
};

} // namespace gouache
