#include "benchmarks/bench.h"

#include "formats/files/file.h"
#include "methods/brush/plain.h"
#include "methods/cartoon/plain.h"
#include "methods/flow/plain.h"
#include "methods/geodesic/plain.h"
#include "methods/ink/plain.h"
#include "methods/kuwahara/plain.h"
#include "methods/paper/plain.h"
#include "methods/regions/plain.h"
#include "support/pictures.h"

#include <QTemporaryDir>
#include <opencv2/imgproc.hpp>

namespace gouache::bench {
namespace {

cv::Mat blurred(const cv::Mat& plane, double sigma)
{
    const int side = 2 * int(std::ceil(3 * sigma)) + 1;
    cv::Mat result;
    cv::GaussianBlur(plane, result, {side, side}, sigma);
    return result;
}

cv::Mat derivative(const cv::Mat& plane, bool alongX, int side, double gain)
{
    cv::Mat result;
    cv::Sobel(plane, result, -1, alongX ? 1 : 0, alongX ? 0 : 1, side, gain);
    return result;
}

cv::Mat slope(const cv::Mat& plane, int side, double gain)
{
    cv::Mat result;
    cv::magnitude(derivative(plane, true, side, gain), derivative(plane, false, side, gain), result);
    return result;
}

cv::Mat tanhOf(const cv::Mat& plane)
{
    cv::Mat grown;
    cv::exp(2 * cv::min(plane, 20), grown);
    return 1 - 2 / (grown + 1);
}

/// Cartoon's stages at their defaults, each by the stock OpenCV call for it.
cv::Mat stockCartoon(const cv::Mat& color)
{
    cv::Mat lab;
    cv::Mat early;
    color.convertTo(lab, CV_32F, 1 / 255.0);
    cv::cvtColor(lab, lab, cv::COLOR_RGB2Lab);
    for (int pass = 1; pass <= 4; ++pass) {
        cv::bilateralFilter(lab.clone(), lab, 13, 4.25, 3);
        if (pass == 2)
            cv::extractChannel(lab, early, 0);
    }
    const cv::Mat ink = 1 + tanhOf(2 * cv::min(blurred(early, 2) - 0.98 * blurred(early, 2 * std::sqrt(1.6)), 0));

    cv::Mat light;
    cv::Mat1i bands;
    cv::extractChannel(lab, light, 0);
    light.convertTo(bands, CV_32S, 0.1);
    const cv::Mat border = cv::Mat1f(bands) * 10;
    light = border + 5 * tanhOf((light - border).mul(3 + 11 * cv::min(slope(light, 1, 0.25), 1)));
    cv::insertChannel(light, lab, 0);

    cv::Mat inks;
    cv::Mat result;
    cv::merge(std::vector(3, ink), inks);
    cv::cvtColor(lab, result, cv::COLOR_Lab2RGB);
    const cv::Mat edges = blurred(slope(light.mul(ink), 3, 0.01), 1.5);
    cv::Mat1f across = derivative(edges, true, 1, -1.35);
    cv::Mat1f down = derivative(edges, false, 1, -1.35);
    for (int y = 0; y < color.rows; ++y) {
        for (int x = 0; x < color.cols; ++x) {
            across(y, x) += float(x);
            down(y, x) += float(y);
        }
    }
    cv::remap(result.mul(inks), result, across, down, cv::INTER_LINEAR, cv::BORDER_REPLICATE);
    return result;
}

/// On one thread, less the same command without its last words.
double commandSeconds(const QStringList& whole, const QStringList& idle)
{
    const auto time = [](const QStringList& words) {
        return bestOf(2, [&] { runProgram("env", QStringList{"GEGL_THREADS=1", "OMP_NUM_THREADS=1"} + words); });
    };
    return time(whole) - time(idle);
}

} // namespace

double plainSeconds(std::string_view method, const Photo& photo)
{
    const Image whole = test::imageOf(photo);
    if (method == "brush")
        return secondsOf([&] { brush::plain::painting(whole, {}, {}); });
    if (method == "ink")
        return bestOf(2, [&] { ink::plainInk(whole, {}); });
    if (method == "paper")
        return secondsOf([&] { paper::plainFilter(whole, {}, {}); });

    using Filter = Image (*)(const Image&, const Image&, const Values&);
    const std::map<std::string_view, Filter> filters = {{"flow", flow::plainFilter},
                                                        {"kuwahara", kuwahara::plainFilter},
                                                        {"cartoon", cartoon::plainFilter},
                                                        {"geodesic", geodesic::plainFilter},
                                                        {"regions", regions::plainFilter}};
    if (!filters.contains(method))
        return 0;
    // The whole picture would take up to half a minute, and the cost of a pixel hardly depends on the size.
    const Rect strip{0, photo.size().height / 2, photo.size().width, 96};
    const Image part = whole.cropped(strip).movedTo(0, 0);
    Image salience(part.area(), 1);
    salience.fill(0);
    return secondsOf([&] { filters.at(method)(part, salience, {}); }) * photo.size().height / strip.height;
}

QString peerName(std::string_view method)
{
    const std::map<std::string_view, QString> names = {
        {"flow", "GEGL's curvature blur"},    {"kuwahara", "G'MIC's Kuwahara"}, {"cartoon", "Stock OpenCV"},
        {"regions", "OpenCV's Felzenszwalb"}, {"brush", "G'MIC's Brushify"},
    };
    return names.contains(method) ? names.at(method) : QString();
}

double peerSeconds(std::string_view method, const Photo& photo)
{
    if (method == "cartoon")
        return bestOf(3, [&] { stockCartoon(photo.color); });

    const QTemporaryDir folder;
    const QString in = folder.filePath("in.ppm");
    const QString out = folder.filePath("out.ppm");
    writeFile(in, QString("P6\n%1 %2\n255\n").arg(photo.color.cols).arg(photo.color.rows).toStdString() +
                      std::string(photo.color.ptr<char>(), photo.color.total() * 3));
    if (method == "flow") {
        const QStringList gegl = {"gegl", in, "-o", out, "--", "gegl:mean-curvature-blur"};
        return commandSeconds(gegl + QStringList{"iterations=50"}, gegl + QStringList{"iterations=0"});
    }
    if (method == "kuwahara")
        return commandSeconds({"gmic", in, "kuwahara", "6", "-o", out}, {"gmic", in, "-o", out});
    if (method == "brush") {
        const QString defaults = "7,0.25,4,64,25,12,0,2,4,0.2,0.5,30,1,1,1,5,0,0.2";
        return secondsOf([&] {
            runProgram("env", {"OMP_NUM_THREADS=1", "gmic", in, "fx_brushify", defaults, "-o", out});
        });
    }
    // Through Python, which spares the build OpenCV's contributed modules.
    const char* script = "import cv2, sys, timeit; cv2.setNumThreads(1); picture = cv2.imread(sys.argv[1]);"
                         "cutter = cv2.ximgproc.segmentation.createGraphSegmentation(0.5, 100, 20);"
                         "print(min(timeit.repeat(lambda: cutter.processImage(picture), number=1, repeat=3)))";
    return runProgram("/usr/bin/python3", {"-c", script, in}).toDouble();
}

} // namespace gouache::bench
