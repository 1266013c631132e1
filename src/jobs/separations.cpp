#include "jobs/separations.h"

#include "core/bands.h"
#include "core/samples.h"
#include "formats/files/folder.h"
#include "formats/pictures/color.h"

#include <QDir>
#include <QRegularExpression>

#include <opencv2/core.hpp>

namespace gouache {
namespace {

bool limitsInks(const Stage& stage)
{
    return stage.active() && stage.method->offers(Output::Palette, stage.values);
}

int squaredDistance(cv::Vec3b pixel, Rgb ink)
{
    const cv::Vec3i apart = cv::Vec3i(pixel) - cv::Vec3i(ink.red, ink.green, ink.blue);
    return apart.dot(apart);
}

/// The number of the nearest ink, which is negative unless the pixel is that very ink.
cv::Mat1s nearestInks(const cv::Mat3b& colors, std::span<const Rgb> inks)
{
    cv::Mat1s numbers(colors.size());
    forEachStrip(sizeOf(colors), {}, [&](Rect strip) {
        for (int y = strip.y; y < strip.bottom(); ++y) {
            for (int x = 0; x < colors.cols; ++x) {
                const cv::Vec3b& pixel = colors(y, x);
                if (x > 0 && pixel == colors(y, x - 1)) {
                    numbers(y, x) = numbers(y, x - 1);
                    continue;
                }
                const auto nearest =
                    std::ranges::min_element(inks, {}, [&](Rgb ink) { return squaredDistance(pixel, ink); });
                numbers(y, x) = short((nearest - inks.begin() + 1) * (squaredDistance(pixel, *nearest) <= 12 ? 1 : -1));
            }
        }
    });
    return numbers;
}

} // namespace

bool hasInks(const Look& look)
{
    return std::ranges::any_of(look.stages, limitsInks);
}

std::vector<Rgb> inksOf(const Request& request, const RenderOptions& options)
{
    const std::vector<Stage>& stages = request.look.stages;
    const Stage& stage = *std::find_if(stages.rbegin(), stages.rend(), limitsInks);
    const LayerPtr layer =
        stage.method->planOutput(Output::Palette, sceneOf(request, &stage - stages.data()), stage.values);
    std::vector<Rgb> inks = dynamic_cast<const Palette&>(*renderResult(layer, options)).colors;
    std::ranges::sort(inks, std::greater(), [](Rgb ink) { return std::pair(ink.luma(), ink.packed()); });
    inks.erase(std::unique(inks.begin(), inks.end()), inks.end());
    return inks;
}

cv::Mat1w inkNumbers(const Picture& picture, std::span<const Rgb> inks)
{
    const cv::Mat3b colors = toSrgb(picture).color;
    const cv::Mat1s nearest = nearestInks(colors, inks);
    cv::Mat1w numbers(colors.size());
    // On the border between two inks, a pixel may look like a third. So it takes one that lies beside it.
    const auto inkBeside = [&](int x, int y) {
        const Rect around = Rect{x, y, 1, 1}.grown(2).within(picture.size());
        int best = -nearest(y, x), least = INT_MAX;
        for (int row = around.y; row < around.bottom(); ++row) {
            for (const short number : std::span(&nearest(row, around.x), around.width)) {
                if (const int apart = number > 0 ? squaredDistance(colors(y, x), inks[number - 1]) : INT_MAX;
                    apart < least) {
                    least = apart;
                    best = number;
                }
            }
        }
        return best;
    };
    forEachStrip(picture.size(), {}, [&](Rect strip) {
        for (int y = strip.y; y < strip.bottom(); ++y)
            for (int x = 0; x < colors.cols; ++x)
                numbers(y, x) = nearest(y, x) > 0 ? nearest(y, x) : inkBeside(x, y);
    });
    if (!picture.alpha.empty())
        numbers.setTo(0, picture.alpha < 128);
    return numbers;
}

void writeSeparations(const QString& path, const Request& request, const Encoding& encoding,
                      const RenderOptions& options)
{
    const std::vector<Rgb> inks = inksOf(request, {.stop = options.stop, .cache = options.cache});
    const Picture picture = renderPicture(request, 8, options);
    const cv::Mat1w numbers = inkNumbers(picture, inks);
    const cv::Rect window = toCv(request.placed().window);
    const QFileInfo file(path);
    for (int number = 1; number <= std::ssize(inks); ++number) {
        const Picture plate{.color = cv::Mat1b(numbers.size(), 255), .dpi = picture.dpi, .metadata = picture.metadata};
        plate.color(window).setTo(0, numbers(window) == number);
        const QString name = file.completeBaseName() + "-ink" + QString::number(number) + u'-' +
                             QString::fromStdString(inks[number - 1].digits()) + u'.' + file.suffix();
        writePicture(file.dir().filePath(name), plate, encoding, options.stop);
    }
}

QStringList existingSeparations(const QString& path)
{
    const QFileInfo file(path);
    const QString stem = file.completeBaseName(), ending = u'.' + file.suffix();
    const QRegularExpression pattern(QRegularExpression::anchoredPattern(QRegularExpression::escape(stem) +
                                                                         R"((-ink\d+-[0-9a-f]{6}))" +
                                                                         QRegularExpression::escape(ending)),
                                     QRegularExpression::CaseInsensitiveOption);
    QStringList paths;
    for (const QFileInfo& other : filesIn(file.dir(), Hidden::Listed)) {
        const QRegularExpressionMatch match = pattern.match(other.fileName());
        if (!match.hasMatch())
            continue;
        // Only the file system knows whether case tells names apart.
        const QFileInfo own(file.dir(), stem + match.captured(1).toLower() + ending);
        if ((own.exists() || own.isSymLink()) && !paths.contains(own.filePath()))
            paths << own.filePath();
    }
    return paths;
}

} // namespace gouache
