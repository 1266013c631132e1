#pragma once

#include "model/project.h"

// Edits of the masks that the current look shows. A mask is given by its name; a hold belongs to one stage.
namespace gouache {

bool canHold(const Stage* stage);

/// Of holds, all that are in force at the stage's step. An automatic area is blank until it has been found.
Mask maskOf(const Project& project, std::string_view name, size_t stage);

/// Shows the mask if it was hidden. On a clip, the frame becomes a key frame.
/// Paint that is added to the holds is held from the stage's step on, and paint that is taken away leaves all of them.
void setMask(Project& project, std::string_view name, size_t stage, const Mask& mask);

/// Lays a colour, as far as `coverage` says, on a channel of the kind Paint as it was in `before`. Tiles in which the
/// coverage is still as in `laid` are taken to have their colour already.
void layColor(Project& project, std::string_view name, const Masks& before, Rgb color, const Mask& coverage,
              const Mask& laid = {});

/// An area of the artist's own goes, and its stages cover the whole picture. A found area is found again.
void removeArea(Project& project, const std::string& name);
/// Throws UsageError for a name that is taken, or that no area can have.
void renameArea(Project& project, const std::string& name, const std::string& newName);

/// `edited` was made from `before`, which has become `painted` meanwhile. Gives it that paint too.
Mask withLaterPaint(const Mask& edited, const Mask& before, const Mask& painted);

} // namespace gouache
