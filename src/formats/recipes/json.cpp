#include "formats/recipes/json.h"

#include "core/error.h"

#include <QStringDecoder>

#include <algorithm>
#include <cmath>

namespace gouache {
namespace {

std::string asUtf8(std::string_view bytes)
{
    // A JSON file starts with an ASCII character, which tells UTF-16 without a byte-order mark.
    auto encoding = QStringConverter::encodingForData(QByteArrayView(bytes.data(), qsizetype(bytes.size())), u'{');
    if (!encoding || *encoding == QStringConverter::Utf8)
        return std::string(bytes);
    return QString(QStringDecoder(*encoding)(QByteArrayView(bytes.data(), qsizetype(bytes.size())))).toStdString();
}

/// Reads the text without keeping it. The library's tree has no limits, and takes the last of two equal keys.
class Checker final : public Json::json_sax_t {
public:
    explicit Checker(std::string_view text) : m_text(text) {}

    bool null() override { return count(); }
    bool boolean(bool) override { return count(); }
    bool number_integer(number_integer_t) override { return count(); }
    bool number_unsigned(number_unsigned_t) override { return count(); }
    bool number_float(number_float_t, const string_t&) override { return count(); }
    bool string(string_t&) override { return count(); }
    bool binary(binary_t&) override { return count(); }
    bool start_array(size_t size) override { return start_object(size); }
    bool end_array() override { return end_object(); }

    bool start_object(size_t) override
    {
        m_keys.emplace_back();
        return count();
    }

    bool end_object() override
    {
        m_keys.pop_back();
        return true;
    }

    bool key(string_t& name) override
    {
        if (std::ranges::count(m_keys.back(), name) > 0)
            throw Error(translatable("Json", "The key %1 is given twice; remove one."), {excerpt(name)});
        m_keys.back().push_back(name);
        return true;
    }

    bool parse_error(size_t position, const std::string&, const Json::exception&) override { failAt(position); }

    [[noreturn]] void failAt(size_t position) const
    {
        if (m_text.find_first_not_of(" \t\r\n\xEF\xBB\xBF") == std::string_view::npos)
            throw Error(translatable("Json", "The file is empty."));
        if (position > m_text.size())
            throw Error(translatable("Json", "The text ends too early; the file may be cut off."));
        const std::string_view before = m_text.substr(0, position - 1);
        const size_t lineStart = before.rfind('\n') + 1;
        throw Error(translatable("Json", "The text is not valid JSON at line %1, column %2."),
                    {std::to_string(std::ranges::count(before, '\n') + 1), std::to_string(position - lineStart)});
    }

private:
    bool count()
    {
        constexpr size_t deepest = 32;
        constexpr size_t mostKeys = 256;
        constexpr size_t mostValues = 2'000'000;
        if (++m_values > mostValues || m_keys.size() > deepest || (!m_keys.empty() && m_keys.back().size() > mostKeys))
            throw Error(translatable("Json", "The text is nested too deeply or has too many parts."));
        return true;
    }

    std::string_view m_text;
    std::vector<std::vector<std::string>> m_keys; ///< of each open object or list
    size_t m_values = 0;
};

bool isWhole(const Json& value)
{
    return value.is_number() && value.get<double>() == std::floor(value.get<double>());
}

void dropPoints(Json& json)
{
    if (json.is_structured())
        std::ranges::for_each(json, dropPoints);
    else if (isWhole(json) && std::abs(json.get<double>()) < 1e15)
        json = json.get<int64_t>();
}

const Json& checked(const Json& value, bool isRight, std::string_view key, Text refusal)
{
    if (!isRight)
        throw Error(refusal, {std::string(key), excerpt(value)});
    return value;
}

} // namespace

Json parseJson(std::string_view bytes)
{
    const std::string text = asUtf8(bytes);
    Checker checker(text);
    // The library takes a zero for the end of the text, and would ignore what follows.
    if (const size_t zero = text.find('\0'); zero != std::string::npos)
        checker.failAt(zero + 1);
    Json::sax_parse(text, &checker);
    return Json::parse(text);
}

std::string jsonText(Json json)
{
    dropPoints(json);
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string excerpt(const Json& value)
{
    if (value.is_structured())
        return value.is_array() ? "[...]" : "{...}";
    constexpr qsizetype longest = 60;
    const QString whole = QString::fromStdString(jsonText(value)).trimmed();
    return (whole.size() > longest ? whole.left(longest) + "..." : whole).toStdString();
}

Members::Members(const Json& object, std::string_view name)
    : m_object(
          &checked(object, object.is_object(), name, translatable("Json", "%1 must be an object in braces, not %2.")))
{
}

const Members& Members::only(const std::vector<std::string_view>& keys) const
{
    for (const auto& member : all().items()) {
        if (std::ranges::find(keys, member.key()) != keys.end())
            continue;
        std::string known;
        for (const std::string_view key : keys)
            known.append(known.empty() ? "" : ", ").append(key);
        throw Error(translatable("Json", "The key %1 is unknown; the keys here are %2."),
                    {excerpt(member.key()), known});
    }
    return *this;
}

const Json& Members::operator[](std::string_view key) const
{
    if (!has(key))
        throw Error(translatable("Json", "The key \"%1\" is missing."), {std::string(key)});
    return *m_object->find(key);
}

const std::string& Members::text(std::string_view key) const
{
    const Json& value = (*this)[key];
    return checked(value, value.is_string(), key, translatable("Json", "%1 must be text in quotes, not %2."))
        .get_ref<const std::string&>();
}

double Members::number(std::string_view key, double low, double high) const
{
    const Json& value = (*this)[key];
    if (!value.is_number() || value.get<double>() < low || value.get<double>() > high)
        throw Error(translatable("Json", "%1 must be a number from %2 to %3, not %4."),
                    {std::string(key), numberText(low), numberText(high), excerpt(value)});
    return value.get<double>();
}

int Members::integer(std::string_view key, int low, int high) const
{
    const Json& value = (*this)[key];
    if (!isWhole(value) || value.get<double>() < low || value.get<double>() > high)
        throw Error(translatable("Json", "%1 must be a whole number from %2 to %3, not %4."),
                    {std::string(key), std::to_string(low), std::to_string(high), excerpt(value)});
    return value.get<int>();
}

bool Members::boolean(std::string_view key) const
{
    const Json& value = (*this)[key];
    return checked(value, value.is_boolean(), key, translatable("Json", "%1 must be true or false, not %2."))
        .get<bool>();
}

const Json& Members::list(std::string_view key, size_t longest) const
{
    const Json& items = (*this)[key];
    checked(items, items.is_array(), key, translatable("Json", "%1 must be a list in brackets, not %2."));
    if (items.size() > longest)
        throw Error(translatable("Json", "%1 has %2 entries, and the limit is %3."),
                    {std::string(key), std::to_string(items.size()), std::to_string(longest)});
    return items;
}

Members versioned(const Json& file, std::string_view format, int newest)
{
    if (!file.contains("format") || file["format"] != Json(format))
        throw Error(translatable("Json", "It is another kind of file, as it lacks \"format\": \"%1\"."),
                    {std::string(format)});
    const Members members(file, {});
    if (const int version = members.integer("version", 1, std::numeric_limits<int>::max()); version > newest)
        throw Error(translatable("Json", "It has format version %1, which is newer than this Gouache reads (%2); "
                                         "update Gouache."),
                    {std::to_string(version), std::to_string(newest)});
    return members;
}

} // namespace gouache
