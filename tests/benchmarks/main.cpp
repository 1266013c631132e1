#include "benchmarks/bench.h"

#include "app/artist.h"
#include "formats/pictures/read.h"

#include <QApplication>
#include <QProcess>
#include <opencv2/imgproc.hpp>

#include <cstdio>

namespace gouache::bench {

PhotoPtr samplePhoto(Size size)
{
    const PhotoPtr flower = readPicture(":/samples/flower.jpg").photo;
    const bool enlarged = size.width > flower->size().width;
    cv::Mat color;
    cv::resize(flower->color, color, {size.width, size.height}, 0, 0, enlarged ? cv::INTER_CUBIC : cv::INTER_AREA);
    if (enlarged) {
        cv::Mat grain(color.size(), color.type());
        cv::RNG(1).fill(grain, cv::RNG::UNIFORM, 0, 5);
        color += grain;
    }
    return makePhoto({color});
}

QString runProgram(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
        throw std::runtime_error((program + " failed: " + process.readAll()).toStdString());
    return process.readAll();
}

void printHeading(const QStringList& columns)
{
    std::puts("");
    printRow(columns);
    std::puts(qPrintable(QString("|---").repeated(columns.size()) + '|'));
}

void printRow(const QStringList& cells)
{
    std::puts(qUtf8Printable("| " + cells.join(" | ") + " |"));
    std::fflush(stdout);
}

QString figure(double value, int decimals, const char* unit)
{
    return QString::number(value, 'f', decimals) + unit;
}

QString idOf(const Method& method)
{
    return QString::fromStdString(std::string(method.info().id));
}

} // namespace gouache::bench

int main(int argc, char** argv)
{
    using namespace gouache::bench;
    const QApplication application(argc, argv);
    gouache::test::isolateSettings();
    const QStringList wanted = QApplication::arguments().mid(1);
    const std::pair<const char*, void (*)()> parts[] = {
        {"methods", benchMethods}, {"editor", benchEditor}, {"looks", benchLooks},      {"color", benchColor},
        {"exports", benchExports}, {"clips", benchClips},   {"long-use", benchLongUse},
    };
    try {
        if (wanted.value(0) == "--memory")
            benchMemory(wanted.value(1));
        for (const auto& [name, run] : parts)
            if (wanted.isEmpty() || wanted.contains(name))
                run();
    } catch (const std::exception& failure) {
        std::fprintf(stderr, "%s\n", failure.what());
        return 1;
    }
}
