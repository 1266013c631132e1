#include "core/parallel.h"
#include "core/samples.h"
#include "support/pictures.h"
#include "support/studio.h"
#include "video/clips.h"
#include "video/generation.h"

#include <QTest>
#include <opencv2/core.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size shotSize{160, 120};
using Shot = std::function<cv::Mat(int)>;
using Frames = std::vector<PhotoPtr>;

cv::Mat withGrain(const cv::Mat& frame, int seed)
{
    cv::Mat grain(frame.size(), CV_16SC3);
    cv::RNG(seed + 1).fill(grain, cv::RNG::NORMAL, 0, 2);
    cv::Mat result;
    cv::add(frame, grain, result, cv::noArray(), CV_8U);
    return result;
}

/// The scene moves left by `speed` pixels a frame, for up to 100 frames.
Shot panning(int speed)
{
    const cv::Mat scene = busyPhoto({shotSize.width + 100 * speed, shotSize.height})->color;
    return [=](int n) { return withGrain(scene({speed * n, 0, shotSize.width, shotSize.height}), n); };
}

cv::Rect walkerAt(int frame)
{
    return {10 + 4 * frame, 70, 30, 40};
}

/// A bright block crosses the foot of a dark scene.
Shot walking()
{
    return [ground = cv::Mat(busyPhoto(shotSize)->color / 2), coat = texture({30, 40}, 2, 200, 255)](int n) {
        cv::Mat frame = ground.clone();
        coat.copyTo(frame(walkerAt(n)));
        return withGrain(frame, n);
    };
}

/// Stages are separated by commas, and each is a method and its settings.
Look lookFrom(const QString& stages)
{
    Look look;
    for (const QString& stage : stages.split(", "))
        look.stages.push_back(stageOf(stage.section(' ', 0, 0).toStdString(), stage.section(' ', 1).toStdString()));
    return look;
}

Frames painted(const Shot& shot, FrameRange range, const Look& look, bool steady, const KeyFrame& paint = {})
{
    const Clips clips;
    ClipRequest request = copyOf(clips.sequence("in", range.last + 1, shot));
    request.look = look;
    request.clip.steady = steady;
    request.clip.keyFrames[0] = paint;
    request.clip.trackMasks = false;
    renderClip(request, {.path = clips.path("out%d.png"), .frames = range});
    return framesOf(clips.path("out%d.png"));
}

double meanGap(const cv::Mat& a, const cv::Mat& b)
{
    return cv::norm(a, b, cv::NORM_L1) / double(a.total() * 3);
}

/// The mean change in a part of the picture from frame to frame, along a motion to the left.
double boilOf(const Frames& frames, int speed, cv::Rect part = {20, 0, 120, 120})
{
    double sum = 0;
    for (size_t i = 1; i < frames.size(); ++i)
        sum += meanGap(frames[i]->color(part), frames[i - 1]->color(part + cv::Point(speed, 0)));
    return sum / double(frames.size() - 1);
}

void addLooksWithMarks()
{
    QTest::addColumn<QString>("stages");
    QTest::newRow("brush") << "brush size=24 weave=0";
    QTest::newRow("ink") << "ink detail=0.8 hatching=0.6 blacks=0.4 faces=0";
    QTest::newRow("inked paint") << "kuwahara radius=3, brush size=24 weave=0, ink faces=0 paper=0";
}

} // namespace

class SteadyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanup() { setThreadCount(0); }

    void marksStayOnAPanningScene_data() { addLooksWithMarks(); }
    void marksStayOnAPanningScene()
    {
        QFETCH(QString, stages);
        const auto boil = [&](bool steady) { return boilOf(painted(panning(2), {0, 7}, lookFrom(stages), steady), 2); };
        QCOMPARE_LT(boil(true), boil(false) / 3);
    }

    void aWalkerLeavesNoTrailAndDisturbsNothingElse_data() { addLooksWithMarks(); }
    void aWalkerLeavesNoTrailAndDisturbsNothingElse()
    {
        QFETCH(QString, stages);
        const Frames held = painted(walking(), {12, 20}, lookFrom(stages), true);
        const Frames raw = painted(walking(), {12, 20}, lookFrom(stages), false);
        const cv::Rect above(0, 0, 160, 35);
        QCOMPARE_LT(boilOf(held, 0, above), boilOf(raw, 0, above) / 4);
        for (const cv::Rect part : {walkerAt(20), walkerAt(10), walkerAt(0)})
            QCOMPARE_LT(std::abs(cv::mean(held.back()->color(part))[1] - cv::mean(raw.back()->color(part))[1]), 25);
    }

    void aCutStartsAfresh_data() { addLooksWithMarks(); }
    void aCutStartsAfresh()
    {
        QFETCH(QString, stages);
        const Shot shot = [first = panning(2)](int n) { return n < 3 ? first(n) : texture(shotSize, 5); };
        const auto afterCut = [&](bool steady) { return painted(shot, {3, 3}, lookFrom(stages), steady)[0]->color; };
        QCOMPARE_LT(meanGap(afterCut(true), afterCut(false)), 0.01);
    }

    void aLateRangeEqualsAWholeRunAndNoHandoverJumps()
    {
        const Look look = lookFrom("brush size=24 weave=0, ink faces=0 paper=0 hatching=0.5");
        constexpr int late = Generation::period + Generation::handover;
        QCOMPARE_GT(Generation::firstNeededFor(late), 0);
        const Frames whole = painted(panning(1), {0, late + 1}, look, true);
        setThreadCount(1);
        QVERIFY(same(painted(panning(1), {late, late + 1}, look, true), {whole[late], whole[late + 1]}));

        const double boil = boilOf(painted(panning(1), {0, 3}, look, false), 1);
        for (int frame = 1; frame <= late; ++frame)
            QCOMPARE_LT(boilOf({whole[frame - 1], whole[frame]}, 1), boil / 2);
    }

    void strokesFollowTheLight()
    {
        const Shot dusk = [still = panning(0)](int n) { return cv::Mat(still(n) * (1 - 0.02 * n)); };
        const auto level = [&](bool steady) {
            return cv::mean(painted(dusk, {20, 20}, lookFrom("brush size=24"), steady)[0]->color)[1];
        };
        QCOMPARE_LT(std::abs(level(true) - level(false)), 4);
    }

    void theFinestMarksOfProtectionHoldStillToo()
    {
        Look look = lookFrom("brush size=24 weave=0");
        look.protectAs = ProtectAs::Paint;
        const KeyFrame paint{{"protection", discMask(shotSize, {80, 60}, 40)}};
        const cv::Rect inside(60, 40, 40, 40);
        const Frames held = painted(panning(0), {0, 4}, look, true, paint);
        const Frames raw = painted(panning(0), {0, 4}, look, false, paint);
        QVERIFY(held[0]->key == raw[0]->key);
        QCOMPARE_LT(boilOf(held, 0, inside), boilOf(raw, 0, inside) / 4);
    }

    void paperStaysOnTheScreen()
    {
        // Flat colour between two bands that show the motion.
        const Shot shot = [scene = panning(3)](int n) {
            cv::Mat frame = scene(n);
            frame.rowRange(35, 85).setTo(cv::Scalar(120, 140, 170));
            return frame;
        };
        const Frames held = painted(shot, {0, 6}, lookFrom("kuwahara radius=3, paper granulation=1 relief=1"), true);
        const cv::Rect flat(20, 52, 120, 16);
        QCOMPARE_LT(boilOf(held, 0, flat), boilOf(held, 3, flat) / 4);
    }
};

QTEST_GUILESS_MAIN(SteadyTest)
#include "steady_test.moc"
