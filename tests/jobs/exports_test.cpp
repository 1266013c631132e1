#include "core/samples.h"
#include "formats/files/archive.h"
#include "formats/files/file.h"
#include "jobs/batch.h"
#include "jobs/command.h"
#include "jobs/sheet.h"
#include "model/project_looks.h"
#include "support/failure.h"
#include "support/pictures.h"
#include "support/programs.h"
#include "support/studio.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

#include <opencv2/core.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size small{96, 64};

Project projectUnder(std::vector<Stage> stages)
{
    Project project = newProject(busyPhoto(small));
    replaceLook(project, {.look = {.stages = std::move(stages)}});
    return project;
}

bool isSame(const cv::Mat& a, const cv::Mat& b)
{
    return a.size() == b.size() && a.type() == b.type() && cv::norm(a, b, cv::NORM_INF) == 0;
}

/// Empty where the sheet does not hold exactly these pixels.
Rect placeOn(const cv::Mat& sheet, const cv::Mat& picture)
{
    for (int y = 0; y + picture.rows <= sheet.rows; ++y) {
        for (int x = 0; x + picture.cols <= sheet.cols; ++x) {
            const Rect place{x, y, picture.cols, picture.rows};
            if (std::memcmp(sheet.ptr(y, x), picture.ptr(), picture.elemSize() * picture.cols) == 0 &&
                isSame(sheet(toCv(place)), picture))
                return place;
        }
    }
    return {};
}

/// From the top down.
QStringList layersOf(const ArchiveReader& archive)
{
    QStringList layers;
    for (QXmlStreamReader xml(QByteArray::fromStdString(archive.read("stack.xml", 9999))); !xml.atEnd();)
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"layer")
            layers << xml.attributes().value("src").toString() + ' ' + xml.attributes().value("visibility").toString();
    return layers;
}

PhotoPtr pictureIn(const ArchiveReader& archive, const std::string& name)
{
    return decodePicture(archive.read(name, 1 << 20), "part").photo;
}

} // namespace

class ExportsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { m_folder.emplace(); }

    void theExtensionPicksTheFormat()
    {
        const Project project = projectUnder({stageOf("regions")});
        for (const QString& suffix : exportSuffixes())
            exportProject(path("a." + suffix.toUpper()), project);
        QVERIFY(isSame(pixelsOf("a.PNG"), renderPicture(requestFor(project)).color));
        QVERIFY(isSame(pixelsOf("a.TIF"), pixelsOf("a.PNG")));
        QVERIFY(readFile(path("a.JPG")).starts_with("\xFF\xD8"));
        QVERIFY(readFile(path("a.SVG")).find("<svg") != std::string::npos);
        QVERIFY(openFile(path("a.GOUACHE")).project.looks == project.looks);

        exportProject(path("deep.png"), project, {.size = 48, .depth = 16});
        QVERIFY(sizeOf(pixelsOf("deep.png")) == (Size{48, 32}) && pixelsOf("deep.png").depth() == CV_16U);
    }

    void whatCannotWorkIsRefusedBeforeRendering()
    {
        const Project project = projectUnder({stageOf("flow")});
        int reports = 0;
        const RenderOptions options{.progress = [&](double) { ++reports; }};
        VERIFY_FAILS_WITH("must end with", exportProject(path("a.xyz"), project, {}, options));
        VERIFY_FAILS_WITH("regions", exportProject(path("a.svg"), project, {}, options));
        VERIFY_FAILS_WITH("folder does not exist", exportProject(path("absent/a.png"), project, {}, options));
        VERIFY_FAILS_WITH("megapixels", exportProject(path("a.png"), project, {.size = 60'000}, options));
        VERIFY_FAILS_WITH("a.webp", exportProject(path("a.webp"), project, {.size = 17'000}, options));
        VERIFY_FAILS_WITH("not open", exportProject(path("a.png"), newProject(nullptr), {}, options));
        QCOMPARE(reports, 0);
        QVERIFY(QDir(m_folder->path()).isEmpty());
    }

    void aStoppedExportLeavesTheOlderFile()
    {
        const RenderOptions options;
        options.stop.request();
        for (const QString& suffix : exportSuffixes()) {
            writeFile(path("a." + suffix), "older");
            QVERIFY_THROWS_EXCEPTION(
                Stopped, exportProject(path("a." + suffix), projectUnder({stageOf("regions")}), {}, options));
            QCOMPARE(readFile(path("a." + suffix)), "older");
        }
    }

    void openRasterHasTheResultThePhotoAndBothMasks()
    {
        Project project = projectUnder({stageOf("flow", "iterations=5")});
        project.masks[channel::salience].mask = discMask(small, {30, 30}, 10, 8);
        exportProject(path("a.ora"), project);
        const std::string bytes = readFile(path("a.ora"));
        QCOMPARE(bytes.substr(30, 24), "mimetypeimage/openraster");
        const ArchiveReader archive(bytes);
        QCOMPARE(layersOf(archive), QStringList({"data/protection.png hidden", "data/salience.png hidden",
                                                 "data/result.png visible", "data/photo.png visible"}));
        QVERIFY(isSame(pictureIn(archive, "data/result.png")->color, renderPicture(requestFor(project)).color));
        QVERIFY(pictureIn(archive, "mergedimage.png")->key == pictureIn(archive, "data/result.png")->key);
        QVERIFY(pictureIn(archive, "data/photo.png")->key == project.photo->key);
        cv::Mat salience;
        cv::extractChannel(pictureIn(archive, "data/salience.png")->color, salience, 0);
        QVERIFY(Mask::fromSamples(salience) == project.masks[channel::salience].mask);
        QVERIFY(pictureIn(archive, "Thumbnails/thumbnail.png")->size().longEdge() <= 256);
    }

    void openRasterHasCartoonsLinesOutsideProtection()
    {
        Project project = projectUnder({stageOf("cartoon")});
        project.masks[channel::protection].mask = maskOf(small, [](int x, int) { return x < 40 ? 1 : 0; });
        exportProject(path("a.ora"), project);
        const std::string bytes = readFile(path("a.ora"));
        const cv::Mat ink = pictureIn(ArchiveReader(bytes), "data/lines.png")->alpha;
        QCOMPARE(cv::countNonZero(ink.colRange(0, 40)), 0);
        QVERIFY(cv::countNonZero(ink.colRange(40, small.width) > 128) > 20);

        exportProject(path("b.ora"), projectUnder({stageOf("cartoon", "output=color")}));
        QVERIFY(!ArchiveReader(readFile(path("b.ora"))).has("data/lines.png"));
    }

    void aSheetShowsEachLookExactlyWithItsName()
    {
        const Project project = projectUnder({stageOf("flow")});
        const std::vector<SheetItem> looks{{"", {}},
                                           {"<b>Ωмир</b> &x", {.stages = {stageOf("flow", "iterations=4")}}},
                                           {QString(300, 'W'), {.stages = {stageOf("regions")}}}};
        for (const int depth : {8, 16}) {
            exportSheet(path("sheet.png"), project, looks, {.depth = depth});
            const cv::Mat sheet = pixelsOf("sheet.png");
            for (const SheetItem& look : looks) {
                const Rect place =
                    placeOn(sheet, renderPicture({.photo = project.photo, .look = look.look}, depth).color);
                QVERIFY(!place.empty());
                double darkest = 0;
                double lightest = 0;
                cv::minMaxIdx(sheet(toCv(Rect{place.x, place.bottom(), place.width, 24})), &darkest, &lightest);
                QCOMPARE(lightest > 3 * darkest, !look.name.isEmpty());
            }
        }
    }

    void aProgressionSpansTheTimelineOfOneStage()
    {
        const Look look{.stages = {stageOf("regions"), stageOf("flow", "constraint=0.5")}};
        const Stage& flow = look.stages[1];
        const int last = flow.method->timeline(flow.values).last;
        const std::vector<SheetItem> looks = progressionOf(look, 1, 3);
        QCOMPARE(looks.size(), 3U);
        QCOMPARE(looks.front().name, "Step 0");
        QVERIFY(looks.back().look.stages[1].values == flow.method->atStep(flow.values, last));
        QVERIFY(looks[1].look.stages[0] == look.stages[0]);
        QCOMPARE(progressionOf(look, 1, 0).size(), size_t(last + 1));
        QCOMPARE(progressionOf(look, 1, 5000).size(), size_t(last + 1));

        const Project project = projectUnder(look.stages);
        exportSeries({{path("1.png"), looks[1].look}, {path("2.png"), looks[2].look}}, project);
        QVERIFY(isSame(pixelsOf("2.png"), renderPicture({.photo = project.photo, .look = looks[2].look}).color));
    }

    void aBatchGivesEachPictureItsOwnName()
    {
        QVERIFY(QDir(m_folder->path()).mkpath("x/inner.png") && QDir(m_folder->path()).mkpath("y"));
        for (const char* name : {"x/a.1.png", "x/B.jpg", "x/b.png", "x/c.jpg", "x/notes.txt", "x/._a.png", "y/c.jpg"})
            writeFile(path(name), "");
        QStringList outputs;
        for (const BatchItem& item : planBatch({path("x"), path("y/c.jpg"), path("x/../x/c.jpg")}, "out/", "tif"))
            outputs << item.output;
        outputs.sort();
        QCOMPARE(outputs,
                 QStringList({"out/B-jpg.tif", "out/a.1.tif", "out/b-png.tif", "out/x-c-jpg.tif", "out/y-c-jpg.tif"}));
    }

    void aBatchNamesThePicturesThatItLeavesOut()
    {
        QVERIFY(QDir(m_folder->path()).mkpath("x"));
        for (const char* name : {"x/a.png", "x/b.jp2", "x/c.mp4", "x/notes.txt"})
            writeFile(path(name), "words");
        const std::vector<Error> warnings = picturesPassedOver({path("x")});
        QCOMPARE(warnings.size(), 1);
        QVERIFY(QString(warnings[0].what()).contains("b.jp2"));
    }

    void aPaintedMaskFitsEveryPictureOfItsShape()
    {
        const Treatment treatment{
            .look = [](const Look&) { return Look{.stages = {stageOf("regions")}}; },
            .masks = {{"protection", MaskChannel{maskOf({300, 200}, [](int x, int) { return x < 150 ? 1 : 0; })}}}};
        const PhotoPtr photo = busyPhoto(small);
        writePicture(path("wide.png"), *photo, {});
        writePicture(path("square.png"), *busyPhoto({64, 64}), {});
        runBatchItem({path("wide.png"), path("out/wide.png")}, treatment);
        QVERIFY(isSame(pixelsOf("out/wide.png").colRange(0, 47), photo->color.colRange(0, 47)));
        QVERIFY(!isSame(pixelsOf("out/wide.png"), photo->color));
        VERIFY_FAILS_WITH("square.png has another shape",
                          runBatchItem({path("square.png"), path("out/b.png")}, treatment));
    }

    void aPathMayBeLongerThanWindowsUsedToAllow()
    {
        const QString folder = path(QString("/絵の具 and Pinsel für the long way down").repeated(9).mid(1));
        makeFolder(folder);
        writeFile(folder + "/in.png", "photo");
        QCOMPARE(readFile(folder + "/in.png"), "photo");
        QCOMPARE(planBatch({folder}, folder, "jpg", {"png"}).size(), 1U);
        InputFiles inputs;
        inputs.add(folder + "/in.png");
        VERIFY_FAILS_WITH("would replace the input", inputs.checkIsNone(folder + "/./in.png"));
    }

    void aCommandIsQuotedForPowerShell()
    {
        const Project project = newProject(busyPhoto({16, 16}));
        const QString text = commandFor(project, "D:/Ann’s, $(x)/it's.png", "@out.png", {}, Shell::PowerShell).text;
        QVERIFY2(text.startsWith("& ") && text.contains("gouache-cli.exe"), qPrintable(text));
        QVERIFY2(text.contains(" render 'D:/Ann’’s, $(x)/it''s.png' -o '@out.png' "), qPrintable(text));
    }

    void noSpellingOfAnInputIsWritten()
    {
        writeFile(path("in.png"), "photo");
        const char* const alias = makeLink(path("in.png"), path("soft.png")) ? "soft.png" : "IN.PNG";
        std::filesystem::create_hard_link(path("in.png").toStdString(), path("hard.png").toStdString());
        writeFile(path("twin.png"), "photo");
        InputFiles inputs;
        inputs.add(path(alias));
        for (const char* name : {"in.png", "./in.png", alias, "hard.png"})
            VERIFY_FAILS_WITH("would replace the input", shouldWrite(path(name), IfExisting::Replace, inputs));
        QVERIFY(shouldWrite(path("twin.png"), IfExisting::Replace, inputs));
        QVERIFY(!shouldWrite(path("twin.png"), IfExisting::Skip, inputs));
        VERIFY_FAILS_WITH("exists already", shouldWrite(path("twin.png"), IfExisting::Fail, inputs));
    }

private:
    QString path(const QString& name) const { return m_folder->filePath(name); }
    cv::Mat pixelsOf(const QString& name) const { return readPicture(path(name)).photo->color; }

    std::optional<QTemporaryDir> m_folder;
};

QTEST_MAIN(ExportsTest)
#include "exports_test.moc"
