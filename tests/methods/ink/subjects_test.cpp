#include "drawings.h"
#include "fields/direction.h"
#include "methods/ink/borders.h"
#include "methods/ink/face.h"
#include "methods/ink/images.h"
#include "model/areas.h"

#include <QTest>
#include <QtMath>
#include <opencv2/imgproc.hpp>

#include <set>

using namespace gouache;
using namespace gouache::test;

namespace {

Rect boxAt(Vec2 place, float reach)
{
    return ink::boxAround(place, reach, sheet);
}

Image drawn(const Portrait& portrait, std::string_view settings = {})
{
    Studio studio(portrait.photo, "ink", settings);
    studio.request.masks[channel::eyes] = {portrait.eyes};
    return studio.render();
}

/// The number of the field that a paint program would fill from each pixel; 0 on ink.
cv::Mat1i fieldsOf(const Image& page)
{
    cv::Mat1b paper(page.area().height, page.area().width);
    for (int y = 0; y < paper.rows; ++y)
        for (int x = 0; x < paper.cols; ++x)
            paper(y, x) = *page.at(0, x, y) > 128 ? 1 : 0;
    cv::Mat1i fields;
    cv::connectedComponents(paper, fields, 8);
    return fields;
}

/// From 0 to 1: how well the hatching runs at this angle, anticlockwise.
float agreement(const StrokeArt& art, float degrees)
{
    const Vec2 way(std::cos(qDegreesToRadians(degrees)), -std::sin(qDegreesToRadians(degrees)));
    float sum = 0;
    for (const PenStroke& stroke : art.hatching)
        sum += std::abs(way.dot(stroke.path.back() - stroke.path.front()));
    return sum / totalLength(art.hatching);
}

} // namespace

