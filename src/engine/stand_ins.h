#pragma once

#include "engine/plan.h"

// Plans in which parts of the look are given, as when a frame of a clip takes them over from the frames before.
namespace gouache {

struct StandIns {
    /// The picture after this many stages, where `picture` is set.
    size_t stagesGiven = 0;
    Scene::AtSize picture;
    /// In place of Method::plan(), by the stage's index.
    std::map<size_t, std::function<LayerPtr(const Scene&)>> stages;
};

/// `finest` is for the look of finestRequest().
LayerPtr plan(const Request& request, const StandIns& own, const StandIns& finest);

/// The picture after this many stages, at any size from the base to that at which they draw.
Scene::AtSize pictureAfter(const Request& request, size_t stageCount, const StandIns& standIns = {});

/// Whether the picture shows anything of finestRequest().
bool showsFinest(const Request& request);

} // namespace gouache
