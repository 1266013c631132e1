#include "cli/console.h"
#include "cli/options.h"
#include "cli/workplace.h"
#include "formats/files/file.h"
#include "formats/recipes/json.h"
#include "jobs/command.h"
#include "methods/methods.h"
#include "support/paths.h"
#include "support/programs.h"

#include <QRegularExpression>
#include <QTest>

using namespace gouache;
using namespace gouache::cli;
using namespace gouache::test;

namespace {

QString sourceText(const char* path)
{
    return textOf(readFile(textOf(sourcePath(path))));
}

QStringList captured(const QString& text, const char* pattern)
{
    QStringList found;
    for (const auto& match : QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text))
        found << match.captured(1);
    found.sort();
    return found;
}

} // namespace

class HelpTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void helpManPageAndManualListTheSameOptions()
    {
        SKIP_ON_WINDOWS("It has no man page.");
        QStringList names;
        for (const Option& option : options())
            names << textOf(option.name);
        names.sort();
        const QString help = m_here.run("--help").output;
        const QString page = textOf(readFile(GOUACHE_MAN_PAGE)).replace("\\-", "-");
        const QString manual = sourceText("docs/command-line.md");
        QCOMPARE(captured(help, "^  (?:-., )?(--[a-z-]+)"), names);
        QCOMPARE(captured(page, R"(^\.TP\n.*?(--[a-z-]+))"), names);
        QCOMPARE(captured(manual, R"(^\| (?:`-.`, )?`(--[a-z-]+))"), names);
        for (const CommandInfo& command : commands())
            for (const QString& text : {help, page, manual})
                QVERIFY(text.contains("gouache-cli " + textOf(command.name)));
    }

    void aCommandsHelpHasOnlyItsOptionsAndFitsATerminal()
    {
        const QString help = m_here.run("compare -h").output;
        QVERIFY(help.contains("--methods") && !help.contains("--steady"));
        for (const QString& line : (m_here.run("--help").output + m_here.run("methods").output).split('\n'))
            QVERIFY2(line.size() <= 80, qPrintable(line));
    }

    void methodsDescribesEveryParameter()
    {
        const Json json = parseJson(m_here.run("methods --json").output.toStdString());
        QCOMPARE(json.size(), methods().size());
        const Members flow(json.front(), "flow");
        QCOMPARE(flow.list("parameters", 99).size(), methods().front()->info().parameters.size());
        const Members first(flow.list("parameters", 99).front(), "parameters");
        QCOMPARE(first.text("key"), "iterations");
        QCOMPARE(first.text("type"), "integer");
        QCOMPARE(first.integer("default", 0, 99), 50);
        QCOMPARE(first.list("limits", 2).size(), 2U);
        QVERIFY(!Members(flow.list("presets", 99).front(), "presets").text("description").empty());
    }

    void bashCompletes_data()
    {
        QTest::addColumn<QString>("expected");
        QTest::newRow("gouache-cli ren") << "render";
        QTest::newRow("gouache-cli render a.png --sk") << "--skip-existing";
        QTest::newRow("gouache-cli render --method geo") << "geodesic";
        QTest::newRow("gouache-cli compare --methods flow,reg") << "flow,regions";
        QTest::newRow("gouache-cli render --set iter") << "iterations=";
        QTest::newRow("gouache-cli render --method regions --set shape=sm") << "smooth";
        QTest::newRow("gouache-cli render --recipe ") << "";
        QTest::newRow("gouache-cli render --depth ") << "8 16";
        QTest::newRow("gouache-cli render --protect au") << "auto";
        QTest::newRow("gouache-cli render --protect ") << "";
    }

    void bashCompletes()
    {
        SKIP_ON_WINDOWS("It has no bash.");
        QFETCH(QString, expected);
        const Outcome outcome =
            m_here.shell(QString(R"(compopt() { :; }; source %1; COMP_LINE=%2; COMP_POINT=${#COMP_LINE};)"
                                 R"(_gouache_cli gouache-cli; echo "${COMPREPLY[*]}")")
                             .arg(shellQuoted(textOf(sourcePath("packaging/completions/gouache-cli"))),
                                  shellQuoted(QTest::currentDataTag())),
                         "bash");
        QCOMPARE(outcome.errors + outcome.output.trimmed(), expected);
    }

    void progressEstimatesTheTimeLeft()
    {
        using namespace std::chrono_literals;
        QCOMPARE(progressText(0.5, 200ms), "50%");
        QCOMPARE(progressText(0, 9s), "0%");
        QCOMPARE(progressText(0.25, 22s), "25%, 1:06 left");
        QCOMPARE(progressText(0.5, 3725s), "50%, 1:02:05 left");
    }

private:
    Workplace m_here;
};

QTEST_GUILESS_MAIN(HelpTest)
#include "help_test.moc"
