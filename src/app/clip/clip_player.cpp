#include "app/clip/clip_player.h"

#include "app/canvas/canvas_state.h"
#include "app/canvas/pane.h"
#include "app/canvas/pane_area.h"
#include "app/shell/editor.h"

#include <QPointerEvent>

namespace gouache {

ClipPlayer::ClipPlayer(Editor& editor, CanvasState& canvas, const PaneArea& panes)
    : m_editor(editor), m_canvas(canvas), m_panes(panes), m_reel(editor)
{
    m_beat.setSingleShot(true);
    m_beat.setTimerType(Qt::PreciseTimer);
    connect(&m_beat, &QTimer::timeout, this, &ClipPlayer::advanceIfDue);
    connect(&panes, &PaneArea::previewChanged, this, &ClipPlayer::advanceIfDue, Qt::QueuedConnection);
    connect(&editor, &Editor::aboutToPaint, this, &ClipPlayer::halt);
    connect(&editor.document, &Document::changed, this, &ClipPlayer::followProject);
    connect(&editor, &Editor::preferencesChanged, this, &ClipPlayer::followProject);
    connect(&m_reel, &Reel::abandoned, this, [this] { setPlaying(false); });
    connect(&m_reel, &Reel::progressed, this, [this] { showFromReel(frame()); });
    connect(&m_reel, &Reel::arrived, this, [this](int frame) {
        m_reelStart = Stop::Clock::now();
        m_reel.complete() ? advanceReel() : showFromReel(frame);
    });
    for (Pane* pane : panes.findChildren<Pane*>())
        pane->installEventFilter(this);
}

/// The document is on another frame than the reel shows, so a first press only stops it.
bool ClipPlayer::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const bool pressed = (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::TabletPress) &&
                         static_cast<QSinglePointEvent*>(event)->button() == Qt::LeftButton;
    if (!pressed || m_canvas.showing().panning || (!m_onReel && m_canvas.film().frame.isNull()))
        return false;
    setPlaying(false);
    event->accept();
    return true;
}

void ClipPlayer::setFootage(std::shared_ptr<Footage> footage)
{
    halt();
    m_reel.clear();
    m_footage = std::move(footage);
    m_range = m_footage ? m_footage->info().allFrames() : FrameRange();
}

void ClipPlayer::setIn(int frame)
{
    setRange({frame, frame <= m_range.last ? m_range.last : m_footage->info().allFrames().last});
}

void ClipPlayer::setOut(int frame)
{
    setRange({frame >= m_range.first ? m_range.first : 0, frame});
}

void ClipPlayer::setRange(FrameRange range)
{
    if (m_onReel)
        setPlaying(false);
    m_range = range;
    Q_EMIT changed();
}

void ClipPlayer::followProject()
{
    const std::optional<Clip>& clip = m_editor.document.project().clip;
    if (m_reel.stale()) {
        setPlaying(false);
        m_reel.clear();
        Q_EMIT changed();
    } else if (m_playing && !m_onReel && clip && clip->steady) {
        playReel();
    }
}

/// Stays on the frame that is on screen.
void ClipPlayer::halt()
{
    if (m_loading)
        m_loading->request();
    m_loading.reset();
    m_wanted.reset();
    m_playing = false;
    m_reel.stopFilling();
    m_onReel.reset();
    m_canvas.setFilm({});
    ++m_halts;
    Q_EMIT changed();
}

int ClipPlayer::frame() const
{
    return m_onReel.value_or(m_wanted.value_or(m_editor.document.project().clip->frame));
}

void ClipPlayer::goTo(int frame)
{
    m_wanted = std::clamp(frame, 0, m_footage->info().frameCount() - 1);
    load();
    Q_EMIT changed();
}

void ClipPlayer::load()
{
    if (m_loading || !m_wanted)
        return;
    const Clip& clip = *m_editor.document.project().clip;
    const bool farToTrack = m_footage->framesToTrack(clip, *m_wanted) > 12;
    const auto abandoned = [this, halts = m_halts](const QString& cause) {
        if (halts == m_halts)
            halt();
        if (!cause.isEmpty())
            Q_EMIT m_editor.tasks.failed(cause);
    };
    m_loading = m_editor.tasks.run(
        {.label = farToTrack ? tr("Tracking masks") : QString(), .abandoned = abandoned},
        [this, footage = m_footage, clip, number = *m_wanted](const Tasks::Control& control) -> Tasks::Finish {
            return [this, clip, frame = footage->frame(clip, number, control.stop)] { loaded(clip, frame); };
        });
}

