#pragma once

class QWidget;

namespace gouache {

/// Lets the wheel scroll the panel around a control, rather than change its value by accident.
void ignoreWheelUnlessFocused(QWidget* control);

} // namespace gouache
