#include "core/samples.h"
#include "engine/render.h"
#include "plain.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>
#include <opencv2/core.hpp>

#include <numbers>

using namespace gouache;
using namespace gouache::test;
using std::numbers::pi;

#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    do {                                                                                                               \
        const double measured = (actual);                                                                              \
        QVERIFY2(std::abs(measured - (expected)) <= (tolerance), qPrintable(QString::number(measured)));               \
    } while (false)

namespace {

constexpr Size square{128, 128};

PhotoPtr disc(double radius)
{
    return greyPhoto(square, [=](int x, int y) {
        return 20 + 200 * std::clamp(radius + 0.5 - std::hypot(x - 63.5, y - 63.5), 0.0, 1.0);
    });
}

double squaredRadius(const Image& disc)
{
    return (cv::sum(toSamples(disc))[0] - 20 * double(square.pixels())) / (200 * pi);
}

Mask everywhere(double share)
{
    return maskOf(square, [=](int, int) { return share; });
}

Image flowed(const PhotoPtr& photo, std::string_view settings, const Masks& masks = {})
{
    Studio studio(photo, "flow", settings);
    studio.request.masks = masks;
    return studio.render();
}

/// How many pixels of a row lie on the slope of an edge from 20 to 220.
double edgeWidth(const Image& image)
{
    const cv::Mat levels = asMatrix(image, 0);
    return double(cv::countNonZero((levels > 40) & (levels < 200))) / levels.rows;
}

PhotoPtr blurredEdge(Size size, double sigma)
{
    return greyPhoto(size, [=](int x, int y) {
        const double across =
            (x + 0.5 - size.width / 2.0) * std::cos(0.35) + (y + 0.5 - size.height / 2.0) * std::sin(0.35);
        return 120 + 100 * std::erf(across / (sigma * std::numbers::sqrt2));
    });
}

} // namespace

class FlowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyTargetMatchesThePlainFlow_data()
    {
        QTest::addColumn<bool>("masked");
        QTest::addColumn<double>("decibels");
        QTest::newRow("iterations=10") << false << 65.0;
        QTest::newRow("iterations=50") << false << 50.0;
        QTest::newRow("iterations=13") << true << 65.0;
        QTest::newRow("iterations=10 constraint=0 shock_interval=0") << false << 65.0;
        QTest::newRow("iterations=7 constraint=0") << true << 65.0;
        QTest::newRow("iterations=6 constraint=0.5 shock_interval=3 shock_sigma=2.5 field_interval=1") << false << 65.0;
        QTest::newRow("iterations=4 field_radius=16 shock_sigma=16") << false << 65.0;
        QTest::newRow("iterations=10 link_channels=1") << false << 65.0;
        QTest::newRow("iterations=5 link_channels=1") << true << 65.0;
        QTest::newRow("iterations=5 link_channels=1 constraint=0") << false << 65.0;
        QTest::newRow("iterations=10 edge_softness=0") << false << 45.0;
    }

    void everyTargetMatchesThePlainFlow()
    {
        QFETCH(bool, masked);
        QFETCH(double, decibels);
        constexpr Size size{101, 75};
        Request request{.photo = busyPhoto(size), .look = {.stages = {stageOf("flow", QTest::currentDataTag())}}};
        if (masked) {
            request.masks[channel::salience].mask = maskOf(size, [](int x, int) { return x / 100.0; });
            request.masks[channel::protection].mask = discMask(size, {40, 30}, 10, 15);
        }
        const auto imageOfMask = [&](const MaskChannel& channel) {
            Image image(Rect::of(size), 1);
            channel.mask.read(size, 1, image);
            return image;
        };
        const Image plain =
            flow::plainFilter(imageOf(*request.photo), imageOfMask(request.masks[channel::salience]),
                              imageOfMask(request.masks[channel::protection]), request.look.stages[0].values);
        forEachSimdTarget([&](const char* target) {
            const double got = psnr(renderImage(plan(request)), plain);
            QVERIFY2(got >= decibels, qPrintable(QString("%1: %2 dB").arg(target).arg(got)));
        });
    }

    void everyTargetMatchesThePlainEnlargement()
    {
        for (const char* settings : {"iterations=12", "iterations=12 shock_interval=0"}) {
            for (const Size size : {Size{71, 42}, Size{163, 95}, Size{470, 275}}) {
                Request request{.photo = busyPhoto({70, 41}), .look = {.stages = {stageOf("flow", settings)}}};
                const Image plain =
                    flow::plainEnlarged(renderImage(plan(request)), size, request.look.stages[0].values);
                request.output = size;
                forEachSimdTarget([&](const char* target) {
                    const double got = psnr(renderImage(plan(request)), plain);
                    QVERIFY2(got >= 60, qPrintable(QString("%1: %2 dB").arg(target).arg(got)));
                });
            }
        }
    }

    void aDiscLosesAreaAtASteadyRate()
    {
        Studio studio(disc(30), "flow", "constraint=0 shock_interval=0");
        VERIFY_NEAR(squaredRadius(studio.set("iterations=50").render()), 807, 2);
        VERIFY_NEAR(squaredRadius(studio.set("iterations=100").render()), 709, 2);
        VERIFY_NEAR(squaredRadius(studio.set("iterations=200").render()), 513, 2);
    }

    void masksSlowTheFlow()
    {
        VERIFY_NEAR(squaredRadius(flowed(disc(30), "")), 822, 2);
        VERIFY_NEAR(squaredRadius(flowed(disc(30), "", masksWith({{channel::protection, {everywhere(0.5)}}}))), 862, 2);
        VERIFY_NEAR(squaredRadius(flowed(disc(30), "", masksWith({{channel::salience, {everywhere(1)}}}))), 885, 2);
        VERIFY_NEAR(squaredRadius(flowed(disc(30), "", masksWith({{channel::protection, {everywhere(1)}}}))), 895, 2);
    }

    void halfTheBaseSizeIsFourTimesTheTime()
    {
        Studio studio(disc(30), "flow");
        studio.request.look.baseEdge = 64;
        VERIFY_NEAR(squaredRadius(studio.render()), 589, 3);
    }

    void aProtectedDiscSurvives()
    {
        const Masks masks = masksWith({{channel::protection, {discMask(square, {64, 64}, 16, 0.01)}}});
        VERIFY_NEAR(squaredRadius(flowed(disc(6), "")), 0, 0.5);
        VERIFY_NEAR(squaredRadius(flowed(disc(6), "", masks)), 30.3, 0.5);
        QCOMPARE(maxDifference(flowed(disc(6), "protected_speed=0", masks), imageOf(*disc(6))), 0);
    }

    void theConstraintKeepsTheGrain()
    {
        const PhotoPtr weave = greyPhoto(square, [](int x, int y) {
            const double u = x * std::cos(pi / 6) + y * std::sin(pi / 6);
            const double v = y * std::cos(pi / 6) - x * std::sin(pi / 6);
            return 128 + 60 * std::sin(2 * pi * u / 12) + 20 * std::sin(2 * pi * v / 17);
        });
        const auto contrast = [&](const char* settings) {
            cv::Scalar mean;
            cv::Scalar deviation;
            cv::meanStdDev(toSamples(flowed(weave, settings).cropped({32, 32, 64, 64})), mean, deviation);
            return deviation[0];
        };
        VERIFY_NEAR(contrast("constraint=0"), 37.3, 0.3);
        VERIFY_NEAR(contrast("constraint=0.5"), 38.3, 0.3);
        VERIFY_NEAR(contrast("constraint=1"), 41.7, 0.3);
    }

    void theShockSharpensWithoutOvershoot()
    {
        const Image sharp = flowed(blurredEdge(square, 3), "");
        VERIFY_NEAR(edgeWidth(sharp), 1.1, 0.2);
        VERIFY_NEAR(edgeWidth(flowed(blurredEdge(square, 3), "shock_interval=0")), 8.3, 0.2);
        QVERIFY(cv::checkRange(asMatrix(sharp, 0), true, nullptr, 19.999, 220.001));
    }

    void edgesStayCrispAtPrintSize()
    {
        Studio studio(blurredEdge({600, 600}, 14), "flow");
        studio.request.look.baseEdge = 128;
        const double width = edgeWidth(studio.render());
        QVERIFY2(width > 0.7 && width < 2, qPrintable(QString::number(width)));
    }

    void aCheckerboardDiesOut()
    {
        const PhotoPtr board = greyPhoto(square, [](int x, int y) { return 64 + x + ((x + y) % 2 == 0 ? 20 : -20); });
        const auto amplitude = [&](const char* settings) {
            const Image image = flowed(board, settings);
            return std::abs(*image.at(0, 64, 64) - *image.at(0, 64, 65)) / 2;
        };
        VERIFY_NEAR(amplitude("iterations=1"), 3.9, 0.5);
        VERIFY_NEAR(amplitude("iterations=5"), 0, 0.05);
    }

    void aFlatPictureStaysFlat()
    {
        const PhotoPtr flat = greyPhoto({37, 21}, [](int, int) { return 77; });
        QCOMPARE(maxDifference(flowed(flat, "iterations=23"), imageOf(*flat)), 0);
    }
};

QTEST_APPLESS_MAIN(FlowTest)
#include "flow_test.moc"
