#include "core/samples.h"
#include "engine/render.h"
#include "engine/sources.h"
#include "methods/methods.h"
#include "methods/regions/layers.h"
#include "methods/regions/mosaic.h"
#include "methods/regions/palette.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>
#include <opencv2/imgproc.hpp>

#include <random>
#include <set>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size usual{256, 192};

regions::Components piecesOf(const Request& request)
{
    const ResultPtr result = renderResult(regions::Layers(sceneOf(request, 0), request.look.stages[0].values).mosaic);
    const auto& labels = dynamic_cast<const regions::Mosaic&>(*result).labels;
    return {labels.size(), [&](int y, int*) { return labels.row(y); }, {}, {}};
}

/// The mean of perimeter / (4 sqrt(area)) by area, over pieces of 20 pixels or more. Squares score 1.
double irregularity(const regions::Components& pieces)
{
    double sum = 0;
    double total = 0;
    for (int i = 0; i < pieces.count(); ++i) {
        const double area = regions::areaOf(pieces[i]);
        if (area < 20)
            continue;
        int perimeter = 0;
        for (const regions::Run& run : pieces[i]) {
            perimeter += 2 + 2 * (run.right - run.left);
            for (const regions::Run& below : pieces[i])
                if (below.y == run.y + 1)
                    perimeter -= 2 * std::max(0, std::min(run.right, below.right) - std::max(run.left, below.left));
        }
        sum += std::sqrt(area) * perimeter / 4;
        total += area;
    }
    return sum / total;
}

std::set<int> colorsIn(const Image& image)
{
    std::set<int> colors;
    for (const cv::Vec3b& rgb : cv::Mat_<cv::Vec3b>(toSamples(image)))
        colors.insert(Rgb{rgb[0], rgb[1], rgb[2]}.packed());
    return colors;
}

std::vector<Rgb> paletteOf(const Request& request)
{
    const ResultPtr result = renderResult(regions::paletteLayer(sceneOf(request, 0), request.look.stages[0].values));
    return dynamic_cast<const Palette&>(*result).colors;
}

PhotoPtr ring()
{
    return greyPhoto(usual, [](int x, int y) { return std::abs(std::hypot(x - 128, y - 96) - 32) < 2 ? 220 : 60; });
}

Image enlarged(Studio& studio, double scale)
{
    const Size size = studio.request.photo->size();
    studio.request.output = size.withLongEdge(int(size.longEdge() * scale));
    return studio.render();
}

} // namespace

class LookTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void uniformAreasAreIrregularYetKeepTheirColour()
    {
        const PhotoPtr flat = greyPhoto(usual, [](int, int) { return 128; });
        for (const auto& [settings, score] :
             {std::pair{"texture=0", 1.21}, {"texture=10", 3.46}, {"texture=40", 4.12}}) {
            Studio studio(flat, "regions", settings);
            QCOMPARE(maxDifference(studio.render(), imageOf(*flat)), 0);
            QVERIFY2(std::abs(irregularity(piecesOf(studio.request)) - score) < 0.02, settings);
        }
    }

    void regionsFollowEdges()
    {
        for (const PhotoPtr& photo : {greyPhoto(usual, [](int x, int) { return x < 128 ? 60 : 190; }), ring()})
            QCOMPARE(maxDifference(Studio(photo, "regions").render(), imageOf(*photo)), 0);
    }

    void aRingKeepsItsHoleInEveryShape()
    {
        for (const char* shape : {"shape=polygons simplify=1", "shape=smooth"}) {
            for (const char* layering : {"layering=overlapping", "layering=flattened"}) {
                const Image image = Studio(ring(), "regions", shape).set(layering).render();
                QVERIFY2(*image.at(0, 128, 96) < 61, shape);
                QVERIFY2(*std::max_element(image.at(0, 157, 96), image.at(0, 163, 96)) > 200, shape);
            }
        }
    }

    void thinLinesAndHighlightsAreKept()
    {
        const auto level = [](int x, int y) {
            return Rect{28, 50, 200, 1}.contains(x, y)   ? 220
                   : Rect{60, 120, 3, 3}.contains(x, y)  ? 240
                   : Rect{180, 120, 2, 2}.contains(x, y) ? 240
                                                         : 60;
        };
        Studio studio(greyPhoto(usual, level), "regions");
        const Image plain = studio.render();
        QCOMPARE(*plain.at(0, 100, 50), 220);
        QCOMPARE(*plain.at(0, 61, 121), 240);
        QCOMPARE(*plain.at(0, 180, 120), 60);
        studio.request.masks[channel::salience].mask = maskOf(usual, [](int, int) { return 1; });
        QCOMPARE(*studio.render().at(0, 180, 120), 240);
    }

    void noiseIsSoftenedAndTheEdgeStays()
    {
        const auto step = [](int x, int) { return x < 128 ? 70 : 180; };
        cv::Mat_<float> noise(toCv(usual));
        cv::RNG(1).fill(noise, cv::RNG::NORMAL, 0, 8);
        const PhotoPtr noisy = greyPhoto(usual, [&](int x, int y) { return step(x, y) + double(noise(y, x)); });
        const Image image = Studio(noisy, "regions").render();
        const Image clean = imageOf(*greyPhoto(usual, step));
        const cv::Mat error = cv::abs(asMatrix(image, 0) - asMatrix(clean, 0));
        QVERIFY(cv::norm(error) / std::sqrt(error.total()) < 4.5);
        QVERIFY(cv::countNonZero(error > 55) <= 5);
    }

    void aRampIsFilledWithRegions()
    {
        const PhotoPtr ramp = greyPhoto(usual, [](int x, int) { return x; });
        QVERIFY(maxDifference(Studio(ramp, "regions").render(), imageOf(*ramp)) < 30);
        QVERIFY(maxDifference(Studio(ramp, "regions", "fill=0").render(), imageOf(*ramp)) > 100);
    }

    void salienceRefinesSteadily()
    {
        Studio studio(busyPhoto(usual), "regions");
        int pieces = 0;
        double likeness = 0;
        for (const double share : {0.0, 0.5, 1.0}) {
            studio.request.masks[channel::salience].mask = maskOf(usual, [=](int, int) { return share; });
            const int piecesBefore = std::exchange(pieces, piecesOf(studio.request).count());
            const double likenessBefore =
                std::exchange(likeness, psnr(studio.render(), imageOf(*studio.request.photo)));
            QVERIFY(pieces > piecesBefore && likeness > likenessBefore);
        }
    }

    void tracingIsExact()
    {
        for (const char* outline : {"outline=0", "outline=1"}) {
            Studio studio(busyPhoto({300, 280}), "regions", "min_area=1");
            const Image mosaic = studio.set(outline).render();
            QCOMPARE(maxDifference(studio.set("shape=polygons layering=flattened simplify=0").render(), mosaic), 0);
        }
    }

    void blackAndWhiteSplitsAtTheLevel()
    {
        Studio studio(busyPhoto(usual), "regions", "color=black_white");
        QCOMPARE(colorsIn(studio.render()), (std::set{0, 0xffffff}));
        studio.request.photo = greyPhoto(usual, [](int, int) { return 119; });
        QCOMPARE(colorsIn(studio.set("black_level=49").render()), std::set{0xffffff});
        QCOMPARE(colorsIn(studio.set("black_level=51").render()), std::set{0});
    }

    void thePictureUsesOnlyTheSwatches()
    {
        Studio studio(busyPhoto(usual), "regions", "color=palette palette_size=5");
        std::set<int> swatches;
        for (const Rgb rgb : paletteOf(studio.request))
            swatches.insert(rgb.packed());
        QCOMPARE(swatches.size(), 5U);
        QCOMPARE(colorsIn(studio.render()), swatches);
    }

    void deepPicturesGiveTheSamePaletteAndTexture()
    {
        const PhotoPtr shallow = greyPhoto({20, 10}, [](int x, int) { return x < 10 ? 30 : 200; });
        Picture deep;
        shallow->color.convertTo(deep.color, CV_16U, 257);
        Studio studio(busyPhoto(usual), "regions", "color=palette texture=60");
        Values& values = studio.request.look.stages[0].values;
        values.setPicture(regions::paletteImage, shallow).setPicture(regions::textureImage, shallow);
        const Image before = studio.render();
        QCOMPARE(colorsIn(before), (std::set{0x1e1e1e, 0xc8c8c8}));
        values.setPicture(regions::paletteImage, makePhoto(deep)).setPicture(regions::textureImage, makePhoto(deep));
        QCOMPARE(maxDifference(studio.render(), before), 0);
    }

    void restylingReusesTheSegmentation()
    {
        Studio studio(busyPhoto(usual), "regions");
        studio.render();
        const auto tilesFor = [&](const char* settings) {
            studio.set(settings).render();
            return studio.tilesComputedByLastRender();
        };
        QCOMPARE(tilesFor("outline=1"), 1);
        QCOMPARE(tilesFor("min_area=30"), 2);
        QCOMPARE(tilesFor("shape=polygons background_blur=0"), 2);
        QCOMPARE(tilesFor("harmonics=9 palette_size=3"), 0);
        QCOMPARE(tilesFor("tolerance=12"), 6);
    }

    void aDabGrowsOnlyTheRegionsThatStartNearIt()
    {
        constexpr Size size{1024, 64};
        Studio studio(busyPhoto(size), "regions");
        studio.render();
        const int all = studio.tilesComputedByLastRender();
        studio.request.masks[channel::salience].mask = discMask(size, {40, 30}, 10);
        studio.render();
        // The analysis stays, and so do five of the six tiles of details.
        QCOMPARE(studio.tilesComputedByLastRender(), all - 6);
    }

    void theStartOfATimelineIsCloseToThePhotoWhateverTheSmallestPiece()
    {
        const PhotoPtr photo = busyPhoto(usual);
        const auto likeness = [&](const std::string& settings) {
            return psnr(Studio(photo, "regions", "shape=polygons " + settings).render(), imageOf(*photo));
        };
        QVERIFY(likeness("max_area=12 seed_size=0.1 min_area=40") > likeness("min_area=40") + 3);
    }

    void anEnlargedEdgeIsStraightAndAntiAliased()
    {
        constexpr double scale = 7.5;
        for (const double slope : {1.0, 0.5, 0.3}) {
            Studio studio(greyPhoto({64, 96}, [&](int x, int y) { return y > 10 + slope * x ? 200 : 40; }), "regions",
                          "max_area=60");
            const Image image = enlarged(studio, scale);
            std::vector<double> heights;
            for (int x = 60; x < 420; ++x) {
                const cv::Mat column = asMatrix(image, 0).col(x);
                const int grey = cv::countNonZero((column > 40) & (column < 200));
                QVERIFY(grey <= 3);
                heights.push_back(cv::sum(200 - column)[0] / 160 - slope * x);
            }
            // A staircase would stray by a whole pixel of the base.
            const auto [lowest, highest] = std::ranges::minmax(heights);
            QVERIFY2(highest - lowest < scale / 3, std::to_string(highest - lowest).c_str());
            QVERIFY(colorsIn(image).size() > 4);
        }
    }

    void anEnlargedThinLineIsUnbroken()
    {
        Studio studio(greyPhoto({64, 64}, [](int x, int y) { return x == y ? 220 : 60; }), "regions");
        const Image image = enlarged(studio, 6);
        for (int i = 12; i < 372; ++i)
            QCOMPARE(*image.at(0, i, i), 220);
    }

    void anEnlargedSpurKeepsItsWidth()
    {
        const auto level = [](int x, int y) { return y >= 20 || (x == 16 && y >= 17) ? 220 : 60; };
        Studio studio(greyPhoto({32, 32}, level), "regions", "min_area=1 seed_size=1000");
        const Image image = enlarged(studio, 10);
        QVERIFY(cv::countNonZero(asMatrix(image, 0).row(180) > 140) >= 5);
    }

    void enlargedPiecesLeaveNoGaps()
    {
        std::mt19937 random(1);
        for (const double scale : {1.1, 2.0, 5.3}) {
            Studio studio(greyPhoto({97, 61}, [&](int, int) { return 155 + 50 * int(random() % 3); }), "regions",
                          "min_area=1 tolerance=3");
            const Image image = enlarged(studio, scale);
            double darkest = 0;
            cv::minMaxLoc(asMatrix(image, 0), &darkest);
            QVERIFY(darkest >= 155);
        }
    }

    void everyStyleKeepsItsLookWhenEnlarged()
    {
        for (const char* settings :
             {"", "outline=0.6", "shape=polygons", "shape=smooth background_blur=0 outline=0.5"}) {
            Studio studio(busyPhoto({160, 120}), "regions", settings);
            const Image base = studio.render();
            studio.request.output = {640, 480};
            const double likeness = psnr(renderImage(resizedLayer(plan(studio.request), {160, 120})), base);
            QVERIFY2(likeness > 24, (std::string(settings) + ": " + std::to_string(likeness)).c_str());
        }
    }

    void scrubbingTheTimelineComesBackToTheStart()
    {
        const Method& method = methodNamed("regions");
        const Timeline timeline = method.timeline({});
        Values values;
        for (int step = timeline.step; step >= 0; --step)
            values = method.atStep(values, step);
        for (int step = 1; step <= timeline.last; ++step) {
            const Values before = std::exchange(values, method.atStep(values, step));
            QVERIFY(values[regions::maxArea] > before[regions::maxArea]);
            QVERIFY(values[regions::seedSize] > before[regions::seedSize]);
        }
        QVERIFY(method.atStep(values, timeline.step) == Values());
    }
};

QTEST_APPLESS_MAIN(LookTest)
#include "look_test.moc"
