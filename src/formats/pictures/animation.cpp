#include "formats/pictures/animation.h"

#include "formats/pictures/readers/animation_parts.h"

#include <opencv2/core.hpp>

#include <limits>
#include <map>

namespace gouache {
namespace {

using pictures::AnimationPart;
using pictures::Raster;

double fullOf(const cv::Mat& samples)
{
    return samples.depth() == CV_8U ? 255 : 65535;
}

/// Porter and Duff's "over", for colours that are not premultiplied.
template <typename Sample>
void layOver(const cv::Mat& color, const cv::Mat& alpha, cv::Mat underColor, cv::Mat underAlpha)
{
    constexpr float full = std::numeric_limits<Sample>::max();
    const int channels = color.channels();
    for (int y = 0; y < color.rows; ++y) {
        for (int x = 0; x < color.cols; ++x) {
            const float top = alpha.at<Sample>(y, x);
            if (top == 0)
                continue;
            const float under = underAlpha.at<Sample>(y, x) * (1 - top / full);
            const auto* from = color.ptr<Sample>(y, x);
            auto* to = underColor.ptr<Sample>(y, x);
            for (int c = 0; c < channels; ++c)
                to[c] =
                    under == 0 ? from[c] : cv::saturate_cast<Sample>((from[c] * top + to[c] * under) / (top + under));
            underAlpha.at<Sample>(y, x) = cv::saturate_cast<Sample>(top + under);
        }
    }
}

} // namespace

struct Animation::File {
    std::string bytes;
    std::string name;
    pictures::AnimationParts found;
    Raster description; ///< of the file as a still: its profile, orientation and the like
    bool transparent = false;
    std::map<int, Canvas> canvases; ///< before some of the frames, and always before the first
};

bool Animation::hasItsFormat(std::string_view firstBytes)
{
    return pictures::canBeAnimated(firstBytes);
}

bool Animation::hasSeveralFrames(std::string_view bytes)
{
    return pictures::animationParts(bytes).parts.size() > 1;
}

Animation::Animation(std::string bytes, const QString& name, size_t memory, const Stop& stop)
{
    const auto file = std::make_shared<File>(File{std::move(bytes), name.toStdString()});
    m_file = file;
    const pictures::Source source{file->bytes, file->name};
    file->found = pictures::animationParts(file->bytes);
    std::vector<AnimationPart>& parts = file->found.parts;
    if (parts.empty())
        source.damaged();
    Raster& description = file->description = file->found.read(source);
    description.hasMorePictures = false;
    description.damaged = file->found.cutOff;

    const cv::Mat& like = description.color;
    m_canvas = {cv::Mat::zeros(like.size(), like.type()), cv::Mat::zeros(like.size(), like.depth())};
    const size_t canvasBytes = like.total() * (like.elemSize() + like.elemSize1());
    const size_t stride = parts.size() / std::max<size_t>(1, memory / canvasBytes) + 1;
    while (m_next < frameCount()) {
        stop.throwIfRequested();
        if (size_t(m_next) % stride == 0)
            file->canvases[m_next] = m_canvas;
        try {
            const cv::Mat alpha = advance().alpha;
            file->transparent = file->transparent || cv::countNonZero(alpha < fullOf(alpha)) > 0;
        } catch (const Error&) {
            if (m_next == 0)
                throw;
            parts.resize(size_t(m_next));
            description.damaged = true;
        }
    }
}

int Animation::frameCount() const
{
    return int(m_file->found.parts.size());
}

double Animation::secondsOf(int frame) const
{
    return m_file->found.parts.at(frame).seconds;
}

bool Animation::transparent() const
{
    return m_file->transparent;
}

Decoded Animation::frame(int number, const Stop& stop)
{
    const auto& [start, canvas] = *std::prev(m_file->canvases.upper_bound(number));
    if (m_next > number || m_next < start) {
        m_next = start;
        m_canvas = canvas;
    }
    Canvas shown;
    while (m_next <= number) {
        stop.throwIfRequested();
        shown = advance();
    }
    Raster raster = m_file->description;
    raster.color = shown.color.clone();
    raster.alpha = shown.alpha.clone();
    Decoded decoded;
    decoded.photo = makePhoto(develop(std::move(raster), m_file->name, decoded.warnings));
    return decoded;
}

Animation::Canvas Animation::advance()
{
    const AnimationPart& part = m_file->found.parts.at(m_next);
    const std::string bytes = part.still();
    const Raster drawn = m_file->found.read({bytes, m_file->name});
    const cv::Rect area = cv::Rect(part.corner, drawn.color.size()) & cv::Rect({}, m_canvas.color.size());
    const cv::Rect inside({}, area.size());

    Canvas shown{m_canvas.color.clone(), m_canvas.alpha.clone()};
    if (area.empty()) {
        ++m_next;
        return shown;
    }
    if (drawn.alpha.empty()) {
        drawn.color(inside).copyTo(shown.color(area));
        shown.alpha(area) = fullOf(shown.alpha);
    } else {
        if (!part.blends)
            shown.alpha(area) = 0;
        (shown.alpha.depth() == CV_8U ? layOver<uint8_t> : layOver<uint16_t>)(drawn.color(inside), drawn.alpha(inside),
                                                                              shown.color(area), shown.alpha(area));
    }
    if (part.disposal == AnimationPart::Disposal::Keep) {
        m_canvas = shown;
    } else if (part.disposal == AnimationPart::Disposal::Clear) {
        m_canvas = {shown.color, shown.alpha.clone()};
        m_canvas.alpha(area) = 0;
    }
    ++m_next;
    return shown;
}

} // namespace gouache
