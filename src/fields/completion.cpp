// Wexler, Shechtman and Irani's completion (2007), with PatchMatch (Barnes et al. 2009) as its search.
#include "fields/completion.h"

#include "core/parallel.h"

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

constexpr int patchSide = 8;

/// Spreads the known values smoothly over the others: Laplace's equation, relaxed from coarse to fine.
/// `known` is not 0 where a value is given.
void spreadSmoothly(cv::Mat4f& values, const cv::Mat1b& known)
{
    if (cv::countNonZero(known) == int(known.total()) || known.total() == 1)
        return;
    cv::Mat4f given = cv::Mat4f::zeros(values.size()), coarse;
    values.copyTo(given, known);
    cv::Mat1f shares;
    const cv::Size half = (values.size() + cv::Size(1, 1)) / 2;
    cv::resize(given, coarse, half, 0, 0, cv::INTER_AREA);
    cv::resize(cv::Mat1f(cv::Mat(known != 0)) / 255, shares, half, 0, 0, cv::INTER_AREA);
    std::transform(coarse.begin(), coarse.end(), shares.begin(), coarse.begin(),
                   [](const cv::Vec4f& sum, float share) { return sum / std::max(share, 1e-6F); });
    spreadSmoothly(coarse, shares > 0);
    cv::resize(coarse, values, values.size());
    for (int round = 0; round < 4; ++round) {
        given.copyTo(values, known);
        cv::blur(values, values, {3, 3});
    }
    given.copyTo(values, known);
}

/// One size of a hole's surroundings. A patch is known by its top left pixel.
class PatchLevel {
public:
    /// `hole` is filled. `unusable` also has the other holes, which nothing is copied from.
    PatchLevel(cv::Mat4b pixels, cv::Mat1b hole, cv::Mat1b unusable)
        : m_pixels(std::move(pixels)), m_hole(std::move(hole)), m_unusable(std::move(unusable)),
          m_corners(0, 0, m_pixels.cols - patchSide + 1, m_pixels.rows - patchSide + 1),
          m_match(m_pixels.size(), {-1, -1}), m_cost(m_pixels.size(), 0)
    {
        if (m_corners.empty())
            return;
        const auto touched = [&](const cv::Mat1b& mask) {
            cv::Mat1b patches;
            cv::dilate(mask, patches, cv::Mat1b::ones(patchSide, patchSide), {0, 0});
            return patches(m_corners);
        };
        m_isSource = touched(m_unusable) == 0;
        cv::findNonZero(m_isSource, m_sources);
        cv::findNonZero(touched(m_hole), m_targets);
        cv::distanceTransform(m_hole, m_depths, cv::DIST_L2, 3);
    }

    bool hasSources() const { return !m_sources.empty(); }
    size_t sourceCount() const { return m_sources.size(); }
    const cv::Mat4b& pixels() const { return m_pixels; }

    PatchLevel halved() const
    {
        const auto half = [size = (m_pixels.size() + cv::Size(1, 1)) / 2](const cv::Mat& full) {
            cv::Mat small;
            cv::resize(full, small, size, 0, 0, cv::INTER_AREA);
            return small;
        };
        return {half(m_pixels), half(m_hole) > 0, half(m_unusable) > 0};
    }

    void fillSmoothly()
    {
        cv::Mat4f smooth = m_pixels;
        spreadSmoothly(smooth, m_unusable == 0);
        cv::Mat4b(smooth).copyTo(m_pixels, m_hole);
    }

    void startFrom(const PatchLevel* coarser)
    {
        for (const cv::Point target : m_targets) {
            cv::Point source(-1, -1);
            if (coarser != nullptr) {
                const cv::Point below = coarser->patchAround((target + cv::Point(patchSide, patchSide) / 2) / 2);
                source = target + 2 * (coarser->m_match(below) - below);
            }
            m_match(target) = isSource(source) ? source : m_sources[m_random.uniform(0, int(m_sources.size()))];
        }
        coarser != nullptr ? vote() : fillSmoothly();
    }

