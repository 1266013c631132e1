#include "core/parallel.h"
#include "engine/render.h"
#include "formats/files/file.h"
#include "formats/pictures/write.h"
#include "support/failure.h"
#include "support/pictures.h"
#include "support/studio.h"
#include "video/clips.h"
#include "video/render.h"

#include <QTest>
#include <opencv2/core.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

/// One second, in which a tone starts after 0.6 s: with frame 15.
const QString withTone = "-f lavfi -i testsrc2=s=64x48:r=25:d=1 -f lavfi -i aevalsrc=gte(t\\,0.6)*sin(3000*t)/2:d=1:s=";

/// Seconds from the first frame to the tone, or to the first that starts after a time.
double toneIn(const QString& path, double after = 0)
{
    const std::vector<float> sound = soundOf(path);
    const auto loud = std::find_if(sound.begin() + std::min(std::ssize(sound), ptrdiff_t(after * 48000)), sound.end(),
                                   [](float sample) { return std::abs(sample) > 0.2F; });
    const double lead =
        probe(path, "v", "stream=start_time").at(0).toDouble() - probe(path, "v", "format=start_time").at(0).toDouble();
    return double(loud - sound.begin()) / 48000 - lead;
}

} // namespace

class RenderTest : public QObject {
    Q_OBJECT

    /// Twelve frames of a pan, under a look.
    static ClipRequest panIn(const Clips& clips)
    {
        const cv::Mat3b wide = texture({120, 64}, 1);
        const QString pan = clips.sequence("in", 12, [&](int n) { return wide(cv::Rect(2 * n, 0, 80, 64)).clone(); });
        return {.clip = {.path = pan.toStdString()}, .look = {.stages = {stageOf("flow", "iterations=5")}}};
    }

private Q_SLOTS:
    void cleanup() { setThreadCount(0); }

    void aFrameEqualsTheStill()
    {
        const Clips clips;
        ClipRequest request = panIn(clips);
        const Mask disc = discMask({80, 64}, {40, 30}, 12);
        request.clip.keyFrames[0] = {{"protection", disc}};
        request.clip.trackMasks = false;
        request.masks[channel::protection].strength = 0.5;
        renderClip(request, {.path = clips.path("out.mkv"), .size = {40, 32}});
        const Picture still = renderPicture({.photo = framesOf(clips.path("in%04d.png")).at(7),
                                             .masks = masksWith({{channel::protection, {disc, 0.5}}}),
                                             .look = request.look,
                                             .output = {40, 32}});
        QCOMPARE(cv::norm(framesOf(clips.path("out.mkv")).at(7)->color, still.color), 0);
    }

    void aRangeEqualsTheSameFramesOfAWholeRun()
    {
        const Clips clips;
        ClipRequest request = panIn(clips);
        request.clip.keyFrames[1] = {{"protection", discMask({80, 64}, {50, 30}, 12)}};
        request.clip.steady = true;
        renderClip(request, {.path = clips.path("whole%d.png")});
        renderClip(request, {.path = clips.path("part%d.png"), .frames = FrameRange{7, 9}});
        QCOMPARE(clips.files().filter("part"), QStringList({"part7.png", "part8.png", "part9.png"}));
        QCOMPARE(readFile(clips.path("part8.png")), readFile(clips.path("whole8.png")));

        request.clip.steady = false;
        renderClip(request, {.path = clips.path("whole%d.png"), .existing = IfExisting::Replace});
        const ClipReport rest = renderClip(request, {.path = clips.path("part%d.png"), .existing = IfExisting::Skip});
        QCOMPARE(rest.framesWritten, 9);
        QCOMPARE(readFile(clips.path("part10.png")), readFile(clips.path("whole10.png")));
    }

    void theFileDoesNotDependOnThreads()
    {
        const Clips clips;
        ClipRequest request = panIn(clips);
        request.clip.keyFrames[0] = {{"protection", discMask({80, 64}, {50, 30}, 12)}};
        request.clip.steady = true;
        for (const QString suffix : {".mp4", ".webm", ".mkv"}) {
            for (const int threads : {1, 5}) {
                setThreadCount(threads);
                renderClip(request, {.path = clips.path(QString::number(threads) + suffix)});
            }
            QVERIFY2(readFile(clips.path("1" + suffix)) == readFile(clips.path("5" + suffix)), qPrintable(suffix));
        }
    }

