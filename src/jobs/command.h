#pragma once

#include "jobs/export.h"

#include <vector>

namespace gouache {

/// A file that a command reads, for what cannot be said in options.
struct SideFile {
    enum class Kind { Mask, Recipe, Project };
    Kind kind;
    QString path;
    std::string mask; ///< its name
};

enum class Shell { Posix, PowerShell };

/// The one that this system's terminal starts.
Shell usualShell();

struct ShellCommand {
    QString text;
    std::vector<SideFile> sideFiles;
};

/// The call of gouache-cli that exports the current look to `output`. `input` is the path of the picture or clip, or
/// empty where there is no such file. Side files get unused names beside `output`; nothing is written.
ShellCommand commandFor(const Project& project, const QString& input, const QString& output,
                        const ExportSettings& settings = {}, Shell shell = usualShell());

void writeSideFiles(const ShellCommand& command, const Project& project);

/// As one word of the shell, whatever it holds.
QString shellQuoted(const QString& word, Shell shell = Shell::Posix);

} // namespace gouache
