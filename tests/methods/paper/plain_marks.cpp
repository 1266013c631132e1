#include "plain_marks.h"

#include "fields/draws.h"
#include "fields/noise.h"
#include "fields/ramps.h"
#include "methods/paper/parameters.h"

namespace gouache::paper {

double ramp(double from, double to, double value)
{
    return smoothstep(float(from), float(to), float(value));
}

double PlainMarks::lattice(int number, double x, double y) const
{
    return valueNoise(float(x), float(y), noiseKey(m_values) + number);
}

double PlainMarks::scaledNoise(int number, Place place, double cell, int octaves, double gain, double scale) const
{
    const cv::Matx22d turn(0.8, -0.6, 0.6, 0.8);
    double total = 0;
    double share = 1;
    for (int octave = 0; octave < octaves; ++octave) {
        place = turn * place;
        const double own = cell / (1 << octave);
        total +=
            share * visibility(float(own), float(scale)) * lattice(number + octave, place[0] / own, place[1] / own);
        share *= gain;
    }
    return total;
}

double PlainMarks::noise(int number, Place place, double cell, int octaves, double gain) const
{
    return scaledNoise(number, place, cell, octaves, gain, 1);
}

Place PlainMarks::drift(int number, Place place, double cell, int octaves, double gain) const
{
    return {noise(number, place, cell, octaves, gain), noise(number + 8, place, cell, octaves, gain)};
}

double PlainMarks::blooms(Place place) const
{
    const double outline =
        13 * (std::abs(noise(60, place, 22)) + std::abs(noise(61, place, 9)) / 2 + std::abs(noise(62, place, 4)) / 4);
    const Place bent = place + 22 * drift(780, place, 70, 2);
    double total = 0;
    for (int neighbour = 0; neighbour < 9; ++neighbour) {
        const cv::Point cell(cvFloor(bent[0] / 150) + neighbour % 3 - 1, cvFloor(bent[1] / 150) + neighbour / 3 - 1);
        const uint32_t own = cellHash(cell.x, cell.y, noiseKey(m_values) + 63);
        const Place away = bent - 150 * Place(cell.x + double(unitDraw(own, 0)), cell.y + double(unitDraw(own, 1)));
        const double radius = 18 + 47 * unitDraw(own, 2);
        const double beyond = cv::norm(away) - radius - outline;
        if (beyond >= 9)
            continue;
        const double angle = CV_2PI * unitDraw(own, 3);
        total += std::lerp(-0.55 * ramp(-1.2 * radius, 0, beyond), 0.45 * ramp(9, 0, beyond), ramp(-2.5, 0.5, beyond)) *
                 ramp(-0.8, 0.6, away.dot({std::cos(angle), std::sin(angle)}) / radius) *
                 ramp(0, 0.3, m_values[paper::blooms] - 0.9 * unitDraw(own, 4));
    }
    return total;
}

double PlainMarks::insideBorder(Place place) const
{
    const double width = m_values[border];
    double least = 1e4;
    for (int axis = 0; axis < 2 && width > 0; ++axis) {
        const double a = place[axis], b = place[1 - axis];
        const int number = 900 + 8 * axis;
        const double streaks =
            ramp(-0.3, 0.5, lattice(number + 4, a / 200, b / 130)) * lattice(number + 5, a / 2, b / 45);
        least = std::min(least, std::min(a, (axis == 0 ? m_size.width : m_size.height) - a) -
                                    width * (1 + 0.3 * noise(number, {a, b / 3}, 60, 4)) +
                                    7 * std::min(width / 20, 1.0) * streaks);
    }
    return least;
}

double PlainMarks::tooth(Place place) const
{
    const double grain = m_values[grainSize];
    const Place p = place / grain;
    if (const auto kind = m_values.choice<Surface>(surface); kind != Surface::Canvas) {
        const double cell = kind == Surface::Rough ? 4.6 : 2.8;
        return 0.7 * scaledNoise(74, p, cell, 3, 0.55, grain) +
               0.45 * scaledNoise(78, {p[1], p[0]}, 1.3 * cell, 1, 1, grain);
    }
    const Place thread = (p + 0.9 * drift(760, p, 8, 2)) / 2.8;
    const double a = std::sin(CV_PI * thread[0]), b = std::sin(CV_PI * thread[1]);
    return 0.5 * visibility(0.6F, float(grain)) * (a * a + b * b - 1) + 0.3 * visibility(1, float(grain)) * a * b +
           0.4 * (lattice(71, thread[0], thread[1] / 6) + lattice(72, thread[0] / 6, thread[1])) +
           0.3 * scaledNoise(73, p, 1, 1, 1, grain);
}

} // namespace gouache::paper
