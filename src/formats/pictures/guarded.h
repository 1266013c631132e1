#pragma once

#include <csetjmp>

namespace gouache::pictures {

/// Runs calls to a C library that reports errors by jumping to `exit`, and tells whether they ran to their end.
/// A jump skips destructors, so no object that has one may live inside `calls` while the library runs.
template <typename Calls>
[[nodiscard]] bool guarded(std::jmp_buf& exit, const Calls& calls)
{
    if (setjmp(exit) != 0)
        return false;
    calls();
    return true;
}

} // namespace gouache::pictures
