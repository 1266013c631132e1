#include "methods/brush/pass.h"
#include "methods/brush/sketch.h"
#include "plain.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>

#include <map>

using namespace gouache;
using namespace gouache::brush;
using namespace gouache::test;

namespace {

constexpr Size size{139, 91};
constexpr Rect area = Rect::of(size);

/// A busy picture with salience that rises from left to right, and the strokes that the plain planner gives it.
struct Subject {
    explicit Subject(std::string_view settings) : values(stageOf("brush", settings).values), manner(values)
    {
        plain::forPixels(area, [&](int x, int y) { *salience.image.at(0, x, y) = float(x) / size.width; });
        strokes = plain::plan(colors, colors, salience.image, manner);
    }

    Study study() const
    {
        return {size, [this](Rect rows) { return photo.cropped(rows); }, {}};
    }

    Values values;
    Manner manner;
    Image photo = imageOf(*busyPhoto(size));
    Image colors = plain::opponent(photo);
    Field salience{Image(area, 1)};
    std::vector<Stroke> strokes;
};

Field unpacked(const Target& target)
{
    const int step = target.colors.step;
    Field field{Image(target.colors.image.area(), 3), step};
    plain::forPixels(field.image.area(), [&](int x, int y) {
        plain::setColor(field.image, x, y,
                        target.colorAt({(float(x) + 0.5F) * float(step), (float(y) + 0.5F) * float(step)}));
    });
    return field;
}

bool alike(const Stroke& a, const Stroke& b)
{
    const Place ends[] = {a.at(a.head, a.radius), b.at(b.head, b.radius), a.at(a.tail, 0), b.at(b.tail, 0)};
    return std::hypot(ends[0].x - ends[1].x, ends[0].y - ends[1].y) < 0.01F &&
           std::hypot(ends[2].x - ends[3].x, ends[2].y - ends[3].y) < 0.01F && norm(a.color - b.color) < 0.01F;
}

} // namespace

