#include "support/paths.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTest>

namespace {

struct Include {
    QString file; ///< from src/
    QString header;
    bool ours;

    QString folder() const { return file.section('/', 0, 0); }
};

std::vector<Include> includesOfSources()
{
    const QDir root(QString::fromStdString(gouache::test::sourcePath("src")));
    const QRegularExpression directive(R"(^#include ([<"])([^>"]+))", QRegularExpression::MultilineOption);
    std::vector<Include> includes;
    for (QDirIterator files(root.path(), {"*.h", "*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        QFile file(files.next());
        if (!file.open(QFile::ReadOnly))
            qFatal("Cannot read %s", qPrintable(file.fileName()));
        const QString text = file.readAll();
        for (const QRegularExpressionMatch& match : directive.globalMatch(text))
            includes.push_back({root.relativeFilePath(file.fileName()), match.captured(2), match.captured(1) == "\""});
    }
    return includes;
}

} // namespace

/// The rules of docs/architecture.md.
class DependenciesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { QVERIFY(m_includes.size() > 500); }

    void foldersIncludeOnlyThoseAboveThem()
    {
        const QStringList order = {"core",    "fields", "methods", "masks", "model",    "engine",
                                   "formats", "video",  "jobs",    "cli",   "document", "app"};
        const QStringList apart = {"masks methods",  "formats engine", "document engine", "document formats",
                                   "document video", "document jobs",  "document cli",    "app cli"};
        forbid([&](const Include& include) {
            const QString target = include.header.section('/', 0, 0);
            const bool isForm = include.folder() == "app" && target.startsWith("ui_");
            return include.ours && !isForm &&
                   (!order.contains(target) || order.indexOf(target) > order.indexOf(include.folder()) ||
                    apart.contains(include.folder() + ' ' + target));
        });
    }

    void subFoldersIncludeOnlyThoseAboveThem()
    {
        const QMap<QString, QStringList> orders = {
            {"formats", {"text", "files", "colors", "pictures", "svg", "recipes", "projects"}},
            {"app", {"shell", "widgets", "canvas", "tools", "clip", "files", "hosts", "docks", "dialogs", "commands"}},
        };
        forbid([&](const Include& include) {
            const QStringList order = orders.value(include.folder());
            if (order.isEmpty() || include.file.count('/') == 1 || !include.header.startsWith(include.folder() + '/'))
                return false;
            const qsizetype used = order.indexOf(include.header.section('/', 1, 1));
            return used < 0 || used > order.indexOf(include.file.section('/', 1, 1));
        });
    }

    void onlyItsOwnFolderAndTheWindowKnowAMethod()
    {
        forbid([](const Include& include) {
            const bool ofAMethod = include.header.startsWith("methods/") && include.header.count('/') > 1;
            return ofAMethod && include.folder() != "app" &&
                   include.file.section('/', 0, 1) != include.header.section('/', 0, 1);
        });
    }

    void thePixelFoldersUseNoQt()
    {
        const QStringList plain = {"core", "fields", "methods", "masks", "model", "engine"};
        forbid(
            [&](const Include& include) { return plain.contains(include.folder()) && include.header.startsWith('Q'); });
    }

    void onlyOneFileKnowsTheOperatingSystem()
    {
        const QRegularExpression system(R"(^(sys/|linux/|(unistd|fcntl|pthread|dlfcn|windows|[a-z]*intrin)\.h))");
        forbid([&](const Include& include) {
            return include.header.contains(system) && include.file != "core/platform.cpp";
        });
    }

    void openCvReadsNoFiles()
    {
        const QRegularExpression files(R"(^opencv2/(imgcodecs|videoio|highgui|opencv)\.hpp)");
        forbid([&](const Include& include) { return include.header.contains(files); });
    }

    void noLibrarysInsidesAreUsed()
    {
        const QRegularExpression insides(R"((^|/)(detail|private)/)");
        forbid([&](const Include& include) { return include.header.contains(insides); });
    }

private:
    void forbid(const std::function<bool(const Include&)>& wrong) const
    {
        QStringList found;
        for (const Include& include : m_includes)
            if (wrong(include))
                found << include.file + " includes " + include.header;
        QVERIFY2(found.isEmpty(), qPrintable(found.join('\n')));
    }

    const std::vector<Include> m_includes = includesOfSources();
};

QTEST_APPLESS_MAIN(DependenciesTest)
#include "dependencies_test.moc"
