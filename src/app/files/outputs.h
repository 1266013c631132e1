#pragma once

#include "engine/render.h"

#include <QCoreApplication>

namespace gouache {

class Editor;
class ProjectFiles;

/// Writes what is made from the document, in the background.
class Outputs {
    Q_DECLARE_TR_FUNCTIONS(Outputs)

public:
    /// Runs on another thread.
    using Work = std::function<void(const QString& path, const RenderOptions&)>;

    Outputs(Editor& editor, const ProjectFiles& files) : m_editor(editor), m_files(files) {}

    const ProjectFiles& files() const { return m_files; }
    /// Asks for a name that starts out as the document's with `ending`, and writes there if that may be done.
    void askAndWrite(const QString& title, const QString& ending, const QString& filter, const Work& work) const;
    /// For a path that has been through whenWritable().
    void write(const QString& path, const Work& work) const;

private:
    Editor& m_editor;
    const ProjectFiles& m_files;
};

} // namespace gouache
