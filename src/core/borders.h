#pragma once

#include "core/image.h"

// For kernels that stream whole pictures and repeat their border. Above and below, that takes a clamped row number.
// To the sides, the border is written into the rows' margins; an image that has this is called bordered.
namespace gouache {

inline const float* nearestRow(const Image& image, int channel, int y)
{
    return image.row(channel, std::clamp(y, image.area().y, image.area().bottom() - 1));
}

/// Fills Image::margin floats on each side.
inline void repeatEnds(float* row, int width)
{
    std::fill_n(row - Image::margin, Image::margin, row[0]);
    std::fill_n(row + width, Image::margin, row[width - 1]);
}

inline void repeatEnds(Image& image, int top, int bottom)
{
    for (int c = 0; c < image.channels(); ++c)
        for (int y = top; y < bottom; ++y)
            repeatEnds(image.row(c, y), image.area().width);
}

/// The latest few rows of a picture, which carry it from one pass to the next without leaving the CPU's cache.
class RowRing {
public:
    RowRing(Size picture, int rows, int channels)
        : m_rows({0, 0, picture.width, rows}, channels), m_lastRow(picture.height - 1)
    {
    }

    /// The nearest row of the picture.
    float* row(int channel, int y) { return m_rows.row(channel, std::clamp(y, 0, m_lastRow) % m_rows.area().height); }

private:
    Image m_rows;
    int m_lastRow;
};

} // namespace gouache
