#include "core/samples.h"
#include "formats/colors/cube_file.h"
#include "formats/files/file.h"
#include "formats/pictures/read.h"
#include "formats/projects/project_file.h"
#include "jobs/command.h"
#include "jobs/export_sample.h"
#include "jobs/paints.h"
#include "jobs/separations.h"
#include "methods/regions/inks.h"
#include "model/cropping.h"
#include "model/painting.h"
#include "model/project_looks.h"
#include "support/failure.h"
#include "support/pictures.h"
#include "support/programs.h"
#include "support/studio.h"

#include <QTemporaryDir>
#include <QTest>
#include <opencv2/core.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size size{240, 160};
constexpr const char* poster = "color=palette paints=#f7f0e0,#c8402a,#1b1f3b max_area=600";

Project projectOf(std::vector<Stage> stages, PhotoPtr photo = busyPhoto(size))
{
    Project project = newProject(std::move(photo));
    project.look().stages = std::move(stages);
    return project;
}

Image pictureOf(const Project& project, const ExportSettings& settings = {})
{
    return imageOf(renderPicture(exportRequest(project, settings)));
}

Rgb colorAt(const Image& image, int x, int y)
{
    return {uint8_t(*image.at(0, x, y)), uint8_t(*image.at(1, x, y)), uint8_t(*image.at(2, x, y))};
}

void paint(Project& project, std::string_view channel, Rgb color, const Mask& coverage)
{
    layColor(project, channel, Masks(project.masks), color, coverage);
}

Image drawnBy(const QString& program, const QStringList& arguments)
{
    return imageOf(*decodePicture(outputOf(program, arguments).toStdString(), program).photo);
}

} // namespace

