#pragma once

#include "core/image.h"

// Gaussian means along the tangents (Kang, Lee and Chui 2007), which join up lines and cancel noise.
// The images that are read cover the whole picture; `busy` gives the area that is made.
namespace gouache::ink {

/// The mean's sigma is `calm` where the picture has no texture, and `calm + extra` where texture rules.
struct StreamLength {
    float calm = 0;
    float extra = 0;
};

Image meanAlongTangents(const Image& values, const Image& tangents, const Image& busy, StreamLength length);

/// The length of the mean of filterAcross()'s responses. It has one crest on a step and one on a thin line.
Image lineContrast(const Image& responses, const Image& tangents, const Image& busy);

/// The crest that contours follow: mostly the line contrast, and some of the slope at the coarse scale.
Image contourCrest(const Image& sharp, const Image& broad);

/// 1 where `crest` is at least `least` and higher than on both sides across the tangent, otherwise 0.
/// It is one pixel smaller than `crest` on each side.
Image crestTops(const Image& crest, const Image& tangents, float least);

} // namespace gouache::ink
