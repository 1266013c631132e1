#pragma once

#include "app/hosts/errand.h"

namespace gouache {

/// What the editor is started for.
struct CommandLine {
    QString file;
    std::optional<Errand> errand;
    bool repeat = false;
    QString pluginHost; ///< "krita" or "gimp", to install its plug-in

    /// Known before there is an application, which for a window would need a display.
    static bool needsWindow(int argc, char** argv);
    /// The application's arguments. Throws UsageError, or ends the program as QCommandLineParser does.
    static CommandLine parse();
};

} // namespace gouache
