#include "benchmarks/bench.h"

#include "core/parallel.h"
#include "engine/render.h"
#include "formats/pictures/write.h"
#include "jobs/presets.h"
#include "methods/methods.h"
#include "support/paths.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTemporaryDir>

#include <numbers>

namespace gouache::bench {
namespace {

/// Floating-point operations for one pixel at the defaults; 0 for the methods that search rather than calculate.
double operationsPerPixel(std::string_view method)
{
    // 100 sub-steps of 3 channels at about 53 each; 5 fields of 6 passes of 11 taps at 10; 5 shocks at 110.
    constexpr double flow = 100 * 3 * 53 + 5 * 6 * 11 * 10 + 5 * 110;
    // Half the taps of a disc of radius 6, since opposite ones share their weights, into 8 sectors of 4 moments;
    // and 450 for the tensor and the blend.
    constexpr double kuwahara = std::numbers::pi * 36 / 2 * (8 * 4 * 2 + 8) + 450;
    // 8 passes of 6 weights at 13 and 12 taps at 7; and 500 for Lab, lines, bands and the warp.
    constexpr double cartoon = 8 * (6 * 13 + 12 * 7) + 500;
    return method == "flow" ? flow : method == "kuwahara" ? kuwahara : method == "cartoon" ? cartoon : 0;
}

QString cli()
{
    return QString::fromStdString(test::programPath("gouache-cli"));
}

struct Cost {
    double seconds;
    double megabytes; ///< at the peak
    double work;      ///< the seconds of all threads together

