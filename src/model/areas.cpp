#include "model/areas.h"

#include "core/error.h"
#include "core/memo.h"
#include "core/photo.h"

#include <algorithm>

namespace gouache {

std::vector<std::string> areasUsedBy(const Look& look)
{
    std::vector<std::string> names;
    const auto add = [&](std::string_view name) {
        if (!name.empty() && std::ranges::find(names, name) == names.end())
            names.emplace_back(name);
    };
    for (const Stage& stage : look.stages) {
        if (!stage.active())
            continue;
        add(stage.area.name);
        std::ranges::for_each(stage.method->areasRead(stage.values), add);
        if (look.fineFaces)
            std::ranges::for_each(channels(), add, &Channel::portraitArea);
    }
    return names;
}

void checkAreas(const Look& look, const Masks& masks)
{
    for (const Stage& stage : look.stages)
        if (stage.active() && !stage.area.whole() && !masks.contains(stage.area.name))
            throw UsageError(translatable("Areas", "The area \"%1\" has no mask; give one with --mask \"%1=FILE\"."),
                             {stage.area.name});
}

Mask foundArea(const Photo& photo, std::string_view name, const Stop& stop)
{
    return photo.memo->get(std::string(name), [&] { return channelNamed(name)->find(photo, stop); });
}

std::optional<Mask> knownArea(const Photo& photo, std::string_view name)
{
    return photo.memo->peek<Mask>(std::string(name));
}

std::vector<std::string> awaitedAreas(const Look& look, const Masks& masks)
{
    std::vector<std::string> names = areasUsedBy(look);
    std::erase_if(names, [&](const std::string& name) { return !masks[name].automatic || !masks[name].visible; });
    return names;
}

Masks withKnownAreas(Masks masks, const Look& look, const Photo& photo)
{
    for (const std::string& name : awaitedAreas(look, masks))
        if (const std::optional<Mask> found = knownArea(photo, name))
            masks[name] = {*found, masks[name].strength};
    return masks;
}

} // namespace gouache
