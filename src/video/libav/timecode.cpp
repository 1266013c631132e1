#include "video/libav/timecode.h"

extern "C" {
#include <libavutil/timecode.h>
}

#include <array>
#include <cmath>

namespace gouache::libav {

Timecode timecodeOf(const Demuxer& demuxer, const AVFrame& first)
{
    const double rate = av_q2d(av_guess_frame_rate(&demuxer.format(), &demuxer.video(), nullptr));
    std::vector<const AVDictionary*> places{demuxer.video().metadata, demuxer.format().metadata};
    for (const AVStream* stream : demuxer.streams())
        places.push_back(stream->metadata);
    for (const AVDictionary* place : places)
        if (const AVDictionaryEntry* entry = av_dict_get(place, "timecode", nullptr, 0))
            return {entry->value, rate};
    // MPEG-2 must have one, so there zero means none.
    const AVDictionaryEntry* entry = av_dict_get(first.metadata, "timecode", nullptr, 0);
    const std::string text = entry != nullptr ? entry->value : "";
    return {text.find_first_of("123456789") != std::string::npos ? text : "", rate};
}

std::string timecodeAfter(const Timecode& start, double seconds)
{
    AVTimecode counter{};
    if (!(start.rate > 0) ||
        av_timecode_init_from_string(&counter, av_d2q(start.rate, 60000), start.text.c_str(), nullptr) < 0)
        return {};
    counter.flags |= AV_TIMECODE_FLAG_24HOURSMAX;
    std::array<char, AV_TIMECODE_STR_SIZE> text{};
    return av_timecode_make_string(&counter, text.data(), int(std::lround(seconds * start.rate)));
}

} // namespace gouache::libav
