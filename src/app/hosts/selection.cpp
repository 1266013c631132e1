#include "app/hosts/selection.h"

#include "jobs/names.h"
#include "methods/methods.h"

#include <algorithm>

namespace gouache {

Look fittedToSelection(Look look, const Masks& masks)
{
    const auto usesIt = [](const Stage& stage) { return stage.area.name == selectionArea; };
    if (!masks.contains(selectionArea)) {
        std::erase_if(look.stages, [&](const Stage& stage) { return usesIt(stage) && stage.area.outside; });
        for (Stage& stage : look.stages)
            if (usesIt(stage))
                stage.area = {};
    } else if (std::ranges::none_of(look.stages, usesIt) && look.stages.size() < Look::maxStages) {
        const Method& fill = methodNamed("fill");
        Stage clearing{.method = &fill, .area = {std::string(selectionArea), true}};
        clearing.values.set(fill.parameter("transparent"), 1);
        look.stages.push_back(clearing);
    }
    return look;
}

void setSelection(Project& project, const Mask& selection)
{
    project.masks[selectionArea] = {selection};
    for (ProjectLook& entry : project.looks) {
        if (entry.masks)
            (*entry.masks)[selectionArea] = {selection};
        // Or it would be called after the clearing stage too.
        entry.name = nameOf(entry).toStdString();
        entry.look = fittedToSelection(entry.look, project.masks);
        if (entry.initial)
            entry.initial = fittedToSelection(*entry.initial, project.masks);
    }
}

} // namespace gouache
