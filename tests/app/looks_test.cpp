#include "app/artist.h"

#include "app/dialogs/export_dialog.h"
#include "app/docks/look_strip.h"
#include "app/docks/preset_menu.h"
#include "formats/pictures/read.h"
#include "methods/methods.h"
#include "model/project_looks.h"
#include "support/paths.h"
#include "support/pictures.h"
#include "support/programs.h"
#include "support/studio.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QProcess>
#include <QToolButton>

using namespace gouache;
using namespace gouache::test;

namespace {

QStringList pinnedNames(const Project& project)
{
    QStringList names;
    for (const ProjectLook& variant : project.looks)
        if (variant.pinned())
            names << QString::fromStdString(variant.name);
    return names;
}

void name(Artist& artist, const QString& text)
{
    auto& dialog = artist.await<QInputDialog>();
    dialog.setTextValue(text);
    dialog.accept();
    artist.waitForRest();
}

void choose(Artist& artist, const char* key, int index)
{
    auto* box = artist.await<QWidget>(key).findChild<QComboBox*>();
    box->setCurrentIndex(index);
    Q_EMIT box->activated(index);
}

void addStage(Artist& artist, int method)
{
    artist.await<QToolButton>("addStage").menu()->actions().at(method)->trigger();
}

} // namespace

