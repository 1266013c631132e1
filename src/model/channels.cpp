#include "model/channels.h"

#include "core/memo.h"
#include "fields/direction.h"
#include "masks/automatic.h"

#include <algorithm>

namespace gouache {
namespace {

Faces facesIn(const Photo& photo, const Stop& stop)
{
    return photo.memo->get("detected faces", [&] { return findFaces(photo, stop); });
}

// The overlay colours are rare in skin, sand and foliage, and stay apart in the common kinds of colour blindness.
constexpr Channel table[] = {
    {
        .key = channel::salience,
        .name = translatable("Channels", "Detail"),
        .hint = translatable("Channels", "Paint over what matters, such as a face, to give it finer marks."),
        .color = {0x00, 0xE0, 0x9A},
        .option = "salience",
        .optionHelp = "A mask that is white where the marks should be finer. "
                      "With `auto`, what is sharp and stands out is found.",
        .shortcut = 'B',
        .find = autoSalience,
        .portraitArea = channel::faces,
        .startArea = channel::subject,
        .startLabel = translatable("Channels", "Find Subject"),
        .layerName = translatable("Channels", "Salience mask"),
    },
    {
        .key = channel::protection,
        .name = translatable("Channels", "Protect"),
        .hint = translatable("Channels", "Paint over what must stay true to the photo, such as the eyes."),
        .color = {0x3C, 0x8C, 0xFF},
        .option = "protect",
        .optionHelp = "A mask that is white where the photo should stay. "
                      "With `auto`, the eyes are found.",
        .shortcut = 'P',
        .find = [](const Photo& photo, const Stop& stop) { return autoProtection(photo, stop).value_or(Mask()); },
        .notFound = translatable("Channels", "No face was found in %1, so nothing is protected."),
        .portraitArea = channel::eyes,
        .startArea = channel::eyes,
        .startLabel = translatable("Channels", "Find Eyes"),
        .layerName = translatable("Channels", "Protection mask"),
    },
    {
        .key = channel::direction,
        .lines = true,
        .name = translatable("Channels", "Direction"),
        .hint = translatable("Channels",
                             "Draw the way that the marks should run. The circle shows how far a line steers them."),
        .color = {0xFF, 0x40, 0x60},
        .option = "direction",
        .optionHelp = "Drawn lines, white on black or any colour on transparency, that the marks run along.",
        .shortcut = 'D',
    },
    {
        .key = channel::hold,
        .kind = Channel::Kind::Hold,
        .name = translatable("Channels", "Hold"),
        .hint = translatable("Channels", "Paint an area to keep it as it is at this step, then play on."),
        .color = {0xE0, 0x60, 0xD0},
        .option = "hold",
        .shortcut = 'H',
    },
    {
        .key = channel::paintOut,
        .retouches = true,
        .name = translatable("Channels", "Paint out"),
        .hint = translatable("Channels", "Cover clutter, such as a lamp post, and it is filled from its surroundings."),
        .color = {0xFF, 0x30, 0xC0},
        .option = "paint-out",
        .optionHelp = "A mask that is white over clutter, which is filled from its surroundings.",
    },
    {
        .key = channel::underpaint,
        .kind = Channel::Kind::Paint,
        .retouches = true,
        .name = translatable("Channels", "Colour under"),
        .hint = translatable("Channels", "Lay in colour that the look treats as the photo. Ctrl+click picks a colour."),
        .color = {0xFF, 0xB0, 0x20},
    },
    {
        .key = channel::overpaint,
        .kind = Channel::Kind::Paint,
        .retouches = true,
        .name = translatable("Channels", "Colour on top"),
        .hint =
            translatable("Channels", "Paint on the finished picture, as for a catchlight. Ctrl+click picks a colour."),
        .color = {0xC0, 0xFF, 0x40},
    },
    {.key = "underpaint.red", .kind = Channel::Kind::Plane},
    {.key = "underpaint.green", .kind = Channel::Kind::Plane},
    {.key = "underpaint.blue", .kind = Channel::Kind::Plane},
    {.key = "overpaint.red", .kind = Channel::Kind::Plane},
    {.key = "overpaint.green", .kind = Channel::Kind::Plane},
    {.key = "overpaint.blue", .kind = Channel::Kind::Plane},
    {
        .key = channel::subject,
        .kind = Channel::Kind::Area,
        .name = translatable("Channels", "Subject"),
        .hint =
            translatable("Channels", "Paint to correct the subject, or drag a box around it with the Subject tool."),
        .color = {0xA0, 0x50, 0xFF},
        .outside = translatable("Channels", "Not the subject"),
        .find = [](const Photo& photo, const Stop& stop) { return subjectArea(photo, facesIn(photo, stop), stop); },
    },
    {
        .key = channel::faces,
        .kind = Channel::Kind::Area,
        .name = translatable("Channels", "Faces"),
        .hint = translatable("Channels", "Paint over a face that was missed, such as a pet's."),
        .color = {0x20, 0xD8, 0xF0},
        .outside = translatable("Channels", "Not the faces"),
        .find = [](const Photo& photo, const Stop& stop) { return facesArea(photo, facesIn(photo, stop), stop); },
    },
    {
        .key = channel::eyes,
        .kind = Channel::Kind::Area,
        .name = translatable("Channels", "Eyes"),
        .hint = translatable("Channels", "Paint over an eye that was missed, or click it with the Eye tool."),
        .color = {0xF8, 0xF0, 0x30},
        .outside = translatable("Channels", "Not the eyes"),
        .find = [](const Photo& photo, const Stop& stop) { return eyesArea(photo, facesIn(photo, stop), stop); },
    },
    {
        .key = channel::noInk,
        .kind = Channel::Kind::Area,
        .name = translatable("Channels", "No ink"),
        .hint = translatable("Channels", "Paint over a line that ink should not draw."),
        .color = {0xFF, 0x70, 0x30},
    },
};

} // namespace

std::span<const Channel> channels()
{
    return table;
}

const Channel* channelNamed(std::string_view key)
{
    const auto* found = std::ranges::find(table, key, &Channel::key);
    return found == std::end(table) ? nullptr : found;
}

bool holdsLines(std::string_view key)
{
    const Channel* channel = channelNamed(key);
    return channel != nullptr && channel->lines;
}

bool retouches(std::string_view key)
{
    const Channel* channel = channelNamed(key);
    return channel != nullptr && channel->retouches;
}

bool isKind(std::string_view key, Channel::Kind kind)
{
    const Channel* channel = channelNamed(key);
    return channel != nullptr && channel->kind == kind;
}

std::array<std::string, 3> planesOf(std::string_view key)
{
    const std::string stem(key);
    return {stem + ".red", stem + ".green", stem + ".blue"};
}

bool isArea(std::string_view key)
{
    const Channel* channel = channelNamed(key);
    return channel == nullptr || channel->kind == Channel::Kind::Area;
}

bool isFoundArea(std::string_view key)
{
    const Channel* channel = channelNamed(key);
    return channel != nullptr && channel->kind == Channel::Kind::Area && channel->find != nullptr;
}

} // namespace gouache
