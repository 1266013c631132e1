#include "app/canvas/preview.h"

#include "app/shell/display.h"
#include "app/shell/editor.h"
#include "core/photo.h"
#include "engine/stylized_alpha.h"
#include "formats/text/translation.h"

namespace gouache {

using namespace std::chrono_literals;

Scheduler::Pass passOver(const Request& request, Rect area, Point focus)
{
    const Size photo = request.photo->size();
    const double scale = double(request.output.longEdge()) / photo.longEdge();
    return {planWithAlpha(request),
            {.area = area.scaled(photo, request.output), .focus = Point{focus.x * scale, focus.y * scale}}};
}

Size Preview::View::size() const
{
    const Size photo = request.photo->size();
    const Size base = request.look.baseSize(photo);
    if (const double actual = double(exported.longEdge()) / photo.longEdge();
        qFuzzyCompare(zoom, actual) || (actual > 1 && zoom > actual))
        return exported;
    // A tenth fewer pixels than the screen's cannot be seen, and often saves three quarters of the work.
    const double wanted = std::max(photo.longEdge() * zoom * 0.9, 128.0);
    const double edge = base.longEdge() * std::exp2(std::ceil(std::log2(wanted / base.longEdge())));
    if (zoom >= 1 || edge >= photo.longEdge())
        return photo;
    return edge == base.longEdge() ? base : photo.withLongEdge(int(edge));
}

/// Converts tiles for the screen on the working threads, and hands them to the preview in order.
class Preview::Listener final : public Scheduler::Listener {
public:
    Listener(Preview& preview, const Layout& layout)
        : m_preview(&preview), m_layout(layout), m_send(preview.m_link.sender()), m_request(preview.m_view.request),
          m_display(preview.m_editor.display()), m_known(preview.keysOnScreen())
    {
    }

    bool knows(Key key)
    {
        const std::lock_guard lock(m_mutex);
        return m_known.contains(key);
    }

    void warn(const Error& warning) const
    {
        send([remark = explanation(warning)](Preview& preview) { Q_EMIT preview.m_editor.said(remark); });
    }

    void planned(const std::vector<std::vector<TileId>>& tiles) override
    {
        send([layout = m_layout, tiles](Preview& preview) { preview.planned(layout, tiles); });
    }

    void drawn(size_t pass, const TileId& tile, const ResultPtr& result) override
    {
        Request request = m_request;
        request.output = pass == ExactInView ? m_layout.exact : m_layout.draft;
        const QImage pixels = m_display->pixels(*result->pixels(), request);
        send([=](Preview& preview) { preview.drawn(pass, tile, pixels); });
        const std::lock_guard lock(m_mutex);
        m_known.insert(tile.key);
    }

    void progressed(size_t pass, double share) override
    {
        send([serial = m_layout.serial, pass, share](Preview& preview) { preview.progressed(serial, pass, share); });
    }

    void failed(const std::exception& failure) override
    {
        send([serial = m_layout.serial, cause = explanation(failure)](Preview& preview) {
            preview.failed(serial, cause);
        });
    }

private:
    void send(std::function<void(Preview&)> call) const
    {
        m_send([preview = m_preview, serial = m_layout.serial, call = std::move(call)] {
            if (serial >= preview->m_firstWanted)
                call(*preview);
        });
    }

