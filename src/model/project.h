#pragma once

#include "core/frame.h"
#include "model/look.h"
#include "model/masks.h"

#include <optional>

namespace gouache {

/// A look that a pane can show: a working look, which the gallery always offers, or one that the artist has pinned.
struct ProjectLook {
    int id = 0;         ///< unique in its project, and kept through renaming and reordering
    std::string origin; ///< of a working look, the id of its method or built-in look; empty when pinned
    std::string name;   ///< empty for the working look of a method
    Look look;
    std::optional<Masks> masks; ///< those that a pinned look keeps in place of the project's
    /// What it started as, where it came from a method, a preset or a recipe. It is not saved.
    std::optional<Look> initial;

    bool operator==(const ProjectLook&) const = default;
    bool pinned() const { return origin.empty(); }
    /// None of the artist's work is in it.
    bool untouched() const { return initial == look && !masks; }
};

/// The file that a photo came from, byte for byte.
struct SourceFile {
    std::string name; ///< without its folder
    std::string bytes;
};

struct Clip {
    std::string path; ///< of a video file or a numbered pattern; absolute, in UTF-8
    int frame = 0;    ///< the one that Project::photo and Project::masks show
    std::map<int, KeyFrame> keyFrames;
    bool trackMasks = true;
    bool steady = false;

    bool operator==(const Clip&) const = default;
};

/// All that the artist has made. Every picture is a pure function of it, and a copy shares all that is large.
struct Project {
    static constexpr size_t mostPins = 10'000;

    std::shared_ptr<const Photo> photo;
    std::shared_ptr<const SourceFile> source; ///< null for a clip
    std::optional<Clip> clip;
    Masks masks;
    std::vector<ProjectLook> looks;
    int current = 0; ///< the id of the look that is edited and exported
    Frame frame;

    bool operator==(const Project&) const = default;

    /// Null where there is none with this id.
    const ProjectLook* find(int id) const;
    ProjectLook* find(int id);
    /// The current one, which must exist.
    const Look& look() const { return find(current)->look; }
    Look& look() { return find(current)->look; }

    const Masks& masksOf(const ProjectLook& entry) const { return entry.masks ? *entry.masks : masks; }
    /// Those that the current look shows and the tools paint.
    const Masks& currentMasks() const { return masksOf(*find(current)); }
    Masks& currentMasks() { return find(current)->masks ? *find(current)->masks : masks; }
};

/// Calls visit(mask) for every mask of a project: painted, kept by a pin, held by a stage, or on a key frame.
template <typename AnyProject, typename Visit>
void forEachMask(AnyProject& project, Visit visit)
{
    for (auto& entry : project.masks)
        visit(entry.second.mask);
    for (auto& look : project.looks) {
        if (look.masks)
            for (auto& entry : *look.masks)
                visit(entry.second.mask);
        for (auto& stage : look.look.stages)
            for (auto& hold : stage.holds)
                visit(hold.second);
    }
    if (project.clip)
        for (auto& keyFrame : project.clip->keyFrames)
            for (auto& entry : keyFrame.second)
                visit(entry.second);
}

} // namespace gouache
