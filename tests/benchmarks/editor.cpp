#include "benchmarks/watch.h"

#include "app/docks/look_strip.h"
#include "document/stage_edits.h"
#include "engine/render.h"
#include "formats/pictures/read.h"
#include "jobs/presets.h"
#include "methods/methods.h"
#include "model/project_looks.h"
#include "support/pictures.h"

#include <QRandomGenerator>

namespace gouache::bench {
namespace {

using namespace std::chrono_literals;

void setStage(Artist& artist, const std::function<void(Stage&)>& change)
{
    artist.document().edit("Change", ofStage(artist.document(), change));
}

bool galleryIsComplete(Artist& artist)
{
    return artist.window.editor().tasks.running().empty() && artist.window.findChild<LookStrip*>()->complete();
}

/// In turn with decoding alone, so that both meet the same state of the machine.
void timeOpening(const QString& path)
{
    std::vector<double> decoding, times, galleries;
    for (int round = 0; round < 7; ++round) {
        decoding.push_back(secondsOf([&] { readPicture(path); }));
        Artist artist;
        times.push_back(secondsOf([&] {
            artist.window.files().open(path);
            runUntil([&] { return artist.document().isOpen() && artist.pane().preview().hasPicture(); });
            QCoreApplication::sendPostedEvents();
        }));
        galleries.push_back(times.back() + secondsOf([&] { runUntil([&] { return galleryIsComplete(artist); }); }));
    }
    printRow({"Decoding, median / worst", medianAndWorst(decoding)});
    printRow({"First stylized picture, median / worst", medianAndWorst(times)});
    printRow({"All the gallery's thumbnails, median / worst", medianAndWorst(galleries)});
}

QString timeDabs(Artist& artist, Preview::State state)
{
    static QRandomGenerator random(1);
    rest(artist);
    const double spread = 300 / artist.pane().map().scale;
    artist.window.tools().brush.set(&Brush::size, 60 / artist.pane().map().scale);
    std::vector<double> times;
    for (int dab = 0; dab < 5; ++dab) {
        const Point at{3000 + random.bounded(spread) - spread / 2, 2000 + random.bounded(spread) - spread / 2};
        times.push_back(untilShown(artist, state, [&] { artist.drag({at}); }));
        rest(artist);
    }
    // A dab on old paint would change nothing.
    artist.trigger("clearMask");
    return medianAndWorst(times);
}

/// Starts a render that the cache cannot serve, and bypasses the stage while it runs.
QString timeStops(Artist& artist)
{
    std::vector<double> times;
    for (int round = 1; round <= 5; ++round) {
        artist.document().edit("Size", [round](Project& project) { project.look().baseEdge = 2000 + round; });
        runFor(round * 25ms);
        times.push_back(untilShown(artist, Preview::State::Draft, [&] { artist.document().undo(); }));
        rest(artist);
    }
    return medianAndWorst(times);
}

void timeMethods(Artist& artist)
{
    printHeading({"Median / worst", "Dab shown, fitted", "Exact", "Dab shown at 100%", "Exact", "Base-size render",
                  "A newer edit shown"});
    for (size_t index = 0; index < publishedMethods().size(); ++index) {
        chooseMethod(artist, index);
        QStringList cells = {idOf(*publishedMethods()[index]), timeDabs(artist, Preview::State::Draft),
                             timeDabs(artist, Preview::State::Exact)};
        artist.window.canvas().viewport.zoomAbout({3000, 2000}, 1);
        cells << timeDabs(artist, Preview::State::Draft) << timeDabs(artist, Preview::State::Exact);
        artist.trigger("zoomFit");
        rest(artist);
        Request request = requestFor(artist.project());
        request.output = request.look.baseSize(printSize);
        cells << milliseconds(bestOf(3, [&] { renderPicture(request); })) << timeStops(artist);
        printRow(cells);
        rest(artist);
    }
}

QString timeScrubbing(Artist& artist)
{
    chooseMethod(artist, 0);
    const auto goTo = [&](int step) {
        setStage(artist, [step](Stage& stage) { stage.values = stage.method->atStep(stage.values, step); });
    };
    goTo(200);
    rest(artist);
    std::vector<double> times;
    for (int step = 199; step > 0; step -= 3)
        times.push_back(untilShown(artist, Preview::State::Exact, [&] { goTo(step); }));
    goTo(50);
    return medianAndWorst(times);
}

/// Paints with the largest brush, at a tablet's 125 events a second.
QString timeEvents(Artist& artist, Pulse& pulse)
{
    rest(artist);
    artist.window.tools().brush.set(&Brush::size, artist.window.tools().brush.largestSize());
    pulse.waits.clear();
    for (int stroke = 0; stroke < 4; ++stroke) {
        artist.window.tools().brush.set(&Brush::erase, stroke % 2 == 1);
        for (int move = 0; move < 125; ++move) {
            const Point at{500.0 + 40 * move, 2000 + 1200 * std::sin(move / 15.0 + stroke)};
            artist.mouse(move == 0     ? QEvent::MouseButtonPress
                         : move == 124 ? QEvent::MouseButtonRelease
                                       : QEvent::MouseMove,
                         at);
            runFor(8ms);
        }
    }
    artist.window.tools().brush.set(&Brush::erase, false);
    artist.waitForRest();
    std::vector<double> waits = pulse.waits;
    std::ranges::sort(waits);
    return figure(1000 * waits[waits.size() * 99 / 100]) + " / " + milliseconds(waits.back());
}

/// Until the exact picture is on screen. The look's last stage is the colour stage.
QString timeColorChanges(Artist& artist, Look look, std::string_view key, bool zoomed)
{
    Stage& stage = look.stages.back();
    const Parameter& paints = stage.method->parameter("paints");
    if (key != "warmth")
        stage.values.setText(paints, "#f7f4ec,#c9962f,#d2381e,#1b1d22");
    const auto use = [&] { artist.document().edit("Colour", [&](Project& project) { project.look() = look; }); };
    use();
    zoomed ? artist.window.canvas().viewport.zoomAbout({3000, 2000}, 1) : artist.trigger("zoomFit");
    std::vector<double> times;
    for (int round = 1; round <= 7; ++round) {
        rest(artist);
        const int level = 2 * round + int(zoomed);
        if (key == "paints")
            stage.values.setColors(paints, {{247, 244, 236}, {201, 150, 47}, {210, 56, uint8_t(level)}, {27, 29, 34}});
        else
            stage.values.set(stage.method->parameter(key), level / 20.0);
        times.push_back(untilShown(artist, Preview::State::Exact, use));
    }
    return medianAndWorst(times);
}

} // namespace

void benchEditor()
{
    Artist artist;
    Pulse pulse;
    const QString path = savePrintSizePhoto(artist);
    printHeading({"Editor at 24 MP", "Time"});
    timeOpening(path);
    artist.window.activateWindow();
    artist.openFile(path);
    printRow({"Scrubbing flow over steps seen, median / worst", timeScrubbing(artist)});
    chooseMethod(artist, 1);
    printRow({"An event's wait under the largest brush, 99% / worst", timeEvents(artist, pulse)});
    artist.trigger("allLayout");
    printRow({"The same with six panes", timeEvents(artist, pulse)});
    artist.trigger("singleLayout");
    artist.trigger("clearMask");
    timeMethods(artist);
}

void benchLooks()
{
    Artist artist;
    const Pulse pulse;
    artist.openFile(savePrintSizePhoto(artist));
    const auto use = [&](const Look& look) {
        artist.document().edit("Look", [&](Project& project) { tryLook(project, {"Timed", look}); });
    };
    printHeading({"A dab shown, median / worst", "Detail, fitted", "At 100%", "Protect, fitted", "At 100%",
                  "Area, fitted", "At 100%"});
    for (const Preset& entry : builtInLooks()) {
        if (entry.gallery == 0 && entry.id != "coloring-page")
            continue;
        Look withArea = entry.look;
        Stage& added = withArea.stages[addStage(withArea, methodNamed("kuwahara"))];
        added.area = {"timed"};
        added.source = Source::Photo;
        QStringList cells = {entry.id};
        for (const std::string_view mask : {channel::salience, channel::protection, std::string_view("timed")}) {
            use(isArea(mask) ? withArea : entry.look);
            artist.window.canvas().setTarget(mask);
            cells << timeDabs(artist, Preview::State::Draft);
            artist.window.canvas().viewport.zoomAbout({3000, 2000}, 1);
            cells << timeDabs(artist, Preview::State::Draft);
            artist.trigger("zoomFit");
        }
        printRow(cells);
    }

    use({});
    rest(artist);
    printHeading({"Kuwahara at 24 MP, in an area of", "Render"});
    for (const int percent : {0, 10, 50, 100}) {
        Request request{.photo = artist.project().photo, .look = {.stages = {{.method = &methodNamed("kuwahara")}}}};
        request.look.stages[0].area = {"timed"};
        request.masks["timed"] = {test::maskOf(printSize, [=](int x, int) { return x < 60 * percent ? 1 : 0; })};
        printRow({figure(percent, 0, "%"), milliseconds(bestOf(2, [&] { renderPicture(request); }))});
    }
}

void benchColor()
{
    Artist artist;
    const Pulse pulse;
    artist.openFile(savePrintSizePhoto(artist));
    printHeading({"A change of colour after oil-painting, median / worst", "Fitted", "At 100%"});
    Look graded = lookNamed("oil-painting").look;
    graded.stages.push_back({.method = &methodNamed("color")});
    for (const char* key : {"warmth", "mixing", "paints"})
        printRow({key, timeColorChanges(artist, graded, key, false), timeColorChanges(artist, graded, key, true)});
}

} // namespace gouache::bench
