#pragma once

#include "core/values.h"

#include <opencv2/core.hpp>

namespace gouache::paper {

using Place = cv::Vec2d;

double ramp(double from, double to, double value);

/// All that does not depend on the picture, one place at a time. `number` tells one noise from another.
class PlainMarks {
public:
    PlainMarks(const Values& values, cv::Size size) : m_values(values), m_size(size) {}

    double noise(int number, Place place, double cell, int octaves = 1, double gain = 0.5) const;
    Place drift(int number, Place place, double cell, int octaves = 1, double gain = 0.5) const;
    double blooms(Place place) const;
    double insideBorder(Place place) const;
    double tooth(Place place) const;

private:
    double lattice(int number, double x, double y) const;
    double scaledNoise(int number, Place place, double cell, int octaves, double gain, double scale) const;

    Values m_values;
    cv::Size m_size;
};

} // namespace gouache::paper
