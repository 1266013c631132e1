#include "drawings.h"
#include "engine/render.h"
#include "methods/ink/along.h"
#include "support/likeness.h"

#include <QTest>

using namespace gouache;
using namespace gouache::test;

namespace {

StrokeArt drawn(const PhotoPtr& photo, const std::string& settings = {})
{
    return artOf(Studio(photo, "ink", "faces=0 " + settings));
}

/// From the middle of the sheet, along and across a line at 30 degrees.
Vec2 slanted(Vec2 place)
{
    const Vec2 way(0.866F, 0.5F);
    return {way.dot(place - middle), across(way).dot(place - middle)};
}

PhotoPtr bar(float thickness, float gap = 0)
{
    return darkShape([=](Vec2 place) {
        const Vec2 at = slanted(place);
        return std::min({90 - std::abs(at.x), thickness / 2 - std::abs(at.y), gap > 0 ? std::abs(at.x) - gap / 2 : 9});
    });
}

float distanceTo(const Polyline& path, Vec2 place)
{
    return std::ranges::min(ink::valuesAlong(path, [&](Vec2 point) { return lengthOf(point - place); }));
}

} // namespace

/// Which lines are drawn, and how.
class LinesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPictureWithoutLinesGivesABlankPageAndSaysSo()
    {
        const PhotoPtr flat = greyPhoto(sheet, [](int, int) { return 128; });
        for (const PhotoPtr& photo : {flat, withNoise(flat, 5), greyPhoto(sheet, [](int x, int) { return x; })}) {
            int warnings = 0;
            const Image page =
                renderImage(plan(Studio(photo, "ink").request), {.warn = [&](const Error&) { ++warnings; }});
            QCOMPARE(inkIn(page, page.area()), 0);
            QCOMPARE(warnings, 1);
        }
        renderImage(plan(Studio(darkDisc(80), "ink").request),
                    {.warn = [](const Error& error) { QFAIL(error.what()); }});
    }

    void aDiscIsOneStrokeOnItsRim()
    {
        for (const double noise : {0, 10}) {
            const StrokeArt art = drawn(withNoise(darkDisc(80), noise));
            QCOMPARE(art.lines.size(), 1);
            QVERIFY(art.lines[0].path.size() > 480);
            for (const Vec2 point : art.lines[0].path)
                QVERIFY(std::abs(lengthOf(point - middle) - 79) < 2);
        }
    }

    void aBarIsOneStrokeAndNotTwoEdges()
    {
        float lastWidth = 0;
        for (const float thickness : {2.0F, 6.0F, 11.0F}) {
            const StrokeArt art = drawn(bar(thickness));
            QCOMPARE(art.lines.size(), 1);
            QVERIFY(art.lines[0].path.size() > 160 && distanceTo(art.lines[0].path, middle) < 1);
            const float width = ink::meanOf(art.lines[0].widths);
            QVERIFY(width > lastWidth);
            lastWidth = width;
        }
    }

    void aSmallGapIsBridged() { QCOMPARE(drawn(bar(2, 8)).lines.size(), 1); }

    void cornersStaySharp()
    {
        const StrokeArt art = drawn(darkShape(
            [](Vec2 place) { return 60 - std::max(std::abs(slanted(place).x), std::abs(slanted(place).y)); }));
        QCOMPARE(art.lines.size(), 1);
        const Vec2 corner = Vec2(0.366F, 1.366F) * 60;
        for (const Vec2 way : {corner, -corner, across(corner), -across(corner)})
            QVERIFY(distanceTo(art.lines[0].path, middle + way) < 2.5F);
    }

    void blurIsLeftOutUnlessAsked()
    {
        const PhotoPtr photo = darkShape([](Vec2 place) {
            return place.x < 128 ? 40 - lengthOf(place - Vec2(64, 128)) : (40 - lengthOf(place - Vec2(192, 128))) / 15;
        });
        QCOMPARE(drawn(photo).lines.size(), 1);
        QCOMPARE(drawn(photo, "focus=0").lines.size(), 2);
    }

    void endsTaperUnlessThePenIsAFeltTip()
    {
        const std::vector<float> brush = drawn(bar(6)).lines.at(0).widths;
        QVERIFY(std::max(brush.front(), brush.back()) < 0.2F * brush[brush.size() / 2]);
        const StrokeArt felt = drawn(bar(6), "swell=0 taper=0 width=2");
        for (const float width : felt.lines.at(0).widths)
            QCOMPARE(width, 2.0F);
    }

    void aLoneDarkDotIsFilled()
    {
        const PhotoPtr button =
            greyPhoto(sheet, [](int x, int y) { return std::hypot(x - 128, y - 128) < 6 ? 10 : 200; });
        QVERIFY(inkIn(Studio(button, "ink").render(), {126, 126, 5, 5}) > 0.99);
        QVERIFY(drawn(button, "spots=0").fills.empty());
    }

    void detailAddsLinesEverywhereOrWhereItIsPainted()
    {
        // Two faint discs beside one that sets the scale of contrast.
        const PhotoPtr photo = greyPhoto({400, 140}, [](int x, int y) {
            const double radius = std::hypot(x % 133 - 66, y - 70);
            return x / 133 == 1 ? (radius < 55 ? 0 : 200) : (radius < 20 ? 174 : 200);
        });
        Studio studio(photo, "ink", "faces=0 detail=0 salient_detail=1");
        const Rect left{0, 0, 120, 140}, right{280, 0, 120, 140};
        QCOMPARE(inkIn(studio.render(), left), 0);
        studio.request.masks[channel::salience].mask = discMask(photo->size(), {66, 70}, 50);
        QVERIFY(inkIn(studio.render(), left) > 0.003);
        QCOMPARE(inkIn(studio.render(), right), 0);
        QVERIFY(inkIn(studio.set("detail=1").render(), right) > 0.003);
    }

    void theNoInkAreaTakesALineAwayAndLeavesPaper()
    {
        Studio studio(darkDisc(80), "ink", "blacks=1 hatching=1");
        const Image before = studio.render();
        studio.request.masks[channel::noInk].mask = discMask(sheet, {48, 128}, 30);
        const Image after = studio.render();
        const Rect painted{32, 112, 32, 32}, elsewhere{190, 112, 32, 32};
        QVERIFY(inkIn(before, painted) > 0.3);
        QCOMPARE(inkIn(after, painted), 0);
        QVERIFY(std::abs(inkIn(after, elsewhere) - inkIn(before, elsewhere)) < 0.01);
    }

    void thePenAndItsColorTraceNothingAgain()
    {
        Studio studio(busyPhoto(sheet), "ink");
        const auto tilesAfter = [&](std::string_view settings) {
            studio.set(settings).render();
            return studio.tilesComputedByLastRender();
        };
        // The sketch and the shade are kept; the lines, the drawing, its outlines and the one tile are not.
        QCOMPARE(tilesAfter(""), 6);
        QCOMPARE(tilesAfter("width=5"), 4);
        QCOMPARE(tilesAfter("color=#803010 paper=0.5"), 1);
    }

    void inkHasItsColorOverThePictureBeneath()
    {
        const Image page = Studio(bar(8), "ink", "color=#804020 paper=0.2").render();
        QCOMPARE(*page.at(1, 128, 128), 0x40);
        QCOMPARE(*page.at(1, 10, 10), 211.0F);
    }

    void linesComeFromThePhotoUnlessAsked()
    {
        Studio studio(darkDisc(80), "fill", "color=#808080");
        studio.request.look.stages.push_back(stageOf("ink", "faces=0"));
        QCOMPARE(artOf(studio).lines.size(), 1);
        QCOMPARE(artOf(studio.set("lines_from=input")).lines.size(), 0);
    }

    void aLargePrintIsTheSameDrawing() { QVERIFY(likenessAcrossSizes(darkDisc(80), "ink", "hatching=0.6", 3) > 27); }
};

QTEST_APPLESS_MAIN(LinesTest)
#include "lines_test.moc"
