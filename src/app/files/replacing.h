#pragma once

#include "formats/files/input_files.h"

#include <QStringList>

#include <functional>

class QWidget;

namespace gouache {

/// Calls `write` unless one of the paths is an input, which gets a message, or is a file that the artist wants to keep.
/// All that the window writes under a name of the artist's goes through here.
void whenWritable(QWidget* parent, const QStringList& paths, const InputFiles& inputs,
                  const std::function<void()>& write);

} // namespace gouache