    void losslessKeepsEveryBit()
    {
        for (const int depth : {CV_8U, CV_16U}) {
            for (const bool transparent : {false, true}) {
                const Clips clips;
                const int full = depth == CV_8U ? 256 : 65536;
                Picture noise{.color = cv::Mat(transparent ? 3 : 21, 33, CV_MAKETYPE(depth, 3))};
                cv::RNG(1).fill(noise.color, cv::RNG::UNIFORM, 1, full);
                if (transparent)
                    cv::extractChannel(noise.color, noise.alpha, 1);
                writePicture(clips.path("0.png"), noise, {});
                renderClip(copyOf(clips.path("%d.png")), {.path = clips.path("a.mkv")});
                QVERIFY(same(framesOf(clips.path("a.mkv")), framesOf(clips.path("%d.png"))));
            }
        }
    }

    void lossyFormatsAreTaggedAndTakeOddSizes()
    {
        const Clips clips;
        const cv::Vec3b orange(230, 120, 30);
        const QString source = clips.sequence("in", 2, [&](int) { return cv::Mat3b(47, 63, orange); });
        for (const QString name : {"a.mp4", "a.webm"}) {
            renderClip(copyOf(source), {.path = clips.path(name)});
            const QString tags = "stream=width,height,color_range,color_space,color_transfer,color_primaries";
            QCOMPARE(probe(clips.path(name), "v", tags).join(' '),
                     QString(name == "a.mp4" ? "64 48" : "63 47") + " tv bt709 bt709 bt709");
            const cv::Mat frame = framesOf(clips.path(name)).at(1)->color;
            QVERIFY(cv::norm(frame, cv::Mat3b(frame.size(), orange), cv::NORM_INF) <= 3);
        }
    }

    void unevenFrameTimesAreKept()
    {
        const Clips clips;
        const QString source = clips.made(
            "in.mp4", "-f lavfi -i testsrc2=s=64x48:r=30:d=1 -vf select=lt(n\\,9)+not(mod(n\\,7)) -vsync vfr -bf 0");
        const ClipInfo before = ClipReader::open(source)->info();
        QCOMPARE(before.timeOf(10), 0.7);
        for (const QString name : {"a.mp4", "a.webm", "a.mkv"}) {
            renderClip(copyOf(source), {.path = clips.path(name)});
            const ClipInfo after = ClipReader::open(clips.path(name))->info();
            QCOMPARE(after.frameCount(), before.frameCount());
            for (int frame = 0; frame < before.frameCount(); ++frame)
                QVERIFY2(std::abs(after.timeOf(frame) - before.timeOf(frame)) < 0.001, qPrintable(name));
        }
    }

    void soundStaysInStep_data()
    {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("output");
        QTest::addColumn<QString>("codec");
        QTest::newRow("aac copied") << "in.mp4"
                                    << "48000 -c:a aac"
                                    << "out.mp4"
                                    << "aac";
        QTest::newRow("aac to opus") << "in.mp4"
                                     << "44100 -c:a aac"
                                     << "out.webm"
                                     << "opus";
        QTest::newRow("broadcast") << "in.ts"
                                   << "48000 -c:v libx264 -c:a aac"
                                   << "out.mkv"
                                   << "aac";
        QTest::newRow("pcm to aac") << "in.avi"
                                    << "22050 -c:a pcm_s16le"
                                    << "out.mp4"
                                    << "aac";
        QTest::newRow("pcm to flac") << "in.mov"
                                     << "48000 -c:a pcm_s16be"
                                     << "out.mkv"
                                     << "flac";
    }

    void soundStaysInStep()
    {
        QFETCH(QString, source);
        QFETCH(QString, options);
        QFETCH(QString, output);
        QFETCH(QString, codec);
        const Clips clips;
        const ClipRequest request = copyOf(clips.made(source, withTone + options));
        for (const FrameRange range : {FrameRange{0, 24}, FrameRange{10, 19}}) {
            const QString path = clips.path(output);
            renderClip(request, {.path = path, .frames = range, .existing = IfExisting::Replace});
            const double tone = toneIn(path);
            QVERIFY2(std::abs(tone - (15 - range.first) / 25.0) < 0.005, qPrintable(QString::number(tone)));
            QVERIFY(std::abs(double(soundOf(path).size()) / 48000 - range.count() / 25.0) < 0.06);
        }
        QCOMPARE(probe(clips.path(output), "a", "stream=codec_name"), QStringList(codec));
    }

