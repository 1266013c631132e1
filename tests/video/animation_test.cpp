#include "formats/files/file.h"
#include "formats/pictures/read.h"
#include "formats/pictures/write.h"
#include "video/clips.h"
#include "video/paths.h"
#include "video/render.h"

#include <QTest>
#include <opencv2/imgproc.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr int frameCount = 6;

/// A square of few colours that moves over a background, or over nothing.
Picture sprite(int number, bool transparent)
{
    Picture picture{.color = cv::Mat3b(texture({40, 30}, 1) & cv::Scalar::all(0xc0))};
    const cv::Rect square(2 + 4 * number, 3 + number, 11, 9);
    picture.color(square) = cv::Scalar(250, 40 * number, 10);
    if (transparent) {
        picture.alpha = cv::Mat1b::zeros(30, 40);
        picture.alpha(square) = 255;
    }
    return picture;
}

QString sprites(const Clips& clips, bool transparent)
{
    for (int number = 0; number < frameCount; ++number)
        writePicture(clips.path(QString("sprite%1.png").arg(number)), sprite(number, transparent), {});
    return clips.path("sprite%d.png");
}

/// An animation of the sprites by ImageMagick, whose frames last 40, 80, 120 ms and so on.
QString converted(const Clips& clips, const QString& name, const QString& options)
{
    QStringList arguments;
    for (int number = 0; number < frameCount; ++number)
        arguments << "-delay" << QString::number(4 * (number + 1)) << clips.path(QString("sprite%1.png").arg(number));
    outputOf("convert", arguments << options.split(' ') << clips.path(name));
    return clips.path(name);
}

/// By ImageMagick, as a second opinion.
std::vector<PhotoPtr> playedGif(const Clips& clips, const QString& path)
{
    outputOf("convert", {path, "-coalesce", "PNG32:" + clips.path("played%d.png")});
    return framesOf(clips.path("played%d.png"));
}

} // namespace

class AnimationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyFrameIsRead_data()
    {
        QTest::addColumn<bool>("transparent");
        QTest::addColumn<QString>("options");
        QTest::newRow("changes.gif") << false << "-layers optimize-frame -layers optimize-transparency";
        QTest::newRow("interlaced.gif") << false << "-interlace gif";
        QTest::newRow("cleared.gif") << true << "-set dispose background -trim";
        QTest::newRow("restored.gif") << true << "-set dispose previous -trim";
        QTest::newRow("changes.png") << false << "-f apng";
        QTest::newRow("transparent.png") << true << "-f apng";
        QTest::newRow("changes.webp") << false << "-c:v libwebp_anim -lossless 1 -pix_fmt bgra";
        QTest::newRow("transparent.webp") << true << "-c:v libwebp_anim -lossless 1 -pix_fmt bgra";
    }

    void everyFrameIsRead()
    {
        QFETCH(bool, transparent);
        QFETCH(QString, options);
        const Clips clips;
        const QString name = QTest::currentDataTag();
        const QString pictures = sprites(clips, transparent);
        const bool gif = name.endsWith("gif");
        const QString path = gif ? converted(clips, name, options) : clips.made(name, options, pictures);
        const std::vector<PhotoPtr> wanted = framesOf(pictures);
        QVERIFY(isAnimatedPicture(path) && !isAnimatedPicture(clips.path("sprite0.png")));
        QVERIFY(same(framesOf(path), wanted));
        for (const size_t memory : {0, 10'000}) {
            const auto reader = ClipReader::open(path, {.memory = memory});
            for (const int number : {5, 2, 2, 4, 0, 3})
                QVERIFY(reader->frame(number)->key == wanted[number]->key);
            QCOMPARE(reader->info().transparent, transparent);
            QCOMPARE(reader->info().timeOf(3), gif ? 0.24 : 0.12);
            QVERIFY(reader->warnings().empty());
        }
    }

    void aDeepPngKeepsItsDepthAndItsRate()
    {
        const Clips clips;
        const QString source = "-f lavfi -i testsrc2=s=32x24:r=30:d=0.1 -pix_fmt rgb48be";
        const QString path = clips.made("a.apng", source);
        QVERIFY(same(framesOf(path), framesOf(clips.made("%d.png", source))));
        QCOMPARE(ClipReader::open(path)->info().frameRate(), 30);
    }

    void aGifWithoutDelaysRunsAsInABrowser()
    {
        const Clips clips;
        sprites(clips, false);
        QCOMPARE(ClipReader::open(converted(clips, "a.gif", "-set delay 0"))->info().frameRate(), 10);
    }

    void oneThatIsCutOffGivesWhatItHasAndAWarning()
    {
        const Clips clips;
        const QString pictures = sprites(clips, false);
        for (const QString& path : {converted(clips, "a.gif", "-coalesce"), clips.made("a.apng", "", pictures)}) {
            writeFile(path, readFile(path, size_t(QFile(path).size() - 30)));
            const auto reader = ClipReader::open(path);
            QCOMPARE(reader->info().frameCount(), frameCount - 1);
            QVERIFY(QString(reader->warnings().at(0).what()).contains("cut off"));
        }
    }

    void aGifOfFewColorsIsExactAndLoops()
    {
        for (const bool transparent : {false, true}) {
            const Clips clips;
            const QString pictures = sprites(clips, transparent);
            const QString path = clips.path("out.gif");
            renderClip(copyOf(converted(clips, "in.gif", "-set dispose background")), {.path = path});
            QVERIFY(same(playedGif(clips, path), framesOf(pictures)));
            QCOMPARE(outputOf("identify", {"-format", "%T ", path}), "4 8 12 16 20 24 ");
            QVERIFY(outputOf("identify", {"-verbose", path}).contains("Iterations: 0"));
        }
    }

    void aGifOfManyColorsIsCloseAndItsDitherHoldsStill()
    {
        const Clips clips;
        const auto frame = [](int number) {
            cv::Mat3b picture = texture({200, 150}, 1, 60, 200);
            texture({50, 150}, 2 + number).copyTo(picture.colRange(0, 50));
            return picture;
        };
        renderClip(copyOf(clips.sequence("in", 3, frame)), {.path = clips.path("out.gif")});
        const std::vector<PhotoPtr> played = playedGif(clips, clips.path("out.gif"));
        for (int number = 0; number < 3; ++number) {
            cv::Mat got, wanted;
            cv::blur(played.at(number)->color, got, {3, 3});
            cv::blur(frame(number), wanted, {3, 3});
            QVERIFY2(cv::PSNR(got, wanted) > 36, qPrintable(QString::number(cv::PSNR(got, wanted))));
            QCOMPARE(cv::norm(played[number]->color.colRange(50, 200), played[0]->color.colRange(50, 200)), 0);
        }
    }

    void aFastClipKeepsItsPaceInAGif()
    {
        const Clips clips;
        const QString source = clips.made("in.mp4", "-f lavfi -i testsrc2=s=32x24:r=60:d=1");
        QCOMPARE(renderClip(copyOf(source), {.path = clips.path("out.gif")}).warnings.size(), 1);
        QVERIFY(std::abs(ClipReader::open(clips.path("out.gif"))->info().duration() - 1) < 0.011);
    }

    void aStillMayBeAGifOfAnySize()
    {
        const Clips clips;
        for (const Size size : {Size{1, 1}, Size{3, 2}, Size{16, 16}, Size{301, 200}}) {
            for (const int levels : {2, 256}) {
                cv::Mat grey(size.height, size.width, CV_8U), color;
                cv::RNG(1).fill(grey, cv::RNG::UNIFORM, 0, levels);
                cv::cvtColor(grey, color, cv::COLOR_GRAY2RGB);
                writePicture(clips.path("a.gif"), {.color = color}, {PictureFormat::Gif});
                QCOMPARE(cv::norm(readPicture(clips.path("a.gif")).photo->color, color), 0);
            }
        }
    }
};

QTEST_GUILESS_MAIN(AnimationTest)
#include "animation_test.moc"
