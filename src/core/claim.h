#pragma once

#include <atomic>
#include <cstddef>
#include <utility>

namespace gouache {

/// Memory that is kept outside the cache, such as masks and undo steps. While it lives, the cache keeps that much less,
/// so that all of them share one budget.
class Claim {
public:
    explicit Claim(size_t bytes) : m_bytes(bytes) { sum() += bytes; }
    Claim(Claim&& other) noexcept : m_bytes(std::exchange(other.m_bytes, 0)) {}
    Claim& operator=(Claim&& other) noexcept
    {
        std::swap(m_bytes, other.m_bytes);
        return *this;
    }
    ~Claim() { sum() -= m_bytes; }

    static size_t total() { return sum(); }

private:
    static std::atomic<size_t>& sum()
    {
        static std::atomic<size_t> bytes = 0;
        return bytes;
    }

    size_t m_bytes;
};

} // namespace gouache