    void refine(int rounds, const Stop& stop)
    {
        for (int round = 0; round < rounds; ++round) {
            stop.throwIfRequested();
            for (const cv::Point target : m_targets)
                m_cost(target) = distance(target, m_match(target), INT_MAX);
            for (const int way : {1, -1})
                for (size_t i = 0; i < m_targets.size(); ++i)
                    search(m_targets[way > 0 ? i : m_targets.size() - 1 - i], way);
            vote();
        }
    }

    /// From a pixel of the hole to the one that the patch around it has in its place.
    cv::Point offsetOf(cv::Point pixel) const { return m_match(patchAround(pixel)) - patchAround(pixel); }

private:
    cv::Point patchAround(cv::Point pixel) const
    {
        return {std::clamp(pixel.x - patchSide / 2, 0, m_corners.width - 1),
                std::clamp(pixel.y - patchSide / 2, 0, m_corners.height - 1)};
    }

    bool isSource(cv::Point patch) const { return m_corners.contains(patch) && m_isSource(patch) != 0; }

    int distance(cv::Point a, cv::Point b, int enough) const
    {
        // What lies beside a hole suits it better than what lies above or below, as skies and grounds run across.
        int sum = 20 * std::abs(a.x - b.x) + 120 * std::abs(a.y - b.y);
        for (int y = 0; y < patchSide && sum < enough; ++y) {
            const uint8_t* one = m_pixels.ptr(a.y + y, a.x);
            const uint8_t* other = m_pixels.ptr(b.y + y, b.x);
            for (int i = 0; i < 4 * patchSide; ++i) {
                const auto apart = int16_t(one[i] - other[i]);
                sum += apart * apart;
            }
        }
        return sum;
    }

    /// Tries what suits the neighbours that came before, and then random places ever nearer to the best.
    void search(cv::Point target, int way)
    {
        cv::Point& best = m_match(target);
        const auto consider = [&](cv::Point source) {
            if (source == best || !isSource(source))
                return;
            if (const int cost = distance(target, source, m_cost(target)); cost < m_cost(target)) {
                m_cost(target) = cost;
                best = source;
            }
        };
        for (const cv::Point step : {cv::Point(way, 0), cv::Point(0, way)})
            if (m_corners.contains(target - step) && m_match(target - step).x >= 0)
                consider(m_match(target - step) + step);
        for (int reach = std::max(m_corners.width, m_corners.height); reach > 0; reach /= 3) {
            const int across = m_random.uniform(-reach, reach + 1);
            consider(best + cv::Point(across, m_random.uniform(-reach, reach + 1)));
        }
    }

    /// Each pixel of the hole becomes the mean of what the patches over it have there. Those nearer the rim count for
    /// more.
    void vote()
    {
        cv::Mat4f sums = cv::Mat4f::zeros(m_pixels.size());
        cv::Mat1f weights = cv::Mat1f::zeros(m_pixels.size());
        for (const cv::Point target : m_targets) {
            const float weight =
                std::exp2(-0.6F * std::min(m_depths(target + cv::Point(patchSide, patchSide) / 2), 60.0F));
            const cv::Point source = m_match(target);
            for (int y = 0; y < patchSide; ++y) {
                const uint8_t* from = m_pixels.ptr(source.y + y, source.x);
                auto* sum = sums.ptr<float>(target.y + y, target.x);
                for (int i = 0; i < 4 * patchSide; ++i)
                    sum[i] += weight * float(from[i]);
                for (float& total : std::span(&weights(target.y + y, target.x), patchSide))
                    total += weight;
            }
        }
        for (int y = 0; y < m_pixels.rows; ++y)
            for (int x = 0; x < m_pixels.cols; ++x)
                if (m_hole(y, x) != 0)
                    m_pixels(y, x) = sums(y, x) / weights(y, x);
    }

    cv::Mat4b m_pixels;
    cv::Mat1b m_hole;
    cv::Mat1b m_unusable;
    cv::Mat1f m_depths; ///< of each pixel in the hole
    cv::Rect m_corners;
    cv::Mat1b m_isSource;
    std::vector<cv::Point> m_sources;
    std::vector<cv::Point> m_targets;
    cv::Mat_<cv::Point> m_match;
    cv::Mat1i m_cost;
    cv::RNG m_random;
};

