#include "core/parallel.h"
#include "masks/automatic.h"
#include "masks/levels.h"
#include "masks/samples.h"
#include "masks/subject.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>
#include <opencv2/imgproc.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

/// People with dark hair that is longer than usual, in shirts that are coloured like the stripes of the wall.
struct Group {
    explicit Group(const std::vector<cv::Point>& heads) : people(600, 1200, uint8_t(0))
    {
        cv::Mat color(people.size(), CV_8UC3, cv::Scalar(170, 190, 200)), grain(color.size(), CV_8UC3);
        color.rowRange(20, 50) = cv::Scalar(60, 90, 160);
        const auto draw = [&](cv::Point centre, cv::Size radii, const cv::Scalar& paint) {
            cv::ellipse(color, centre, radii, 0, 0, 360, paint, cv::FILLED);
            cv::ellipse(people, centre, radii, 0, 0, 360, 255, cv::FILLED);
        };
        for (const cv::Point head : heads) {
            draw(head + cv::Point(0, 400), {190, 330}, {60, 90, 160});
            draw(head, {95, 115}, {50, 35, 25});
            draw(head, {50, 70}, {215, 160, 130});
            const double x = head.x, y = head.y;
            faces.push_back({{x, y}, 130, {x - 23, y - 14}, {x + 23, y - 14}});
        }
        cv::RNG(1).fill(grain, cv::RNG::UNIFORM, 0, 12);
        photo = makePhoto({color + grain});
    }

    cv::Mat1b people;
    Faces faces;
    PhotoPtr photo;
};

} // namespace

class AreasTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        m_portrait = makePhoto({sample("astronaut.jpg")});
        m_faces = findFaces(*m_portrait);
        QCOMPARE(m_faces.size(), 1);
    }

    void theSubjectOfAPortraitIsTheSitter()
    {
        const Mask subject = subjectArea(*m_portrait, m_faces);
        const Rect hair{200, 30, 50, 25}, face{195, 90, 60, 70}, suit{60, 290, 200, 170};
        for (const Rect part : {hair, face, suit})
            QVERIFY(meanLevel(subject, part) > 250);
        const Rect flag{0, 0, 90, 180}, wall{305, 10, 40, 160}, shuttle{370, 0, 140, 260};
        for (const Rect part : {flag, wall, shuttle})
            QVERIFY(meanLevel(subject, part) < 2);
    }

    void everyoneInAGroupIsTheSubjectWhereverTheyStand()
    {
        for (const Group& group : {Group({{960, 220}}), Group({{230, 200}, {800, 280}})}) {
            const cv::Mat1b subject = levelsOf(subjectArea(*group.photo, group.faces));
            QVERIFY(cv::norm(subject, group.people, cv::NORM_L1) < 0.02 * cv::sum(group.people)[0]);
        }
    }

    void withoutAFaceTheSubjectIsWhatStandsOut()
    {
        const PhotoPtr photo = makePhoto({sample("coffee.jpg")});
        const Mask subject = subjectArea(*photo, {});
        QVERIFY(meanLevel(subject, {220, 60, 150, 250}) > 250);
        QVERIFY(meanLevel(subject, {510, 0, 90, 400}) < 2);
        QVERIFY(facesArea(*photo, {}).blank());
        QVERIFY(eyesArea(*photo, {}).blank());
    }

    void aFaceIsASoftOvalWithoutTheHairOrTheWall()
    {
        const Mask face = facesArea(*m_portrait, m_faces);
        QCOMPARE(meanLevel(face, {190, 92, 70, 22}), 255);
        QCOMPARE(levelAt(face, 224, 146), 255);
        for (const cv::Point outside : {cv::Point(225, 35), {175, 170}, {275, 170}, {225, 205}})
            QCOMPARE(levelAt(face, outside.x, outside.y), 0);
        const cv::Mat1b levels = levelsOf(face);
        QVERIFY(cv::countNonZero((levels > 25) & (levels < 230)) > 1500);
    }

    void eyesAreCoveredButNotTheBrowsOrTheNose()
    {
        const Mask eyes = eyesArea(*m_portrait, m_faces);
        QVERIFY(meanLevel(eyes, {198, 99, 12, 5}) > 250);
        QVERIFY(meanLevel(eyes, {241, 102, 12, 4}) > 250);
        for (const cv::Point outside : {cv::Point(204, 89), {249, 92}, {225, 102}, {204, 113}})
            QCOMPARE(levelAt(eyes, outside.x, outside.y), 0);
        QVERIFY(coveredArea(eyes) < 600);
    }

    void aClickFindsAHumanEye()
    {
        const Mask eye = selectEye(*m_portrait, {206, 102});
        QVERIFY(meanLevel(eye, {198, 99, 12, 5}) > 230);
        QVERIFY(coveredArea(eye) < 300);
    }

    void aClickOnPupilOrIrisFindsAllOfACatsEye()
    {
        const PhotoPtr cat = makePhoto({sample("chelsea.jpg")});
        for (const Point click : {Point{171, 114}, Point{158, 120}}) {
            const Mask eye = selectEye(*cat, click);
            QVERIFY(meanLevel(eye, {150, 98, 44, 36}) > 250);
            QVERIFY(coveredArea(eye) < 8000);
        }
        QVERIFY(selectEye(*greyPhoto({90, 60}, [](int, int) { return 99; }), {40, 30}).blank());
    }

    void tinyAndThinPhotosAreHarmless()
    {
        for (const Size size : {Size{1, 1}, Size{2, 3}, Size{2000, 1}, Size{2, 900}}) {
            const PhotoPtr photo = greyPhoto(size, [](int x, int y) { return (x * 37 + y * 91) % 256; });
            for (const Faces& faces : {Faces(), Faces{{{0.5, 0.5}, 30, {-5, -3}, {6, -3}}}, m_faces})
                for (const auto area : {subjectArea, facesArea, eyesArea})
                    QCOMPARE(area(*photo, faces, {}).size(), size);
            QCOMPARE(selectEye(*photo, {0.5, 0.5}).size(), size);
            QCOMPARE(selectSubjectWithin(*photo, {{-9, -9}, {1e9, 0}, {0, 1e9}}).size(), size);
        }
    }

    void areasDoNotDependOnThreadsAndCanBeStopped()
    {
        const Stop stop;
        stop.request();
        for (const auto area : {subjectArea, facesArea, eyesArea}) {
            setThreadCount(1);
            const Mask alone = area(*m_portrait, m_faces, {});
            setThreadCount(3);
            QCOMPARE(area(*m_portrait, m_faces, {}).key(), alone.key());
            QVERIFY_THROWS_EXCEPTION(Stopped, area(*m_portrait, m_faces, stop));
        }
        QVERIFY_THROWS_EXCEPTION(Stopped, selectEye(*m_portrait, {204, 101}, stop));
    }

private:
    PhotoPtr m_portrait;
    Faces m_faces;
};

QTEST_GUILESS_MAIN(AreasTest)
#include "areas_test.moc"
