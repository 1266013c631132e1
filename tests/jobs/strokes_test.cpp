#include "core/error.h"
#include "formats/files/file.h"
#include "formats/pictures/read.h"
#include "jobs/export.h"
#include "jobs/pen_paths.h"
#include "jobs/plot.h"
#include "jobs/svg.h"
#include "model/project_looks.h"
#include "support/pictures.h"
#include "support/programs.h"
#include "support/studio.h"

#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>
#include <opencv2/imgproc.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size usual{240, 180};
constexpr auto shaded = "faces=0 hatching=0.7 blacks=0.8 detail=0.8";

Image pictureIn(const QByteArray& png)
{
    return imageOf(*decodePicture(png.toStdString(), "what the viewer drew").photo);
}

Image viewedSvg(const QByteArray& svg)
{
    return pictureIn(outputOf("rsvg-convert", {"-b", "white", "-w", QString::number(usual.width)}, svg));
}

std::string pdfOf(const Request& request)
{
    Project project = newProject(request.photo);
    project.masks = request.masks;
    replaceLook(project, {"inked", request.look});
    const QTemporaryDir folder;
    exportProject(folder.filePath("page.pdf"), project);
    return readFile(folder.filePath("page.pdf"));
}

Image viewedPdf(const std::string& pdf)
{
    return pictureIn(outputOf("pdftocairo",
                              {"-png", "-singlefile", "-scale-to", QString::number(usual.width), "-", "-"},
                              QByteArray::fromStdString(pdf)));
}

/// Ink on white; coloured, thinned ink over paint; and that with an area and each kind of protection.
std::vector<Request> inkedRequests()
{
    std::vector<Request> requests(2, Studio(busyPhoto(usual), "ink", shaded).request);
    requests[1].look.stages = {stageOf("kuwahara"), stageOf("ink", "faces=0 paper=0.3 color=#802010 strength=0.7")};
    Request masked = requests[1];
    masked.masks["left"].mask = maskOf(usual, [](int x, int) { return x < 170 ? 1 : 0; });
    masked.masks[channel::protection].mask = discMask(usual, {80, 90}, 40);
    masked.look.stages[1].area = {"left"};
    requests.push_back(masked);
    masked.look.protectAs = ProtectAs::Paint;
    requests.push_back(masked);
    return requests;
}

/// The lines of each layer of a plot, by its name.
std::map<QString, std::vector<Polyline>> layersOf(const QByteArray& svg)
{
    std::map<QString, std::vector<Polyline>> layers;
    QString layer;
    for (QXmlStreamReader xml(svg); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.attributes().value("inkscape:groupmode") == u"layer")
            layer = xml.attributes().value("inkscape:label").toString();
        if (xml.name() != u"path")
            continue;
        const QStringList numbers = xml.attributes().value("d").mid(1).toString().split(' ');
        Polyline& line = layers[layer].emplace_back();
        for (qsizetype i = 0; i < numbers.size(); i += 2)
            line.emplace_back(numbers[i].toFloat(), numbers[i + 1].toFloat());
    }
    return layers;
}

float travelOf(const std::vector<Polyline>& lines)
{
    float travel = 0;
    Vec2 pen;
    for (const Polyline& line : lines)
        travel += lengthOf(line.front() - std::exchange(pen, line.back()));
    return travel;
}

/// As plotting programs sort: always on to the nearest end.
std::vector<Polyline> greedilySorted(std::vector<Polyline> lines)
{
    Vec2 pen;
    for (auto next = lines.begin(); next != lines.end(); ++next) {
        const auto distance = [&](const Polyline& line) {
            return std::min(lengthOf(line.front() - pen), lengthOf(line.back() - pen));
        };
        std::iter_swap(next, std::ranges::min_element(next, lines.end(), {}, distance));
        if (lengthOf(next->back() - pen) < lengthOf(next->front() - pen))
            std::ranges::reverse(*next);
        pen = next->back();
    }
    return lines;
}

} // namespace

