#include "model/project_looks.h"

#include "core/error.h"
#include "methods/methods.h"

#include <algorithm>
#include <set>

namespace gouache {
namespace {

using Position = std::vector<ProjectLook>::iterator;

Position positionOf(Project& project, int id)
{
    return std::ranges::find(project.looks, id, &ProjectLook::id);
}

ProjectLook& insert(Project& project, Position position, ProjectLook entry)
{
    if (entry.pinned() && size_t(std::ranges::count_if(project.looks, &ProjectLook::pinned)) >= Project::mostPins)
        throw Error(translatable("Project", "A project can have at most %1 pinned looks; delete some first."),
                    {std::to_string(Project::mostPins)});
    std::set<int> taken;
    for (const ProjectLook& other : project.looks)
        taken.insert(other.id);
    for (entry.id = 1; taken.contains(entry.id);)
        ++entry.id;
    return *project.looks.insert(position, std::move(entry));
}

/// The project's own version of a working look, which is added after the other working looks if there is none.
ProjectLook& workingLook(Project& project, const ProjectLook& start)
{
    const auto found = std::ranges::find(project.looks, start.origin, &ProjectLook::origin);
    ProjectLook& entry = found != project.looks.end()
                             ? *found
                             : insert(project, std::ranges::find_if(project.looks, &ProjectLook::pinned), start);
    entry.name = start.name;
    entry.initial = start.look;
    return entry;
}

const Method* firstMethod(const Look& look)
{
    return look.stages.empty() ? nullptr : look.stages.front().method;
}

} // namespace

Project newProject(std::shared_ptr<const Photo> photo, std::shared_ptr<const SourceFile> source)
{
    Project project{.photo = std::move(photo), .source = std::move(source), .current = 1};
    addWorkingLooks(project);
    return project;
}

ProjectLook& workingLook(Project& project, const Method& method)
{
    return workingLook(project, {.origin = std::string(method.info().id), .look = {.stages = {{&method}}}});
}

void addWorkingLooks(Project& project, const std::vector<ProjectLook>& gallery)
{
    auto place = ptrdiff_t(0);
    const auto bringForward = [&](ProjectLook& entry) {
        std::rotate(project.looks.data() + place++, &entry, &entry + 1);
    };
    for (const ProjectLook& start : gallery)
        bringForward(workingLook(project, start));
    for (const Method* method : publishedMethods())
        bringForward(workingLook(project, *method));
}

void makeEditable(Project& project)
{
    for (ProjectLook& entry : project.looks) {
        if (entry.look.stages.empty())
            entry.look.stages.push_back({.method = methods().front(), .bypassed = true});
        Masks& masks = entry.masks ? *entry.masks : project.masks;
        for (const Stage& stage : entry.look.stages)
            if (!stage.area.whole() && !masks.contains(stage.area.name))
                masks[stage.area.name] = {};
    }
}

int pinLook(Project& project, int id, std::string name)
{
    const ProjectLook& original = *project.find(id);
    return insert(project, original.pinned() ? positionOf(project, id) + 1 : project.looks.end(),
                  {.name = std::move(name), .look = original.look, .masks = original.masks})
        .id;
}

void removeLook(Project& project, int id)
{
    if (const ProjectLook* entry = project.find(id); entry == nullptr || !entry->pinned())
        return;
    project.looks.erase(positionOf(project, id));
    if (project.current == id)
        project.current = project.looks.front().id;
}

void moveLook(Project& project, int id, int places)
{
    std::vector<ProjectLook>& looks = project.looks;
    const auto position = positionOf(project, id);
    if (position == looks.end() || !position->pinned())
        return;
    const ptrdiff_t firstPinned = std::ranges::find_if(looks, &ProjectLook::pinned) - looks.begin();
    const ptrdiff_t target = std::clamp(position - looks.begin() + places, firstPinned, std::ssize(looks) - 1);
    ProjectLook moved = std::move(*position);
    looks.erase(position);
    looks.insert(looks.begin() + target, std::move(moved));
}

void tryLook(Project& project, const NamedLook& look)
{
    const auto isIt = [&](const ProjectLook& entry) { return entry.look == look.look && !entry.masks; };
    if (const auto same = std::ranges::find_if(project.looks, isIt); same != project.looks.end()) {
        project.current = same->id;
        return;
    }
    std::erase_if(project.looks, [](const ProjectLook& entry) { return entry.pinned() && entry.untouched(); });
    project.current =
        insert(project, project.looks.end(), {.name = look.name, .look = look.look, .initial = look.look}).id;
    makeEditable(project);
}

void replaceLook(Project& project, const NamedLook& look)
{
    const Method* method = firstMethod(look.look);
    if (firstMethod(project.look()) != method) {
        const std::optional<Masks> masks = project.find(project.current)->masks;
        const bool isFree = method != nullptr && !masks && workingLook(project, *method).untouched();
        project.current = isFree ? workingLook(project, *method).id
                                 : insert(project, project.looks.end(), {.name = look.name, .masks = masks}).id;
    }
    project.look() = look.look;
}

void switchMethod(Project& project, size_t stage, const Method& method, Shelf& shelf)
{
    const ProjectLook& left = *project.find(project.current);
    if (left.look.stages.size() == 1 && left.origin == firstMethod(left.look)->info().id) {
        project.current = workingLook(project, method).id;
        if (std::ranges::count(project.look().stages, &method, &Stage::method) > 0)
            return;
    }
    Stage& switched = project.look().stages.at(stage);
    shelf[{project.current, switched.id, switched.method}] = switched;
    const Stage& shelved = shelf[{project.current, switched.id, &method}];
    switched.method = &method;
    switched.values = shelved.values;
    switched.holds = shelved.holds;
}

size_t addStage(Look& look, const Method& method)
{
    size_t place = look.stages.size();
    while (!method.info().finishes && place > 1 && look.stages[place - 1].method->info().finishes)
        --place;
    look.stages.insert(look.stages.begin() + ptrdiff_t(place), {.method = &method});
    return place;
}

void moveStage(Look& look, size_t from, size_t to)
{
    const Stage moved = look.stages.at(from);
    look.stages.erase(look.stages.begin() + ptrdiff_t(from));
    look.stages.insert(look.stages.begin() + ptrdiff_t(std::min(to, look.stages.size())), moved);
}

void setArea(Project& project, size_t stage, const Area& area)
{
    Stage& placed = project.look().stages.at(stage);
    if (stage > 0 && placed.area.whole() && !area.whole() && !placed.method->info().finishes)
        placed.source = Source::Photo;
    placed.area = area;
    makeEditable(project);
}

} // namespace gouache