    void soundStaysInStepAcrossJoinedRecordings_data()
    {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("offset");
        const QString h264 = "-c:v libx264 -c:a aac", mpeg2 = "-c:v mpeg2video -bf 2 -c:a mp2";
        QTest::newRow("set back.ts") << h264 << "0";
        QTest::newRow("set forward.ts") << h264 << "1000";
        QTest::newRow("set back.mpg") << mpeg2 << "0";
        QTest::newRow("set forward.mpg") << mpeg2 << "1000";
    }

    void soundStaysInStepAcrossJoinedRecordings()
    {
        QFETCH(QString, options);
        QFETCH(QString, offset);
        const Clips clips;
        const QString name = QTest::currentDataTag();
        const std::string first = readFile(clips.made(name, withTone + "48000 " + options));
        const std::string second =
            readFile(clips.made(name, withTone + "48000 -output_ts_offset " + offset + ' ' + options));
        writeFile(clips.path(name), first + second + first);
        QCOMPARE(ClipReader::open(clips.path(name))->info().duration(), 3);
        QVERIFY(ClipReader::open(clips.path(name))->warnings().empty());
        for (const FrameRange range : {FrameRange{0, 74}, FrameRange{30, 72}}) {
            const QString path = clips.path(range.first == 0 ? "encoded.webm" : "copied.mkv");
            renderClip(copyOf(clips.path(name)), {.path = path, .frames = range});
            const double due = 2.6 - range.first / 25.0;
            const double tone = toneIn(path, due - 0.3);
            QVERIFY2(std::abs(tone - due) < 0.005, qPrintable(path + ' ' + QString::number(tone)));
        }
    }

    void aGapInThePictureAloneIsKept()
    {
        const Clips clips;
        const QString source = clips.made("in.ts", "-f lavfi -i testsrc2=s=64x48:r=25:d=13 -f lavfi -i sine=d=13 "
                                                   "-vf select=lt(t\\,1)+gte(t\\,12) -vsync vfr -c:v libx264 -bf 0");
        QCOMPARE(ClipReader::open(source)->info().timeOf(25), 12);
    }

    void aStrayTimestampLosesNoSound()
    {
        const Clips clips;
        std::string bytes = readFile(clips.made("in.ts", withTone + "48000 -c:a aac -pes_payload_size 0"));
        const std::string soundHeader("\0\0\1\xc0", 4);
        bytes[bytes.find(soundHeader, bytes.find(soundHeader) + 1) + 10] += 1; // 47 s late
        writeFile(clips.path("in.ts"), bytes);
        for (const QString name : {"encoded.webm", "copied.mp4"}) {
            renderClip(copyOf(clips.path("in.ts")), {.path = clips.path(name)});
            QVERIFY2(std::abs(toneIn(clips.path(name)) - 0.6) < 0.005, qPrintable(name));
        }
    }

    void everyChannelIsKeptOrMixedDownWithAWarning_data()
    {
        QTest::addColumn<QString>("layout");
        QTest::addColumn<int>("channels");
        QTest::addColumn<QString>("output");
        QTest::addColumn<QString>("result");
        const auto row = [](const char* layout, int channels, const char* output, const char* result) {
            QTest::addRow("%s to %s", layout, output) << layout << channels << output << result;
        };
        row("quad", 4, "a.mkv", "4 quad");
        row("quad", 4, "a.mp4", "4 quad");
        row("quad", 4, "a.webm", "4 quad");
        row("4.0", 4, "a.mkv", "4 4.0");
        row("4.0", 4, "a.webm", "7 6.1");
        row("5.1(side)", 6, "a.mp4", "6 5.1");
        row("octagonal", 8, "a.webm", "2 stereo");
        row("FL+FR+FC+LFE+BL+BR+TFL+TFR+TBL+TBR", 10, "a.mp4", "2 stereo");
        row("FL+FR+FC+LFE+BL+BR+SL+SR+TFL+TFR+TBL+TBR", 12, "a.mkv", "12 unknown");
        row("hexadecagonal", 16, "a.webm", "2 stereo");
        row("hexadecagonal", 16, "a.mkv", "16 unknown");
    }

