#pragma once

#include "app/shell/area_finder.h"
#include "app/shell/preferences.h"
#include "app/shell/tasks.h"
#include "document/document.h"
#include "engine/scheduler.h"

class QWidget;

namespace gouache {

class Display;

/// What all parts of one window share.
class Editor : public QObject {
    Q_OBJECT

public:
    explicit Editor(QWidget* window);

    Document document;
    Scheduler scheduler;
    Tasks tasks;
    AreaFinder areas{tasks, document};

    QWidget* window() const { return m_window; }

    /// Makes an edit that the project may refuse, such as one pin too many, and says why if it does.
    void tryEdit(const QString& label, const Document::Change& change);

    const Preferences& preferences() const { return m_preferences; }
    void setPreferences(const Preferences& preferences);
    /// Takes this project's pixels to the screen.
    const std::shared_ptr<const Display>& display() const { return m_display; }

Q_SIGNALS:
    void preferencesChanged();
    /// A mask is about to change, so the frame on screen must stay.
    void aboutToPaint();
    /// The window is about to close for good.
    void closing();
    /// A line for the status bar.
    void said(const QString& remark);

private:
    void shareMemory();
    void updateDisplay();

    QWidget* m_window;
    Preferences m_preferences;
    std::shared_ptr<const Display> m_display;
};

} // namespace gouache
