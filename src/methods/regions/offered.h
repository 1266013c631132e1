#pragma once

#include "methods/regions/growth.h"

#include <bit>
#include <cstring>

namespace gouache::regions {

/// The pixels that have been offered to one region, as a bit for each pixel of the feature map.
class Offered {
public:
    explicit Offered(const FeatureMap& features);

    /// Marks the nine pixels around one, and returns a bit for each that was marked already, in reading order.
    unsigned markAround(uint32_t pixel)
    {
        static_assert(std::endian::native == std::endian::little);
        const uint32_t first = pixel - 1;
        const ptrdiff_t down = m_rowWords * ptrdiff_t(sizeof(uint64_t));
        auto* middle = reinterpret_cast<unsigned char*>(m_words.get()) + first / 8;
        const auto mark = [bit = first % 8](unsigned char* bytes) {
            uint16_t before = 0;
            std::memcpy(&before, bytes, sizeof before);
            const auto after = uint16_t(before | 7U << bit);
            std::memcpy(bytes, &after, sizeof after);
            return unsigned(before) >> bit & 7;
        };
        return mark(middle - down) + 8 * mark(middle) + 64 * mark(middle + down);
    }

    void unmark(uint32_t pixel) { m_words[pixel / wordBits] &= ~(uint64_t(1) << pixel % wordBits); }

    /// Unmarks all pixels and returns them. They must hang together, and include `seed`.
    std::vector<Word> takeAll(uint32_t seed);

private:
    ptrdiff_t m_rowWords;
    std::shared_ptr<uint64_t[]> m_words;
    std::vector<Word> m_found;
};

} // namespace gouache::regions
