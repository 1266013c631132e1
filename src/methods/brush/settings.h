#pragma once

#include "core/values.h"

#include <vector>

namespace gouache::brush {

/// One size of brush. Each goes over the picture twice, from the widest to the finest.
struct Brush {
    int index = 0;
    float radius = 0;

    /// The first brush covers the canvas, whatever that does to the likeness.
    bool blocksIn() const { return index == 0; }
    /// The side of the cells that each get at most one stroke in a pass.
    float cell() const { return (blocksIn() ? 2.1F : 2.6F) * radius; }
    /// 0 from a radius of 9 up, and 1 for the finest.
    float smallness() const;
    /// The brush looks at every so many base pixels: a power of two.
    int step() const;
};

/// All that decides where the strokes go.
struct Manner {
    explicit Manner(const Values& values);

    std::vector<Brush> brushes() const;
    /// How far a stroke of this brush runs each way from where it was tried, before its own draw.
    float reach(const Brush& brush) const { return length * (brush.radius + 2.5F); }

    /// By how many times its usual reach that grows along a straight line. Broad strokes are long already.
    static float stretch(const Brush& brush);
    /// How much full salience tightens the strokes of this brush, from 0 to 1.
    float exactness(const Brush& brush) const;
    /// The factor on the gain that a stroke needs, in a picture of this contrast. See Study::contrast().
    float reluctance(float contrast) const;

    Key key;
    float size;
    float finest;
    float salientFinest;
    float detail;
    float length;
    float angle; ///< in radians, clockwise as the picture's y runs down
    float looseness;
    float steadiness;
    float likeness;
    float skin;
    float subtlety;
    uint32_t seed;
};

/// All that decides how the strokes are drawn.
struct Paint {
    explicit Paint(const Values& values);

    Key key;
    float variation;
    float bristles;
    float dryness;
    float tidiness;
    float blending;
    float relief;
    float weave;
    float shadows;
    float ground;
    float margin;
    float washed; ///< how much of the underpainting has been rubbed in, from 0 to 1
    float laid;   ///< how much of the strokes' total length has been painted, from 0 to 1
    uint32_t seed;
};

} // namespace gouache::brush
