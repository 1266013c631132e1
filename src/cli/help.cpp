#include "cli/commands.h"
#include "cli/console.h"

namespace gouache::cli {
namespace {

constexpr int helpColumn = 25;

QString plain(std::string_view text)
{
    return textOf(text).remove('`');
}

QString optionLines(Command command)
{
    QString lines;
    for (const Option& option : options()) {
        if (command != Command::None && !option.appliesTo(command))
            continue;
        const QString names = (option.shortName.empty() ? "" : textOf(option.shortName) + ", ") + textOf(option.name);
        lines += hanging("  " + (names + ' ' + textOf(option.value)).trimmed(), helpColumn, plain(option.help));
    }
    return lines;
}

} // namespace

void showHelp(Command command)
{
    QString text;
    for (const CommandInfo& info : commands())
        if (command == Command::None || command == info.command)
            text += "gouache-cli " + textOf(info.name) + ' ' + textOf(info.synopsis) + '\n' +
                    hanging({}, 4, plain(info.summary));
    const Command noted = command == Command::None ? Command::Render : command;
    const CommandInfo& info = *std::ranges::find(commands(), noted, &CommandInfo::command);
    text += '\n' + hanging({}, 0, plain(info.notes)) + '\n' + optionLines(command) + '\n';
    if (noted == Command::Render)
        text += "Examples:\n  gouache-cli render photo.jpg -o painting.png"
                "\n  gouache-cli render photo.jpg -o painting.png --method kuwahara --set radius=9"
                "\n  gouache-cli render holiday -o painted/ --recipe look.json --protect auto\n\n";
    print(text + hanging({}, 0,
                         "The exit status is 0 for success, 1 when a file could not be read or written, and 2 for a "
                         "wrong call."));
}

void showVersion()
{
    print("gouache-cli " GOUACHE_VERSION "\n");
}

} // namespace gouache::cli