/// SVG, PDF and plots of pen strokes, as other programs see them.
class StrokesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void svgAndPdfShowThePicture()
    {
        for (const Request& request : inkedRequests()) {
            const Image picture = renderImage(plan(request));
            QVERIFY(psnr(viewedSvg(svgOf(request)), picture) > 30);
            QVERIFY(psnr(viewedPdf(pdfOf(request)), picture) > 28);
        }
    }

    void strokesAreNamedLayersOverAtMostOnePicture()
    {
        const std::vector<Request> requests = inkedRequests();
        const QByteArray svg = svgOf(requests[0]), pdf = QByteArray::fromStdString(pdfOf(requests[0]));
        for (const QByteArray name : {"hatching", "lines", "fills"})
            QVERIFY(svg.contains("inkscape:label=\"" + name + '"') && pdf.contains("/Type /OCG /Name (" + name));
        QVERIFY(!svg.contains("<image") && !pdf.contains("/Image"));
        QCOMPARE(svgOf(requests[2]).count("<image"), 1);
        QCOMPARE(QByteArray::fromStdString(pdfOf(requests[2])).count("/Image"), 1);
    }

    void aSheetsSizeDoesNotShowThatPixelsAreWhole()
    {
        Request request = inkedRequests()[0];
        request.output = {2362, 1772};
        QVERIFY(plotOf(request, {}, 200).contains(R"(width="200mm" height="150mm")"));
    }

    void aPlotIsOpenLinesOnItsSheet()
    {
        const QByteArray svg = plotOf(inkedRequests()[0], {}, 120);
        QVERIFY(svg.contains(R"(width="120mm" height="90mm")") && !svg.contains('Z') && !svg.contains("fill=\"#"));
        const auto layers = layersOf(svg);
        QVERIFY(layers.size() == 3 && layers.contains("1 hatching") && layers.contains("2 lines") &&
                layers.contains("3 fills"));
        for (const auto& [name, lines] : layers) {
            QVERIFY(travelOf(lines) <= travelOf(greedilySorted(lines)));
            for (const Polyline& line : lines)
                for (const Vec2 point : line)
                    QVERIFY(point.x >= 0 && point.x <= usual.width && point.y >= 0 && point.y <= usual.height);
        }
    }

    void aPlottedBlackIsSolidAndKeepsItsHole()
    {
        const PhotoPtr ring =
            greyPhoto(usual, [](int x, int y) { return std::abs(std::hypot(x - 120, y - 90) - 50) < 25 ? 0 : 230; });
        const Image plotted = viewedSvg(plotOf(Studio(ring, "ink", "faces=0 blacks=0.5").request));
        QVERIFY(*plotted.at(0, 170, 90) < 90 && *plotted.at(0, 120, 40) < 90);
        QCOMPARE(*plotted.at(0, 120, 90), 255.0F);
    }

    void aLineThatLeavesTheSheetIsCutAtItsEdge()
    {
        const std::vector<Polyline> parts = onPage({{{5, 2}, {15, 2}, {15, 8}, {5, 8}}}, {10, 10});
        QCOMPARE(parts, std::vector<Polyline>({{{5, 2}, {10, 2}}, {{10, 8}, {5, 8}}}));
    }

    void onlyInkIsPlottedAndOnlyAsSvg()
    {
        const Look inked{.stages = {stageOf("ink"), stageOf("paper")}};
        checkExportable("a.svg", inked, {.plotter = true});
        QVERIFY_THROWS_EXCEPTION(UsageError, checkExportable("a.svg", inked));
        QVERIFY_THROWS_EXCEPTION(UsageError, checkExportable("a.png", inked, {.plotter = true}));
        QVERIFY_THROWS_EXCEPTION(UsageError,
                                 checkExportable("a.svg", {.stages = {stageOf("regions")}}, {.plotter = true}));
    }
};

QTEST_GUILESS_MAIN(StrokesTest)
#include "strokes_test.moc"
