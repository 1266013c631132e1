#include "fields/draws.h"
#include "fields/noise.h"
#include "fields/ramps.h"
#include "fields/vector_rows.h"
#include "support/studio.h"

#include <QTest>

#include <array>

using namespace gouache;
using namespace gouache::test;

namespace {

std::vector<float> scattered(uint32_t key, float reach)
{
    std::vector<float> values(4096);
    for (size_t i = 0; i < values.size(); ++i)
        values[i] = reach * signedDraw(key, int(i));
    return values;
}

} // namespace

class NoiseTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSavedSeedKeepsItsDraws()
    {
        QCOMPARE(scramble(1), 0x688990c0U);
        QCOMPARE(cellHash(-3, 7, 1024), 0x8b1e5a77U);
    }

    void drawsAreEvenAndNeighbouringKeysUnrelated()
    {
        constexpr int count = 40000;
        std::array<int, 10> tenths{};
        double together = 0;
        for (int i = 0; i < count; ++i) {
            ++tenths.at(size_t(10 * unitDraw(5, i)));
            together += signedDraw(5, i) * signedDraw(6, i);
        }
        for (const int tenth : tenths)
            QVERIFY(std::abs(tenth - count / 10) < 250);
        QVERIFY(std::abs(together / count) < 0.01);
    }

    void noisePassesSmoothlyThroughTheDraws()
    {
        for (int x = -20; x < 20; ++x) {
            QVERIFY(std::abs(valueNoise(float(x), 0, 9) - signedDraw(9, x)) < 1e-6);
            QVERIFY(std::abs(valueNoise(float(x) - 0.01F, -0.01F, 9) - signedDraw(9, x)) < 2e-3);
        }
    }

    void textureFinerThanAPixelFadesOut()
    {
        QCOMPARE(visibility(0.4F, 1), 0.0F);
        QCOMPARE(visibility(0.5F, 2), 0.5F);
        QCOMPARE(visibility(0.4F, 6), 1.0F);
    }

    void vectorNoiseEqualsScalarNoise()
    {
        const std::vector<float> x = scattered(1, 9000);
        const std::vector<float> y = scattered(2, 30);
        forEachSimdTarget([&](const char* target) {
            const std::vector<float> noise = vectorNoise(x, y, 77);
            for (size_t i = 0; i < x.size(); ++i)
                QVERIFY2(std::abs(noise[i] - valueNoise(x[i], y[i], 77)) < 1e-4, target);
        });
    }

    void smoothstepRisesOrFallsAlikeInBothForms()
    {
        QCOMPARE(smoothstep(2, 6, 3), 0.15625F);
        QCOMPARE(smoothstep(6, 2, 3), 0.84375F);
        const std::vector<float> values = scattered(3, 4);
        forEachSimdTarget([&](const char* target) {
            for (const float from : {-1.5F, 3.0F}) {
                const std::vector<float> steps = vectorSmoothstep(from, 0.5F, values);
                for (size_t i = 0; i < values.size(); ++i)
                    QVERIFY2(std::abs(steps[i] - smoothstep(from, 0.5F, values[i])) < 1e-5, target);
            }
        });
    }
};

QTEST_APPLESS_MAIN(NoiseTest)
#include "noise_test.moc"
