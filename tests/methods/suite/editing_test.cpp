#include "engine/job.h"
#include "engine/render.h"
#include "looks.h"
#include "methods/methods.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>
#include <opencv2/core.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size small{101, 67};

struct Editor : Studio {
    explicit Editor(const Request& first) : Studio(first.photo, currentMethod().info().id) { request = first; }
};

bool warmEqualsCold(Studio& studio)
{
    return maxDifference(studio.render(), renderImage(plan(studio.request))) == 0;
}

Key firstTileKey(const Request& request)
{
    return TileKeys()(*plan(request), 0);
}

int tilesComputed(Studio& studio)
{
    studio.render();
    return studio.tilesComputedByLastRender();
}

void editAtRandom(Request& request, cv::RNG& random)
{
    Stage& stage = request.look.stages.back();
    const auto& parameters = stage.method->info().parameters;
    const Timeline timeline = stage.method->timeline(stage.values);
    const Point centre{random.uniform(0.0, double(small.width)), random.uniform(0.0, double(small.height))};
    const Mask dab = discMask(small, centre, random.uniform(2, 20), 8);
    switch (random.uniform(0, 9)) {
    case 0:
        request.masks[channel::salience] = {dab, random.uniform(0.3, 1.0)};
        break;
    case 1:
        request.masks[channel::protection].mask = dab;
        break;
    case 2:
        stage.holds[random.uniform(0, timeline.step + 1)] = dab;
        break;
    case 3:
        stage.values = stage.method->atStep(stage.values, random.uniform(0, timeline.step + 1));
        break;
    case 4:
        request.look.baseEdge = random.uniform(Look::minBaseEdge, 2 * Look::minBaseEdge);
        break;
    case 5:
        request.draft = !request.draft;
        break;
    default:
        const Parameter& parameter = *parameters[random.uniform(0, int(parameters.size()))];
        slide(stage.values, parameter, random.uniform(0.0, 1.0));
    }
}

/// What became of a render that was told to stop as one of its tiles began.
struct Interruption {
    int tilesBegun = 0;
    bool droppedTile = false;
    bool stopped = false;
};

Interruption interrupt(const LayerPtr& picture, int atTile, Cache& cache)
{
    Interruption outcome;
    const LayerPtr watched = rewritten(picture, [&](Layer& layer) {
        layer.compute = [&, compute = layer.compute](const Inputs& inputs, Rect tile, const Stop& stop) {
            if (outcome.tilesBegun++ == atTile)
                stop.request();
            try {
                return compute(inputs, tile, stop);
            } catch (const Stopped&) {
                outcome.droppedTile = true;
                throw;
            }
        };
    });
    try {
        renderImage(watched, {.cache = &cache, .remember = true});
    } catch (const Stopped&) {
        outcome.stopped = true;
    }
    return outcome;
}

} // namespace

