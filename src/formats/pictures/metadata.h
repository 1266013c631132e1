#pragma once

#include "core/photo.h"

#include <string>
#include <string_view>

// The author, the copyright and a panorama's place. Of several blocks that state one of them, the first to be applied
// counts, so readers apply XMP first.
namespace gouache::pictures {

/// What starts the marker that holds XMP in a JPEG, and the keyword of the text that holds it in a PNG.
inline constexpr std::string_view jpegXmpPrefix("http://ns.adobe.com/xap/1.0/\0", 29);
inline constexpr std::string_view pngXmpKeyword = "XML:com.adobe.xmp";

/// Fills a field that is still empty, from text in UTF-8 or Latin-1.
void fillCredit(std::string& field, std::string_view text);

/// These take what they can of a broken block.
void applyXmp(std::string_view xmp, Metadata& metadata);
void applyIptc(std::string_view iptc, Metadata& metadata);

/// An XMP packet for a picture of this size, which fits a JPEG's marker; empty if there is nothing to state.
std::string xmpOf(const Metadata& metadata, Size size);

} // namespace gouache::pictures
