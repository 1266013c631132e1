#pragma once

#include "methods/cartoon/bilateral.h"

#include <cstdint>

namespace gouache::cartoon {

/// A close likeness of Bilateral in 16-bit integers, of which a vector holds twice as many. The blur is the same
/// everywhere.
class ShortBilateral {
public:
    /// Whether the blur is within what 16 bits can resolve.
    static bool suits(const Blur& blur)
    {
        return blur.backgroundBlur == 0 && blur.radius <= 5 && blur.contrast >= 3 && blur.contrast <= 12;
    }

    /// Copies `lab`, which may reach beyond the picture, and needs no values there.
    ShortBilateral(const Blur& blur, const Image& lab, Size picture);

    /// As Bilateral::iterate().
    void iterate(Rect area, const Stop& stop);
    /// Fills the first channels, as many as it has, of an area that is valid.
    void writeTo(Image lab) const;

    /// Rows of a few channels, which lie `step` apart. They are aligned, and have room for whole vectors.
    struct Rows {
        Rows(int width, int count, int channels);
        int16_t* operator[](int row) const { return samples.get() + row * stride; }

        ptrdiff_t step;
        ptrdiff_t stride;
        std::shared_ptr<int16_t[]> samples;
    };

    /// Weights are fixed-point numbers below 1.
    struct Weights {
        std::vector<int16_t> nearness; ///< from distance 0 on; both sides together come to 1
        uint16_t furthest;             ///< the squared difference of colours from which a neighbour counts for nothing
    };

private:
    void passAlongX(Rect area, int y, int16_t* mean);

    int m_reach;
    Size m_picture;
    Rect m_area;
    Weights m_weights;
    Rows m_lab;
    Rows m_recent; ///< the latest rows of the pass along x
    Rows m_pulls;  ///< along x: a row of sums, and one for each distance
    Rows m_sums;   ///< along y: what the rows above add to each of m_recent
};

} // namespace gouache::cartoon
