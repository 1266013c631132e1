#include "core/samples.h"
#include "masks/shapes.h"
#include "model/painting.h"
#include "model/project_looks.h"
#include "support/failure.h"
#include "support/pictures.h"

#include <QTest>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size size{300, 140};

int levelOf(const Mask& mask, int x, int y)
{
    return mask.samples({x, y, 1, 1}).at<uint8_t>(0);
}

} // namespace

class PaintingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { m_project = newProject(busyPhoto(size)); }

    void aHoldIsErasedAtAnyLaterStep()
    {
        goTo(5);
        paint(channel::hold, 60, Combine::Add);
        paint(channel::hold, 150, Combine::Add);
        goTo(20);
        paint(channel::hold, 240, Combine::Add);
        paint(channel::hold, 60, Combine::Erase);
        const std::map<int, Mask>& holds = m_project.look().stages[0].holds;
        QCOMPARE(levelOf(holds.at(5), 60, 70), 0);
        QCOMPARE(levelOf(holds.at(5), 150, 70), 255);
        QCOMPARE(levelOf(holds.at(20), 150, 70), 0);
        QCOMPARE(levelOf(holds.at(20), 240, 70), 255);

        goTo(10);
        setMask(m_project, channel::hold, 0, {});
        QCOMPARE(holds.size(), 1U);
        QVERIFY(holds.contains(20));
    }

    void aPinThatKeepsItsMasksIsPaintedOnlyWhileItIsCurrent()
    {
        const int working = m_project.current;
        const int pin = pinLook(m_project, working, "kept");
        m_project.find(pin)->masks = m_project.masks;
        paint(channel::salience, 60, Combine::Add);
        m_project.current = pin;
        QVERIFY(maskOf(m_project, channel::salience, 0).blank());
        paint(channel::salience, 240, Combine::Add);
        m_project.current = working;
        QCOMPARE(levelOf(maskOf(m_project, channel::salience, 0), 240, 70), 0);
    }

    void anAreaIsRenamedAndRemovedEverywhere()
    {
        m_project.clip = Clip{};
        setArea(m_project, 0, {"sky", true});
        paint("sky", 60, Combine::Add);
        VERIFY_FAILS_WITH("already", renameArea(m_project, "sky", "subject"));
        VERIFY_FAILS_WITH("cannot be named", renameArea(m_project, "sky", "not:sky"));
        renameArea(m_project, "sky", "sea");
        QCOMPARE(m_project.look().stages[0].area.text(), "not:sea");
        QCOMPARE(levelOf(m_project.clip->keyFrames.at(0).at("sea"), 60, 70), 255);
        removeArea(m_project, "sea");
        QVERIFY(m_project.look().stages[0].area.whole());
        QVERIFY(m_project.masks == Masks() && m_project.clip->keyFrames.at(0).empty());
    }

    void aFoundAreaStaysAutomaticUntilItIsPainted()
    {
        paint(channel::faces, 60, Combine::Add);
        QVERIFY(!m_project.masks[channel::faces].automatic && m_project.masks[channel::eyes].automatic);
        removeArea(m_project, "faces");
        QVERIFY(m_project.masks == Masks());
    }

private:
    void goTo(int step)
    {
        Stage& stage = m_project.look().stages[0];
        stage.values = stage.method->atStep(stage.values, step);
    }

    void paint(std::string_view name, double x, Combine how)
    {
        setMask(m_project, name, 0, combine(maskOf(m_project, name, 0), discMask(size, {x, 70}, 20), how));
    }

    Project m_project;
};

QTEST_APPLESS_MAIN(PaintingTest)
#include "painting_test.moc"
