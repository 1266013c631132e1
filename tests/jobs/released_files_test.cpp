#include "formats/pictures/read.h"
#include "formats/projects/project_file.h"
#include "formats/recipes/recipe_file.h"
#include "jobs/export.h"
#include "jobs/open.h"
#include "model/project_looks.h"
#include "support/paths.h"
#include "support/pictures.h"

#include <QTemporaryDir>
#include <QTest>

using namespace gouache;
using namespace gouache::test;

namespace {

QString fixture(const QString& name)
{
    return QString::fromStdString(sourcePath("tests/data/version-1/")) + name;
}

Project opened(const QString& path)
{
    Opened file = openFile(path);
    if (const std::optional<Clip>& clip = file.project.clip)
        openClip(file, clip->frame, {});
    return file.project;
}

/// The pictures were made on a CPU with fused multiply-adds, and one without them rounds differently.
bool givesItsPicture(const Project& project, const QString& name)
{
    return psnr(imageOf(*makePhoto(renderPicture(requestFor(project)))),
                imageOf(*readPicture(fixture(name + ".png")).photo)) > 50;
}

} // namespace

/// tests/data/version-1 holds files that release 1.0 wrote, each beside the picture that it gave there.
class ReleasedFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aProjectRendersTheSameBeforeAndAfterItIsSavedAgain()
    {
        const QTemporaryDir folder;
        for (const QString name : {"tiny", "portrait", "clip"}) {
            const Project project = opened(fixture(name + ".gouache"));
            QVERIFY2(givesItsPicture(project, name), qPrintable(name));
            saveProject(folder.filePath("again.gouache"), project);
            const Project again = opened(folder.filePath("again.gouache"));
            QVERIFY2(again.looks == project.looks && again.masks == project.masks && again.clip == project.clip,
                     qPrintable(name));
        }
    }

    void aProjectOpensWhole()
    {
        const Project portrait = opened(fixture("portrait.gouache"));
        QCOMPARE(portrait.looks.size(), 6U);
        QCOMPARE(portrait.looks.back().name, "Cut paper");
        const Stage& tuned = portrait.looks[1].look.stages.at(0);
        QCOMPARE(tuned.values[tuned.method->parameter("radius")], 3.5);
        QCOMPARE(portrait.masks[channel::salience].strength, 0.6);
        QVERIFY(portrait.look().stages.at(0).holds.contains(6));

        const Clip clip = opened(fixture("clip.gouache")).clip.value();
        QVERIFY(clip.frame == 2 && clip.trackMasks);
        QCOMPARE(clip.keyFrames.at(0).size(), 2U);
    }

    void aRecipeRendersTheSame()
    {
        for (const QString name : {"stack", "palette"}) {
            Project project = opened(fixture("photo.jpg"));
            project.look() = readRecipe(fixture(name + ".json")).look;
            QVERIFY2(givesItsPicture(project, name), qPrintable(name));
        }
    }
};

QTEST_GUILESS_MAIN(ReleasedFilesTest)
#include "released_files_test.moc"
