#include "methods/regions/offered.h"

namespace gouache::regions {

Offered::Offered(const FeatureMap& features) : m_rowWords(features.stride() / wordBits)
{
    const size_t count = features.count() / wordBits + 1;
    m_words = allocate<uint64_t>(count);
    std::fill_n(m_words.get(), count, 0);
}

std::vector<Word> Offered::takeAll(uint32_t seed)
{
    size_t count = 0;
    // The rows of the frame are never marked in the end, so both walks stop there at the latest.
    const auto takeRow = [&](ptrdiff_t row) {
        const size_t before = count;
        m_found.resize(std::max(m_found.size(), count + m_rowWords));
        uint64_t* const words = m_words.get();
        Word* const found = m_found.data();
        for (auto index = uint32_t(row * m_rowWords), end = uint32_t(index + m_rowWords); index < end; ++index) {
            found[count] = {words[index], index};
            count += words[index] != 0 ? 1 : 0;
        }
        return count > before;
    };
    const ptrdiff_t seedRow = seed / wordBits / m_rowWords;
    for (ptrdiff_t row = seedRow; takeRow(row);)
        --row;
    for (ptrdiff_t row = seedRow + 1; takeRow(row);)
        ++row;
    for (const Word& word : std::span(m_found).first(count))
        m_words[word.index] = 0;
    return {m_found.begin(), m_found.begin() + ptrdiff_t(count)};
}

} // namespace gouache::regions
