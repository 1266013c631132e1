#include "core/memory.h"

#include "core/claim.h"
#include "core/platform.h"

#include <algorithm>
#include <array>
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
constexpr size_t warmLimit = size_t(144) << 20;

struct Block {
    void* start;
    size_t bytes;
};

std::align_val_t alignmentFor(size_t bytes)
{
    return std::align_val_t(bytes >= largePage ? largePage : 64);
}

void* obtain(size_t bytes)
{
    void* start = ::operator new(bytes, alignmentFor(bytes));
    if (bytes >= largePage)
        platform::preferLargePages(start, bytes);
    return start;
}

void release(Block block)
{
    ::operator delete(block.start, alignmentFor(block.bytes));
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
            release(oldest);
        }
    }

private:
    std::mutex m_mutex;
    std::vector<Block> m_blocks;
    size_t m_bytes = 0;
};

/// Large blocks whose pages have been touched ahead of need, the latest last.
class WarmBlocks {
public:
    static constexpr size_t most = 16;

    /// Null where there is none. Either way, one of that size is then wanting.
    void* take(size_t bytes)
    {
        const std::lock_guard lock(m_mutex);
        m_wanting.at(m_takes++ % most) = bytes;
        const auto found = std::ranges::find(m_blocks, bytes, &Block::bytes);
        if (found == m_blocks.end())
            return nullptr;
        void* start = found->start;
        m_blocks.erase(found);
        claim(m_bytes - bytes);
        return start;
    }

    std::array<size_t, most> takeWanting()
    {
        const std::lock_guard lock(m_mutex);
        return std::exchange(m_wanting, {});
    }

    void give(Block block)
    {
        const std::lock_guard lock(m_mutex);
        m_blocks.push_back(block);
        claim(m_bytes + block.bytes);
        while (m_bytes > warmLimit) {
            claim(m_bytes - m_blocks.front().bytes);
            release(m_blocks.front());
            m_blocks.erase(m_blocks.begin());
        }
    }

private:
    void claim(size_t bytes) { m_claim = Claim(m_bytes = bytes); }

    std::mutex m_mutex;
    std::vector<Block> m_blocks;
    size_t m_bytes = 0;
    Claim m_claim{0};
    std::array<size_t, most> m_wanting = {};
    size_t m_takes = 0;
};

/// Never destroyed: static images release their blocks after main() has returned.
template <typename Blocks>
Blocks& the()
{
    static auto* instance = new Blocks;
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
    void* start = the<FreeBlocks>().take(size);
    if (start == nullptr && size >= largePage)
        start = the<WarmBlocks>().take(size);
    return {start != nullptr ? start : obtain(size), [size](void* released) {
                the<FreeBlocks>().give({released, size});
            }};
}

void warmBlocks(const std::function<bool()>& idle)
{
    constexpr size_t page = 4096;
    size_t room = warmLimit;
    for (const size_t bytes : the<WarmBlocks>().takeWanting()) {
        if (bytes == 0 || bytes > room || !idle())
            continue;
        room -= bytes;
        try {
            auto* start = static_cast<char*>(obtain(bytes));
            for (size_t at = 0; at < bytes; at += page)
                start[at] = 0;
            the<WarmBlocks>().give({start, bytes});
        } catch (const std::bad_alloc&) {
            return; // it was only to save time
        }
    }
}

} // namespace gouache
