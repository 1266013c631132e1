#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <type_traits>

namespace gouache {

/// Uninitialised bytes, aligned for any vector. Released blocks are used again, which saves their page faults.
std::shared_ptr<void> allocateBlock(size_t bytes);

/// The cache keeps much of what whole-picture work draws, so each run needs new blocks, and their page faults can take
/// a quarter of its time. While `idle` holds, this takes those faults for as many blocks as were lately wanting.
void warmBlocks(const std::function<bool()>& idle);

/// What a block of this many bytes really takes.
size_t blockSize(size_t bytes);

/// For when a library has failed. Many do not say that memory ran out, and a sound file would get the blame. Throws
/// std::bad_alloc if errno says so, or if little is left, as the library may have failed on a thread of its own.
void throwIfOutOfMemory();

template <typename T>
std::shared_ptr<T[]> allocate(size_t count)
{
    static_assert(std::is_trivially_copyable_v<T>);
    return std::static_pointer_cast<T[]>(allocateBlock(count * sizeof(T)));
}

} // namespace gouache
