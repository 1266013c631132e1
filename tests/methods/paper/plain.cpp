#include "plain.h"

#include "methods/paper/parameters.h"
#include "plain_marks.h"
#include "plain_underpainting.h"

#include <array>

namespace gouache::paper {
namespace {

using test::clampedAt;
using test::Colours;
using test::Plane;
using Rgb = cv::Vec3d;

constexpr std::array levels = {0.0, 0.11, 0.24, 0.38, 0.52, 0.65, 0.77, 0.87};

template <typename Pixel>
cv::Mat_<Pixel> blurred(const cv::Mat_<Pixel>& source, double sigma)
{
    return test::plainGaussian(source, sigma);
}

Place centre(cv::Point pixel)
{
    return {pixel.x + 0.5, pixel.y + 0.5};
}

template <typename Pixel>
Pixel bilinear(const cv::Mat_<Pixel>& source, Place place)
{
    const int x = cvFloor(place[0] - 0.5), y = cvFloor(place[1] - 0.5);
    const double right = place[0] - 0.5 - x, down = place[1] - 0.5 - y;
    const auto row = [&](int at) {
        return (1 - right) * clampedAt(source, x, at) + right * clampedAt(source, x + 1, at);
    };
    return (1 - down) * row(y) + down * row(y + 1);
}

template <typename Formula>
auto pictureOf(cv::Size size, Formula formula)
{
    cv::Mat_<decltype(formula(cv::Point()))> picture(size);
    for (auto pixel = picture.begin(); pixel != picture.end(); ++pixel)
        *pixel = formula(pixel.pos());
    return picture;
}

template <typename Pixel>
Plane gradient(const cv::Mat_<Pixel>& source)
{
    return pictureOf(source.size(), [&](cv::Point p) {
        return std::hypot(cv::norm(clampedAt(source, p.x + 1, p.y) - clampedAt(source, p.x - 1, p.y)),
                          cv::norm(clampedAt(source, p.x, p.y + 1) - clampedAt(source, p.x, p.y - 1))) /
               2;
    });
}

double tone(const Rgb& colour)
{
    return 1 - 0.7 * luma(colour) - 0.3 * std::ranges::min(colour.val);
}

Rgb densities(const Rgb& colour)
{
    return {density(colour[0]), density(colour[1]), density(colour[2])};
}

Rgb lights(const Rgb& pigment)
{
    return {lightThrough(pigment[0]), lightThrough(pigment[1]), lightThrough(pigment[2])};
}

Rgb mixture(const Rgb& from, const Rgb& to, double share)
{
    return from + share * (to - from);
}

class PlainPaper {
public:
    PlainPaper(Colours photo, Plane salience, const Values& values)
        : m_photo(std::move(photo)), m_salience(std::move(salience)), m_values(values), m_marks(values, m_photo.size())
    {
        m_colour = each([&](cv::Point p) { return diluted(m_photo(p)); });
        m_tone = each([&](cv::Point p) { return tone(m_colour(p)); });
        m_near = blurred(m_tone, 0.8);
        m_far = blurred(m_tone, 5);
        m_ambient = blurred(m_tone, 14);
        m_tilt = blurred(gradient(m_far), 5);
        m_busy = blurred(Plane(cv::abs(m_near - blurred(m_tone, 2.5))), 8);
        m_around = blurred(each([&](cv::Point p) { return density(1 - m_tone(p)); }), 2);
        m_spread = blurred(each([&](cv::Point p) { return densities(m_colour(p)); }), 5);
        m_upstream = each([&](cv::Point p) { return centre(p) + 5 * m_marks.drift(12, centre(p), 20, 4, 0.7); });
        m_inside = each([&](cv::Point p) { return m_marks.insideBorder(centre(p)); });
        m_wet = each([&](cv::Point p) {
            const double water = m_marks.noise(8, centre(p), 120, 3) + 1.6 * values[bleed] - 0.75 - 35 * m_busy(p);
            return ramp(-0.25, 0.35, water) * (1 - 0.8 * m_salience(p)) * ramp(0, 0.2, values[bleed]);
        });
        findShading();
        m_gap = gapField();
        for (int i = 0; i + 1 < std::ssize(levels); ++i)
            m_glazes.push_back(glaze(i));
    }

