#include "app/shell/prompts.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace gouache {
namespace {

QMessageBox* messageBox(QWidget* parent, QMessageBox::Icon icon, const QString& text)
{
    auto* box = new QMessageBox(icon, QStringLiteral("Gouache"), text, QMessageBox::NoButton, parent);
    box->setTextFormat(Qt::PlainText);
    return box;
}

QFileDialog* fileDialog(QWidget* parent, const QString& title, const QStringList& filters,
                        const std::function<void(const QStringList&)>& take)
{
    auto* dialog = new QFileDialog(parent, title, lastFolder());
    dialog->setOption(QFileDialog::HideNameFilterDetails);
    dialog->setNameFilters(filters);
    dialog->resize(780, 500);
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, take] {
        const QStringList paths = dialog->selectedFiles();
        noteFolderOf(paths.front());
        take(paths);
    });
    return dialog;
}

auto first(const TakeText& take)
{
    return [take](const QStringList& paths) { take(paths.front()); };
}

} // namespace

void present(QDialog* dialog)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void dismissDialogs(QWidget* window)
{
    for (QDialog* dialog : window->findChildren<QDialog*>(Qt::FindDirectChildrenOnly))
        if (dialog->isVisible() && dialog->isModal() && qobject_cast<QMessageBox*>(dialog) == nullptr)
            dialog->reject();
}

void inform(QWidget* parent, const QString& news)
{
    QMessageBox* box = messageBox(parent, QMessageBox::Information, news);
    box->addButton(QMessageBox::Ok);
    present(box);
}

void complain(QWidget* parent, const QString& cause)
{
    QMessageBox* box = messageBox(parent, QMessageBox::Warning, cause);
    box->addButton(QMessageBox::Ok);
    present(box);
}

void ask(QWidget* parent, const QString& question, const QString& detail, const std::vector<Answer>& answers)
{
    QMessageBox* box = messageBox(parent, QMessageBox::Question, question + QStringLiteral("\n\n") + detail);
    for (const Answer& answer : answers) {
        constexpr QMessageBox::ButtonRole roles[] = {QMessageBox::AcceptRole, QMessageBox::DestructiveRole,
                                                     QMessageBox::RejectRole};
        QPushButton* button = box->addButton(answer.text, roles[int(answer.role)]);
        if (box->defaultButton() == nullptr)
            box->setDefaultButton(button);
        if (answer.chosen)
            QObject::connect(button, &QPushButton::clicked, parent, answer.chosen, Qt::QueuedConnection);
    }
    present(box);
}

void askName(QWidget* parent, const QString& title, const QString& suggestion, const TakeText& take)
{
    auto* dialog = new QInputDialog(parent);
    dialog->setWindowTitle(title);
    dialog->setLabelText(QCoreApplication::translate("Prompts", "Name:"));
    dialog->setTextValue(suggestion);
    dialog->resize(360, dialog->height());
    QObject::connect(dialog, &QInputDialog::textValueSelected, parent, [take](const QString& name) {
        if (!name.trimmed().isEmpty())
            take(name.simplified());
    });
    present(dialog);
}

QString lastFolder()
{
    return QSettings().value("lastFolder", QDir::homePath()).toString();
}

void noteFolderOf(const QString& path)
{
    QSettings().setValue("lastFolder", QFileInfo(path).absolutePath());
}

void askFileToOpen(QWidget* parent, const QString& title, const QStringList& filters, const TakeText& take)
{
    QFileDialog* dialog = fileDialog(parent, title, filters, first(take));
    dialog->setFileMode(QFileDialog::ExistingFile);
    present(dialog);
}

void askFilesToOpen(QWidget* parent, const QString& title, const QStringList& filters,
                    const std::function<void(const QStringList&)>& take)
{
    QFileDialog* dialog = fileDialog(parent, title, filters, take);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    present(dialog);
}

void askFolder(QWidget* parent, const QString& title, const TakeText& take)
{
    QFileDialog* dialog = fileDialog(parent, title, {}, first(take));
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    present(dialog);
}

void askFileToWrite(QWidget* parent, const QString& title, const QString& suggestion, const QString& filter,
                    const TakeText& take)
{
    const auto withSuffix = [=](const QString& path) {
        const bool known = filter.contains("*." + QFileInfo(path).suffix().toLower() + u' ');
        take(known ? path : path + u'.' + QFileInfo(suggestion).suffix());
    };
    QFileDialog* dialog = fileDialog(parent, title, {filter}, first(withSuffix));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setOption(QFileDialog::DontConfirmOverwrite);
    dialog->selectFile(suggestion);
    present(dialog);
}

QString fileFilter(const QString& name, const QStringList& suffixes)
{
    // GNOME's patterns mind case, and those of Windows know no brackets, so each extension has both forms.
    QStringList patterns;
    for (const QString& suffix : suffixes) {
        QString anyCase;
        for (const QChar letter : suffix)
            anyCase += letter.isLetter() ? QStringLiteral("[%1%2]").arg(letter).arg(letter.toUpper()) : QString(letter);
        patterns << "*." + suffix << "*." + anyCase;
    }
    return QStringLiteral("%1 (%2)").arg(name, patterns.join(u' '));
}

QString withoutMnemonics(QString text)
{
    return text.replace(u'&', QStringLiteral("&&"));
}

QString plainTip(const QString& text)
{
    return QStringLiteral("<qt>%1</qt>").arg(text.toHtmlEscaped());
}

} // namespace gouache
