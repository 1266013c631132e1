#include "core/parallel.h"
#include "formats/files/file.h"
#include "formats/pictures/color.h"
#include "formats/pictures/mask_file.h"
#include "formats/pictures/qimage.h"
#include "formats/pictures/read.h"
#include "formats/pictures/write.h"
#include "samples.h"
#include "support/pictures.h"

#include <QTemporaryDir>
#include <QTest>
#include <opencv2/imgproc.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

std::vector<PictureFormat> formats()
{
    return formatsWritten({"png", "jpg", "tif", "webp", "jxl", "avif"});
}

PhotoPtr reopened(const Picture& picture, Encoding encoding)
{
    return decodePicture(encodePicture(picture, encoding), "sample").photo;
}

} // namespace

class WritingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void exportsKeepPixelsDepthProfileAndResolution()
    {
        for (const PictureFormat format : formats()) {
            for (const int depth : {8, 16}) {
                const bool jpeg = format == PictureFormat::Jpeg;
                Picture picture = card(depth, !jpeg);
                picture.profile = depth == 8 ? displayP3() : "";
                picture.dpi = 300;
                const PhotoPtr photo = reopened(picture, {format, 100});
                QVERIFY(distance(*photo, picture) <=
                        (jpeg                                                                       ? 4
                         : depth > maxDepth(format) || (depth > 8 && format == PictureFormat::Avif) ? 0.5
                                                                                                    : 0));
                QCOMPARE(photo->depth(), std::min(depth, maxDepth(format)));
                QCOMPARE(photo->profile, picture.profile);
                QCOMPARE(photo->dpi, format >= PictureFormat::WebP ? 0 : 300);
            }
        }
    }

    void manyBandsMakeOneFileOnAnyNumberOfThreads()
    {
        // Noise does not compress and flat colour does, so the bands are of every kind.
        cv::Mat whole(1500, 811, CV_8UC3, cv::Scalar(9, 99, 199));
        cv::RNG(1).fill(whole.rowRange(300, 700), cv::RNG::UNIFORM, 0, 256);
        whole.rowRange(1100, 1500) = 0;
        const Picture picture{whole.colRange(3, 800)};
        for (const PictureFormat format : {PictureFormat::Png, PictureFormat::Tiff}) {
            setThreadCount(1);
            const std::string file = encodePicture(picture, {format});
            setThreadCount(3);
            QVERIFY(encodePicture(picture, {format}) == file);
            QCOMPARE(distance(*decodePicture(file, "sample").photo, picture), 0);
            const cv::Mat packed = picture.color.clone();
            QVERIFY(converted(file, "-regard-warnings rgb") == std::string(packed.datastart, packed.dataend));
            const Picture pixel{whole(cv::Rect(0, 0, 1, 1))};
            QCOMPARE(distance(*reopened(pixel, {format}), pixel), 0);
        }
    }

    void jpegFlattensOntoWhiteAndKeepsThinColouredLines()
    {
        Picture picture{cv::Mat(16, 32, CV_8UC3, cv::Scalar(0, 0, 255)), cv::Mat(16, 32, CV_8U, cv::Scalar(255))};
        picture.color.col(5) = cv::Scalar(255, 0, 0);
        picture.alpha.colRange(16, 32) = 0;
        const cv::Mat3b flat = reopened(picture, {PictureFormat::Jpeg})->color;
        QCOMPARE(flat(8, 24), cv::Vec3b(255, 255, 255));
        QVERIFY(flat(8, 5)[0] > 230 && flat(8, 5)[2] < 25);
    }

    void aStopOrASizeLimitLeavesTheOlderFile()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("older");
        writeFile(path, "old");
        const Stop stop;
        stop.request();
        for (const PictureFormat format : formats())
            QVERIFY_THROWS_EXCEPTION(Stopped, writePicture(path, card(), {format}, stop));
        const Picture wide{cv::Mat::zeros(1, 16384, CV_8UC3)};
        QVERIFY(failureOf([&] {
                    writePicture(path, wide, {PictureFormat::WebP});
                }).contains("older: WebP holds at most 16383"));
        QCOMPARE(readFile(path), "old");
    }

    void masksComeBackFromEveryForm()
    {
        const QTemporaryDir folder;
        const Size size{120, 90};
        const Mask mask = discMask(size, {50, 40}, 15, 20);
        const cv::Mat levels = mask.samples(Rect::of(size));
        for (const char* name : {"mask.png", "mask.tif", "mask.webp"}) {
            writeMask(folder.filePath(name), mask, size);
            QVERIFY(readMask(folder.filePath(name), size) == mask);
        }
        const QString path = folder.filePath("mask.png");
        QVERIFY(cv::norm(readMask(path, {61, 45}).samples({25, 20, 1, 1})) == 255);
        QVERIFY(failureOf([&] { readMask(path, {90, 120}); }).contains("mask.png is 120 x 90"));

        cv::Mat rgb, deep;
        cv::cvtColor(levels, rgb, cv::COLOR_GRAY2RGB);
        rgb.convertTo(deep, CV_16U, 257);
        const cv::Mat opaque(levels.size(), CV_8U, cv::Scalar(255));
        for (const Picture& form : {Picture{deep, {}, displayP3(1)}, Picture{rgb, opaque}, Picture{rgb * 0, levels}}) {
            writePicture(path, form, {});
            QVERIFY(readMask(path, size) == mask);
        }
        writeMask(path, {}, size);
        QVERIFY(readMask(path, size).blank());
    }

    void tracesInAlphaDoNotMakeItTheMask()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("mask.png");
        const Size size{120, 90};
        const Mask mask = discMask(size, {50, 40}, 15, 20);
        cv::Mat rgb;
        cv::cvtColor(mask.samples(Rect::of(size)), rgb, cv::COLOR_GRAY2RGB);
        const auto readWith = [&](cv::Rect trace, uint8_t level) {
            cv::Mat1b alpha(rgb.size(), 255);
            alpha(trace) = level;
            writePicture(path, {rgb, alpha}, {});
            return readMask(path, size);
        };
        QVERIFY(readWith({5, 5, 1, 1}, 0) == mask);
        QVERIFY(readWith({0, 0, 120, 90}, 254) == mask);
        QVERIFY(readWith({0, 0, 120, 1}, 128) == mask);
        QCOMPARE(cv::countNonZero(readWith({5, 5, 3, 3}, 0).samples(Rect::of(size))), size.pixels() - 9);
    }

    void aMaskOfClassNumbersIsAWarning()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("mask.png");
        for (const auto& [depth, level, count] :
             {std::array{CV_8U, 1, 1}, {CV_16U, 1, 1}, {CV_8U, 0, 0}, {CV_8U, 60, 0}}) {
            writePicture(path, {cv::Mat::eye(8, 8, depth) * level}, {});
            std::vector<Error> warnings;
            readMask(path, {8, 8}, &warnings);
            QCOMPARE(warnings.size(), count);
        }
    }

    void theDisplayTransformMatchesTheExactOne()
    {
        QVERIFY(ColorTransform(displayP3(), displayP3()).isIdentity());
        QVERIFY(ColorTransform("no profile", "").isIdentity());
        const Picture exact = toSrgb({card(16).color, {}, displayP3()});
        QVERIFY(distance(exact, card(16)) > 10);
        const ColorTransform transform(displayP3(), "");
        Picture shown = card();
        transform.convertRgb(shown.color.data, shown.color.data, int(shown.color.total()));
        QVERIFY(distance(shown, exact) < 8);
        QCOMPARE(profileName(""), "sRGB");
    }

    void copyAndPasteLoseNothing()
    {
        for (const int depth : {8, 16}) {
            Picture picture = card(depth, depth == 16);
            picture.profile = depth == 8 ? displayP3() : "";
            picture.dpi = depth == 8 ? 300 : 0;
            const PhotoPtr pasted = photoFrom(toQImage(picture));
            QCOMPARE(distance(*pasted, picture), 0);
            QCOMPARE(pasted->profile, picture.profile);
            QCOMPARE(pasted->dpi, picture.dpi);
        }
        QVERIFY_THROWS_EXCEPTION(Error, photoFrom({}));
    }
};

QTEST_GUILESS_MAIN(WritingTest)
#include "writing_test.moc"
