// --fast gives a picture that the eye cannot tell from the exact one.
#include "engine/render.h"
#include "methods/methods.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>

using namespace gouache;
using namespace gouache::test;

namespace {

Request requestOf(const PhotoPtr& photo, const QString& method, const QString& settings, int baseEdge)
{
    Request request = Studio(photo, method.toStdString(), settings.toStdString()).request;
    request.look.baseEdge = baseEdge;
    return request;
}

Image fastImage(Request request)
{
    request.fast = true;
    return renderImage(plan(request));
}

} // namespace

class FastTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyTargetIsCloseToTheExactPicture_data()
    {
        QTest::addColumn<QString>("method");
        QTest::addColumn<QString>("settings");
        QTest::addColumn<int>("baseEdge");
        QTest::addColumn<bool>("salient");
        const auto row = [](const char* method, const char* settings, int baseEdge, bool salient = false) {
            QTest::addRow("%s %s at %d%s", method, settings, baseEdge, salient ? ", salient" : "")
                << method << settings << baseEdge << salient;
        };
        row("cartoon", "", 160);
        row("cartoon", "", 290);
        row("cartoon", "", 64, true);
        row("cartoon", "warp=0 output=color", 160);
        row("cartoon", "output=lines", 160);
        row("cartoon", "iterations=8", 160);
        row("geodesic", "", 160);
        row("geodesic", "", 52);
        row("geodesic", "", 80, true);
        row("geodesic", "size_policy=deviation", 80);
        row("geodesic", "size_policy=distance gamma=16", 80);
        row("geodesic", "size=1600", 160);
        row("kuwahara", "", 160);
        row("kuwahara", "", 290);
        row("kuwahara", "", 80);
        row("kuwahara", "", 160, true);
        row("kuwahara", "radius=8 anisotropy=2", 160);
        row("kuwahara", "variant=isotropic sectors=4", 160);
    }
    void everyTargetIsCloseToTheExactPicture()
    {
        QFETCH(QString, method);
        QFETCH(QString, settings);
        QFETCH(int, baseEdge);
        QFETCH(bool, salient);
        // Several tiles, of which the last are slivers.
        const Size size{301, 195};
        Request request = requestOf(busyPhoto(size), method, settings, baseEdge);
        if (salient)
            request.masks[channel::salience].mask = discMask(size, {60, 60}, 20, 30);
        const Image exact = renderImage(plan(request));
        forEachSimdTarget([&](const char* target) {
            const double likeness = psnr(fastImage(request), exact);
            QVERIFY2(likeness >= 38 && std::isfinite(likeness),
                     qPrintable(QString("%1: %2 dB").arg(target).arg(likeness)));
        });
    }

    void anyShapeOfPictureHasItsBorders()
    {
        for (const char* method : {"cartoon", "geodesic", "kuwahara"}) {
            for (const Size size : {Size{130, 1}, Size{2, 257}, Size{193, 33}}) {
                const Request request = requestOf(greyPhoto(size, [](int x, int y) { return 40 + (x + y) / 2.0; }),
                                                  method, "", size.longEdge() / 2);
                QVERIFY(psnr(fastImage(request), renderImage(plan(request))) > 45);
            }
        }
    }

    void atBaseSizeNothingChanges()
    {
        for (const Method* method : methods()) {
            const Request request{busyPhoto({90, 60}), {}, {.stages = {{method}}}};
            QCOMPARE(maxDifference(fastImage(request), renderImage(plan(request))), 0);
        }
    }

    void theCacheNeverGivesTheOneForTheOther()
    {
        for (const char* method : {"cartoon", "geodesic", "kuwahara"}) {
            Studio studio(busyPhoto({128, 64}), method);
            studio.request.look.baseEdge = 64;
            const Image exact = renderImage(plan(studio.request));
            studio.request.fast = true;
            QVERIFY(maxDifference(studio.render(), exact) > 0);
            studio.request.fast = false;
            QCOMPARE(maxDifference(studio.render(), exact), 0);
        }
    }
};

QTEST_GUILESS_MAIN(FastTest)
#include "fast_test.moc"