/// Each vector kernel of the brush against its plain form, on every SIMD target.
class BrushKernelsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void targetsAreTheBlurredPicture()
    {
        const Subject subject("");
        const Brush brush{1, 4};
        const Image expected = blurred({subject.colors}, 1, {}).image;
        forEachSimdTarget([&](const char* name) {
            QVERIFY2(maxDifference(unpacked(Target(subject.study(), brush, {})).image, expected) < 0.2, name);
        });
    }

    void halvingRepeatsAnOddBorder()
    {
        const Field picture{imageOf(*busyPhoto(size))};
        Image expected(coarser(area, 2), 3);
        plain::forPixels(expected.area(), [&](int x, int y) {
            Color sum;
            plain::forPixels({2 * x, 2 * y, 2, 2}, [&](int i, int j) {
                sum += picture.nearestColor({float(i), float(j)});
            });
            plain::setColor(expected, x, y, sum * 0.25F);
        });
        forEachSimdTarget(
            [&](const char* name) { QVERIFY2(maxDifference(reduced(picture, 2, {}).image, expected) == 0, name); });
    }

    void directionsMatch()
    {
        const Subject subject("angle=-20 seed=4");
        const Image tangents = plain::tangents(subject.colors);
        const Brush brush{3, 1.5F};
        const Field measured = plain::direction(tangents, tangents, 2, brush);
        const Study study = subject.study();
        const Steering steering{measured, study.focus(), subject.salience};
        const Slant slant(subject.manner, size);
        const Image expected = plain::heading(steering, slant).image;
        forEachSimdTarget([&](const char* name) {
            QVERIFY2(maxDifference(tangentsOf({subject.colors}), tangents.cropped(area.grown(-1))) < 0.001, name);
            QVERIFY2(psnr(measuredDirection({tangents, 2}, {tangents, 2}, brush, {}).image, measured.image) > 60, name);
            const Image heading = headingIn(finer(area, 2), steering, slant, {}).image;
            QVERIFY2(maxDifference(heading.channel(1, 2), expected.channel(1, 2)) < 0.001, name);
            float worst = 0;
            plain::forPixels(area, [&](int x, int y) {
                worst = std::max(worst, std::abs(std::sin(*heading.at(0, x, y) - *expected.at(0, x, y))));
            });
            QVERIFY2(worst < 0.01F, name);
        });
    }

    void sketchesMatch()
    {
        const Subject subject("size=30");
        for (const int step : {1, 2}) {
            const auto blank = [&] { return blankSketch(reduced({subject.colors}, 2, {}), size, area, step, {}); };
            Field expected = blank();
            for (const Stroke& stroke : subject.strokes)
                plain::sketch(stroke, expected);
            forEachSimdTarget([&](const char* name) {
                Field sketch = blank();
                addToSketch(subject.strokes, sketch, {});
                QVERIFY2(maxDifference(sketch.image, expected.image) < 0.02, name);
            });
        }
    }

    void cellsGetTheSameStrokes_data()
    {
        QTest::addColumn<QByteArray>("settings");
        QTest::newRow("careful") << QByteArray("size=12 salient_finest=1.3 steadiness=1 likeness=1 subtlety=1");
        QTest::newRow("usual") << QByteArray("size=24");
        QTest::newRow("loose") << QByteArray(
            "size=14 finest=6 salient_finest=1.5 detail=0.8 looseness=1 length=6 seed=7");
    }
    void cellsGetTheSameStrokes()
    {
        QFETCH(QByteArray, settings);
        const Subject subject(settings.toStdString());
        const Study study = subject.study();
        for (const Brush& brush : subject.manner.brushes()) {
            const Target target(study, brush, {});
            const Field wash = blurred(study.colors(4), 6, {});
            const Field sketch = blankSketch(wash, size, area, brush.step(), {});
            const Field error = errorOf(sketch, target, {});
            const Field heading =
                headingIn(area, {target.direction, study.focus(), subject.salience}, Slant(subject.manner, size), {});
            const plain::Sight sight{unpacked(target), error,   blurred(error, 8, {}), wash, study.focus(),
                                     subject.salience, heading, study.contrast()};
            const Pass pass{subject.manner,   brush,   77,     study, target,         wash,
                            subject.salience, heading, sketch, error, sight.meanError};

            const Rect cells = Rect::of({int(size.width / brush.cell()), int(size.height / brush.cell())}).grown(2);
            std::map<uint32_t, Stroke> expected;
            plain::forPixels(cells, [&](int column, int row) {
                if (const auto stroke = plain::bestOfCell(sight, subject.manner, brush, column, row, pass.key))
                    expected[stroke->key] = *stroke;
            });
            QVERIFY(expected.size() > 20);
            forEachSimdTarget([&](const char* name) {
                size_t laid = 0;
                size_t same = 0;
                for (int row = cells.y; row < cells.bottom(); ++row) {
                    for (const Stroke& stroke : tryCells(pass, row, cells.x, cells.width)) {
                        ++laid;
                        same += expected.contains(stroke.key) && alike(stroke, expected[stroke.key]) ? 1 : 0;
                    }
                }
                // Rounding can move a sample into the next pixel.
                QVERIFY2(100 * same >= 98 * std::max(laid, expected.size()), name);
            });
        }
    }

    void drawingsMatch_data()
    {
        QTest::addColumn<double>("scale");
        QTest::newRow("size=60") << 1.0;
        QTest::newRow("size=20 dryness=1 blending=1 bristles=1.5 weave=1 ground=1 seed=3") << 1.0;
        QTest::newRow("size=40 relief=1.5 steadiness=1 tidiness=1 shadows=1") << 4.3;
    }
    void drawingsMatch()
    {
        QFETCH(double, scale);
        const Subject subject(QTest::currentDataTag());
        const Canvas canvas{Paint(subject.values), size, size.withLongEdge(int(scale * size.width))};
        const Image wash = subject.colors.movedTo(canvas.output.width - size.width, 0);
        const Image expected = plain::drawing(subject.strokes, wash, canvas);
        forEachSimdTarget([&](const char* name) {
            // The kernel leaves out relief that lies under three coats.
            const double decibels = psnr(draw(subject.strokes, wash, canvas, {}), expected);
            QVERIFY2(decibels > 50, qPrintable(QString("%1 dB on %2").arg(decibels).arg(name)));
        });
    }
};

QTEST_APPLESS_MAIN(BrushKernelsTest)
#include "kernels_test.moc"
