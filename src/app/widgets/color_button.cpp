#include "app/widgets/color_button.h"

#include "app/shell/prompts.h"

#include <QColorDialog>

namespace gouache {

ColorButton::ColorButton(QWidget* parent) : QToolButton(parent)
{
    setAutoRaise(true);
    setIconSize({28, 18});
    connect(this, &QToolButton::clicked, this, [this] {
        auto* picker = new QColorDialog(m_color, window());
        picker->setWindowTitle(accessibleName());
        connect(picker, &QColorDialog::colorSelected, this, &ColorButton::chosen);
        present(picker);
    });
}

void ColorButton::setColor(const QColor& color)
{
    m_color = color;
    QPixmap swatch(iconSize());
    swatch.fill(color);
    setIcon(swatch);
}

} // namespace gouache
