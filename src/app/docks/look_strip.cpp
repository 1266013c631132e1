#include "app/docks/look_strip.h"

#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "jobs/names.h"
#include "model/project_looks.h"
#include "ui_main_window.h"

#include <QContextMenuEvent>
#include <QMenu>
#include <QScrollBar>

namespace gouache {

LookStrip::LookStrip(Editor& editor, const Actions& actions)
    : m_editor(editor), m_actions(actions), m_thumbnails(editor)
{
    setObjectName("lookStrip");
    setAccessibleName(tr("Looks"));
    setToolTip(tr("Your photo as finished paintings, under each method, and under the looks that you have pinned"));
    setCellSize({104, 76});
    setFixedHeight(gridSize().height() + 8);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::TabFocus);
    setDragDropMode(InternalMove);

    connect(this, &ThumbnailList::chosen, this, &LookStrip::choose);
    connect(this, &QListWidget::doubleClicked, actions.renameLook, &QAction::trigger);
    connect(&editor.document, &Document::changed, this, &LookStrip::refresh);
    connect(horizontalScrollBar(), &QScrollBar::valueChanged, this, &LookStrip::askForPictures);
    connect(&m_thumbnails, &Thumbnails::changed, this, &LookStrip::showPictures);
}

void LookStrip::refresh()
{
    if (m_editor.document.during(Document::GestureKind::Stroke))
        return;
    const Project& project = m_editor.document.settled();
    while (count() > std::ssize(project.looks))
        delete item(count() - 1);
    while (count() < std::ssize(project.looks))
        addItem(QString());

    for (int row = 0; row < count(); ++row) {
        const ProjectLook& look = project.looks[row];
        QListWidgetItem* entry = item(row);
        entry->setText(nameOf(look));
        entry->setToolTip(plainTip(nameOf(look)));
        entry->setData(PinnedRole, look.pinned());
        entry->setFlags(entry->flags().setFlag(Qt::ItemIsDragEnabled, look.pinned()));
        if (look.id == project.current && !entry->isSelected())
            setCurrentItem(entry);
    }
    askForPictures();
}

/// Only for the looks in view and near it, as there may be thousands.
void LookStrip::askForPictures()
{
    constexpr int reach = 40;
    const Project& project = m_editor.document.settled();
    const int first = horizontalScrollBar()->value() / gridSize().width();
    std::vector<Request> looks(project.looks.size());
    for (int row = std::max(0, first - reach / 2); row < std::min(int(looks.size()), first + reach); ++row)
        looks[row] = requestFor(project, project.looks[row]);
    m_thumbnails.show(looks);
}

void LookStrip::showPictures()
{
    for (int row = 0; row < count(); ++row)
        item(row)->setData(PictureRole, m_thumbnails.picture(row));
}

void LookStrip::choose(int row)
{
    m_editor.document.edit(tr("Switch Look"), [row](Project& project) { project.current = project.looks.at(row).id; });
}

void LookStrip::contextMenuEvent(QContextMenuEvent* event)
{
    const QModelIndex index = event->reason() == QContextMenuEvent::Mouse ? indexAt(event->pos()) : currentIndex();
    if (!index.isValid())
        return;
    choose(index.row());
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const Actions& all = m_actions;
    for (QAction* action : {all.pinLook, all.pinWithMasks, all.keepMasks, all.renameLook, all.duplicateLook,
                            all.deleteLook, all.moveLookLeft, all.moveLookRight, all.resetLook, all.savePreset})
        if (action->isEnabled())
            menu->addAction(action);
    menu->popup(event->globalPos());
}

void LookStrip::dropEvent(QDropEvent* event)
{
    const QModelIndex target = indexAt(event->position().toPoint());
    const int from = currentRow();
    const int to = target.isValid() ? target.row() : count() - 1;
    // The project is the model: the list itself moves nothing.
    event->setDropAction(Qt::IgnoreAction);
    m_editor.document.edit(tr("Move Look"),
                           [=](Project& project) { moveLook(project, project.looks.at(from).id, to - from); });
    refresh();
}

} // namespace gouache
