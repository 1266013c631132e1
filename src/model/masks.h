#pragma once

#include "model/channels.h"

#include <map>
#include <string>

namespace gouache {

/// A painted mask with its settings.
struct MaskChannel {
    Mask mask;
    double strength = 1;
    bool visible = true;    ///< a hidden mask has no effect
    bool automatic = false; ///< an area that is not painted, and so is found in the photo; see model/areas.h

    bool operator==(const MaskChannel&) const = default;
    double effectiveStrength() const { return visible ? strength : 0; }
    bool hasEffect() const { return effectiveStrength() > 0 && !mask.blank(); }
};

/// The masks that are painted on one frame of a clip, by name. A blank one is kept only where it overrules a found
/// area.
using KeyFrame = std::map<std::string, Mask, std::less<>>;

/// A project's masks by name: those of the channel table, and then the artist's own areas.
class Masks {
public:
    static constexpr size_t mostMasks = 1000;
    using Entry = std::pair<std::string, MaskChannel>;

    Masks();
    /// What a mask of this name is until the artist changes it.
    static MaskChannel initial(std::string_view name) { return {.automatic = isFoundArea(name)}; }

    bool contains(std::string_view name) const;
    /// Blank where there is none of this name.
    const MaskChannel& operator[](std::string_view name) const;
    /// Adds an area where there is none. Throws UsageError for a name that no area can have, or for one too many.
    MaskChannel& operator[](std::string_view name);
    /// A mask of the channel table starts afresh instead.
    void remove(std::string_view name);

    auto begin() const { return m_entries.begin(); }
    auto end() const { return m_entries.end(); }
    auto begin() { return m_entries.begin(); }
    auto end() { return m_entries.end(); }

    KeyFrame paint() const;
    /// These settings with the paint of another frame.
    Masks withPaint(const KeyFrame& paint) const;

    bool operator==(const Masks&) const = default;

private:
    std::vector<Entry> m_entries;
};

/// Throws UsageError unless an area can have this name.
void checkAreaName(std::string_view name);

} // namespace gouache
