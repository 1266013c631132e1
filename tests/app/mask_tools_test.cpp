#include "app/artist.h"

#include "app/dialogs/mask_edit_dialog.h"
#include "support/pictures.h"

#include <QDoubleSpinBox>
#include <QMenu>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size size{400, 280};

/// A light disc on a dark ground, both with some grain.
PhotoPtr discPhoto()
{
    return greyPhoto(
        size, [](int x, int y) { return (std::hypot(x - 200, y - 140) < 70 ? 200 : 50) + (x * 7 + y * 13) % 9; });
}

} // namespace

/// Every mask tool, through the real canvas.
class MaskToolsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        isolateSettings();
        m_artist = std::make_unique<Artist>();
        m_artist->open(*discPhoto());
        m_artist->type("size", "40");
    }

    /// Whatever a test has done, undo takes all of it back.
    void cleanup()
    {
        while (m_artist->document().history().undoable() != nullptr)
            m_artist->document().undo();
        QVERIFY(m_artist->project().masks == Masks());
        QVERIFY(m_artist->document().stage()->holds.empty());
        m_artist.reset();
    }

    void pressureDrivesStrengthAndTheEraserEndErases()
    {
        penLine(60, 0.3);
        penLine(160, 1);
        QVERIFY(salience(200, 60) > 20 && salience(200, 60) < 128);
        QCOMPARE(salience(200, 160), 255);
        penLine(160, 1, true);
        QCOMPARE(salience(200, 160), 0);
    }

    void pressureCanDriveTheSize()
    {
        penLine(60, 0.3);
        m_artist->window.tools().brush.set(&Brush::pressureSize, true);
        penLine(160, 0.3);
        QVERIFY(salience(200, 72) > 0);
        QCOMPARE(salience(200, 172), 0);
    }

    void mouseEventsThatDoubleThePenPaintNoBlobs()
    {
        penLine(60, 0.3);
        const Mask clean = m_artist->project().masks[channel::salience].mask;
        m_artist->trigger("undo");
        m_artist->pen(QEvent::TabletPress, {50, 60}, 0.3);
        m_artist->mouse(QEvent::MouseButtonPress, {50, 60});
        m_artist->mouse(QEvent::MouseMove, {350, 60});
        m_artist->mouse(QEvent::MouseButtonRelease, {350, 60});
        m_artist->pen(QEvent::TabletMove, {350, 60}, 0.3);
        m_artist->pen(QEvent::TabletRelease, {350, 60}, 0);
        QVERIFY(m_artist->project().masks[channel::salience].mask == clean);
    }

    void stabilisingIronsOutAShakingHand()
    {
        std::vector<Point> shaky;
        for (int i = 0; i <= 60; ++i)
            shaky.push_back({50.0 + 5 * i, 140 + (i % 2 == 0 ? 14.0 : -14.0)});
        m_artist->drag(shaky);
        QVERIFY(salience(200, 165) > 100);
        m_artist->trigger("undo");
        m_artist->window.tools().brush.set(&Brush::stabilise, 1.0);
        m_artist->drag(shaky);
        QCOMPARE(salience(200, 165), 0);
        QCOMPARE(salience(200, 140), 255);
    }

    void shiftClickDrawsALineAndShiftDragResizes()
    {
        m_artist->drag({{40, 40}});
        m_artist->drag({{360, 240}}, Qt::ShiftModifier);
        QCOMPARE(salience(200, 140), 255);
        const Project before = m_artist->project();
        m_artist->drag({{100, 200}, {120, 200}}, Qt::ShiftModifier);
        QCOMPARE(m_artist->window.tools().brush.brush().size, 80);
        QVERIFY(m_artist->project() == before);
    }

    void escapeDropsAStroke()
    {
        m_artist->mouse(QEvent::MouseButtonPress, {100, 100});
        QCOMPARE(salience(100, 100), 255);
        m_artist->key(Qt::Key_Escape);
        m_artist->mouse(QEvent::MouseMove, {200, 100});
        m_artist->mouse(QEvent::MouseButtonRelease, {200, 100});
        QVERIFY(!m_artist->document().modified());
    }

    void followEdgesStaysInsideTheObject()
    {
        m_artist->click("followEdges");
        m_artist->type("hardness", "100");
        m_artist->drag({{262, 135}, {262, 145}});
        QVERIFY(salience(250, 140) > 200);
        QVERIFY(salience(277, 140) < 20);
    }

    void gradientsFadeAlongTheDrag()
    {
        use(Qt::Key_G, {{100, 50}, {200, 50}, {300, 50}});
        QCOMPARE(salience(20, 250), 255);
        QVERIFY(std::abs(salience(200, 250) - 128) < 8);
        QCOMPARE(salience(380, 250), 0);
        m_artist->trigger("undo");
        use(Qt::Key_R, {{200, 140}, {300, 140}});
        QVERIFY(salience(200, 140) > 250 && std::abs(salience(200, 90) - 128) < 8);
        QCOMPARE(salience(200, 30), 0);
    }

    void theLassoAddsAndErases()
    {
        use(Qt::Key_L, {{50, 50}, {350, 50}, {200, 250}});
        QCOMPARE(salience(200, 100), 255);
        QCOMPARE(salience(60, 200), 0);
        m_artist->key(Qt::Key_E);
        use(Qt::Key_L, {{180, 80}, {220, 80}, {220, 120}, {180, 120}});
        QCOMPARE(salience(200, 100), 0);
    }

    void aBoxOrAScribbleSelectsTheSubject()
    {
        for (const bool box : {true, false}) {
            m_artist->trigger(box ? "subjectBox" : "subjectScribble");
            m_artist->drag(box ? std::vector<Point>{{100, 40}, {300, 240}}
                               : std::vector<Point>{{170, 120}, {230, 160}});
            m_artist->waitForRest();
            QVERIFY(salience(200, 85) > 230);
            QVERIFY(salience(125, 65) < 25);
            edit("clearMask");
        }
    }

    void selectingCanBeCancelledAndLosesNoStroke()
    {
        m_artist->key(Qt::Key_S);
        m_artist->drag({{100, 40}, {300, 240}});
        m_artist->click("cancelTask");
        m_artist->waitForRest();
        QVERIFY(!m_artist->document().modified());

        m_artist->drag({{100, 40}, {300, 240}});
        m_artist->trigger("salienceBrush");
        m_artist->drag({{30, 30}});
        m_artist->waitForRest();
        QCOMPARE(salience(30, 30), 255);
        QVERIFY(salience(200, 140) > 230);
    }

    void anEditThatEndsDuringAStrokeNeitherCutsNorOverwritesIt()
    {
        m_artist->drag({{200, 250}});
        m_artist->trigger("clearMask");
        m_artist->mouse(QEvent::MouseButtonPress, {30, 30});
        m_artist->waitForRest();
        m_artist->mouse(QEvent::MouseMove, {300, 30});
        m_artist->mouse(QEvent::MouseButtonRelease, {300, 30});
        waitUntil([this] { return salience(200, 250) == 0; });
        QCOMPARE(salience(30, 30), 255);
        QCOMPARE(salience(300, 30), 255);
    }

    void aConfirmedEditSurvivesWhateverComesNext()
    {
        m_artist->key(Qt::Key_R);
        m_artist->drag({{60, 140}, {110, 140}});
        m_artist->drag({{340, 140}, {390, 140}});
        m_artist->document().settle();
        waitUntil([this] { return salience(60, 140) > 250 && salience(340, 140) > 250; });
        m_artist->trigger("invertMask");
        edit("invertMask");
        QCOMPARE(salience(200, 20), 0);
    }

    void aStrokeEndsEvenIfItsReleaseIsLost()
    {
        m_artist->mouse(QEvent::MouseButtonPress, {30, 30});
        QMouseEvent hover(QEvent::MouseMove, m_artist->pane().map().toPane(Point{300, 30}), {}, {}, {}, {});
        QCoreApplication::sendEvent(&m_artist->pane(), &hover);
        QCOMPARE(salience(200, 30), 0);
        QVERIFY(!m_artist->document().dragging());
    }

    void wholeMasksAreFilledInvertedAndCopied()
    {
        edit("fillMask");
        QCOMPARE(salience(399, 279), 255);
        edit("invertMask");
        QVERIFY(m_artist->project().masks[channel::salience].mask.blank());
        m_artist->drag({{100, 100}});
        auto* copies = m_artist->window.findChild<QMenu*>("copyMaskMenu");
        Q_EMIT copies->aboutToShow();
        copies->actions().front()->trigger();
        m_artist->waitForRest();
        QVERIFY(m_artist->project().masks[channel::protection].mask ==
                m_artist->project().masks[channel::salience].mask);
    }

    void edgesAreGrownShrunkAndFeathered()
    {
        use(Qt::Key_L, {{100, 100}, {300, 100}, {300, 200}, {100, 200}});
        edit("growMask", {20});
        QCOMPARE(salience(85, 150), 255);
        edit("shrinkMask", {30});
        QCOMPARE(salience(105, 150), 0);
        edit("featherMask", {20});
        QVERIFY(salience(105, 150) > 20 && salience(115, 150) < 235);
    }

    void aRangeOfTonesBecomesTheMaskUnlessCancelled()
    {
        m_artist->trigger("maskFromTones");
        m_artist->waitForRest();
        QCOMPARE(salience(20, 20), 255);
        m_artist->await<MaskEditDialog>().reject();
        QCOMPARE(salience(20, 20), 0);
        edit("maskFromTones", {60, 100, 5});
        QCOMPARE(salience(200, 140), 255);
        QCOMPARE(salience(20, 20), 0);
    }

    void aMaskCanBeSeenAloneWeakenedAndHidden()
    {
        m_artist->drag({{100, 100}});
        m_artist->trigger("zoomActual");
        m_artist->key(Qt::Key_M);
        const QImage alone = m_artist->onScreen();
        QCOMPARE(alone.pixel(100, 100), qRgb(255, 255, 255));
        QCOMPARE(alone.pixel(200, 140), qRgb(0, 0, 0));
        m_artist->type("maskStrength", "40");
        m_artist->click("salienceVisible");
        QCOMPARE(m_artist->project().masks[channel::salience].strength, 0.4);
        QVERIFY(!m_artist->project().masks[channel::salience].visible);
    }

    void aMaskGoesOutAndComesBack()
    {
        m_artist->drag({{100, 100}, {200, 150}});
        const Mask painted = m_artist->project().masks[channel::salience].mask;
        m_artist->trigger("exportMask");
        m_artist->chooseFile(m_artist->folder.filePath("mask.png"));
        m_artist->waitForRest();
        m_artist->key(Qt::Key_P);
        m_artist->trigger("importMask");
        m_artist->chooseFile(m_artist->folder.filePath("mask.png"));
        m_artist->waitForRest();
        QVERIFY(m_artist->project().masks[channel::protection].mask == painted);
    }

    void automaticStartsFindEyesOrSaySo()
    {
        m_artist->click("autoProtect");
        QVERIFY(m_artist->answer("OK").contains("Nothing was found"));
        m_artist->openFile(":/samples/astronaut.jpg");
        edit("autoProtect");
        edit("autoSalience");
        QVERIFY(m_artist->level(channel::protection, 203, 101) > 200);
        QCOMPARE(m_artist->level(channel::protection, 250, 350), 0);
        QVERIFY(!m_artist->project().masks[channel::salience].mask.blank());
    }

    void aHeldAreaStaysWhileTheRestFlowsOnAndReplaysFromAProject()
    {
        Artist& artist = *m_artist;
        artist.open(*busyPhoto(size), "busy.png");
        artist.trigger("zoomActual");
        artist.type("iterations", "13");
        artist.waitForRest();
        const QImage paused = artist.onScreen();
        artist.type("size", "80");
        use(Qt::Key_H, {{100, 100}});
        artist.type("iterations", "60");
        artist.waitForRest();
        const QImage later = artist.onScreen();
        QCOMPARE(later.copy(90, 90, 20, 20), paused.copy(90, 90, 20, 20));
        QVERIFY(later.copy(290, 90, 20, 20) != paused.copy(290, 90, 20, 20));

        artist.trigger("save");
        artist.chooseFile(artist.folder.filePath("held.gouache"));
        artist.waitForRest();
        QCOMPARE(runCli({"render", artist.folder.filePath("held.gouache"), "-o", artist.folder.filePath("held.png")}),
                 0);
        QCOMPARE(screenPixelsOf(artist.folder.filePath("held.png")), later);
    }

private:
    int salience(int x, int y) const { return m_artist->level(channel::salience, x, y); }

    void penLine(double y, double pressure, bool eraserEnd = false) const
    {
        m_artist->pen(QEvent::TabletPress, {50, y}, pressure, eraserEnd);
        m_artist->pen(QEvent::TabletMove, {350, y}, pressure, eraserEnd);
        m_artist->pen(QEvent::TabletRelease, {350, y}, 0, eraserEnd);
    }

    void use(Qt::Key tool, const std::vector<Point>& points) const
    {
        m_artist->key(tool);
        m_artist->drag(points);
        m_artist->waitForRest();
    }

    void edit(const char* action, const std::vector<double>& numbers = {}) const
    {
        m_artist->trigger(action);
        if (!numbers.empty()) {
            auto& dialog = m_artist->await<MaskEditDialog>();
            for (size_t i = 0; i < numbers.size(); ++i)
                dialog.findChildren<QDoubleSpinBox*>().at(qsizetype(i))->setValue(numbers[i]);
            dialog.accept();
        }
        m_artist->waitForRest();
    }

    std::unique_ptr<Artist> m_artist;
};

QTEST_MAIN(MaskToolsTest)
#include "mask_tools_test.moc"
