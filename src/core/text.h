#pragma once

namespace gouache {

/// Words for the artist, still in English. formats/text/translation.h gives them in the artist's language.
struct Text {
    const char* context = "";
    const char* source = "";
};

/// Marks a text for lupdate. Both arguments must be literals.
constexpr Text translatable(const char* context, const char* source)
{
    return {context, source};
}

} // namespace gouache
