#pragma once

#include "model/project.h"
#include "video/reader.h"
#include "video/trail.h"

namespace gouache {

/// The masks at any frame of a clip: those of the latest key frame at or before it, moved with the picture where the
/// clip tracks its masks. They are blank before the first key frame, and when tracked, from a scene cut on.
/// The result does not depend on what was asked for before. One thread may use it at a time.
class MaskTracker {
public:
    static constexpr size_t defaultMemory = size_t(128) << 20;

    /// `memory` is for points along the way, from which it resumes when asked for an earlier frame.
    explicit MaskTracker(std::unique_ptr<ClipReader> reader, size_t memory = defaultMemory);

    /// Repainting a key frame keeps all that was tracked from it, and so does a call that was stopped.
    /// `arrival` saves work for a caller that has measured the motion into this frame already.
    KeyFrame masksAt(const Clip& clip, int frame, const Stop& stop = {}, const Motion* arrival = nullptr);

    /// How many frames masksAt() would have to follow: a wait to announce.
    int framesToTrack(const Clip& clip, int frame) const;

private:
    /// A key frame and a frame that was reached from it.
    using Place = std::pair<int, int>;
    struct Point {
        Trail trail;
        cv::Mat3b frame;
    };

    std::map<Place, Point>::const_iterator nearest(Place place) const;
    Trail trailTo(Place goal, const Stop& stop, const Motion* arrival);
    void remember(Place place, const Point& point);

    std::unique_ptr<ClipReader> m_reader;
    size_t m_memory;
    std::map<Place, Point> m_points;
    int m_spacing = 1; ///< of the points that are kept, besides the latest
};

} // namespace gouache
