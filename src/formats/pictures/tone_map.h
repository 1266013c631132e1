#pragma once

#include <opencv2/core/mat.hpp>

namespace gouache {

/// What the numbers of RGB mean, in a clip or an HDR still.
struct VideoColors {
    enum class Transfer { Standard, Hlg, Pq, Linear, Cinema, Log100, Log316 };
    enum class Primaries { Bt709, Bt2020, DisplayP3, DciP3, Ntsc1953, Film, Xyz, Lms };

    Transfer transfer = Transfer::Standard;
    Primaries primaries = Primaries::Bt709;

    bool operator==(const VideoColors&) const = default;
    bool hdr() const { return transfer == Transfer::Hlg || transfer == Transfer::Pq; }
};

/// Converts 16-bit RGB to standard range and BT.709 primaries, in place. HDR keeps its shadows and midtones, with
/// 203 cd/m2 as white (ITU-R BT.2408), and its highlights are rolled off. Every frame and still gets the same curve.
void toStandardColors(cv::Mat3w pixels, VideoColors colors);

} // namespace gouache
