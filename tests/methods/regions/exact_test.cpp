#include "engine/render.h"
#include "engine/sources.h"
#include "methods/regions/arithmetic.h"
#include "methods/regions/parameters.h"
#include "plain.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>
#include <opencv2/imgproc.hpp>

#include <random>

using namespace gouache;
using namespace gouache::test;

namespace {

Image plainOf(const Request& request)
{
    const Image salience = renderImage(maskLayer(request.masks[channel::salience].mask, 1, request.photo->size()));
    return regions::plainFilter(imageOf(*request.photo), salience, request.look.stages.back().values);
}

} // namespace

/// Growth is chaotic, so nothing short of the very same pixels shows that the fast way is right.
class ExactTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyTargetGivesThePlainPicture_data()
    {
        QTest::addColumn<QByteArray>("settings");
        for (const char* settings :
             {"", "max_area=200 texture=40 min_area=20", "fill=0 max_area=60", "tolerance=4 window=3 spread=2",
              "window=1 spread=1 max_area=300", "tolerance=100 window=50 max_area=400", "max_area=20000 seed_size=60",
              "max_area=1 min_area=0", "min_area=50000", "detail_radius=5 detail_threshold=0 seed_size=1 max_area=90"})
            QTest::newRow(*settings != 0 ? settings : "defaults") << QByteArray(settings);
    }
    void everyTargetGivesThePlainPicture()
    {
        QFETCH(QByteArray, settings);
        const Request request = Studio(busyPhoto({131, 75}), "regions", settings.toStdString()).request;
        const Image plain = plainOf(request);
        forEachSimdTarget(
            [&](const char* target) { QVERIFY2(maxDifference(renderImage(plan(request)), plain) == 0, target); });
    }

    void randomSettingsAndMasksGiveThePlainPicture()
    {
        std::mt19937 random(1);
        const auto upTo = [&](int most) { return 1 + int(random() % most); };
        for (unsigned round = 0; round < 30; ++round) {
            const Size size{upTo(70), upTo(70)};
            Studio studio(busyPhoto(size, round), "regions");
            studio.request.masks[channel::salience].mask = discMask(size, {20, 20}, upTo(10), upTo(30));
            Values& values = studio.request.look.stages.back().values;
            for (const Parameter* parameter :
                 {&regions::tolerance, &regions::seedSize, &regions::spread, &regions::window, &regions::texture,
                  &regions::minArea, &regions::salientTolerance})
                values.set(*parameter, upTo(25));
            values.set(regions::maxArea, upTo(600));
            if (round % 3 == 0)
                values.setPicture(regions::textureImage, greyPhoto({13, 9}, [](int x, int y) { return x * y * 2; }));
            QVERIFY2(maxDifference(studio.render(), plainOf(studio.request)) == 0, std::to_string(round).c_str());
        }
    }

    void strokesAcrossSeveralTilesGiveThePlainPicture()
    {
        constexpr Size size{400, 210};
        Studio studio(busyPhoto(size), "regions", "max_area=300");
        for (const Point dab : {Point{60, 60}, Point{192, 192}, Point{395, 5}}) {
            studio.request.masks[channel::salience].mask = discMask(size, dab, 15, 20);
            QCOMPARE(maxDifference(studio.render(), plainOf(studio.request)), 0);
        }
    }

    void aTextureThatWasOutOfUseLeavesNoTrace()
    {
        Studio studio(busyPhoto({131, 75}), "regions", "fill=0 texture=100 seed_size=60");
        studio.render();
        studio.set("fill=1 texture=0");
        QCOMPARE(maxDifference(studio.render(), plainOf(studio.request)), 0);
    }

    void moreSeedsThanOneBatchGiveThePlainPicture()
    {
        Studio studio(busyPhoto({200, 150}), "regions", "max_area=3 seed_size=10000 min_area=1");
        QCOMPARE(maxDifference(studio.render(), plainOf(studio.request)), 0);
    }

    void integerLabIsWithinHalfAUnitOrSoOfTheRealOne()
    {
        cv::Mat_<cv::Vec3b> colors(64, 64);
        cv::RNG(1).fill(colors, cv::RNG::UNIFORM, 0, 256);
        cv::Mat_<cv::Vec3f> labs;
        colors.convertTo(labs, CV_32F, 1 / 255.0);
        cv::cvtColor(labs, labs, cv::COLOR_RGB2Lab);
        for (int i = 0; i < int(colors.total()); ++i) {
            const regions::Lab lab = regions::toLab({colors(i)[0], colors(i)[1], colors(i)[2]});
            QVERIFY(cv::norm(cv::Vec3f(lab.l, lab.a, lab.b) / 2 - labs(i), cv::NORM_INF) < 0.8);
        }
    }
};

QTEST_APPLESS_MAIN(ExactTest)
#include "exact_test.moc"
