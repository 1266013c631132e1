#include "video/animation_reader.h"

#include "formats/files/file.h"
#include "formats/pictures/animation.h"

#include <cmath>

namespace gouache {
namespace {

class AnimationReader : public ClipReader {
public:
    AnimationReader(const QString& path, size_t memory, const Stop& stop)
        : m_animation(readFile(path), path, memory, stop)
    {
        const Decoded first = m_animation.frame(0, stop);
        for (const Error& warning : first.warnings)
            warn(warning);
        // The clock of MPEG, which counts hundredths, milliseconds and the usual frame rates exactly.
        FrameTimes times{.denominator = 90'000, .ticks = {0}};
        double end = 0;
        for (int frame = 0; frame < m_animation.frameCount(); ++frame) {
            end += m_animation.secondsOf(frame);
            times.ticks.push_back(std::llround(end * times.denominator));
        }
        m_info = {.path = path,
                  .size = first.photo->size(),
                  .depth = first.photo->depth(),
                  .transparent = m_animation.transparent(),
                  .times = std::move(times)};
    }

    std::unique_ptr<ClipReader> clone() const override { return std::make_unique<AnimationReader>(*this); }

private:
    PhotoPtr read(int number, const Stop& stop) override { return m_animation.frame(number, stop).photo; }

    Animation m_animation;
};

} // namespace

std::unique_ptr<ClipReader> openAnimation(const QString& path, size_t memory, const Stop& stop)
{
    return std::make_unique<AnimationReader>(path, memory, stop);
}

} // namespace gouache
