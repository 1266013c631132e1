#include "app/docks/method_extras.h"

#include "app/shell/display.h"
#include "app/shell/editor.h"
#include "app/shell/result_order.h"
#include "core/photo.h"
#include "engine/plan.h"
#include "methods/geodesic/parameters.h"

#include <QCoreApplication>
#include <QPainter>
#include <QToolButton>

namespace gouache {
namespace {

class Swatches : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Swatches)

public:
    explicit Swatches(Editor& editor) : m_editor(editor), m_order(editor.scheduler)
    {
        setObjectName("swatches");
        setFixedHeight(22);
        hide();
        setAccessibleName(tr("Palette"));
        setToolTip(tr("The colours of the palette"));
        connect(&editor.document, &Document::changed, this, &Swatches::refresh);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override { QPainter(this).drawImage(rect(), m_colors); }

private:
    void refresh()
    {
        const Document& document = m_editor.document;
        if (document.during(Document::GestureKind::Stroke))
            return;
        const Stage& stage = *document.stage();
        setVisible(stage.method->offers(Output::Palette, stage.values));
        if (isHidden())
            return;
        const Scene scene = sceneOf(requestFor(document.project()), document.stageIndex());
        m_order.post(stage.method->planOutput(Output::Palette, scene, stage.values), Scheduler::Priority::Visible,
                     [this, profile = scene.profile](const ResultPtr& result) {
                         showColors(dynamic_cast<const Palette&>(*result), {{}, profile});
                     });
    }

    /// The palette is in sRGB.
    void showColors(const Palette& palette, const ColorTransform& toPhoto)
    {
        auto colors = palette.colors;
        std::ranges::sort(colors, {}, [](Rgb color) { return qGray(QRgb(color.packed())); });
        Image row({0, 0, int(colors.size()), 1}, 3);
        for (int x = 0; x < row.area().width; ++x) {
            std::array levels{colors[x].red, colors[x].green, colors[x].blue};
            toPhoto.convertRgb(levels.data(), levels.data(), 1);
            for (int c = 0; c < 3; ++c)
                *row.at(c, x, 0) = levels[c];
        }
        m_colors = m_editor.display()->pixels(row);
        update();
    }

    Editor& m_editor;
    ResultOrder m_order;
    QImage m_colors;
};

} // namespace

QWidget* paletteSwatches(Editor& editor)
{
    return new Swatches(editor);
}

QWidget* extraFor(const Parameter& parameter, QAction* pickTone)
{
    if (&parameter != &geodesic::keepTone)
        return nullptr;
    auto* pick = new QToolButton;
    pick->setDefaultAction(pickTone);
    pick->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return pick;
}

} // namespace gouache
