// Prints a man page or a Markdown page of gouache-cli, with its lists written afresh from src/cli/options.cpp.
// A list stands between two comments, "options: look" and "/options: look" for example.

#include "cli/options.h"
#include "methods/methods.h"

#include <QFile>
#include <QMap>
#include <QRegularExpression>

#include <iostream>

using namespace gouache;
using namespace gouache::cli;

namespace {

/// The text for each pair of comments.
using Lists = QMap<QString, QString>;

QString textOf(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), qsizetype(utf8.size()));
}

QString callOf(const CommandInfo& command)
{
    return "gouache-cli " + textOf(command.name) + ' ' + textOf(command.synopsis);
}

QString termOf(const Option& option)
{
    const QString shortName = option.shortName.empty() ? "" : '`' + textOf(option.shortName) + "`, ";
    return shortName + '`' + (textOf(option.name) + ' ' + textOf(option.value)).trimmed() + '`';
}

QString meaningOf(const Option& option)
{
    QStringList takers;
    for (const CommandInfo& command : commands())
        if (!option.appliesTo(Command::Render) && option.appliesTo(command.command))
            takers << '`' + textOf(command.name) + '`';
    const QString scope = takers.isEmpty() ? "" : takers.join(", ") + ": ";
    return (scope + textOf(option.help) + ' ' + textOf(option.details)).trimmed();
}

Lists markdownLists()
{
    Lists lists;
    lists["commands"] = "\n| Command | What it does |\n|---|---|\n";
    for (const CommandInfo& command : commands())
        lists["commands"] += "| `" + callOf(command) + "` | " + textOf(command.summary) + " |\n";
    for (const Option& option : options()) {
        QString& table = lists["options: " + textOf(option.topic)];
        if (table.isEmpty())
            table = "\n| Option | Meaning |\n|---|---|\n";
        table += "| " + termOf(option).replace('|', "\\|") + " | " + meaningOf(option).replace('|', "\\|") + " |\n";
    }
    for (QString& table : lists)
        table += '\n';
    return lists;
}

/// One line of a man page. What is in backticks becomes bold, but for its words in capitals, which become italic.
QString roff(const QString& text)
{
    QStringList parts = QString(text).replace('\\', "\\e").split('`');
    for (qsizetype i = 1; i < parts.size(); i += 2) {
        parts[i].replace(QRegularExpression("([A-Z]+)"), R"(\fI\1\fB)");
        parts[i] = "\\fB" + parts[i].replace('-', "\\-") + "\\fR";
    }
    return "\\&" + parts.join("") + '\n';
}

QString manItem(const QString& term, const QString& text)
{
    return ".TP\n" + roff(term) + roff(text);
}

Lists manLists()
{
    Lists lists;
    for (const CommandInfo& command : commands()) {
        lists["synopsis"] += roff('`' + callOf(command) + '`') + ".br\n";
        lists["commands"] +=
            manItem('`' + textOf(command.name) + '`', textOf(command.summary) + ' ' + textOf(command.notes));
    }
    for (const Option& option : options())
        lists["options: " + textOf(option.topic)] += manItem(termOf(option), meaningOf(option));
    for (const Method* method : methods())
        lists["methods"] += manItem('`' + textOf(method->info().id) + '`', method->info().summary.source);
    return lists;
}

} // namespace

int main(int argc, char** argv)
{
    QFile file(argc == 2 ? QFile::decodeName(argv[1]) : QString());
    if (!file.open(QFile::ReadOnly)) {
        std::cerr << "Name a page that can be read.\n";
        return 1;
    }
    QString page = QString::fromUtf8(file.readAll());
    const bool markdown = file.fileName().endsWith(".md");
    const QString comment = markdown ? "<!-- %1 -->\n" : ".\\\" %1\n";
    const Lists lists = markdown ? markdownLists() : manLists();
    for (const QString& name : lists.keys()) {
        const QString opening = comment.arg(name);
        const qsizetype start = page.indexOf(opening);
        const qsizetype end = page.indexOf(comment.arg('/' + name));
        if (start < 0 || end < start) {
            std::cerr << argv[1] << " needs the comments \"" << qPrintable(name) << "\" and \"/" << qPrintable(name)
                      << "\" where that list belongs.\n";
            return 1;
        }
        page.replace(start, end - start, opening + lists[name]);
    }
    return std::cout << page.toStdString() << std::flush ? 0 : 1;
}
