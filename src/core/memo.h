#pragma once

#include <any>
#include <map>
#include <mutex>
#include <optional>
#include <string>

namespace gouache {

/// Remembers values that are slow to work out and always come out the same. Any thread may use it.
class Memo {
public:
    /// Never waits for a computation.
    template <typename T>
    std::optional<T> peek(const std::string& name) const
    {
        const std::lock_guard lock(m_mutex);
        const auto found = m_values.find(name);
        return found == m_values.end() ? std::nullopt : std::optional(std::any_cast<T>(found->second));
    }

    /// Two threads that ask at once both compute, so that stopping one cannot hold up the other.
    template <typename Compute>
    auto get(const std::string& name, Compute compute)
    {
        using T = decltype(compute());
        if (std::optional<T> known = peek<T>(name))
            return *known;
        T value = compute();
        const std::lock_guard lock(m_mutex);
        m_values.emplace(name, value);
        return value;
    }

private:
    mutable std::mutex m_mutex;
    std::map<std::string, std::any> m_values;
};

} // namespace gouache
