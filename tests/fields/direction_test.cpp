#include "engine/render.h"
#include "engine/sources.h"
#include "fields/direction.h"
#include "masks/lines.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>

#include <complex>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size size{400, 300};

Mask drawn(Point from, Point to, double reach, const Mask& before = {})
{
    Stroke stroke(before, busyPhoto(size), linePen({.size = 2 * reach}, size, size));
    stroke.moveTo(from);
    stroke.lineTo(to);
    return stroke.mask();
}

Image fieldOf(const Mask& lines)
{
    return renderImage(directionField(maskLayer(lines, 1, size)));
}

bool isNear(Point got, Point wanted, double tolerance = 0.08)
{
    return std::hypot(got.x - wanted.x, got.y - wanted.y) < tolerance;
}

/// The mean doubled angle of the marks in an area; its length says how much they agree.
std::complex<double> grainOf(const Image& picture, Rect area)
{
    std::complex<double> sum;
    double energy = 0;
    for (int y = area.y; y < area.bottom(); ++y) {
        for (int x = area.x; x < area.right(); ++x) {
            const std::complex<double> slope(*picture.at(1, x + 2, y) - *picture.at(1, x - 2, y),
                                             *picture.at(1, x, y + 2) - *picture.at(1, x, y - 2));
            sum -= slope * slope;
            energy += std::norm(slope);
        }
    }
    return sum / energy;
}

} // namespace

class DirectionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLineSteersOutToItsReachAndFadesByTwiceThat()
    {
        for (const double reach : {24, 60}) {
            const Image field = fieldOf(drawn({20, 100}, {380, 100}, reach));
            QVERIFY(isNear(directionAt(field, {200, 100 + 0.9 * reach}), {1, 0}));
            QVERIFY(isNear(directionAt(field, {200, 100 + 1.5 * reach}), {0.5, 0}, 0.15));
            QVERIFY(directionAt(field, {200, 108 + 2 * reach}) == Point());
        }
    }

    void crossingLinesCancel()
    {
        const Image field = fieldOf(drawn({200, 20}, {200, 280}, 40, drawn({70, 150}, {330, 150}, 40)));
        QVERIFY(isNear(directionAt(field, {200, 150}), {0, 0}, 0.2));
        QVERIFY(isNear(directionAt(field, {200, 60}), {-1, 0}));
    }

    void aHairlineInAFileHasTheUsualReach()
    {
        const Image field = fieldOf(linesOf(maskOf(size, [](int x, int y) { return x == y ? 0.4 : 0; })));
        QVERIFY(isNear(directionAt(field, {180, 120}), {0, 1}));
        QVERIFY(directionAt(field, {260, 100}) == Point());
    }

    void marksInAFlatSkyRunAlongTheLineAndAreUnchangedFarFromIt()
    {
        for (const char* method : {"flow", "kuwahara"}) {
            Studio studio(greyPhoto(size, [](int, int) { return 128; }), method);
            const Image free = studio.render();
            studio.request.masks[channel::direction] = {drawn({10, 10}, {130, 130}, 40)};
            const Image led = studio.render();
            QVERIFY2(grainOf(led, {40, 40, 60, 60}).imag() > 0.4, method);
            const Rect far{340, 0, 60, 300};
            QVERIFY2(maxDifference(led.cropped(far), free.cropped(far)) < 0.5, method);
        }
    }

    void combingDoesNotDependOnTheTiles()
    {
        Studio studio(busyPhoto(size), "kuwahara", "iterations=0");
        studio.request.masks[channel::direction] = {drawn({180, 256}, {330, 256}, 40)};
        const Image combed = studio.render();
        const auto stepAt = [&](int x) {
            double sum = 0;
            for (int y = 230; y < 280; ++y)
                sum += std::abs(*combed.at(1, x, y) - *combed.at(1, x - 1, y));
            return sum;
        };
        QVERIFY(stepAt(256) < stepAt(255) + stepAt(257));
    }
};

QTEST_APPLESS_MAIN(DirectionTest)
#include "direction_test.moc"
