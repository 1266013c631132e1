#include "formats/files/file.h"
#include "formats/pictures/tone_map.h"
#include "support/failure.h"
#include "video/clips.h"
#include "video/paths.h"

#include <QTest>
#include <QtEndian>
#include <opencv2/core.hpp>

#include <random>

using namespace gouache;
using namespace gouache::test;

namespace {

const QString moving = "-f lavfi -i testsrc2=s=96x64:r=25:d=1.6 ";

/// A frame of one colour.
QString plain(const QString& color, const QString& size = "64x48")
{
    return "-f lavfi -i color=" + color + ":s=" + size + ":d=0.04,format=rgb24 ";
}

cv::Vec3d centreOf(const QString& path)
{
    const PhotoPtr frame = ClipReader::open(path)->frame(0);
    const cv::Scalar mean = cv::mean(frame->color(cv::Rect(20, 20, 8, 8))) / (frame->depth() == 8 ? 1.0 : 257.0);
    return {mean[0], mean[1], mean[2]};
}

} // namespace

class ReaderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void clipsAreToldFromPictures()
    {
        const Clips clips;
        QVERIFY(isClipInput("a.MOV") && isClipInput("a_%04d.jpg") && isClipInput("%d.heic"));
        QVERIFY(!isClipInput("a.png") && !isClipInput("100%.png") && !isClipInput("%04d/a.png"));
        QVERIFY(isClipOutput("a.webm") && isClipOutput("a%03d.tif"));
        QVERIFY(!isClipOutput("a.avi") && !isClipOutput("a%03d.svg") && !isClipOutput("a.png"));
        writeFile(clips.path("100%d.png"), "");
        QVERIFY(!isClipInput(clips.path("100%d.png")) && !isClipOutput(clips.path("100%d.png")));
        QCOMPARE(FramePattern::parse("5%d/%1 %03d.png")->path(7), "5%d/%1 007.png");
    }

    void aSequenceMayStartAnywhereAndWarnsOfAGap()
    {
        const Clips clips;
        const QString pattern =
            clips.sequence("[a]", 12, [](int n) { return cv::Mat3b(8, 8, cv::Vec3b::all(uint8_t(n))); });
        QVERIFY(QFile::remove(clips.path("[a]0000.png")));
        QVERIFY(ClipReader::open(pattern)->warnings().empty());
        QVERIFY(QFile::rename(clips.path("[a]0005.png"), clips.path("[a]5.png")));
        const auto reader = ClipReader::open(pattern, {.sequenceRate = 29.97});
        QCOMPARE(reader->info().frameCount(), 10);
        QCOMPARE(reader->info().timeOf(3), 3 * 1001 / 30000.0);
        QCOMPARE(reader->info().frameAt(reader->info().timeOf(7)), 7);
        QCOMPARE(int(reader->frame(4)->color.data[0]), 6);
        QVERIFY(QString(reader->warnings().at(0).what()).contains("[a]0005.png"));
    }

    void scrubbingGivesTheFramesOfPlaying_data()
    {
        QTest::addColumn<QString>("options");
        QTest::newRow("h264.mp4") << "-c:v libx264 -g 9 -bf 3";
        QTest::newRow("stamped-as-stored.mp4") << "-c:v libx264 -g 9 -bf 3 -bsf:v setts=ts=DTS-STARTDTS";
        QTest::newRow("open-groups.mkv") << "-c:v libx264 -g 9 -bf 3 -x264-params open-gop=1:b-adapt=0";
        QTest::newRow("hevc.mov") << "-c:v libx265 -preset ultrafast -x265-params keyint=9:log-level=none:pools=none";
        QTest::newRow("h264.ts") << "-c:v libx264 -g 9 -bf 2";
        QTest::newRow("mpeg2.mpg") << "-c:v mpeg2video -g 9 -bf 2";
        QTest::newRow("mpeg4.avi") << "-c:v mpeg4 -g 9 -bf 2";
        QTest::newRow("intra-refresh.mp4") << "-c:v libx264 -g 9 -intra-refresh 1";
        QTest::newRow("intra-refresh.ts") << "-c:v libx264 -g 9 -bf 0 -intra-refresh 1";
        QTest::newRow("h264.avi") << "-c:v libx264 -g 9 -bf 2";
        QTest::newRow("vp9.webm") << "-c:v libvpx-vp9 -g 9 -deadline realtime";
        QTest::newRow("alpha.webm") << "-c:v libvpx-vp9 -g 9 -deadline realtime -pix_fmt yuva420p";
        QTest::newRow("prores.mov") << "-c:v prores";
    }

    void scrubbingGivesTheFramesOfPlaying()
    {
        QFETCH(QString, options);
        const Clips clips;
        const QString path = clips.made(QTest::currentDataTag(), moving + options);
        const std::vector<PhotoPtr> played = framesOf(path);
        QCOMPARE(played.size(), 40U);
        for (const size_t memory : {0, 100'000}) {
            const auto reader = ClipReader::open(path, {.memory = memory});
            std::mt19937 random(1);
            for (int i = 0; i < 40; ++i) {
                const int number = i < 12 ? 39 - i : int(random() % 40);
                QVERIFY2(reader->frame(number)->key == played[number]->key, qPrintable(QString::number(number)));
                QVERIFY(std::abs(reader->info().timeOf(number) - number / 25.0) < 0.001);
            }
            QVERIFY(reader->warnings().empty());
        }
    }

    void aStrayTimestampMovesNoOtherFrame_data()
    {
        QTest::addColumn<QString>("options");
        QTest::addColumn<int>("error");
        QTest::newRow("early.mkv") << "-c:v ffv1" << -200;
        QTest::newRow("doubled.mkv") << "-c:v ffv1" << -40;
        QTest::newRow("late.mkv") << "-c:v libx264 -bf 0" << 210;
        QTest::newRow("reordered.mkv") << "-c:v libx264 -bf 2" << 20'000;
    }

    void aStrayTimestampMovesNoOtherFrame()
    {
        QFETCH(QString, options);
        QFETCH(int, error);
        const Clips clips;
        const QString path = clips.made(QTest::currentDataTag(), moving + options + " -g 99");
        const std::vector<PhotoPtr> whole = framesOf(path);
        // A block starts with the number of its track, and its milliseconds in two bytes.
        const int block = probe(path, "v", "packet=pos").at(6).toInt();
        std::string bytes = readFile(path);
        qToBigEndian(qint16(qFromBigEndian<qint16>(&bytes[block + 1]) + error), &bytes[block + 1]);
        writeFile(path, bytes);
        const auto reader = ClipReader::open(path);
        QCOMPARE(reader->info().frameCount(), 40);
        for (int number = 0; number < 40; ++number) {
            QVERIFY(reader->frame(number)->key == whole[number]->key);
            const double tolerance = number == 6 ? 0.021 : 0.001;
            QVERIFY2(std::abs(reader->info().timeOf(number) - number / 25.0) < tolerance,
                     qPrintable(QString::number(number)));
        }
    }

    void framesThatAnEditHidesAreNotCounted()
    {
        const Clips clips;
        const QString whole = clips.made("whole.mp4", moving + "-c:v libx264");
        outputOf("ffmpeg", {"-ss", "0.4", "-i", whole, "-c", "copy", clips.path("trimmed.mp4")});
        const std::vector<PhotoPtr> trimmed = framesOf(clips.path("trimmed.mp4"));
        QCOMPARE(trimmed.size(), 30U);
        QVERIFY(trimmed.front()->key == framesOf(whole)[10]->key);
    }

    void xvidsPlaceholdersAreNoKeyFrames()
    {
        if (!outputOf("ffmpeg", {"-v", "error", "-encoders"}).contains("libxvid"))
            QSKIP("This ffmpeg cannot make the clip.");
        const Clips clips;
        const QString path = clips.made("a.avi", moving + "-c:v libxvid -g 9 -bf 2");
        const std::vector<PhotoPtr> played = framesOf(path);
        const auto reader = ClipReader::open(path);
        for (int number = int(played.size()) - 1; number >= 0; --number)
            QVERIFY2(reader->clone()->frame(number)->key == played[number]->key, qPrintable(QString::number(number)));
    }

    void framesAreUprightWithSquarePixels()
    {
        const Clips clips;
        const QString stored = clips.made("stored.mov", moving + "-frames:v 1 -c:v png");
        for (const QString degrees : {"90", "180", "270"}) {
            const QString turned = clips.path("turned" + degrees + ".mov");
            outputOf("exiftool", {"-rotation=" + degrees, "-o", turned, stored});
            const PhotoPtr frame = framesOf(turned).at(0);
            QCOMPARE(frame->size().width, degrees == "180" ? 96 : 64);
            QVERIFY(frame->key == framesOf(clips.made("%d.png", "", turned)).at(0)->key);
        }
        const QString wide = clips.made("wide.mp4", plain("red") + "-vf setsar=3/2");
        QVERIFY((framesOf(wide).at(0)->size() == Size{96, 48}));
    }

    void framesKeepTheirPaceAcrossAJoinInMatroska()
    {
        const Clips clips;
        const QString path = clips.made("a.mkv", moving + "-c:v libx264 -bf 3");
        writeFile(path, readFile(path) + readFile(path));
        const ClipInfo info = ClipReader::open(path)->info();
        QCOMPARE(info.frameCount(), 80);
        for (int number = 1; number <= 80; ++number)
            QCOMPARE(info.timeOf(number), number / 25.0);
    }

    void colorsFollowTheirTags_data()
    {
        QTest::addColumn<QString>("options");
        const auto row = [](const char* name, const QString& size, const QString& conversion, const QString& rest) {
            QTest::newRow(name) << plain("0xd04020", size) + "-vf " + conversion + " -c:v ffv1 " + rest;
        };
        row("709", "63x47", "scale=out_color_matrix=bt709", "-pix_fmt yuv420p -colorspace bt709");
        row("601", "64x48", "scale=out_color_matrix=bt601", "-pix_fmt yuv422p -colorspace smpte170m");
        row("untagged small", "64x48", "scale=out_color_matrix=bt601", "-pix_fmt yuv420p");
        row("untagged large", "1280x48", "scale=out_color_matrix=bt709", "-pix_fmt yuv420p");
        row("full", "64x48", "scale=out_color_matrix=bt709:out_range=pc",
            "-pix_fmt yuv420p -colorspace bt709 -color_range pc");
        row("10 bits", "64x48", "scale=out_color_matrix=bt709", "-pix_fmt yuv420p10le -colorspace bt709");
        row("pq", "64x48", "format=gbrp,zscale=tin=bt709:pin=bt709:t=smpte2084:p=bt2020:m=bt2020nc:r=tv:npl=203",
            "-pix_fmt yuv420p10le -colorspace bt2020nc -color_primaries bt2020 -color_trc smpte2084");
    }

    void colorsFollowTheirTags()
    {
        QFETCH(QString, options);
        if (lacksZscale(options))
            QSKIP("This ffmpeg cannot make the clip.");
        const Clips clips;
        const double error =
            cv::norm(centreOf(clips.made("a.mkv", options)) - cv::Vec3d(0xd0, 0x40, 0x20), cv::NORM_INF);
        QVERIFY2(error < 3, qPrintable(QString::number(error)));
    }

    void deepWhiteAndAlphaAreFull_data()
    {
        QTest::addColumn<QString>("options");
        const auto row = [](const char* format, const QString& levels, const QString& rest = {}) {
            QTest::addRow("%s %s", format, qPrintable(rest))
                << QString("-f lavfi -i nullsrc=s=64x48:d=0.04,format=%1,geq=%2:i=n -c:v ffv1 %3")
                       .arg(format, levels, rest);
        };
        row("yuv420p10le", "940:512:512");
        row("yuv422p10le", "1023:512:512", "-vf setparams=range=pc -color_range pc");
        row("yuv420p10le", "940:512:512", "-aspect 2");
        row("yuva444p10le", "940:512:512:1023");
        row("yuva444p16le", "60160:32768:32768:65535");
        row("gray10le", "1023", "-vf setparams=range=pc -color_range pc");
        row("gbrp10le", "r=1023:g=1023:b=1023");
        row("gbrap12le", "r=4095:g=4095:b=4095:a=4095");
        row("yuva444p10le", "940:512:512:1023", "-c:v prores_ks -profile:v 4444 -q:v 1");
    }

    void deepWhiteAndAlphaAreFull()
    {
        QFETCH(QString, options);
        const Clips clips;
        const auto reader = ClipReader::open(clips.made("a.mkv", options));
        QCOMPARE(reader->info().transparent, options.contains("yuva") || options.contains("gbrap"));
        QCOMPARE(cv::norm(~reader->frame(0)->color, cv::NORM_INF), 0);
        QVERIFY(reader->frame(0)->alpha.empty());
    }

    void webMKeepsItsTransparency()
    {
        const Clips clips;
        for (const QString codec : {"libvpx", "libvpx-vp9"}) {
            const QString path = clips.made(
                "a.webm", "-f lavfi -i color=red@0.5:s=64x48:d=0.2,format=yuva420p -auto-alt-ref 0 -c:v " + codec);
            const PhotoPtr frame = framesOf(path).at(3);
            QVERIFY(!frame->alpha.empty());
            QVERIFY(std::abs(cv::mean(frame->alpha)[0] - 127) < 2);
        }
    }

    /// The signals of an 18% grey card and of white are from ITU-R BT.2408, table 1.
    void highDynamicRangeKeepsMidtonesAndRollsOffHighlights()
    {
        using enum VideoColors::Transfer;
        const auto level = [](VideoColors::Transfer transfer, double signal) {
            const cv::Mat3w pixel(1, 1, cv::Vec3w::all(uint16_t(signal * 65535)));
            toStandardColors(pixel, {transfer, VideoColors::Primaries::Bt2020});
            return pixel(0, 0)[1] / 257.0;
        };
        const double greyCard = 255 * std::pow(26 / 203.0, 1 / 2.4);
        QVERIFY(std::abs(level(Hlg, 0.38) - greyCard) < 2 && std::abs(level(Pq, 0.38) - greyCard) < 2);
        QVERIFY(level(Hlg, 0.75) > 235 && level(Hlg, 0.75) < level(Hlg, 0.9) - 5 && level(Hlg, 1) > 254.5);
        QVERIFY(level(Pq, 0.58) > 235 && level(Pq, 0.58) < level(Pq, 0.7) - 5 && level(Pq, 1) > 254.5);
    }

    void theSegmentsOfAStreamJoinWithoutAWarning()
    {
        const Clips clips;
        clips.made("%d.ts", moving + "-c:v libx264 -g 10 -f segment -segment_time 0.8");
        writeFile(clips.path("all.ts"), readFile(clips.path("0.ts")) + readFile(clips.path("1.ts")));
        const auto reader = ClipReader::open(clips.path("all.ts"));
        QCOMPARE(reader->info().frameCount(), 40);
        QVERIFY(reader->warnings().empty());
    }

    void aClipThatIsCutShortGivesWhatItHasAndAWarning()
    {
        const Clips clips;
        const QString path = clips.made("a.mp4", moving + "-c:v libx264 -bf 0 -movflags faststart");
        const std::vector<PhotoPtr> whole = framesOf(path);
        writeFile(path, readFile(path, size_t(QFile(path).size() * 7 / 10)));
        const std::vector<PhotoPtr> part = framesOf(path);
        QVERIFY(part.size() > 10 && part.size() < 40 && part[10]->key == whole[10]->key);
        QVERIFY(QString(ClipReader::open(path)->warnings().at(0).what()).contains("cut short"));
    }

    void aMatroskaFileWarnsOnlyWhenItIsCutShort()
    {
        const Clips clips;
        const QString picture = "-f lavfi -i testsrc2=s=64x48:r=25:d=2 ";
        for (const QString& path :
             {clips.made("a.mkv", picture + "-c:v ffv1"), clips.made("a.webm", picture + "-deadline realtime")}) {
            QVERIFY(ClipReader::open(path)->warnings().empty());
            writeFile(path, readFile(path, size_t(QFile(path).size() * 7 / 10)));
            QVERIFY(QString(ClipReader::open(path)->warnings().at(0).what()).contains("cut short"));
        }
        for (const QString options : {"-f lavfi -i sine=d=4 -c:a flac", "-live 1", "-output_ts_offset 5"}) {
            const QString path =
                clips.made(QString("%1.mkv").arg(clips.files().size()), picture + options + " -c:v ffv1");
            QVERIFY2(ClipReader::open(path)->warnings().empty(), qPrintable(options));
        }
    }

    void aNeighbourStandsInForFramesThatMatroskaSkips()
    {
        for (const QString name : {"a.mkv", "a.webm"}) {
            const Clips clips;
            const QString codec = name == "a.mkv" ? "-c:v ffv1" : "-deadline realtime";
            const QString path = clips.made(name, moving + codec + " -g 10 -cluster_time_limit 399");
            const std::vector<PhotoPtr> whole = framesOf(path);
            const int block = probe(path, "v", "packet=pos").at(14).toInt();
            writeFile(path, readFile(path).replace(block - 3, 8, 8, '\0'));
            const auto reader = ClipReader::open(path);
            QCOMPARE(reader->warnings().size(), 1);
            QCOMPARE(reader->info().frameCount(), 40);
            QVERIFY(reader->frame(14)->key == whole[13]->key);
            QVERIFY(reader->frame(33)->key == whole[33]->key);
            QCOMPARE(reader->info().timeOf(15), 0.6);
        }
    }

    void whatIsNoClipIsRefusedByName()
    {
        const Clips clips;
        const QString real = clips.made("real.ts", moving);
        writeFile(clips.path("empty.mp4"), "");
        writeFile(clips.path("list.mp4"), "ffconcat version 1.0\nfile real.ts\n");
        writeFile(clips.path("playlist.mp4"),
                  "#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:2,\n" + real.toStdString() + "\n#EXT-X-ENDLIST\n");
        clips.made("sound.mp4", "-f lavfi -i sine=d=0.1");
        for (const QString name : {"empty.mp4", "list.mp4", "playlist.mp4", "sound.mp4", "missing.mp4", "none%d.png"})
            VERIFY_FAILS_WITH(name.toStdString(), ClipReader::open(clips.path(name)));
        VERIFY_FAILS_WITH("not supported", ClipReader::open(clips.made("bare.mp4", moving + QString(" -f h264"))));
        VERIFY_FAILS_WITH("no such file", ClipReader::open("file:" + real));
        VERIFY_FAILS_WITH("0 to 39", ClipReader::open(real)->frame(40));
    }
};

QTEST_GUILESS_MAIN(ReaderTest)
#include "reader_test.moc"
