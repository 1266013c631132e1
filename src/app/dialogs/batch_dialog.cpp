#include "app/dialogs/batch_dialog.h"

#include "app/files/loading.h"
#include "app/files/project_files.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "app/shell/theme.h"
#include "formats/files/file.h"
#include "formats/text/translation.h"
#include "model/areas.h"
#include "ui_batch_dialog.h"

#include <QDir>
#include <QDragEnterEvent>
#include <QHeaderView>
#include <QMimeData>
#include <QSettings>

namespace gouache {
namespace {

enum Column { PictureColumn, StateColumn };
constexpr int PathRole = Qt::UserRole;

QStringList pathsIn(const QTreeWidget& queue)
{
    QStringList paths;
    for (int row = 0; row < queue.topLevelItemCount(); ++row)
        paths << queue.topLevelItem(row)->data(PictureColumn, PathRole).toString();
    return paths;
}

void showState(QTreeWidgetItem* item, const QString& state, bool failed = false)
{
    item->setText(StateColumn, state);
    item->setToolTip(StateColumn, plainTip(state));
    item->setForeground(StateColumn, failed ? theme::accent : theme::quietText);
}

} // namespace

BatchDialog::BatchDialog(Editor& editor, const ProjectFiles& files)
    : QDialog(editor.window()), m_editor(editor), m_files(files), m_ui(std::make_unique<Ui::BatchDialog>())
{
    m_ui->setupUi(this);
    setAcceptDrops(true);
    m_ui->queue->header()->resizeSection(PictureColumn, 220);
    m_ui->folder->setText(QSettings().value("batch/folder").toString());
    for (const char* suffix : {"png", "jpg", "tif", "webp", "jxl", "avif", "pdf", "svg"})
        if (exportSuffixes().contains(suffix))
            m_ui->format->addItem(QString(suffix).toUpper(), suffix);
    m_ui->format->setCurrentIndex(std::max(0, m_ui->format->findData(QSettings().value("batch/format"))));
    m_ui->size->setUp(SizeChoice::load("batch"), {}, true);
    m_ui->quality->setValue(QSettings().value("batch/quality", Encoding().quality).toInt());

    connect(m_ui->addFiles, &QPushButton::clicked, this, [this] {
        askFilesToOpen(this, tr("Add Pictures"), {fileFilter(tr("Pictures"), pictureSuffixes())},
                       [this](const QStringList& paths) { add(paths); });
    });
    connect(m_ui->addFolder, &QPushButton::clicked, this,
            [this] { askFolder(this, tr("Add Folder"), [this](const QString& path) { add({path}); }); });
    connect(m_ui->browse, &QPushButton::clicked, this, [this] {
        askFolder(this, tr("Output Folder"),
                  [this](const QString& path) { m_ui->folder->setText(QDir::toNativeSeparators(path)); });
    });
    connect(m_ui->remove, &QPushButton::clicked, this, [this] {
        qDeleteAll(m_ui->queue->selectedItems());
        refresh();
    });
    connect(m_ui->start, &QPushButton::clicked, this, [this] { m_running ? m_running->request() : start(); });
    connect(m_ui->folder, &QLineEdit::textChanged, this, &BatchDialog::refresh);
    connect(m_ui->format, &QComboBox::currentIndexChanged, this, &BatchDialog::refresh);
    connect(m_ui->buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    refresh();
}

BatchDialog::~BatchDialog() = default;

void BatchDialog::add(const QStringList& paths)
{
    const QStringList queued = pathsIn(*m_ui->queue);
    try {
        for (const BatchItem& found : planBatch(paths, QDir::tempPath(), QStringLiteral("png"))) {
            if (queued.contains(found.input))
                continue;
            auto* item = new QTreeWidgetItem(m_ui->queue, {QFileInfo(found.input).fileName()});
            item->setData(PictureColumn, PathRole, found.input);
            item->setToolTip(PictureColumn, plainTip(QDir::toNativeSeparators(found.input)));
            if (m_ui->folder->text().isEmpty())
                m_ui->folder->setText(QDir::toNativeSeparators(QFileInfo(found.input).dir().filePath("gouache")));
        }
        QStringList passedOver;
        for (const Error& warning : picturesPassedOver(paths))
            passedOver << explanation(warning);
        if (constexpr int mostLines = 12; passedOver.size() > mostLines)
            passedOver = passedOver.first(mostLines) << QStringLiteral("…");
        if (!passedOver.isEmpty())
            complain(this, passedOver.join(u'\n'));
    } catch (const std::exception& failure) {
        complain(this, explanation(failure));
    }
    refresh();
}

void BatchDialog::start()
{
    const QStringList paths = pathsIn(*m_ui->queue);
    m_editor.document.settle();
    Look look = m_editor.document.project().look();
    ExportSettings settings{.quality = m_ui->quality->value()};
    m_ui->size->choice().applyTo(settings);
    try {
        checkExportable("*." + m_ui->format->currentData().toString(), look);
        makeFolder(m_ui->folder->text());
        m_items = planBatch(paths, m_ui->folder->text(), m_ui->format->currentData().toString());
    } catch (const std::exception& failure) {
        return complain(this, explanation(failure));
    }
    QSettings().setValue("batch/folder", m_ui->folder->text());
    QSettings().setValue("batch/format", m_ui->format->currentData());
    QSettings().setValue("batch/quality", settings.quality);
    m_ui->size->choice().save("batch");
    m_inputs = m_files.inputs();
    for (int row = 0; row < paths.size(); ++row) {
        m_inputs.add(paths[row]);
        showState(m_ui->queue->topLevelItem(row), tr("Waiting"));
    }

    for (Stage& stage : look.stages)
        stage.holds.clear();
    m_treatment = {.look = [look](const Look&) { return look; }, .settings = settings};
    if (m_ui->findSubject->isChecked())
        m_treatment.masks.emplace(channel::salience, AutomaticMask());
    if (m_ui->protectEyes->isChecked())
        m_treatment.masks.emplace(channel::protection, AutomaticMask());
    for (const std::string& area : areasUsedBy(look))
        if (!isFoundArea(area))
            m_treatment.masks.emplace(area, m_editor.document.project().currentMasks()[area]);
    m_next = 0;
    m_failures = 0;
    runNext();
}

void BatchDialog::runNext()
{
    if (m_next == m_items.size())
        return finish();
    showState(m_ui->queue->topLevelItem(int(m_next)), tr("Working…"));
    const auto abandoned = [this](const QString& cause) {
        if (!cause.isEmpty())
            return itemEnded(cause, true);
        showState(m_ui->queue->topLevelItem(int(m_next)), tr("Stopped"));
        finish();
    };
    const IfExisting ifExisting = m_ui->skipExisting->isChecked() ? IfExisting::Skip : IfExisting::Replace;
    const BatchItem& item = m_items[m_next];
    m_running = m_editor.tasks.run(
        {.label = tr("Picture %1 of %2").arg(m_next + 1).arg(m_items.size()), .writes = true, .abandoned = abandoned},
        [this, item, ifExisting, treatment = m_treatment,
         inputs = m_inputs](const Tasks::Control& control) -> Tasks::Finish {
            QString state = tr("Already done");
            if (shouldWrite(item.output, ifExisting, inputs)) {
                state = tr("Done");
                for (const Error& warning : runBatchItem(item, treatment, {control.stop, control.progress}))
                    state = tr("Done. %1").arg(explanation(warning));
            }
            return [this, state] { itemEnded(state, false); };
        });
    refresh();
}

void BatchDialog::itemEnded(const QString& state, bool failed)
{
    QTreeWidgetItem* item = m_ui->queue->topLevelItem(int(m_next++));
    showState(item, state, failed);
    m_ui->queue->scrollToItem(item);
    m_failures += failed ? 1 : 0;
    m_running->requested() ? finish() : runNext();
}

void BatchDialog::finish()
{
    m_running.reset();
    refresh();
    Q_EMIT m_editor.said(m_ui->summary->text());
}

void BatchDialog::refresh()
{
    m_ui->settings->setEnabled(!m_running);
    m_ui->fields->setRowVisible(
        m_ui->quality, QStringList{"jpg", "webp", "jxl", "avif"}.contains(m_ui->format->currentData().toString()));
    m_ui->start->setText(m_running ? tr("Stop") : tr("Start"));
    m_ui->start->setEnabled(m_ui->queue->topLevelItemCount() > 0 && !m_ui->folder->text().isEmpty());
    m_ui->progress->setVisible(!m_items.empty());
    m_ui->progress->setMaximum(int(m_items.size()));
    m_ui->progress->setValue(int(m_next));
    if (!m_items.empty())
        m_ui->summary->setText(
            tr("Done: %1 of %2. Failed: %3.").arg(m_next - m_failures).arg(m_items.size()).arg(m_failures));
}

void BatchDialog::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!m_running && event->mimeData()->hasUrls());
}

void BatchDialog::dropEvent(QDropEvent* event)
{
    add(localFilesIn(*event->mimeData()));
}

} // namespace gouache
