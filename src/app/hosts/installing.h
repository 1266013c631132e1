#pragma once

#include <QString>

// Copies the plug-ins of packaging/plugins to where their hosts look, with a note of where this program is.
// Each gives a sentence on what to do next, or throws.
namespace gouache {

QString installKritaPlugin();
QString installGimpPlugin();

} // namespace gouache