/// With the local roughness as a fourth channel, or grass would be filled with sky (Newson et al. 2014).
cv::Mat4b withRoughness(const cv::Mat3b& picture, const cv::Mat1b& holes)
{
    cv::Mat1b grey, roughness;
    cv::cvtColor(picture, grey, cv::COLOR_RGB2GRAY);
    cv::morphologyEx(grey, roughness, cv::MORPH_GRADIENT, cv::Mat());
    roughness.setTo(0, holes);
    cv::blur(roughness * 2, roughness, {3, 3});
    cv::Mat both;
    cv::merge(std::vector<cv::Mat>{picture, roughness}, both);
    return both;
}

/// The finest level, with its hole filled. `depth` is the greatest distance of the hole from its rim.
PatchLevel filled(PatchLevel finest, double depth, const Stop& stop)
{
    if (!finest.hasSources()) {
        finest.fillSmoothly();
        return finest;
    }
    std::vector<PatchLevel> levels{std::move(finest)};
    for (; depth > patchSide / 2.0; depth /= 2) {
        PatchLevel coarser = levels.back().halved();
        if (coarser.sourceCount() < 100)
            break;
        levels.push_back(std::move(coarser));
    }
    for (size_t i = levels.size(); i-- > 0;) {
        const bool coarsest = i + 1 == levels.size();
        levels[i].startFrom(coarsest ? nullptr : &levels[i + 1]);
        levels[i].refine(coarsest ? 8 : 2 + 2 * int(i), stop);
    }
    return std::move(levels.front());
}

} // namespace

Completion::Completion(const cv::Mat3b& picture, const cv::Mat1b& holes, const Stop& stop)
    : offsets(cv::Mat2s::zeros(picture.size())), shade(cv::Mat3f::zeros(picture.size()))
{
    // Holes are filled apart, so that a new one leaves the distant ones as they were.
    cv::Mat1b joined;
    cv::dilate(holes, joined, cv::Mat1b::ones(patchSide, patchSide));
    cv::Mat1i labels, boxes;
    cv::Mat centres;
    const int count = cv::connectedComponentsWithStats(joined, labels, boxes, centres);
    cv::Mat1f depths;
    cv::distanceTransform(holes, depths, cv::DIST_L2, 3);
    const cv::Mat4b pixels = withRoughness(picture, holes);

    parallelFor(count - 1, [&](int index) {
        const int label = index + 1;
        const cv::Rect box(boxes(label, 0), boxes(label, 1), boxes(label, 2), boxes(label, 3));
        double depth = 0;
        cv::minMaxLoc(depths(box), nullptr, &depth, nullptr, nullptr, labels(box) == label);
        depth = std::min<double>(depth, std::max(picture.cols, picture.rows));
        const int reach = 40 + int(3 * depth);
        const cv::Rect around =
            (box - cv::Point(reach, reach) + cv::Size(2 * reach, 2 * reach)) & cv::Rect({}, picture.size());
        const cv::Mat1b hole = (labels(around) == label) & holes(around);
        const PatchLevel level = filled({pixels(around).clone(), hole, holes(around).clone()}, depth, stop);

        std::vector<cv::Point> inside;
        cv::findNonZero(hole, inside);
        const cv::Mat1b rim = hole & (depths(around) < Completion::rim + 0.5);
        cv::Mat4f missing = level.hasSources() ? cv::Mat4f(cv::Mat4f::zeros(hole.size())) : cv::Mat4f(level.pixels());
        for (const cv::Point at : inside) {
            const cv::Point offset = level.hasSources() ? level.offsetOf(at) : cv::Point(none[0], none[1]);
            offsets(around.tl() + at) = {short(offset.x), short(offset.y)};
            if (level.hasSources() && rim(at) != 0)
                missing(at) = cv::Vec4f(pixels(around.tl() + at)) - cv::Vec4f(pixels(around.tl() + at + offset));
        }
        // What the copy lacks along the rim is spread over the hole, as in Poisson cloning.
        if (level.hasSources())
            spreadSmoothly(missing, rim);
        for (const cv::Point at : inside)
            shade(around.tl() + at) = {missing(at)[0], missing(at)[1], missing(at)[2]};
    });
}

} // namespace gouache
