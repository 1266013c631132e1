#include "app/docks/stage_list.h"

#include "app/canvas/canvas_state.h"
#include "app/canvas/overlay.h"
#include "app/shell/editor.h"
#include "app/shell/theme.h"
#include "app/widgets/thumbnail_list.h"
#include "core/photo.h"
#include "formats/text/translation.h"
#include "jobs/names.h"
#include "model/painting.h"
#include "model/project_looks.h"

#include <QDropEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace gouache {
namespace {

constexpr int rowHeight = 42;
constexpr int mostRowsShown = 4;
constexpr QSize thumbnailSize(50, 36);

QRect areaPlace(const QRect& row)
{
    return {{row.right() - thumbnailSize.width() - 3, row.top() + 3}, thumbnailSize};
}

/// Such as "Not the subject, Multiply, 80%".
QString placementOf(const Stage& stage)
{
    QStringList words{nameOf(stage.area)};
    if (stage.blend != Blend::Normal)
        words << translated(blendChoices[size_t(stage.blend)].label);
    if (stage.opacity < 1)
        words << StageList::tr("%1%").arg(qRound(stage.opacity * 100));
    return words.join(QStringLiteral(" · "));
}

} // namespace

class StageList::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(StageList& list) : QStyledItemDelegate(&list), m_list(list) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override
    {
        return {0, rowHeight};
    }

    /// The style draws the selection and the tick, but not the name.
    QString displayText(const QVariant& /*value*/, const QLocale& /*locale*/) const override { return {}; }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        const Stage& stage = m_list.m_editor.document.project().look().stages.at(index.row());
        const QRect picture(option.rect.topLeft() + QPoint(26, 3), thumbnailSize);
        const QRect area = areaPlace(option.rect);
        painter->save();
        painter->setRenderHint(QPainter::SmoothPixmapTransform);
        painter->setOpacity(stage.bypassed ? 0.4 : 1);
        painter->fillRect(picture, theme::window);
        drawCovering(*painter, picture, m_list.m_thumbnails.picture(index.row()));

        const int left = picture.right() + 8;
        const int width = (stage.area.whole() ? area.right() : area.left() - 4) - left;
        const auto write = [&](const QString& text, QColor color, int line) {
            painter->setPen(color);
            painter->drawText(QRect(left, picture.top() + line * 18, width, 18), Qt::AlignVCenter,
                              option.fontMetrics.elidedText(text, Qt::ElideRight, width));
        };
        write(index.data().toString(), theme::text, 0);
        write(placementOf(stage), theme::quietText, 1);
        if (!stage.area.whole())
            paintArea(*painter, area, stage.area);
        painter->restore();
    }

private:
    /// White where the stage shows, and framed while the brush paints it.
    void paintArea(QPainter& painter, const QRect& place, const Area& area) const
    {
        const Project& project = m_list.m_editor.document.project();
        const Size photo = project.photo->size();
        QRectF fitted({}, QSizeF(photo.width, photo.height).scaled(place.size(), Qt::KeepAspectRatio));
        fitted.moveCenter(QRectF(place).center());
        painter.fillRect(fitted.toRect(), area.outside ? Qt::white : Qt::black);
        const ViewMap map{fitted.topLeft(), fitted.width() / photo.width, m_list.devicePixelRatioF()};
        paintMask(painter, map, place, maskOf(project, area.name, 0), area.outside ? Qt::black : Qt::white);
        const bool painted = m_list.m_canvas.showing().target == area.name;
        painter.setPen(QPen(painted ? theme::accent : theme::surround, painted ? 2 : 1));
        painter.drawRect(fitted.toRect());
    }

    StageList& m_list;
};

StageList::StageList(Editor& editor, CanvasState& canvas) : m_editor(editor), m_canvas(canvas), m_thumbnails(editor)
{
    setObjectName("stages");
    setAccessibleName(tr("Stages"));
    setToolTip(tr("Stages apply from top to bottom. Drag one to move it, untick it to switch it off, or click its area "
                  "to paint that."));
    setItemDelegate(new Delegate(*this));
    setDragDropMode(InternalMove);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    Document& document = editor.document;
    connect(this, &QListWidget::currentRowChanged, this, [&document](int row) {
        if (row >= 0)
            document.selectStage(size_t(row));
    });
    connect(this, &QListWidget::itemChanged, this, [this, &document](const QListWidgetItem* item) {
        document.edit(tr("Bypass Stage"), [index = row(item), off = item->checkState() == Qt::Unchecked](
                                              Project& project) { project.look().stages.at(index).bypassed = off; });
    });
    connect(&document, &Document::changed, this, &StageList::refresh);
    connect(&m_thumbnails, &Thumbnails::changed, viewport(), qOverload<>(&QWidget::update));
    connect(&canvas, &CanvasState::showingChanged, viewport(), qOverload<>(&QWidget::update));
}

void StageList::refresh()
{
    const Document& document = m_editor.document;
    if (document.during(Document::GestureKind::Stroke))
        return;
    const std::vector<Stage>& stages = document.project().look().stages;
    const QSignalBlocker quiet(this);
    while (count() > std::ssize(stages))
        delete item(count() - 1);
    std::vector<Request> pictures;
    for (int row = 0; row < std::ssize(stages); ++row) {
        if (row == count())
            addItem(QString());
        item(row)->setText(translated(stages[row].method->info().name));
        item(row)->setData(Qt::AccessibleDescriptionRole, placementOf(stages[row]));
        item(row)->setCheckState(stages[row].bypassed ? Qt::Unchecked : Qt::Checked);
        Look soFar = document.settled().look();
        soFar.stages.resize(std::min<size_t>(row + 1, soFar.stages.size()));
        pictures.push_back(requestFor(document.settled(), soFar));
    }
    setCurrentRow(int(document.stageIndex()));
    setFixedHeight(std::min(count(), mostRowsShown) * rowHeight + 2 * frameWidth());
    m_thumbnails.show(pictures);
    viewport()->update();
}

void StageList::mousePressEvent(QMouseEvent* event)
{
    QListWidget::mousePressEvent(event);
    const QModelIndex index = indexAt(event->pos());
    if (!index.isValid() || !areaPlace(visualRect(index)).contains(event->pos()))
        return;
    if (const Area area = m_editor.document.project().look().stages.at(index.row()).area; !area.whole()) {
        m_canvas.setTarget(area.name);
        m_canvas.flashOverlay(area.name);
    }
}

void StageList::dropEvent(QDropEvent* event)
{
    const auto from = size_t(currentRow());
    const int y = event->position().toPoint().y() - visualItemRect(item(0)).top();
    const auto gap = size_t(std::clamp((y + rowHeight / 2) / rowHeight, 0, count()));
    const size_t to = gap > from ? gap - 1 : gap;
    // The project is the model: the list itself moves nothing.
    event->setDropAction(Qt::IgnoreAction);
    m_editor.document.edit(tr("Move Stage"), [=](Project& project) { moveStage(project.look(), from, to); });
    m_editor.document.selectStage(to);
}

} // namespace gouache
