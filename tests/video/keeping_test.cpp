// What a clip keeps on its way out: transparency, numbers, timecode, and unusual sound.
#include "formats/files/file.h"
#include "formats/pictures/write.h"
#include "support/failure.h"
#include "video/clips.h"
#include "video/render.h"

#include <QTest>
#include <opencv2/core.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

const QString picture = "-f lavfi -i testsrc2=s=64x48:r=25:d=0.4 ";

} // namespace

class KeepingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void webMKeepsTransparencyWhenAsked()
    {
        const Clips clips;
        Picture soft{.color = texture({63, 47}, 1)};
        writePicture(clips.path("0.png"), soft, {});
        cv::extractChannel(texture({63, 47}, 2), soft.alpha, 0);
        writePicture(clips.path("1.png"), soft, {});
        const ClipRequest request = copyOf(clips.path("%d.png"));
        renderClip(request, {.path = clips.path("kept.webm"), .keepAlpha = true});
        QVERIFY(cv::PSNR(framesOf(clips.path("kept.webm")).at(1)->alpha, soft.alpha) > 35);
        renderClip(request, {.path = clips.path("flat.webm")});
        QVERIFY(!ClipReader::open(clips.path("flat.webm"))->info().transparent);
        VERIFY_FAILS_WITH("cannot keep transparency",
                          renderClip(request, {.path = clips.path("a.mp4"), .keepAlpha = true}));
    }

    void aShotKeepsItsNumbersWhenAsked()
    {
        const Clips clips;
        for (const int number : {1001, 1002, 1005})
            writePicture(clips.path(QString("in%1.png").arg(number)), {.color = texture({16, 16}, number)}, {});
        const QString shot = clips.path("in%04d.png");
        ClipOutput output{.path = clips.path("out%04d.png"), .frames = FrameRange{1, 2}, .keepNumbers = true};
        renderClip(copyOf(shot), output);
        QCOMPARE(clips.files().filter("out"), QStringList({"out1002.png", "out1005.png"}));
        QCOMPARE(readFile(clips.path("out1005.png")), readFile(clips.path("in1005.png")));

        const QString pattern = std::exchange(output.path, clips.path("joined.mkv"));
        joinFrames(pattern, shot, output);
        QVERIFY(framesOf(output.path).at(1)->key == framesOf(shot).at(2)->key);
        VERIFY_FAILS_WITH(
            "would replace the input",
            renderClip(copyOf(shot), {.path = shot, .existing = IfExisting::Replace, .keepNumbers = true}));
    }

    void timecodeIsKeptAndFollowsTheRange_data()
    {
        QTest::addColumn<QString>("rate");
        QTest::addColumn<QString>("start");
        QTest::addColumn<QString>("fifth");
        QTest::newRow("a.mov") << "25"
                               << "01:00:00:23"
                               << "01:00:01:03";
        QTest::newRow("drop-frame.mov") << "30000/1001"
                                        << "00:00:59;28"
                                        << "00:01:00;05";
        QTest::newRow("midnight.mxf") << "25"
                                      << "23:59:59:22"
                                      << "00:00:00:02";
        QTest::newRow("a.mkv") << "24000/1001"
                               << "10:00:00:00"
                               << "10:00:00:05";
    }

    void timecodeIsKeptAndFollowsTheRange()
    {
        QFETCH(QString, rate);
        QFETCH(QString, start);
        QFETCH(QString, fifth);
        const Clips clips;
        const ClipRequest request = copyOf(clips.made(
            QTest::currentDataTag(), "-f lavfi -i testsrc2=s=64x48:d=0.4:r=" + rate + " -timecode " + start));
        for (const QString suffix : {".mp4", ".mkv"}) {
            renderClip(request, {.path = clips.path("whole" + suffix)});
            QCOMPARE(probe(clips.path("whole" + suffix), "v", "stream_tags=timecode"), QStringList(start));
            renderClip(request, {.path = clips.path("part" + suffix), .frames = FrameRange{5, 7}});
            QCOMPARE(probe(clips.path("part" + suffix), "v", "stream_tags=timecode"), QStringList(fifth));
        }
    }

    void mp3OfAnyRateGoesIntoMp4()
    {
        for (const int rate : {8000, 11025, 12000, 16000}) {
            const Clips clips;
            const QString source =
                clips.made("in.avi", picture + "-f lavfi -i sine=d=0.4 -c:a mp3 -ar " + QString::number(rate));
            renderClip(copyOf(source), {.path = clips.path("out.mp4")});
            QCOMPARE(probe(clips.path("out.mp4"), "a", "stream=codec_name"), QStringList(rate < 16000 ? "aac" : "mp3"));
            QVERIFY(std::ranges::max(soundOf(clips.path("out.mp4"))) > 0.1F);
        }
    }

    void floatingPointSoundIsNotClipped_data()
    {
        QTest::addColumn<QString>("options");
        QTest::addColumn<float>("peak");
        QTest::addColumn<QString>("codec");
        QTest::newRow("mono") << "mono -c:a pcm_f32le" << 2.0F << "pcm_f32le";
        QTest::newRow("doubles") << "stereo -c:a pcm_f64be" << 2.0F << "pcm_f64le";
        QTest::newRow("loud surround") << "5.1 -c:a pcm_f32be" << 2.0F << "pcm_f32le";
        QTest::newRow("quiet surround") << "5.1 -c:a pcm_f32be" << 0.5F << "flac";
    }

    void floatingPointSoundIsNotClipped()
    {
        QFETCH(QString, options);
        QFETCH(float, peak);
        QFETCH(QString, codec);
        const Clips clips;
        const QString tone = QString("-f lavfi -i aevalsrc=%1*sin(3000*t):d=0.4:c=").arg(peak);
        const QString path = clips.path("out.mkv");
        renderClip(copyOf(clips.made("in.mov", picture + tone + options)), {.path = path, .frames = FrameRange{2, 8}});
        QCOMPARE(probe(path, "a", "stream=codec_name"), QStringList(codec));
        QByteArray bytes = outputOf("ffmpeg", {"-i", path, "-map", "0:a", "-f", "f32le", "-"});
        const cv::Mat1f samples(int(bytes.size()) / 4, 1, reinterpret_cast<float*>(bytes.data()));
        QVERIFY(std::abs(cv::norm(samples, cv::NORM_INF) - peak) < 0.001);
    }
};

QTEST_GUILESS_MAIN(KeepingTest)
#include "keeping_test.moc"
