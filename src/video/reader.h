#pragma once

#include "core/error.h"
#include "core/photo.h"
#include "core/stop.h"
#include "formats/files/input_files.h"

#include <QStringList>

#include <map>
#include <vector>

namespace gouache {

/// Frames are counted from 0, and both ends are included.
struct FrameRange {
    int first = 0;
    int last = 0;

    bool operator==(const FrameRange&) const = default;
    int count() const { return last - first + 1; }
};

/// When each frame is shown, exactly as its file has it.
struct FrameTimes {
    /// A tick lasts numerator / denominator seconds.
    int numerator = 1;
    int denominator = 1;
    /// The start of each frame, rising, and then the end of the last.
    std::vector<int64_t> ticks;
};

/// The seconds to add to a track's timestamps, from each of these of its packets on.
using ClockShifts = std::map<int, double>;

/// The label that editors know a clip's first frame by.
struct Timecode {
    std::string text; ///< such as "01:00:00:00", with a semicolon for drop-frame; empty where there is none
    double rate = 0;  ///< the frames a second that it counts
};

struct ClipInfo {
    QString path;
    QStringList pictures;     ///< the files of a numbered sequence; empty for a video file
    std::vector<int> numbers; ///< in the names of those files
    Size size;                ///< as shown: upright, with square pixels
    int depth = 8;            ///< of the frames that are given: 8 or 16 bits
    bool transparent = false;
    bool sound = false;
    bool hdr = false; ///< the frames that are given are tone-mapped
    FrameTimes times;
    std::map<int, ClockShifts> shifts; ///< for each track of a video file, to bring it onto the clock of `times`
    Timecode timecode;

    int frameCount() const { return int(times.ticks.size()) - 1; }
    FrameRange allFrames() const { return {0, frameCount() - 1}; }
    /// What a numbered sequence calls this frame. For other clips it is the frame itself.
    int numberOf(int frame) const { return numbers.empty() ? frame : numbers.at(frame); }
    /// Seconds from the start of the first frame.
    double timeOf(int frame) const;
    /// The frame that shows at that time; the first or the last outside the clip.
    int frameAt(double seconds) const;
    double duration() const { return timeOf(frameCount()); }
    /// The average, in frames a second.
    double frameRate() const { return frameCount() / duration(); }
    /// The video file, or every picture of the sequence.
    InputFiles files() const;
    /// Throws UsageError unless the clip has all of these frames.
    void check(FrameRange range) const;
};

/// The frames of a video file, an animated picture or a numbered sequence. One thread may use it at a time.
class ClipReader {
public:
    struct Options {
        static constexpr double defaultSequenceRate = 24;

        /// Frames a second, for numbered pictures, which have no times of their own.
        double sequenceRate = defaultSequenceRate;
        /// Bytes for frames decoded lately, which make scrubbing backwards quick.
        size_t memory = 0;
    };

    /// Looks through the whole file to count its frames.
    static std::unique_ptr<ClipReader> open(const QString& path, const Options& options, const Stop& stop = {});
    static std::unique_ptr<ClipReader> open(const QString& path) { return open(path, Options()); }
    virtual ~ClipReader() = default;

    const ClipInfo& info() const { return m_info; }

    /// The same pixels in whatever order frames are asked for; the next one is the quickest. It may be used again
    /// after it has thrown.
    PhotoPtr frame(int number, const Stop& stop = {});

    /// From now on, samples may be rounded a level otherwise where that is quicker.
    void setFast(bool fast) { m_fast = fast; }

    /// Another reader of the same clip, without a second look through the file.
    virtual std::unique_ptr<ClipReader> clone() const = 0;

    /// About the file, and the frames read so far.
    const std::vector<Error>& warnings() const { return m_warnings; }

protected:
    virtual PhotoPtr read(int number, const Stop& stop) = 0;
    /// Keeps the first warning of each kind.
    void warn(const Error& warning);

    ClipInfo m_info;
    bool m_fast = false;

private:
    std::vector<Error> m_warnings;
};

} // namespace gouache
