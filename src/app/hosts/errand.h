#pragma once

#include "app/files/loading.h"
#include "engine/render.h"

namespace gouache {

/// A layer that another program has sent to be painted, and the files that it waits for. See docs/plugins.md.
struct Errand {
    static constexpr int cancelledStatus = 3;

    QString input;     ///< a picture, or the project of an earlier errand
    QString selection; ///< a mask of the input's shape; empty for none
    QString output;
    QString project; ///< where the project goes; empty if it is not wanted

    /// Throws now what would stop the result from being written.
    Loaded open() const;
    /// Writes the whole picture, whatever its crop, as it must land on the pixels that it came from.
    void deliver(Project painted, const RenderOptions& options = {}) const;
    /// Opens and delivers, in the look that was delivered last.
    void repeat() const;
};

} // namespace gouache
