#pragma once

#include "methods/outputs.h"
#include "methods/regions/base_picture.h"
#include "methods/regions/parameters.h"

namespace gouache::regions {

/// The commonest colour of some pixels, which stray ones from beyond an edge leave as it is.
Rgb modeOf(const BasePicture& picture, Runs pixels);

/// A mask at base size. A region that lies mostly in it gets this ink.
struct InkArea {
    Image mask;
    Rgb ink;
};

/// Chooses the flat colour for a set of pixels.
class Coloring {
public:
    Coloring(const BasePicture& picture, const Values& values, const Palette& palette, std::vector<InkArea> areas,
             const Stop& stop);

    /// Of the settings that it depends on, apart from the palette.
    static Key keyOf(const Values& values);

    bool isMode() const { return m_kind == ColorKind::Mode; }
    Rgb operator()(Runs pixels) const;

private:
    const BasePicture& m_picture;
    ColorKind m_kind;
    double m_darkestWhite = 0;
    std::span<const Rgb> m_palette;
    std::vector<Lab> m_entries;
    std::vector<InkArea> m_areas;
};

} // namespace gouache::regions
