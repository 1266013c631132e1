#include "model/look.h"

#include "model/masks.h"

#include <algorithm>
#include <atomic>

namespace gouache {

Area Area::parse(std::string_view text)
{
    constexpr std::string_view negation = "not:";
    const bool outside = text.starts_with(negation);
    const std::string_view name = text.substr(outside ? negation.size() : 0);
    if (!text.empty())
        checkAreaName(name);
    return {std::string(name), outside};
}

int choiceIndex(std::span<const Choice> choices, std::string_view key, std::string_view id)
{
    const Parameter parameter{.key = key, .type = Parameter::Type::Choice, .choices = choices};
    return Values().setText(parameter, id).integer(parameter);
}

bool Stage::operator==(const Stage& other) const
{
    const auto settings = [](const Stage& s) {
        return std::tie(s.method, s.values, s.opacity, s.bypassed, s.holds, s.area, s.source, s.blend);
    };
    return settings(*this) == settings(other);
}

int Stage::newId()
{
    static std::atomic<int> latest = 0;
    return ++latest;
}

std::optional<size_t> Look::lastActive() const
{
    for (size_t place = stages.size(); place-- > 0;)
        if (stages[place].active())
            return place;
    return std::nullopt;
}

void Look::chooseBaseEdge(int edge)
{
    baseEdge = edge;
    exactBaseEdge = edge == defaultBaseEdge;
}

Size Look::baseSize(Size photo) const
{
    int edge = baseEdge;
    // A strip would be left only a few pixels wide, so it keeps the short edge of a picture of 3:1.
    if (baseEdge == defaultBaseEdge && !exactBaseEdge) {
        const double length = double(photo.longEdge()) / std::max(1, std::min(photo.width, photo.height));
        edge = int(baseEdge * std::clamp(length / 3, 1.0, 16.0));
    }
    return photo.longEdge() > edge ? photo.withLongEdge(edge) : photo;
}

bool hasSeed(const Look& look)
{
    return std::ranges::any_of(look.stages,
                               [](const Stage& stage) { return stage.active() && stage.method->seedParameter(); });
}

Look varied(Look look, uint64_t steps)
{
    for (Stage& stage : look.stages) {
        if (const Parameter* seed = stage.method->seedParameter()) {
            const auto count = uint64_t(seed->slider.high) + 1;
            stage.values.set(*seed, double((uint64_t(stage.values[*seed]) + steps % count) % count));
        }
    }
    return look;
}

Look finest(Look look)
{
    for (Stage& stage : look.stages)
        for (const Parameter* parameter : stage.method->info().parameters)
            if (const auto goal = parameter->finest;
                goal && (stage.values[*parameter] - *goal) * (parameter->initial - *goal) > 0)
                stage.values.set(*parameter, *goal);
    return look;
}

} // namespace gouache