    Colours painting() const
    {
        return each([&](cv::Point p) { return onSheet(p, settled(p, laid(p))); });
    }

private:
    struct Glaze {
        Plane depth, slope, softness, weight;
    };

    template <typename Formula>
    cv::Mat_<std::invoke_result_t<Formula, cv::Point>> each(Formula formula) const
    {
        return pictureOf(m_photo.size(), formula);
    }

    double loose(cv::Point p) const { return 1 - 0.6 * m_salience(p); }

    Rgb diluted(const Rgb& colour) const
    {
        const double y = luma(colour), excess = std::ranges::max(colour.val) - y;
        const double thin = std::lerp(y, 0.09 + 1.911 * y / (1 + 1.1 * y), m_values[dilution] * (1 - excess));
        const double to = std::min(thin / (1 - 0.08 * m_values[whites]), 1.0);
        return Rgb::all(to) + (colour - Rgb::all(y)) *
                                  std::min(std::pow((to + 0.05) / (y + 0.05), 0.75), (1.002 - to) / (excess + 0.002));
    }

    Plane gapField() const
    {
        const Plane fine = gradient(blurred(m_colour, 1.5)), broad = gradient(blurred(m_colour, 8));
        const Plane nearby = blurred(fine, 3), around = blurred(fine, 8);
        const double amount = m_values[gaps];
        return each([&](cv::Point p) {
            const double open = ramp(0.01, 0.02, broad(p)) * ramp(0.62, 0.8, broad(p) / (around(p) + 1e-4)) *
                                ramp(0.7, 0.55, m_far(p)) * (1 - m_salience(p)) * (1 - m_wet(p)) *
                                (1 - m_values[blending] * ramp(0.3, 0.8, m_flesh(p))) *
                                ramp(-0.3, 0.6, m_marks.noise(50, centre(p), 40, 3, 0.7) + 1.2 * amount - 0.6);
            return std::min(fine(p) / (nearby(p) + 0.008), 1.6) - 1.9 + 0.8 * open * std::min(2 * amount, 1.0);
        });
    }

    void findShading()
    {
        const Plane mean = blurred(m_near, 4);
        const Plane variance = blurred(Plane(m_near.mul(m_near)), 4) - mean.mul(mean);
        const Plane kept = variance / (variance + 0.0016);
        m_calm = blurred(kept, 4).mul(m_near) + blurred(Plane(mean - kept.mul(mean)), 4);
        const Plane detail = blurred(Plane(cv::abs(m_near - blurred(m_tone, 2.5))), 2.5), slope = gradient(m_far);
        m_shading = each([&](cv::Point p) { return ramp(1.3, 0.7, detail(p) / (slope(p) + 0.004)); });
        const Plane flesh = each([&](cv::Point p) {
            const Rgb c = m_colour(p);
            return ramp(0.01, 0.04, c[0] - c[1]) * ramp(-0.07, -0.03, c[1] - c[2]) * ramp(0.45, 0.3, c[0] - c[2]);
        });
        m_flesh = blurred(flesh, 5);
    }

    double blended(cv::Point p, double load) const
    {
        const double steep = ramp(0.003, 0.008, m_tilt(p)) * ramp(0.8, 0.45, load) * (1 - 0.7 * m_salience(p));
        const double gentle = ramp(0.006, 0.003, m_tilt(p)) * std::max(m_salience(p), ramp(0.3, 0.8, m_flesh(p)));
        return m_values[blending] * m_shading(p) * std::max(steep, gentle);
    }

