#include "core/photo.h"
#include "fields/lab.h"
#include "methods/grade/adjustment.h"
#include "methods/grade/flat_paints.h"
#include "methods/grade/look_up.h"
#include "methods/grade/mixtures.h"
#include "methods/grade/pigment.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>
#include <opencv2/core.hpp>

using namespace gouache;
using namespace gouache::grade;
using namespace gouache::test;

namespace {

using Color = cv::Vec3d;

Color at(const Image& image, int x, int y = 0)
{
    return {*image.at(0, x, y), *image.at(1, x, y), *image.at(2, x, y)};
}

Image eachOf(Rect area, const std::function<Color(int, int)>& color)
{
    Image result(area, 3);
    for (int y = area.y; y < area.bottom(); ++y)
        for (int x = area.x; x < area.right(); ++x)
            for (int c = 0; c < 3; ++c)
                *result.at(c, x, y) = float(std::clamp(color(x, y)[c], 0.0, 255.0));
    return result;
}

Image labOf(const Image& rgb)
{
    Image lab(rgb.area(), 3);
    convertToLab(rgb, lab);
    return lab;
}

Color graded(const Color& color, std::string_view settings)
{
    return at(Studio(makePhoto({cv::Mat3b(4, 4, cv::Vec3b(color))}), "color", settings).render(), 1, 1);
}

Color plainAdjusted(Color color, const Adjustment& how)
{
    for (int c = 0; c < 3; ++c)
        color[c] = how.curves[c][std::lround(color[c] * 4)];
    const double luma = color.dot({0.2126, 0.7152, 0.0722}), light = luma / 255, dark = 1 - light;
    const auto share = [&](double own, double other) {
        return 27 / 4.0 * light * dark * own * std::clamp(0.5 + 1.5 * (own - other), 0.0, 1.0);
    };
    for (int c = 0; c < 3; ++c)
        color[c] = std::lerp(luma, color[c], how.saturation) + share(dark, light) * how.shadows[c] +
                   share(light, dark) * how.lights[c];
    return color;
}

Color plainLookedUp(Color color, const ColorTable& table)
{
    const auto placeIn = [&](const Lattice& lattice, int c) {
        const double share = (color[c] / 255 - lattice.low[c]) / (lattice.high[c] - lattice.low[c]);
        const double place = std::clamp(share, 0.0, 1.0) * (lattice.side - 1);
        const int cell = std::min(int(place), lattice.side - 2);
        return std::pair(cell, place - cell);
    };
    for (int c = 0; c < 3; ++c) {
        const auto [cell, rest] = placeIn(table.curves, c);
        color[c] =
            255 * std::lerp<double>(table.curves.colors[3 * cell + c], table.curves.colors[3 * cell + 3 + c], rest);
    }
    const int side = table.cube.side;
    std::vector<std::pair<double, int>> steps;
    int node = 0;
    for (int c = 0, stride = 1; c < 3; ++c, stride *= side) {
        node += stride * placeIn(table.cube, c).first;
        steps.emplace_back(placeIn(table.cube, c).second, stride);
    }
    std::ranges::sort(steps, std::greater());
    const auto entry = [&](size_t index) { return Color(cv::Vec3f(&table.cube.colors[3 * index])); };
    Color result = entry(node);
    for (const auto& [share, stride] : steps) {
        result += share * (entry(node + stride) - entry(node));
        node += stride;
    }
    return 255 * result;
}

double squaredApart(const Color& a, const Color& b)
{
    return cv::norm((a - b).mul({lightnessWeight, 1, 1}), cv::NORM_L2SQR);
}

Lattice randomLattice(int side, int entries)
{
    Lattice lattice{.side = side,
                    .low = {0.1F, 0, -0.2F},
                    .high = {1, 0.8F, 1.1F},
                    .colors = std::vector<float>(size_t(3) * entries)};
    cv::RNG(side).fill(lattice.colors, cv::RNG::UNIFORM, 0, 1);
    return lattice;
}

} // namespace

class ColorTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void itsDefaultsChangeNothing() { QCOMPARE(maxDifference(Studio(m_photo, "color").render(), m_levels), 0); }

    void aStopDoublesTheLight() { QVERIFY(std::abs(graded(Color::all(100), "exposure=1")[0] - 137.9) < 0.5); }

    void contrastAndToningLeaveBlackAndWhite()
    {
        for (const double level : {0, 255})
            QVERIFY(cv::norm(graded(Color::all(level), "contrast=1 toning=1") - Color::all(level)) < 0.1);
        const Color shadow = graded(Color::all(70), "toning=1"), light = graded(Color::all(190), "toning=1");
        QVERIFY(shadow[2] > shadow[0] + 20 && light[0] > light[2] + 20);
    }

    void blueAndYellowGiveGreen()
    {
        for (const auto& [one, other] : {std::pair(0x0000FF, 0xFFFF00), std::pair(0x16348C, 0xF7D117)}) {
            const Pigment blue(Rgb::unpacked(one)), yellow(Rgb::unpacked(other));
            const cv::Vec3f light = mixed(std::array{Portion{&blue, 1}, Portion{&yellow, 1.5F}});
            QVERIFY(light[1] > 1.5F * light[0] && light[1] > 1.5F * light[2]);
        }
        const Color leaf = graded({70, 140, 70}, "paints=#0000ff,#ffff00");
        QVERIFY(leaf[1] > leaf[0] + 35 && leaf[1] > leaf[2] + 30);
    }

    void aPaletteKeepsWhatItCanMixAndTheValueOfTheRest()
    {
        const char* zorn = "paints=#f7f4ec,#c9962f,#d2381e,#1b1d22";
        const Color skin(214, 160, 130), sky = graded({90, 150, 230}, zorn);
        QVERIFY(cv::norm(graded(skin, zorn) - skin) < 8);
        QVERIFY(sky[2] < sky[0] + 12 && std::abs(sky[1] - 150) < 15);
    }

    void aChangeOfColourRepaintsNothing()
    {
        Studio studio(m_photo, "flow");
        studio.request.look.stages.push_back(stageOf("color", "warmth=0.2"));
        studio.render();
        studio.set("warmth=0.4").render();
        QVERIFY(studio.tilesComputedByLastRender() <= 2);
    }

    void adjustingMatchesThePlainWay()
    {
        const Adjustment how(stageOf("color", "exposure=0.4 contrast=0.5 saturation=0.6 tint=0.3 toning=0.8").values,
                             {});
        const Image plain =
            eachOf(m_levels.area(), [&](int x, int y) { return plainAdjusted(at(m_levels, x, y), how); });
        forEachSimdTarget([&](const char* target) {
            Image fast(m_levels.area(), 3);
            adjust(m_levels, how, fast);
            QVERIFY2(maxDifference(fast, plain) < 0.01, target);
        });
    }

    void lookingUpMatchesThePlainWay()
    {
        const ColorTable table{randomLattice(7, 7), randomLattice(5, 125)};
        const Image plain =
            eachOf(m_levels.area(), [&](int x, int y) { return plainLookedUp(at(m_levels, x, y), table); });
        forEachSimdTarget([&](const char* target) {
            Image fast(m_levels.area(), 3);
            lookUp(m_levels, table, fast);
            QVERIFY2(maxDifference(fast, plain) < 0.01, target);
        });
    }

    void flatPaintsMatchThePlainWay()
    {
        const std::vector<Rgb> paints{{27, 31, 59}, {200, 64, 42}, {247, 240, 224}};
        const Image row =
            eachOf({0, 0, 3, 1}, [&](int x, int) { return Color(paints[x].red, paints[x].green, paints[x].blue); });
        const Image lab = labOf(m_levels), rowLab = labOf(row);
        const Image plain = eachOf(m_levels.area().grown(-1), [&](int x, int y) {
            Color sum;
            for (const cv::Point to : {cv::Point(-1, -1), cv::Point(1, -1), cv::Point(-1, 1), cv::Point(1, 1)}) {
                const Color sample = (2 * at(lab, x, y) + at(lab, x + to.x, y) + at(lab, x, y + to.y)) / 4;
                sum += at(row, std::ranges::min(std::array{0, 1, 2}, {},
                                                [&](int i) { return squaredApart(sample, at(rowLab, i)); }));
            }
            return sum / 4;
        });
        forEachSimdTarget([&](const char* target) {
            Image fast(plain.area(), 3);
            layFlatPaints(m_levels, paints, 1, fast);
            QVERIFY2(psnr(fast, plain) > 50, target);
        });
    }

    void theNearestMixtureMatchesThePlainWay()
    {
        const Image row = m_levels.cropped({0, 0, 64, 1});
        const Gamut gamut{labOf(eachOf(row.area(), [&](int x, int) { return at(row, x); })),
                          eachOf(row.area(), [&](int x, int) { return at(row, x); })};
        const Color wanted(50, 10, -20);
        double least = 1e9, total = 0;
        Color sum;
        for (int x = 0; x < 64; ++x)
            least = std::min(least, squaredApart(wanted, at(gamut.lab, x)));
        for (int x = 0; x < 64; ++x) {
            const double weight =
                std::pow(std::max(0.0, least + mixtureSpread - squaredApart(wanted, at(gamut.lab, x))), 2);
            total += weight;
            sum += weight * at(gamut.rgb, x);
        }
        forEachSimdTarget([&](const char* target) {
            const NearestMixture fast = nearestMixture(gamut, {50, 10, -20});
            QVERIFY2(cv::norm(Color(cv::Vec3f(fast.rgb.data())) - sum / total) < 0.05, target);
            QVERIFY2(std::abs(fast.squaredDistance - least) < 0.05, target);
        });
    }

private:
    const PhotoPtr m_photo = busyPhoto({83, 41});
    const Image m_levels = imageOf(*m_photo);
};

QTEST_APPLESS_MAIN(ColorTest)
#include "color_test.moc"
