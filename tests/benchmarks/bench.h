#pragma once

#include "core/photo.h"
#include "model/look.h"

#include <QStringList>

#include <chrono>

// The parts of `./run bench`. Each prints its rows in Markdown; docs/performance.md explains them.
namespace gouache::bench {

void benchMethods();
void benchExports();
void benchClips();
void benchEditor();
void benchLooks();
void benchColor();
void benchLongUse();
/// One row of benchLongUse().
void benchMemory(const QString& use);

/// The flower sample, resized to that long edge. Enlarged, it gets a sensor's grain.
PhotoPtr samplePhoto(Size size);

/// The seconds that the plain implementation of a method takes for this picture; 0 where it has none.
double plainSeconds(std::string_view method, const Photo& photo);
/// The same for the nearest filter of another program, on one core and with its start-up left out.
double peerSeconds(std::string_view method, const Photo& photo);
QString peerName(std::string_view method);

/// Floating-point operations a second that one core reaches with nothing but fused multiply-adds.
double peakOperations();

/// Runs a program to its end, and gives what it printed. Throws if it fails.
QString runProgram(const QString& program, const QStringList& arguments);

void printHeading(const QStringList& columns);
void printRow(const QStringList& cells);
QString figure(double value, int decimals = 0, const char* unit = "");
QString idOf(const Method& method);

template <typename Work>
double secondsOf(Work work)
{
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

template <typename Work>
double bestOf(int rounds, Work work)
{
    double best = secondsOf(work);
    while (--rounds > 0)
        best = std::min(best, secondsOf(work));
    return best;
}

} // namespace gouache::bench
