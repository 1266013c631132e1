#include "app/dialogs/export_dialog.h"

#include "app/dialogs/export_preview.h"
#include "app/files/replacing.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "core/photo.h"
#include "formats/pictures/write.h"
#include "formats/text/translation.h"
#include "jobs/plot.h"
#include "jobs/separations.h"
#include "jobs/svg.h"
#include "ui_export_dialog.h"
#include "video/paths.h"

#include <QDir>
#include <QSettings>

namespace gouache {
namespace {

QString groupOf(bool clip)
{
    return clip ? QStringLiteral("exportClip") : QStringLiteral("export");
}

Size naturalSheetOf(const Project& project)
{
    return project.frame.sheetIn(project.photo->size()).size();
}

} // namespace

std::vector<ExportDialog::Format> ExportDialog::formatsFor(const Project& project)
{
    std::vector<Format> formats = {
        {tr("PNG picture"), ".png", true},
        {tr("JPEG picture"), ".jpg", false, true},
        {tr("TIFF picture"), ".tif", true},
        {tr("WebP picture"), ".webp", false, true},
        {tr("SVG drawing, for Regions and Ink"), ".svg"},
        {tr("OpenRaster layers, for Krita and GIMP"), ".ora"},
        {tr("JPEG XL picture"), ".jxl", true, true},
        {tr("AVIF picture"), ".avif", true, true},
        {tr("PDF page, for print"), ".pdf", true},
    };
    std::erase_if(formats, [](const Format& format) { return !exportSuffixes().contains(format.ending.mid(1)); });
    if (project.clip) {
        formats.insert(formats.begin(), {{tr("H.264 clip (MP4)"), ".mp4", false, true},
                                         {tr("VP9 clip (WebM)"), ".webm", false, true},
                                         {tr("Lossless clip (MKV)"), ".mkv"},
                                         {tr("Animated GIF"), ".gif", false, true},
                                         {tr("Every frame as a numbered PNG"), "_%04d.png", true}});
    } else {
        formats.push_back({tr("GIF picture"), ".gif"});
    }
    return formats;
}

ExportDialog::ExportDialog(Editor& editor, const QString& stem, InputFiles inputs, FrameRange frames)
    : QDialog(editor.window()), m_ui(std::make_unique<Ui::ExportDialog>()),
      m_formats(formatsFor(editor.document.project())), m_inputs(std::move(inputs)), m_frames(frames),
      m_project(editor.document.project()), m_isClip(m_project.clip),
      m_preview(new ExportPreview(editor, m_project, this))
{
    m_ui->setupUi(this);
    m_ui->column->insertWidget(0, m_preview, 1);
    m_ui->buttons->button(QDialogButtonBox::Ok)->setText(tr("Export"));
    for (const Format& format : m_formats)
        m_ui->format->addItem(format.name, format.ending);

    QSettings stored;
    stored.beginGroup(groupOf(m_isClip));
    const QString ending = stored.value("format").toString();
    const ExportSettings last = lastSettings(m_isClip);
    const bool possible = ending != u".svg" || canExportSvg(m_project.look());
    m_ui->format->setCurrentIndex(possible ? std::max(0, m_ui->format->findData(ending)) : 0);
    m_ui->size->setUp(SizeChoice::load(groupOf(m_isClip)), naturalSheetOf(m_project), !m_isClip);
    m_ui->depth->setCurrentIndex(last.depth / 8);
    m_ui->quality->setValue(last.quality);
    m_ui->plotter->setChecked(stored.value("plotter").toBool());
    m_ui->separations->setChecked(stored.value("separations").toBool());
    m_ui->fast->setChecked(stored.value("fast").toBool());
    const QFileInfo folder(stored.value("folder").toString());
    m_ui->path->setText(
        QDir::toNativeSeparators(folder.isDir() ? QDir(folder.filePath()).filePath(QFileInfo(stem).fileName()) : stem));
    m_ui->path->setFocus();
    followFormat();

    connect(m_ui->format, &QComboBox::activated, this, &ExportDialog::followFormat);
    connect(m_ui->path, &QLineEdit::textChanged, this, &ExportDialog::followPath);
    connect(m_ui->size, &SizeBox::changed, this, &ExportDialog::refresh);
    connect(m_ui->depth, &QComboBox::activated, this, &ExportDialog::refresh);
    connect(m_ui->quality, &QSpinBox::valueChanged, this, &ExportDialog::refresh);
    for (QCheckBox* box : {m_ui->plotter, m_ui->separations, m_ui->fast})
        connect(box, &QCheckBox::toggled, this, &ExportDialog::refresh);
    connect(m_preview, &ExportPreview::fileSizeChanged, this, [this](double bytes) {
        m_fileSize = bytes;
        showDimensions();
    });
    connect(m_ui->browse, &QPushButton::clicked, this, [this] {
        askFileToWrite(this, windowTitle(), m_ui->path->text(),
                       fileFilter(format().name, {format().ending.section(u'.', -1)}),
                       [this](const QString& path) { m_ui->path->setText(QDir::toNativeSeparators(path)); });
    });
    connect(m_ui->buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_ui->buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

ExportDialog::~ExportDialog() = default;

void ExportDialog::setClip(const ClipInfo& clip)
{
    m_clip = clip;
    refresh();
}

const ExportDialog::Format& ExportDialog::format() const
{
    return m_formats.at(m_ui->format->currentIndex());
}

ExportSettings ExportDialog::settings() const
{
    ExportSettings chosen{.depth = m_ui->depth->currentIndex() * 8,
                          .quality = m_ui->quality->value(),
                          .plotter = offersPlot() && m_ui->plotter->isChecked(),
                          .separations = offersSeparations() && m_ui->separations->isChecked(),
                          .keepAlpha = m_ui->keepAlpha->isVisibleTo(this) && m_ui->keepAlpha->isChecked(),
                          .keepNumbers = m_ui->keepNumbers->isVisibleTo(this) && m_ui->keepNumbers->isChecked()};
    m_ui->size->choice().applyTo(chosen);
    chosen.fast = offersFast() && m_ui->fast->isChecked();
    if (m_isClip)
        chosen.dpi = 0;
    if (writesClip())
        chosen.frames = m_frames;
    return chosen;
}

bool ExportDialog::writesClip() const
{
    return m_isClip && isClipOutput("clip" + format().ending);
}

bool ExportDialog::offersFast() const
{
    const auto hastens = [](const Stage& stage) { return stage.active() && stage.method->info().hasFastForm; };
    return writesClip() || (pictureFormatFor(format().ending) && std::ranges::any_of(m_project.look().stages, hastens));
}

bool ExportDialog::offersPlot() const
{
    return canPlot(m_project.look()) && format().ending == u".svg";
}

bool ExportDialog::offersSeparations() const
{
    return hasInks(m_project.look()) && !m_isClip && pictureFormatFor(format().ending);
}

ExportSettings ExportDialog::lastSettings(bool forClip)
{
    QSettings stored;
    stored.beginGroup(groupOf(forClip));
    ExportSettings last{.depth = std::clamp(stored.value("depth").toInt() / 8, 0, 2) * 8,
                        .quality = std::clamp(stored.value("quality", Encoding().quality).toInt(), 1, 100)};
    SizeChoice::load(groupOf(forClip)).applyTo(last);
    return last;
}

/// A typed extension chooses the format.
void ExportDialog::followPath()
{
    const QString path = m_ui->path->text();
    m_ending.clear();
    for (const auto& [typed, ending] : {std::pair(".jpeg", ".jpg"), std::pair(".tiff", ".tif")}) {
        if (path.endsWith(QLatin1String(typed), Qt::CaseInsensitive)) {
            m_ending = typed;
            m_ui->format->setCurrentIndex(m_ui->format->findData(QString(ending)));
        }
    }
    const auto typed =
        std::ranges::find_if(m_formats, [&](const Format& f) { return path.endsWith(f.ending, Qt::CaseInsensitive); });
    if (typed != m_formats.end()) {
        m_ending = typed->ending;
        m_ui->format->setCurrentIndex(int(typed - m_formats.begin()));
    }
    refresh();
}

void ExportDialog::followFormat()
{
    m_ui->path->setText(m_ui->path->text().chopped(m_ending.size()) + format().ending);
    followPath();
}

void ExportDialog::refresh()
{
    m_ui->fields->setRowVisible(m_ui->depth, format().deep);
    m_ui->fields->setRowVisible(m_ui->quality, format().lossy);
    m_ui->fields->setRowVisible(m_ui->keepAlpha, m_clip.transparent && format().ending == u".webm");
    m_ui->fields->setRowVisible(m_ui->keepNumbers, m_clip.numberOf(0) > 0 && format().ending.contains(u'%'));
    m_ui->fields->setRowVisible(m_ui->plotter, offersPlot());
    m_ui->fields->setRowVisible(m_ui->separations, offersSeparations());
    m_ui->fields->setRowVisible(m_ui->fast, offersFast());
    showDimensions();

    const QString cause = problem();
    const bool flickers = cause.isEmpty() && writesClip() && !m_project.clip->steady;
    m_ui->problem->setText(flickers ? tr("The marks may flicker. To hold them still, tick Steady under the canvas.")
                                    : cause);
    m_ui->problem->setVisible(flickers || !cause.isEmpty());
    m_ui->buttons->button(QDialogButtonBox::Ok)
        ->setEnabled(cause.isEmpty() && !QFileInfo(m_ui->path->text()).fileName().isEmpty());
    if (cause.isEmpty())
        m_preview->showExport(m_isClip ? QString() : format().ending, settings());
    else
        m_preview->clear();
}

void ExportDialog::showDimensions()
{
    const ExportSettings chosen = settings();
    const Size size = chosen.sheetFor(naturalSheetOf(m_project));
    QString text = tr("%1 × %2 pixels").arg(size.width).arg(size.height);
    if (chosen.dpi > 0)
        text = tr("%1, or %L2 × %L3 cm on paper")
                   .arg(text)
                   .arg(size.width * 2.54 / chosen.dpi, 0, 'f', 1)
                   .arg(size.height * 2.54 / chosen.dpi, 0, 'f', 1);
    if (writesClip() && m_clip.frameCount() > m_frames.last)
        text = tr("%1, frames %2 to %3, %L4 seconds")
                   .arg(text)
                   .arg(m_frames.first)
                   .arg(m_frames.last)
                   .arg(m_clip.timeOf(m_frames.last + 1) - m_clip.timeOf(m_frames.first), 0, 'f', 1);
    if (m_fileSize > 0)
        text =
            tr("%1; about %2")
                .arg(text, locale().formattedDataSize(qint64(m_fileSize), m_fileSize < 1e6 || m_fileSize > 1e7 ? 0 : 1,
                                                      QLocale::DataSizeSIFormat));
    m_ui->dimensions->setText(text);
}

QString ExportDialog::problem() const
{
    const QFileInfo file(m_ui->path->text());
    if (!file.dir().exists())
        return tr("There is no folder %1.").arg(QDir::toNativeSeparators(file.path()));
    if (format().ending == u".svg" && !canExportSvg(m_project.look()) && !settings().plotter)
        return tr("Only a look whose last stage is Regions or Ink has shapes to draw.");
    try {
        const Placement placement = exportPlacement(m_project.frame, m_project.photo->size(), settings());
        if (const auto picture = pictureFormatFor(format().ending))
            checkFits(*picture, placement.sheet, file.fileName());
    } catch (const std::exception& failure) {
        return explanation(failure);
    }
    return {};
}

void ExportDialog::accept()
{
    if (m_ending.isEmpty())
        followFormat();
    const QString path = QFileInfo(m_ui->path->text()).absoluteFilePath();
    const FrameRange numbers =
        settings().keepNumbers ? FrameRange{m_clip.numberOf(m_frames.first), m_clip.numberOf(m_frames.last)} : m_frames;
    const QStringList replaced = m_isClip ? existingClipOutputs(path, numbers) : existingOutputs(path, settings());
    whenWritable(this, replaced, m_inputs, [this, path] { finish(path); });
}

void ExportDialog::finish(const QString& path)
{
    QSettings stored;
    stored.beginGroup(groupOf(m_isClip));
    stored.setValue("format", format().ending);
    stored.setValue("depth", settings().depth);
    stored.setValue("quality", settings().quality);
    stored.setValue("plotter", m_ui->plotter->isChecked());
    stored.setValue("separations", m_ui->separations->isChecked());
    stored.setValue("fast", m_ui->fast->isChecked());
    stored.setValue("folder", QFileInfo(path).path());
    m_ui->size->choice().save(groupOf(m_isClip));
    Q_EMIT chosen(path, settings());
    QDialog::accept();
}

} // namespace gouache
