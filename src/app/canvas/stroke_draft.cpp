#include "app/canvas/stroke_draft.h"

#include "app/canvas/overlay.h"
#include "app/shell/display.h"
#include "app/shell/editor.h"
#include "core/photo.h"

namespace gouache {
namespace {

MaskReach maskReachOf(const Look& look)
{
    MaskReach reach = MaskReach::Local;
    for (const Stage& stage : look.stages)
        if (stage.active())
            reach = std::max(reach, stage.method->info().maskReach);
    return reach;
}

} // namespace

class StrokeDraft::Listener final : public Scheduler::Listener {
public:
    Listener(StrokeDraft& draft, Request request)
        : m_draft(&draft), m_send(draft.m_link->sender()), m_request(std::move(request)),
          m_display(draft.m_editor.display())
    {
    }

    void drawn(size_t /*pass*/, const TileId& tile, const ResultPtr& result) override
    {
        m_send([draft = m_draft, tile, pixels = m_display->pixels(*result->pixels(), m_request)] {
            draft->drawn(tile, pixels);
        });
    }

    void progressed(size_t /*pass*/, double share) override
    {
        if (share == 1)
            m_send([draft = m_draft] { draft->post(); });
    }

private:
    StrokeDraft* m_draft;
    GuiLink::Sender m_send;
    Request m_request;
    std::shared_ptr<const Display> m_display;
};

StrokeDraft::StrokeDraft(Editor& editor) : m_editor(editor) {}

StrokeDraft::~StrokeDraft()
{
    m_editor.scheduler.cancel(this);
}

void StrokeDraft::follow(const Preview::View& held, const Request& now, Point focus)
{
    if (m_outdated)
        clear();
    if (maskReachOf(now.look) != MaskReach::Fading)
        return;
    const Masks& before = m_link ? m_view.request.masks : held.request.masks;
    Rect changed;
    for (const auto& [name, channel] : now.masks)
        if (channel != held.request.masks[name] && !holdsLines(name) && name != channel::paintOut)
            changed = changed.united(changedArea(before[name].mask, channel.mask).intersected(held.visible));
    if (changed.empty())
        return;
    m_view = held;
    m_view.request = now;
    m_focus = focus;
    m_waiting = m_waiting.united(changed);
    // One order at a time, so that each comes to an end however fast the pen moves.
    if (m_drawing.empty())
        post();
}

void StrokeDraft::yieldTo(const Preview& preview)
{
    if (!m_link)
        return;
    const Request& now = preview.view().request;
    m_outdated = now != m_view.request;
    // A draft of the same stroke is no better, and older exact tiles may still lie over it.
    if (preview.state() >= (m_outdated ? Preview::State::Draft : Preview::State::Exact))
        return clear();

    // With their margins, many patches take longer than the whole picture.
    if (m_drawing.united(m_waiting).size().pixels() > now.photo->size().pixels() / 8) {
        m_editor.scheduler.cancel(this);
        m_drawing = m_waiting = {};
    }
}

void StrokeDraft::clear()
{
    if (!m_link)
        return;
    m_editor.scheduler.cancel(this);
    m_link.reset();
    m_outdated = false;
    m_drawing = m_waiting = {};
    const Sheet dropped = std::exchange(m_sheet, {});
    const Size photo = std::exchange(m_view, {}).request.photo->size();
    for (const TileId& tile : dropped.tiles())
        Q_EMIT pixelsChanged(dropped.repaintArea(tile, photo));
}

void StrokeDraft::paint(QPainter& painter, const ViewMap& map) const
{
    if (!empty())
        m_sheet.paint(painter, map, m_view.request.photo->size());
}

void StrokeDraft::post()
{
    m_drawing = std::exchange(m_waiting, {});
    if (m_drawing.empty())
        return;
    Request request = m_view.request;
    const Size photo = request.photo->size();
    const Size base = request.look.baseSize(photo);
    const Size shown = m_view.size();
    request.output = shown.longEdge() > base.longEdge() ? shown : base;
    request.draft = request.patchwork = true;

    const Rect inView = m_view.visible.scaled(photo, request.output);
    if (m_sheet.picture() != request.output || !m_sheet.area().contains(inView)) {
        // Sheets drop the tiles that they do not hold whole.
        Sheet moved(request.output, inView.grown(Layer().tile.longEdge()).within(request.output));
        moved.takeOver(m_sheet);
        m_sheet = std::move(moved);
    }
    if (!m_link)
        m_link = std::make_unique<GuiLink>();
    Scheduler::Pass pass = passOver(request, m_drawing, m_focus);
    pass.options.remember = false;
    m_editor.scheduler.post(this, {m_view.priority, {pass}, std::make_shared<Listener>(*this, request)});
}

void StrokeDraft::drawn(const TileId& tile, const QImage& pixels)
{
    m_sheet.put(tile, pixels);
    Q_EMIT pixelsChanged(m_sheet.repaintArea(tile, m_view.request.photo->size()));
}

} // namespace gouache
