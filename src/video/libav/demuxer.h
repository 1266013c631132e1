#pragma once

#include "video/libav/color_tags.h"

#include <QFile>

#include <span>

namespace gouache::libav {

/// What a container states of a track, apart from what its coded frames do.
struct ContainerTags {
    ColorTags colors;
    AVFieldOrder fields = AV_FIELD_UNKNOWN;
};

/// The packets of one local file. libav gets the file's bytes but not its name, and may open nothing itself, so no
/// playlist or reference can lead it to another file or to the network.
class Demuxer {
public:
    explicit Demuxer(const QString& path);

    AVFormatContext& format() const { return *m_format; }
    std::span<AVStream*> streams() const { return {m_format->streams, m_format->nb_streams}; }
    /// The main picture track, which is never cover art. Throws where there is none.
    AVStream& video() const;
    ContainerTags containerTags(const AVStream& stream) const;

    /// From now on, gives only the packets of these streams.
    void select(const std::vector<int>& streams);
    /// Null at the end. Throws if the disk fails.
    Packet next();
    /// The end came early, or something was skipped on the way.
    bool damaged() const { return m_damaged; }

private:
    void throwIfUnreadable() const;

    QFile m_file;
    Io m_io;
    Handle<AVFormatContext, avformat_close_input> m_format;
    std::vector<ContainerTags> m_containerTags; ///< of the tracks that the header names
    std::vector<int> m_selected;
    bool m_damaged = false;
};

} // namespace gouache::libav
