#include "app/shell/editor.h"

#include "app/shell/display.h"
#include "app/shell/painting_threads.h"
#include "app/shell/prompts.h"
#include "core/photo.h"
#include "formats/files/file.h"
#include "formats/text/translation.h"

#include <QWidget>

namespace gouache {

Editor::Editor(QWidget* window)
    : scheduler(Preferences::load().cacheBytes()), m_window(window), m_preferences(Preferences::load())
{
    startPaintingThreads();
    shareMemory();
    connect(&document, &Document::opened, this, [this] {
        tasks.cancelThoseOfTheDocument();
        dismissDialogs(m_window);
        updateDisplay();
    });
    connect(&tasks, &Tasks::failed, this, [window](const QString& cause) { complain(window, cause); });
}

void Editor::tryEdit(const QString& label, const Document::Change& change)
{
    try {
        document.edit(label, change);
    } catch (const std::exception& failure) {
        complain(m_window, explanation(failure));
    }
}

void Editor::setPreferences(const Preferences& preferences)
{
    m_preferences = preferences;
    m_preferences.save();
    shareMemory();
    if (document.isOpen())
        updateDisplay();
    Q_EMIT preferencesChanged();
}

void Editor::shareMemory()
{
    scheduler.cache().setBudget(m_preferences.cacheBytes());
    document.setUndoBudget(m_preferences.cacheBytes() / 2);
}

void Editor::updateDisplay()
{
    const std::string& profile = document.project().photo->profile;
    const QString& screen = m_preferences.screenProfile;
    try {
        m_display = std::make_shared<const Display>(profile, screen.isEmpty() ? std::string() : readFile(screen));
    } catch (const std::exception& failure) {
        m_display = std::make_shared<const Display>(profile, std::string());
        complain(m_window, tr("The screen profile is not used. %1").arg(explanation(failure)));
    }
}

} // namespace gouache
