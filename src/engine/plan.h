#pragma once

#include "core/photo.h"
#include "model/project.h"

namespace gouache {

/// All that a picture depends on.
struct Request {
    std::shared_ptr<const Photo> photo;
    Masks masks; ///< an automatic area counts as blank until it is filled in
    Look look;
    Size output;                        ///< the photo's size where empty
    bool draft = false;                 ///< a quicker likeness will do
    bool patchwork = false;             ///< see Scene
    bool fast = false;                  ///< likewise
    bool alphaAsInk = false;            ///< the stages work on the photo's transparency, as black on white
    std::optional<Placement> placement; ///< of an export, whose `whole` is `output`

    bool operator==(const Request&) const = default;
    Size outputSize() const { return output.empty() ? photo->size() : output; }
    Placement placed() const { return placement.value_or(Placement::of(outputSize())); }
};

/// A look with a project's photo and current masks, and with the automatic areas that are known so far.
Request requestFor(const Project& project, const Look& look);
/// The same for one of the project's own looks, which may keep its own masks.
Request requestFor(const Project& project, const ProjectLook& entry);
/// The same for the current one.
Request requestFor(const Project& project);

/// Finds the automatic areas that are still missing, which takes a while. Throws UsageError for an area with no mask.
Request withFoundAreas(Request request, const Stop& stop = {});

/// Describes the finished picture, before it is framed. The window, the command line, batches and clips all draw this
/// layer.
LayerPtr plan(const Request& request);

/// The request whose picture protection brings back, where that is paint.
Request finestRequest(Request request);

/// What one stage is given, for the outputs that a method offers besides its picture.
Scene sceneOf(const Request& request, size_t stage);

/// The parts that the picture is mixed from, at the size at which the stages draw, for exporters that keep them apart.
struct Composite {
    LayerPtr under;      ///< the picture before the stage
    LayerPtr share;      ///< a source: how much of the stage shows, by its area and opacity
    LayerPtr protection; ///< a source: how much is brought back
    LayerPtr kept;       ///< what protection brings back
};
Composite compositeOf(const Request& request, size_t stage);

/// A source that says how transparent the stages leave each pixel of the output. Null where none clears anything.
LayerPtr clearedLayer(const Request& request);

/// The names of the masks that reach whole-picture work, which starts again with each change of them.
std::vector<std::string> masksOfWholePictureWork(const Look& look);

} // namespace gouache
