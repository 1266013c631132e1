#include "video/trail.h"

#include "core/samples.h"
#include "masks/tiles.h"

#include <opencv2/imgproc.hpp>

#include <array>

namespace gouache {
namespace {

/// The four pixels around a position, clamped to the picture.
struct Corners {
    Corners(cv::Size size, float x, float y)
    {
        x = std::clamp(x, 0.0F, float(size.width - 1));
        y = std::clamp(y, 0.0F, float(size.height - 1));
        left = int(x);
        top = int(y);
        right = std::min(left + 1, size.width - 1);
        bottom = std::min(top + 1, size.height - 1);
        across = x - float(left);
        down = y - float(top);
    }

    template <typename T>
    std::array<T, 4> of(const cv::Mat_<T>& field) const
    {
        return {field(top, left), field(top, right), field(bottom, left), field(bottom, right)};
    }

    template <typename T>
    auto mix(const std::array<T, 4>& values) const
    {
        return (values[0] * (1 - across) + values[1] * across) * (1 - down) +
               (values[2] * (1 - across) + values[3] * across) * down;
    }

    int left, top, right, bottom;
    float across, down;
};

/// Neighbours that have come from far apart lie on two sides of an outline, and halfway between their places is
/// something else altogether.
bool isDiscontinuous(const std::array<cv::Vec2f, 4>& offsets)
{
    constexpr float widestGap = 3;
    const auto gap = [](const cv::Vec2f& a, const cv::Vec2f& b) {
        return std::max(std::abs(a[0] - b[0]), std::abs(a[1] - b[1]));
    };
    return std::max({gap(offsets[0], offsets[1]), gap(offsets[0], offsets[2]), gap(offsets[0], offsets[3])}) >
           widestGap;
}

cv::Mat1b nearDiscontinuities(const cv::Mat2f& offsets)
{
    cv::Mat1b found(offsets.size());
    for (int y = 0; y < found.rows; ++y)
        for (int x = 0; x < found.cols; ++x)
            found(y, x) = isDiscontinuous(Corners(found.size(), float(x), float(y)).of(offsets)) ? 1 : 0;
    cv::dilate(found, found, cv::Mat());
    return found;
}

cv::Mat2f carried(const cv::Mat2f& offsets, const cv::Mat2f& backward, int age)
{
    // At a discontinuity one neighbour is picked. A threshold that varies with the frame lets it move by parts of a
    // pixel.
    const auto threshold = float(std::fmod(0.5 + age * 0.6180339887, 1.0));
    cv::Mat2f result(offsets.size());
    for (int y = 0; y < result.rows; ++y) {
        for (int x = 0; x < result.cols; ++x) {
            const cv::Vec2f& step = backward(y, x);
            const Corners corners(result.size(), float(x) + step[0], float(y) + step[1]);
            const auto around = corners.of(offsets);
            const int nearest = (corners.across > threshold ? 1 : 0) + (corners.down > threshold ? 2 : 0);
            result(y, x) = step + (isDiscontinuous(around) ? around[nearest] : corners.mix(around));
        }
    }
    return result;
}

/// Marks the pixels whose colour is nowhere close to what was carried to them and their neighbours.
cv::Mat1b mismatches(const cv::Mat3b& colors, const cv::Mat3b& frame)
{
    constexpr int tolerance = 14;
    cv::Mat3b least;
    cv::Mat3b most;
    cv::erode(colors, least, cv::Mat());
    cv::dilate(colors, most, cv::Mat());
    cv::Mat1b matching;
    cv::inRange(frame, least - cv::Scalar::all(tolerance), most + cv::Scalar::all(tolerance), matching);
    return ~matching;
}

/// The pixel nearby whose carried colour is most like `color`, or `at` where none is much better.
cv::Point bestMatch(const cv::Mat3b& colors, cv::Point at, cv::Vec3b color)
{
    const auto difference = [&](cv::Point other) {
        const cv::Vec3b& known = colors(other);
        return std::abs(known[0] - color[0]) + std::abs(known[1] - color[1]) + std::abs(known[2] - color[2]);
    };
    const cv::Rect picture({}, colors.size());
    const int enough = difference(at) / 2;
    int least = enough;
    cv::Point best = at;
    cv::Point way;
    for (const int reach : {2, 4, 8, 14}) {
        for (int direction = 0; direction < 9 && reach < least; ++direction) {
            const cv::Point step(direction % 3 - 1, direction / 3 - 1);
            const cv::Point other = at + reach * step;
            if (const int cost = picture.contains(other) ? difference(other) + 2 * reach : least; cost < least) {
                least = cost;
                best = other;
                way = step;
            }
        }
    }
    // Paint tends to spill a little over an outline, so a pixel further from it speaks better for that side.
    const cv::Point further = best + 4 * way;
    return picture.contains(further) && difference(further) < enough ? further : best;
}

/// Flow is smooth across outlines, and has no answer for what a moving thing uncovers, so a mask would smear out
/// behind it. Pixels that were handed the wrong side's colour join a neighbour that has their own.
void reassignMismatches(cv::Mat2f& offsets, cv::Mat3b& colors, const cv::Mat3b& frame)
{
    const cv::Mat1b mismatched = mismatches(colors, frame);
    const cv::Mat2f oldOffsets = offsets.clone();
    const cv::Mat3b oldColors = colors.clone();
    for (int y = 0; y < frame.rows; ++y) {
        for (int x = 0; x < frame.cols; ++x) {
            if (mismatched(y, x) == 0)
                continue;
            const cv::Point other = bestMatch(oldColors, {x, y}, frame(y, x));
            offsets(y, x) = oldOffsets(other) + cv::Vec2f(float(other.x - x), float(other.y - y));
            colors(y, x) = oldColors(other);
        }
    }
}

/// Only slowly and over a wide area, so that an outline which slips is never taken for a change of light.
void followLight(cv::Mat3s& drift, const cv::Mat3b& expected, const cv::Mat3b& frame)
{
    constexpr double fastest = 2;
    cv::Mat change;
    cv::subtract(frame, expected, change, cv::noArray(), CV_16S);
    constexpr double otherThing = 20;
    cv::Mat levels = change.reshape(1);
    levels.setTo(0, cv::abs(levels) > otherThing);
    cv::min(levels, fastest, levels);
    cv::max(levels, -fastest, levels);
    cv::blur(change, change, {9, 9});
    drift += change;
}

/// Draws a painted mask at the places that the offsets name, tile by tile.
class MaskMover {
public:
    MaskMover(const Mask& painted, cv::Mat2f offsets)
        : m_painted(painted), m_levels(painted.samples(Rect::of(painted.size()))), m_offsets(std::move(offsets)),
          m_scale(float(m_levels.cols) / float(m_offsets.cols), float(m_levels.rows) / float(m_offsets.rows))
    {
    }

