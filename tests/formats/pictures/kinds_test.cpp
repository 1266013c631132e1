#include "formats/files/archive.h"
#include "formats/pictures/color.h"
#include "formats/pictures/profile.h"
#include "formats/pictures/read.h"
#include "formats/pictures/tiff_file.h"
#include "formats/pictures/tone_map.h"
#include "formats/pictures/write.h"
#include "samples.h"
#include "support/programs.h"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfOutputFile.h>
#include <ImfStdIO.h>
#include <QBuffer>
#include <QTest>
#include <opencv2/core.hpp>

using namespace gouache;
using namespace gouache::test;
using namespace std::string_literals;

namespace {

PhotoPtr opened(const std::string& bytes, const QString& name = "sample")
{
    return decodePicture(bytes, name).photo;
}

Picture flat(double level, Size size)
{
    return {.color = cv::Mat3w(size.height, size.width, cv::Vec3w::all(uint16_t(level * 257)))};
}

/// Light of 0.1 under alpha of 0.5, in the lower right 4 by 300 of 6 by 302 pixels.
std::string exr(const std::string& layer)
{
    Imf::Header header({{-2, 8}, {3, 309}}, {{0, 10}, {3, 309}});
    cv::Mat1f light(310, 4, 0.1F), alpha(310, 4, 0.5F);
    Imf::FrameBuffer buffer;
    for (const char* name : {"R", "G", "B", "A"}) {
        header.channels().insert(layer + name, {Imf::FLOAT});
        buffer.insert(layer + name, {Imf::FLOAT, (*name == 'A' ? alpha : light).ptr<char>(), 4, 16});
    }
    Imf::StdOSStream stream;
    {
        Imf::OutputFile file(stream, header);
        file.setFrameBuffer(buffer);
        file.writePixels(300);
    }
    return stream.str();
}

/// A sensor of 64 by 48, held upright, that sees a white half and one of a fifth of that light, under a warm lamp.
std::string dng()
{
    QBuffer buffer;
    buffer.open(QIODevice::ReadWrite);
    {
        const pictures::TiffFile file(buffer, false);
        const float neutral[] = {0.7F, 1, 0.5F};
        const uint8_t version[] = {1, 4, 0, 0}, filters[] = {0, 1, 1, 2};
        const uint16_t repeat[] = {2, 2};
        for (const auto& [tag, value] : {std::pair{TIFFTAG_IMAGEWIDTH, 64},
                                         {TIFFTAG_IMAGELENGTH, 48},
                                         {TIFFTAG_BITSPERSAMPLE, 16},
                                         {TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_CFA},
                                         {TIFFTAG_SAMPLESPERPIXEL, 1},
                                         {TIFFTAG_ORIENTATION, ORIENTATION_RIGHTTOP}})
            TIFFSetField(file.get(), uint32_t(tag), value);
        TIFFSetField(file.get(), TIFFTAG_MAKE, "Example");
        TIFFSetField(file.get(), TIFFTAG_COPYRIGHT, "Ann");
        TIFFSetField(file.get(), TIFFTAG_DNGVERSION, version);
        TIFFSetField(file.get(), TIFFTAG_CFAREPEATPATTERNDIM, repeat);
        TIFFSetField(file.get(), TIFFTAG_CFAPATTERN, 4, filters);
        TIFFSetField(file.get(), TIFFTAG_ASSHOTNEUTRAL, 3, neutral);
        cv::Mat1w mosaic(48, 64);
        mosaic.forEach([&](uint16_t& level, const int* at) {
            level = uint16_t(65535 * neutral[filters[at[0] % 2 * 2 + at[1] % 2]] * (at[1] < 32 ? 1 : 0.2F));
        });
        TIFFWriteEncodedStrip(file.get(), 0, mosaic.data, tmsize_t(2 * mosaic.total()));
    }
    return buffer.data().toStdString();
}

} // namespace

