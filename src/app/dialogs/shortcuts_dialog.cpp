#include "app/dialogs/shortcuts_dialog.h"

#include "app/shell/shortcuts.h"
#include "ui_shortcuts_dialog.h"

#include <QHeaderView>
#include <QMenu>
#include <QMenuBar>
#include <QRegularExpression>
#include <QTreeWidgetItemIterator>

namespace gouache {
namespace {

enum ShortcutColumn { NameColumn, KeysColumn };

QAction* actionOf(const QTreeWidgetItem* item)
{
    return item == nullptr ? nullptr : item->data(NameColumn, Qt::UserRole).value<QAction*>();
}

/// Without the mark of its access key, which Japanese puts in brackets.
QString plainName(const QAction* action)
{
    static const QRegularExpression marks(QStringLiteral(R"(\(&\w\)|…)"));
    return QAction(action->text().remove(marks)).iconText();
}

void addCommands(QTreeWidgetItem* group, const QMenu* menu)
{
    for (QAction* action : menu->actions()) {
        if (action->menu() != nullptr)
            addCommands(group, action->menu());
        else if (!action->objectName().isEmpty())
            (new QTreeWidgetItem(group, {plainName(action)}))
                ->setData(NameColumn, Qt::UserRole, QVariant::fromValue(action));
    }
}

} // namespace

ShortcutsDialog::ShortcutsDialog(QWidget* window) : QDialog(window), m_ui(std::make_unique<Ui::ShortcutsDialog>())
{
    m_ui->setupUi(this);
    for (const QAction* menu : window->findChild<QMenuBar*>()->actions())
        addCommands(new QTreeWidgetItem(m_ui->commands, {plainName(menu)}), menu->menu());
    m_ui->commands->expandAll();
    m_ui->commands->header()->resizeSection(NameColumn, 330);
    refresh();

    connect(m_ui->commands, &QTreeWidget::currentItemChanged, this, &ShortcutsDialog::refresh);
    connect(m_ui->keys, &QKeySequenceEdit::keySequenceChanged, this, [this](const QKeySequence& keys) {
        if (!keys.isEmpty())
            rebind(keys[0]);
    });
    connect(m_ui->clear, &QPushButton::clicked, this, [this] { rebind({}); });
    connect(m_ui->buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this, [this] {
        shortcuts::restoreDefaults(parentWidget());
        refresh();
    });
    connect(m_ui->buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

ShortcutsDialog::~ShortcutsDialog() = default;

QAction* ShortcutsDialog::selectedAction() const
{
    return actionOf(m_ui->commands->currentItem());
}

void ShortcutsDialog::rebind(const QKeySequence& keys)
{
    if (const QAction* robbed = shortcuts::rebind(parentWidget(), selectedAction(), keys))
        m_ui->note->setText(tr("\"%1\" had these keys, and now has none.").arg(plainName(robbed)));
    m_ui->commands->setFocus();
    refresh();
}

void ShortcutsDialog::refresh()
{
    for (QTreeWidgetItemIterator item(m_ui->commands); *item != nullptr; ++item)
        if (const QAction* action = actionOf(*item))
            (*item)->setText(KeysColumn, QKeySequence::listToString(action->shortcuts(), QKeySequence::NativeText));
    const QAction* selected = selectedAction();
    const QSignalBlocker quiet(m_ui->keys);
    m_ui->keys->setKeySequence(selected != nullptr ? selected->shortcut() : QKeySequence());
    m_ui->keys->setEnabled(selected != nullptr);
    m_ui->clear->setEnabled(selected != nullptr);
}

} // namespace gouache
