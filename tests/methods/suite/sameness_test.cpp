#include "core/samples.h"
#include "engine/job.h"
#include "engine/render.h"
#include "looks.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>
#include <opencv2/core.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size small{131, 77};
/// More than one tile each way.
constexpr Size large{283, 267};

/// Whole-picture work keeps its one tile, and work on whole rows or columns keeps those.
LayerPtr retiled(const LayerPtr& picture, Size tile)
{
    return rewritten(picture, [tile](Layer& layer) {
        layer.tile = {layer.tile.width == layer.size.width ? layer.size.width : tile.width,
                      layer.tile.height == layer.size.height ? layer.size.height : tile.height};
    });
}

std::string report(const Request& request, double figure, const char* unit)
{
    return describe(request) + ": " + std::to_string(figure) + " " + unit;
}

} // namespace

/// The picture does not depend on how the work is shared out, nor on the CPU.
class SamenessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanup() { setThreadCount(0); }

    void tilesLeaveNoSeams_data() { addScaledMethodRows(); }
    void tilesLeaveNoSeams()
    {
        // Sums may round differently in another crop, but a halo that is too short shows far more than this.
        constexpr double toleranceInLevels = 0.1;
        QFETCH(double, scale);
        Request request = maskedRequest(small, scale);
        for (const Values& values : variants()) {
            valuesOf(request) = values;
            const LayerPtr picture = plan(request);
            const double seam =
                maxDifference(renderImage(retiled(picture, {48, 32})), renderImage(retiled(picture, {1024, 1024})));
            QVERIFY2(seam <= toleranceInLevels, report(request, seam, "levels").c_str());
        }
    }

    void oneThreadEqualsMany_data() { addScaledMethodRows(); }
    void oneThreadEqualsMany()
    {
        QFETCH(double, scale);
        const LayerPtr picture = plan(maskedRequest(large, scale));
        setThreadCount(1);
        const Image alone = renderImage(picture);
        for (const int threads : {2, 5}) {
            setThreadCount(threads);
            QCOMPARE(maxDifference(renderImage(picture), alone), 0);
        }
    }

    void thePreviewIsTheExport_data() { addScaledMethodRows(); }
    void thePreviewIsTheExport()
    {
        QFETCH(double, scale);
        const Request request = maskedRequest(large, scale);
        const cv::Mat exported = renderPicture(request, 16).color;

        // As in the editor, a draft at base size comes first.
        Cache cache(size_t(256) << 20);
        Request draft = request;
        draft.draft = true;
        draft.output = request.look.baseSize(large);
        renderImage(plan(draft), {.cache = &cache, .remember = true});

        const Rect view{200, 258, 83, 9};
        Image shown(view, 3);
        shown.fill(-1);
        Job job(plan(request), cache, {.area = view, .focus = Point{280, 260}});
        job.advance([&](const TileId&, const ResultPtr& tile) { shown.paste(*tile->pixels()); }, {}, {});
        QVERIFY(job.done());
        QCOMPARE(cv::norm(toSamples(shown, CV_16U), exported(toCv(view)), cv::NORM_INF), 0);
    }

    void everySimdTargetAgreesWithTheBaseline_data() { addScaledMethodRows(); }
    void everySimdTargetAgreesWithTheBaseline()
    {
        // A fused multiply-add rounds differently, and that can tip a choice between two colours.
        constexpr double leastDecibels = 45;
        QFETCH(double, scale);
        Request request = maskedRequest({83, 45}, scale);
        for (const Values& values : variants()) {
            valuesOf(request) = values;
            std::vector<std::pair<const char*, Image>> renders;
            forEachSimdTarget([&](const char* target) { renders.emplace_back(target, renderImage(plan(request))); });
            for (const auto& [target, image] : renders) {
                const double decibels = psnr(image, renders.back().second);
                QVERIFY2(decibels >= leastDecibels, (report(request, decibels, "dB on ") + target).c_str());
            }
        }
    }

    void fullProtectionReturnsThePhoto_data() { addScaledMethodRows(); }
    void fullProtectionReturnsThePhoto()
    {
        QFETCH(double, scale);
        Request request = maskedRequest(small, scale);
        request.masks[channel::protection].mask = discMask(small, {60, 40}, 20, 10);
        for (const Parameter* parameter : currentMethod().info().parameters)
            if (parameter->key == "protected_speed")
                valuesOf(request).set(*parameter, 0);
        const Image photo = imageOf(*request.photo);
        const Image result = renderImage(plan(request));
        const Rect inside{47, 27, 26, 26};
        QCOMPARE(maxDifference(result.cropped(inside), photo.cropped(inside)), 0);
        QVERIFY(maxDifference(result, photo) > 10);
    }
};

QTEST_APPLESS_MAIN(SamenessTest)
#include "sameness_test.moc"