    Plane depthOf(int i, int number) const
    {
        const Plane broad = blurred(m_tone, 1.8 - 0.15 * i);
        const Plane simple = each([&](cv::Point p) {
            return std::lerp(m_near(p) + (1 - 0.4 * m_salience(p)) * std::clamp(broad(p) - m_near(p), -0.04, 0.04),
                             m_calm(p), m_values[blending]);
        });
        return each([&](cv::Point p) {
            const Place place = centre(p);
            const double own =
                bilinear(simple, place + 0.8 * loose(p) * m_values[wobble] * m_marks.drift(number, place, 28));
            const double run = bilinear(m_far, m_upstream(p)) - own;
            const double dry = std::clamp((own - m_ambient(p)) / 2, -0.04 * (1 - m_salience(p)), 0.08);
            const double threshold = i > 0 ? (levels[i] + levels[i + 1]) / 2 : 0.07 * loose(p) * m_values[whites];
            const double stray =
                0.22 * loose(p) * (levels[i + 1] - levels[i]) * m_marks.noise(number + 16, place, 50, 3, 0.45);
            const double setBack = 0.09 * i * m_values[border] * (0.7 + m_marks.noise(number + 40, place, 70, 2));
            return std::min(own + std::lerp(dry, run < 0 ? 0.35 * run : run, m_wet(p)) + stray - threshold,
                            0.02 * (m_inside(p) - setBack));
        });
    }

    Glaze glaze(int i) const
    {
        const int number = 100 + 64 * i;
        Glaze g{.depth = depthOf(i, number)};
        g.slope = gradient(g.depth);
        const Plane load = each([&](cv::Point p) { return m_marks.noise(number + 32, centre(p), 70, 2); });
        g.softness = each([&](cv::Point p) {
            const double lost =
                (i % 2 == 1 ? 1 : -1) * m_marks.noise(30, centre(p), 45) + (i > 0 ? 0.1 : 0.7) * m_salience(p);
            const double soft = std::max(
                {m_wet(p), blended(p, load(p)), 0.7 * ramp(0.05, 0.5, lost), 0.6 * ramp(0.0018, 0.0006, m_tilt(p))});
            return (i > 0 ? 0.08 : 0.04) * soft * ramp(0, 1.5 * m_values[border] + 1, m_inside(p));
        });
        const Plane beyond = each([&](cv::Point p) { return ramp(0.5, -0.5, g.depth(p) / (g.slope(p) + 1e-4)); });
        const Plane rim = 2.6 * cv::min(blurred(beyond, 1.1), 0.5) + 0.9 * cv::min(blurred(beyond, 5), 0.5);
        const double own = density(1 - levels[i + 1]) - density(1 - levels[i]);
        g.weight = each([&](cv::Point p) {
            return own * (1 + 0.6 * m_values[flow] * load(p)) + m_values[edges] * rim(p) *
                                                                    ramp(0.04, 0, g.softness(p)) *
                                                                    (1 - 0.18 * m_salience(p)) * (0.11 + 0.4 * own);
        });
        return g;
    }

