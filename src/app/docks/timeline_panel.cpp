#include "app/docks/timeline_panel.h"

#include "app/shell/editor.h"
#include "app/shell/theme.h"
#include "document/stage_edits.h"
#include "ui_main_window.h"
#include "ui_timeline_panel.h"

#include <QAction>
#include <QSettings>

namespace gouache {
namespace {

constexpr int thumbnailCount = 7;

Timeline timelineOf(const Document& document)
{
    return document.stage()->timeline();
}

std::vector<Request> levelsOf(const Project& project, size_t stageIndex)
{
    const Look& look = project.look();
    const Stage& stage = look.stages.at(stageIndex);
    const int last = stage.timeline().last;
    std::vector<Request> levels(thumbnailCount, requestFor(project));
    for (int i = 0; i < thumbnailCount; ++i)
        levels[i].look.stages[stageIndex].values =
            stage.method->atStep(stage.values, (2 * i + 1) * (last + 1) / (2 * thumbnailCount));
    levels.front().look.stages[stageIndex].values = stage.method->atStep(stage.values, 0);
    return levels;
}

} // namespace

TimelinePanel::TimelinePanel(Editor& editor, const Actions& actions, Playback& playback)
    : m_editor(editor), m_play(actions.play), m_playback(playback), m_ui(std::make_unique<Ui::TimelinePanel>()),
      m_thumbnails(editor), m_scrub(editor.document, tr("Step"))
{
    m_ui->setupUi(this);
    m_ui->position->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Step %1 of %2").arg(200).arg(200)) + 8);
    connectActions(actions);
    connectSlider();

    m_ui->pace->setValue(QSettings().value("pace", m_ui->pace->value()).toInt());
    playback.setPace(m_ui->pace->value());
    connect(m_ui->pace, &QSpinBox::valueChanged, this, [this](int pace) {
        m_playback.setPace(pace);
        QSettings().setValue("pace", pace);
    });
    connect(&playback, &Playback::playingChanged, this, &TimelinePanel::showPlaying);
    connect(&editor.document, &Document::changed, this, &TimelinePanel::refresh);
    connect(&m_thumbnails, &Thumbnails::changed, this, [this] {
        std::vector<QImage> pictures(thumbnailCount);
        for (size_t i = 0; i < pictures.size(); ++i)
            pictures[i] = m_thumbnails.picture(i);
        m_ui->slider->setPictures(std::move(pictures));
    });
}

TimelinePanel::~TimelinePanel() = default;

void TimelinePanel::connectActions(const Actions& actions)
{
    m_ui->firstStep->setDefaultAction(actions.firstStep);
    m_ui->stepBack->setDefaultAction(actions.stepBack);
    m_ui->play->setDefaultAction(actions.play);
    m_ui->stepForward->setDefaultAction(actions.stepForward);
    m_ui->lastStep->setDefaultAction(actions.lastStep);

    const auto stepBy = [this](int steps) {
        m_playback.pause();
        m_playback.goTo(timelineOf(m_editor.document).step + steps);
    };
    constexpr int allTheWay = 1'000'000;
    on(actions.firstStep, this, [stepBy] { stepBy(-allTheWay); });
    on(actions.stepBack, this, [stepBy] { stepBy(-1); });
    on(actions.stepForward, this, [stepBy] { stepBy(1); });
    on(actions.lastStep, this, [stepBy] { stepBy(allTheWay); });
    on(actions.play, this, [this] { m_playback.playing() ? m_playback.pause() : m_playback.play(); });
    m_play->setShortcuts({Qt::Key_Return, Qt::Key_Enter});
    on(actions.stop, this, [this] { m_playback.pause(); });
}

void TimelinePanel::connectSlider()
{
    connect(m_ui->slider, &QAbstractSlider::sliderPressed, this, [this] {
        m_playback.pause();
        m_scrub.begin();
    });
    connect(m_ui->slider, &QAbstractSlider::sliderReleased, this, [this] { m_scrub.end(); });
    connect(m_ui->slider, &QAbstractSlider::valueChanged, this, [this](int step) {
        const Document& document = m_editor.document;
        m_scrub.apply(ofStage(document, [&](Stage& stage) {
            stage.values =
                stage.method->atStep(document.settled().look().stages.at(document.stageIndex()).values, step);
        }));
    });
}

void TimelinePanel::refresh()
{
    const Document& document = m_editor.document;
    if (document.during(Document::GestureKind::Stroke))
        return;
    const Timeline timeline = timelineOf(document);
    const QSignalBlocker quiet(m_ui->slider);
    if (!m_ui->slider->isSliderDown())
        m_ui->slider->setMaximum(timeline.last);
    m_ui->slider->setValue(timeline.step);
    m_ui->position->setText(timeline.last > 0 ? tr("Step %1 of %2").arg(timeline.step).arg(m_ui->slider->maximum())
                                              : tr("No steps"));
    setEnabled(timeline.last > 0);

    std::vector<int> holds;
    for (const auto& hold : document.stage()->holds)
        holds.push_back(hold.first);
    m_ui->slider->setMarks(holds, m_editor.preferences().overlayColor(channel::hold));
    m_thumbnails.show(isHidden() ? std::vector<Request>() : levelsOf(document.settled(), document.stageIndex()));
}

void TimelinePanel::showEvent(QShowEvent* /*event*/)
{
    if (m_editor.document.isOpen())
        refresh();
}

void TimelinePanel::showPlaying()
{
    m_play->setIcon(theme::icon(m_playback.playing() ? "pause" : "play"));
    m_play->setText(m_playback.playing() ? tr("&Pause") : tr("&Play"));
}

} // namespace gouache