    void everyChannelIsKeptOrMixedDownWithAWarning()
    {
        QFETCH(QString, layout);
        QFETCH(int, channels);
        QFETCH(QString, output);
        QFETCH(QString, result);
        const Clips clips;
        const QString onlyTheLast = QString("0|").repeated(channels - 1) + "sin(3000*t)/2";
        const QString source =
            clips.made("in.mov", "-f lavfi -i testsrc2=s=64x48:d=0.2 -f lavfi -i aevalsrc=" + onlyTheLast +
                                     ":d=0.2:c=" + layout + " -c:a pcm_s16be");
        const ClipReport report = renderClip(copyOf(source), {.path = clips.path(output)});
        const QStringList written = probe(clips.path(output), "a", "stream=channels,channel_layout");
        QCOMPARE(written.join(' '), result);
        const bool mixed = result == "2 stereo";
        QCOMPARE(report.warnings.size(), mixed ? 1 : 0);

        QByteArray bytes = outputOf("ffmpeg", {"-i", clips.path(output), "-map", "0:a", "-f", "f32le", "-"});
        const int count = written[0].toInt();
        const cv::Mat1f samples(int(bytes.size()) / 4 / count, count, reinterpret_cast<float*>(bytes.data()));
        int heard = 0;
        for (int channel = 0; channel < count; ++channel)
            heard += cv::norm(samples.col(channel), cv::NORM_INF) > (mixed ? 0.02 : 0.1) ? 1 : 0;
        QCOMPARE(heard, 1);
    }

    void dialogueStaysInTheCentre()
    {
        const Clips clips;
        for (const QString layout : {"3.0", "4.0", "4.1", "5.0", "5.1", "6.1", "7.1"}) {
            const QString source = clips.made(
                layout + ".mov", "-f lavfi -i testsrc2=s=64x48:d=0.2 -f lavfi -i sine=d=0.2 -af pan=" + layout +
                                     "|FC=4*c0 -c:a pcm_s16le");
            for (const char* suffix : {".webm", ".mkv"}) {
                const QString path = clips.path(layout + suffix);
                renderClip(copyOf(source), {.path = path});
                QVERIFY2(probe(path, "a", "stream=channel_layout") != QStringList("unknown"), qPrintable(path));
                QByteArray centre = outputOf("ffmpeg", {"-i", path, "-af", "pan=mono|c0=FC", "-f", "f32le", "-"});
                const cv::Mat1f samples(int(centre.size()) / 4, 1, reinterpret_cast<float*>(centre.data()));
                QVERIFY2(cv::norm(samples, cv::NORM_INF) > 0.3, qPrintable(path));
            }
        }
    }

    void joinedFramesEqualADirectRender()
    {
        const Clips clips;
        const QString source = clips.made("in.mp4", withTone + "48000");
        renderClip(copyOf(source), {.path = clips.path("direct.mp4")});
        renderClip(copyOf(source), {.path = clips.path("%d.png")});
        joinFrames(clips.path("%d.png"), source, {.path = clips.path("joined.mp4")});
        QVERIFY(readFile(clips.path("joined.mp4")) == readFile(clips.path("direct.mp4")));

        QVERIFY(QFile::remove(clips.path("13.png")));
        VERIFY_FAILS_WITH("13.png", joinFrames(clips.path("%d.png"), source, {.path = clips.path("b.mp4")}));
    }

    void aStopOrAFailureLeavesTheOlderFileAndNoOther()
    {
        const Clips clips;
        const ClipRequest request = panIn(clips);
        const ClipOutput output{.path = clips.path("out.mp4"), .existing = IfExisting::Replace};
        writeFile(output.path, "older");
        const QStringList before = clips.files();

        ClipRenderOptions options;
        options.progress = [&](int done, int total) {
            if (2 * done == total)
                options.stop.request();
        };
        QVERIFY_THROWS_EXCEPTION(Stopped, renderClip(request, output, options));
        writeFile(clips.path("in0009.png"), "no picture");
        VERIFY_FAILS_WITH("in0009.png", renderClip(request, output));
        QCOMPARE(clips.files(), before);
        QCOMPARE(readFile(output.path), "older");
    }

    void nothingIsOverwrittenUnasked()
    {
        const Clips clips;
        const ClipRequest request = panIn(clips);
        writeFile(clips.path("out5.png"), "older");
        writeFile(clips.path("out.mp4"), "older");
        VERIFY_FAILS_WITH("out5.png", renderClip(request, {.path = clips.path("out%d.png")}));
        VERIFY_FAILS_WITH("out.mp4", renderClip(request, {.path = clips.path("out.mp4")}));
        QCOMPARE(renderClip(request, {.path = clips.path("out.mp4"), .existing = IfExisting::Skip}).framesWritten, 0);
        QCOMPARE(clips.files().filter("out").size(), 2);
        const ClipOutput input{.path = clips.path("./in%04d.png"), .existing = IfExisting::Replace};
        VERIFY_FAILS_WITH("would replace the input", renderClip(request, input));
    }
};

QTEST_GUILESS_MAIN(RenderTest)
#include "render_test.moc"
