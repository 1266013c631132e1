#include "video/steadier.h"

#include "core/parallel.h"
#include "core/samples.h"

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

constexpr double toWords = 257;
/// The share of the past in a part of the picture that has not changed.
constexpr float persistence = 0.85F;
/// Differences in the footage, in levels of 255: up to the first is grain, and from the second a new thing.
constexpr float grain = 4;
constexpr float change = 14;
constexpr int bandHeight = 32;

cv::Mat3w asWords(const cv::Mat& samples)
{
    cv::Mat words;
    samples.convertTo(words, CV_16U, samples.depth() == CV_8U ? toWords : 1);
    return words;
}

cv::Mat3w warped(const cv::Mat3w& past, const cv::Mat2f& positions)
{
    cv::Mat3w result(positions.size());
    parallelBands(0, result.rows, bandHeight, [&](int top, int bottom) {
        cv::Mat band = result.rowRange(top, bottom);
        cv::remap(past, band, positions.rowRange(top, bottom), cv::noArray(), cv::INTER_CUBIC, cv::BORDER_REPLICATE);
    });
    return result;
}

/// Moves `present` towards `past` by the given shares.
void mixIn(cv::Mat3w& present, const cv::Mat3w& past, const cv::Mat1f& shares)
{
    parallelBands(0, present.rows, bandHeight, [&](int top, int bottom) {
        for (int y = top; y < bottom; ++y) {
            auto* now = present.ptr<uint16_t>(y);
            const auto* before = past.ptr<uint16_t>(y);
            const float* share = shares[y];
            for (int i = 0; i < 3 * present.cols; ++i)
                now[i] = uint16_t(now[i] + cvRound(share[i / 3] * float(before[i] - now[i])));
        }
    });
}

/// How much of the past each pixel of the reduced frame can take without a ghost.
cv::Mat1f sharesOfThePast(const cv::Mat3w& present, const cv::Mat3w& past, const cv::Mat2f& positions)
{
    cv::Mat3f difference;
    cv::subtract(present, past, difference, cv::noArray(), CV_32F);
    cv::blur(difference, difference, {3, 3});

    const cv::Rect2f picture(-1, -1, float(present.cols + 1), float(present.rows + 1));
    cv::Mat1f shares(present.size());
    for (int y = 0; y < shares.rows; ++y) {
        for (int x = 0; x < shares.cols; ++x) {
            const cv::Vec3f& gap = difference(y, x);
            const float levels = std::max({std::abs(gap[0]), std::abs(gap[1]), std::abs(gap[2])}) / float(toWords);
            const float trust = std::clamp((change - levels) / (change - grain), 0.0F, 1.0F);
            shares(y, x) = picture.contains(cv::Point2f(positions(y, x))) ? persistence * trust : 0;
        }
    }
    // A look draws its outlines a little beside the things that they belong to.
    cv::erode(shares, shares, cv::Mat1b(5, 5, uint8_t(1)));
    cv::blur(shares, shares, {3, 3});
    return shares;
}

void leaveOutProtected(cv::Mat1f& shares, const MaskChannel& protection)
{
    if (!protection.visible || protection.mask.blank())
        return;
    Image kept(Rect::of(sizeOf(shares)), 1);
    protection.mask.read(sizeOf(shares), float(protection.strength), kept);
    cv::multiply(shares, 1 - asMatrix(kept, 0), shares);
}

cv::Mat resized(const cv::Mat& field, cv::Size size)
{
    cv::Mat result;
    cv::resize(field, result, size, 0, 0, cv::INTER_LINEAR);
    return result;
}

cv::Mat2f positionsAtSize(const cv::Mat2f& backward, cv::Size size)
{
    cv::Mat2f scaled;
    cv::multiply(backward, cv::Scalar(double(size.width) / backward.cols, double(size.height) / backward.rows), scaled);
    return positionsOf(resized(scaled, size));
}

} // namespace

Picture Steadier::steadied(int frame, const Motion& arrival, const Picture& styled, const MaskChannel& protection)
{
    cv::Mat3w footage = asWords(arrival.frame);
    cv::Mat3w mix = asWords(styled.color);
    if (frame == m_frame + 1 && !arrival.cut() && mix.size() == m_styled.size()) {
        const cv::Mat2f positions = positionsOf(arrival.backward);
        const cv::Mat3w past = warped(m_footage, positions);
        const cv::Mat1f shares = sharesOfThePast(footage, past, positions);
        mixIn(footage, past, shares);

        cv::Mat1f fullShares = resized(shares, mix.size());
        leaveOutProtected(fullShares, protection);
        mixIn(mix, warped(m_styled, positionsAtSize(arrival.backward, mix.size())), fullShares);
    }
    m_frame = frame;
    m_footage = footage;
    m_styled = mix;

    Picture result = styled;
    result.color = cv::Mat();
    mix.convertTo(result.color, styled.color.depth(), styled.depth() == 8 ? 1 / toWords : 1);
    return result;
}

} // namespace gouache
