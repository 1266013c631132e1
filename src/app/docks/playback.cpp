#include "app/docks/playback.h"

#include "app/canvas/pane_area.h"
#include "document/stage_edits.h"

namespace gouache {

Playback::Playback(Document& document, const PaneArea& panes) : m_document(document), m_panes(panes)
{
    m_beat.setSingleShot(true);
    m_beat.setTimerType(Qt::PreciseTimer);
    connect(&m_beat, &QTimer::timeout, this, &Playback::advanceIfDue);
    connect(&panes, &PaneArea::previewChanged, this, &Playback::advanceIfDue, Qt::QueuedConnection);
    connect(&document, &Document::interrupting, this, [this] { m_opening ? finishAt(m_last) : pause(); });
}

void Playback::setPace(int stepsPerSecond)
{
    m_pace = stepsPerSecond;
}

Timeline Playback::timeline() const
{
    return m_document.stage()->timeline();
}

void Playback::play()
{
    const Timeline now = timeline();
    if (now.last > 0)
        start(tr("Play"), now.step < now.last ? now.step : 0, now.last);
}

void Playback::playOpening()
{
    if (timeline().last > 0)
        start({}, std::min(1, timeline().step), timeline().step);
}

void Playback::start(const QString& label, int from, int to)
{
    m_document.settle();
    m_origin = m_document.stage()->values;
    m_gesture.emplace(m_document, Document::GestureKind::Playback, label);
    m_opening = label.isEmpty();
    m_last = to;
    m_step = m_opening ? from : timeline().step;
    show(from);
    Q_EMIT playingChanged();
}

void Playback::show(int step)
{
    m_previous = std::exchange(m_step, step);
    m_gesture->change(ofStage(m_document, [&](Stage& stage) { stage.values = stage.method->atStep(m_origin, step); }));
    // A timeline of a few large steps would be over in a blink.
    m_beat.start(int(1000 / (m_pace * timeline().stepsPerBeat)));
}

void Playback::advanceIfDue()
{
    if (!playing() || m_beat.isActive() || !m_panes.caughtUp())
        return;
    // The gallery is drawn only once the pane rests, so the opening is kept to about a second.
    constexpr int openingBeats = 12;
    const int stride = m_opening ? ceilDiv(m_last, openingBeats) : 1;
    m_step < m_last ? show(std::min(m_step + stride, m_last)) : finishAt(m_step);
}

void Playback::pause()
{
    const int shown = m_panes.caughtUp() ? m_step : m_previous;
    if (!playing() || !m_opening)
        return finishAt(shown);
    // Stopping the opening short is the artist's own choice, and so an edit.
    finishAt(m_last);
    goTo(shown);
}

void Playback::finishAt(int step)
{
    if (!playing())
        return;
    if (step != m_step)
        show(step);
    m_beat.stop();
    m_gesture->end();
    m_gesture.reset();
    Q_EMIT playingChanged();
}

void Playback::goTo(int step)
{
    const int inside = std::clamp(step, 0, timeline().last);
    m_document.edit(tr("Step"), ofStage(m_document, [inside](Stage& stage) {
                        stage.values = stage.method->atStep(stage.values, inside);
                    }));
}

} // namespace gouache
