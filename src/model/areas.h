#pragma once

#include "model/look.h"
#include "model/masks.h"

// The areas that a look uses. Those that are automatic are found once for each photo, and are never saved.
namespace gouache {

/// The names of the areas that its picture depends on, each once.
std::vector<std::string> areasUsedBy(const Look& look);

/// Throws UsageError, naming the area, if the look uses one that has no mask.
void checkAreas(const Look& look, const Masks& masks);

/// Finds an automatic area, or gives it at once if it has been found before.
Mask foundArea(const Photo& photo, std::string_view name, const Stop& stop = {});
/// Nothing until it has been found.
std::optional<Mask> knownArea(const Photo& photo, std::string_view name);

/// The automatic areas that the look still needs, by name.
std::vector<std::string> awaitedAreas(const Look& look, const Masks& masks);
/// Fills in those of them that are known already. It never waits.
Masks withKnownAreas(Masks masks, const Look& look, const Photo& photo);

} // namespace gouache
