#include "formats/files/file.h"
#include "formats/pictures/color.h"
#include "formats/pictures/profile.h"
#include "formats/pictures/read.h"
#include "formats/pictures/write.h"
#include "samples.h"
#include "support/programs.h"

#include <QTemporaryDir>
#include <QTest>
#include <opencv2/core.hpp>

using namespace gouache;
using namespace gouache::test;
using namespace std::string_literals;

namespace {

Decoded decoded(const std::string& bytes)
{
    return decodePicture(bytes, "sample");
}

/// A Photoshop document of one grey pixel with a second channel.
std::string tinyPsd(const std::string& resources, const std::string& layers, const std::string& pixels)
{
    const auto section = [](const std::string& bytes) { return "\0\0\0"s + char(bytes.size()) + bytes; };
    return "8BPS\0\1\0\0\0\0\0\0\0\2\0\0\0\1\0\0\0\1\0\x08\0\1"s + section("") + section(resources) + section(layers) +
           "\0\0"s + pixels;
}

} // namespace

class ReadingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyKindOfFileShowsItsPictureAndIsRefusedWhenCutOff_data()
    {
        QTest::addColumn<QString>("preparation");
        QTest::addColumn<int>("depth");
        QTest::addColumn<double>("tolerance");
        const auto add = [](const char* options, int depth, double tolerance, const char* preparation = "-alpha off") {
            QTest::newRow(options) << preparation << depth << tolerance;
        };
        const char *clear = "-alpha on", *grey = "-alpha off -colorspace gray", *few = "-alpha off -colors 13 -depth 8";
        add("-quality 98 jpg", 8, 4);
        add("-quality 98 -interlace plane jpg", 8, 4, grey);
        add("-colorspace cmyk -quality 100 jpg", 8, 5);
        add("-interlace png png64", 16, 0, clear);
        add("png32", 8, 1, clear);
        add("png8", 8, 0, few);
        add("-define tiff:rows-per-strip=5 -compress lzw -define tiff:endian=msb tiff", 16, 0);
        add("-interlace plane -define tiff:tile-geometry=16x16 tiff64", 16, 0, clear);
        add("-define tiff:alpha=associated tiff", 16, 0.1, clear);
        add("-compress zip tiff", 16, 0, "-colorspace gray");
        add("-depth 12 tiff", 16, 0.2);
        add("-depth 4 tiff", 8, 17, grey);
        add("-compress group4 tiff", 8, 0, "-alpha off -monochrome");
        add("-colorspace rgb -depth 16 -define quantum:format=floating-point -compress zip tiff", 16, 0.2);
        add("-colorspace rgb -depth 32 -define quantum:format=floating-point -compress zip tiff", 16, 0.05);
        add("-type palette tiff", 8, 0, few);
        add("-colorspace cmyk tiff", 16, 0.1);
        add("-colorspace lab tiff", 16, 22); // ImageMagick uses D65 where TIFF has D50.
        add("-depth 8 -colorspace ycbcr -compress jpeg -quality 100 tiff", 8, 8);
        add("-define webp:lossless=true webp", 8, 1, clear);
        add("-quality 95 webp", 8, 12);
        add("bmp3", 8, 1);
        add("bmp", 8, 1, clear);
        add("gif", 8, 0, few);
        add("-depth 8 -quality 95 heic", 8, 12, "-alpha off -resize 64x64!");
        add("-depth 8 -compress rle psd", 8, 1);
        add("psb", 16, 0, clear);
        add("-colorspace cmyk psd", 16, 0.1);
    }

    void everyKindOfFileShowsItsPictureAndIsRefusedWhenCutOff()
    {
        QFETCH(QString, preparation);
        QFETCH(int, depth);
        QFETCH(double, tolerance);
        const std::string original = converted(encodePicture(card(16, true), {}), preparation + " png");
        const std::string file = converted(original, QTest::currentDataTag());
        if (QByteArray(QTest::currentDataTag()).contains("=associated") &&
            distance(*decoded(converted(file, "png64")).photo, *decoded(original).photo) > 10)
            QSKIP("This ImageMagick cannot read back what it wrote.");
        QVERIFY(looksLikePicture(file.substr(0, 64)));
        const PhotoPtr photo = decoded(file).photo;
        const double error = distance(*photo, *decoded(original).photo);
        QVERIFY2(error <= tolerance, qPrintable(QString::number(error)));
        QCOMPARE(photo->depth(), depth);

        bool warned = false;
        const QString failure =
            failureOf([&] { warned = !decoded(file.substr(0, file.size() * 6 / 10)).warnings.empty(); });
        QVERIFY2(warned || failure.startsWith("Cannot read sample: the file is cut off"), qPrintable(failure));
    }

    void everyOrientationStandsUpright()
    {
        const std::string jpeg = encodePicture(card(), {PictureFormat::Jpeg, 100});
        for (int orientation = 1; orientation <= 8; ++orientation) {
            const std::string turned = withOrientation(jpeg, orientation);
            const PhotoPtr upright = decoded(converted(turned, "-auto-orient -strip png")).photo;
            QCOMPARE(distance(*decoded(turned).photo, *upright), 0);
            QCOMPARE(distance(*decoded(converted(turned, "-compress lzw tiff")).photo, *upright), 0);
        }
        const std::string turned = withOrientation(jpeg, 6);
        for (const char* format : {"png", "webp"})
            QCOMPARE(decoded(converted(turned, format)).photo->size(), (Size{34, 45}));
        QVERIFY(encodePicture(*decoded(turned).photo, {PictureFormat::Jpeg}).find("Exif") == std::string::npos);
    }

    void severalPagesGiveTheFirstWithAWarning()
    {
        for (const QString format : {"tiff", "gif"}) {
            const Decoded result = decoded(converted(encodePicture(card(), {}), "( +clone -negate ) " + format));
            QVERIFY(distance(*result.photo, card()) < 30);
            QCOMPARE(result.warnings.size(), 1);
            QVERIFY(decoded(converted(encodePicture(card(), {}), format)).warnings.empty());
        }
    }

    void linearLightIsEncodedAndKeepsItsGamut()
    {
        for (const std::string& profile :
             {displayP3(1), pictures::Profile::describe(pictures::srgbChromaticities, 1)}) {
            Picture linear = card(16);
            linear.profile = profile;
            const PhotoPtr photo = decoded(encodePicture(linear, {})).photo;
            QCOMPARE(photo->profile.empty(), profile != displayP3(1));
            QVERIFY(distance(*photo, linear) > 40);
            QVERIFY(distance(toSrgb(*photo), toSrgb(linear)) < 0.5);
        }
    }

    void aCamerasAdobeRgbNeedsNoProfile()
    {
        Picture green{.color = cv::Mat3b(8, 8, cv::Vec3b(100, 160, 80))};
        const std::string jpeg = encodePicture(green, {PictureFormat::Jpeg, 100});
        const std::string bare = converted(jpeg, "-strip -quality 100 jpg");
        constexpr uint16_t srgb = 1, uncalibrated = 0xffff;
        const Picture seen{.color = cv::Mat3b(8, 8, cv::Vec3b(55, 161, 73))};
        QVERIFY(distance(toSrgb(*decoded(withColorSpace(bare, uncalibrated, "R03")).photo), seen) <= 3);
        QVERIFY(decoded(withColorSpace(bare, uncalibrated, "R98")).photo->profile.empty());
        QVERIFY(decoded(withColorSpace(bare, srgb, "R03")).photo->profile.empty());
        green.profile = displayP3();
        const std::string tagged = encodePicture(green, {PictureFormat::Jpeg});
        QCOMPARE(decoded(withColorSpace(tagged, uncalibrated, "R03")).photo->profile, green.profile);
    }

    void monochromeAvifHasTrueBlackAndWhite()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.avif");
        for (const QString format : {"gray", "gray10le", "yuv420p"}) {
            for (const QString range : {"tv", "pc"}) {
                const QString levels = range == "tv" ? "16+219" : "255";
                const QString options =
                    "-v error -y -f lavfi -i nullsrc=s=64x64,format=%1,geq=(%2*gte(X\\,32))*%3:128:128,"
                    "setparams=range=%4 -frames:v 1 -color_range %4 -cpu-used 8 -crf 0";
                const QString scale = format != "gray10le" ? "1" : range == "tv" ? "4" : "1023/255";
                outputOf("ffmpeg", options.arg(format, levels, scale, range).split(' ') << path);
                cv::Mat3b halves(64, 64, cv::Vec3b::all(0));
                halves.colRange(32, 64) = cv::Vec3b::all(255);
                QVERIFY2(distance(*readPicture(path).photo, {.color = halves}) <= 1.5, qPrintable(format + range));
            }
        }
    }

    void inksGoThroughTheirProfile()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("press.icc"), greyInksProfile());
        for (const QString format : {"tiff", "jpg", "psd"}) {
            const std::string untagged = converted(encodePicture(card(), {}), "-colorspace cmyk " + format);
            QCOMPARE(decoded(untagged).warnings.size(), 1);
            const Decoded result =
                decoded(madeBy("exiftool -q -icc_profile<=" + folder.filePath("press.icc") + " -o %2 %1", untagged,
                               '.' + format, '.' + format));
            QVERIFY(result.warnings.empty() && result.photo->profile.empty());
            const cv::Scalar mean = cv::mean(result.photo->color);
            QVERIFY(mean[0] > 20 && mean[0] < 200 && std::abs(mean[0] - mean[2]) < 1);
        }
    }

    void aBrokenProfileIsAWarning()
    {
        Picture picture = card();
        picture.profile = std::string(300, 'x');
        std::string partMissing = encodePicture(picture, {PictureFormat::Jpeg});
        partMissing[partMissing.find("ICC_PROFILE") + 13] = 2;
        for (const std::string& file :
             {encodePicture(picture, {PictureFormat::Tiff}), encodePicture(picture, {}), partMissing}) {
            const Decoded result = decoded(file);
            QCOMPARE(result.warnings.size(), 1);
            QVERIFY(result.photo->profile.empty());
        }
    }

    void aPngFollowsItsCodePoints()
    {
        constexpr char bt709 = 1, p3 = 12, srgb = 13, cinema = 17;
        QCOMPARE(decoded(withCodePoints(encodePicture(card(), {}), p3, srgb)).photo->profile, displayP3());
        QCOMPARE(decoded(withCodePoints(encodePicture(card(), {}), bt709, cinema)).photo->profile,
                 pictures::Profile::describe(pictures::srgbChromaticities, 2.6));
        const auto grey = [](double level) {
            return Picture{.color = cv::Mat3w(2, 2, cv::Vec3w::all(uint16_t(level * 257)))};
        };
        QCOMPARE(distance(*decoded(withCodePoints(encodePicture(grey(235), {}), bt709, srgb, false)).photo, grey(255)),
                 0);
    }

    void photoshopsSelectionsAreNotTransparencyAndItsWhiteIsRemoved()
    {
        const std::string halfCoveredBlack = "\x7f\x80";
        QVERIFY(decoded(tinyPsd("", "", halfCoveredBlack)).photo->alpha.empty());
        const PhotoPtr photo = decoded(tinyPsd("", "\0\0\0\2\xff\xff"s, halfCoveredBlack)).photo;
        QCOMPARE(photo->alpha.data[0], 0x80);
        QCOMPARE(photo->color.data[0], 0);
        QVERIFY(failureOf([&] {
                    decoded(tinyPsd("8BIM\4\x21\0\0\0\0\0\6\0\0\0\1\0\0"s, "", halfCoveredBlack));
                }).contains("Maximize Compatibility"));
    }

    void damageThatATiffsCodecPaintsOverIsAWarning()
    {
        for (const QString options :
             {"-compress jpeg", "-colorspace ycbcr -compress jpeg", "-monochrome -compress fax"}) {
            std::string tiff = converted(encodePicture(card(), {}), options + " tiff");
            QVERIFY(decoded(tiff).warnings.empty());
            const Decoded result = decoded(tiff.replace(60, 4, "\xff\xd3\0\0"s));
            QVERIFY2(result.warnings.size() == 1 && QString(result.warnings[0].what()).contains("damaged"),
                     qPrintable(options));
        }
    }

    void aJpegThatLacksOnlyItsEndMarkerIsWhole()
    {
        const std::string jpeg = encodePicture(card(), {PictureFormat::Jpeg});
        const Decoded result = decoded(jpeg.substr(0, jpeg.size() - 2));
        QVERIFY(result.warnings.empty());
        QCOMPARE(distance(*result.photo, *decoded(jpeg).photo), 0);
    }

    void whatIsNoPictureIsRefusedByNameAndCause()
    {
        const auto refusal = [](const std::string& bytes) { return failureOf([&] { decoded(bytes); }); };
        QCOMPARE(refusal(""), "Cannot read sample: the file is empty.");
        QVERIFY(
            refusal("BMW owners meet on Tuesday").contains("it is not a picture in any of these formats: PNG, JPEG"));
        QVERIFY(!looksLikePicture("\0\0\0\x14"
                                  "ftypisom\0\0\0\0mp41"s));
        QVERIFY(
            refusal("GIF89a\xff\xff\xff\xff").contains("65535 x 65535 pixels it is above the limit of 300 megapixels"));
        std::string jpeg = encodePicture(card(), {PictureFormat::Jpeg});
        QVERIFY(refusal(jpeg.replace(jpeg.rfind("\xff\xc0") + 5, 4, "\x50\x50\x50\x50")).contains("300 megapixels"));
        QVERIFY(refusal(tinyPsd("", "", "").replace(14, 8, "\0\1\0\0\0\1\0\0"s)).contains("300 megapixels"));
    }
};

QTEST_GUILESS_MAIN(ReadingTest)
#include "reading_test.moc"
