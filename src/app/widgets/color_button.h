#pragma once

#include <QToolButton>

namespace gouache {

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
