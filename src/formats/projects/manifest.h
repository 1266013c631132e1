#pragma once

#include "formats/recipes/recipe_json.h"
#include "model/project.h"

// A project's project.json, which says everything but the pixels; see docs/projects.md.
namespace gouache {

/// It leaves out what the artist has not changed, so that a new method or channel cannot trouble an older reader.
/// `source` names the photo's part; a clip has none.
Json manifestOf(const Project& project, const Json& source, const PartWriters& parts);

/// Brings a manifest of any released version up to date. Throws for a newer one, or for another kind of file.
Json migrated(Json manifest);

/// From a manifest of the newest version. The project gets no photo, and its clip's path is as it was written.
Project projectFrom(const Json& manifest, const PartReaders& parts);

} // namespace gouache
