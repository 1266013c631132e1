#include "engine/render.h"
#include "plain.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>

#include <random>

using namespace gouache;
using namespace gouache::test;

namespace {

void compareWithPlain(const PhotoPtr& photo, const std::string& settings, const Mask& salience = {},
                      double tolerance = 0.01)
{
    Request request = Studio(photo, "geodesic", settings).request;
    request.masks[channel::salience].mask = salience;
    const Image painted = renderImage(sceneOf(request, 0).salience(photo->size()));
    const Image plain = geodesic::plainFilter(imageOf(*photo), painted.channel(0), request.look.stages[0].values);
    forEachSimdTarget([&](const char* target) {
        const double gap = maxDifference(renderImage(plan(request)), plain);
        QVERIFY2(gap <= tolerance, qPrintable(QString("%1, %2: off by %3").arg(target, settings.c_str()).arg(gap)));
    });
}

} // namespace

class ExactTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everySettingMatchesThePlainFilter()
    {
        const PhotoPtr photo = busyPhoto({71, 27});
        for (const char* settings :
             {"", "size=1", "size=2.5", "size=33.3 neighbors=4", "size=50 gamma=0", "size=50 gamma=256",
              "size=200 coarseness=3", "size=900", "size=60 size_policy=linear ramp_angle=200",
              "size=60 size_policy=radial center_x=0.2 center_y=1", "size=60 size_policy=intensity keep_tone=90",
              "size=60 size_policy=deviation", "size=60 size_policy=distance distance_limit=60",
              "size=60 size_policy=distance distance_limit=0", "size=60 size_policy=growth min_size=12",
              "size=150 size_policy=growth coarseness=2"})
            compareWithPlain(photo, settings);
    }

    void aSoftenedGuideMatchesButForRounding()
    {
        compareWithPlain(busyPhoto({50, 31}), "size=60 presmooth=1.2", {}, 1);
    }

    void salienceMatchesThePlainFilter()
    {
        const Size size = {45, 38};
        compareWithPlain(busyPhoto(size), "size=120 salient_size=3", discMask(size, {20, 20}, 4, 14));
    }

    void picturesSmallerThanAMaskGiveTheirMean()
    {
        for (const Size size : {Size{1, 1}, Size{1, 9}, Size{13, 2}, Size{11, 11}})
            compareWithPlain(busyPhoto(size), "");
    }

    void aMaskMayFollowALineAcrossManyTiles()
    {
        compareWithPlain(greyPhoto({400, 3}, [](int x, int y) { return y == 1 ? x / 200 : 250; }), "size=300 gamma=64");
    }

    void distancesBeyondSixteenBitsAreExactToo()
    {
        std::mt19937 random(1);
        compareWithPlain(greyPhoto({30, 21}, [&](int, int) { return random() % 256; }), "size=500 gamma=4");
        compareWithPlain(greyPhoto({150, 3}, [](int x, int y) { return y == 1 && x % 50 == 0 ? 255 : 0; }), "");
    }

    void everyTargetDrawsTheSamePrint()
    {
        for (const char* settings : {"size=50", "size=1.5", "size=90 coarseness=2 size_policy=deviation presmooth=0.5",
                                     "size=50 size_policy=distance distance_limit=20", "size=40 size_policy=growth"}) {
            Request request = Studio(busyPhoto({173, 31}), "geodesic", settings).request;
            request.look.baseEdge = 64;
            const Image best = renderImage(plan(request));
            forEachSimdTarget(
                [&](const char* target) { QVERIFY2(maxDifference(renderImage(plan(request)), best) < 0.01, target); });
        }
    }

    void randomSettingsMatchThePlainFilter()
    {
        std::mt19937 random(2);
        const auto upTo = [&](int most) { return 1 + int(random() % most); };
        for (int round = 0; round < 25; ++round) {
            const Size size = {upTo(40), upTo(30)};
            const std::string settings = "size=" + std::to_string(upTo(120)) + " gamma=" + std::to_string(upTo(9) - 1) +
                                         " neighbors=" + std::to_string(4 * upTo(2)) +
                                         " coarseness=" + std::to_string(upTo(3) - 1);
            compareWithPlain(busyPhoto(size, round + 1), settings, discMask(size, {5, 5}, 2, 9));
        }
    }
};

QTEST_APPLESS_MAIN(ExactTest)
#include "exact_test.moc"
