#pragma once

#include "formats/pictures/raster.h"

namespace gouache::pictures {

/// Colour in the numbers of ITU-T H.273, as HEIC, AVIF and PNG state it.
struct CodePoints {
    static constexpr int unspecified = 2;

    int primaries = unspecified;
    int transfer = unspecified;
    bool fullRange = true;

    bool knowsPrimaries() const;
    bool isHdr() const;
};

/// Stretches levels of `bits` bits to the whole range of a sample.
void expandLevels(cv::Mat& samples, int bits, bool fullRange = true);

/// Expands the colour's levels, brings HDR to an ordinary display's range as for a clip, and sets the profile.
void applyCodePoints(const CodePoints& codes, int bits, Raster& raster);

} // namespace gouache::pictures
