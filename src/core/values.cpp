#include "core/values.h"

#include "core/error.h"
#include "core/photo.h"

#include <charconv>

namespace gouache {
namespace {

using Type = Parameter::Type;

Range acceptedRange(const Parameter& parameter)
{
    if (parameter.type == Type::Choice)
        return {0, double(parameter.choices.size() - 1)};
    if (parameter.type == Type::Color)
        return {0, 0xFFFFFF};
    return parameter.type == Type::Switch ? Range{0, 1} : parameter.limits;
}

UsageError refusal(const Parameter& parameter, std::string_view given)
{
    const std::string key(parameter.key);
    const std::string value(given);
    const std::string low = numberText(parameter.limits.low);
    const std::string high = numberText(parameter.limits.high);
    switch (parameter.type) {
    case Type::Choice: {
        std::string ids;
        for (const Choice& choice : parameter.choices)
            ids.append(ids.empty() ? "" : ", ").append(choice.id);
        return UsageError(translatable("Values", "%1 must be one of %2, not \"%3\"."), {key, ids, value});
    }
    case Type::Switch:
        return UsageError(translatable("Values", "%1 must be 0 or 1, not \"%2\"."), {key, value});
    case Type::Picture:
        return UsageError(translatable("Values", "%1 must be a picture, not \"%2\"."), {key, value});
    case Type::Table:
        return UsageError(translatable("Values", "%1 must be a .cube file, not \"%2\"."), {key, value});
    case Type::Color:
        return UsageError(translatable("Values", "%1 must be a colour such as #c8402a, not \"%2\"."), {key, value});
    case Type::Colors:
        return UsageError(translatable("Values", "%1 must be up to %2 colours such as #c8402a,#1b1f3b, not \"%3\"."),
                          {key, std::to_string(Values::mostColors), value});
    case Type::Integer:
        return UsageError(translatable("Values", "%1 must be a whole number from %2 to %3, not \"%4\"."),
                          {key, low, high, value});
    case Type::Real:
        break;
    }
    return UsageError(translatable("Values", "%1 must be a number from %2 to %3, not \"%4\"."),
                      {key, low, high, value});
}

Rgb colorFrom(const Parameter& parameter, std::string_view text)
{
    unsigned bits = 0;
    const char* end = text.data() + text.size();
    if (text.size() != 7 || text.front() != '#' || std::from_chars(text.data() + 1, end, bits, 16).ptr != end)
        throw refusal(parameter, text);
    return Rgb::unpacked(int(bits));
}

std::string textOf(const std::vector<Rgb>& colors)
{
    std::string text;
    for (const Rgb color : colors)
        text.append(text.empty() ? "#" : ",#").append(color.digits());
    return text;
}

} // namespace

double Values::operator[](const Parameter& parameter) const
{
    const auto found = m_numbers.find(parameter.key);
    return found == m_numbers.end() ? parameter.initial : found->second;
}

std::vector<Rgb> Values::colors(const Parameter& parameter) const
{
    const auto found = m_colors.find(parameter.key);
    return found == m_colors.end() ? std::vector<Rgb>() : found->second;
}

PhotoPtr Values::picture(const Parameter& parameter) const
{
    const auto found = m_pictures.find(parameter.key);
    return found == m_pictures.end() ? nullptr : found->second;
}

ColorTablePtr Values::table(const Parameter& parameter) const
{
    const auto found = m_tables.find(parameter.key);
    return found == m_tables.end() ? nullptr : found->second;
}

Values& Values::set(const Parameter& parameter, double value)
{
    const Range range = acceptedRange(parameter);
    const bool inRange = value >= range.low && value <= range.high;
    const bool isNumber = !parameter.isFile() && parameter.type != Type::Colors;
    if (!inRange || !isNumber || (parameter.type != Type::Real && value != std::floor(value)))
        throw refusal(parameter, numberText(value));
    if (value == parameter.initial)
        m_numbers.erase(parameter.key);
    else
        m_numbers[parameter.key] = value + 0.0; // -0 becomes 0
    return *this;
}

Values& Values::setText(const Parameter& parameter, std::string_view text)
{
    if (parameter.type == Type::Choice) {
        for (size_t i = 0; i < parameter.choices.size(); ++i)
            if (parameter.choices[i].id == text)
                return set(parameter, double(i));
        throw refusal(parameter, text);
    }
    if (parameter.type == Type::Color)
        return set(parameter, colorFrom(parameter, text).packed());
    if (parameter.type == Type::Colors) {
        std::vector<Rgb> colors;
        for (size_t start = 0, comma = 0; !text.empty() && comma != text.npos; start = comma + 1) {
            comma = text.find(',', start);
            colors.push_back(colorFrom(parameter, text.substr(start, comma - start)));
        }
        return setColors(parameter, std::move(colors));
    }
    double value = 0;
    const char* end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data(), end, value);
    if (parsed.ec != std::errc() || parsed.ptr != end)
        throw refusal(parameter, text);
    return set(parameter, value);
}

Values& Values::setColors(const Parameter& parameter, std::vector<Rgb> colors)
{
    if (colors.size() > mostColors)
        throw refusal(parameter, textOf({colors.front()}) + ",...");
    if (colors.empty())
        m_colors.erase(parameter.key);
    else
        m_colors[parameter.key] = std::move(colors);
    return *this;
}

Values& Values::setPicture(const Parameter& parameter, PhotoPtr picture)
{
    if (picture)
        m_pictures[parameter.key] = std::move(picture);
    else
        m_pictures.erase(parameter.key);
    return *this;
}

Values& Values::setTable(const Parameter& parameter, ColorTablePtr table)
{
    if (table)
        m_tables[parameter.key] = std::move(table);
    else
        m_tables.erase(parameter.key);
    return *this;
}

std::string Values::text(const Parameter& parameter) const
{
    if (parameter.type == Type::Color || parameter.type == Type::Colors)
        return textOf(parameter.type == Type::Color ? std::vector{color(parameter)} : colors(parameter));
    return parameter.type == Type::Choice ? std::string(parameter.choices[integer(parameter)].id)
                                          : numberText((*this)[parameter]);
}

Key Values::keyOf(const Parameter& parameter) const
{
    if (parameter.type == Type::Colors)
        return Key::of(text(parameter));
    if (const ColorTablePtr lookUp = table(parameter))
        return lookUp->key;
    const PhotoPtr photo = picture(parameter);
    return Key::of((*this)[parameter], photo ? photo->key : Key());
}

Key Values::wholeKey() const
{
    Key key;
    for (const auto& [name, number] : m_numbers)
        key = key.with(name, number);
    for (const auto& [name, list] : m_colors)
        key = key.with(name, textOf(list));
    for (const auto& [name, photo] : m_pictures)
        key = key.with(name, photo->key);
    for (const auto& [name, lookUp] : m_tables)
        key = key.with(name, lookUp->key);
    return key;
}

} // namespace gouache
