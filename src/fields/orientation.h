#pragma once

#include "core/image.h"
#include "core/stop.h"

// Two measures of which way a colour picture's grain runs, both from its Sobel derivatives.
namespace gouache {

/// The structure tensor (E, F; F, G), blurred by `sigma`, as the channels E - G, 2F and E + G. The derivatives are
/// 8 times the slope, and their products are summed over the colours. The first two channels point at twice the angle
/// of the gradient, and their length over the third is the anisotropy, from 0 to 1.
/// `colour` reaches tensorReach() around the area.
Image structureTensor(const Image& colour, Size picture, double sigma, Rect area);
int tensorReach(double sigma);

/// The edge tangent flow of a whole picture, as x and y: unit vectors along its grain, which fade to nothing where
/// it is flat. The radius is at most Image::margin.
Image tangentField(const Image& picture, int radius, const Stop& stop);

} // namespace gouache
