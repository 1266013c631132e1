#pragma once

#include "model/project.h"

#include <QString>

// What the artist sees things called, in their language.
namespace gouache {

/// Those that are switched on, such as "Flow + Cartoon".
QString methodsOf(const Look& look);

/// Its own name, or else its methods.
QString nameOf(const ProjectLook& entry);

QString maskName(std::string_view key);
QString nameOf(const Area& area);

} // namespace gouache
