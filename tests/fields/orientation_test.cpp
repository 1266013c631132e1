#include "engine/render.h"
#include "engine/sources.h"
#include "fields/orientation.h"
#include "support/pictures.h"

#include <QTest>

#include <numbers>

using namespace gouache;
using namespace gouache::test;

namespace {

Image orientationOf(const PhotoPtr& photo, double sigma)
{
    return renderImage(orientationLayer(photoLayer(photo, photo->size()), sigma));
}

} // namespace

class OrientationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void bothMeasuresFollowStripes()
    {
        for (const double degrees : {0, 30, 45, 100, 160}) {
            const double across = degrees * std::numbers::pi / 180;
            const PhotoPtr stripes = greyPhoto({64, 64}, [&](int x, int y) {
                return 128 + 90 * std::sin(0.4 * (x * std::cos(across) + y * std::sin(across)));
            });
            const Image tensor = orientationOf(stripes, 3);
            const float energy = *tensor.at(2, 32, 32);
            QVERIFY(std::abs(*tensor.at(0, 32, 32) / energy - std::cos(2 * across)) < 0.02);
            QVERIFY(std::abs(*tensor.at(1, 32, 32) / energy - std::sin(2 * across)) < 0.02);

            const Image tangents = tangentField(imageOf(*stripes), 3, {});
            const double along =
                *tangents.at(1, 32, 32) * std::cos(across) - *tangents.at(0, 32, 32) * std::sin(across);
            QVERIFY(std::abs(along) > 0.999);
        }
    }

    void theLayerHasNoSeams()
    {
        const PhotoPtr photo = busyPhoto({300, 270});
        const Rect all = Rect::of(photo->size());
        Image bordered(all.grown(tensorReach(2)), 3);
        bordered.paste(imageOf(*photo));
        bordered.replicateAround(all);
        QCOMPARE(maxDifference(orientationOf(photo, 2), structureTensor(bordered, photo->size(), 2, all)), 0);
    }
};

QTEST_APPLESS_MAIN(OrientationTest)
#include "orientation_test.moc"