/// Files from renderers, cameras and painting programs, and the kinds of colour that are easily got wrong.
class KindsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRawIsDevelopedUprightWithItsWhiteBalance()
    {
        for (const char* name : {"a.dng", "a.tif"}) {
            const PhotoPtr photo = opened(dng(), name);
            QCOMPARE(photo->size(), (Size{48, 64}));
            const Picture lower{photo->color(cv::Rect(8, 44, 32, 12))};
            QVERIFY(distance(lower, flat(255 * pictures::srgbLevel(0.2), lower.size())) < 2);
            QCOMPARE(photo->metadata.copyright, "Ann");
        }
        QVERIFY(failureOf([] { opened(std::string(999, 'x'), "a.cr3"); }).contains("kind of raw file"));
    }

    void aCamerasDevelopedTiffIsNoRaw()
    {
        const std::string grey = converted(encodePicture(card(16), {}), "-colorspace gray -compress none tiff");
        QCOMPARE(distance(*opened(madeBy("exiftool -Make=Canon -Model=X -o %2 %1", grey)), *opened(grey)), 0);
    }

    void openExrIsPremultipliedLightInItsDisplayWindow()
    {
        for (const char* layer : {"", "View.Combined."}) {
            const std::string file = exr(layer);
            const PhotoPtr photo = opened(file);
            QVERIFY(distance({photo->color}, flat(255 * pictures::srgbLevel(0.2), {6, 302})) < 0.5);
            QCOMPARE(cv::countNonZero(photo->alpha), 4 * 300);
            QCOMPARE(photo->alpha.at<uint16_t>(301, 5), 32768);
            QVERIFY(failureOf([&] { opened(file.substr(0, file.size() - 20)); }).contains("cut off"));
        }
    }

    void tgaOpensByItsName()
    {
        for (const QString options :
             {"", "-compress rle ", "-alpha off ", "-alpha off -colorspace gray ", "-alpha off -colors 9 "}) {
            const std::string png = converted(encodePicture(card(8, true), {}), options + "-depth 8 png");
            const std::string tga = converted(png, options + "-orient top-left tga");
            QVERIFY2(distance(*opened(tga, "a.TGA"), *opened(png)) <= 1, qPrintable(options));
            QVERIFY(!looksLikePicture(tga, "a.txt"));
            QVERIFY(failureOf([&] { opened(tga.substr(0, tga.size() / 2), "a.tga"); }).contains("cut off"));
        }
    }

    void aPaintingOpensAsItsMergedPicture()
    {
        const std::string png = encodePicture(card(8, true), {});
        for (const char* type : {"image/openraster", "application/x-krita"}) {
            QCOMPARE(
                distance(*opened(packArchive({{"mimetype", type}, {"mergedimage.png", png, true}})), card(8, true)), 0);
            QVERIFY(failureOf([&] { opened(packArchive({{"mimetype", type}})); }).contains("no merged picture"));
        }
    }

    void lossyExportsKeepColourAndTransparency()
    {
        Picture picture = card(8, true);
        for (const std::string& profile : {""s, displayP3(), displayP3(1.8)}) {
            picture.profile = profile;
            for (const PictureFormat format : formatsWritten({"jxl", "avif"})) {
                const std::string file = encodePicture(picture, {format, 97});
                const Picture seen = toSrgb(*opened(file));
                const double error = cv::norm(seen.color, toSrgb(picture).color, cv::NORM_L1) / (3 * 45 * 34);
                QVERIFY2(error < 2, qPrintable(QString::number(error)));
                QVERIFY(cv::norm(seen.alpha, picture.alpha, cv::NORM_INF) <= 2);
                QVERIFY(failureOf([&] { opened(file.substr(0, file.size() - 30)); }).contains("cut off"));
            }
        }
    }

    void aPdfIsOnePageOfThePictureAtItsPrintSize()
    {
        for (const int depth : {8, 16}) {
            Picture picture = flat(0, {50, 25});
            picture.alpha = cv::Mat1w(25, 50, 32768);
            picture.dpi = 300;
            for (cv::Mat* samples : {&picture.color, &picture.alpha})
                samples->convertTo(*samples, depth == 8 ? CV_8U : CV_16U, depth == 8 ? 1 / 257.0 : 1);
            const std::string page = madeBy("pdftoppm -png -r 600 %1", encodePicture(picture, {PictureFormat::Pdf}));
            QVERIFY(distance(*opened(page), flat(127, {100, 50})) <= 1);
        }
    }

    void anAvifsAlphaTurnsWithItsColour()
    {
        if (!isInstalled("avifenc"))
            QSKIP("There is no avifenc, which conda-forge lacks.");
        const std::string png = encodePicture(card(8, true), {});
        for (const auto& [transform, magick] : {std::pair{"--irot 1", "-rotate -90"},
                                                {"--irot 2", "-rotate 180"},
                                                {"--imir 1", "-flop"},
                                                {"--irot 3 --imir 0", "-rotate 90 -flip"}}) {
            const std::string avif = madeBy(QString("avifenc -s 10 -l ") + transform + " %1 %2", png, ".png", ".avif");
            QVERIFY2(distance(*opened(avif), *opened(converted(png, magick + QString(" png32")))) == 0, transform);
        }
    }

    void aFloatTiffWithoutAProfileIsLinearLight()
    {
        const Decoded result =
            decodePicture(converted(encodePicture(flat(51, {4, 4}), {}),
                                    "-define quantum:format=floating-point -depth 32 -compress zip tiff"),
                          "a");
        QVERIFY(distance(*result.photo, flat(255 * pictures::srgbLevel(0.2), {4, 4})) < 0.1);
        QVERIFY(QString(result.warnings.at(0).what()).contains("linear light"));
    }

    void aPngsProfileOutranksItsOtherChunks()
    {
        const std::string png = encodePicture({.color = card().color, .profile = displayP3()}, {});
        for (const std::string& chunk : {"sRGB\0"s, "cHRM" + std::string(32, '\0'), "gAMA\0\0\0\0"s})
            QCOMPARE(opened(withChunk(png, chunk))->profile, displayP3());
    }

    void everySixteenBitBmpReachesWhite()
    {
        const std::string white = encodePicture(flat(255, {4, 4}), {});
        for (const QString kind : {"RGB555", "RGB565", "ARGB4444", "ARGB1555"})
            QCOMPARE(distance(*opened(converted(white,
                                                "-alpha on -type truecoloralpha -define bmp:subtype=" + kind + " bmp")),
                              flat(255, {4, 4})),
                     0);
    }

    void anHdrStillLooksLikeAFrameOfAClip()
    {
        if (!isInstalled("avifenc"))
            QSKIP("There is no avifenc, which conda-forge lacks.");
        constexpr char bt2020 = 9, pq = 16, hlg = 18;
        for (const char transfer : {pq, hlg}) {
            const Picture frame = card(16);
            toStandardColors(frame.color, {transfer == pq ? VideoColors::Transfer::Pq : VideoColors::Transfer::Hlg,
                                           VideoColors::Primaries::Bt2020});
            const std::string png = withCodePoints(encodePicture(card(16), {}), bt2020, transfer);
            const std::string avif = madeBy(
                QString("avifenc -s 10 -l -d 12 --cicp 9/%1/0").arg(int(transfer)) + " %1 %2", png, ".png", ".avif");
            QCOMPARE(distance(toSrgb(*opened(png)), frame), 0);
            QVERIFY(distance(toSrgb(*opened(avif)), frame) < 8);
        }
    }

    void anUnusualKindIsNotCalledDamaged()
    {
        const std::string png = encodePicture(card(), {});
        std::string bmp = converted(png, "bmp3");
        bmp[28] = 2;
        for (const std::string& file : {madeBy("ffmpeg -v error -i %1 -c:v jpegls -f image2 %2", png, ".png"),
                                        withChunk(png, "CgBI\0\0\0\0"s), bmp})
            QVERIFY(failureOf([&] { opened(file); }).contains("is not supported"));
    }

    void aLimitedHandlePassesOverPhotoshopsLayers()
    {
        QBuffer buffer;
        buffer.open(QIODevice::ReadWrite);
        {
            const pictures::TiffFile file(buffer, false);
            std::string layers(size_t(5) << 20, 'x');
            for (const auto& [tag, value] :
                 {std::pair{TIFFTAG_IMAGEWIDTH, 1}, {TIFFTAG_IMAGELENGTH, 1}, {TIFFTAG_BITSPERSAMPLE, 8}})
                TIFFSetField(file.get(), uint32_t(tag), value);
            TIFFSetField(file.get(), TIFFTAG_IMAGESOURCEDATA, uint32_t(layers.size()), layers.data());
            TIFFWriteEncodedStrip(file.get(), 0, layers.data(), 1);
        }
        const std::string tiff = buffer.data().toStdString();
        QVERIFY(!pictures::TiffFile(tiff).block(TIFFTAG_IMAGESOURCEDATA).empty());
        QVERIFY(pictures::TiffFile(tiff, 1 << 20).block(TIFFTAG_IMAGESOURCEDATA).empty());
        QCOMPARE(distance(*opened(tiff), flat('x', {1, 1})), 0);
    }
};

QTEST_GUILESS_MAIN(KindsTest)
#include "kinds_test.moc"
