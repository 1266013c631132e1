#include "core/error.h"
#include "core/parallel.h"
#include "masks/automatic.h"
#include "masks/find/cascade.h"
#include "masks/levels.h"
#include "masks/matte.h"
#include "masks/samples.h"
#include "masks/subject.h"
#include "masks/thumbnail.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTemporaryDir>
#include <QTest>
#include <opencv2/imgproc.hpp>

#include <fstream>

using namespace gouache;
using namespace gouache::test;

namespace {

/// A grainy orange blob with an arm, on grainy green, with a second blob apart from it.
struct Blobs {
    explicit Blobs(int scale, int depth = CV_8U) : subject(300 * scale, 400 * scale, uint8_t(0))
    {
        cv::ellipse(subject, cv::Point(150, 150) * scale, cv::Size(80, 55) * scale, 30, 0, 360, 255, cv::FILLED);
        cv::line(subject, cv::Point(150, 150) * scale, cv::Point(200, 70) * scale, 255, 24 * scale);
        cv::Mat color(subject.size(), CV_8UC3, cv::Scalar(50, 110, 70)), grain(color.size(), CV_8UC3);
        color.setTo(cv::Scalar(200, 120, 40), subject);
        cv::circle(color, cv::Point(340, 230) * scale, 25 * scale, {200, 120, 40}, cv::FILLED);
        cv::RNG(1).fill(grain, cv::RNG::UNIFORM, 0, 24);
        cv::Mat(color + grain).convertTo(color, depth, depth == CV_8U ? 1 : 257);
        photo = makePhoto({color});
    }

    /// The area that a mask gets wrong, as a share of the subject's.
    double error(const Mask& mask) const
    {
        return cv::norm(levelsOf(mask), subject, cv::NORM_L1) / cv::sum(subject)[0];
    }

    cv::Mat1b subject;
    PhotoPtr photo;
};

constexpr Rect roughBox{55, 40, 200, 190};

} // namespace

class AutomaticTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRoughBoxSelectsTheSubject()
    {
        const Blobs small(1), large(5, CV_16U);
        QVERIFY(small.error(selectSubject(*small.photo, roughBox)) < 0.01);
        QVERIFY(large.error(selectSubject(*large.photo, roughBox.scaled({1, 1}, {5, 5}))) < 0.005);
    }

    void aMatteFindsAnEdgeBetweenItsCellsOnEveryTarget()
    {
        const auto isInside = [](int x, int y) { return 5 * x + 2 * y < 1003; };
        const PhotoPtr photo = greyPhoto({333, 211}, [&](int x, int y) { return isInside(x, y) ? 220 : 30; });
        const Rect whole = Rect::of(photo->size());
        const cv::Mat3b colors = masks::thumbnail(*photo, whole, 40);
        cv::Mat1b rough;
        cv::extractChannel(colors, rough, 0);
        const masks::Matte matte(*photo, whole, colors, rough > 125, {.contrast = 1.5F});
        forEachSimdTarget([&](const char* target) {
            QVERIFY2(largestDifference(matte.mask({}), maskOf(photo->size(), isInside)) <= 2, target);
        });
    }

    void aScribbleSelectsOnlyWhatItTouches()
    {
        const Blobs blobs(1);
        QVERIFY(blobs.error(selectSubject(*blobs.photo, {{100, 125}, {195, 175}, {185, 95}}, 8)) < 0.01);
    }

    void aRoughOutlineSelectsTheSubject()
    {
        const Blobs blobs(2);
        const std::vector<Point> outline{{100, 200}, {250, 140}, {440, 70}, {490, 330}, {420, 480}, {150, 400}};
        QVERIFY(blobs.error(selectSubjectWithin(*blobs.photo, outline)) < 0.01);
    }

    void theEdgeOfASubjectFollowsHairsThinnerThanItsThumbnailShows()
    {
        const cv::Point centre(1200, 900);
        cv::Mat1b head(1800, 2400, uint8_t(0)), hairs = head.clone(), around = head.clone();
        cv::circle(head, centre, 500, 255, cv::FILLED);
        cv::circle(around, centre, 524, 255, cv::FILLED);
        for (int i = 0; i < 60; ++i)
            cv::line(hairs, centre, centre + cv::Point(cv::Point2d(std::cos(i * 0.1), std::sin(i * 0.1)) * 524), 255);
        cv::Mat color(head.size(), CV_8UC3, cv::Scalar(170, 190, 220));
        color.setTo(cv::Scalar(70, 40, 20), head | hairs);
        const cv::Mat1b levels = levelsOf(selectSubject(*makePhoto({color}), Rect{600, 300, 1200, 1200}));
        QVERIFY(cv::mean(levels, hairs & ~head)[0] > 220);
        QVERIFY(cv::mean(levels, around & ~hairs & ~head)[0] < 10);
    }

    void aBoxWithNothingInItStillSelectsItsMiddle()
    {
        const Mask mask = selectSubject(*greyPhoto({90, 60}, [](int, int) { return 99; }), Rect{20, 10, 40, 40});
        QCOMPARE(levelAt(mask, 40, 30), 255);
        QCOMPARE(levelAt(mask, 80, 30), 0);
    }

    void gesturesOffThePhotoSelectNothing()
    {
        const PhotoPtr photo = busyPhoto({60, 40});
        QVERIFY(selectSubject(*photo, Rect{70, 0, 20, 20}).blank());
        QVERIFY(selectSubject(*photo, {}, 5).blank());
        QVERIFY(selectSubjectWithin(*photo, {}).blank());
        QVERIFY(selectSubjectWithin(*photo, {{5, 5}, {30, 30}}).blank());
        QVERIFY(selectSubjectWithin(*photo, {{-90, -90}, {-9, -90}, {-9, -9}, {std::nan(""), 3}}).blank());
        QVERIFY(selectEye(*photo, {-1e30, 5}).blank());
        QVERIFY(selectSubject(*photo, {{-90, -90}, {std::nan(""), 3}}, 5).blank());
    }

    void salienceFindsWhatIsInFocus()
    {
        const cv::Mat sharp = sample("coffee.jpg");
        cv::Mat1b disc(sharp.size(), 0);
        cv::circle(disc, {sharp.cols / 3, sharp.rows / 2}, sharp.rows / 5, 255, cv::FILLED);
        cv::Mat color;
        cv::GaussianBlur(sharp, color, {}, 10);
        sharp.copyTo(color, disc);
        const cv::Mat1b salience = levelsOf(autoSalience(*makePhoto({color})));
        QVERIFY(cv::mean(salience, disc)[0] > 190);
        QVERIFY(cv::mean(salience, ~disc)[0] < 20);
        QVERIFY(autoSalience(*greyPhoto({90, 60}, [](int, int) { return 99; })).blank());
    }

    void eyesAreFoundInATiltedHead()
    {
        const cv::Mat upright = sample("astronaut.jpg");
        for (const double tilt : {-30.0, 0.0, 30.0}) {
            const cv::Matx23d turn = cv::getRotationMatrix2D({224, 160}, tilt, 1);
            cv::Mat turned;
            cv::warpAffine(upright, turned, turn, {400, 300});
            const std::optional<Mask> mask = autoProtection(*makePhoto({turned}));
            QVERIFY(mask);
            const auto level = [&](double x, double y) {
                const cv::Vec2d at = turn * cv::Vec3d(x, y, 1);
                return levelAt(*mask, int(at[0]), int(at[1]));
            };
            QCOMPARE(level(204, 101), 255);
            QCOMPARE(level(247, 103), 255);
            QCOMPARE(level(224, 146), 0);
            QVERIFY(coveredArea(*mask) < 2000);
        }
    }

    void aPhotoWithNoFaceGivesNoMask() { QVERIFY(!autoProtection(*makePhoto({sample("coffee.jpg")}))); }

    void missingOrDamagedFaceDataIsNamed()
    {
        const QTemporaryDir temporary;
        const std::filesystem::path folder = temporary.path().toStdString();
        std::filesystem::create_directories(folder / "opencv4/haarcascades");
        std::ofstream(folder / "opencv4/haarcascades/haarcascade_eye.xml") << "<?xml version=";
        for (const std::string name : {"eye", "smile"}) {
            try {
                const masks::Cascade cascade(name, {folder});
                QFAIL("It loaded.");
            } catch (const Error& error) {
                QVERIFY(QString(error.what()).contains(QString::fromStdString(name + ".xml")));
                QVERIFY(QString(error.what()).contains("opencv-data"));
            }
        }
    }

    void tinyAndThinPhotosAreHarmless()
    {
        for (const Size size : {Size{1, 1}, Size{2, 3}, Size{2000, 1}, Size{2, 900}}) {
            const PhotoPtr photo = greyPhoto(size, [](int x, int y) { return (x * 37 + y * 91) % 256; });
            QCOMPARE(autoSalience(*photo).size(), size);
            QCOMPARE(selectSubject(*photo, Rect::of(size)).size(), size);
            QCOMPARE(selectSubject(*photo, {{0.5, 0.5}}, 1e9).size(), size);
            QVERIFY(!autoProtection(*photo));
        }
    }

    void resultsDoNotDependOnThreads()
    {
        const PhotoPtr photo = makePhoto({sample("astronaut.jpg")(cv::Rect(120, 0, 220, 240)).clone()});
        const auto keyWith = [&](int threads) {
            setThreadCount(threads);
            return Key::of(autoSalience(*photo).key(), autoProtection(*photo).value().key(),
                           selectSubject(*photo, Rect{20, 10, 170, 200}).key());
        };
        QCOMPARE(keyWith(1), keyWith(3));
    }

    void allCanBeStopped()
    {
        const Blobs blobs(1);
        const Stop stop;
        stop.request();
        QVERIFY_THROWS_EXCEPTION(Stopped, selectSubject(*blobs.photo, roughBox, stop));
        QVERIFY_THROWS_EXCEPTION(Stopped, autoSalience(*blobs.photo, stop));
        QVERIFY_THROWS_EXCEPTION(Stopped, autoProtection(*blobs.photo, stop));
    }
};

QTEST_GUILESS_MAIN(AutomaticTest)
#include "automatic_test.moc"
