#include "core/samples.h"
#include "support/pictures.h"
#include "video/clips.h"
#include "video/steadier.h"
#include "video/tracker.h"

#include <QTest>
#include <opencv2/imgproc.hpp>

#include <numeric>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size frameSize{128, 96};
using Film = std::function<cv::Mat3b(int)>;

class FilmReader : public ClipReader {
public:
    FilmReader(Film film, int count, int* reads = nullptr) : m_film(std::move(film)), m_reads(reads)
    {
        m_info.size = sizeOf(m_film(0));
        m_info.times.ticks.resize(count + 1);
        std::iota(m_info.times.ticks.begin(), m_info.times.ticks.end(), 0);
    }

    std::unique_ptr<ClipReader> clone() const override { return std::make_unique<FilmReader>(*this); }

private:
    PhotoPtr read(int number, const Stop&) override
    {
        if (m_reads != nullptr)
            ++*m_reads;
        return makePhoto({.color = m_film(number)});
    }

    Film m_film;
    int* m_reads;
};

/// The part of a scene whose corner is at (x, y).
cv::Mat3b viewOf(const cv::Mat3b& scene, double x, double y, Size size = frameSize)
{
    cv::Mat3b view;
    cv::warpAffine(scene, view, cv::Matx23d(1, 0, -x, 0, 1, -y), toCv(size), cv::INTER_LINEAR);
    return view;
}

Film pan(double speed, Size size = frameSize)
{
    return
        [=, scene = texture({size.width + 100, size.height}, 1)](int n) { return viewOf(scene, speed * n, 0, size); };
}

/// A bright ball with a radius of 18 that moves from (30, 48) to the right, over a dark ground.
Film rollingBall(double speed)
{
    return [speed, ground = texture(frameSize, 1, 0, 130), ball = texture(frameSize, 2, 130, 255)](int n) {
        cv::Mat3b frame = ground.clone();
        const Mask shape = discMask(frameSize, {30 + speed * n, 48}, 18);
        viewOf(ball, -speed * n, 0).copyTo(frame, shape.samples(Rect::of(frameSize)) > 127);
        return frame;
    };
}

cv::Mat3b grainy(const cv::Mat3b& frame, int seed, double deviation)
{
    cv::Mat3s grain(frame.size());
    cv::RNG(seed + 1).fill(grain, cv::RNG::NORMAL, 0, deviation);
    cv::Mat3b result;
    cv::add(frame, grain, result, cv::noArray(), CV_8U);
    return result;
}

/// The paint that is out of place, as a share of what there should be.
double mismatch(const Mask& mask, const Mask& wanted)
{
    const Rect all = Rect::of(wanted.size());
    return cv::norm(mask.samples(all), wanted.samples(all), cv::NORM_L1) / cv::sum(wanted.samples(all))[0];
}

Clip protecting(const Mask& mask, int frame = 0)
{
    return {.keyFrames = {{frame, {{"protection", mask}}}}};
}

Motion motionInto(const Film& film, int frame)
{
    return motionBetween(frame > 0 ? reducedFrame({film(frame - 1)}) : cv::Mat3b(), reducedFrame({film(frame)}));
}

/// Steadies frames under a look that adds a flicker of its own, and gives the last.
cv::Mat steadiedFlicker(const Film& film, int first, int last, const MaskChannel& protection = {})
{
    Steadier steadier;
    Picture result;
    for (int n = first; n <= last; ++n)
        result = steadier.steadied(n, motionInto(film, n), {.color = grainy(film(n), n, 12)}, protection);
    return result.color;
}

double rms(const cv::Mat& a, const cv::Mat& b)
{
    return cv::norm(a, b) / std::sqrt(3.0 * double(a.total()));
}

} // namespace

#define VERIFY_BELOW(value, limit) QVERIFY2((value) < (limit), qPrintable(QString::number(value)))

class MotionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aMaskFollowsAPanAtAnySize()
    {
        for (const Size size : {frameSize, Size{900, 200}, Size{100, 40}}) {
            MaskTracker tracker(std::make_unique<FilmReader>(pan(2.5, size), 9));
            const Mask moved = tracker.masksAt(protecting(discMask(size, {70, 20}, 16)), 8)["protection"];
            VERIFY_BELOW(mismatch(moved, discMask(size, {50, 20}, 16)), 0.08);
        }
    }

    void aMaskStaysSharpForHundredsOfFrames()
    {
        const cv::Mat3b scene = texture({200, 160}, 1);
        const Film handHeld = [&](int n) {
            const double turn = n * CV_PI / 50;
            return grainy(viewOf(scene, 30 + 20 * std::sin(turn), 30 + 9 * std::sin(3 * turn)), n, 2);
        };
        const Mask disc = discMask(frameSize, {64, 48}, 20);
        const Mask moved =
            MaskTracker(std::make_unique<FilmReader>(handHeld, 301)).masksAt(protecting(disc), 300)["protection"];
        VERIFY_BELOW(mismatch(moved, disc), 0.12);
        const auto soft = [](const Mask& mask) {
            const cv::Mat levels = mask.samples(Rect::of(frameSize));
            return cv::countNonZero((levels > 25) & (levels < 230));
        };
        VERIFY_BELOW(soft(moved), 2 * soft(disc));
    }

    void aMaskOnAMovingThingLeavesNoTrail()
    {
        for (const double speed : {0.5, 2.0, 5.0}) {
            const int last = int(60 / speed);
            MaskTracker tracker(std::make_unique<FilmReader>(rollingBall(speed), last + 1));
            const Mask moved = tracker.masksAt(protecting(discMask(frameSize, {30, 48}, 17)), last)["protection"];
            // OpenCV 4.13 gives 0.22, and a whole trail would give 2.
            VERIFY_BELOW(mismatch(moved, discMask(frameSize, {90, 48}, 17)), 0.25);
        }
    }

    void masksComeFromTheLatestKeyFrameAndStopAtACut()
    {
        const Film twoScenes = [first = pan(2)](int n) { return n < 6 ? first(n) : texture(frameSize, 9); };
        MaskTracker tracker(std::make_unique<FilmReader>(twoScenes, 12));
        const Mask disc = discMask(frameSize, {64, 48}, 20);
        Clip clip = protecting(disc, 2);
        clip.keyFrames[9] = {{"salience", disc}};
        QVERIFY(tracker.masksAt(clip, 1).empty());
        QVERIFY(tracker.masksAt(clip, 2)["protection"] == disc);
        QVERIFY(!tracker.masksAt(clip, 5)["protection"].blank());
        QVERIFY(tracker.masksAt(clip, 6).empty() && tracker.masksAt(clip, 8).empty());
        QVERIFY(tracker.masksAt(clip, 11)["protection"].blank());
        VERIFY_BELOW(mismatch(tracker.masksAt(clip, 11)["salience"], disc), 0.01);
        clip.trackMasks = false;
        QVERIFY(tracker.masksAt(clip, 8)["protection"] == disc);
    }

    void scrubbingGivesTheMasksOfPlaying()
    {
        const Clip clip = protecting(discMask(frameSize, {30, 48}, 18));
        MaskTracker playing(std::make_unique<FilmReader>(rollingBall(2), 20), 0);
        std::vector<KeyFrame> played(20);
        for (int frame = 0; frame < 20; ++frame)
            played[frame] = playing.masksAt(clip, frame);
        MaskTracker scrubbing(std::make_unique<FilmReader>(rollingBall(2), 20), 700'000);
        for (const int frame : {19, 3, 11, 10, 0, 17, 18, 1})
            QVERIFY(scrubbing.masksAt(clip, frame) == played[frame]);
    }

    void trackingResumesEvenAfterRepainting()
    {
        int reads = 0;
        MaskTracker tracker(std::make_unique<FilmReader>(pan(1), 20, &reads));
        tracker.masksAt(protecting(discMask(frameSize, {64, 48}, 20)), 10);
        const Clip repainted = protecting(discMask(frameSize, {40, 40}, 9));
        QCOMPARE(tracker.framesToTrack(repainted, 12), 2);
        reads = 0;
        tracker.masksAt(repainted, 12);
        tracker.masksAt(repainted, 4);
        QCOMPARE(reads, 2);
    }

    void steadyingCalmsFlickerAlongTheMotion()
    {
        const Film film = pan(1.5);
        const cv::Rect seenBefore(0, 0, 100, 96);
        VERIFY_BELOW(rms(steadiedFlicker(film, 0, 15)(seenBefore), film(15)(seenBefore)), 12 / 2.5);
    }

    void steadyingLeavesNoGhosts()
    {
        const Film twoScenes = [](int n) { return texture(frameSize, n < 5 ? 1 : 2); };
        QCOMPARE(rms(steadiedFlicker(twoScenes, 0, 5), grainy(twoScenes(5), 5, 12)), 0);

        for (const double speed : {0.5, 6.0}) {
            Steadier steadier;
            for (int n = 0; n < 10; ++n) {
                const Picture frame{.color = rollingBall(speed)(n)};
                cv::Mat ghost;
                cv::absdiff(steadier.steadied(n, motionInto(rollingBall(speed), n), frame).color, frame.color, ghost);
                cv::blur(ghost, ghost, {3, 3});
                VERIFY_BELOW(cv::norm(ghost, cv::NORM_INF), 12);
            }
        }
    }

    void aRunInLeavesNoVisibleJump()
    {
        const int frame = Steadier::runIn + 10;
        VERIFY_BELOW(rms(steadiedFlicker(pan(1), 0, frame), steadiedFlicker(pan(1), 10, frame)), 0.6);
    }

    void steadyingLeavesProtectedAreasAlone()
    {
        const cv::Mat result = steadiedFlicker(pan(1), 0, 4, {.mask = discMask(frameSize, {64, 48}, 20)});
        const cv::Rect inside(54, 38, 20, 20);
        QCOMPARE(rms(result(inside), grainy(pan(1)(4), 4, 12)(inside)), 0);
    }
};

QTEST_APPLESS_MAIN(MotionTest)
#include "motion_test.moc"
