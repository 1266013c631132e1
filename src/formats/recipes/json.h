#pragma once

#include <nlohmann/json.hpp>

#include <string>
#include <string_view>

// JSON that is read strictly, since people edit these files by hand.
namespace gouache {

using Json = nlohmann::ordered_json;

/// Takes UTF-8 or UTF-16, with or without a byte-order mark.
/// Throws Error for broken text, a key that occurs twice, and nesting deeper than any of our files.
Json parseJson(std::string_view bytes);
/// Indented UTF-8 that ends with a new line. Whole numbers have no point.
std::string jsonText(Json json);
/// The value in a few characters, for a message.
std::string excerpt(const Json& value);

/// The members of an object. Each function throws an Error that names a key which is missing or has a wrong value.
class Members {
public:
    /// `name` is the key that holds the object, which must outlive this.
    Members(const Json& object, std::string_view name);

    const Json& all() const { return *m_object; }
    /// Throws for a key that is not among these.
    const Members& only(const std::vector<std::string_view>& keys) const;
    bool has(std::string_view key) const { return m_object->contains(key); }

    const Json& operator[](std::string_view key) const;
    const std::string& text(std::string_view key) const;
    double number(std::string_view key, double low, double high) const;
    int integer(std::string_view key, int low, int high) const;
    bool boolean(std::string_view key) const;
    const Json& list(std::string_view key, size_t longest) const;
    Members object(std::string_view key) const { return {(*this)[key], key}; }

private:
    const Json* m_object;
};

/// The members of a whole file, which must have this "format" and a "version" from 1 to `newest`.
Members versioned(const Json& file, std::string_view format, int newest);

} // namespace gouache
