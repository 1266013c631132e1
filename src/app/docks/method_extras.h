#pragma once

class QAction;
class QWidget;

namespace gouache {

class Editor;
struct Parameter;

/// The colours of the edited stage's palette. It hides while that offers none.
QWidget* paletteSwatches(Editor& editor);

/// What the dock shows under a parameter's own control. Null for most.
QWidget* extraFor(const Parameter& parameter, QAction* pickTone);

} // namespace gouache
