#pragma once

#include "core/mask.h"
#include "core/stop.h"
#include "methods/method.h"

#include <span>

// The masks that have a meaning of their own. Files, undo, clips, overlays, tools and the command line loop over these.
namespace gouache {

struct Photo;

namespace channel {
constexpr std::string_view hold = "hold";
constexpr std::string_view paintOut = "paint-out";
constexpr std::string_view underpaint = "underpaint";
constexpr std::string_view overpaint = "overpaint";
} // namespace channel

struct Channel {
    enum class Kind {
        Guide, ///< the methods read it, and it has a brush of its own
        Hold,  ///< it belongs to one step of one stage, and has a brush of its own
        Area,  ///< it says where a stage shows, and is found in the photo until it is painted
        Paint, ///< it says where the artist has laid colour
        Plane  ///< the red, green or blue of that colour, which the artist never sees as a mask
    };

    std::string_view key; ///< in files, and for --mask
    Kind kind = Kind::Guide;
    /// It holds thin lines that act from afar, rather than paint; see masks/lines.h.
    bool lines = false;
    /// It changes the picture itself, and shares the retouch brush.
    bool retouches = false;
    Text name;
    Text hint;    ///< one sentence on what to paint
    Rgb color;    ///< of its overlay
    Text outside; ///< the name of all that is not this area

    /// The short form of --mask KEY=FILE without its dashes, and the name of the brush's icon and action.
    std::string_view option;
    std::string_view optionHelp;
    char shortcut = 0;

    /// Finds the mask in a photo. Null where only the artist can say.
    Mask (*find)(const Photo&, const Stop&) = nullptr;
    Text notFound;                 ///< the warning for a blank find, with %1 for the photo; none where that is usual
    std::string_view portraitArea; ///< the area that adds to this mask in a look with fine faces
    std::string_view startArea;    ///< the area that the editor offers to add to it
    Text startLabel;               ///< of that offer
    Text layerName;                ///< in a layered export, which then has it even when it is blank
};

std::span<const Channel> channels();

/// Null for an area of the artist's own.
const Channel* channelNamed(std::string_view key);

/// True for a channel that holds lines.
bool holdsLines(std::string_view key);

bool retouches(std::string_view key);
bool isKind(std::string_view key, Channel::Kind kind);
/// The names of the red, green and blue of a channel of the kind Paint.
std::array<std::string, 3> planesOf(std::string_view key);

/// True for the found areas and for the artist's own.
bool isArea(std::string_view key);

/// Whether the mask of this name is found in the photo until it is painted.
bool isFoundArea(std::string_view key);

} // namespace gouache
