#pragma once

#include "app/artist.h"
#include "benchmarks/bench.h"

#include <thread>

// What the benchmarks of the window share.
namespace gouache::bench {

using Clock = std::chrono::steady_clock;
using test::Artist;

constexpr Size printSize{6000, 4000};

/// Posts an event to the GUI thread every two milliseconds, and notes how long each had to wait.
class Pulse {
public:
    Pulse();

    std::vector<double> waits;

private:
    GuiLink m_link;
    std::jthread m_thread;
};

/// Unlike a test's wait, this wakes at once.
void runUntil(const std::function<bool()>& done);
void runFor(std::chrono::milliseconds time);
/// From the start of `act` until the pane has painted at least a draft, or the exact picture.
double untilShown(Artist& artist, Preview::State state, const std::function<void()>& act);
/// Until the editor has no work left.
void rest(Artist& artist);

QString milliseconds(double seconds);
QString medianAndWorst(std::vector<double> times);

QString savePrintSizePhoto(const Artist& artist);
void chooseMethod(Artist& artist, size_t index);

} // namespace gouache::bench
