#include "methods/methods.h"
#include "model/project_looks.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>

using namespace gouache;
using namespace gouache::test;

/// No way of choosing a look costs the artist one that they have tuned.
class LooksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { m_project = newProject(busyPhoto({64, 48})); }

    void aStageKeepsItsSettingsThroughAnotherMethodAndAMove()
    {
        m_project.look().stages = {stageOf("kuwahara"), stageOf("flow", "iterations=7"), stageOf("flow")};
        Shelf shelf;
        switchMethod(m_project, 1, methodNamed("geodesic"), shelf);
        QCOMPARE(m_project.look().stages[1].method->info().id, "geodesic");
        moveStage(m_project.look(), 1, 0);
        switchMethod(m_project, 1, methodNamed("flow"), shelf);
        switchMethod(m_project, 0, methodNamed("flow"), shelf);
        QVERIFY(m_project.look().stages ==
                std::vector({stageOf("flow", "iterations=7"), stageOf("flow"), stageOf("flow")}));
    }

    void aWorkingLookThatHasChangedMethodCanGoBack()
    {
        m_project.look().stages = {stageOf("cartoon")};
        Shelf shelf;
        switchMethod(m_project, 0, methodNamed("flow"), shelf);
        QCOMPARE(m_project.look().stages[0].method->info().id, "flow");
    }

    void aPresetLeavesEveryTunedLookAlone()
    {
        const Look tuned{.stages = {stageOf("regions", "max_area=300")}};
        const Look preset{.stages = {stageOf("regions", "shape=smooth")}};
        for (const auto adopt : {tryLook, replaceLook}) {
            Project project = m_project;
            workingLook(project, methodNamed("regions")).look = tuned;
            adopt(project, {"Smooth", preset});
            QVERIFY(project.look() == preset);
            QVERIFY(workingLook(project, methodNamed("regions")).look == tuned);
        }
    }

    void presetsThatWereOnlyTriedDoNotPileUp()
    {
        const size_t before = m_project.looks.size();
        tryLook(m_project, {"A", {.stages = {stageOf("flow", "iterations=1")}}});
        tryLook(m_project, {"B", {.stages = {stageOf("flow", "iterations=2")}}});
        QCOMPARE(m_project.looks.size(), before + 1);
        m_project.look().baseEdge = 500;
        tryLook(m_project, {"C", {.stages = {stageOf("flow", "iterations=3")}}});
        QCOMPARE(m_project.looks.size(), before + 2);
    }

    void aNewStageGoesBeneathThePaperAndPaintsItsAreaFromThePhoto()
    {
        m_project.look().stages = {stageOf("flow"), stageOf("paper")};
        QCOMPARE(addStage(m_project.look(), methodNamed("kuwahara")), 1U);
        setArea(m_project, 1, {"sky", true});
        QVERIFY(m_project.look().stages[1].source == Source::Photo);
        QVERIFY(m_project.masks.contains("sky"));
        setArea(m_project, 2, {"sky"});
        QVERIFY(m_project.look().stages[2].source == Source::Previous);
    }

    void aVariationChangesOnlySeeds()
    {
        const Look look{.stages = {stageOf("flow"), stageOf("paper", "seed=9999")}};
        QVERIFY(varied(look, 3).stages == std::vector({stageOf("flow"), stageOf("paper", "seed=2")}));
        QVERIFY(hasSeed(look) && !hasSeed(m_project.look()));
    }

private:
    Project m_project;
};

QTEST_APPLESS_MAIN(LooksTest)
#include "looks_test.moc"
