#include "formats/pictures/metadata.h"
#include "formats/pictures/read.h"
#include "formats/pictures/write.h"
#include "samples.h"

#include <QTest>

using namespace gouache;
using namespace gouache::test;

namespace {

const std::string author = "Zoë <A&B>", rights = "©2024";

PhotoPtr opened(const std::string& bytes)
{
    return decodePicture(bytes, "sample").photo;
}

std::string tagged(const std::string& file, const QString& tags)
{
    return madeBy("exiftool -charset iptc=utf8 " + tags + " -o %2 %1", file);
}

Picture sphere()
{
    return {.color = cv::Mat3b(20, 40, cv::Vec3b(9, 99, 199))};
}

} // namespace

class MetadataTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void creditsAreFoundInEveryPlace_data()
    {
        QTest::addColumn<QString>("format");
        QTest::addColumn<QString>("tags");
        const QString exif = "-EXIF:Artist=Zoë -EXIF:Copyright=©2024", xmp = "-XMP:Creator=Zoë -XMP:Rights=©2024",
                      iptc = "-IPTC:By-line=Zoë -IPTC:CopyrightNotice=©2024";
        for (const auto& [format, tags] : {std::pair{"jpg", exif},
                                           {"jpg", xmp},
                                           {"jpg", iptc},
                                           {"tiff", exif},
                                           {"tiff", iptc},
                                           {"psd", xmp},
                                           {"webp", exif},
                                           {"heic", xmp},
                                           {"heic", exif},
                                           {"png", "-PNG:Author=Zoë -PNG:Copyright=©2024"}})
            QTest::newRow(qPrintable(format + tags.left(5))) << format << tags;
    }

    void creditsAreFoundInEveryPlace()
    {
        QFETCH(QString, format);
        QFETCH(QString, tags);
        const PhotoPtr photo = opened(tagged(converted(encodePicture(card(), {}), "-resize 64x64! " + format), tags));
        QCOMPARE(photo->metadata.author, "Zoë");
        QCOMPARE(photo->metadata.copyright, rights);
    }

    void everyExportKeepsCreditsAndPanorama()
    {
        Picture picture = sphere();
        picture.metadata = {author, rights, Panorama{{4000, 2000}, {0, 0, 4000, 2000}, {{"PoseRollDegrees", -1.5}}}};
        for (const QString& suffix : writtenSuffixes()) {
            const PictureFormat format = pictureFormatFor("a." + suffix).value();
            if (format == PictureFormat::Gif)
                continue;
            const std::string file = encodePicture(picture, {format});
            const std::string found = madeBy("exiftool -s3 -XMP:Creator -XMP:Rights -FullPanoWidthPixels %1", file);
            QCOMPARE(found, author + '\n' + rights + "\n40\n");
            if (format == PictureFormat::Pdf)
                continue;
            const Metadata metadata = opened(file)->metadata;
            QCOMPARE(metadata.author, author);
            QVERIFY(metadata.panorama && metadata.panorama->wraps() && metadata.panorama->angles.size() == 1);
        }
    }

    void thePlaceAndTheCameraStayOut()
    {
        const std::string jpeg = tagged(encodePicture(card(), {PictureFormat::Jpeg}),
                                        "-Artist=Ann -GPSLatitude=48 -XMP:GPSLatitude=48 -XMP:City=Paris -Model=X1");
        const std::string file = encodePicture(*opened(jpeg), {PictureFormat::Jpeg});
        QCOMPARE(madeBy("exiftool -s3 -EXIF:all -XMP:all %1", file), "Ann\n");
    }

    void aPartOfTheSphereKeepsItsPlaceAtAnySize()
    {
        Metadata metadata;
        pictures::applyXmp(
            "<d xmlns:p='http://ns.google.com/photos/1.0/panorama/' p:ProjectionType='equirectangular' "
            "p:FullPanoWidthPixels='800' p:FullPanoHeightPixels='400' p:CroppedAreaLeftPixels='100' "
            "p:CroppedAreaTopPixels='60' p:CroppedAreaImageWidthPixels='400' p:CroppedAreaImageHeightPixels='200'/> ",
            metadata);
        const Panorama half =
            opened(encodePicture({.color = sphere().color, .metadata = metadata}, {}))->metadata.panorama.value();
        QVERIFY(!half.wraps() && half.sphere == (Size{80, 40}) && half.area == (Rect{10, 6, 40, 20}));
    }

    void aCroppedPanoramaIsNone()
    {
        const QString tag = "-XMP:ProjectionType=equirectangular";
        QVERIFY(opened(tagged(encodePicture(sphere(), {}), tag))->metadata.panorama.value().wraps());
        QVERIFY(!opened(tagged(encodePicture(card(), {}), tag))->metadata.panorama);
    }

    void aChosenResolutionOutranksADefaultOne()
    {
        for (const auto& [jfif, exif, dpi] : {std::array{72, 300, 300}, {300, 72, 300}, {96, 240, 240}, {96, 72, 96}}) {
            const std::string jpeg = encodePicture({.color = card().color, .dpi = double(jfif)}, {PictureFormat::Jpeg});
            QCOMPARE(opened(tagged(jpeg, QString("-EXIF:XResolution=%1 -EXIF:ResolutionUnit=inches").arg(exif)))->dpi,
                     dpi);
        }
    }
};

QTEST_GUILESS_MAIN(MetadataTest)
#include "metadata_test.moc"
