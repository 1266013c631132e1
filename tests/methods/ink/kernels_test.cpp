#include "drawings.h"
#include "fields/coverage.h"
#include "methods/ink/images.h"
#include "methods/ink/streamlines.h"
#include "plain.h"

#include <QTest>

using namespace gouache;
using namespace gouache::ink;
using namespace gouache::test;

namespace {

constexpr Size odd{283, 157};

/// The mean difference as a share of the plain map's mean, away from the frame, where no line is drawn.
double relativeError(const Plane& fast, const Plane& plain)
{
    double error = 0, sum = 0;
    for (int y = 6; y < odd.height - 6; ++y) {
        for (int x = 6; x < odd.width - 6; ++x) {
            error += std::abs(fast(centreOf(x, y)) - plain(centreOf(x, y)));
            sum += std::abs(plain(centreOf(x, y)));
        }
    }
    return error / sum;
}

/// The share of the first cover's ink that has some of the second's within two pixels.
double shareNear(const Image& cover, const Image& other)
{
    const std::vector<float> ink = samplesOf(cover, 1), nearby = samplesOf(morphed(other, Morphology::Dilate, 2), 1);
    double all = 0, matched = 0;
    for (size_t i = 0; i < ink.size(); ++i) {
        all += ink[i];
        matched += nearby[i] > 0.3F ? ink[i] : 0;
    }
    return matched / all;
}

} // namespace

/// The fast work on pixels against the plain.
class KernelsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void mapsAgreeWithThePlainOnes()
    {
        // Half of it is roughened, since the maps of texture would otherwise be nearly zero.
        Image picture = imageOf(*busyPhoto(odd));
        const Image grain = imageOf(*withNoise(greyPhoto(odd, [](int, int) { return 128; }), 70));
        picture.paste(blurred(grain, 0.8).cropped(Rect::between(140, 0, odd.width, odd.height)));
        const Maps plain = plainMaps(picture);
        const std::tuple<const char*, Plane Maps::*, double> bounds[] = {
            {"tone", &Maps::tone, 0.003},          {"sharp", &Maps::sharp, 0.05}, {"broad", &Maps::broad, 0.08},
            {"contour", &Maps::contour, 0.05},     {"depth", &Maps::depth, 0.08}, {"glint", &Maps::glint, 0.04},
            {"texture", &Maps::texture, 0.06},     {"busy", &Maps::busy, 0.12},   {"tangled", &Maps::tangled, 0.2},
            {"sharpness", &Maps::sharpness, 0.05},
        };
        forEachSimdTarget([&](const char* target) {
            const Maps fast(picture, {});
            QStringList excesses;
            for (const auto& [name, plane, bound] : bounds) {
                const double error = relativeError(fast.*plane, plain.*plane);
                if (error >= bound)
                    excesses << QString("%1 on %2: %3").arg(name, target).arg(error);
            }
            QVERIFY2(excesses.isEmpty(), qPrintable(excesses.join(", ")));
        });
    }

    void theDrawingHasThePlainOnesLines()
    {
        const PhotoPtr photo = busyPhoto(odd);
        const Image plain = plainInk(imageOf(*photo), {});
        forEachSimdTarget([&](const char* target) {
            const Image drawing = Studio(photo, "ink").render();
            const Image cover = generated(drawing.area(), [&](int x, int y) { return 1 - *drawing.at(0, x, y) / 255; });
            QVERIFY2(shareNear(cover, plain) > 0.85 && shareNear(plain, cover) > 0.85, target);
        });
    }

    void topsAreHigherThanBothSides()
    {
        const Maps maps(imageOf(*busyPhoto(odd)), {});
        forEachSimdTarget([&](const char* target) {
            const Image tops = crestTops(maps.contour.image(), maps.tangent.packed.image(), 6);
            int count = 0;
            for (int y = 1; y < odd.height - 1; ++y) {
                for (int x = 1; x < odd.width - 1; ++x) {
                    const Vec2 place = centreOf(x, y), normal = across(maps.tangent(place));
                    const float lead = maps.contour(place) -
                                       std::max({6.0F, maps.contour(place + normal), maps.contour(place - normal)});
                    QVERIFY2(std::abs(lead) < 0.01F || (lead > 0) == (*tops.at(0, x, y) == 1), target);
                    count += int(*tops.at(0, x, y));
                }
            }
            QVERIFY(count > 100);
        });
    }

    void coverageAgreesWithScanLinesInAnyTile()
    {
        PenStroke wave;
        for (int x = -20; x < 120; ++x) {
            wave.path.emplace_back(float(x), 30 + 25 * std::sin(float(x) / 14));
            wave.widths.push_back(2.2F + 2 * std::cos(float(x) / 9));
        }
        const Rings rings{outlineOf(wave), {{10, 62}, {95.5F, 60.2F}, {50, 99}}, {{40, 70}, {50, 80}, {60, 70}}};
        constexpr float zoom = 2.3F;
        const Image plain = plainCover(rings, {200, 200}, zoom);
        for (const Rect tile : {Rect{0, 0, 200, 200}, Rect{97, 31, 33, 150}}) {
            Coverage coverage(tile, {zoom, zoom});
            for (const Polyline& ring : rings)
                coverage.add(ring);
            QVERIFY(maxDifference(coverage.take(), plain.cropped(tile)) < 0.04);
        }
    }
};

QTEST_APPLESS_MAIN(KernelsTest)
#include "kernels_test.moc"
