#pragma once

#include "methods/ink/plane.h"
#include "methods/stroke_art.h"
#include "support/pictures.h"
#include "support/studio.h"

// Pictures for ink, and ways to read its drawings.
namespace gouache::test {

constexpr Size sheet{256, 256};
inline const Vec2 middle(128, 128);

/// Grey 60 where `inside(place)`, a distance in pixels, is positive, on grey 200. The edge is `softness` wide.
PhotoPtr darkShape(const std::function<float(Vec2)>& inside, float softness = 1, Size size = sheet);
PhotoPtr darkDisc(float radius);
PhotoPtr withNoise(const PhotoPtr& photo, double deviation);

/// A face with eyes this far apart, drawn in soft greys, and the mask of its eyes.
struct Portrait {
    explicit Portrait(float eyeDistance);

    Vec2 place(float u, float v) const { return Vec2(128, 100) + Vec2(u, v) * apart; }

    float apart;
    PhotoPtr photo;
    Mask eyes;
};

/// The strokes of the studio's last stage.
StrokeArt artOf(const Studio& studio);

/// The share of an area that is inked, from 0 to 1.
double inkIn(const Image& drawing, Rect area);

float totalLength(const std::vector<PenStroke>& strokes);

} // namespace gouache::test