    Mask::TilePtr tile(Rect area) const
    {
        if (!m_painted.key(sourceOf(area)))
            return nullptr;
        Mask::Tile::Pixels pixels{};
        for (int y = 0; y < area.height; ++y)
            for (int x = 0; x < area.width; ++x)
                pixels[y * Mask::tileSide + x] = cv::saturate_cast<uint8_t>(level(area.x + x, area.y + y));
        return Mask::makeTile(pixels);
    }

private:
    /// All of the painted mask that an area may read.
    Rect sourceOf(Rect area) const
    {
        const Rect reduced = area.scaled(m_painted.size(), sizeOf(m_offsets)).grown(3).within(sizeOf(m_offsets));
        cv::Rect reach;
        for (int y = reduced.y; y < reduced.bottom(); ++y) {
            for (int x = reduced.x; x < reduced.right(); ++x) {
                const cv::Vec2f offset = m_offsets(y, x).mul(m_scale);
                reach |= cv::Rect(cvFloor(offset[0]), cvFloor(offset[1]), 2, 2);
            }
        }
        const auto column = [&](int x) { return std::clamp(x, 0, m_levels.cols - 1); };
        const auto row = [&](int y) { return std::clamp(y, 0, m_levels.rows - 1); };
        return Rect::between(column(area.x + reach.x), row(area.y + reach.y), column(area.right() + reach.br().x) + 1,
                             row(area.bottom() + reach.br().y) + 1);
    }

    float paintAt(float x, float y, const cv::Vec2f& offset) const
    {
        const Corners corners(m_levels.size(), x + offset[0] * m_scale[0], y + offset[1] * m_scale[1]);
        return corners.mix(corners.of(m_levels));
    }

    /// The moved mask at the reduced size. Its median drops lone pixels that joined the wrong side of an outline.
    cv::Mat1b coarseLevels() const
    {
        cv::Mat1b coarse(m_offsets.size());
        for (int y = 0; y < coarse.rows; ++y)
            for (int x = 0; x < coarse.cols; ++x)
                coarse(y, x) = cv::saturate_cast<uint8_t>(paintAt(
                    (float(x) + 0.5F) * m_scale[0] - 0.5F, (float(y) + 0.5F) * m_scale[1] - 0.5F, m_offsets(y, x)));
        cv::medianBlur(coarse, coarse, 5);
        return coarse;
    }

    float level(int x, int y) const
    {
        const Corners corners(m_offsets.size(), (float(x) + 0.5F) / m_scale[0] - 0.5F,
                              (float(y) + 0.5F) / m_scale[1] - 0.5F);
        if (m_nearDiscontinuity(corners.top, corners.left) != 0)
            return corners.mix(corners.of(m_coarse));
        return paintAt(float(x), float(y), corners.mix(corners.of(m_offsets)));
    }

    const Mask& m_painted;
    cv::Mat1b m_levels;
    cv::Mat2f m_offsets;
    cv::Vec2f m_scale;
    cv::Mat1b m_nearDiscontinuity = nearDiscontinuities(m_offsets);
    cv::Mat1b m_coarse = coarseLevels();
};

} // namespace

Trail::Trail(const cv::Mat3b& frame)
    : m_keyFrame(frame), m_offsets(frame.size(), cv::Vec2f()), m_drift(frame.size(), cv::Vec3s())
{
}

Trail Trail::advanced(const Motion& motion) const
{
    if (lost() || motion.cut())
        return {};
    Trail next;
    next.m_keyFrame = m_keyFrame;
    next.m_age = m_age + 1;
    next.m_offsets = carried(m_offsets, motion.backward, m_age);
    next.m_drift = lookedUp(m_drift, motion.backward);

    cv::Mat3b expected;
    cv::add(lookedUp(m_keyFrame, next.m_offsets), next.m_drift, expected, cv::noArray(), CV_8U);
    reassignMismatches(next.m_offsets, expected, motion.frame);
    followLight(next.m_drift, expected, motion.frame);
    return next;
}

Mask Trail::moved(const Mask& painted) const
{
    if (lost() || painted.blank())
        return {};
    const MaskMover mover(painted, m_offsets);
    return masks::maskFromTiles(painted.size(), [&](int, Rect area) { return mover.tile(area); });
}

} // namespace gouache
