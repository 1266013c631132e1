#pragma once

#include "model/look.h"

#include <QComboBox>

namespace gouache {

class Editor;

/// Chooses where the edited stage shows.
class AreaBox : public QComboBox {
    Q_OBJECT

public:
    /// `newArea` is what its last entry triggers.
    AreaBox(Editor& editor, QAction* newArea);

private:
    void refresh();

    Editor& m_editor;
    std::vector<Area> m_areas;
};

} // namespace gouache
