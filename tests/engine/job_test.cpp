#include "core/claim.h"
#include "core/gaussian.h"
#include "core/platform.h"
#include "engine/render.h"
#include "engine/scheduler.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>

#include <future>
#include <latch>

using namespace gouache;
using namespace gouache::test;

namespace {

/// Sixteen flat tiles. `during` runs while each is computed.
LayerPtr flatLayer(float level, std::function<void(const Stop&)> during = {}, std::vector<Input> inputs = {})
{
    return makeLayer({
        .key = Key::of(level),
        .size = {64, 64},
        .tile = {16, 16},
        .inputs = std::move(inputs),
        .compute =
            [=](const Inputs&, Rect tile, const Stop& stop) {
                if (during)
                    during(stop);
                Image image(tile, 3);
                image.fill(level);
                return imageResult(image);
            },
    });
}

std::vector<Rect> drawnBy(Job& job, const Stop& stop = {})
{
    std::mutex mutex;
    std::vector<Rect> areas;
    job.advance(
        [&](const TileId& tile, const ResultPtr&) {
            const std::lock_guard lock(mutex);
            areas.push_back(tile.area);
        },
        {}, stop);
    return areas;
}

struct Ending final : Scheduler::Listener {
    void drawn(size_t /*pass*/, const TileId& /*tile*/, const ResultPtr& /*result*/) override {}
    void progressed(size_t /*pass*/, double share) override
    {
        if (share == 1)
            outcome.set_value("done");
    }
    void failed(const std::exception& failure) override { outcome.set_value(failure.what()); }

    std::promise<std::string> outcome;
};

std::future<std::string> order(Scheduler& scheduler, const void* client, const LayerPtr& layer,
                               Scheduler::Priority priority = Scheduler::Priority::Visible)
{
    const auto ending = std::make_shared<Ending>();
    scheduler.post(client, {priority, {{layer}}, ending});
    return ending->outcome.get_future();
}

/// Never finishes a tile, until it is stopped or `released`.
LayerPtr endlessLayer(std::atomic<bool>& started, const std::atomic<bool>& released)
{
    return flatLayer(9, [&](const Stop& stop) {
        started = true;
        started.notify_all();
        while (!released) {
            stop.throwIfRequested();
            std::this_thread::yield();
        }
    });
}

} // namespace

class JobTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanup() { setThreadCount(0); }

    void tilesNearestTheBrushComeFirst()
    {
        setThreadCount(1);
        Cache cache(0);
        Job job(flatLayer(1), cache, {.focus = Point{60, 20}});
        QVERIFY(drawnBy(job).front() == (Rect{48, 16, 16, 16}));
    }

    void onlyWhatIsInViewIsComputed()
    {
        Cache cache(1 << 24);
        Job job(flatLayer(2, {}, {around(flatLayer(1), 2)}), cache, {.area = Rect{0, 0, 10, 10}});
        QCOMPARE(drawnBy(job).size(), 1);
        QCOMPARE(job.tilesComputed(), 1 + 4);
    }

    void aJobFinishesWithNoCacheAndComputesNothingTwice()
    {
        Cache cache(0);
        Job job(flatLayer(3, {}, {around(flatLayer(2, {}, {around(flatLayer(1), 20)}), 20)}), cache, {});
        QCOMPARE(drawnBy(job).size(), 16);
        QCOMPARE(job.tilesComputed(), 48);
    }

    void theLongestLookDoesNotOverflowTheStack()
    {
        Look look;
        look.stages.assign(Look::maxStages, stageOf("flow", "iterations=1000"));
        Cache cache(0);
        const Job job(plan({busyPhoto({8, 8}), {}, look}), cache, {});
        QCOMPARE(job.tiles().size(), 1);
    }

    void aStoppedJobCarriesOnWhereItWas()
    {
        std::atomic<int> calls = 0;
        const Stop stop;
        Cache cache(1 << 24);
        const auto stopAtFifth = [&](const Stop& given) {
            if (++calls == 5)
                stop.request();
            given.throwIfRequested();
        };
        Job job(flatLayer(1, stopAtFifth), cache, {});
        const size_t before = drawnBy(job, stop).size();
        QVERIFY(!job.done());
        QCOMPARE(before + drawnBy(job).size(), 16);
    }

    void theCacheStaysWithinItsBudgetAndKeepsWhatIsUsed()
    {
        const ResultPtr tile = imageResult(Image({0, 0, 64, 64}, 3));
        const size_t budget = 10 * tile->bytes();
        Cache cache(budget);
        for (int i = 0; i < 100; ++i) {
            cache.insert(Key::of(i), tile, i % 3 == 0 ? Retention::Normal : Retention::Brief);
            QVERIFY(cache.find(Key::of(i)) && cache.find(Key::of(0)));
            QVERIFY(cache.bytes() <= budget);
        }
        QVERIFY(cache.find(Key::of(90)));
        QVERIFY(!cache.find(Key::of(91)));
    }

    void whatIsKeptElsewhereLeavesTheCacheLessButNeverNothing()
    {
        const Image image({0, 0, 64, 64}, 3);
        const size_t budget = 100 * image.bytes() + Claim::total();
        Cache cache(budget);
        int key = 0;
        const auto filled = [&] {
            for (size_t i = 0; i <= budget / image.bytes(); ++i)
                cache.insert(Key::of(++key), imageResult(image), Retention::Normal);
            return cache.bytes();
        };
        const size_t alone = filled();
        {
            const Mask painted = maskOf({256, 256}, [](int x, int y) { return float((x + y) % 100) / 100; });
            QCOMPARE_LE(filled() + Claim::total(), budget);
            QCOMPARE_LT(cache.bytes(), alone);
            const Claim everything(budget);
            QCOMPARE_GT(filled(), budget / 5);
            QCOMPARE_LE(cache.bytes(), budget / 4);
        }
        QCOMPARE(filled(), alone);
    }

    void progressFollowsTheTimeAndNotThePixels()
    {
        const LayerPtr quick = flatLayer(1), slow = flatLayer(2);
        const Rect tile{0, 0, 16, 16};
        Forecast forecast;
        for (int i = 0; i < 16; ++i) {
            forecast.expect(*quick, tile);
            forecast.expect(*slow, tile);
        }
        for (int i = 0; i < 16; ++i)
            forecast.record(*quick, tile, 0);
        for (int done = 1; done <= 16; ++done) {
            forecast.record(*slow, tile, 1);
            QCOMPARE(forecast.share(), done / 16.0);
        }
    }

    void aChainInRoundsLetsGoOfItsWholePictures()
    {
        std::vector<std::weak_ptr<const Result>> wholes;
        ptrdiff_t mostAlive = 0;
        const auto makeWhole = [&](const Inputs&, Rect all, const Stop&) {
            ResultPtr result = imageResult(Image(all, 1));
            wholes.push_back(result);
            mostAlive = std::max(mostAlive, std::ranges::count(wholes, false, &std::weak_ptr<const Result>::expired));
            return result;
        };
        LayerPtr chain = flatLayer(0);
        for (int link = 1; link <= 40; ++link) {
            const LayerPtr picture =
                makeLayer({.key = Key::of("whole", link), .size = {64, 64}, .tile = {64, 64}, .compute = makeWhole});
            Layer next = *flatLayer(float(link), {}, {within(chain), whole(picture)});
            next.endsRound = link % 4 == 0;
            chain = makeLayer(next);
        }
        setThreadCount(1);
        Cache none(0);
        Job job(chain, none, {});
        QCOMPARE(drawnBy(job).size(), 16U);
        QCOMPARE(wholes.size(), 40U);
        QCOMPARE(mostAlive, 4);
    }

    void aNewerOrderEndsTheOneBefore()
    {
        std::atomic<bool> started = false;
        const std::atomic<bool> never = false;
        Scheduler scheduler(0);
        order(scheduler, this, endlessLayer(started, never));
        started.wait(false);
        QCOMPARE(order(scheduler, this, flatLayer(1)).get(), "done");
    }

    void theFocusedViewGoesAheadAndTheOtherStillFinishes()
    {
        std::atomic<bool> started = false;
        std::atomic<bool> released = false;
        Scheduler scheduler(0);
        auto other = order(scheduler, &started, endlessLayer(started, released));
        started.wait(false);
        QCOMPARE(order(scheduler, this, flatLayer(1), Scheduler::Priority::Focused).get(), "done");
        released = true;
        QCOMPARE(other.get(), "done");
    }

    void aFailureIsReportedAndTheThreadCarriesOn()
    {
        Scheduler scheduler(0);
        const LayerPtr broken = flatLayer(1, [](const Stop&) { throw std::runtime_error("no room"); });
        QCOMPARE(order(scheduler, this, broken).get(), "no room");
        QCOMPARE(order(scheduler, this, flatLayer(2)).get(), "done");
    }

    void theThreadOutlivesAListenerThatFindsNoMemoryEither()
    {
        struct Starved final : Scheduler::Listener {
            void drawn(size_t /*pass*/, const TileId& /*tile*/, const ResultPtr& /*result*/) override
            {
                throw std::bad_alloc();
            }
            void failed(const std::exception& /*failure*/) override { throw std::bad_alloc(); }
        };
        Scheduler scheduler(0);
        scheduler.post(&scheduler, {Scheduler::Priority::Focused, {{flatLayer(1)}}, std::make_shared<Starved>()});
        QCOMPARE(order(scheduler, this, flatLayer(2)).get(), "done");
    }

    void opacityAndBypassMixAStageWithItsInput()
    {
        const PhotoPtr photo = busyPhoto({90, 70});
        Studio studio(photo, "flow", "iterations=5");
        const Image full = studio.render();
        studio.request.look.stages[0].opacity = 0.25;
        const Image faint = studio.render();
        QCOMPARE(studio.tilesComputedByLastRender(), 0);
        QVERIFY(std::abs(*faint.at(1, 30, 30) - std::lerp(*imageOf(*photo).at(1, 30, 30), *full.at(1, 30, 30), 0.25F)) <
                1e-3);
        studio.request.look.stages[0].bypassed = true;
        QCOMPARE(maxDifference(studio.render(), imageOf(*photo)), 0);
    }

    void threadsThatHelpBackgroundWorkMakeWayForTheWindowToo()
    {
        setThreadCount(4);
        const Image picture = imageOf(*busyPhoto({200, 200}));
        const auto inBackground = [&] {
            std::atomic<int> count = 0;
            parallelFor(100, [&](int) {
                gaussianBlur(picture, 3, picture.area());
                count += int(platform::worksInBackground());
            });
            return count.load();
        };
        inBackground(); // the window's thread starts the pool
        const auto preview = [&] {
            platform::workInBackground();
            return inBackground();
        };
        QCOMPARE(std::async(std::launch::async, preview).get(), 100);
        QVERIFY(!platform::worksInBackground());
        setThreadCount(0);
    }

    void theThreadThatWaitsForAJobHelpsWithItsWholePictureWork()
    {
        setThreadCount(2);
        const std::thread::id caller = std::this_thread::get_id();
        std::latch started(2), together(2);
        runWorkers([&, added = std::make_shared<std::atomic<bool>>()](const AddWorker& addWorker) {
            if (!added->exchange(true))
                addWorker();
            started.arrive_and_wait();
            if (std::this_thread::get_id() != caller)
                parallelFor(2, [&](int) { together.arrive_and_wait(); });
        });
        QVERIFY(together.try_wait());
    }

    void aHiddenMaskHasNoEffect()
    {
        Studio studio(busyPhoto({90, 70}), "flow", "iterations=5");
        const Image plain = studio.render();
        studio.request.masks[channel::protection] = {.mask = discMask({90, 70}, {40, 30}, 20), .visible = false};
        QCOMPARE(maxDifference(studio.render(), plain), 0);
        studio.request.masks[channel::protection].visible = true;
        QVERIFY(maxDifference(studio.render(), plain) > 1);
    }

    void aLargePhotoGetsTheLookOfItsSmallCopy()
    {
        const PhotoPtr small = busyPhoto({160, 120});
        const PhotoPtr large = makePhoto(renderPicture({.photo = small, .output = {640, 480}}));
        const Look look{.baseEdge = 160, .stages = {stageOf("flow", "iterations=20")}};
        const Picture reduced =
            renderPicture({.photo = makePhoto(renderPicture({large, {}, look})), .output = {160, 120}});
        const Image wanted = imageOf(renderPicture({small, {}, look}));
        QVERIFY(psnr(imageOf(reduced), wanted) > psnr(imageOf(*small), wanted) + 6);
    }
};

QTEST_APPLESS_MAIN(JobTest)
#include "job_test.moc"
