#pragma once

#include "methods/method.h"

namespace gouache {

/// Every method, in the order that the artist sees them. The first is the default.
const std::vector<const Method*>& methods();

/// Those of them that follow a published paper.
std::vector<const Method*> publishedMethods();

/// Throws UsageError, naming the methods that there are.
const Method& methodNamed(std::string_view id);

} // namespace gouache
