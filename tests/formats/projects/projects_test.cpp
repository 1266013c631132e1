#include "formats/files/archive.h"
#include "formats/files/file.h"
#include "formats/pictures/write.h"
#include "formats/projects/project_file.h"
#include "jobs/open.h"
#include "methods/methods.h"
#include "model/project_looks.h"
#include "support/failure.h"
#include "support/paths.h"
#include "support/pictures.h"
#include "support/programs.h"
#include "support/studio.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

using namespace gouache;
using namespace gouache::test;

namespace {

/// One with something in every field.
Project richProject(Size size)
{
    const PhotoPtr photo = busyPhoto(size);
    Project project =
        newProject(photo, std::make_shared<const SourceFile>(SourceFile{"é <1>.png", encodePicture(*photo, {})}));
    project.masks[channel::salience] = {maskOf(size, [](int x, int) { return std::clamp(3 - x / 64.0, 0.0, 1.0); }),
                                        0.75};
    project.masks[channel::protection] = {discMask(size, {8, 6}, 3, 2), 1, false};

    Look look{512, {stageOf("flow", "iterations=9"), stageOf("regions", "color=palette")}};
    look.stages[0].holds = {{2, discMask(size, {3, 3}, 2)}, {5, project.masks[channel::protection].mask}};
    look.stages[1].values.setPicture(look.stages[1].method->parameter("palette_image"), busyPhoto({4, 3}));
    look.stages[1].opacity = 0.5;
    look.stages[1].area = {"<coat> & hat", true};
    look.stages[1].source = Source::Photo;
    look.stages[1].blend = Blend::SoftLight;
    look.protectAs = ProtectAs::Paint;
    look.fineFaces = look.stylizeAlpha = true;
    project.masks["<coat> & hat"] = {};
    project.masks[channel::faces] = {};
    project.masks[channel::eyes].strength = 0.5;
    project.looks.front().look.baseEdge = 700;
    project.looks.push_back({.id = 40, .name = "\"warm\" 絵", .look = look, .masks = project.masks});
    project.current = 40;
    return project;
}

bool isSame(Project a, const Project& b)
{
    if (!a.clip &&
        (a.photo->key != b.photo->key || a.source->bytes != b.source->bytes || a.source->name != b.source->name))
        return false;
    addWorkingLooks(a);
    a.photo = b.photo;
    a.source = b.source;
    return a == b;
}

/// The same project with one piece of its manifest replaced, and checksums that agree.
std::string edited(const std::string& bytes, const QByteArray& from, const QByteArray& to)
{
    const ArchiveReader archive(bytes);
    std::map<std::string, std::string> parts;
    for (const char* name :
         {"project.json", "source.png", "masks/1.tiles", "masks/2.tiles", "masks/3.tiles", "pictures/4.png"})
        parts[name] = archive.read(name, bytes.size() * 1000);
    parts["project.json"] = QByteArray::fromStdString(parts["project.json"]).replace(from, to).toStdString();
    std::vector<ArchiveEntry> entries;
    for (const auto& [name, content] : parts)
        entries.push_back({name, content});
    return packArchive(entries);
}

} // namespace

class ProjectsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { m_folder.emplace(); }

    void allOfAProjectComesBack()
    {
        const Project project = richProject({400, 260});
        saveProject(path("a.gouache"), project);
        const Opened opened = openFile(path("a.gouache"));
        QVERIFY(opened.fromProjectFile);
        QVERIFY(isSame(opened.project, project));
        QVERIFY(encodeProject(opened.project, path("a.gouache")) == readFile(path("a.gouache")));
    }

    void aPastedPictureIsKeptExactly()
    {
        const Project project = newProject(busyPhoto({31, 17}));
        QVERIFY(decodeProject(encodeProject(project, "a"), "a").photo->key == project.photo->key);
    }

    void versionOneAlwaysOpens()
    {
        const Project project =
            openFile(QString::fromStdString(sourcePath("tests/data/version-1/tiny.gouache"))).project;
        QVERIFY(project.photo->size() == (Size{140, 16}));
        QCOMPARE(project.source->name, "é <1>.png");
        QCOMPARE(project.masks[channel::salience].strength, 0.75);
        QCOMPARE(project.masks[channel::salience].mask.samples({136, 3, 1, 1}).at<uint8_t>(0), 223);
        QVERIFY(!project.masks[channel::protection].visible);
        QCOMPARE(project.find(project.current)->name, "\"warm\" 絵");
        const std::vector<Stage>& stages = project.look().stages;
        QVERIFY(stages.at(0).holds.at(5) == project.masks[channel::protection].mask);
        QVERIFY(stages.at(1).values.picture(stages[1].method->parameter("palette_image"))->size() == (Size{4, 3}));
        QCOMPARE(project.looks.size(), publishedMethods().size() + 1);
    }

    void contentTellsAProjectFromAPicture()
    {
        const Project project = richProject({20, 12});
        saveProject(path("project.png"), project);
        writeFile(path("picture.gouache"), project.source->bytes);
        QVERIFY(openFile(path("project.png")).fromProjectFile);
        const Opened picture = openFile(path("picture.gouache"));
        QVERIFY(!picture.fromProjectFile && picture.project.source->bytes == project.source->bytes);
        QVERIFY(picture.project.look() == Look{.stages = {stageOf("flow")}});

        writeFile(path("other.zip"), packArchive({{"notes.txt", "hello"}}));
        VERIFY_FAILS_WITH("holds no project", openFile(path("other.zip")));
        writeFile(path("empty.gouache"), "");
        VERIFY_FAILS_WITH("empty.gouache: The file is empty", openFile(path("empty.gouache")));
    }

    void aClipMovesWithItsProjectAndMayBeMissing()
    {
        const QDir root(QDir(m_folder->path()).canonicalPath());
        QVERIFY(root.mkpath("old/edits"));
        Project project = newProject(nullptr);
        const Mask paint = discMask({64, 48}, {20, 20}, 9);
        project.clip = Clip{root.filePath("old/footage/in_%04d.png").toStdString(),
                            7,
                            {{0, {{"salience", paint}}}, {7, {{"protection", paint}, {"faces", {}}}}},
                            false,
                            true};
        saveProject(root.filePath("old/edits/a.gouache"), project);

        QVERIFY(QDir(root).rename("old", "new"));
        project.clip->path = root.filePath("new/footage/in_%04d.png").toStdString();
        QVERIFY(openFile(root.filePath("new/edits/a.gouache")).project == project);
        if (makeLink(root.filePath("new/edits"), root.filePath("shortcut")))
            QVERIFY(openFile(root.filePath("shortcut/a.gouache")).project == project);
    }

    void noDamageGoesUnnoticed()
    {
        const Project project = richProject({12, 8});
        const std::string bytes = encodeProject(project, "a.gouache");
        for (size_t at = 0; at < bytes.size(); ++at) {
            std::string damaged = bytes;
            damaged[at] = char(damaged[at] ^ (1 << at % 8));
            bool intact = false;
            const std::string failure =
                failureOf([&] { intact = isSame(decodeProject(damaged, "a.gouache"), project); });
            QVERIFY2(intact || failure.find("a.gouache") != std::string::npos, qPrintable(QString::number(at)));
            VERIFY_FAILS_WITH("a.gouache", decodeProject(bytes.substr(0, at), "a.gouache"));
        }
    }

    void aWrongManifestIsRefused()
    {
        const std::string bytes = encodeProject(richProject({12, 8}), "a");
        const auto decode = [&](const char* from, const char* to) {
            return decodeProject(edited(bytes, from, to), "a");
        };
        VERIFY_FAILS_WITH("version 3, which is newer", decode("\"version\": 2", "\"version\": 3, \"novelty\": 1"));
        VERIFY_FAILS_WITH("size of the picture", decode("\"width\": 12", "\"width\": 200000000"));
        VERIFY_FAILS_WITH("size of the picture", decode("\"width\": 12", "\"width\": 13"));
        VERIFY_FAILS_WITH("masks/9.tiles is missing", decode("masks/1", "masks/9"));
        VERIFY_FAILS_WITH("source.png is damaged", decode("masks/1.tiles", "source.png"));
        VERIFY_FAILS_WITH("current look, 41", decode("\"current\": 40", "\"current\": 41"));
        VERIFY_FAILS_WITH("of another", decode("\"id\": 1,", "\"id\": 40,"));
        VERIFY_FAILS_WITH("two holds", decode("\"step\": 5", "\"step\": 2"));
        QCOMPARE(decode("é <1>.png", "../../x.png").source->name, "x.png");
    }

    void aPartIsMeasuredBeforeItIsUnpacked()
    {
        const std::string bytes = packArchive({{"big", std::string(1 << 20, 'x'), true}});
        QCOMPARE(ArchiveReader(bytes).read("big", 1 << 20).size(), 1U << 20);
        VERIFY_FAILS_WITH("too large", ArchiveReader(bytes).read("big", 1000));
    }

    void aStoppedSaveLeavesTheOlderFile()
    {
        writeFile(path("a.gouache"), "older");
        const Stop stop;
        stop.request();
        QVERIFY_THROWS_EXCEPTION(Stopped, saveProject(path("a.gouache"), richProject({12, 8}), stop));
        QCOMPARE(readFile(path("a.gouache")), "older");
        QCOMPARE(QDir(m_folder->path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
    }

    void onlyWhatTheArtistChangedIsSaved()
    {
        Project project = newProject(busyPhoto({12, 8}));
        workingLook(project, methodNamed("cartoon")).look.baseEdge = 500;
        const std::string manifest = ArchiveReader(encodeProject(project, "a")).read("project.json", 1 << 20);
        for (const char* word : {"flow", "cartoon"})
            QVERIFY2(manifest.find(word) != std::string::npos, word);
        for (const char* word : {"kuwahara", "regions", "salience", "subject"})
            QVERIFY2(manifest.find(word) == std::string::npos, word);
    }

    void nothingIsWrittenThatWouldNotBeRead()
    {
        writeFile(path("a.gouache"), "older");
        const auto refused = [&](const char* cause, const std::function<void(Project&)>& spoil) {
            Project project = richProject({12, 8});
            spoil(project);
            VERIFY_FAILS_WITH(cause, saveProject(path("a.gouache"), project));
            QCOMPARE(readFile(path("a.gouache")), "older");
        };
        refused("size of the picture", [](Project& p) { p.masks["sky"].mask = discMask({30, 20}, {3, 3}, 2); });
        refused("of another", [](Project& p) { p.looks.push_back(p.looks.back()); });
        refused("holds has 10001 entries", [](Project& p) {
            for (int step = 0; step <= 10'000; ++step)
                p.look().stages[0].holds[step] = p.masks[channel::protection].mask;
        });
    }

    void everyPinThatCanBeMadeIsReadBack()
    {
        Project project = newProject(busyPhoto({12, 8}));
        for (int id = 100; id < 100 + int(Project::mostPins) - 1; ++id)
            project.looks.push_back({.id = id, .name = "pin"});
        pinLook(project, project.current, "the last");
        VERIFY_FAILS_WITH("at most 10000", pinLook(project, project.current, "one more"));
        QCOMPARE(decodeProject(encodeProject(project, "a"), "a").looks.back().name, "the last");
    }

private:
    QString path(const QString& name) const { return m_folder->filePath(name); }

    std::optional<QTemporaryDir> m_folder;
};

QTEST_GUILESS_MAIN(ProjectsTest)
#include "projects_test.moc"
