#include "app/widgets/jump_slider.h"

#include <QMouseEvent>
#include <QStyle>

namespace gouache {

double JumpSlider::xOf(int value) const
{
    return inset + double(value - minimum()) / std::max(1, maximum() - minimum()) * (width() - 2 * inset);
}

void JumpSlider::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return event->ignore();
    setSliderDown(true);
    // A press on the handle itself leaves the value alone.
    if (std::abs(event->position().x() - xOf(value())) > inset)
        mouseMoveEvent(event);
}

void JumpSlider::mouseMoveEvent(QMouseEvent* event)
{
    if (isSliderDown())
        setValue(QStyle::sliderValueFromPosition(minimum(), maximum(), event->pos().x() - inset, width() - 2 * inset));
}

void JumpSlider::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        setSliderDown(false);
}

} // namespace gouache
