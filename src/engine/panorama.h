#pragma once

#include "methods/method.h"

namespace gouache {

/// Like Method::plan(), for a picture whose left edge continues its right one. The method works on a wider scene that
/// repeats each edge beyond the other, so it leaves no seam.
LayerPtr planAround(const Method& method, const Scene& scene, const Values& values);

} // namespace gouache
