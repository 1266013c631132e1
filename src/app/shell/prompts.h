#pragma once

#include <QString>
#include <QStringList>

#include <functional>
#include <vector>

class QDialog;
class QWidget;

// Questions and messages. None of them runs an event loop of its own, and all show their words as plain text.
namespace gouache {

/// Shows a dialog over its parent, and deletes it when it is closed.
void present(QDialog* dialog);

/// Cancels the dialogs that ask about the document, for when another has taken its place. Messages stay.
void dismissDialogs(QWidget* window);

void inform(QWidget* parent, const QString& news);
void complain(QWidget* parent, const QString& cause);

struct Answer {
    enum class Role { Accept, Destroy, Reject };
    QString text;
    Role role;
    std::function<void()> chosen;
};
/// The first answer is the default.
void ask(QWidget* parent, const QString& question, const QString& detail, const std::vector<Answer>& answers);

using TakeText = std::function<void(const QString&)>;

void askName(QWidget* parent, const QString& title, const QString& suggestion, const TakeText& take);

/// Where the artist last chose, opened or saved a file.
QString lastFolder();
void noteFolderOf(const QString& path);

/// `filters` are as QFileDialog takes them. These start in lastFolder().
void askFileToOpen(QWidget* parent, const QString& title, const QStringList& filters, const TakeText& take);
void askFilesToOpen(QWidget* parent, const QString& title, const QStringList& filters,
                    const std::function<void(const QStringList&)>& take);
void askFolder(QWidget* parent, const QString& title, const TakeText& take);
/// A name without one of the filter's extensions gets the suggestion's. Only then is it known, so the dialog does not
/// ask about replacing: see whenWritable().
void askFileToWrite(QWidget* parent, const QString& title, const QString& suggestion, const QString& filter,
                    const TakeText& take);

/// Takes the extensions in any mix of cases.
QString fileFilter(const QString& name, const QStringList& suffixes);

/// The artist's own words, for places where & marks a shortcut.
QString withoutMnemonics(QString text);
/// The artist's own words, for tooltips, which would take them for HTML.
QString plainTip(const QString& text);

} // namespace gouache
