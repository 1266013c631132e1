#pragma once

#include "formats/pictures/writers/writers.h"

#include <functional>
#include <span>

// What PNG and TIFF share: rows become differences, and bands of them are compressed side by side.
namespace gouache::pictures {

/// out[i] = a[i] - b[i], wrapping around.
template <typename Sample>
void subtract(const Sample* __restrict a, const Sample* __restrict b, Sample* __restrict out, size_t count)
{
    // Compilers vectorize a loop of a fixed length without being asked.
    constexpr size_t run = 32;
    size_t i = 0;
    for (; i + run <= count; i += run)
        for (size_t k = 0; k < run; ++k)
            out[i + k] = Sample(a[i + k] - b[i + k]);
    for (; i < count; ++i)
        out[i] = Sample(a[i] - b[i]);
}

enum class Stream {
    Whole,    ///< a zlib stream of its own
    Part,     ///< bare blocks, which more may follow
    LastPart, ///< bare blocks that end a stream
};

std::string deflated(std::span<const uint8_t> bytes, Stream stream);

/// The checksum of a zlib stream, which can be joined from those of its parts.
struct Adler {
    static Adler of(std::span<const uint8_t> bytes);
    void append(Adler next);

    uint32_t value = 1;
    size_t length = 0;
};

struct Band {
    std::string bytes;
    Adler checksum;
};

/// Depends on the picture alone, and so do the bytes of the file.
int bandHeight(const Export& job);

/// Calls pack(top, bottom) for each band on any thread, and store() on this one, from the top down.
void packBands(const Export& job, const std::function<Band(int, int)>& pack,
               const std::function<void(const Band&)>& store);

/// Gives the zlib stream of a PNG's filtered rows, part by part. PDF takes the same stream.
void packPngRows(const Export& job, const std::function<void(const std::string&)>& take);

} // namespace gouache::pictures
