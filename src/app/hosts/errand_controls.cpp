#include "app/hosts/errand_controls.h"

#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "ui_main_window.h"

#include <QEvent>
#include <QToolButton>

namespace gouache {

ErrandControls::ErrandControls(Editor& editor, const Actions& actions, Errand errand)
    : m_editor(editor), m_errand(std::move(errand))
{
    // Another picture, or a crop of this one, would not fit the layer.
    for (QAction* action : {actions.open, actions.openSequence, actions.recentMenu->menuAction(),
                            actions.samplesMenu->menuAction(), actions.paste, actions.crop})
        action->setVisible(false);
    editor.window()->setAcceptDrops(false);

    actions.done->setVisible(true);
    actions.cancel->setVisible(true);
    auto* primary = actions.mainBar->findChild<QToolButton*>("primaryButton");
    primary->removeAction(actions.exportResult);
    primary->setDefaultAction(actions.done);
    auto* cancel = new QToolButton;
    cancel->setDefaultAction(actions.cancel);
    actions.mainBar->insertWidget(actions.mainBar->actions().back(), cancel);

    on(actions.done, this, [this] { deliver(); });
    on(actions.cancel, this, [this] { m_editor.window()->close(); });
    editor.window()->installEventFilter(this);
}

void ErrandControls::deliver()
{
    if (m_delivery)
        return;
    Document& document = m_editor.document;
    document.settle();
    const auto abandoned = [this](const QString& cause) {
        m_delivery.reset();
        if (!cause.isEmpty())
            complain(m_editor.window(), cause);
    };
    const auto finish = [this, revision = document.history().revision()] {
        m_delivery.reset();
        m_editor.document.settle();
        // What was painted meanwhile goes back too.
        if (m_editor.document.history().revision() != revision)
            return deliver();
        m_delivered = true;
        leave();
    };
    m_delivery = m_editor.tasks.run({.label = tr("Sending the painting back"), .abandoned = abandoned},
                                    [finish, errand = m_errand, project = document.project(),
                                     cache = &m_editor.scheduler.cache()](const Tasks::Control& control) {
                                        errand.deliver(project, {control.stop, control.progress, cache});
                                        return finish;
                                    });
}

void ErrandControls::leave()
{
    if (m_delivery)
        m_delivery->request();
    m_editor.document.markSaved(m_editor.document.history().revision());
    m_editor.window()->close();
}

bool ErrandControls::eventFilter(QObject*, QEvent* event)
{
    if (event->type() != QEvent::Close)
        return false;
    m_editor.document.settle();
    if (!m_editor.document.modified())
        return false;
    event->ignore();
    ask(m_editor.window(), tr("Close without sending the painting back?"), tr("Your changes in Gouache will be lost."),
        {{tr("Keep Painting"), Answer::Role::Reject}, {tr("Discard"), Answer::Role::Destroy, [this] { leave(); }}});
    return true;
}

} // namespace gouache
