#pragma once

#include "app/canvas/pane.h"
#include "app/main_window.h"
#include "core/photo.h"

#include <QTemporaryDir>
#include <QTest>

namespace gouache::test {

/// Gives this process empty settings and data folders of its own, the editor's style, and all controls.
void isolateSettings();

/// Runs the event loop until the condition holds. The limit is only there to end a test that hangs.
void waitUntil(const std::function<bool()>& condition);

/// Works the real window with mouse, pen and keys.
class Artist {
public:
    Artist();

    QTemporaryDir folder;
    MainWindow window;

    Document& document() { return window.editor().document; }
    const Project& project() { return document().project(); }
    Pane& pane() { return window.panes().focusedPane(); }
    /// A value of the edited stage.
    double value(std::string_view key);
    /// From 0 to 255.
    int level(std::string_view kind, int x, int y);

    /// Saves the picture as a file, opens it, and gives its path.
    QString open(const Picture& picture, const QString& name = "photo.png");
    /// Waits for the file to open, and skips the opening playback. A new photo is turned to flow.
    void openFile(const QString& path);
    /// Waits until no task is left, and every pane is exact.
    void waitForRest();

    QAction* action(const char* name);
    void trigger(const char* name);
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void click(const char* button);
    /// Types into the number of a parameter's row.
    void type(const char* key, const QString& text);

    /// Positions are in the photo's pixels, and events go to the focused pane unless another is given.
    void mouse(QEvent::Type type, Point position, Qt::KeyboardModifiers modifiers = {}, Pane* target = nullptr);
    void drag(const std::vector<Point>& points, Qt::KeyboardModifiers modifiers = {}, Pane* target = nullptr);
    void pen(QEvent::Type type, Point position, double pressure, bool eraserEnd = false);

    /// The newest visible widget of that name.
    template <typename Widget>
    Widget* find(const QString& name = {})
    {
        const QList<Widget*> found = window.findChildren<Widget*>(name);
        const auto shown = std::find_if(found.rbegin(), found.rend(), [](const Widget* w) { return w->isVisible(); });
        return shown == found.rend() ? nullptr : *shown;
    }
    template <typename Widget>
    Widget& await(const QString& name = {})
    {
        waitUntil([&] { return find<Widget>(name) != nullptr; });
        return *find<Widget>(name);
    }

    /// Waits for a message, presses one of its buttons, and gives what it said.
    QString answer(const QString& button);
    /// Waits for a file dialog, and gives it a path.
    void chooseFile(const QString& path);
    /// Through the export dialog; gives the path.
    QString exportAs(const QString& name);

    /// Through the file dialog; gives the path.
    QString saveAs(const QString& name);
    /// Twelve frames that pan three pixels each, as in_%d.png and as the lossless clip whose path it gives.
    QString makeClip();

    /// What a pane shows of the photo, which must be at 100%.
    QImage onScreen(Pane* target = nullptr);
};

/// A picture file as the screen would show it.
QImage screenPixelsOf(const QString& path);

/// Runs gouache-cli, and gives its exit status.
int runCli(const QStringList& arguments);

} // namespace gouache::test
