#pragma once

#include "app/canvas/preview.h"

namespace gouache {

/// Shows a stroke at once under a look that takes long to answer it. Ahead of the pen, it draws the look with the mask
/// full and with it blank. Wherever the mask then changes, the preview fades into one of the two until it has caught
/// up.
class Crossfade : public QObject {
    Q_OBJECT

public:
    explicit Crossfade(Editor& editor) : m_full(editor), m_blank(editor) {}

    /// `now` is the look with all that is painted so far, and `mask` the one that the tools paint.
    void follow(const Preview::View& now, const std::string& mask, Point focus);
    /// The pane's own preview is exact for this request, so there is time to work ahead.
    void caughtUp(const Request& shown);
    void clear();

    /// A stroke on the mask would show at once.
    bool ready() const { return m_following && shows(m_full) && shows(m_blank); }
    /// Ready, and the preview lacks some of the paint.
    bool fading() const { return ready() && m_shown != m_now; }

    void paint(QPainter& painter, const ViewMap& map, const QRect& part) const;

Q_SIGNALS:
    /// In the photo's pixels.
    void pixelsChanged(gouache::Rect area);

private:
    static bool shows(const Preview& end) { return end.hasPicture() && end.state() != Preview::State::Failed; }
    Preview::View endWith(const Mask& paint) const;
    void setShown(const Mask& shown);

    Preview m_full;
    Preview m_blank;
    Preview::View m_view;
    std::string m_name; ///< of the mask; empty where the look needs no help
    Point m_focus;
    bool m_following = false; ///< the two ends are those of this view
    Mask m_filled;
    Mask m_shown; ///< the paint that the pane's own preview has
    Mask m_now;
};

} // namespace gouache
