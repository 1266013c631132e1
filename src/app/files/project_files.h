#pragma once

#include "app/files/loading.h"
#include "app/shell/actions.h"

#include <QObject>

namespace gouache {

class ClipPlayer;
class Editor;

/// Opens and saves the document, and asks before work is lost.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    ProjectFiles(Editor& editor, const Actions& actions, ClipPlayer& player);

    /// What fails to open leaves the current work as it was.
    void open(const QString& path);
    /// A file or a picture from the clipboard or a drop.
    void open(const QMimeData& data);
    /// Opens work that has no file of its own, under a name for the title bar.
    void take(const Loaded& loaded, const QString& name);
    /// Opens an autosaved copy as unsaved work on `origin`, whose stampOf() was `stamp`.
    void recover(const QString& copy, const QString& origin, const QString& stamp);

    /// Calls `proceed` once unsaved work is saved or given up, unless the artist cancels.
    void whenSafe(const std::function<void()>& proceed);
    /// The same, after asking about files that are still being written.
    void whenSafeToQuit(const std::function<void()>& proceed);

    /// The project's file, or else the picture's or the clip's. Empty for a pasted picture.
    const QString& path() const { return m_path; }
    /// The picture or clip that was opened; empty where it exists only inside a project or Gouache itself.
    const QString& sourcePath() const { return m_sourcePath; }
    /// A path for something made from this document: beside it, with `ending` after its name.
    QString suggestion(const QString& ending) const;
    /// Of the project's file, when it was last opened or saved here.
    const QString& stamp() const { return m_stamp; }
    /// The opened photo, clip or frames, and the project's file, which no export may replace.
    InputFiles inputs() const;

Q_SIGNALS:
    /// A picture has opened that has no look of the artist's yet.
    void openedAfresh();
    void recovered(const QString& copy);

private:
    struct Origin {
        QString path;
        QString copy;  ///< the autosaved file that is read in its place
        QString stamp; ///< of `path`, when that copy was made
    };

    void askWhatToOpen();
    void askForSequence();
    void load(const Loader& loader, const Origin& origin);
    void adopt(const Loaded& loaded, const Origin& origin);
    void askForClip(const Loaded& loaded, const Origin& origin);
    void save(const std::function<void()>& then);
    void saveAs(const std::function<void()>& then);
    /// `mayReplace` says that the artist has agreed to lose whatever is there.
    void saveTo(const QString& path, bool mayReplace, const std::function<void()>& then);
    InputFiles sources() const;
    void fillMenus(const Actions& actions);
    void showTitle();

    Editor& m_editor;
    ClipPlayer& m_player;
    QString m_path;
    QString m_nameWithoutPath = tr("Pasted picture");
    QString m_sourcePath;
    QString m_stamp;
    bool m_hasProjectFile = false;
    int m_documentSerial = 0;
    Stop m_loading;
    bool m_saving = false;
    std::function<void()> m_nextSave;
};

} // namespace gouache
