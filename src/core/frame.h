#pragma once

#include "core/geometry.h"

#include <string>
#include <string_view>

// What of the picture goes on the sheet. The picture is painted whole, then turned about its centre, then cropped.
namespace gouache {

struct Frame {
    static constexpr double steepest = 45;
    static constexpr double widestMargin = 20;

    Rect crop;             ///< of the turned picture; where empty, the most of it that has the photo's shape
    Size photo;            ///< whose pixels the crop counts; where empty, those of whatever photo is given
    double straighten = 0; ///< degrees clockwise
    double margin = 0;     ///< bare paper on each side, in percent of the sheet's long edge

    bool operator==(const Frame&) const = default;
    bool plain() const { return crop.empty() && straighten == 0 && margin == 0; }

    Rect cropIn(Size picture) const;
    /// The crop with its margin.
    Rect sheetIn(Size picture) const;
    /// Throws UsageError unless the crop lies within the turned picture.
    void check(Size picture) const;
};

/// From "WxH+X+Y". Throws UsageError for anything else.
Rect parseCrop(std::string_view text);
std::string cropText(Rect crop);

/// Where a point of the picture comes to lie when that is turned clockwise about its centre.
Point turned(Point point, Size picture, double degrees);
/// Whether the box between two corners lies within the turned picture, give or take `slack` pixels.
bool liesWithin(Point least, Point most, Size picture, double degrees, double slack = 0);

/// A frame in the pixels of one export.
struct Placement {
    Size whole;  ///< at which all of the picture is drawn
    Rect shown;  ///< the part of it that is kept, once it is turned
    Size sheet;  ///< the export
    Rect window; ///< where that part lies on the sheet
    double degrees = 0;

    static Placement of(Size picture) { return {picture, Rect::of(picture), picture, Rect::of(picture)}; }
    static Placement of(const Frame& frame, Size photo, Size sheet);

    bool operator==(const Placement&) const = default;
    bool plain() const { return *this == of(whole); }
    Point toSheet(Point inWhole) const;
    Point toWhole(Point onSheet) const;
    /// An area of the sheet as a sheet of its own.
    Placement part(Rect area) const;
};

} // namespace gouache
