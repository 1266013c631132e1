// What a frame looks like: its colour tags, shape, rotation and fields.
#include "formats/files/file.h"
#include "video/clips.h"

#include <QTest>
#include <opencv2/imgproc.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

const QString x264 = " -c:v libx264 -preset ultrafast -qp 0 ";
const QString x265 = " -c:v libx265 -preset ultrafast -x265-params log-level=none:pools=none:lossless=1 ";
const QString orange = "-f lavfi -i color=0xc06030:s=64x48:d=0.04,format=gbrp ";

/// The largest difference from that orange, in levels of 8 bits.
double errorOf(const PhotoPtr& frame)
{
    const cv::Scalar mean = cv::mean(frame->color) / (frame->depth() == 8 ? 1.0 : 257.0);
    return cv::norm(mean - cv::Scalar(0xc0, 0x60, 0x30), cv::NORM_INF);
}

/// Recordings in a transport stream, one after the other.
QString joined(const Clips& clips, const QStringList& recordings)
{
    std::string bytes;
    for (qsizetype i = 0; i < recordings.size(); ++i)
        bytes += readFile(
            clips.made("part.ts", recordings[i] + " -output_ts_offset " + QString::number(0.2 * double(i + 1))));
    writeFile(clips.path("joined.ts"), bytes);
    return clips.path("joined.ts");
}

/// Sixteen moments of a pan over a picture whose right half stands still.
cv::Mat3b moment(int number)
{
    cv::Mat3b picture = texture({96, 64}, 2);
    cv::Mat3b wide;
    cv::resize(texture({48, 32}, 1), wide, {}, 2, 2, cv::INTER_CUBIC);
    wide(cv::Rect(3 * number, 0, 48, 64)).copyTo(picture.colRange(0, 48));
    return picture;
}

} // namespace

class FramesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void tagsInTheContainerAloneCount_data()
    {
        QTest::addColumn<QString>("codec");
        QTest::addColumn<QString>("tags");
        const auto row = [](const char* name, const QString& codec, const char* tags) {
            QTest::newRow(name) << codec << tags;
        };
        row("prores.mov", "-c:v prores_ks -pix_fmt yuv422p10le", "bt709 bt709 bt709 tv");
        row("hlg.mov", "-c:v prores_ks -pix_fmt yuv422p10le", "bt2020 arib-std-b67 bt2020nc tv");
        row("pq.mp4", x265 + "-pix_fmt yuv420p10le", "bt2020 smpte2084 bt2020nc tv");
        row("full.mkv", x265 + "-pix_fmt yuv444p10le", "bt709 bt709 bt709 pc");
        row("vp8.webm", "-c:v libvpx -pix_fmt yuv420p", "bt709 bt709 bt709 tv");
    }

    void tagsInTheContainerAloneCount()
    {
        if (lacksZscale())
            QSKIP("This ffmpeg cannot make the clip.");
        QFETCH(QString, codec);
        QFETCH(QString, tags);
        const auto filled = [all = tags.split(' ')](const QString& text) {
            return text.arg(all[0], all[1], all[2], all[3]);
        };
        const Clips clips;
        const QString name = QTest::currentDataTag();
        const QString source =
            orange + filled("-vf zscale=tin=bt709:pin=bt709:p=%1:t=%2:m=%3:r=%4:npl=203,format=yuv444p10le");
        const QString stated = filled(" -color_primaries %1 -color_trc %2 -colorspace %3 -color_range %4 ");
        const QString untagged = clips.made(
            "untagged-" + name,
            source + ",setparams=range=tv:colorspace=unknown:color_primaries=unknown:color_trc=unknown " + codec);
        const QString path = clips.made(name, "-c copy" + stated, untagged);
        // The yardstick has the tags in its frames too.
        const double twin = errorOf(framesOf(clips.made("twin-" + name, source + stated + codec)).at(0));
        QVERIFY(errorOf(framesOf(untagged).at(0)) > twin + 2);
        const double error = errorOf(framesOf(path).at(0));
        QVERIFY2(std::abs(error - twin) < 1.5, qPrintable(QString("%1 against %2").arg(error).arg(twin)));
        QCOMPARE(ClipReader::open(path)->info().hdr, tags.contains("2020"));
    }

    void rareColorsAreConverted_data()
    {
        QTest::addColumn<QString>("options");
        const auto row = [](const char* primaries, const char* transfer, const char* matrix, const char* range,
                            const char* format) {
            QTest::addRow("%s %s %s %s %s", primaries, transfer, matrix, range, format)
                << QString("-vf zscale=tin=bt709:pin=bt709:p=%1:t=%2:m=%3:r=%4:npl=203,format=%5 -color_primaries %1 "
                           "-color_trc %2 -colorspace %3 -color_range %4")
                       .arg(primaries, transfer, matrix, range, format);
        };
        row("bt709", "bt709", "ycgco", "tv", "yuv420p");
        row("bt709", "bt709", "ycgco", "pc", "yuv444p10le");
        row("bt709", "bt709", "ycgco", "pc", "yuva444p");
        row("smpte431", "bt709", "bt709", "tv", "yuv444p10le");
        row("smpte432", "bt709", "chroma-derived-nc", "tv", "yuv444p10le");
        row("bt470m", "bt709", "bt709", "tv", "yuv444p10le");
        row("film", "bt709", "bt709", "tv", "yuv444p10le");
        row("smpte428", "bt709", "bt709", "tv", "yuv444p10le");
        row("bt2020", "smpte2084", "ictcp", "tv", "yuv444p10le");
        row("bt709", "linear", "bt709", "tv", "yuv444p16le");
        row("bt709", "log100", "bt709", "tv", "yuv444p10le");
        row("bt709", "log316", "bt709", "tv", "yuv444p10le");
        // zscale does not make these from a display's signal, so they are worked out by ITU-T H.273.
        const QString levels = "-vf format=%1,geq=%2,setparams=color_trc=%3";
        QTest::newRow("cinema") << levels.arg("gbrp10le", "r=761:g=402:b=212", "smpte428");
        QTest::newRow("constant luminance")
            << levels.arg("yuv444p10le", "480:379:738", "bt709:colorspace=chroma-derived-c:color_primaries=bt709");
    }

    void rareColorsAreConverted()
    {
        QFETCH(QString, options);
        if (lacksZscale(options))
            QSKIP("This ffmpeg cannot make the clip.");
        const Clips clips;
        const PhotoPtr frame = framesOf(clips.made("a.mkv", orange + options + " -c:v ffv1")).at(0);
        QVERIFY2(errorOf(frame) < 2, qPrintable(QString::number(errorOf(frame))));
        QVERIFY(frame->alpha.empty());
    }

    void colorsMayChangeMidway()
    {
        if (lacksZscale())
            QSKIP("This ffmpeg cannot make the clip.");
        const Clips clips;
        const QString recording =
            "-f lavfi -i color=0xc06030:s=64x48:d=0.2,format=gbrp" + x264 +
            "-vf zscale=tin=bt709:pin=bt709:p=%1:t=bt709:m=%2:r=tv,format=yuv444p -color_primaries %1 -colorspace %2";
        for (const PhotoPtr& frame :
             framesOf(joined(clips, {recording.arg("bt709", "bt709"), recording.arg("bt2020", "bt2020nc")}))) {
            QCOMPARE(frame->depth(), 8);
            QVERIFY(errorOf(frame) < 4);
        }
    }

    void aFrameOfAnotherShapeIsFittedAndNotStretched_data()
    {
        QTest::addColumn<QString>("second");
        QTest::addColumn<QRect>("white");
        QTest::newRow("upright") << "64x96" << QRect(26, 0, 43, 64);
        QTest::newRow("wider") << "192x64" << QRect(0, 16, 96, 32);
        QTest::newRow("smaller") << "48x32" << QRect(0, 0, 96, 64);
        QTest::newRow("wide pixels") << "48x64,setsar=2" << QRect(0, 0, 96, 64);
        QTest::newRow("turned") << "96x64 -bsf:v h264_metadata=display_orientation=insert:rotate=90"
                                << QRect(26, 0, 43, 64);
    }

    void aFrameOfAnotherShapeIsFittedAndNotStretched()
    {
        QFETCH(QString, second);
        QFETCH(QRect, white);
        const Clips clips;
        const QString recording = "-f lavfi -i color=white:d=0.2:s=%1 -g 2" + x264;
        const auto reader = ClipReader::open(joined(clips, {recording.arg("96x64"), recording.arg(second)}));
        QCOMPARE(reader->info().frameCount(), 10);
        cv::Mat3b wanted(64, 96, cv::Vec3b());
        wanted(cv::Rect(white.x(), white.y(), white.width(), white.height())) = cv::Vec3b::all(255);
        QVERIFY(cv::norm(reader->frame(9)->color, wanted, cv::NORM_INF) <= 2);
        QVERIFY(cv::norm(~reader->frame(4)->color, cv::NORM_INF) <= 2);
        QCOMPARE(reader->warnings().size(), white.size() == QSize(96, 64) ? 0 : 1);
    }

    void aRotationInTheCodedStreamHoldsForEveryFrame()
    {
        const Clips clips;
        const QString stored = clips.made("stored.mp4", "-f lavfi -i testsrc2=s=96x64:d=0.4 -g 4" + x264);
        const cv::Mat last = framesOf(stored).back()->color;
        const auto check = [&](const QString& name, const QString& message, const cv::Mat& wanted) {
            const QString path =
                clips.made(name, "-c copy -bsf:v h264_metadata=display_orientation=insert:" + message, stored);
            QCOMPARE(cv::norm(ClipReader::open(path)->frame(9)->color, wanted), 0);
        };
        cv::Mat wanted;
        cv::rotate(last, wanted, cv::ROTATE_90_COUNTERCLOCKWISE);
        check("a.mp4", "rotate=90", wanted);
        cv::rotate(last, wanted, cv::ROTATE_90_CLOCKWISE);
        check("a.ts", "rotate=-90", wanted);
        cv::rotate(last, wanted, cv::ROTATE_180);
        check("a.mkv", "rotate=180", wanted);
        cv::flip(last, wanted, 1);
        check("b.mp4", "flip=horizontal", wanted);
    }

    void interlacedFramesShowTheirFirstField_data()
    {
        QTest::addColumn<QString>("options");
        QTest::newRow("top.mts")
            << "-vf tinterlace=interleave_top -pix_fmt yuv444p -c:v libx264 -crf 1 -flags +ildct -top 1";
        QTest::newRow("bottom.mov")
            << "-vf tinterlace=interleave_bottom -c:v prores -pix_fmt yuv444p10le -flags +ildct -top 0";
        QTest::newRow("container.y4m") << "-vf tinterlace=interleave_bottom -pix_fmt yuv444p -field_order bb";
    }

    void interlacedFramesShowTheirFirstField()
    {
        QFETCH(QString, options);
        const Clips clips;
        const QString path = clips.made(QTest::currentDataTag(), options, clips.sequence("in", 16, moment));
        const std::vector<PhotoPtr> played = framesOf(path);
        QCOMPARE(played.size(), 8U);
        const auto reader = ClipReader::open(path);
        for (int number = 7; number >= 0; --number) {
            cv::Mat frame;
            played[number]->color.convertTo(frame, CV_8U, played[number]->depth() == 8 ? 1 : 1 / 257.0);
            const auto scoreOf = [&](int left) {
                return cv::PSNR(frame.colRange(left, left + 40), moment(2 * number).colRange(left, left + 40));
            };
            QVERIFY2(scoreOf(0) > 36, qPrintable(QString::number(scoreOf(0))));
            QVERIFY2(scoreOf(56) > 42, qPrintable(QString::number(scoreOf(56))));
            QVERIFY(reader->frame(number)->key == played[number]->key);
        }
        QVERIFY(reader->warnings().empty());
    }

    void wholeFramesThatAreOnlyFlaggedAsInterlacedStayAsTheyAre()
    {
        const Clips clips;
        const QString pictures = clips.sequence("in", 4, moment);
        const QString flagged = clips.made("a.mkv", "-vf setfield=tff -c:v ffv1 -field_order tt", pictures);
        QVERIFY(same(framesOf(flagged), framesOf(pictures)));
    }
};

QTEST_GUILESS_MAIN(FramesTest)
#include "frames_test.moc"