    Preview* m_preview;
    Layout m_layout;
    GuiLink::Sender m_send;
    Request m_request;
    std::shared_ptr<const Display> m_display;
    std::mutex m_mutex;
    std::unordered_set<Key> m_known;
};

Preview::Preview(Editor& editor) : m_editor(editor)
{
    m_postTimer.setSingleShot(true);
    connect(&m_postTimer, &QTimer::timeout, this, &Preview::post);
    // Exact tiles that follow their draft this quickly replace the old ones directly, without a blurred flash.
    m_uncoverTimer.setSingleShot(true);
    m_uncoverTimer.setInterval(90ms);
    connect(&m_uncoverTimer, &QTimer::timeout, this, &Preview::uncoverDraft);
}

Preview::~Preview()
{
    m_editor.scheduler.cancel(this);
}

void Preview::show(const View& view, Point focus)
{
    m_focus = focus;
    if (view != m_view) {
        m_view = view;
        m_pending = true;
        Q_EMIT stateChanged();
    }
    postWhenDue();
}

void Preview::clear()
{
    if (m_view.request.photo)
        m_editor.scheduler.cancel(this);
    m_view = {};
    m_pending = false;
    m_postTimer.stop();
    m_firstWanted = m_serial + 1;
    m_state = State::Waiting;
    m_hasPicture = false;
    m_draft = m_outgoing = m_exact = Sheet();
    m_newerDraft = {};
}

void Preview::paint(QPainter& painter, const ViewMap& map) const
{
    if (m_view.request.photo)
        for (const Sheet* sheet : {&m_draft, &m_outgoing, &m_exact})
            sheet->paint(painter, map, m_view.request.photo->size());
}

/// How long the order under way may keep a newer view waiting. Without this, a drag would never show a result.
std::chrono::milliseconds Preview::longestWait() const
{
    using Kind = Document::GestureKind;
    const Document& document = m_editor.document;
    if (document.during(Kind::Stroke) && (m_state == State::Waiting || m_state == State::Draft))
        return 60ms;
    return document.during(Kind::Drag) && m_state == State::Waiting ? 700ms : 0ms;
}

void Preview::postWhenDue()
{
    if (!m_pending)
        return;
    // The very first order does not wait for the window to lay itself out and paint.
    if (m_serial < m_firstWanted)
        return post();
    const auto left = m_posted + longestWait() - Stop::Clock::now();
    m_postTimer.start(std::max(0ms, std::chrono::ceil<std::chrono::milliseconds>(left)));
}

std::unordered_set<Key> Preview::keysOnScreen() const
{
    std::unordered_set<Key> keys;
    for (const Sheet* sheet : {&m_draft, &m_exact})
        for (const TileId& tile : sheet->tiles())
            keys.insert(tile.key);
    return keys;
}

void Preview::post()
{
    const Size photo = m_view.request.photo->size();
    const Size base = m_view.request.look.baseSize(photo);
    Layout layout{.serial = ++m_serial, .exact = m_view.size()};
    layout.draft = layout.exact.longEdge() < base.longEdge() ? layout.exact : base;
    layout.inView = m_view.visible.scaled(photo, layout.exact);

    const auto listener = std::make_shared<Listener>(*this, layout);
    const auto pass = [&](Size size, bool draft, Rect area) {
        Request request = m_view.request;
        request.output = size;
        request.draft = draft;
        Scheduler::Pass drawing = passOver(request, area, m_focus);
        drawing.options.known = [listener](Key key) { return listener->knows(key); };
        if (m_view.priority != Scheduler::Priority::Ahead)
            drawing.options.warn = [listener](const Error& warning) { listener->warn(warning); };
        return drawing;
    };
    m_editor.scheduler.post(this, {m_view.priority,
                                   {pass(layout.draft, true, m_view.visible), pass(layout.exact, false, m_view.visible),
                                    pass(layout.draft, true, Rect::of(photo))},
                                   listener});
    m_pending = false;
    m_postTimer.stop();
    m_posted = Stop::Clock::now();
    m_state = State::Waiting;
    m_progress = 0;
}

void Preview::planned(const Layout& layout, std::vector<std::vector<TileId>> tiles)
{
    m_planned = std::move(tiles);
    if (m_draft.picture() != layout.draft) {
        Sheet resized(layout.draft, Rect::of(layout.draft));
        resized.takeOver(m_draft);
        m_draft = std::move(resized);
    }

    Rect needed = layout.inView;
    for (const TileId& tile : m_planned[ExactInView])
        needed = needed.united(tile.area);
    if (needed.empty() || (m_exact.picture() == layout.exact && m_exact.area().contains(needed)))
        return;
    Sheet moved(layout.exact, needed.grown(256).within(layout.exact));
    if (m_exact.picture() == layout.exact) {
        moved.takeOver(m_exact);
    } else {
        uncoverDraft();
        if (!m_exact.tiles().empty())
            m_outgoing = std::move(m_exact);
    }
    m_exact = std::move(moved);
}

void Preview::drawn(size_t pass, const TileId& tile, const QImage& pixels)
{
    Sheet& sheet = pass == ExactInView ? m_exact : m_draft;
    sheet.put(tile, pixels);
    if (pass == ExactInView) {
        m_newerDraft -= toQt(tile.area);
    } else {
        m_newerDraft += toQt(tile.area.scaled(m_draft.picture(), m_exact.picture()));
        m_outgoing.drop(toQt(tile.area.scaled(m_draft.picture(), m_outgoing.picture())));
        if (!m_uncoverTimer.isActive())
            m_uncoverTimer.start();
    }
    Q_EMIT pixelsChanged(sheet.repaintArea(tile, m_view.request.photo->size()));
}

void Preview::uncoverDraft()
{
    if (m_newerDraft.isEmpty())
        return;
    for (const TileId& tile : m_exact.tiles())
        if (std::ranges::find(m_planned[ExactInView], tile.key, &TileId::key) != m_planned[ExactInView].end())
            m_newerDraft -= toQt(tile.area);
    m_exact.drop(std::exchange(m_newerDraft, {}));
    Q_EMIT pixelsChanged(m_view.visible);
}

void Preview::progressed(int serial, size_t pass, double share)
{
    if (serial != m_serial || (pass == DraftAround && share < 1))
        return;
    m_progress = share;
    if (pass == DraftInView && share == 1) {
        m_state = State::Draft;
        m_hasPicture = true;
        m_progress = 0;
    }

    if (pass != DraftInView && share == 1) {
        // The order skips tiles that were on screen when it was posted, and an older order may have replaced one since.
        const std::unordered_set<Key> shown = keysOnScreen();
        const bool complete =
            std::ranges::all_of(m_planned[pass], [&](auto& tile) { return shown.contains(tile.key); });
        m_pending = m_pending || !complete;
        if (pass == ExactInView && complete) {
            m_state = State::Exact;
            m_outgoing = Sheet();
            // Exact tiles that the draft sheet holds must not stay hidden under older ones.
            for (const TileId& tile : m_planned[ExactInView])
                m_newerDraft += toQt(tile.area);
            uncoverDraft();
        }
    }
    postWhenDue();
    Q_EMIT stateChanged();
}

void Preview::failed(int serial, const QString& cause)
{
    if (serial != m_serial)
        return;
    m_state = State::Failed;
    m_failure = cause;
    postWhenDue();
    Q_EMIT stateChanged();
}

} // namespace gouache
