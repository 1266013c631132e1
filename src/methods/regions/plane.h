#pragma once

#include "core/geometry.h"
#include "core/memory.h"

namespace gouache::regions {

/// One value for each pixel, and for a frame one pixel wide around them. All start out undefined; copies share them.
template <typename T>
class Plane {
public:
    Plane() = default;
    explicit Plane(Size size) : Plane(size, size.width + 2) {}
    Plane(Size size, int stride) : m_size(size), m_stride(stride), m_values(allocate<T>(count())) {}

    bool empty() const { return !m_values; }
    Size size() const { return m_size; }
    int stride() const { return m_stride; }
    size_t count() const { return size_t(m_stride) * size_t(m_size.height + 2); }
    size_t bytes() const { return count() * sizeof(T); }

    int index(int x, int y) const { return (y + 1) * m_stride + x + 1; }

    T* data() { return m_values.get(); }
    const T* data() const { return m_values.get(); }
    T* row(int y) { return data() + index(0, y); }
    const T* row(int y) const { return data() + index(0, y); }

    void fillFrame(T value)
    {
        std::fill_n(row(-1) - 1, m_size.width + 2, value);
        std::fill_n(row(m_size.height) - 1, m_size.width + 2, value);
        for (int y = 0; y < m_size.height; ++y)
            row(y)[-1] = row(y)[m_size.width] = value;
    }

private:
    Size m_size;
    int m_stride = 0;
    std::shared_ptr<T[]> m_values;
};

/// The rows that one thread takes at a time.
inline constexpr int bandHeight = 32;

} // namespace gouache::regions
