#pragma once

#include "jobs/export.h"
#include "jobs/open.h"

#include <functional>
#include <variant>

namespace gouache {

/// Found afresh in each picture, as the channel table says.
struct AutomaticMask {};

/// One that is found; a mask file's path; or a painted one.
/// The last two are resampled for a picture of the same shape, and fail for another.
using MaskSource = std::variant<AutomaticMask, QString, MaskChannel>;

/// What is done to each input.
struct Treatment {
    /// Given the input's own look, which is the default one for a picture. Null keeps that.
    std::function<Look(const Look&)> look;
    /// By name. The input keeps its other masks.
    std::map<std::string, MaskSource> masks;
    ExportSettings settings;
    /// Given the input's own frame. Null keeps that.
    std::function<Frame(Frame)> frame;
};

/// A picture file as the mask of this name.
Mask readMaskFor(std::string_view name, const QString& path, Size photo, std::vector<Error>* warnings = nullptr);

/// Gives the project the treatment's look, frame and masks, and adds to its warnings. `name` is for those.
/// A clip gets the masks on the frame that it shows, in place of its key frames.
void applyTreatment(Opened& opened, const QString& name, const Treatment& treatment, const Stop& stop = {});

} // namespace gouache