    Rgb laid(cv::Point p) const
    {
        const Place place = centre(p) + 0.45 * loose(p) * m_values[wobble] * m_marks.drift(80, centre(p), 9, 4, 0.62);
        const Rgb colour = diluted(bilinear(m_photo, place));
        const Rgb pigment = mixture(densities(colour), bilinear(m_spread, m_upstream(p)), 0.8 * m_wet(p));
        const double own = density(1 - tone(colour));
        const double excess = std::clamp(2.5 * (own - bilinear(m_around, place)) / (own + 0.3), 0.0, 1.0);
        Rgb wash = pigment * (1 + 0.7 * m_values[edges] * (1 - m_wet(p)) * excess);

        const double tooth = m_marks.tooth(centre(p));
        const double dry = ramp(0, 0.6, m_marks.noise(750, centre(p), 80));
        const double catching =
            (0.004 + 0.025 * loose(p) * dry * (1 - 0.7 * tone(colour))) * (1 - 0.7 * m_values[blending]);
        double total = 0;
        for (const Glaze& g : m_glazes) {
            const double width = bilinear(g.softness, place) + 0.7 * bilinear(g.slope, place) + 0.2 * catching;
            const double cover = ramp(-width, width, bilinear(g.depth, place) - catching * tooth);
            total += cover * bilinear(g.weight, place);
            wash *= &g == &m_glazes.front() ? std::lerp(1, cover, m_values[washes]) : 1;
        }
        const double strength = density(1 - tone(lights(pigment)));
        const Rgb hue = (pigment + Rgb::all(0.02)) * ramp(0, 0.025, strength) / (strength + 0.02);
        const double spilled = m_values[blending] * std::max(total - 1.3 * strength - 0.12, 0.0);
        return mixture(wash, hue * (total - spilled) + Rgb::all(0.7 * spilled),
                       m_values[washes] * (1 - (0.15 + 0.1 * m_values[blending]) * m_salience(p))) *
               ramp(0.12, -0.12, bilinear(m_gap, place) + 0.06 * tooth) *
               std::clamp(bilinear(m_inside, place) - (0.7 + 2.5 * dry) * (tooth + 0.5) + 0.5, 0.0, 1.0);
    }

    Rgb settled(cv::Point p, const Rgb& pure) const
    {
        const Place place = centre(p);
        const double mean = cv::sum(pure)[0] / 3;
        const Rgb impure = mixture(pure, Rgb::all(mean), 0.1 * m_values[dilution]);
        const double calm = ramp(0.025, 0.008, m_busy(p)) * (1 - m_salience(p)) * (1 - 0.6 * ramp(0.5, 0.85, m_far(p)));
        const double uneven =
            0.3 * m_values[flow] * m_marks.noise(40, place, 90, 4, 0.55) + 0.75 * calm * m_marks.blooms(place);
        const double warmth = m_marks.noise(730, place, 75, 3);
        const Rgb shift =
            m_values[flow] * loose(p) * Rgb(-0.22 * warmth, 0.1 * m_marks.noise(740, place, 110, 2), 0.22 * warmth);
        const double grain = m_values[granulation] * std::lerp(0.6, 1.3, ramp(-0.6, 0.6, -warmth)) *
                             (0.22 * m_marks.noise(720, place, 1.4, 3, 0.9) - 0.3 * m_marks.tooth(place));
        return impure + (impure * (uneven + grain) + mean * shift) / (1 + mean / 2);
    }

    Rgb onSheet(cv::Point p, const Rgb& pigment) const
    {
        const Rgb sheet = Rgb::all(0.985) - m_values[tint] * Rgb(0.005, 0.04, 0.11);
        const Rgb flat = mixture(lights(pigment), Rgb::all(1), 0.14 * m_values[chalk]).mul(sheet);
        const double rise = m_marks.tooth(centre(p) + Place(0.3, 0.4)) - m_marks.tooth(centre(p));
        return flat + (0.75 * flat + Rgb::all(0.25)) * (0.18 * m_values[relief] * m_values[grainSize] * rise);
    }

    Colours m_photo, m_colour, m_spread;
    Plane m_salience, m_tone, m_near, m_far, m_ambient, m_tilt, m_busy, m_around, m_inside, m_wet, m_gap;
    Plane m_calm, m_shading, m_flesh;
    cv::Mat_<Place> m_upstream;
    std::vector<Glaze> m_glazes;
    const Values& m_values;
    PlainMarks m_marks;
};

} // namespace

Image plainFilter(const Image& photo, const Image& salience, const Values& values)
{
    const Colours colours = test::doublesOf(photo) / 255;
    const Plane mask = salience.empty() ? Plane(colours.size(), 0.0) : Plane(test::doublesOf(salience));
    Image painting =
        test::imageOfDoubles(PlainPaper(plainUnderpainting(colours, mask, values), mask, values).painting() * 255);
    painting.clampLevels();
    return painting;
}

} // namespace gouache::paper
