#include "app/command_line.h"

#include <QCommandLineParser>

#include <algorithm>

namespace gouache {
namespace {

struct Main {
    Q_DECLARE_TR_FUNCTIONS(Main)
};

} // namespace

bool CommandLine::needsWindow(int argc, char** argv)
{
    return std::none_of(argv, argv + argc, [](std::string_view word) {
        return word == "--repeat" || word.starts_with("--plugin-for") || word == "--help" || word == "-h" ||
               word == "--version" || word == "-v";
    });
}

CommandLine CommandLine::parse()
{
    QCommandLineParser parser;
    parser.setApplicationDescription(Main::tr("Turns photographs into paintings."));
    parser.addPositionalArgument("FILE", Main::tr("A picture, a clip or a project to open."), "[FILE]");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOptions({
        {"edit", Main::tr("Paint this picture or project for another program."), "IN"},
        {"return", Main::tr("The picture that Done writes."), "OUT"},
        {"selection", Main::tr("Paint only where this picture is white."), "MASK"},
        {"project", Main::tr("Write the project too, to edit it again."), "FILE"},
        {"repeat", Main::tr("Use the look that was returned last, and open no window.")},
        {"plugin-for", Main::tr("Install the plug-in for krita or gimp."), "HOST"},
    });
    parser.process(*QCoreApplication::instance());

    CommandLine line{.file = parser.positionalArguments().value(0),
                     .repeat = parser.isSet("repeat"),
                     .pluginHost = parser.value("plugin-for")};
    if (parser.isSet("plugin-for") && line.pluginHost != "krita" && line.pluginHost != "gimp")
        throw UsageError(translatable("Main", "There are plug-ins for krita and gimp, but not for \"%1\"."),
                         {line.pluginHost.toStdString()});
    const QStringList ofErrands = {"edit", "return", "selection", "project", "repeat"};
    if (std::ranges::none_of(ofErrands, [&](const QString& name) { return parser.isSet(name); }))
        return line;
    line.errand = {parser.value("edit"), parser.value("selection"), parser.value("return"), parser.value("project")};
    if (line.errand->input.isEmpty() || line.errand->output.isEmpty() || !line.file.isEmpty())
        throw UsageError(translatable("Main", "Give both --edit IN and --return OUT, and no other file to open."));
    return line;
}

} // namespace gouache
