#include "benchmarks/watch.h"

#include "formats/pictures/write.h"

namespace gouache::bench {

using namespace std::chrono_literals;

Pulse::Pulse()
    : m_thread([this, send = m_link.sender()](const std::stop_token& stop) {
          for (; !stop.stop_requested(); std::this_thread::sleep_for(2ms))
              send([this, sent = Clock::now()] {
                  waits.push_back(std::chrono::duration<double>(Clock::now() - sent).count());
              });
      })
{
}

void runUntil(const std::function<bool()>& done)
{
    while (!done())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void runFor(std::chrono::milliseconds time)
{
    runUntil([end = Clock::now() + time] { return Clock::now() >= end; });
}

double untilShown(Artist& artist, Preview::State state, const std::function<void()>& act)
{
    return secondsOf([&] {
        act();
        runUntil([&, &pane = artist.pane()] {
            const bool drafted = pane.picture().strokeDraft().caughtUp() || pane.picture().crossfade().fading();
            return pane.preview().state() >= state || (state == Preview::State::Draft && drafted);
        });
        QCoreApplication::sendPostedEvents();
    });
}

void rest(Artist& artist)
{
    artist.waitForRest();
    runFor(150ms);
    runUntil([&] { return artist.window.editor().scheduler.idle(); });
}

QString milliseconds(double seconds)
{
    return figure(1000 * seconds, 0, " ms");
}

QString medianAndWorst(std::vector<double> times)
{
    std::ranges::sort(times);
    return figure(1000 * times[times.size() / 2]) + " / " + milliseconds(times.back());
}

QString savePrintSizePhoto(const Artist& artist)
{
    QString path = artist.folder.filePath("large.jpg");
    writePicture(path, *samplePhoto(printSize), {PictureFormat::Jpeg});
    return path;
}

void chooseMethod(Artist& artist, size_t index)
{
    artist.key(Qt::Key(Qt::Key_1 + index), Qt::AltModifier);
}

} // namespace gouache::bench
