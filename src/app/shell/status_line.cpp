#include "app/shell/status_line.h"

#include "app/shell/editor.h"
#include "app/shell/theme.h"
#include "core/photo.h"
#include "formats/pictures/color.h"

#include <QLabel>
#include <QProgressBar>
#include <QStatusBar>
#include <QTime>
#include <QToolButton>

namespace gouache {
namespace {

QLabel* plainLabel(const char* name)
{
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setContentsMargins(6, 0, 6, 0);
    return label;
}

const Tasks::Task* taskToShow(const Tasks& tasks)
{
    const auto found = std::find_if(tasks.running().rbegin(), tasks.running().rend(),
                                    [](const Tasks::Task& task) { return !task.label.isEmpty(); });
    return found == tasks.running().rend() ? nullptr : &*found;
}

} // namespace

StatusLine::StatusLine(Editor& editor, QStatusBar* bar)
    : m_editor(editor), m_message(plainLabel("message")), m_task(plainLabel("task")), m_progress(new QProgressBar),
      m_cancel(new QToolButton), m_facts(plainLabel("facts"))
{
    m_message->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_message->setMinimumHeight(m_cancel->sizeHint().height() - 2);
    m_facts->setProperty("role", "quiet");
    m_progress->setFixedSize(130, 8);
    m_progress->setTextVisible(false);
    m_progress->setAccessibleName(tr("Progress"));
    m_cancel->setObjectName("cancelTask");
    m_cancel->setText(tr("Cancel"));
    m_cancel->setToolTip(tr("Stop this task. No partial file is left."));
    m_cancel->setStyleSheet(QStringLiteral("padding: 0 6px"));
    bar->addPermanentWidget(m_message, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_task, m_progress, m_cancel, m_facts})
        bar->addPermanentWidget(widget);

    m_remarkTimer.setSingleShot(true);
    m_remarkTimer.setInterval(8000);
    connect(&m_remarkTimer, &QTimer::timeout, this, [this] { setHint(m_hint); });
    connect(&editor, &Editor::said, this, [this](const QString& remark) {
        m_message->setText(remark);
        m_message->setStyleSheet(QStringLiteral("color: ") + theme::accent.name());
        m_remarkTimer.start();
    });
    connect(m_cancel, &QToolButton::clicked, this, [this] {
        if (const Tasks::Task* task = taskToShow(m_editor.tasks))
            task->stop.request();
    });
    connect(&editor.tasks, &Tasks::changed, this, &StatusLine::showTask);
    connect(&editor.document, &Document::opened, this, &StatusLine::showFacts);
    showTask();
}

void StatusLine::setHint(const QString& hint)
{
    if (hint == m_hint && m_remarkTimer.isActive())
        return;
    m_hint = hint;
    m_remarkTimer.stop();
    m_message->setStyleSheet({});
    m_message->setText(hint);
}

void StatusLine::showTask()
{
    const Tasks::Task* task = taskToShow(m_editor.tasks);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_task, m_progress, m_cancel})
        widget->setVisible(task != nullptr);
    if (task == nullptr)
        return;
    m_progress->setMaximum(task->progress > 0 ? 1000 : 0);
    m_progress->setValue(int(task->progress * 1000));

    const double spent = std::chrono::duration<double>(Stop::Clock::now() - task->start).count();
    if (spent < 2 || task->progress < 0.01)
        return m_task->setText(task->label);
    const QTime left = QTime(0, 0).addSecs(int(spent / task->progress - spent) + 1);
    m_task->setText(tr("%1 (%2 left)").arg(task->label, left.toString(left.hour() > 0 ? u"h:mm:ss" : u"m:ss")));
}

void StatusLine::showFacts()
{
    const Photo& photo = *m_editor.document.project().photo;
    m_facts->setText(tr("%1 × %2   %3-bit   %4")
                         .arg(photo.size().width)
                         .arg(photo.size().height)
                         .arg(photo.depth())
                         .arg(profileName(photo.profile).left(40)));
}

} // namespace gouache
