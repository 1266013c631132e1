#include "app/clip/clip_panel.h"

#include "app/clip/clip_player.h"
#include "app/shell/editor.h"
#include "app/shell/theme.h"
#include "ui_clip_panel.h"

namespace gouache {
namespace {

std::vector<FrameRange> stretchesOf(const std::map<int, QImage>& frames)
{
    std::vector<FrameRange> stretches;
    for (const auto& entry : frames) {
        if (stretches.empty() || stretches.back().last + 1 != entry.first)
            stretches.push_back({entry.first, entry.first});
        stretches.back().last = entry.first;
    }
    return stretches;
}

QString positionText(int frame, int last, double seconds)
{
    return ClipPanel::tr("Frame %1 of %2, at %L3 s").arg(frame).arg(last).arg(seconds, 0, 'f', 1);
}

} // namespace

ClipPanel::ClipPanel(Editor& editor, ClipPlayer& player)
    : m_editor(editor), m_player(player), m_ui(std::make_unique<Ui::ClipPanel>())
{
    m_ui->setupUi(this);
    m_ui->position->setMinimumWidth(fontMetrics().horizontalAdvance(positionText(8888, 8888, 888)) + 8);
    const auto goTo = [this](int frame) {
        m_player.setPlaying(false);
        m_player.goTo(frame);
    };
    connect(m_ui->frame, &QSlider::valueChanged, this, goTo);
    connect(m_ui->previousFrame, &QToolButton::clicked, this, [this, goTo] { goTo(m_player.frame() - 1); });
    connect(m_ui->nextFrame, &QToolButton::clicked, this, [this, goTo] { goTo(m_player.frame() + 1); });
    connect(m_ui->previousKey, &QToolButton::clicked, this, [this, goTo] { goTo(keyFrameNear(-1).value_or(0)); });
    connect(m_ui->nextKey, &QToolButton::clicked, this,
            [this, goTo] { goTo(keyFrameNear(1).value_or(m_ui->frame->maximum())); });
    connect(m_ui->play, &QToolButton::clicked, &player, &ClipPlayer::setPlaying);
    connect(m_ui->play, &QToolButton::toggled, this,
            [this](bool on) { m_ui->play->setIcon(theme::icon(on ? "pause" : "play")); });

    connect(m_ui->inPoint, &QToolButton::clicked, this,
            [this] { m_player.setIn(m_player.frame() == m_player.range().first ? 0 : m_player.frame()); });
    connect(m_ui->outPoint, &QToolButton::clicked, this, [this] {
        m_player.setOut(m_player.frame() == m_player.range().last ? m_ui->frame->maximum() : m_player.frame());
    });

    connect(m_ui->removeKey, &QToolButton::clicked, this,
            [this] { editClip(tr("Remove Key Frame"), [](Clip& clip) { clip.keyFrames.erase(clip.frame); }); });
    connect(m_ui->trackMasks, &QCheckBox::clicked, this,
            [this](bool on) { editClip(m_ui->trackMasks->text(), [on](Clip& clip) { clip.trackMasks = on; }); });
    connect(m_ui->steady, &QCheckBox::clicked, this,
            [this](bool on) { editClip(m_ui->steady->text(), [on](Clip& clip) { clip.steady = on; }); });

    connect(&player, &ClipPlayer::changed, this, &ClipPanel::refresh);
    connect(&editor.document, &Document::changed, this, &ClipPanel::refresh);
    hide();
}

ClipPanel::~ClipPanel() = default;

std::optional<int> ClipPanel::keyFrameNear(int direction) const
{
    const auto& keyFrames = m_editor.document.project().clip->keyFrames;
    if (direction > 0) {
        const auto after = keyFrames.upper_bound(m_player.frame());
        return after == keyFrames.end() ? std::nullopt : std::optional(after->first);
    }
    const auto here = keyFrames.lower_bound(m_player.frame());
    return here == keyFrames.begin() ? std::nullopt : std::optional(std::prev(here)->first);
}

void ClipPanel::editClip(const QString& label, const std::function<void(Clip&)>& change)
{
    m_editor.document.edit(label, [&](Project& project) { change(*project.clip); });
}

void ClipPanel::refresh()
{
    const std::optional<Clip>& clip = m_editor.document.project().clip;
    const std::optional<Clip> before = std::exchange(m_shown, clip);
    setVisible(clip.has_value());
    if (!clip || m_player.footage() == nullptr)
        return;

    const int last = m_player.footage()->info().frameCount() - 1;
    std::vector<int> keyFrames;
    for (const auto& keyFrame : clip->keyFrames)
        keyFrames.push_back(keyFrame.first);
    const QSignalBlocker quiet(m_ui->frame);
    m_ui->frame->setMaximum(last);
    m_ui->frame->setValue(m_player.frame());
    m_ui->frame->setKeyFrames(keyFrames);
    m_ui->frame->setPoints(m_player.range());
    m_ui->frame->setReady(stretchesOf(m_player.reel().frames()));
    m_ui->inPoint->setChecked(m_player.range().first > 0);
    m_ui->outPoint->setChecked(m_player.range().last < last);
    m_ui->position->setText(positionText(m_player.frame(), last, m_player.footage()->info().timeOf(m_player.frame())));
    m_ui->play->setChecked(m_player.playing());
    m_ui->removeKey->setEnabled(clip->keyFrames.contains(clip->frame));
    m_ui->trackMasks->setChecked(clip->trackMasks);
    m_ui->steady->setChecked(clip->steady);

    // Between key frames the masks derive from these, whether an edit or a redo has changed them.
    const bool sourceChanged =
        before && (before->keyFrames != clip->keyFrames || before->trackMasks != clip->trackMasks);
    if (sourceChanged && !clip->keyFrames.contains(clip->frame))
        m_player.goTo(m_player.frame());
}

} // namespace gouache
