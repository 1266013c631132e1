#pragma once

#include "model/project.h"

// Edits of a project's looks and their stages.
namespace gouache {

/// Blank masks, and a working look for each published method. The first is the current one.
Project newProject(std::shared_ptr<const Photo> photo, std::shared_ptr<const SourceFile> source = {});

/// The method's working look, which is added at its defaults if the project has none.
ProjectLook& workingLook(Project& project, const Method& method);

/// Adds the working looks that are missing, and puts them first: those of `gallery`, then the published methods'.
void addWorkingLooks(Project& project, const std::vector<ProjectLook>& gallery = {});

/// Gives every look a stage to edit, and every area that a look names a mask to paint.
void makeEditable(Project& project);

/// Adds a pinned copy of a look, and returns its id. Throws Error for one pin too many.
int pinLook(Project& project, int id, std::string name);
void removeLook(Project& project, int id);
/// Moves a pinned look by some places among the pinned ones.
void moveLook(Project& project, int id, int places);

/// Makes a preset or recipe the current look, beside all that the artist has tuned. It replaces only the last one that
/// was tried and left as it came.
void tryLook(Project& project, const NamedLook& look);

/// Makes a look the current one: in its place if that starts with the same method, and never over other tuned work.
void replaceLook(Project& project, const NamedLook& look);

/// Settings that stages had before their method was switched, by look, stage and method.
using Shelf = std::map<std::tuple<int, int, const Method*>, Stage>;

/// Makes a stage of the current look another method's. A method's own working look is left as it is, and the other
/// method's becomes current, so that switching back finds the settings again.
void switchMethod(Project& project, size_t stage, const Method& method, Shelf& shelf);

/// Adds a stage after the others, but beneath those that finish the picture. Returns its place.
size_t addStage(Look& look, const Method& method);
void moveStage(Look& look, size_t from, size_t to);

/// Gives a stage of the current look an area. Where that would only restyle the stage before, it turns to the photo.
void setArea(Project& project, size_t stage, const Area& area);

} // namespace gouache
