#include "methods/brush/carrying.h"

#include "core/parallel.h"
#include "core/samples.h"
#include "fields/point_grid.h"
#include "fields/ramps.h"
#include "methods/brush/planner.h"

#include <opencv2/imgproc.hpp>

namespace gouache::brush {
namespace {

using Carried = Painting::Carried;
using Probes = Painting::Probes;

constexpr std::array probeStations = {0.1F, 0.3F, 0.5F, 0.7F, 0.9F};
constexpr std::array probeLanes = {-0.6F, 0.0F, 0.6F};
/// The least by which a stroke's opacity changes in a frame while it comes or goes.
constexpr float slowestFade = 0.25F;
/// A stroke comes or goes at once where the picture would otherwise be wrong by so many levels.
constexpr float glaringError = 45;

Vec2 asVector(Place place)
{
    return {place.x, place.y};
}

Place stationOf(const Stroke& stroke, float t, float lane = 0)
{
    return stroke.at(between(stroke.head, stroke.tail, t), lane * stroke.radius);
}

template <size_t Count>
float medianOf(std::array<float, Count> values)
{
    std::ranges::nth_element(values, values.begin() + Count / 2);
    return values[Count / 2];
}

Probes probesOf(const Stroke& stroke, const Target& target)
{
    Probes probes;
    size_t next = 0;
    for (const float t : probeStations)
        for (const float lane : probeLanes)
            probes[next++] = target.colorAt(stationOf(stroke, t, lane));
    return probes;
}

/// Shifts, turns and scales a stroke. Medians keep it with the one thing that most of it lies on.
void moveStroke(Stroke& stroke, const Drift& drift)
{
    constexpr size_t count = probeStations.size();
    std::array<Vec2, count> arms;
    std::array<Vec2, count> ways;
    for (size_t i = 0; i < count; ++i) {
        const Vec2 place = asVector(stationOf(stroke, probeStations[i]));
        arms[i] = place - asVector(stroke.centre);
        ways[i] = drift.wayFrom(place);
    }
    std::array<float, count - 1> turns{};
    std::array<float, count - 1> growths{};
    for (size_t i = 0; i + 1 < count; ++i) {
        const Vec2 step = arms[i + 1] - arms[i];
        const Vec2 change = (ways[i + 1] - ways[i]) * (1 / (step.dot(step) + 1e-3F));
        turns[i] = change.dot(across(step));
        growths[i] = change.dot(step);
    }
    // What the two middle steps agree on: a border between two motions must not spin the stroke.
    const auto agreed = [](std::array<float, count - 1> values, float most) {
        std::ranges::sort(values);
        return std::clamp(std::clamp(0.0F, values[1], values[2]), -most, most);
    };
    const float turn = agreed(turns, 0.12F);
    const float growth = agreed(growths, 0.03F);

    std::array<float, count> xs{};
    std::array<float, count> ys{};
    for (size_t i = 0; i < count; ++i) {
        const Vec2 shift = ways[i] - across(arms[i]) * turn - arms[i] * growth;
        xs[i] = shift.x;
        ys[i] = shift.y;
    }
    stroke.centre = {stroke.centre.x + medianOf(xs), stroke.centre.y + medianOf(ys)};
    if (turn != 0) {
        const Vec2 axis = unitVector(asVector(stroke.axis) + across(asVector(stroke.axis)) * turn);
        stroke.axis = {axis.x, axis.y};
    }
    stroke.head *= 1 + growth;
    stroke.tail *= 1 + growth;
    stroke.bend /= 1 + growth;
}

/// How a stroke suits what it now lies on.
struct Fit {
    Color light;     ///< the change that all of it has seen
    float wrong = 0; ///< the share of it that lies on something else
    float error = 0; ///< in levels
};

Fit fitOf(const Carried& carried, const Target& target, const Drift& drift)
{
    constexpr float tolerance = 22;
    const Probes now = probesOf(carried.stroke, target);
    Fit fit;
    float seen = 0;
    float alike = 0;
    for (size_t i = 0; i < now.size(); ++i) {
        const Place place =
            stationOf(carried.stroke, probeStations[i / probeLanes.size()], probeLanes[i % probeLanes.size()]);
        if (!drift.shows(asVector(place)))
            continue;
        const Color change = now[i] - carried.painted[i];
        const float error = norm(change);
        const float weight = smoothstep(tolerance, tolerance / 2, error);
        fit.light += change * weight;
        fit.wrong += error > tolerance ? 1 : 0;
        fit.error += error;
        alike += weight;
        ++seen;
    }
    return {fit.light * (1 / std::max(alike, 4.0F)), fit.wrong / std::max(seen, 1.0F),
            fit.error / std::max(seen, 1.0F)};
}

/// Takes a stroke some way towards the colours that it now lies on.
void reloadStroke(Carried& carried, const Target& target)
{
    constexpr float share = 0.4F;
    const Probes now = probesOf(carried.stroke, target);
    Color mean;
    for (size_t i = 0; i < now.size(); ++i) {
        mean += now[i] * (1 / float(now.size()));
        carried.painted[i] = between(carried.painted[i], now[i], share);
    }
    Stroke& stroke = carried.stroke;
    stroke.color = between(stroke.color, mean, share);
    stroke.under = between(stroke.under, mean, share);
    stroke.along = stroke.along * (1 - share);
    stroke.across = stroke.across * (1 - share);
}

void carryStroke(Carried& carried, const Drift& drift, const Brush& brush, const Target& target)
{
    Stroke& stroke = carried.stroke;
    moveStroke(stroke, drift);
    const Fit fit = fitOf(carried, target, drift);
    // Finer strokes can paint over what is wrong with a broad one, but nothing lies over the finest.
    const bool wrong = fit.wrong > std::lerp(0.45F, 0.25F, brush.smallness());
    // The broadest never go, as that would bare the ground.
    if (wrong && brush.blocksIn())
        reloadStroke(carried, target);
    else
        carried.fading |= wrong;
    stroke.opacity = carried.fading ? stroke.opacity - std::max(slowestFade, fit.error / glaringError)
                                    : std::min(1.0F, stroke.opacity + slowestFade);

    // Grain stays below the first level, and changes no colour.
    const Color followed = fit.light * smoothstep(1, 6, norm(fit.light));
    stroke.color += followed;
    stroke.under += followed;
    for (Color& probe : carried.painted)
        probe += followed;
}

std::vector<Carried> carriedStrokes(std::vector<Carried> strokes, const Drift& drift, const Brush& brush,
                                    const Target& target, const Stop& stop)
{
    parallelBands(0, int(strokes.size()), 256, [&](int first, int end) {
        stop.throwIfRequested();
        for (int i = first; i < end; ++i)
            carryStroke(strokes[i], drift, brush, target);
    });
    std::erase_if(strokes, [&](const Carried& carried) {
        const Stroke& stroke = carried.stroke;
        const float reach = stroke.length() + 3 * stroke.radius;
        return stroke.opacity <= 0 || stroke.centre.x < -reach || stroke.centre.y < -reach ||
               stroke.centre.x > float(drift.base.width) + reach || stroke.centre.y > float(drift.base.height) + reach;
    });
    return strokes;
}

float meanUnder(const Stroke& stroke, const Field& error)
{
    float sum = 0;
    for (const float t : probeStations)
        for (const float lane : probeLanes)
            sum += error.nearest(stationOf(stroke, t, lane));
    return sum / float(std::tuple_size_v<Probes>);
}

/// Lays the strokes that stay, and gives the error that those of the first frame leave. A later one goes when what it
/// was to hide has gone, or all that moves would leave a wake of small strokes.
Field layCarried(std::vector<Carried>& strokes, const Target& target, Planner& planner)
{
    for (const Carried& carried : strokes)
        if (!carried.fading && carried.mended == 0)
            planner.lay(carried.stroke);
    Field beneath = planner.errorAgainst(target);
    for (Carried& carried : strokes) {
        if (carried.fading || carried.mended == 0)
            continue;
        carried.fading = meanUnder(carried.stroke, beneath) < 0.5F * carried.mended;
        if (!carried.fading)
            planner.lay(carried.stroke);
    }
    return beneath;
}

Vec2 middleOf(int x, int y, const cv::Mat& map, Size base)
{
    return {(float(x) + 0.5F) * float(base.width) / float(map.cols),
            (float(y) + 0.5F) * float(base.height) / float(map.rows)};
}

/// The error under a blur of about one cell, and the salience. See Coat::settled.
cv::Mat2f standingOf(const Field& error, const Brush& brush, const Survey& survey, const Stop& stop)
{
    const Field coarse = reduced(error, std::max(4, 2 * error.step), stop);
    cv::Mat1f soft;
    cv::GaussianBlur(asMatrix(coarse.image, 0), soft, {}, std::max(0.7, 0.35 * brush.cell() / coarse.step), 0,
                     cv::BORDER_REPLICATE);
    cv::Mat2f standing(soft.size());
    for (int y = 0; y < soft.rows; ++y) {
        for (int x = 0; x < soft.cols; ++x) {
            const Vec2 place = middleOf(x, y, soft, survey.study->size());
            standing(y, x) = {soft(y, x), survey.salience.nearest({place.x, place.y})};
        }
    }
    return standing;
}

/// What has only now come into the picture has never been painted.
cv::Mat2f movedStanding(const cv::Mat2f& settled, const Drift& drift)
{
    cv::Mat2f moved(settled.size());
    for (int y = 0; y < moved.rows; ++y) {
        for (int x = 0; x < moved.cols; ++x) {
            const Vec2 origin = drift.originOf(middleOf(x, y, moved, drift.base));
            moved(y, x) = drift.shows(origin) ? valueAt(settled, origin, drift.base) : cv::Vec2f();
        }
    }
    return moved;
}

bool needsPaint(cv::Vec2f now, cv::Vec2f settled)
{
    return now[0] > 1.2F * settled[0] + 2.5F || now[1] > settled[1] + 0.25F;
}

/// The first brush covers the canvas, so it paints wherever its strokes have drifted apart.
Planner::Opening gapsBetween(const std::vector<Carried>& strokes, const Brush& brush, Size base)
{
    PointGrid centres(base, int(brush.cell()) + 1);
    for (const Carried& carried : strokes)
        centres.add(asVector(carried.stroke.centre));
    // No place in a cell is as far as this from its middle.
    return [centres, reach = 0.72F * brush.cell()](Place middle) { return !centres.nearest(asVector(middle), reach); };
}

} // namespace

Painting::Painting(const Survey& survey, const Manner& manner, const Stop& stop)
{
    paint(nullptr, {}, survey, manner, stop);
}

Painting::Painting(const Painting& before, const Drift& drift, const Survey& survey, const Manner& manner,
                   const Stop& stop)
{
    paint(&before, drift, survey, manner, stop);
}

void Painting::paint(const Painting* before, const Drift& drift, const Survey& survey, const Manner& manner,
                     const Stop& stop)
{
    const Size base = survey.study->size();
    std::optional<Planner> planner;
    int step = 0;
    for (const Brush& brush : manner.brushes()) {
        if (std::exchange(step, brush.step()) != step)
            planner.emplace(
                Planner::Given{manner, *survey.study, survey.wash, survey.salience, survey.drawn, Rect::of(base), step},
                planner ? planner->takeStrokes() : std::vector<Stroke>(), stop);
        const Target& target = *survey.targets[brush.index];
        const auto standing = [&] { return standingOf(planner->errorAgainst(target), brush, survey, stop); };

        Coat& coat = m_coats.emplace_back();
        Planner::Opening opening;
        Field beneath;
        cv::Mat2f found;
        if (before != nullptr) {
            const Coat& old = before->m_coats[brush.index];
            coat.strokes = carriedStrokes(old.strokes, drift, brush, target, stop);
            beneath = layCarried(coat.strokes, target, *planner);
            if (brush.blocksIn()) {
                opening = gapsBetween(coat.strokes, brush, base);
            } else {
                coat.settled = movedStanding(old.settled, drift);
                found = standing();
                opening = [&](Place middle) {
                    return needsPaint(valueAt(found, asVector(middle), base),
                                      valueAt(coat.settled, asVector(middle), base));
                };
            }
        }

        for (const Stroke& stroke : planner->paintWith(brush, target, opening)) {
            Carried added{stroke, probesOf(stroke, target)};
            if (before != nullptr) {
                added.stroke.opacity = std::clamp(stroke.hidden / glaringError, slowestFade, 1.0F);
                added.mended = brush.blocksIn() ? 0 : meanUnder(stroke, beneath);
            }
            coat.strokes.push_back(added);
        }
        for (const Carried& carried : coat.strokes)
            m_strokes.push_back(carried.stroke);
        if (brush.blocksIn())
            continue;

        cv::Mat2f left = standing();
        for (int y = 0; y < found.rows; ++y)
            for (int x = 0; x < found.cols; ++x)
                if (!needsPaint(found(y, x), coat.settled(y, x)))
                    left(y, x) = coat.settled(y, x);
        coat.settled = left;
    }
    m_wash = survey.wash.image;
}

size_t Painting::bytes() const
{
    size_t sum = m_strokes.capacity() * sizeof(Stroke) + m_wash.bytes();
    for (const Coat& coat : m_coats)
        sum += coat.strokes.capacity() * sizeof(Carried) + coat.settled.total() * coat.settled.elemSize();
    return sum;
}

} // namespace gouache::brush
