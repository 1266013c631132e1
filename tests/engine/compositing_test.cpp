#include "engine/render.h"
#include "support/failure.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>
#include <opencv2/core.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size size{1100, 60};
constexpr Rect left{0, 0, 200, 60};
constexpr Rect right{400, 0, 700, 60};

Mask leftEnd()
{
    return maskOf(size, [](int x, int) { return std::clamp((300 - x) / 50.0, 0.0, 1.0); });
}

Stage placed(Stage stage, std::string_view area, Source source = Source::Previous)
{
    stage.area = Area::parse(area);
    stage.source = source;
    return stage;
}

Request requestOf(std::vector<Stage> stages)
{
    static const PhotoPtr photo = busyPhoto(size);
    return {photo, masksWith({{"left", {leftEnd()}}}), {.baseEdge = size.width, .stages = std::move(stages)}};
}

Image pictureOf(std::vector<Stage> stages)
{
    return renderImage(plan(requestOf(std::move(stages))));
}

bool agree(const Image& a, const Image& b, Rect area)
{
    return maxDifference(a.cropped(area), b.cropped(area)) == 0;
}

} // namespace

/// How stages meet: areas, sources, blend modes, transparency and protection.
class CompositingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aStageShowsOnlyInItsAreaAndWorksOnItsSource()
    {
        const Stage under = stageOf("cartoon");
        const Stage over = stageOf("kuwahara");
        const Image inside = pictureOf({under, placed(over, "left")});
        QVERIFY(agree(inside, pictureOf({under, over}), left));
        QVERIFY(agree(inside, pictureOf({under}), right));
        const Image outside = pictureOf({under, placed(over, "not:left", Source::Photo)});
        QVERIFY(agree(outside, pictureOf({under}), left));
        QVERIFY(agree(outside, pictureOf({over}), right));
    }

    void aStageCostsNothingOutsideItsArea()
    {
        const auto tilesOf = [](std::string_view area, const Mask& mask) {
            Studio studio(busyPhoto(size), "kuwahara");
            studio.request = requestOf({placed(stageOf("kuwahara"), area)});
            studio.request.masks["left"] = {mask};
            studio.render();
            return studio.tilesComputedByLastRender();
        };
        QCOMPARE(tilesOf("left", {}), 0);
        QCOMPARE(tilesOf("not:left", Mask(size, std::vector(Mask::gridFor(size).count(), Mask::fullTile()))), 0);
        QVERIFY(2 * tilesOf("left", leftEnd()) < tilesOf("", {}));
    }

    void blendModesFollowTheirFormulas_data()
    {
        QTest::addColumn<QList<int>>("expected");
        // Worked out from W3C's Compositing and Blending Level 1, for #cc6633 under #3399e6.
        QTest::newRow("normal") << QList{51, 153, 230};
        QTest::newRow("multiply") << QList{41, 61, 46};
        QTest::newRow("screen") << QList{214, 194, 235};
        QTest::newRow("darken") << QList{51, 102, 51};
        QTest::newRow("lighten") << QList{204, 153, 230};
        QTest::newRow("soft-light") << QList{180, 114, 102};
        QTest::newRow("color") << QList{47, 149, 226};
        QTest::newRow("luminosity") << QList{208, 106, 55};
    }
    void blendModesFollowTheirFormulas()
    {
        QFETCH(QList<int>, expected);
        Stage over = stageOf("fill", "color=#3399e6");
        over.blend = Blend(choiceIndex(blendChoices, "blend", QTest::currentDataTag()));
        const auto color = renderPicture(requestOf({stageOf("fill", "color=#CC6633"), over})).color.at<cv::Vec3b>(0, 0);
        QCOMPARE(QList<int>({color[0], color[1], color[2]}), expected);
    }

    void anAreaCanBeLeftTransparentAndPaintedAgain()
    {
        const Stage clear = placed(stageOf("fill", "transparent=1"), "left");
        const Request request = requestOf({clear});
        const Picture cut = renderPicture(request);
        QCOMPARE(cut.alpha.at<uint8_t>(0, 100), 0);
        QCOMPARE(cut.alpha.at<uint8_t>(0, 290), 204);
        QCOMPARE(cv::norm(cut.color, request.photo->color, cv::NORM_INF), 0);
        const Picture again = renderPicture(requestOf({clear, placed(stageOf("fill"), "left", Source::Photo)}));
        QCOMPARE(again.alpha.at<uint8_t>(0, 100), 255);
    }

    void anAreaWithoutAMaskIsAWrongCall()
    {
        VERIFY_FAILS_WITH("\"sky\" has no mask", renderPicture(requestOf({placed(stageOf("fill"), "sky")})));
    }

    void protectionAsPaintIsFinerThanTheLookAndStillPainted()
    {
        for (const char* method : {"flow", "kuwahara", "cartoon", "geodesic", "regions"}) {
            Request request = requestOf({stageOf(method)});
            const Image photo = imageOf(*request.photo);
            const Image loose = renderImage(plan(request));
            request.look.protectAs = ProtectAs::Paint;
            request.masks[channel::protection] = {leftEnd()};
            const Image kept = renderImage(plan(request));
            QVERIFY2(agree(kept, loose, right) && !agree(kept, photo, left), method);
            QVERIFY2(psnr(kept.cropped(left), photo.cropped(left)) > psnr(loose.cropped(left), photo.cropped(left)),
                     method);
        }
    }

    void fineFacesAddTheFacesAndEyesToTheMasks()
    {
        Request painted = requestOf({stageOf("kuwahara")});
        Request automatic = painted;
        const Mask eye = discMask(size, {60, 30}, 10);
        painted.masks[channel::salience] = automatic.masks[channel::faces] = {leftEnd()};
        painted.masks[channel::protection] = automatic.masks[channel::eyes] = {eye};
        painted.masks[channel::salience].strength = 0.5;
        automatic.look.fineFaces = true;
        QCOMPARE(maxDifference(renderImage(plan(automatic)), renderImage(plan(painted))), 0);
    }
};

QTEST_APPLESS_MAIN(CompositingTest)
#include "compositing_test.moc"
