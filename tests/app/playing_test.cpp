#include "app/artist.h"
#include "support/studio.h"

#include <QApplication>
#include <QSlider>

using namespace gouache;
using namespace gouache::test;

namespace {

/// Opens a clip under brush, steadied, with the in point on frame 3 and the out point on 8.
QString openRange(Artist& artist)
{
    const QString clip = artist.makeClip();
    artist.openFile(clip);
    artist.document().edit({}, [](Project& project) { project.look() = {.stages = {stageOf("brush")}}; });
    artist.click("steady");
    for (const auto& [frame, button] : {std::pair(3, "inPoint"), std::pair(8, "outPoint")}) {
        artist.await<QSlider>("frame").setValue(frame);
        artist.click(button);
    }
    artist.waitForRest();
    return clip;
}

void pressPlay(Artist& artist)
{
    QTest::mouseClick(artist.await<QWidget>("ClipPanel").findChild<QWidget*>("play"), Qt::LeftButton);
}

} // namespace

class PlayingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { isolateSettings(); }

    void theRangePlaysWithTheFramesOfTheExport()
    {
        Artist artist;
        const QString clip = openRange(artist);
        const ClipPlayer& player = artist.window.player();
        pressPlay(artist);
        waitUntil([&] { return player.reel().complete(); });
        QVERIFY(player.reel().range() == FrameRange({3, 8}));
        QCOMPARE(runCli({"render", clip, "-o", artist.folder.filePath("out%d.png"), "--method", "brush", "--steady"}),
                 0);
        for (const auto& [frame, pixels] : player.reel().frames())
            QCOMPARE(pixels, screenPixelsOf(artist.folder.filePath(QStringLiteral("out%1.png").arg(frame))));

        // A second time, nothing is rendered.
        pressPlay(artist);
        artist.waitForRest();
        pressPlay(artist);
        QVERIFY(artist.window.editor().tasks.running().empty());
        QCOMPARE(artist.pane().stateText(), "Playing, steadied");
        const int first = player.frame();
        waitUntil([&] { return player.frame() != first; });
        QVERIFY(player.frame() >= 3 && player.frame() <= 8);
    }

    void aPressStopsOnTheFrameOnScreenAndAnEditEmptiesTheCache()
    {
        Artist artist;
        openRange(artist);
        const ClipPlayer& player = artist.window.player();
        pressPlay(artist);
        waitUntil([&] { return player.reel().complete(); });
        const int shown = player.frame();
        artist.drag({{120, 60}});
        artist.waitForRest();
        QVERIFY(!player.playing() && artist.project().clip->keyFrames.empty());
        QCOMPARE(artist.project().clip->frame, shown);

        pressPlay(artist);
        artist.type("size", "30");
        QVERIFY(!player.playing() && player.reel().frames().empty());
    }

    void anExportHasTheRangeAndTheCrop()
    {
        Artist artist;
        openRange(artist);
        artist.document().edit({}, [](Project& project) { project.frame.crop = {10, 10, 60, 40}; });
        const auto clip = ClipReader::open(artist.exportAs("range.mkv"));
        QCOMPARE(clip->info().allFrames().count(), 6);
        QVERIFY(clip->info().size == (Size{60, 40}));
    }

    void theCacheKeepsToItsBudget()
    {
        Artist artist;
        openRange(artist);
        ClipPlayer& player = artist.window.player();
        Preferences tight = artist.window.editor().preferences();
        tight.cacheMegabytes = 1;
        artist.window.editor().setPreferences(tight);
        pressPlay(artist);
        waitUntil([&] { return player.reel().complete(); });
        QVERIFY(player.reel().range() == FrameRange({3, 7}));

        player.setIn(10);
        QVERIFY(player.range() == FrameRange({10, 11}));
    }
};

QTEST_MAIN(PlayingTest)
#include "playing_test.moc"
