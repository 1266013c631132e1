#pragma once

#include <QWidget>

namespace gouache {

class Editor;
class ProjectFiles;

/// What the window shows while nothing is open: Open, the samples and recent files.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    WelcomePage(Editor& editor, ProjectFiles& files, QAction* open);
};

} // namespace gouache
