#include "engine/render.h"
#include "engine/stylized_alpha.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>
#include <lcms2.h>
#include <opencv2/imgproc.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

cv::Mat rolled(const cv::Mat& samples)
{
    cv::Mat result;
    cv::hconcat(samples.colRange(samples.cols / 2, samples.cols), samples.colRange(0, samples.cols / 2), result);
    return result;
}

Picture drawn(const Picture& picture, std::string_view method, bool stylizeAlpha = false)
{
    return renderPicture(
        {.photo = makePhoto(picture), .look = {.stages = {stageOf(method)}, .stylizeAlpha = stylizeAlpha}});
}

/// ProPhoto's primaries and gamma, and the means to convert to and from it.
class WideGamut {
public:
    std::string bytes() const
    {
        cmsUInt32Number size = 0;
        cmsSaveProfileToMem(m_wide.get(), nullptr, &size);
        std::string profile(size, '\0');
        cmsSaveProfileToMem(m_wide.get(), profile.data(), &size);
        return profile;
    }

    cv::Mat converted(const cv::Mat& color, bool fromSrgb) const
    {
        const std::shared_ptr<void> transform(cmsCreateTransform((fromSrgb ? m_srgb : m_wide).get(), TYPE_RGB_16,
                                                                 (fromSrgb ? m_wide : m_srgb).get(), TYPE_RGB_16,
                                                                 INTENT_RELATIVE_COLORIMETRIC, cmsFLAGS_NOOPTIMIZE),
                                              cmsDeleteTransform);
        cv::Mat result = color.clone();
        cmsDoTransform(transform.get(), result.data, result.data, cmsUInt32Number(result.total()));
        return result;
    }

private:
    static constexpr cmsCIExyYTRIPLE primaries{{0.7347, 0.2653, 1}, {0.1596, 0.8404, 1}, {0.0366, 0.0001, 1}};
    std::shared_ptr<cmsToneCurve> m_curve{cmsBuildGamma(nullptr, 1.8), cmsFreeToneCurve};
    std::array<cmsToneCurve*, 3> m_curves{m_curve.get(), m_curve.get(), m_curve.get()};
    std::shared_ptr<void> m_wide{cmsCreateRGBProfile(cmsD50_xyY(), &primaries, m_curves.data()), cmsCloseProfile};
    std::shared_ptr<void> m_srgb{cmsCreate_sRGBProfile(), cmsCloseProfile};
};

} // namespace

/// Strips, panoramas, line art and photos of a wide gamut.
class SpecialPicturesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aStripKeepsItsDetailUnlessTheBaseSizeIsChosen()
    {
        Look look;
        QCOMPARE(look.baseSize({6000, 2000}), (Size{1024, 341}));
        QCOMPARE(look.baseSize({1000, 12000}), (Size{341, 4096}));
        QCOMPARE(look.baseSize({200, 8000}), (Size{200, 8000}));
        QCOMPARE(look.baseSize({300'000, 1000}).width, 16384);
        look.chooseBaseEdge(1024);
        QCOMPARE(look.baseSize({400, 8000}), (Size{51, 1024}));
    }

    void aPanoramaHasNoSeam()
    {
        const Size size{256, 128};
        const cv::Mat color = busyPhoto(size)->color;
        const Metadata sphere{.panorama = Panorama{size, Rect::of(size)}};
        const cv::Range middle(120, 136);
        for (const char* method : {"kuwahara", "flow", "cartoon"}) {
            const Picture result = drawn({.color = rolled(color), .metadata = sphere}, method);
            QVERIFY2(cv::PSNR(rolled(result.color).colRange(middle), drawn({color}, method).color.colRange(middle)) >
                         45,
                     method);
            QVERIFY(result.metadata.panorama);
        }
    }

    void aPanoramaTakesMasksAtAnySize()
    {
        const Size size{256, 128};
        const Metadata sphere{.panorama = Panorama{size, Rect::of(size)}};
        const Mask band = maskOf(size, [](int, int y) { return y > 30 && y < 90 ? 1 : 0; });
        for (const char* method : {"kuwahara", "flow", "cartoon", "geodesic", "regions", "brush", "paper"}) {
            Request request{makePhoto({.color = busyPhoto(size)->color, .metadata = sphere}),
                            masksWith({{channel::protection, {band}}}),
                            {.baseEdge = 110, .stages = {stageOf(method)}}};
            const cv::Rect kept(2, 55, 10, 10);
            const auto error = [&] {
                return cv::norm(renderPicture(request).color(kept), request.photo->color(kept), cv::NORM_L1) / 300;
            };
            const double wrapped = error();
            request.photo = busyPhoto(size);
            QVERIFY2(wrapped <= 1.5 * error(), qPrintable(method + QString::asprintf(" %g %g", wrapped, error())));
        }
    }

    void lineArtIsStylizedOnlyOnRequest()
    {
        cv::Mat1b strokes(96, 128, uint8_t(0));
        for (int x = 8; x < 60; x += 4)
            cv::line(strokes, {x, 20 + x % 8}, {x + 4, 24 - x % 8}, 200, 2, cv::LINE_AA);
        strokes(cv::Rect(70, 40, 50, 50)) = 255;
        const Picture art{cv::Mat::zeros(strokes.size(), CV_8UC3), strokes};
        QCOMPARE(cv::norm(drawn(art, "flow").alpha, strokes), 0);
        for (const char* method : {"kuwahara", "flow", "cartoon", "paper"}) {
            const cv::Mat1b alpha = drawn(art, method, true).alpha;
            QVERIFY2(cv::norm(alpha, strokes, cv::NORM_INF) > 50, method);
            QVERIFY2(alpha(80, 20) == 0 && alpha(65, 95) == 255, method);
        }

        const Request request{.photo = makePhoto(art), .look = {.stages = {stageOf("flow")}, .stylizeAlpha = true}};
        QCOMPARE(maxDifference(renderImage(planWithAlpha(request)).channel(3), renderImage(stylizedAlpha(request))), 0);
    }

    void aBareBorderDoesNotThinWhatIsSolid()
    {
        cv::Mat1b cutOut(240, 240, uint8_t(0));
        cutOut(cv::Rect(60, 60, 120, 120)) = 255;
        Stage paper = stageOf("paper");
        paper.values.set(paper.method->parameter("border"), 26).set(paper.method->parameter("vignette"), 0.5);
        const Picture result = renderPicture({.photo = makePhoto({cv::Mat::zeros(cutOut.size(), CV_8UC3), cutOut}),
                                              .look = {.stages = {paper}, .stylizeAlpha = true}});
        QVERIFY(cv::mean(result.alpha(cv::Rect(100, 100, 40, 40)))[0] > 250);
    }

    void aCopyInAnotherProfileGetsTheSameLook()
    {
        const WideGamut wide;
        cv::Mat color;
        busyPhoto({120, 90})->color.convertTo(color, CV_16U, 257);
        for (const char* method : {"cartoon", "regions"}) {
            const Picture result = drawn({.color = wide.converted(color, true), .profile = wide.bytes()}, method);
            QCOMPARE(result.profile, wide.bytes());
            const double likeness = cv::PSNR(wide.converted(result.color, false), drawn({color}, method).color, 65535);
            QVERIFY2(likeness > 45, qPrintable(QString::number(likeness)));
        }
    }
};

QTEST_GUILESS_MAIN(SpecialPicturesTest)
#include "special_pictures_test.moc"
