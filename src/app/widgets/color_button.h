#pragma once

#include "core/color.h"

#include <QToolButton>

namespace gouache {

inline Rgb toRgb(const QColor& color)
{
    return Rgb::unpacked(int(color.rgb() & RGB_MASK));
}

/// A swatch that opens the colour picker.
class ColorButton : public QToolButton {
    Q_OBJECT

public:
    explicit ColorButton(QWidget* parent = nullptr);

    /// Emits nothing.
    void setColor(const QColor& color);

Q_SIGNALS:
    void chosen(const QColor& color);

private:
    QColor m_color = Qt::white;
};

} // namespace gouache
