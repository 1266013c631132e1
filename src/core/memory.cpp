#include "core/memory.h"

#include "core/platform.h"

#include <algorithm>
#include <bit>
#include <cerrno>
#include <mutex>
#include <new>
#include <utility>
#include <vector>

namespace gouache {
namespace {

constexpr size_t largePage = size_t(2) << 20;
constexpr size_t byteLimit = size_t(96) << 20;
constexpr size_t countLimit = 256;

struct Block {
    void* start;
    size_t bytes;
};

std::align_val_t alignmentFor(size_t bytes)
{
    return std::align_val_t(bytes >= largePage ? largePage : 64);
}

/// Released blocks, the latest last. The oldest go back to the system.
class FreeBlocks {
public:
    /// Destructors give blocks back, so that must need no memory.
    FreeBlocks() { m_blocks.reserve(countLimit + 1); }

    void* take(size_t bytes)
    {
        const std::lock_guard lock(m_mutex);
        const auto found =
            std::find_if(m_blocks.rbegin(), m_blocks.rend(), [&](const Block& block) { return block.bytes == bytes; });
        if (found == m_blocks.rend())
            return nullptr;
        void* start = found->start;
        m_blocks.erase(std::next(found).base());
        m_bytes -= bytes;
        return start;
    }

    void give(Block block)
    {
        const std::lock_guard lock(m_mutex);
        m_blocks.push_back(block);
        m_bytes += block.bytes;
        while (m_bytes > byteLimit || m_blocks.size() > countLimit) {
            const Block oldest = m_blocks.front();
            m_blocks.erase(m_blocks.begin());
            m_bytes -= oldest.bytes;
            ::operator delete(oldest.start, alignmentFor(oldest.bytes));
        }
    }

private:
    std::mutex m_mutex;
    std::vector<Block> m_blocks;
    size_t m_bytes = 0;
};

FreeBlocks& freeBlocks()
{
    // Never destroyed: static images release their blocks after main() has returned.
    static auto* instance = new FreeBlocks;
    return *instance;
}

} // namespace

void throwIfOutOfMemory()
{
    if (std::exchange(errno, 0) == ENOMEM)
        throw std::bad_alloc();
    ::operator delete(::operator new(size_t(32) << 20));
}

size_t blockSize(size_t bytes)
{
    // Eight sizes in each doubling, so that tiles of nearly the same size share blocks.
    const size_t step = std::max<size_t>(64, std::bit_floor(bytes) / 8);
    return std::max(step, (bytes + step - 1) / step * step);
}

std::shared_ptr<void> allocateBlock(size_t bytes)
{
    const size_t size = blockSize(bytes);
    void* start = freeBlocks().take(size);
    if (start == nullptr) {
        start = ::operator new(size, alignmentFor(size));
        if (size >= largePage)
            platform::preferLargePages(start, size);
    }
    return {start, [size](void* released) { freeBlocks().give({released, size}); }};
}

} // namespace gouache
