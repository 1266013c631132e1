#include "app/files/outputs.h"

#include "app/files/project_files.h"
#include "app/files/replacing.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"

#include <QDir>

namespace gouache {

void Outputs::askAndWrite(const QString& title, const QString& ending, const QString& filter, const Work& work) const
{
    askFileToWrite(m_editor.window(), title, m_files.suggestion(ending), filter, [this, work](const QString& path) {
        whenWritable(m_editor.window(), {path}, m_files.inputs(), [=, this] { write(path, work); });
    });
}

void Outputs::write(const QString& path, const Work& work) const
{
    m_editor.tasks.run(
        {.label = tr("Exporting"), .writes = true},
        [=, &editor = m_editor](const Tasks::Control& control) -> Tasks::Finish {
            work(path, {.stop = control.stop, .progress = control.progress, .cache = &editor.scheduler.cache()});
            return [&editor, path] { Q_EMIT editor.said(tr("Exported %1").arg(QDir::toNativeSeparators(path))); };
        });
}

} // namespace gouache
