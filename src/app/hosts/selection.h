#pragma once

#include "model/project.h"

// The selection of the program that a layer came from. It is an area, and a last stage clears what lies outside it.
namespace gouache {

constexpr std::string_view selectionArea = "selection";

/// The look as it suits these masks: kept inside their selection, or freed of one that they lack.
/// A look that makes its own use of the selection stays as it is.
Look fittedToSelection(Look look, const Masks& masks);

/// Replaces the selection, and keeps every look inside it.
void setSelection(Project& project, const Mask& selection);

} // namespace gouache
