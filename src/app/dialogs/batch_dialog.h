#pragma once

#include "core/stop.h"
#include "jobs/batch.h"

#include <QDialog>

namespace Ui {
class BatchDialog;
}

namespace gouache {

class Editor;
class ProjectFiles;

/// A queue of pictures that get the current look, one after another. One that fails is marked, and the rest go on.
class BatchDialog : public QDialog {
    Q_OBJECT

public:
    BatchDialog(Editor& editor, const ProjectFiles& files);
    ~BatchDialog() override;

    /// Pictures, or folders of them.
    void add(const QStringList& paths);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void start();
    void runNext();
    void itemEnded(const QString& state, bool failed);
    void finish();
    void refresh();

    Editor& m_editor;
    const ProjectFiles& m_files;
    std::unique_ptr<Ui::BatchDialog> m_ui;
    std::vector<BatchItem> m_items;
    InputFiles m_inputs;
    Treatment m_treatment;
    size_t m_next = 0;
    int m_failures = 0;
    std::optional<Stop> m_running;
};

} // namespace gouache
