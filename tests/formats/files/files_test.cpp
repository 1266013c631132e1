#include "core/error.h"
#include "formats/files/file.h"
#include "formats/pictures/write.h"
#include "support/pictures.h"
#include "support/programs.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <cstdio>

using namespace gouache;

namespace {

PhotoPtr version(int number)
{
    return test::busyPhoto({400, 340}, unsigned(number % 2));
}

/// The child that gets killed: it saves two pictures in turn, and reports each start.
[[noreturn]] void saveForever(const QString& path)
{
    const PhotoPtr photos[] = {version(0), version(1)};
    for (size_t number = 0;; ++number) {
        std::putchar('.');
        std::fflush(stdout);
        writePicture(path, *photos[number % 2], {});
    }
}

/// The child that meets a limit on the size of files.
int saveOnce(const QString& path)
{
    try {
        writePicture(path, *version(0), {*pictureFormatFor(path)});
    } catch (const Error& error) {
        std::puts(error.what());
    }
    return 0;
}

template <typename Action>
QString failureOf(Action action)
{
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

QStringList namesIn(const QTemporaryDir& folder)
{
    return QDir(folder.path()).entryList(QDir::Files | QDir::Hidden);
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anyNameAndAnyBytesComeBack()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("Été 写真 100%1 XXXXXX.bin");
        for (const std::string& bytes : {std::string(), std::string("a\0b", 3), std::string(100'000, 'x')}) {
            writeFile(path, bytes);
            QCOMPARE(readFile(path), bytes);
            QCOMPARE(readFile(path, 2), bytes.substr(0, 2));
        }
        QCOMPARE(namesIn(folder).size(), 1);
    }

    void theOlderFileStaysUntilTheCommit()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("work");
        writeFile(path, "old");
        AtomicFile(path).put("abandoned");
        AtomicFile file(path);
        file.put("now");
        QVERIFY(file.seek(1));
        file.put("e");
        QCOMPARE(readFile(path), "old");
        file.commit();
        QCOMPARE(readFile(path), "new");
        QCOMPARE(namesIn(folder), QStringList{"work"});
    }

    void savingKeepsLinksAndPermissions()
    {
        SKIP_ON_WINDOWS("Its users make no links.");
        const QTemporaryDir folder;
        const QString path = folder.filePath("work"), link = folder.filePath("link");
        writeFile(path, "old");
        QVERIFY(QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner) && QFile::link(path, link));
        const QFile::Permissions before = QFile::permissions(path);
        writeFile(link, "new");
        QCOMPARE(readFile(path), "new");
        QCOMPARE(QFile::permissions(path), before);
    }

    void failuresNameTheFileAndTheCause()
    {
        const QTemporaryDir folder;
        const QString lost = folder.filePath("nowhere/work");
        QCOMPARE(failureOf([&] { readFile(lost); }), "Cannot read " + lost + ": there is no such file.");
        QCOMPARE(failureOf([&] { writeFile(lost, "a"); }), "Cannot write " + lost + ": its folder does not exist.");
        QVERIFY(failureOf([&] { readFile(folder.path()); }).endsWith("it is a folder."));
        QVERIFY(failureOf([&] { writeFile(folder.path(), "a"); }).endsWith("it is a folder."));
    }

    void aFileThatIsHeldOpenIsReplacedOrNamed()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("work");
        writeFile(path, "old");
        QFile holder(path);
        QVERIFY(holder.open(QFile::ReadOnly));
        const QString failure = failureOf([&] { writeFile(path, "new"); });
        QCOMPARE(failure.contains("another program has it open"), platform::isWindows());
        QCOMPARE(readFile(path), platform::isWindows() ? "old" : "new");
        QCOMPARE(namesIn(folder), QStringList{"work"});
    }

    void namesThatWindowsMisreadsAreRefusedThere()
    {
        const QTemporaryDir folder;
        for (const char* name : {"a:b.png", "NUL", "con.png", "Com1.tar.png", "a.png.", "a.png ", "why?.png"}) {
            const QString failure = failureOf([&] { writeFile(folder.filePath("./") + name, "a"); });
            QVERIFY2(!windowsAllows(name) && failure.isEmpty() != platform::isWindows(), name);
        }
        for (const char* name : {"console.png", "a.nul", ".png", "絵 (1) 100%.png"})
            QVERIFY2(windowsAllows(name), name);
    }

    void aReadOnlyFolderIsNamedAsTheCause()
    {
        const QTemporaryDir folder;
        QFile::setPermissions(folder.path(), QFile::ReadOwner | QFile::ExeOwner);
        if (QFileInfo(folder.path()).isWritable())
            QSKIP("This user may write anywhere.");
        QVERIFY(failureOf([&] { writeFile(folder.filePath("work"), "a"); }).endsWith("its folder is read-only."));
    }

    void runningOutOfRoomLeavesTheOlderFile()
    {
        SKIP_ON_WINDOWS("It has no ulimit.");
        for (const char* name : {"a.png", "a.jpg", "a.tif", "a.webp"}) {
            const QTemporaryDir folder;
            const QString path = folder.filePath(name);
            writeFile(path, "old");
            QProcess child;
            child.start("sh", {"-c", "trap '' XFSZ; ulimit -f 8; exec \"$0\" --save-once \"$1\"",
                               QCoreApplication::applicationFilePath(), path});
            QVERIFY(child.waitForFinished(-1));
            QCOMPARE(QString(child.readAll()), "Cannot write " + path + ": File too large.\n");
            QCOMPARE(readFile(path), "old");
            QCOMPARE(namesIn(folder), QStringList{name});
        }
    }

    void aKillLeavesTheOldOrTheNewFileWhole()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("work.png");
        const std::string whole[] = {encodePicture(*version(0), {}), encodePicture(*version(1), {})};
        writeFile(path, whole[1]);
        for (int round = 0; round < 15; ++round) {
            QProcess child;
            child.start(QCoreApplication::applicationFilePath(), {"--save-forever", path});
            while (child.bytesAvailable() <= round % 3)
                QVERIFY(child.waitForReadyRead(-1));
            // Looking on moves the kill to another moment of the save in each round.
            // Windows lets no file be read while it is being replaced.
            for (int look = 0; look <= round && !platform::isWindows(); ++look)
                QVERIFY(std::ranges::count(whole, readFile(path)) == 1);
            child.kill();
            QVERIFY(child.waitForFinished(-1));
            QVERIFY(std::ranges::count(whole, readFile(path)) == 1);
        }
    }
};

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    if (words.value(1) == "--save-forever")
        saveForever(words.value(2));
    if (words.value(1) == "--save-once")
        return saveOnce(words.value(2));
    FilesTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "files_test.moc"
