#include "methods/regions/inks.h"

#include "methods/regions/parameters.h"

namespace gouache::regions {
namespace {

void setInks(Values& values, const std::vector<Ink>& inks)
{
    std::vector<Rgb> colors, matched;
    for (const Ink& ink : inks) {
        colors.push_back(ink.color);
        matched.push_back(ink.matched);
    }
    values.setColors(paintsFor, matched == colors ? std::vector<Rgb>() : matched).setColors(paints, colors);
    if (inks.empty())
        values.set(findRest, 0);
}

} // namespace

std::vector<Ink> lockedInks(const Values& values)
{
    std::vector<Ink> inks;
    if (!hasPaints(values))
        return inks;
    const std::vector<Rgb> matched = values.colors(paintsFor);
    for (const Rgb own : values.colors(paints))
        inks.push_back({own, inks.size() < matched.size() ? matched[inks.size()] : own});
    return inks;
}

void lockInk(Values& values, Ink ink)
{
    std::vector<Ink> inks = lockedInks(values);
    if (inks.empty())
        values.set(findRest, 1);
    if (const auto known = std::ranges::find(inks, ink.matched, &Ink::matched); known != inks.end())
        *known = ink;
    else
        inks.push_back(ink);
    setInks(values, inks);
}

void unlockInk(Values& values, Rgb matched)
{
    std::vector<Ink> inks = lockedInks(values);
    if (!findsPalette(values))
        values.set(findRest, 1).set(paletteSize, std::min(double(inks.size()), paletteSize.limits.high));
    std::erase_if(inks, [matched](const Ink& ink) { return ink.matched == matched; });
    setInks(values, inks);
}

void chooseInks(Values& values, std::vector<Rgb> colors)
{
    values.setColors(paints, std::move(colors)).setColors(paintsFor, {}).set(findRest, 0);
}

} // namespace gouache::regions