/// Faces, shading, foliage and closed fields.
class SubjectsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eyesArePairedAndMovedOntoTheIris()
    {
        const Portrait portrait(70);
        const Image eyes = ink::generated(Rect::of(sheet), [&](int x, int y) {
            const auto patch = [&](Vec2 centre) { return lengthOf(ink::centreOf(x, y) - centre) < 10; };
            return patch(portrait.place(-0.6F, 0.08F)) || patch(portrait.place(0.5F, -0.1F)) || patch({128, 240})
                       ? 1.0F
                       : 0.0F;
        });
        const auto faces = ink::facesIn(eyes, ink::Plane(imageOf(*portrait.photo).channel(0)));
        QCOMPARE(faces.size(), 1);
        for (const float side : {-1.0F, 1.0F})
            QVERIFY(lengthOf(faces[0].eye(side) - portrait.place(side / 2, 0)) < 4);
    }

    void aFaceOfAnySizeHasSolidEyesBrowsAndAMouth()
    {
        for (const float apart : {70.0F, 20.0F}) {
            const Portrait portrait(apart);
            const Image page = drawn(portrait, "detail=0.2");
            for (const float side : {-1.0F, 1.0F}) {
                QVERIFY(inkIn(page, boxAt(portrait.place(side / 2, 0), apart / 40)) > 0.9);
                QVERIFY(inkIn(page, boxAt(portrait.place(0.54F * side, -0.3F), apart / 20)) > 0.25);
                QVERIFY(inkIn(page, boxAt(portrait.place(0.5F * side, 0.5F), apart / 6)) == 0);
            }
            QVERIFY(inkIn(page, boxAt(portrait.place(0, 1.1F), apart / 20)) > 0.2);
        }
    }

    void noFaceIsLookedForWhenFacesAreOff()
    {
        const Masks masks;
        QCOMPARE(awaitedAreas({.stages = {stageOf("ink")}}, masks), std::vector<std::string>{"eyes"});
        QVERIFY(awaitedAreas({.stages = {stageOf("ink", "faces=0")}}, masks).empty());
    }

    void blacksFillDarkShapesButNotDarkSkin()
    {
        cv::Mat3b colors(256, 256, {230, 230, 230});
        cv::circle(colors, {64, 128}, 45, {38, 38, 44}, cv::FILLED);
        cv::circle(colors, {192, 128}, 45, {62, 36, 24}, cv::FILLED);
        cv::circle(colors, {128, 225}, 20, {0, 0, 0}, cv::FILLED);
        Studio studio(makePhoto({.color = colors}), "ink", "blacks=0.8");
        const Rect coat = boxAt({64, 128}, 25), skin = boxAt({192, 128}, 25);
        QCOMPARE(inkIn(studio.render(), coat), 1);
        QCOMPARE(inkIn(studio.render(), skin), 0);
        QCOMPARE(inkIn(studio.set("faces=0").render(), skin), 1);
    }

    void hatchingFollowsTone()
    {
        const Image page = Studio(greyPhoto(sheet, [](int x, int) { return x; }), "ink", "hatching=1").render();
        double darker = 0.4;
        for (int x = 0; x < 192; x += 64) {
            const double ink = inkIn(page, {x, 0, 64, 256});
            QVERIFY(ink < darker && ink > darker - 0.2);
            darker = ink;
        }
        QCOMPARE(inkIn(page, {192, 0, 64, 256}), 0);
    }

    void hatchingHasItsAngleAndSpacing()
    {
        const PhotoPtr dark = greyPhoto(sheet, [](int, int) { return 40; });
        for (const int spacing : {4, 10}) {
            const StrokeArt art = artOf(
                Studio(dark, "ink", "faces=0 hatching=1 hatch_angle=120 hatch_spacing=" + std::to_string(spacing)));
            QVERIFY(agreement(art, 120) > 0.96F);
            QVERIFY(std::abs(totalLength(art.hatching) * float(spacing) / float(sheet.pixels()) - 1) < 0.2F);
        }
    }

    void aDrawnDirectionSteersTheHatching()
    {
        Studio studio(greyPhoto({256, 90}, [](int, int) { return 40; }), "ink", "faces=0 hatching=1 hatch_angle=90");
        QVERIFY(agreement(artOf(studio), 0) < 0.1F);
        studio.request.masks[channel::direction].mask =
            maskOf({256, 90}, [](int, int y) { return std::abs(y - 45) <= 1 ? usualReach / 255.0 : 0; });
        QVERIFY(agreement(artOf(studio), 0) > 0.9F);
    }

    void foliageGetsSmallMarks()
    {
        cv::Mat1f leaves(256, 256);
        cv::RNG(1).fill(leaves, cv::RNG::NORMAL, 110, 160);
        cv::GaussianBlur(leaves, leaves, {}, 1.6);
        Studio studio(
            greyPhoto(sheet, [&](int x, int y) { return x < 128 ? std::clamp(leaves(y, x), 0.0F, 255.0F) : 110; }),
            "ink", "faces=0 focus=0 detail=0.2");
        const Rect bush{0, 0, 120, 256};
        const double bare = inkIn(studio.render(), bush);
        QVERIFY(inkIn(studio.set("foliage=0.6").render(), bush) > bare + 0.03);
        QCOMPARE(inkIn(studio.render(), {150, 0, 106, 256}), 0);
    }

    void aColoringPageClosesAnOutlineThatFades()
    {
        const PhotoPtr photo = greyPhoto({384, 384}, [](int x, int y) {
            return 200 - (std::hypot(x - 192, y - 192) < 130 ? 140 * saturate(float(x - 75) / 150) : 0);
        });
        const auto leaks = [&](std::string_view settings) {
            const cv::Mat1i fields = fieldsOf(Studio(photo, "ink", settings).render());
            return fields(192, 192) == fields(10, 10);
        };
        QVERIFY(leaks("closed=0"));
        QVERIFY(!leaks("closed=1"));
        QVERIFY(!leaks("closed=1 width=1 taper=1"));
    }

    void fieldsThatRunOffThePageAreClosedToo()
    {
        const PhotoPtr photo = greyPhoto({255, 201}, [](int x, int y) { return y < 90 ? 220 : x < 120 ? 130 : 40; });
        const cv::Mat1i fields = fieldsOf(Studio(photo, "ink", "closed=1").render());
        QCOMPARE(std::set({fields(20, 120), fields(170, 30), fields(170, 220), 0}).size(), 4);
    }

    void bordersRunBetweenJunctionsOrRoundIslands()
    {
        cv::Mat1i fields(8, 8, 0);
        fields(cv::Rect(0, 5, 4, 3)) = 1;
        fields(cv::Rect(4, 5, 4, 3)) = 2;
        fields(cv::Rect(1, 1, 2, 2)) = 3;
        const std::vector<Polyline> borders = ink::bordersOf(fields);
        QCOMPARE(borders.size(), 4);
        for (const Polyline& border : std::span(borders).first(3))
            QVERIFY(border.front() == Vec2(4, 5) || border.back() == Vec2(4, 5));
        QVERIFY(borders.back().size() == 9 && borders.back().front() == borders.back().back());
    }
};

QTEST_APPLESS_MAIN(SubjectsTest)
#include "subjects_test.moc"
