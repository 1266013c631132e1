#pragma once

#include "core/values.h"

// The inks that the artist has fixed, in a palette whose others may come from the picture.
namespace gouache::regions {

struct Ink {
    Rgb color;
    Rgb matched; ///< regions that are nearest to this colour get the ink

    /// The name of the area whose regions all get this ink. It outlasts a change of the ink's colour.
    std::string area() const { return "ink-" + matched.digits(); }
};

std::vector<Ink> lockedInks(const Values& values);

/// Fixes the ink for a colour of the picture, and leaves the others as they are.
void lockInk(Values& values, Ink ink);
/// Leaves that ink to be found in the picture again.
void unlockInk(Values& values, Rgb matched);
/// These inks and no others. With none, all are found in the picture.
void chooseInks(Values& values, std::vector<Rgb> colors);

} // namespace gouache::regions
