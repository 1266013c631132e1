#include "app/clip/clip_player.h"

#include "app/canvas/pane_area.h"
#include "app/shell/editor.h"

namespace gouache {

ClipPlayer::ClipPlayer(Editor& editor, const PaneArea& panes) : m_editor(editor), m_panes(panes)
{
    m_beat.setSingleShot(true);
    m_beat.setTimerType(Qt::PreciseTimer);
    connect(&m_beat, &QTimer::timeout, this, &ClipPlayer::advanceIfDue);
    connect(&panes, &PaneArea::previewChanged, this, &ClipPlayer::advanceIfDue, Qt::QueuedConnection);
    connect(&editor, &Editor::aboutToPaint, this, &ClipPlayer::halt);
}

void ClipPlayer::setFootage(std::shared_ptr<Footage> footage)
{
    halt();
    m_footage = std::move(footage);
}

/// Stays on the frame that is on screen.
void ClipPlayer::halt()
{
    if (m_loading)
        m_loading->request();
    m_loading.reset();
    m_wanted.reset();
    m_playing = false;
    ++m_halts;
    Q_EMIT changed();
}

int ClipPlayer::frame() const
{
    return m_wanted.value_or(m_editor.document.project().clip->frame);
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
    advanceIfDue();
    Q_EMIT changed();
}

void ClipPlayer::advanceIfDue()
{
    if (!m_playing || m_wanted || m_beat.isActive() || !m_panes.caughtUp())
        return;
    const ClipInfo& info = m_footage->info();
    const int now = frame();
    const auto asked = std::exchange(m_asked, Stop::Clock::now());
    // A slow look drops a few frames to keep time, and beyond that plays slowly.
    const int onTime = info.frameAt(info.timeOf(now) + std::chrono::duration<double>(m_asked - asked).count());
    const int next = now + 1 == info.frameCount() ? 0 : std::clamp(onTime, now + 1, now + 3);
    goTo(next);
    m_beat.start(int(1000 * (info.timeOf(next + 1) - info.timeOf(next))));
}

} // namespace gouache
