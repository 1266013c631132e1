#pragma once

#include "core/error.h"

#include <optional>

namespace gouache {

/// A second base for a Result that may have something to tell the artist. A job passes it on.
struct MayWarn {
    std::optional<Error> warning;
};

} // namespace gouache
