#include "app/widgets/color_list.h"

#include "app/shell/theme.h"
#include "app/widgets/color_button.h"

#include <QGridLayout>

namespace gouache {

ColorList::ColorList()
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    grid->setAlignment(Qt::AlignLeft);
    addButtons();
}

void ColorList::setColors(const std::vector<Rgb>& colors)
{
    if (std::exchange(m_colors, colors) == colors)
        return;
    for (auto* button : findChildren<ColorButton*>()) {
        button->hide();
        button->deleteLater();
    }
    addButtons();
}

void ColorList::addButtons()
{
    constexpr int columns = 6;
    for (int index = 0; index <= std::ssize(m_colors); ++index) {
        const bool adds = index == std::ssize(m_colors);
        auto* button = new ColorButton;
        if (adds)
            button->setIcon(theme::icon("add"));
        else
            button->setColor(QRgb(m_colors[index].packed()));
        button->setAccessibleName(adds ? tr("Add a colour") : tr("Colour %1").arg(index + 1));
        button->setToolTip(adds ? tr("Add a colour") : tr("Click to change this colour, or right-click to remove it"));
        button->setContextMenuPolicy(adds ? Qt::NoContextMenu : Qt::CustomContextMenu);
        connect(button, &ColorButton::chosen, this, [this, index](const QColor& color) {
            std::vector<Rgb> colors = m_colors;
            colors.resize(std::max<size_t>(colors.size(), index + 1));
            colors[index] = toRgb(color);
            Q_EMIT edited(colors);
        });
        connect(button, &QWidget::customContextMenuRequested, this, [this, index] {
            std::vector<Rgb> colors = m_colors;
            colors.erase(colors.begin() + index);
            Q_EMIT edited(colors);
        });
        static_cast<QGridLayout*>(layout())->addWidget(button, index / columns, index % columns);
    }
}

} // namespace gouache
