#include "app/dialogs/export_dialog.h"

#include "app/files/replacing.h"
#include "app/shell/prompts.h"
#include "core/photo.h"
#include "formats/pictures/write.h"
#include "formats/text/translation.h"
#include "jobs/plot.h"
#include "jobs/svg.h"
#include "ui_export_dialog.h"

#include <QDir>
#include <QSettings>

namespace gouache {
namespace {

QString groupOf(bool clip)
{
    return clip ? QStringLiteral("exportClip") : QStringLiteral("export");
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

ExportDialog::ExportDialog(const Project& project, const QString& stem, InputFiles inputs, FrameRange frames,
                           QWidget* parent)
    : QDialog(parent), m_ui(std::make_unique<Ui::ExportDialog>()), m_formats(formatsFor(project)),
      m_inputs(std::move(inputs)), m_frames(frames), m_photo(project.photo->size()), m_isClip(project.clip),
      m_drawsShapes(canExportSvg(project.look())), m_drawsStrokes(canPlot(project.look()))
{
    m_ui->setupUi(this);
    m_ui->buttons->button(QDialogButtonBox::Ok)->setText(tr("Export"));
    for (const Format& format : m_formats)
        m_ui->format->addItem(format.name, format.ending);

    const QString ending = QSettings().value(groupOf(m_isClip) + "/format").toString();
    const ExportSettings last = remembered(m_isClip);
    m_ui->format->setCurrentIndex(ending == u".svg" && !m_drawsShapes ? 0
                                                                      : std::max(0, m_ui->format->findData(ending)));
    m_ui->longEdge->setValue(last.size > 0 ? last.size : m_photo.longEdge());
    m_ui->depth->setCurrentIndex(last.depth / 8);
    m_ui->quality->setValue(last.quality);
    m_ui->plotter->setChecked(QSettings().value(groupOf(m_isClip) + "/plotter").toBool());
    m_ui->dpi->setValue(QSettings().value("export/dpi", ExportSettings::printDpi).toInt());
    m_ui->fields->setRowVisible(m_ui->dpi, !m_isClip);
    m_ui->path->setText(QDir::toNativeSeparators(stem));
    followFormat();

    connect(m_ui->format, &QComboBox::activated, this, &ExportDialog::followFormat);
    connect(m_ui->path, &QLineEdit::textChanged, this, &ExportDialog::followPath);
    connect(m_ui->longEdge, &QSpinBox::valueChanged, this, &ExportDialog::refresh);
    connect(m_ui->dpi, &QSpinBox::valueChanged, this, &ExportDialog::refresh);
    connect(m_ui->plotter, &QCheckBox::toggled, this, &ExportDialog::refresh);
    connect(m_ui->fullSize, &QPushButton::clicked, this, [this] { m_ui->longEdge->setValue(m_photo.longEdge()); });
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
    return {.size = m_ui->longEdge->value(),
            .depth = m_ui->depth->currentIndex() * 8,
            .quality = m_ui->quality->value(),
            .dpi = m_isClip ? 0.0 : m_ui->dpi->value(),
            .plotter = offersPlot() && m_ui->plotter->isChecked(),
            .keepAlpha = m_ui->keepAlpha->isVisibleTo(this) && m_ui->keepAlpha->isChecked(),
            .keepNumbers = m_ui->keepNumbers->isVisibleTo(this) && m_ui->keepNumbers->isChecked()};
}

bool ExportDialog::offersPlot() const
{
    return m_drawsStrokes && format().ending == u".svg";
}

ExportSettings ExportDialog::remembered(bool forClip)
{
    QSettings stored;
    stored.beginGroup(groupOf(forClip));
    return {.size = std::max(0, stored.value("longEdge").toInt()),
            .depth = std::clamp(stored.value("depth").toInt() / 8, 0, 2) * 8,
            .quality = std::clamp(stored.value("quality", Encoding().quality).toInt(), 1, 100)};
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
    m_ui->fullSize->setEnabled(m_ui->longEdge->value() != m_photo.longEdge());

    const double centimetres = 2.54 / m_ui->dpi->value();
    const Size size = m_photo.withLongEdge(m_ui->longEdge->value());
    const QString pixels = tr("%1 × %2 pixels").arg(size.width).arg(size.height);
    m_ui->dimensions->setText(m_isClip ? pixels
                                       : tr("%1, or %L2 × %L3 cm on paper")
                                             .arg(pixels)
                                             .arg(size.width * centimetres, 0, 'f', 1)
                                             .arg(size.height * centimetres, 0, 'f', 1));

    const QFileInfo file(m_ui->path->text());
    QString problem;
    try {
        exportSize(m_photo, settings());
        if (const auto picture = pictureFormatFor(format().ending))
            checkFits(*picture, size, file.fileName());
    } catch (const std::exception& failure) {
        problem = explanation(failure);
    }
    if (format().ending == u".svg" && !m_drawsShapes && !settings().plotter)
        problem = tr("Only a look whose last stage is Regions or Ink has shapes to draw.");
    if (!file.dir().exists())
        problem = tr("There is no folder %1.").arg(QDir::toNativeSeparators(file.path()));
    m_ui->problem->setText(problem);
    m_ui->buttons->button(QDialogButtonBox::Ok)->setEnabled(problem.isEmpty() && !file.fileName().isEmpty());
}

void ExportDialog::accept()
{
    if (m_ending.isEmpty())
        followFormat();
    const QString path = QFileInfo(m_ui->path->text()).absoluteFilePath();
    const FrameRange numbers =
        settings().keepNumbers ? FrameRange{m_clip.numberOf(m_frames.first), m_clip.numberOf(m_frames.last)} : m_frames;
    const QStringList replaced = m_isClip ? existingClipOutputs(path, numbers) : QStringList(path);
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
    stored.setValue("dpi", m_ui->dpi->value());
    // "Same as the photo" is what carries over to the next photo, not this one's number.
    if (settings().size == m_photo.longEdge())
        stored.remove("longEdge");
    else
        stored.setValue("longEdge", settings().size);
    Q_EMIT chosen(path, settings());
    QDialog::accept();
}

} // namespace gouache
