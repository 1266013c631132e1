#pragma once

#include "model/project.h"
#include "video/reader.h"
#include "video/tracker.h"

#include <mutex>

namespace gouache {

/// An open clip: the picture and the masks of any frame. Any thread may use it.
class Footage {
public:
    struct Frame {
        int number = 0;
        std::shared_ptr<const Photo> photo;
        KeyFrame paint;

        void showIn(Project& project) const;
    };

    /// With no memory in the options, it also keeps no points from which to resume tracking.
    Footage(const QString& path, const ClipReader::Options& options, const Stop& stop);

    const ClipInfo& info() const { return m_info; }
    /// Another reader of the clip, which has the warnings so far.
    std::unique_ptr<ClipReader> reader();
    /// The first or the last one for a number outside the clip.
    Frame frame(const Clip& clip, int number, const Stop& stop);
    /// How many frames the masks would have to be followed through for that. It never waits: 0 while another call runs.
    int framesToTrack(const Clip& clip, int number);

private:
    std::mutex m_mutex;
    std::unique_ptr<ClipReader> m_reader;
    MaskTracker m_tracker;
    ClipInfo m_info;
    bool m_scrubbed; ///< otherwise reader() hands on the one whose decoder has started already
};

} // namespace gouache