/// Linked views, variants, stacks, presets and recipes.
class LooksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        isolateSettings();
        m_artist = std::make_unique<Artist>();
        m_artist->open(*busyPhoto({240, 160}), "it's a $photo.png");
    }
    void cleanup() { m_artist.reset(); }

    void zoomPanAndCursorAreLinked()
    {
        Artist& artist = *m_artist;
        artist.trigger("fourLayout");
        const std::vector<Pane*> panes = artist.window.panes().panes();
        QCOMPARE(panes.size(), 4);
        const double before = panes[0]->map().scale;
        const QPointF at = panes[2]->map().toPane(Point{60, 40});
        QWheelEvent wheel(at, at, {}, {0, 480}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(panes[2], &wheel);
        for (const Pane* pane : panes) {
            QCOMPARE(pane->map().scale, 2 * before);
            QVERIFY((pane->map().toPane(Point{60, 40}) - at).manhattanLength() <= 2);
        }
        artist.waitForRest();
        const QImage without = panes[0]->grab().toImage();
        artist.mouse(QEvent::MouseMove, {60, 40}, {}, panes[2]);
        QVERIFY(panes[0]->grab().toImage() != without);
    }

    void aClickSelectsAPaneAndPaintingInItChangesAll()
    {
        Artist& artist = *m_artist;
        artist.trigger("allLayout");
        const std::vector<Pane*> panes = artist.window.panes().panes();
        QCOMPARE(panes.size(), publishedMethods().size() + 1);
        artist.window.canvas().viewport.zoomAbout({120, 80}, 0.5);
        artist.waitForRest();
        std::vector<QImage> before;
        for (Pane* pane : panes)
            before.push_back(artist.onScreen(pane));

        artist.drag({{60, 80}}, {}, panes[3]);
        QVERIFY(!artist.document().modified());
        artist.drag({{60, 80}, {180, 80}}, {}, panes[3]);
        QVERIFY(&artist.pane() == panes[3]);
        QVERIFY(artist.document().stage()->method == methods()[2]);
        artist.waitForRest();
        for (size_t i = 0; i < panes.size(); ++i)
            QCOMPARE(artist.onScreen(panes[i]) == before[i], panes[i]->look() == Pane::original);
    }

    void theDividerMovesOverOnePicture()
    {
        Artist& artist = *m_artist;
        artist.key(Qt::Key_Y);
        const std::vector<Pane*> panes = artist.window.panes().panes();
        QCOMPARE(panes[0]->look(), Pane::original);
        const int before = panes[0]->width();
        auto& divider = artist.await<QWidget>("divider");
        QTest::mousePress(&divider, Qt::LeftButton);
        QTest::mouseMove(&divider, divider.rect().center() + QPoint(100, 0));
        QTest::mouseRelease(&divider, Qt::LeftButton);
        QVERIFY(std::abs(panes[0]->width() - before - 100) <= 1);
        QCOMPARE(panes[1]->map().origin + panes[1]->pos(), panes[0]->map().origin);
    }

    void switchingMethodAndBackKeepsTheSettings()
    {
        Artist& artist = *m_artist;
        artist.type("iterations", "17");
        artist.key(Qt::Key_3, Qt::AltModifier);
        artist.key(Qt::Key_1, Qt::AltModifier);
        QCOMPARE(artist.value("iterations"), 17);
    }

    void looksArePinnedRenamedCopiedMovedDeletedAndAllUndone()
    {
        Artist& artist = *m_artist;
        const Project start = artist.project();
        artist.trigger("pinLook");
        artist.type("iterations", "5");
        auto& strip = artist.await<LookStrip>();
        QTest::mouseClick(strip.viewport(), Qt::LeftButton, {},
                          strip.visualItemRect(strip.item(strip.count() - 1)).center());
        QCOMPARE(artist.value("iterations"), 50);

        artist.trigger("renameLook");
        name(artist, "<warm> & bold");
        artist.trigger("duplicateLook");
        artist.trigger("moveLookLeft");
        QCOMPARE(pinnedNames(artist.project()), QStringList({"<warm> & bold 1", "<warm> & bold"}));
        waitUntil(
            [&] { return !strip.item(strip.count() - 1)->data(ThumbnailList::PictureRole).value<QImage>().isNull(); });
        artist.trigger("deleteLook");
        QCOMPARE(pinnedNames(artist.project()), QStringList({"<warm> & bold"}));

        while (artist.document().history().undoable() != nullptr)
            artist.trigger("undo");
        QVERIFY(artist.project() == start);
        QCOMPARE(strip.count(), int(start.looks.size()));
    }

    void stagesAreAddedMovedBypassedFadedAndRemoved()
    {
        Artist& artist = *m_artist;
        artist.trigger("zoomActual");
        artist.waitForRest();
        const QImage flowAlone = artist.onScreen();
        addStage(artist, 2);
        artist.type("opacity", "60");
        QCOMPARE(artist.project().look().stages.at(1).opacity, 0.6);
        artist.waitForRest();
        QVERIFY(artist.onScreen() != flowAlone);

        artist.await<QListWidget>("stages").item(1)->setCheckState(Qt::Unchecked);
        artist.waitForRest();
        QCOMPARE(artist.onScreen(), flowAlone);
        artist.click("stageUp");
        QCOMPARE(artist.project().look().stages.at(0).method->info().id, "cartoon");
        artist.click("removeStage");
        QCOMPARE(artist.project().look().stages.size(), 1);
        QCOMPARE(artist.document().stage()->method->info().id, "flow");
    }

    void aSavedPresetIsOfferedAsAThumbnail()
    {
        Artist& artist = *m_artist;
        artist.type("iterations", "7");
        artist.trigger("savePreset");
        name(artist, "../mine");
        artist.type("iterations", "30");

        auto* menu = artist.window.findChild<PresetMenu*>();
        menu->popup({});
        ThumbnailList* saved = menu->findChildren<ThumbnailList*>().back();
        waitUntil([&] { return saved->count() > 0 && saved->isVisible(); });
        QCOMPARE(saved->item(0)->text(), "../mine");
        waitUntil([&] { return !saved->item(0)->data(ThumbnailList::PictureRole).value<QImage>().isNull(); });
        QTest::mouseClick(saved->viewport(), Qt::LeftButton, {}, saved->visualItemRect(saved->item(0)).center());
        QCOMPARE(artist.value("iterations"), 7);
    }

    void theCopiedCommandReproducesTheLook()
    {
        Artist& artist = *m_artist;
        artist.drag({{60, 80}, {180, 80}});
        addStage(artist, 1);
        artist.type("radius", "3.5");
        const QImage exported = screenPixelsOf(artist.exportAs("result.png"));
        artist.trigger("copyCommand");
        artist.answer("Write and Copy");
        artist.waitForRest();
        SKIP_ON_WINDOWS("Wine has no PowerShell to run it.");
        const QString path = "PATH=" + QString::fromStdString(programPath("")) + ":$PATH; ";
        QCOMPARE(QProcess::execute("sh", {"-c", path + QApplication::clipboard()->text()}), 0);
        QCOMPARE(screenPixelsOf(artist.folder.filePath("it's a $photo-gouache.png")), exported);
    }

    void aRecipeGoesOutAndComesBack()
    {
        Artist& artist = *m_artist;
        addStage(artist, 3);
        const Look stack = artist.project().look();
        artist.trigger("saveRecipe");
        artist.chooseFile(artist.folder.filePath("look.json"));
        artist.waitForRest();
        artist.trigger("undo");
        artist.trigger("openRecipe");
        artist.chooseFile(artist.folder.filePath("look.json"));
        artist.waitForRest();
        QVERIFY(artist.project().look() == stack);
    }

    void sheetsAndStepsAreExported()
    {
        Artist& artist = *m_artist;
        artist.key(Qt::Key_2, Qt::AltModifier);
        artist.trigger("twoLayout");
        for (const char* action : {"exportSheet", "exportFilmstrip", "exportSteps"}) {
            artist.trigger(action);
            artist.chooseFile(artist.folder.filePath(action));
            artist.waitForRest();
        }
        QCOMPARE(readPicture(artist.folder.filePath("exportSheet.png")).photo->size().pixels() / (240 * 160), 2);
        QVERIFY(readPicture(artist.folder.filePath("exportFilmstrip.png")).photo->size().width > 4 * 240);
        QVERIFY(readPicture(artist.folder.filePath("exportSteps_0000.png")).photo->key == artist.project().photo->key);
        QVERIFY(QFile::exists(artist.folder.filePath("exportSteps_0002.png")));
    }

    void geodesicIsSteeredFromTheCanvas()
    {
        Artist& artist = *m_artist;
        artist.key(Qt::Key_4, Qt::AltModifier);
        choose(artist, "size_policy", 2);
        artist.drag({{120, 80}, {60, 120}});
        QCOMPARE(artist.value("center_x"), 0.25);
        QCOMPARE(artist.value("center_y"), 0.75);
        choose(artist, "size_policy", 1);
        artist.drag({{120, 32}, {20, 80}});
        QCOMPARE(artist.value("ramp_angle"), 180);
        QVERIFY(artist.project().masks[channel::salience].mask.blank());

        artist.document().navigate([](Project& p) { p.photo = greyPhoto({240, 160}, [](int x, int) { return x; }); });
        choose(artist, "size_policy", 3);
        artist.trigger("pickTone");
        artist.drag({{200.5, 80}});
        QCOMPARE(artist.value("keep_tone"), 200);

        artist.key(Qt::Key_I);
        artist.mouse(QEvent::MouseMove, {100, 100});
        waitUntil([&] { return artist.window.tools().bounds({}).contains(100, 100); });
        const QRectF outline = artist.window.tools().bounds({});
        QVERIFY(outline.height() > outline.width());
    }

    void regionsShowsItsPaletteAndExportsShapes()
    {
        Artist& artist = *m_artist;
        artist.key(Qt::Key_5, Qt::AltModifier);
        choose(artist, "color", 2);
        artist.await<QWidget>("ink8");
        QFile drawing(artist.exportAs("shapes.svg"));
        QVERIFY(drawing.open(QFile::ReadOnly) && drawing.readAll().contains("<path"));
    }

    void inkIsExportedForAPlotter()
    {
        Artist& artist = *m_artist;
        artist.document().edit("Ink", [](Project& project) {
            replaceLook(project, {"Ink", {.stages = {stageOf("ink", "faces=0")}}});
        });
        artist.trigger("exportResult");
        auto& dialog = artist.await<ExportDialog>();
        auto* plotter = dialog.findChild<QCheckBox*>("plotter");
        QVERIFY(!plotter->isVisibleTo(&dialog));
        dialog.findChild<QLineEdit*>("path")->setText(artist.folder.filePath("plot.svg"));
        QVERIFY(plotter->isVisibleTo(&dialog));
        plotter->click();
        dialog.accept();
        artist.waitForRest();
        QFile plot(artist.folder.filePath("plot.svg"));
        QVERIFY(plot.open(QFile::ReadOnly) && plot.readAll().contains("1 lines"));
    }

private:
    std::unique_ptr<Artist> m_artist;
};

QTEST_MAIN(LooksTest)
#include "looks_test.moc"
