#include "model/masks.h"

#include "core/error.h"

#include <algorithm>

namespace gouache {

Masks::Masks()
{
    for (const Channel& channel : channels())
        if (channel.kind != Channel::Kind::Hold)
            m_entries.emplace_back(channel.key, initial(channel.key));
}

bool Masks::contains(std::string_view name) const
{
    return std::ranges::find(m_entries, name, &Entry::first) != end();
}

const MaskChannel& Masks::operator[](std::string_view name) const
{
    static const MaskChannel none;
    const auto found = std::ranges::find(m_entries, name, &Entry::first);
    return found == end() ? none : found->second;
}

MaskChannel& Masks::operator[](std::string_view name)
{
    if (const auto found = std::ranges::find(m_entries, name, &Entry::first); found != end())
        return found->second;
    checkAreaName(name);
    if (m_entries.size() >= mostMasks)
        throw UsageError(translatable("Masks", "A project can have at most %1 masks."), {std::to_string(mostMasks)});
    return m_entries.emplace_back(name, MaskChannel()).second;
}

void Masks::remove(std::string_view name)
{
    if (channelNamed(name) != nullptr)
        (*this)[name] = initial(name);
    else
        std::erase_if(m_entries, [name](const Entry& entry) { return entry.first == name; });
}

KeyFrame Masks::paint() const
{
    KeyFrame paint;
    for (const auto& [name, channel] : m_entries)
        if (isFoundArea(name) ? !channel.automatic : !channel.mask.blank())
            paint.emplace(name, channel.mask);
    return paint;
}

Masks Masks::withPaint(const KeyFrame& paint) const
{
    Masks masks = *this;
    for (auto& [name, channel] : masks) {
        const auto painted = paint.find(name);
        channel.mask = painted == paint.end() ? Mask() : painted->second;
        channel.automatic = painted == paint.end() && isFoundArea(name);
    }
    return masks;
}

void checkAreaName(std::string_view name)
{
    constexpr size_t longest = 200;
    const auto isForbidden = [](unsigned char letter) { return letter < ' ' || letter == '='; };
    if (name.empty() || name.size() > longest || name == channel::hold || name.starts_with("not:") ||
        std::ranges::any_of(name, isForbidden))
        throw UsageError(translatable("Masks",
                                      "An area cannot be named \"%1\". A name is one short line without \"=\", "
                                      "is not \"hold\", and does not start with \"not:\"."),
                         {std::string(name.substr(0, longest))});
}

} // namespace gouache
