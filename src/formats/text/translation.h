#pragma once

#include "core/text.h"

#include <QString>

#include <exception>

namespace gouache {

/// In the artist's language.
QString translated(Text text);

/// The sentence to show for any failure, a library's too, in the artist's language.
QString explanation(const std::exception& failure);

} // namespace gouache
