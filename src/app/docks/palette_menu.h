#pragma once

#include "core/color.h"

#include <QMenu>

#include <functional>

namespace gouache {

class Editor;

/// Offers the classic palettes, the photo's colours, and those of a file.
class PaletteMenu : public QMenu {
    Q_OBJECT

public:
    /// `nothing` names the choice of no paints at all.
    PaletteMenu(Editor& editor, const QString& nothing, QWidget* parent);

Q_SIGNALS:
    void chosen(const std::vector<gouache::Rgb>& paints);

private:
    void load(std::function<std::vector<Rgb>()> read);

    Editor& m_editor;
};

} // namespace gouache