/// Frame, retouching, inks and print.
class FinishingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCropSelectsFromTheResultAtAnySize()
    {
        Project project = projectOf({stageOf("brush")});
        const Image whole = pictureOf(project, {.size = 720});
        project.frame.crop = {30, 20, 100, 120};
        QCOMPARE(maxDifference(pictureOf(project, {.size = 360}).movedTo(90, 60), whole.cropped({90, 60, 300, 360})),
                 0);
    }

    void straighteningTurnsClockwiseAndShowsNoCorner()
    {
        Project project = projectOf({}, greyPhoto(size, [](int, int y) { return y < 80 ? 50 : 200; }));
        project.frame.straighten = 10;
        const Image turned = pictureOf(project);
        const Rect area = turned.area();
        QVERIFY(std::abs(double(area.width) / area.height - 1.5) < 0.02);
        const int fall = qRound(80 * std::tan(qDegreesToRadians(10.0)));
        QCOMPARE(colorAt(turned, area.width / 2 + 80, area.height / 2 + fall - 3).red, 50);
        QCOMPARE(colorAt(turned, area.width / 2 + 80, area.height / 2 + fall + 3).red, 200);
        project.frame.crop = project.frame.cropIn(size);
        project.frame.check(size);
    }

    void aMarginIsBarePaperAroundThePicture()
    {
        Project project = projectOf({});
        project.frame.margin = 10;
        const Image sheet = pictureOf(project);
        QVERIFY(sheet.area().size() == (Size{300, 220}) && colorAt(sheet, 29, 100) == (Rgb{255, 255, 255}));
        QCOMPARE(maxDifference(sheet.cropped({30, 30, 240, 160}).movedTo(0, 0), imageOf(*project.photo)), 0);
    }

    void aPictureFitsItsPaperAndACropToItsShapeFillsIt()
    {
        ExportSettings settings;
        settings.setPaper(420, 297);
        QVERIFY(settings.sheetFor({743, 1052}) == (Size{3508, 4961}));
        QVERIFY(settings.sheetFor({900, 900}) == (Size{3508, 3508}));
        QVERIFY(settings.sheetFor({2000, 1000}).width == 4961);
    }

    void whatCannotBeFramedIsRefused()
    {
        Project project = projectOf({});
        project.frame.crop = {200, 0, 41, 10};
        VERIFY_FAILS_WITH("outside the photo", exportRequest(project, {}));
        project.frame = {.crop = Rect::of(size), .straighten = 5};
        VERIFY_FAILS_WITH("turned", exportRequest(project, {}));
        project.frame = {.crop = {0, 0, 4, 4}};
        VERIFY_FAILS_WITH("megapixels", exportRequest(project, {.size = 5000}));
        for (const char* text : {"", "10x10", "0x5+0+0", "10x10+1+1+", "-3x4+0+0", "9999999999x1+0+0"})
            VERIFY_FAILS_WITH("such as", parseCrop(text));
    }

    void noEditTakesTheCropOutOfThePhoto()
    {
        constexpr Size photo{3000, 2000};
        cv::RNG random(5);
        Frame frame;
        for (int edit = 0; edit < 3000; ++edit) {
            const double shape = edit % 2 == 0 ? 0 : random.uniform(0.5, 2.0);
            const Grip grip{random.uniform(-1, 2), random.uniform(-1, 2)};
            const Point distance{random.gaussian(900), random.gaussian(900)};
            frame = edit % 7 == 0   ? withAngle(frame, photo, edit % 3 == 0 ? 0 : random.gaussian(15))
                      : edit % 5 == 0 ? withShape(frame, photo, shape)
                                    : dragged(frame, photo, grip, distance, shape);
            const std::string failure = failureOf([&] { frame.check(photo); });
            QVERIFY2(failure.empty(), failure.c_str());
        }
        QVERIFY(std::abs(shapeOf(withShape({.straighten = 3, .margin = 6}, photo, 0.8), photo) - 0.8) < 0.002);
    }

    void thePreviewHasTheExportsPixelsAndKnowsItsSize()
    {
        Project project = projectOf({stageOf("paper")});
        project.frame = {.crop = {10, 10, 200, 140}, .margin = 5};
        const ExportSettings settings{.size = 900};
        const Rect area{20, 300, 200, 90};
        const Image part = imageOf(exportedPart(exportRequest(project, settings), area, {}));
        QCOMPARE(maxDifference(part.movedTo(area.x, area.y), pictureOf(project, settings).cropped(area)), 0);
        for (const char* name : {"a.png", "a.jpg"}) {
            exportProject(path(name), project, settings);
            const double ratio = likelyFileSize(name, project, settings, {}) / double(readFile(path(name)).size());
            QVERIFY2(ratio > 0.75 && ratio < 1.33, name);
        }
    }

    void vectorFilesAreFramedLikePictures()
    {
        const auto shapes = std::string(poster) + " shape=polygons";
        for (const Stage& stage : {stageOf("regions", poster), stageOf("regions", shapes), stageOf("ink", "faces=0")}) {
            Project project = projectOf({stage});
            project.frame = {.crop = {60, 40, 120, 80}, .straighten = 8, .margin = 5};
            const Image raster = pictureOf(project, {.size = 536});
            exportProject(path("a.svg"), project, {.size = 536});
            QVERIFY(psnr(drawnBy("rsvg-convert", {"-b", "white", path("a.svg")}), raster) > 21);
            exportProject(path("a.pdf"), project, {.size = 536, .dpi = 72});
            QVERIFY(psnr(drawnBy("pdftoppm", {"-png", "-r", "72", path("a.pdf")}), raster) > 21);
        }
    }

    void aLampPostIsPaintedOutWithWhatLiesAroundIt()
    {
        constexpr Size large{1500, 400};
        cv::RNG grain(1);
        const auto scene = [&](int y) { return y < 200 ? 200 : 80 + grain.gaussian(12); };
        Project project = projectOf({}, greyPhoto(large, [&](int x, int y) {
                                        return std::abs(x - 700) < 10 && y > 60 && y < 340 ? 0 : scene(y);
                                    }));
        const Image before = pictureOf(project);
        setMask(project, channel::paintOut, 0,
                test::maskOf(large, [](int x, int y) { return std::abs(x - 700) < 16 && y > 50 && y < 350 ? 1 : 0; }));
        const Image after = pictureOf(project);
        cv::Scalar mean, spread;
        cv::meanStdDev(asMatrix(after.cropped({690, 60, 20, 130}), 0), mean, spread);
        QVERIFY(std::abs(mean[0] - 200) < 3 && spread[0] < 3);
        cv::meanStdDev(asMatrix(after.cropped({690, 210, 20, 130}), 0), mean, spread);
        QVERIFY(std::abs(mean[0] - 80) < 5 && spread[0] > 7 && spread[0] < 16);
        QCOMPARE(maxDifference(after.cropped({0, 0, 680, 400}), before.cropped({0, 0, 680, 400})), 0);
        project.masks[channel::paintOut].visible = false;
        QCOMPARE(maxDifference(pictureOf(project), before), 0);
    }

    void paintingOutEverythingStillGivesAPicture()
    {
        for (const Size tiny : {Size{1, 1}, Size{5, 90}, size}) {
            Project project = projectOf({}, busyPhoto(tiny));
            setMask(project, channel::paintOut, 0, test::maskOf(tiny, [](int, int) { return 1; }));
            QVERIFY(pictureOf(project).area() == Rect::of(tiny));
        }
    }

    void colourUnderTheLookIsTreatedAndColourOnTopIsNot()
    {
        Project project = projectOf({stageOf("color", "saturation=-1")});
        paint(project, channel::underpaint, {255, 0, 0}, discMask(size, {60, 80}, 20));
        paint(project, channel::overpaint, {255, 0, 0}, discMask(size, {180, 80}, 20));
        paint(project, channel::overpaint, {0, 0, 255},
              test::maskOf(size, [](int x, int) { return x > 190 ? 0.4 : 0; }));
        const Image result = pictureOf(project);
        QVERIFY(colorAt(result, 60, 80) == (Rgb{54, 54, 54}));
        QVERIFY(colorAt(result, 180, 80) == (Rgb{255, 0, 0}));
        QVERIFY(colorAt(result, 195, 80) == (Rgb{153, 0, 102}));
    }

    void aProjectKeepsAllOfIt()
    {
        Project project = projectOf({stageOf("color", "paints=#ffffff,#102030")});
        Stage& stage = project.look().stages[0];
        stage.values.setTable(stage.method->parameter("lut"), decodeCube("LUT_1D_SIZE 2\n1 1 1\n0 0.1 0\n", "a"));
        project.frame = {.crop = {60, 40, 120, 80}, .photo = size, .straighten = -2.5, .margin = 4};
        paint(project, channel::overpaint, {9, 200, 0}, discMask(size, {100, 80}, 9));
        setMask(project, channel::paintOut, 0, discMask(size, {150, 80}, 9));
        const Project opened = decodeProject(encodeProject(project, path("a.gouache")), path("a.gouache"));
        QVERIFY(opened.frame == project.frame && opened.masks == project.masks && opened.look() == project.look());
        QVERIFY(commandFor(project, "in.png", "out.png").text.contains(".gouache"));
        project.masks = {};
        QVERIFY(
            commandFor(project, "in.png", "out.png").text.endsWith("--straighten=-2.5 --crop 120x80+60+40 --margin 4"));
    }

    void aPictureGivesItsPaints()
    {
        const PhotoPtr stripes = greyPhoto(size, [](int x, int) { return x < 30 ? 10 : x < 200 ? 120 : 250; });
        QVERIFY(paintsOf(*stripes) == (std::vector<Rgb>{{250, 250, 250}, {120, 120, 120}, {10, 10, 10}}));
        QCOMPARE(paintsOf(*busyPhoto(size)).size(), 8U);
    }

    void anInkCanBeLockedChangedAndGivenAnArea()
    {
        Project project = projectOf({stageOf("regions", "color=palette palette_size=5 max_area=600")});
        const Image found = pictureOf(project);
        const Rgb old = colorAt(found, 120, 80), pink{255, 0, 200};
        Values& values = project.look().stages[0].values;
        regions::lockInk(values, {old, old});
        QCOMPARE(maxDifference(pictureOf(project), found), 0);

        regions::lockInk(values, {pink, old});
        const Image changed = pictureOf(project);
        for (int x = 0; x < size.width; ++x)
            QVERIFY(colorAt(changed, x, 80) == (colorAt(found, x, 80) == old ? pink : colorAt(found, x, 80)));

        const std::string area = regions::Ink{pink, old}.area();
        setMask(project, area, 0, test::maskOf(size, [](int, int y) { return y < 80 ? 1 : 0; }));
        const Image given = pictureOf(project);
        for (int x = 0; x < size.width; ++x)
            QVERIFY(colorAt(given, x, 5) == pink && colorAt(given, x, 155) == colorAt(changed, x, 155));

        regions::unlockInk(values, old);
        QCOMPARE(maxDifference(pictureOf(project), found), 0);
    }

    void aPostersDrawingHasALayerForEachInk()
    {
        ExportSettings settings;
        settings.setPaper(420);
        exportProject(path("poster.svg"), projectOf({stageOf("regions", poster)}), settings);
        const QByteArray text = QByteArray::fromStdString(readFile(path("poster.svg")));
        QVERIFY(text.contains("width=\"420mm\"") && text.contains("inkscape:label=\"2 #c8402a\""));
        QCOMPARE(text.count("groupmode=\"layer\""), 3);
    }

    void separationsPrintEachPixelOnce()
    {
        Project project = projectOf({stageOf("regions", poster)});
        project.frame.margin = 10;
        const ExportSettings settings{.size = 600, .separations = true};
        exportProject(path("plate.png"), project, settings);
        const QStringList plates = existingOutputs(path("plate.png"), settings);
        QCOMPARE(plates.size(), 3);
        QVERIFY(plates.last().endsWith("plate-ink3-1b1f3b.png"));
        cv::Mat inked = cv::Mat::zeros(440, 600, CV_8UC3);
        for (const QString& plate : plates)
            inked += (readPicture(plate).photo->color == 0) / 255;
        QCOMPARE(cv::sum(inked)[0], 480 * 320);
        QCOMPARE(cv::norm(inked, cv::NORM_INF), 1);
        VERIFY_FAILS_WITH("separations need", exportProject(path("b.png"), projectOf({stageOf("flow")}), settings));
    }

    void theBorderOfTwoInksGetsNoneOfAThird()
    {
        const PhotoPtr edge = greyPhoto({9, 3}, [](int x, int) { return x < 4 ? 0 : x == 4 ? 120 : 255; });
        const std::vector<Rgb> inks{{255, 255, 255}, {128, 128, 128}, {0, 0, 0}};
        QCOMPARE(inkNumbers(*edge, inks)(1, 4), 3);
    }

private:
    QString path(const QString& name) const { return m_folder.filePath(name); }

    QTemporaryDir m_folder;
};

QTEST_GUILESS_MAIN(FinishingTest)
#include "finishing_test.moc"
