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

struct ShellCommand {
    QString text; ///< for a POSIX shell
    std::vector<SideFile> sideFiles;
};

/// The call of gouache-cli that exports the current look to `output`. `input` is the path of the picture or clip, or
/// empty where there is no such file. Side files get unused names beside `output`; nothing is written.
ShellCommand commandFor(const Project& project, const QString& input, const QString& output,
                        const ExportSettings& settings = {});

void writeSideFiles(const ShellCommand& command, const Project& project);

/// As one word of a POSIX shell, whatever it holds.
QString shellQuoted(const QString& word);

} // namespace gouache
