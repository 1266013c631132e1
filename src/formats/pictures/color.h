#pragma once

#include "core/photo.h"

#include <QString>

#include <cstdint>
#include <memory>
#include <string>

namespace gouache {

/// Converts 8-bit pixels between two RGB profiles, given as ICC bytes or empty for sRGB. A profile that cannot be
/// used counts as sRGB. Making one takes milliseconds; copies are cheap, and any number of threads may use it at once.
class ColorTransform {
public:
    ColorTransform() = default;
    ColorTransform(const std::string& fromProfile, const std::string& toProfile);

    bool isIdentity() const { return !m_transform; }

    /// Three bytes a pixel. `from` and `to` may be the same row.
    void convertRgb(const uint8_t* from, uint8_t* to, int pixels) const;

private:
    std::shared_ptr<void> m_transform; ///< of Little CMS
};

/// At the same depth, and with the same alpha. A picture that is sRGB already shares its pixels.
Picture toSrgb(const Picture& picture);

/// The profile's own description, such as "Display P3"; "sRGB" for an empty one.
QString profileName(const std::string& profile);

} // namespace gouache
