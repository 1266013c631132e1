#pragma once

#include <memory>

namespace gouache::pictures {

/// An object of a C library, with the function that frees it.
template <typename Object>
using Owner = std::unique_ptr<Object, void (*)(Object*)>;

} // namespace gouache::pictures