void ClipPlayer::loaded(const Clip& clip, const Footage::Frame& frame)
{
    m_loading.reset();
    Document& document = m_editor.document;
    if (document.dragging()) {
        // The frame must not change under the artist's hand.
        m_playing = false;
        m_wanted.reset();
    } else if (*document.project().clip == clip) {
        if (m_wanted == frame.number)
            m_wanted.reset();
        document.navigate([&](Project& project) { frame.showIn(project); });
    }
    load();
    advanceIfDue();
    Q_EMIT changed();
}

void ClipPlayer::setPlaying(bool playing)
{
    if (!m_footage || std::exchange(m_playing, playing) == playing)
        return;
    m_editor.document.settle();
    m_asked = Stop::Clock::now();
    m_beat.stop();
    if (const std::optional<int> shown = std::exchange(m_onReel, std::nullopt)) {
        m_reel.stopFilling();
        m_canvas.setFilm({m_canvas.film().frame});
        goTo(*shown);
    } else if (playing && m_editor.document.project().clip->steady) {
        playReel();
    }
    advanceIfDue();
    Q_EMIT changed();
}

void ClipPlayer::playReel()
{
    const int now = frame();
    m_reel.fill(m_footage, m_range);
    const FrameRange range = m_reel.range();
    const int first = now >= range.first && now < range.last ? now : range.first;
    const std::chrono::duration<double> played(m_footage->info().timeOf(first) - m_footage->info().timeOf(range.first));
    m_reelStart = Stop::Clock::now() - std::chrono::ceil<Stop::Clock::duration>(played);
    m_reel.complete() ? advanceReel() : showFromReel(now);
}

void ClipPlayer::showFromReel(int frame)
{
    m_onReel = frame;
    const auto found = m_reel.frames().find(frame);
    m_canvas.setFilm(
        {found != m_reel.frames().end() ? found->second : m_canvas.film().frame,
         m_reel.complete() ? tr("Playing, steadied") : tr("Steadying %1%").arg(int(m_reel.progress() * 100))});
    Q_EMIT changed();
}

/// The clock says which frame is due, so no delay adds up.
void ClipPlayer::advanceReel()
{
    const ClipInfo& info = m_footage->info();
    const FrameRange range = m_reel.range();
    const double start = info.timeOf(range.first);
    const double played = std::chrono::duration<double>(Stop::Clock::now() - m_reelStart).count();
    const double time = start + std::fmod(played, info.timeOf(range.last + 1) - start);
    const int due = std::clamp(info.frameAt(time), range.first, range.last);
    m_beat.start(std::max(1, int(std::ceil(1000 * (info.timeOf(due + 1) - time)))));
    showFromReel(due);
}

void ClipPlayer::advanceIfDue()
{
    if (m_onReel) {
        if (m_reel.complete() && !m_beat.isActive())
            advanceReel();
        return;
    }
    // The reel's last frame stays until the document has a picture of its own to show.
    if (!m_wanted && m_panes.caughtUp())
        m_canvas.setFilm({});
    if (!m_playing || m_wanted || m_beat.isActive() || !m_panes.caughtUp())
        return;
    const ClipInfo& info = m_footage->info();
    const int now = frame();
    const auto asked = std::exchange(m_asked, Stop::Clock::now());
    // A slow look drops a few frames to keep time, and beyond that plays slowly.
    const int onTime = info.frameAt(info.timeOf(now) + std::chrono::duration<double>(m_asked - asked).count());
    const int next = now < m_range.first || now >= m_range.last
                         ? m_range.first
                         : std::clamp(onTime, now + 1, std::min(now + 3, m_range.last));
    goTo(next);
    m_beat.start(int(1000 * (info.timeOf(next + 1) - info.timeOf(next))));
}

} // namespace gouache
