#include "benchmarks/watch.h"

#include "document/stage_edits.h"
#include "methods/methods.h"

#include <QFile>
#include <QRandomGenerator>

namespace gouache::bench {
namespace {

double peakMegabytes()
{
    QFile status("/proc/self/status");
    return status.open(QFile::ReadOnly)
               ? QString(status.readAll()).section("VmHWM:", 1).simplified().section(' ', 0, 0).toDouble() / 1024
               : 0;
}

void awaitDraft(Artist& artist)
{
    runUntil([&] { return artist.pane().preview().state() >= Preview::State::Draft; });
}

Point anywhere(QRandomGenerator& random)
{
    return {random.bounded(double(printSize.width)), random.bounded(double(printSize.height))};
}

void strokeFrom(Artist& artist, Point at)
{
    artist.drag({at, {at.x + 400, at.y + 200}});
}

/// An edit every two seconds for an hour, without the pauses.
void editForAnHour(Artist& artist, QRandomGenerator& random)
{
    for (int edit = 0; edit < 1800; ++edit) {
        const Point at = anywhere(random);
        const int kind = random.bounded(10);
        if (kind == 0)
            chooseMethod(artist, random.bounded(int(publishedMethods().size())));
        else if (kind == 1)
            artist.window.canvas().viewport.zoomAbout(at, random.bounded(2) == 0 ? 1 : 0.12);
        else if (kind == 2)
            artist.document().undo();
        else if (kind == 3)
            artist.trigger(random.bounded(2) == 0 ? "stepBack" : "stepForward");
        else
            strokeFrom(artist, at);
        artist.window.tools().brush.set(&Brush::erase, random.bounded(2) == 0);
        awaitDraft(artist);
    }
}

/// One at each step, and then the picture at 100%.
void holdOften(Artist& artist, QRandomGenerator& random)
{
    artist.window.canvas().setTarget(channel::hold);
    for (int step = 1; step <= 201; ++step) {
        artist.document().edit("Step", ofStage(artist.document(), [step](Stage& stage) {
                                   stage.values = stage.method->atStep(stage.values, step);
                               }));
        if (step <= 200)
            strokeFrom(artist, anywhere(random));
        if (step % 20 == 1)
            awaitDraft(artist);
    }
    artist.trigger("zoomActual");
}

void pinOften(Artist& artist, QRandomGenerator& random)
{
    for (int pin = 0; pin < 1000; ++pin) {
        artist.trigger(random.bounded(2) == 0 ? "stepBack" : "stepForward");
        artist.trigger("pinLook");
        awaitDraft(artist);
    }
}

} // namespace

void benchMemory(const QString& use)
{
    const std::map<QString, std::pair<const char*, void (*)(Artist&, QRandomGenerator&)>> uses = {
        {"edits", {"1,800 edits", editForAnHour}},
        {"holds", {"200 holds", holdOften}},
        {"pins", {"1,000 pins", pinOften}},
    };
    Artist artist;
    const Pulse pulse;
    Preferences preferences = artist.window.editor().preferences();
    preferences.cacheMegabytes = 1024;
    artist.window.editor().setPreferences(preferences);
    artist.openFile(savePrintSizePhoto(artist));
    QRandomGenerator random(2);
    const auto& [name, work] = uses.at(use);
    work(artist, random);
    rest(artist);
    const auto megabytes = [](size_t bytes) { return figure(double(bytes >> 20), 0, " MB"); };
    printRow({name, megabytes(artist.window.editor().scheduler.cache().bytes()),
              megabytes(artist.document().history().bytes()), figure(peakMegabytes(), 0, " MB")});
}

void benchLongUse()
{
    printHeading({"At 24 MP, with 1024 MB for results", "Cache", "Undo steps", "The whole process, at most"});
    // Each in a process of its own, which has a peak of its own.
    for (const char* use : {"edits", "holds", "pins"})
        std::fputs(qUtf8Printable(runProgram(QCoreApplication::applicationFilePath(), {"--memory", use})), stdout);
}

} // namespace gouache::bench
