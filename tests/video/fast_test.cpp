// --fast reads and writes clips that the eye cannot tell from the exact ones.
#include "support/pictures.h"
#include "support/studio.h"
#include "video/clips.h"
#include "video/render.h"

#include <QTest>
#include <opencv2/core.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

const QString bars = "-f lavfi -i testsrc2=s=150x66:r=25:d=0.2 ";

/// The first may be padded to an even size.
double leastPsnr(const QString& one, const QString& other)
{
    const std::vector<PhotoPtr> these = framesOf(one), those = framesOf(other);
    double least = these.size() == those.size() ? INFINITY : 0;
    for (size_t i = 0; i < std::min(these.size(), those.size()); ++i)
        least = std::min(least, cv::PSNR(these[i]->color({{}, those[i]->color.size()}), those[i]->color));
    return least;
}

} // namespace

class FastClipTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyTargetReadsWhatSwscaleDoes_data()
    {
        QTest::addColumn<bool>("quick");
        QTest::newRow("-pix_fmt yuv420p") << true;
        QTest::newRow("-pix_fmt yuv420p -colorspace bt709 -chroma_sample_location center") << true;
        QTest::newRow("-pix_fmt yuvj420p") << true;
        QTest::newRow("-pix_fmt yuv420p -colorspace smpte240m") << false;
        QTest::newRow("-pix_fmt yuv422p") << false;
        QTest::newRow("-pix_fmt yuv420p10le") << false;
        QTest::newRow("-pix_fmt yuv420p -vf setsar=2") << false;
    }
    void everyTargetReadsWhatSwscaleDoes()
    {
        QFETCH(bool, quick);
        const Clips clips;
        const auto reader = ClipReader::open(clips.made("in.mp4", bars + QTest::currentDataTag()));
        const cv::Mat exact = reader->frame(1)->color;
        reader->setFast(true);
        forEachSimdTarget([&](const char* target) {
            const cv::Mat fast = reader->frame(1)->color;
            const double likeness = cv::PSNR(fast, exact);
            QVERIFY2(likeness > 50, qPrintable(QString("%1: %2 dB").arg(target).arg(likeness)));
            QCOMPARE(cv::norm(fast, exact, cv::NORM_INF) > 0, quick);
        });
    }

    void everyTargetWritesAsFaithfullyAsSwscale()
    {
        const Clips clips;
        for (const auto& [name, size] :
             {std::pair("mp4", Size{150, 66}), {"webm", {150, 66}}, {"mp4", {151, 67}}, {"mp4", {8, 8}}}) {
            const Size frame = size;
            const QString stem = name + QString::number(frame.width);
            const QString source = clips.sequence(stem, 3, [&](int) { return texture(frame, 1); });
            const ClipRequest request = copyOf(source);
            const QString exact = clips.path(stem + "exact." + name), fast = clips.path(stem + "fast." + name);
            renderClip(request, {.path = exact, .quality = 100});
            forEachSimdTarget([&](const char* target) {
                renderClip(request, {.path = fast, .quality = 100, .existing = IfExisting::Replace, .fast = true});
                const double loss = leastPsnr(exact, source) - leastPsnr(fast, source);
                QVERIFY2(loss < 2, qPrintable(QString("%1, %2: %3 dB").arg(stem, target).arg(loss)));
            });
        }
    }

    void onlyLooksThatCanBearItAreReadOtherwise()
    {
        const Clips clips;
        ClipRequest request = copyOf(clips.made("in.mp4", "-pix_fmt yuv420p", clips.sequence("in", 2, [](int n) {
            return busyPhoto({150, 66}, n + 1)->color;
        })));
        request.look.baseEdge = 80;
        for (const QString method : {"kuwahara", "brush"}) {
            request.look.stages = {stageOf(method.toStdString())};
            const QString exact = clips.path(method + "-exact.mkv"), fast = clips.path(method + "-fast.mkv");
            renderClip(request, {.path = exact});
            renderClip(request, {.path = fast, .fast = true});
            QCOMPARE(same(framesOf(fast), framesOf(exact)), method == "brush");
            QVERIFY2(leastPsnr(fast, exact) >= 38, qPrintable(QString::number(leastPsnr(fast, exact))));
        }
    }
};

QTEST_GUILESS_MAIN(FastClipTest)
#include "fast_test.moc"
