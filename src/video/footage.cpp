#include "video/footage.h"

#include <utility>

namespace gouache {

void Footage::Frame::showIn(Project& project) const
{
    project.clip->frame = number;
    project.photo = photo;
    project.masks = project.masks.withPaint(paint);
}

Footage::Footage(const QString& path, const ClipReader::Options& options, const Stop& stop)
    : m_reader(ClipReader::open(path, options, stop)),
      m_tracker(m_reader->clone(), options.memory > 0 ? MaskTracker::defaultMemory : 0), m_info(m_reader->info()),
      m_scrubbed(options.memory > 0)
{
}

Footage::Frame Footage::frame(const Clip& clip, int number, const Stop& stop)
{
    const std::lock_guard lock(m_mutex);
    const int inside = std::clamp(number, 0, m_info.frameCount() - 1);
    return {inside, m_reader->frame(inside, stop), m_tracker.masksAt(clip, inside, stop)};
}

std::unique_ptr<ClipReader> Footage::reader()
{
    const std::lock_guard lock(m_mutex);
    return m_scrubbed ? m_reader->clone() : std::exchange(m_reader, m_reader->clone());
}

int Footage::framesToTrack(const Clip& clip, int number)
{
    const std::unique_lock lock(m_mutex, std::try_to_lock);
    return lock ? m_tracker.framesToTrack(clip, number) : 0;
}

} // namespace gouache
