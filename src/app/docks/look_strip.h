#pragma once

#include "app/docks/thumbnails.h"
#include "app/shell/actions.h"
#include "app/widgets/thumbnail_list.h"

namespace gouache {

/// The gallery: the artist's photo as finished paintings, under each method, and under each pinned look.
class LookStrip : public ThumbnailList {
    Q_OBJECT

public:
    LookStrip(Editor& editor, const Actions& actions);

    /// No picture is still to come.
    bool complete() const { return m_thumbnails.complete(); }

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void refresh();
    void askForPictures();
    void showPictures();
    void choose(int row);

    Editor& m_editor;
    const Actions& m_actions;
    Thumbnails m_thumbnails;
};

} // namespace gouache
