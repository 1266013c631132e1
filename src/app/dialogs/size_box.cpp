#include "app/dialogs/size_box.h"

#include "formats/text/translation.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QSettings>
#include <QSpinBox>

namespace gouache {
namespace {

enum SizeKind { AsPhoto, InPixels, OtherPaper };

} // namespace

SizeChoice SizeChoice::load(const QString& group)
{
    QSettings stored;
    stored.beginGroup(group);
    return {std::clamp(stored.value("longEdge").toInt(), 0, ExportSettings::longestEdge),
            std::clamp(stored.value("paperLong").toDouble(), 0.0, 10'000.0),
            std::clamp(stored.value("paperShort").toDouble(), 0.0, 10'000.0),
            std::clamp(stored.value("dpi", ExportSettings::printDpi).toDouble(), 1.0, 10'000.0)};
}

void SizeChoice::save(const QString& group) const
{
    QSettings stored;
    stored.beginGroup(group);
    stored.setValue("longEdge", pixels);
    stored.setValue("paperLong", paperLong);
    stored.setValue("paperShort", paperShort);
    stored.setValue("dpi", dpi);
}

void SizeChoice::applyTo(ExportSettings& settings) const
{
    settings.size = pixels;
    settings.dpi = dpi;
    if (paperLong > 0)
        settings.setPaper(paperLong, paperShort);
}

SizeBox::SizeBox(QWidget* parent)
    : QWidget(parent), m_kind(new QComboBox), m_pixels(new QSpinBox), m_centimetres(new QDoubleSpinBox),
      m_dpi(new QSpinBox)
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    const auto add = [row](QWidget* widget, const char* name, const QString& label, const QString& hint) {
        widget->setObjectName(name);
        widget->setAccessibleName(label);
        widget->setToolTip(hint);
        row->addWidget(widget, 1);
    };
    add(m_kind, "paper", tr("Size"), tr("The size of the picture. The look is the same at any size."));
    add(m_pixels, "longEdge", tr("Long edge"), tr("The long edge, in pixels"));
    add(m_centimetres, "paperEdge", tr("Long edge on paper"), tr("The long edge on paper"));
    add(m_dpi, "dpi", tr("Resolution"), tr("Pixels to the inch on paper, which is written into the file"));
    setFocusPolicy(Qt::TabFocus);
    setFocusProxy(m_kind);
    m_pixels->setRange(1, ExportSettings::longestEdge);
    m_pixels->setSuffix(tr(" px"));
    m_centimetres->setRange(1, 1000);
    m_centimetres->setDecimals(1);
    m_centimetres->setSuffix(tr(" cm"));
    m_dpi->setRange(1, 10'000);
    m_dpi->setSuffix(tr(" dpi"));
}

void SizeBox::setUp(const SizeChoice& choice, Size sheet, bool onPaper)
{
    m_sheet = sheet;
    m_kind->addItems({onPaper ? tr("Same as the photo") : tr("Same as the clip"), tr("In pixels")});
    if (onPaper) {
        m_kind->addItem(tr("In centimetres"));
        for (const Paper& paper : papers())
            m_kind->addItem(translated(paper.name), QSizeF(paper.longSide, paper.shortSide));
    }
    const int paper = std::max<int>(OtherPaper, m_kind->findData(QSizeF(choice.paperLong, choice.paperShort)));
    m_kind->setCurrentIndex(onPaper && choice.paperLong > 0 ? paper : choice.pixels > 0 ? InPixels : AsPhoto);
    m_pixels->setValue(choice.pixels > 0 ? choice.pixels : 2048);
    m_centimetres->setValue(choice.paperLong > 0 ? choice.paperLong / 10 : 30);
    m_dpi->setValue(int(choice.dpi));
    m_dpi->setVisible(onPaper);
    followKind();

    const auto typedAs = [this](SizeKind kind) {
        return [this, kind] {
            if (m_kind->currentIndex() == kind)
                Q_EMIT changed();
            m_kind->setCurrentIndex(kind);
        };
    };
    connect(m_kind, &QComboBox::currentIndexChanged, this, &SizeBox::followKind);
    connect(m_pixels, &QSpinBox::valueChanged, this, typedAs(InPixels));
    connect(m_centimetres, &QDoubleSpinBox::valueChanged, this, typedAs(OtherPaper));
    connect(m_dpi, &QSpinBox::valueChanged, this, &SizeBox::changed);
}

SizeChoice SizeBox::choice() const
{
    const int kind = m_kind->currentIndex();
    const QSizeF paper = kind > OtherPaper ? m_kind->currentData().toSizeF()
                                           : QSizeF(kind == OtherPaper ? m_centimetres->value() * 10 : 0, 0);
    return {kind == InPixels ? m_pixels->value() : 0, paper.width(), paper.height(), double(m_dpi->value())};
}

void SizeBox::followKind()
{
    const int kind = m_kind->currentIndex();
    const QSignalBlocker pixels(m_pixels), centimetres(m_centimetres);
    if (kind == AsPhoto && !m_sheet.empty())
        m_pixels->setValue(m_sheet.longEdge());
    if (kind > OtherPaper)
        m_centimetres->setValue(choice().paperLong / 10);
    m_pixels->setVisible(kind == InPixels || (kind == AsPhoto && !m_sheet.empty()));
    m_centimetres->setVisible(kind >= OtherPaper);
    Q_EMIT changed();
}

} // namespace gouache
