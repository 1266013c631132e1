#include "video/tracker.h"

namespace gouache {
namespace {

/// Null before the first.
const std::pair<const int, KeyFrame>* latestKeyFrame(const Clip& clip, int frame)
{
    const auto after = clip.keyFrames.upper_bound(frame);
    return after == clip.keyFrames.begin() ? nullptr : &*std::prev(after);
}

bool needsTracking(const Clip& clip, int frame)
{
    const auto* key = latestKeyFrame(clip, frame);
    return key != nullptr && clip.trackMasks && key->first != frame && !key->second.empty();
}

} // namespace

MaskTracker::MaskTracker(std::unique_ptr<ClipReader> reader, size_t memory)
    : m_reader(std::move(reader)), m_memory(memory)
{
}

KeyFrame MaskTracker::masksAt(const Clip& clip, int frame, const Stop& stop, const Motion* arrival)
{
    m_reader->info().check({frame, frame});
    const auto* key = latestKeyFrame(clip, frame);
    if (!needsTracking(clip, frame))
        return key != nullptr ? key->second : KeyFrame();
    const Trail trail = trailTo({key->first, frame}, stop, arrival);
    KeyFrame paint;
    for (const auto& [name, mask] : key->second)
        if (const Mask moved = trail.moved(mask); !moved.blank() || (mask.blank() && !trail.lost()))
            paint.emplace(name, moved);
    return paint;
}

int MaskTracker::framesToTrack(const Clip& clip, int frame) const
{
    if (!needsTracking(clip, frame))
        return 0;
    const int key = latestKeyFrame(clip, frame)->first;
    const auto start = nearest({key, frame});
    if (start == m_points.end())
        return frame - key;
    return start->second.trail.lost() ? 0 : frame - start->first.second;
}

std::map<MaskTracker::Place, MaskTracker::Point>::const_iterator MaskTracker::nearest(Place place) const
{
    const auto after = m_points.upper_bound(place);
    return after != m_points.begin() && std::prev(after)->first.first == place.first ? std::prev(after)
                                                                                     : m_points.end();
}

Trail MaskTracker::trailTo(Place goal, const Stop& stop, const Motion* arrival)
{
    const auto reduced = [&](int frame) { return reducedFrame(*m_reader->frame(frame, stop)); };
    Place place{goal.first, goal.first};
    Point point;
    if (const auto start = nearest(goal); start != m_points.end()) {
        place = start->first;
        point = start->second;
    } else {
        point.frame = reduced(goal.first);
        point.trail = Trail(point.frame);
    }
    while (place != goal && !point.trail.lost()) {
        ++place.second;
        const Motion motion =
            place == goal && arrival != nullptr ? *arrival : motionBetween(point.frame, reduced(place.second));
        point = {point.trail.advanced(motion), motion.frame};
        remember(place, point);
    }
    return point.trail;
}

void MaskTracker::remember(Place place, const Point& point)
{
    m_points[place] = point.trail.lost() ? Point() : point;
    if (point.trail.lost())
        return;
    const size_t each = point.trail.bytes() + point.frame.total() * point.frame.elemSize();
    const auto spare = [&](const auto& entry) {
        return entry.first != place && !entry.second.trail.lost() &&
               (entry.first.second - entry.first.first) % m_spacing != 0;
    };
    const auto kept = [&] {
        return size_t(std::ranges::count_if(m_points, [](const auto& entry) { return !entry.second.trail.lost(); }));
    };
    for (std::erase_if(m_points, spare); (kept() - 1) * each > m_memory; std::erase_if(m_points, spare))
        m_spacing *= 2;
}

} // namespace gouache
