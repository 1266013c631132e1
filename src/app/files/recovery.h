#pragma once

#include <QTimer>

#include <memory>

namespace gouache {

class Editor;
class ProjectFiles;

/// Keeps a copy of unsaved work, and offers those that a crash has left behind. Each copy has a lock that is held
/// while its editor runs, so two editors never take each other's.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(Editor& editor, ProjectFiles& files);

    /// Asks about the latest copy that no running editor owns, if there is one.
    void offer();
    /// In the background. One that fails is tried again a little later.
    void saveNow();
    /// From now on, a log-out or a request to end the program leaves a copy first.
    void saveWhenEnded();
    /// For work that the artist has saved or given up.
    void discard();

private:
    class Copy;

    std::shared_ptr<Copy> ownCopy();
    void saveAtOnce();
    void followDocument();

    Editor& m_editor;
    ProjectFiles& m_files;
    std::shared_ptr<Copy> m_copy;
    std::shared_ptr<Copy> m_offered;
    std::optional<uint64_t> m_copiedRevision;
    int m_serial = 0;
    bool m_saving = false;
    QTimer m_timer{this};
};

} // namespace gouache