/// An edit computes no more than it must, and the cache never changes the picture.
class EditingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanup() { setThreadCount(0); }

    void everyParameterIsInTheKeys_data() { addScaledMethodRows(); }
    void everyParameterIsInTheKeys()
    {
        QFETCH(double, scale);
        Editor studio(maskedRequest({67, 45}, scale));
        for (const Parameter* parameter : currentMethod().info().parameters) {
            valuesOf(studio.request) = whereRelevant(*parameter);
            studio.render();
            for (const double share : {0.2, 0.6}) {
                const Key before = firstTileKey(studio.request);
                slide(valuesOf(studio.request), *parameter, share);
                QVERIFY2(warmEqualsCold(studio), describe(studio.request).c_str());
                // A picture need not show on a photo this small and busy, so the key itself must tell.
                QVERIFY2(parameter->type != Parameter::Type::Picture || firstTileKey(studio.request) != before,
                         describe(studio.request).c_str());
            }
        }
    }

    void aWarmCacheEqualsAColdOne_data() { addMethodRows(); }
    void aWarmCacheEqualsAColdOne()
    {
        for (const unsigned seed : {1, 2}) {
            cv::RNG random(seed);
            Editor studio(plainRequest(small));
            std::vector<Request> history;
            for (int edit = 0; edit < 16; ++edit) {
                if (!history.empty() && random.uniform(0, 4) == 0) {
                    studio.request = history.back();
                    history.pop_back();
                } else {
                    history.push_back(studio.request);
                    editAtRandom(studio.request, random);
                }
                QVERIFY2(warmEqualsCold(studio), describe(studio.request).c_str());
            }
        }
    }

    void stoppingEndsTheWorkAndSpoilsNothing_data() { addScaledMethodRows(); }
    void stoppingEndsTheWorkAndSpoilsNothing()
    {
        QFETCH(double, scale);
        setThreadCount(1);
        const LayerPtr picture = plan(maskedRequest(small, scale));
        const Image unbroken = renderImage(picture);
        Cache none(0);
        const int tiles = interrupt(picture, -1, none).tilesBegun;
        bool droppedTile = false;
        for (int tile = 0; tile < tiles; tile += 1 + tiles / 12) {
            Cache cache(size_t(256) << 20);
            const Interruption outcome = interrupt(picture, tile, cache);
            QVERIFY(outcome.stopped);
            QCOMPARE(outcome.tilesBegun, tile + 1);
            QCOMPARE(maxDifference(renderImage(picture, {.cache = &cache}), unbroken), 0);
            droppedTile |= outcome.droppedTile;
        }
        QVERIFY2(droppedTile, "No kernel gave up in the middle of a tile.");
    }

    void undoComputesNothing_data() { addScaledMethodRows(); }
    void undoComputesNothing()
    {
        QFETCH(double, scale);
        const Request before = maskedRequest(small, scale);
        Editor studio(before);
        const Image first = studio.render();
        studio.request.masks[channel::salience].mask = discMask(small, {70, 30}, 15);
        QVERIFY(maxDifference(studio.render(), first) > 0);
        valuesOf(studio.request) = currentMethod().atStep({}, currentMethod().timeline({}).step - 1);
        studio.render();
        studio.request = before;
        QCOMPARE(maxDifference(studio.render(), first), 0);
        QCOMPARE(studio.tilesComputedByLastRender(), 0);
    }

    void paintingProtectionRunsNoFilter_data() { addScaledMethodRows(); }
    void paintingProtectionRunsNoFilter()
    {
        QFETCH(double, scale);
        Editor studio(plainRequest(small, scale));
        const Image before = studio.render();
        studio.request.masks[channel::protection].mask = discMask(small, {70, 30}, 15);
        QVERIFY(maxDifference(studio.render(), before) > 0);
        QCOMPARE(studio.tilesComputedByLastRender() > 0, currentMethod().info().appliesProtection);
    }

    void aDabRecomputesOnlyTilesNearIt_data() { addScaledMethodRows(); }
    void aDabRecomputesOnlyTilesNearIt()
    {
        QFETCH(double, scale);
        constexpr Size strip{2300, 16};
        Editor studio(plainRequest(strip, scale));
        const int all = tilesComputed(studio);
        studio.request.masks[channel::salience].mask = discMask(strip, {20, 8}, 10);
        const int again = tilesComputed(studio);
        QVERIFY(again > 0);
        QVERIFY2(currentMethod().info().maskReach != MaskReach::Local || again <= all / 3,
                 qPrintable(QString("%1 of %2 tiles").arg(again).arg(all)));
    }

    void editingALaterStageLeavesAnEarlierOneAlone_data() { addMethodRows(); }
    void editingALaterStageLeavesAnEarlierOneAlone()
    {
        Request request = plainRequest(small);
        Editor alone(request);
        const int ofFirst = tilesComputed(alone);

        const std::vector<const Method*> published = publishedMethods();
        const auto place = std::ranges::find(methods(), &currentMethod()) - methods().begin();
        const Method* later = published[(place + 1) % published.size()];
        request.look.stages.push_back({.method = later});
        Editor warm(request);
        warm.render();

        slide(valuesOf(warm.request), *later->info().parameters.front(), 0.37);
        Editor cold(warm.request);
        const int ofLater = tilesComputed(cold) - ofFirst;
        const int again = tilesComputed(warm);
        QVERIFY2(again > 0 && again <= ofLater, qPrintable(QString("%1 tiles for %2").arg(again).arg(ofLater)));
    }
};

QTEST_APPLESS_MAIN(EditingTest)
#include "editing_test.moc"
