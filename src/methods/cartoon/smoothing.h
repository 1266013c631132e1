#pragma once

#include "core/layer.h"
#include "core/values.h"
#include "methods/cartoon/bilateral.h"

namespace gouache::cartoon {

/// A picture's area as Lab. Beyond the picture it has no values.
Image readLab(const Inputs& inputs, size_t input, Rect area, Size picture);

/// Tiles of up to about that size that are all alike, so that no thread is left with a sliver.
Size evenTiles(Size picture, Size largest = {256, 256});

struct Smoothed {
    Image lab;       ///< one pixel beyond the area asked for, the picture's border repeated
    Image lightness; ///< what lines are traced from, as far as it lies in the picture; empty without lines
};

/// The iterations of the bilateral filter at base size. A tile runs the last few itself, which spares it copies and
/// keeps the reach of a dab short. Where their halos would add up to too much, the earlier ones are layers.
class Smoothing {
public:
    /// `lineReach` is how far around an area the lightness for lines is needed. `fast` allows a ShortBilateral.
    Smoothing(const Values& values, Size picture, int lineReach, bool fast);

    Key key() const;
    /// The first two inputs of a layer that calls run() for its tiles grown by `margin`.
    std::vector<Input> inputs(const LayerPtr& photo, const LayerPtr& salience, int margin) const;
    /// `salience` is that input's mask(). Unless it is empty, `before` gets the Lab that the tile starts from.
    Smoothed run(const Inputs& inputs, const Image& salience, Rect area, const Stop& stop, Image before = {}) const;
    /// How many iterations are done before a tile starts.
    int firstIteration() const;

    static constexpr size_t salienceInput = 1;

private:
    /// How far around the final area the result of an iteration is needed.
    int reachAfter(int iteration) const;
    Smoothing upTo(int count) const;
    LayerPtr layer(const LayerPtr& photo, const LayerPtr& salience) const;

    Blur m_blur;
    Size m_picture;
    bool m_hasLines;
    int m_lineIterations;
    int m_iterations;
    int m_lineReach;
    bool m_short;
};

} // namespace gouache::cartoon
