#pragma once

#include "app/canvas/preview.h"

namespace gouache {

/// Shows a stroke at once under a look that can only start again when the stroke has ended. It lays a patchwork over
/// the preview wherever the masks have changed, until the preview has caught up.
class StrokeDraft : public QObject {
    Q_OBJECT

public:
    explicit StrokeDraft(Editor& editor);
    ~StrokeDraft() override;

    /// While a stroke is under way. `held` is what the preview shows, and `now` the same with the stroke so far.
    void follow(const Preview::View& held, const Request& now, Point focus);
    /// At any other time: drops the patches once the preview shows something better.
    void yieldTo(const Preview& preview);
    void clear();

    void paint(QPainter& painter, const ViewMap& map) const;

    bool empty() const { return m_sheet.tiles().empty(); }
    /// It shows patches, and waits for none.
    bool caughtUp() const { return !empty() && m_drawing.empty(); }

Q_SIGNALS:
    /// In the photo's pixels.
    void pixelsChanged(gouache::Rect area);

private:
    class Listener;

    void post();
    void drawn(const TileId& tile, const QImage& pixels);

    Editor& m_editor;
    Preview::View m_view;
    Point m_focus;
    Rect m_drawing;          ///< by the order under way; in the photo's pixels
    Rect m_waiting;          ///< for that order to end
    bool m_outdated = false; ///< something other than a stroke has changed since
    Sheet m_sheet;
    std::unique_ptr<GuiLink> m_link;
};

} // namespace gouache
