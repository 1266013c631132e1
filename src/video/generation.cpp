#include "video/generation.h"

#include "fields/noise.h"
#include "fields/ramps.h"

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

/// The frames in which one place passes from one generation to the next.
constexpr float dissolve = 10;

cv::Mat carriedMap(const cv::Mat& map, const cv::Mat2f& origins)
{
    cv::Mat moved;
    cv::remap(map, moved, origins, cv::noArray(), cv::INTER_LINEAR, cv::BORDER_REPLICATE);
    return moved;
}

ResultPtr freshMarksOf(const Generation::Survey& survey, const Stop& stop)
{
    return carrierOf(*survey.stage.method)->freshMarks(*survey.result, survey.stage.values, stop);
}

} // namespace

Generation::Generation(int frame, cv::Size maps, const Surveys& surveys, const Stop& stop)
    : m_change(maps, cv::Vec3f()), m_turns(maps), m_unrest(maps, 0)
{
    for (const auto& [slot, survey] : surveys)
        m_marks[slot] = freshMarksOf(survey, stop);
    const float perPixel = 14 / float(std::max(maps.width, maps.height));
    for (int y = 0; y < maps.height; ++y)
        for (int x = 0; x < maps.width; ++x)
            m_turns(y, x) =
                saturate(0.5F + 0.6F * valueNoise(float(x) * perPixel, float(y) * perPixel, uint32_t(frame)));
}

Generation::Generation(const Generation& before, const Passage& passage, const Surveys& surveys, Size base,
                       const Stop& stop)
    : m_age(before.m_age + 1)
{
    follow(before, passage);
    const Drift drift{base, passage.forward, passage.backward, m_unrest};
    for (const auto& [slot, survey] : surveys) {
        const auto old = before.m_marks.find(slot);
        m_marks[slot] = old == before.m_marks.end()
                            ? freshMarksOf(survey, stop)
                            : carrierOf(*survey.stage.method)
                                  ->carriedMarks(*old->second, drift, *survey.result, survey.stage.values, stop);
    }
}

/// Changes add up along the motion, so that grain cancels out and a slow change is noticed in the end.
void Generation::follow(const Generation& before, const Passage& passage)
{
    constexpr float memory = 0.97F;
    constexpr float noticed = 10; // in levels
    constexpr float ofMoving = 0.3F;
    // A change keeps its place open for some frames, in which the marks settle.
    constexpr float lingering = 0.75F;

    const cv::Mat2f origins = positionsOf(passage.backward);
    if (!hasTakenOver())
        m_turns = carriedMap(before.m_turns, origins);
    cv::scaleAdd(carriedMap(before.m_change, origins), memory, passage.change, m_change);

    const cv::Rect2f picture(-0.5F, -0.5F, float(origins.cols), float(origins.rows));
    cv::Mat1f changed(origins.size());
    for (int y = 0; y < changed.rows; ++y) {
        for (int x = 0; x < changed.cols; ++x) {
            const bool isNew =
                cv::norm(m_change(y, x), cv::NORM_INF) > noticed || !picture.contains(cv::Point2f(origins(y, x)));
            changed(y, x) = isNew ? 1 : 0;
        }
    }
    // Lines lie a little beside the things that they belong to.
    cv::dilate(changed, changed, cv::Mat1b(5, 5, uint8_t(1)));
    m_change.setTo(cv::Scalar(), changed > 0);
    cv::blur(changed, changed, {3, 3});
    cv::max(changed, cv::Mat(passage.moving * ofMoving), m_unrest);
    cv::max(m_unrest, cv::Mat(carriedMap(before.m_unrest, origins) * lingering), m_unrest);
}

cv::Mat1f Generation::shares() const
{
    cv::Mat1f shares(m_turns.size());
    std::transform(m_turns.begin(), m_turns.end(), shares.begin(),
                   [&](float turn) { return saturate((float(m_age) - turn * (handover - dissolve)) / dissolve); });
    return shares;
}

} // namespace gouache
