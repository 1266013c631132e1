#include "app/tools/crop_options.h"

#include "app/tools/crop_tool.h"
#include "app/widgets/slider_edits.h"
#include "core/photo.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>

namespace gouache {

CropOptions::CropOptions(Document& document, CropTool& tool, QAction* leave)
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(14);
    const auto add = [row](auto* widget, const char* name, const QString& label, const QString& hint) {
        widget->setObjectName(name);
        widget->setAccessibleName(label);
        widget->setToolTip(hint);
        row->addWidget(widget);
        return widget;
    };

    auto* shape = add(new QComboBox, "cropShape", tr("Shape"), tr("The shape of the sheet, with its margin"));
    shape->addItem(tr("Free shape"), 0.0);
    shape->addItem(tr("A4, A3 and all A sizes"), 420.0 / 297);
    shape->addItem(tr("Letter"), 11 / 8.5);
    for (const auto& [low, high] : {std::pair(4, 5), std::pair(2, 3), std::pair(9, 16)})
        shape->addItem(QStringLiteral("%1 : %2").arg(low).arg(high), double(high) / low);
    shape->addItem(tr("Square"), 1.0);
    connect(shape, &QComboBox::activated, &tool,
            [shape, &tool] { tool.setProportion(shape->currentData().toDouble()); });
    connect(&tool, &CropTool::proportionChanged, shape,
            [shape, &tool] { shape->setCurrentIndex(shape->findData(tool.proportion())); });

    auto* swap = add(new QToolButton, "swapSides", tr("Swap Sides"), tr("From landscape to portrait, or back"));
    swap->setText(swap->accessibleName());
    connect(swap, &QToolButton::clicked, &tool, &CropTool::swapSides);

    auto* angle = add(new NumberSlider, "straighten", tr("Straighten"), tr("Turns the picture clockwise"));
    angle->setUp({.slider = {-10, 10},
                  .limits = Range{-Frame::steepest, Frame::steepest},
                  .decimals = 1,
                  .suffix = QStringLiteral("°"),
                  .oneLine = true});
    editWith(angle, document, [&tool](double degrees) { return tool.angleChange(degrees); });

    auto* margin =
        add(new NumberSlider, "margin", tr("Margin"), tr("Bare paper on each side, as a share of the long edge"));
    margin->setUp({.slider = {0, Frame::widestMargin}, .decimals = 1, .suffix = QStringLiteral("%"), .oneLine = true});
    editWith(margin, document, [&tool](double percent) { return tool.marginChange(percent); });

    auto* reset = add(new QToolButton, "resetFrame", tr("Reset"), tr("Show the whole photo again"));
    reset->setText(reset->accessibleName());
    connect(reset, &QToolButton::clicked, &tool, &CropTool::reset);

    auto* done = add(new QToolButton, "endCrop", tr("Done"), tr("Keep this frame, and go back to the brush"));
    done->setText(done->accessibleName());
    connect(done, &QToolButton::clicked, leave, &QAction::trigger);

    connect(&document, &Document::changed, this, [=, &document] {
        const Frame& frame = document.project().frame;
        angle->setValue(frame.straighten);
        margin->setValue(frame.margin);
        reset->setEnabled(!frame.plain());
    });
}

} // namespace gouache
