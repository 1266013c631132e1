#pragma once

#include "core/color.h"

#include <QWidget>

namespace gouache {

/// Swatches that a click changes and a right click removes, and a button that adds one.
class ColorList : public QWidget {
    Q_OBJECT

public:
    ColorList();

    /// Emits nothing.
    void setColors(const std::vector<Rgb>& colors);

Q_SIGNALS:
    void edited(const std::vector<gouache::Rgb>& colors);

private:
    void addButtons();

    std::vector<Rgb> m_colors;
};

} // namespace gouache
