#pragma once

#include "core/color.h"

#include <QMenu>

#include <functional>

class QToolButton;

namespace gouache {

class Editor;

/// Offers the classic palettes, the photo's colours, and those of a file.
class PaletteMenu : public QMenu {
    Q_OBJECT

public:
    /// `nothing` names the choice of no paints at all.
    PaletteMenu(Editor& editor, const QString& nothing);

    /// A button that opens it, and owns it.
    QToolButton* inButton(const QString& tip);

Q_SIGNALS:
    void chosen(const std::vector<gouache::Rgb>& paints);

private:
    void load(std::function<std::vector<Rgb>()> read);

    Editor& m_editor;
};

} // namespace gouache
