#pragma once

#include "formats/files/input_files.h"
#include "video/reader.h"

#include <optional>

namespace gouache {

struct ClipOutput {
    QString path;                     ///< a video file, a GIF or a numbered pattern
    Size size;                        ///< the source's where empty
    int depth = 0;                    ///< 8 or 16 bits, where the format has it; 0 takes the source's
    int quality = 0;                  ///< from 1 to 100, for formats that lose detail; 0 takes the format's default
    std::optional<FrameRange> frames; ///< all by default
    IfExisting existing = IfExisting::Fail;
    bool keepAlpha = false;   ///< WebM keeps transparency, in place of lying over white
    bool keepNumbers = false; ///< numbered pictures are numbered as the source's are
    bool fast = false;        ///< sooner, with differences that the eye cannot tell, and a larger video file

    /// For a video file or a GIF. Numbered pictures have the default of stills.
    int wholeClipQuality() const { return quality > 0 ? quality : 85; }
    /// The number in the name of that frame's picture.
    int numberOf(int frame, const ClipInfo& source) const { return keepNumbers ? source.numberOf(frame) : frame; }
};

/// Writes new pictures for the frames of a source clip, with its times and its sound. A video file appears only when
/// it is finished, and each picture of a sequence when it is whole.
class ClipWriter {
public:
    /// Throws before it writes anything if the output exists and may not, or is the source.
    static std::unique_ptr<ClipWriter> create(const ClipInfo& source, const ClipOutput& output);
    virtual ~ClipWriter() = default;

    /// What the pictures should be.
    Size size() const { return m_size; }
    int depth() const { return m_depth; }
    bool fast() const { return m_fast; }
    /// The numbers of the frames to write, rising: those of the range, less any that are skipped.
    const std::vector<int>& frames() const { return m_frames; }
    /// Whether frames may come in any order, from several threads at once.
    virtual bool concurrent() const = 0;

    virtual void write(int frame, const Picture& picture, const Stop& stop) = 0;
    /// Destruction without it leaves no video file, and an older one as it was.
    virtual void finish(const Stop& stop) = 0;

    const std::vector<Error>& warnings() const { return m_warnings; }

protected:
    /// For an output whose size, depth and frames are filled in.
    ClipWriter(const ClipOutput& output, std::vector<int> frames);

    std::vector<Error> m_warnings;

private:
    Size m_size;
    int m_depth;
    bool m_fast;
    std::vector<int> m_frames;
};

} // namespace gouache