    /// With s serial and p parallel seconds on n cores, the time is s + p / n and the work s + p.
    double serialSeconds() const { return std::max(0.0, (threadCount() * seconds - work) / (threadCount() - 1)); }
    double secondsOn(int cores) const { return serialSeconds() + (work - serialSeconds()) / cores; }
};

Cost measured(const QStringList& arguments)
{
    const QString report = runProgram("/usr/bin/time", QStringList{"-f", "%e %M %U %S", cli()} + arguments);
    const QStringList figures = report.simplified().section(' ', -4).split(' ');
    return {figures[0].toDouble(), figures[1].toDouble() / 1024, figures[2].toDouble() + figures[3].toDouble()};
}

QString savedSample(const QTemporaryDir& folder, Size size)
{
    QString path = folder.filePath(QString("%1.jpg").arg(size.width));
    writePicture(path, *samplePhoto(size), {PictureFormat::Jpeg});
    return path;
}

/// Writes a pan of 4 pixels a frame as H.264, and gives its path.
QString panningClip(const QTemporaryDir& folder, Size size, int frames)
{
    const PhotoPtr scene = samplePhoto(size.width < 1000 ? Size{1024, 683} : Size{2268, 1512});
    const QString stem = folder.filePath(QString("%1-%2").arg(size.width).arg(frames));
    // A long one turns back at the picture's edge.
    const int room = (scene->size().width - size.width) / 4;
    for (int frame = 0; frame < frames; ++frame) {
        const int x = 4 * (room - std::abs(frame % (2 * room) - room));
        writePicture(stem + QString("_%1.jpg").arg(frame), {scene->color({x, 100, size.width, size.height}).clone()},
                     {PictureFormat::Jpeg});
    }
    runProgram(cli(), {"render", stem + "_%d.jpg", "-o", stem + ".mp4", "--method", "none"});
    return stem + ".mp4";
}

std::vector<const Method*> timedMethods()
{
    std::vector<const Method*> all = methods();
    std::erase(all, &methodNamed("fill"));
    return all;
}

} // namespace

void benchMethods()
{
    const Size size{1024, 683};
    const PhotoPtr photo = samplePhoto(size);
    const Masks masks = test::masksWith({{channel::salience, {test::discMask(size, {500, 340}, 120, 160)}},
                                         {channel::protection, {test::discMask(size, {300, 300}, 40, 40)}}});
    const double peak = peakOperations();
    const auto perPixel = [&](double seconds) { return figure(seconds * 1e9 / double(size.pixels())); };

    printHeading({"Method", "One core", "With masks", "All cores", "With masks", "Gain from cores",
                  "Times the plain one", "Peer", "Times the peer", "Share of " + figure(peak / 1e9, 0, " GFLOP/s")});
    for (const Method* method : timedMethods()) {
        std::array<double, 4> best;
        best.fill(1e9);
        for (int round = 0; round < 5; ++round) {
            for (size_t way = 0; way < best.size(); ++way) {
                setThreadCount(way < 2 ? 1 : 0);
                const Request request{photo, way % 2 == 0 ? Masks() : masks, {.stages = {{method}}}};
                best[way] = std::min(best[way], bestOf(2, [&] { renderPicture(request); }));
            }
        }
        setThreadCount(1);
        const std::string_view id = method->info().id;
        const double peer = peerName(id).isEmpty() ? 0 : peerSeconds(id, *photo);
        const auto times = [&](double other) { return other > 0 ? figure(other / best[0], 1, "×") : QString(); };
        const double share = operationsPerPixel(id) * double(size.pixels()) / best[0] / peak;
        printRow({idOf(*method), perPixel(best[0]), perPixel(best[1]), perPixel(best[2]), perPixel(best[3]),
                  figure(best[0] / best[2], 2, "×"), times(plainSeconds(id, *photo)), peerName(id), times(peer),
                  share > 0 ? figure(100 * share, 0, "%") : QString()});
    }
    setThreadCount(0);
}

void benchExports()
{
    const QTemporaryDir folder;
    const QString small = savedSample(folder, {1897, 1265}), large = savedSample(folder, {6000, 4000});
    printHeading({"Export", "2.4 MP", "24 MP", "Memory", "Serial share", "On 16 cores"});
    const auto row = [&](const QString& name, const QString& look, const QString& output) {
        const auto exported = [&](const QString& photo) {
            return measured(QStringList{"render", photo, "-o", folder.filePath(output), "--force"} + look.split(' '));
        };
        const Cost cost = exported(large);
        printRow({name, figure(exported(small).seconds, 2, " s"), figure(cost.seconds, 2, " s"),
                  figure(cost.megabytes, 0, " MB"), figure(100 * cost.serialSeconds() / cost.work, 0, "%"),
                  figure(cost.secondsOn(16), 2, " s")});
    };
    for (const Method* method : timedMethods())
        row(idOf(*method) + " to JPEG", "--method=" + idOf(*method), "out.jpg");
    row("geodesic --fast to JPEG", "--method=geodesic --fast", "out.jpg");
    for (const Preset& look : builtInLooks())
        if (look.gallery > 0)
            row(look.id + " to JPEG", "--look=" + look.id, "out.jpg");
    row("none to JPEG", "--method=none", "out.jpg");
    row("none to PNG", "--method=none", "out.png");

    const QString photo = savedSample(folder, {12248, 8165});
    printHeading({"Export at 100 MP", "Time", "Memory"});
    for (const char* look : {"--method=flow", "--method=cartoon", "--look=oil-painting"}) {
        const Cost cost = measured({"render", photo, "-o", folder.filePath("out.jpg"), "--force", look});
        printRow({QString(look).section('=', 1), figure(cost.seconds, 1, " s"), figure(cost.megabytes, 0, " MB")});
    }
}

void benchClips()
{
    const QTemporaryDir folder;
    const QString small = panningClip(folder, {640, 480}, 72);
    const QString large = panningClip(folder, {1920, 1080}, 24);
    const QString lasting = panningClip(folder, {1920, 1080}, 240);

    printHeading({"Frames a second", "640×480", "1920×1080", "Memory", "Ten times as long", "Memory"});
    const auto row = [&](const QString& look, bool alsoLong) {
        const auto rendered = [&](const QString& clip) {
            return measured(QStringList{"render", clip, "-o", folder.filePath("out.mp4"), "--force", "--method"} +
                            look.split(' '));
        };
        const auto cells = [&](const QString& clip, int frames) {
            const Cost cost = rendered(clip);
            return QStringList{figure(frames / cost.seconds, 1), figure(cost.megabytes, 0, " MB")};
        };
        printRow(QStringList{look, cells(small, 72).front()} + cells(large, 24) +
                 (alsoLong ? cells(lasting, 240) : QStringList{"", ""}));
    };
    for (const Method* method : timedMethods()) {
        row(idOf(*method), false);
        if (method->info().hasFastForm)
            row(idOf(*method) + " --fast", true);
    }
    row("brush --steady", false);
}

} // namespace gouache::bench
