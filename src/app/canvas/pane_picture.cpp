#include "app/canvas/pane_picture.h"

#include "app/canvas/canvas_state.h"
#include "app/shell/editor.h"
#include "model/areas.h"
#include "model/painting.h"

namespace gouache {
namespace {

Request requestOfLook(const Project& project, int id)
{
    const ProjectLook* look = project.find(id);
    return look != nullptr ? requestFor(project, *look) : Request{project.photo};
}

/// Whole-picture methods would start again with every dab, so they see a stroke only once it has ended.
Request withStrokeHeldBack(Request request, const Request& before)
{
    for (const std::string& name : masksOfWholePictureWork(before.look)) {
        if (name == channel::hold)
            request.look = before.look;
        else if (before.masks.contains(name))
            request.masks[name] = before.masks[name];
    }
    return request;
}

} // namespace

PanePicture::PanePicture(Editor& editor, const CanvasState& state)
    : m_editor(editor), m_state(state), m_preview(editor), m_original(editor), m_strokeDraft(editor),
      m_crossfade(editor)
{
    connect(&m_preview, &Preview::pixelsChanged, this, &PanePicture::pixelsChanged);
    connect(&m_original, &Preview::pixelsChanged, this, &PanePicture::pixelsChanged);
    connect(&m_crossfade, &Crossfade::pixelsChanged, this, &PanePicture::pixelsChanged);
    connect(&m_strokeDraft, &StrokeDraft::pixelsChanged, this, &PanePicture::pixelsChanged);
    connect(&m_strokeDraft, &StrokeDraft::pixelsChanged, this, &PanePicture::followPreview);
    connect(&m_preview, &Preview::stateChanged, this, &PanePicture::followPreview);
}

void PanePicture::show(int look, Rect visible, double zoom, bool focused)
{
    const Project& project = m_editor.document.project();
    const Point focus = m_state.pointer().value_or(visible.centre());
    using Priority = Scheduler::Priority;
    const Request now = requestOfLook(project, look);
    const std::vector<std::string> awaited = awaitedAreas(now.look, now.masks);
    m_awaitsAreas = !awaited.empty();
    m_editor.areas.find(awaited);
    Preview::View wanted{now, visible, zoom, focused ? Priority::Focused : Priority::Visible,
                         m_state.viewport.exported()};
    if (focused && !m_awaitsAreas)
        m_crossfade.follow(wanted, m_state.showing().target, focus);
    else
        m_crossfade.clear();
    if (m_editor.document.during(Document::GestureKind::Stroke)) {
        wanted.request = withStrokeHeldBack(now, requestOfLook(m_editor.document.settled(), look));
        if (!m_crossfade.ready())
            m_strokeDraft.follow(wanted, now, focus);
    }
    m_preview.show(wanted, focus);
    // The photo also stands in until the first draft of the look has come.
    if (m_state.showing().original || !m_preview.hasPicture())
        m_original.show({{project.photo}, visible, zoom, Priority::Focused}, focus);
    else
        m_original.clear();
    followPreview();
}

/// Lets go of each stand-in that the preview has overtaken.
void PanePicture::followPreview()
{
    if (m_preview.hasPicture() && !m_state.showing().original)
        m_original.clear();
    if (!m_editor.document.during(Document::GestureKind::Stroke))
        m_strokeDraft.yieldTo(m_preview);
    if (m_preview.state() == Preview::State::Exact && !m_editor.document.during(Document::GestureKind::Drag) &&
        !m_editor.document.during(Document::GestureKind::Playback))
        m_crossfade.caughtUp(m_preview.view().request);
    Q_EMIT stateChanged();
}

void PanePicture::clear()
{
    m_preview.clear();
    m_original.clear();
    m_strokeDraft.clear();
    m_crossfade.clear();
}

void PanePicture::paint(QPainter& painter, const ViewMap& map, const QRect& part) const
{
    const bool originalOnTop = m_state.showing().original;
    if (!originalOnTop)
        m_original.paint(painter, map);
    m_preview.paint(painter, map);
    m_strokeDraft.paint(painter, map);
    m_crossfade.paint(painter, map, part);
    if (originalOnTop)
        m_original.paint(painter, map);
}

} // namespace gouache
