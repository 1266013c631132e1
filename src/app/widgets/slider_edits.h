#pragma once

#include "app/widgets/number_slider.h"
#include "document/drag_edit.h"

namespace gouache {

/// Makes a slider's changes into edits: one undo step for a whole drag.
inline void editWith(NumberSlider* slider, Document& document, std::function<Document::Change(double)> changeTo)
{
    const auto drag = std::make_shared<DragEdit>(document, slider->accessibleName());
    QObject::connect(&document, &Document::settling, slider, &NumberSlider::confirmTyping);
    QObject::connect(slider, &NumberSlider::dragStarted, slider, [drag] { drag->begin(); });
    QObject::connect(slider, &NumberSlider::dragEnded, slider, [drag] { drag->end(); });
    QObject::connect(slider, &NumberSlider::edited, slider,
                     [drag, changeTo = std::move(changeTo)](double value) { drag->apply(changeTo(value)); });
}

} // namespace gouache
