#pragma once

class QWidget;

namespace gouache {

/// Shows the manual, which is built into the program, in a window of its own.
void showManual(QWidget* parent);

void showAbout(QWidget* parent);

} // namespace gouache
