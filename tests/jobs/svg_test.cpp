#include "core/error.h"
#include "formats/pictures/color.h"
#include "formats/pictures/read.h"
#include "formats/svg/path_data.h"
#include "jobs/svg.h"
#include "support/pictures.h"
#include "support/programs.h"
#include "support/studio.h"

#include <QColorSpace>
#include <QTest>
#include <opencv2/core.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size usual{160, 120};

/// As librsvg shows it.
PhotoPtr viewed(const QByteArray& svg, double zoom = 1)
{
    const QByteArray png = outputOf("rsvg-convert", {"--zoom", QString::number(zoom)}, svg);
    return decodePicture(png.toStdString(), "what rsvg-convert drew").photo;
}

/// In dB, between the SVG and the raster export.
double likeness(const Request& request)
{
    return psnr(imageOf(*viewed(svgOf(request))), imageOf(toSrgb(renderPicture(request))));
}

/// Of the pixels away from the edges, those that are not opaque.
double leakingShare(const QByteArray& svg, double zoom)
{
    const cv::Mat alpha = viewed(svg, zoom)->alpha;
    if (alpha.empty())
        return 0;
    return cv::countNonZero(alpha({2, 2, alpha.cols - 4, alpha.rows - 4}) < 250) / double(alpha.total());
}

Request requestWith(std::string_view settings = {})
{
    return Studio(busyPhoto(usual), "regions", settings).request;
}

} // namespace

class SvgTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void itLooksLikeTheRaster_data()
    {
        QTest::addColumn<QByteArray>("settings");
        QTest::addColumn<int>("longEdge");
        QTest::addColumn<int>("pictures");
        QTest::addColumn<double>("floor");
        const auto row = [](const char* settings, int longEdge, int pictures, double floor) {
            QTest::addRow("%s at %d", settings, longEdge) << QByteArray(settings) << longEdge << pictures << floor;
        };
        row("", 160, 0, 99);
        row("", 80, 0, 30);
        row("", 701, 0, 40);
        row("color=black_white", 160, 0, 99);
        row("color=palette", 640, 0, 40);
        row("outline=0.7", 160, 0, 50);
        row("outline=0.7", 640, 0, 24);
        row("shape=polygons background_blur=0", 160, 0, 40);
        row("shape=polygons layering=flattened", 640, 1, 40);
        row("shape=smooth background_blur=0", 640, 0, 40);
        row("shape=smooth", 160, 1, 40);
        row("shape=smooth outline=0.7", 160, 1, 24);
    }
    void itLooksLikeTheRaster()
    {
        QFETCH(QByteArray, settings);
        QFETCH(int, longEdge);
        QFETCH(int, pictures);
        QFETCH(double, floor);
        Request request = requestWith(settings.toStdString());
        request.output = usual.withLongEdge(longEdge);
        QCOMPARE(svgOf(request).count("<image"), pictures);
        const double score = likeness(request);
        QVERIFY2(score >= floor, std::to_string(score).c_str());
    }

    void noSeamLetsTheBackgroundThrough()
    {
        for (const Size output : {usual, Size{320, 240}}) {
            Request request = requestWith();
            request.output = output;
            const QByteArray svg = svgOf(request);
            const QByteArray withoutBackdrop = QByteArray(svg).replace("\"gray\"", "\"none\"");
            for (const double zoom : {0.5, 1.37, 3.3}) {
                QCOMPARE(leakingShare(svg, zoom), 0);
                QVERIFY(leakingShare(withoutBackdrop, zoom) < 1e-4);
            }
        }
    }

    void protectionAndOpacityBringThePhotoBack()
    {
        Request request = requestWith();
        request.masks[channel::protection].mask = discMask(usual, {100, 50}, 15, 20);
        QCOMPARE(svgOf(request).count("<image"), 1);
        QVERIFY(likeness(request) > 48);
        request.look.stages.back().opacity = 0.6;
        QVERIFY(likeness(request) > 48);
    }

    void transparencyIsKept()
    {
        Request request = requestWith();
        Picture picture{.color = request.photo->color.clone()};
        picture.alpha = discMask(usual, {80, 60}, 30, 20).samples(Rect::of(usual));
        request.photo = makePhoto(picture);
        QVERIFY(cv::norm(viewed(svgOf(request))->alpha, picture.alpha, cv::NORM_INF) <= 6);
        QVERIFY(!svgOf(request).contains("<image"));
    }

    void aCutOutIsOneClipPathAndKeepsItsCredit()
    {
        Request request = requestWith();
        Picture picture{.color = request.photo->color.clone(), .metadata = {.author = "Ann & Co"}};
        picture.alpha = discMask(usual, {80, 60}, 30, 1).samples(Rect::of(usual));
        request.photo = makePhoto(picture);
        const QByteArray svg = svgOf(request);
        QVERIFY(svg.contains("<clipPath") && !svg.contains("<mask") && svg.contains("Ann &amp; Co"));
        const double shift = cv::norm(viewed(svg)->alpha, picture.alpha, cv::NORM_L1) / 255 / (2 * CV_PI * 30);
        QVERIFY2(shift < 0.3, qPrintable(QString::number(shift)));
    }

    void aLargeProtectedPhotoOpensInLibrsvg()
    {
        cv::Mat3b grain(1700, 2000);
        cv::RNG(1).fill(grain, cv::RNG::UNIFORM, 0, 256);
        Request request = requestWith();
        request.photo = makePhoto({grain});
        request.look.baseEdge = 100;
        request.masks[channel::protection].mask = maskOf({20, 17}, [](int, int) { return 1; });
        QVERIFY(cv::norm(viewed(svgOf(request))->color, grain, cv::NORM_INF) <= 2);
    }

    void coloursAreConvertedToSrgb()
    {
        for (const char* settings : {"", "shape=smooth min_area=400"}) {
            Request request = requestWith(settings);
            request.photo = makePhoto({.color = request.photo->color.clone(),
                                       .profile = QColorSpace(QColorSpace::ProPhotoRgb).iccProfile().toStdString()});
            QVERIFY2(likeness(request) > 35, settings);
        }
    }

    void theLastActiveStageDecides()
    {
        Request request = requestWith();
        const QByteArray alone = svgOf(request);
        request.look.stages.push_back(stageOf("flow"));
        QVERIFY(!canExportSvg(request.look) && !canExportSvg({}));
        try {
            svgOf(request);
            QFAIL("flow was exported");
        } catch (const UsageError& error) {
            QVERIFY(QByteArray(error.what()).contains("regions"));
        }
        request.look.stages.back().bypassed = true;
        QCOMPARE(svgOf(request), alone);
    }

    void aStopEndsTheExport()
    {
        const RenderOptions options;
        options.stop.request();
        QVERIFY_THROWS_EXCEPTION(Stopped, svgOf(requestWith(), options));
    }

    void pathsAreTerse()
    {
        const Contour outer{{2, 1}, {9, 1}, {9, 8}, {5, 9}, {2, 8}};
        const Contour hole{{4, 3}, {4, 5}, {6, 5}};
        QCOMPARE(pathData({{outer, hole}, {}}, 1), "m2 1h7v7l-4 1-3-1zm2 2v2h2z");
        const Contour round{{0, 0, false}, {2, 0, false}, {2, 2, false}, {0, 2, false}};
        QCOMPARE(pathData({{round}, {}}, 2), "m0 2q0-2 2-2t2 2-2 2-2-2z");
    }
};

QTEST_GUILESS_MAIN(SvgTest)
#include "svg_test.moc"
