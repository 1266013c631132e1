#pragma once

#include "app/canvas/crossfade.h"
#include "app/canvas/stroke_draft.h"

namespace gouache {

class CanvasState;

/// The picture in a pane: a look's preview, and whatever stands in for that until it has caught up.
class PanePicture : public QObject {
    Q_OBJECT

public:
    PanePicture(Editor& editor, const CanvasState& state);

    /// `look` is an id, and one that the project lacks shows the photo. `visible` is in the photo's pixels.
    void show(int look, Rect visible, double zoom, bool focused);
    /// Stops all work and drops the pixels.
    void clear();
    void paint(QPainter& painter, const ViewMap& map, const QRect& part) const;

    const Preview& preview() const { return m_preview; }
    const StrokeDraft& strokeDraft() const { return m_strokeDraft; }
    const Crossfade& crossfade() const { return m_crossfade; }
    /// The look uses an automatic area that is not found yet.
    bool awaitsAreas() const { return m_awaitsAreas; }
    /// Some paint is shown by a draft or a crossfade, and not by the preview.
    bool draftsStroke() const { return !m_strokeDraft.empty() || m_crossfade.fading(); }

Q_SIGNALS:
    /// In the photo's pixels.
    void pixelsChanged(gouache::Rect area);
    void stateChanged();

private:
    void followPreview();

    Editor& m_editor;
    const CanvasState& m_state;
    Preview m_preview;
    Preview m_original;
    StrokeDraft m_strokeDraft;
    Crossfade m_crossfade;
    bool m_awaitsAreas = false;
};

} // namespace gouache
