#include "formats/projects/manifest.h"

#include "core/error.h"

#include <set>

namespace gouache {
namespace {

constexpr std::string_view formatName = "gouache-project";
constexpr int formatVersion = 2;
constexpr size_t mostLooks = Project::mostPins + 1000; // the rest are working looks
constexpr size_t mostKeyFrames = 100'000;
constexpr int largestNumber = 1'000'000'000;

Json toJson(const Masks& masks, const PartWriters& parts)
{
    Json list = Json::array();
    for (const auto& [name, channel] : masks)
        if (channelNamed(name) == nullptr || channel != Masks::initial(name))
            list.push_back({{"name", name},
                            {"mask", channel.automatic ? Json("auto") : parts.mask(channel.mask)},
                            {"strength", channel.strength},
                            {"visible", channel.visible}});
    return list;
}

Json toJson(const Clip& clip, const PartWriters& parts)
{
    Json keyFrames = Json::array();
    for (const auto& [frame, paint] : clip.keyFrames) {
        Json masks = Json::array();
        for (const auto& [name, mask] : paint)
            masks.push_back({{"name", name}, {"mask", parts.mask(mask)}});
        keyFrames.push_back({{"frame", frame}, {"masks", std::move(masks)}});
    }
    return {{"path", clip.path},
            {"frame", clip.frame},
            {"track_masks", clip.trackMasks},
            {"steady", clip.steady},
            {"key_frames", std::move(keyFrames)}};
}

Json toJson(const Frame& frame)
{
    Json object{{"straighten", frame.straighten}, {"margin", frame.margin}};
    if (!frame.crop.empty())
        object["crop"] = cropText(frame.crop);
    if (!frame.photo.empty())
        object["photo"] = {{"width", frame.photo.width}, {"height", frame.photo.height}};
    return object;
}

Frame frameFrom(const Members& object)
{
    object.only({"crop", "photo", "straighten", "margin"});
    Frame frame{.crop = object.has("crop") ? parseCrop(object.text("crop")) : Rect(),
                .straighten = object.number("straighten", -Frame::steepest, Frame::steepest),
                .margin = object.number("margin", 0, Frame::widestMargin)};
    if (object.has("photo")) {
        const Members size = object.object("photo").only({"width", "height"});
        frame.photo = {size.integer("width", 1, largestNumber), size.integer("height", 1, largestNumber)};
        frame.check(frame.photo);
    }
    return frame;
}

Error twoMasksNamed(const std::string& name)
{
    return Error(translatable("Project", "There are two masks named %1."), {excerpt(name)});
}

Masks masksFrom(const Members& owner, const PartReaders& parts)
{
    Masks masks;
    std::set<std::string> names;
    for (const Json& item : owner.list("masks", Masks::mostMasks)) {
        const Members object = Members(item, "masks").only({"name", "mask", "strength", "visible"});
        const std::string& name = object.text("name");
        if (!names.insert(name).second)
            throw twoMasksNamed(name);
        const bool automatic = isFoundArea(name) && object["mask"] == "auto";
        masks[name] = {automatic ? Mask() : parts.mask(object["mask"]), object.number("strength", 0, 1),
                       object.boolean("visible"), automatic};
    }
    return masks;
}

KeyFrame keyFrameFrom(const Members& key, const Masks& masks, const PartReaders& parts)
{
    KeyFrame paint;
    for (const Json& item : key.list("masks", Masks::mostMasks)) {
        const Members object = Members(item, "masks").only({"name", "mask"});
        const std::string& name = object.text("name");
        if (!masks.contains(name))
            throw Error(translatable("Project", "A key frame paints %1, which is no mask."), {excerpt(name)});
        if (!paint.emplace(name, parts.mask(object["mask"])).second)
            throw twoMasksNamed(name);
    }
    return paint;
}

Clip clipFrom(const Members& object, const Masks& masks, const PartReaders& parts)
{
    object.only({"path", "frame", "track_masks", "steady", "key_frames"});
    Clip clip{.path = object.text("path"),
              .frame = object.integer("frame", 0, largestNumber),
              .trackMasks = object.boolean("track_masks"),
              .steady = object.boolean("steady")};
    for (const Json& item : object.list("key_frames", mostKeyFrames)) {
        const Members key = Members(item, "key_frames").only({"frame", "masks"});
        const int frame = key.integer("frame", 0, largestNumber);
        if (!clip.keyFrames.emplace(frame, keyFrameFrom(key, masks, parts)).second)
            throw Error(translatable("Project", "There are two key frames at frame %1."), {std::to_string(frame)});
    }
    return clip;
}

std::vector<ProjectLook> looksFrom(const Members& manifest, const PartReaders& parts)
{
    std::vector<ProjectLook> looks;
    std::set<int> ids;
    std::set<std::string> origins;
    for (const Json& item : manifest.list("looks", mostLooks)) {
        const Members object(item, "looks");
        ProjectLook entry{object.integer("id", 0, largestNumber), object.text("origin"), object.text("name"),
                          lookFrom(object, {"id", "origin", "name", "masks"}, parts)};
        if (!ids.insert(entry.id).second || (!entry.pinned() && !origins.insert(entry.origin).second))
            throw Error(translatable("Project", "Look %1 has the id or the origin of another."),
                        {std::to_string(entry.id)});
        if (object.has("masks") && !manifest.has("clip"))
            entry.masks = masksFrom(object, parts);
        looks.push_back(std::move(entry));
    }
    return looks;
}

/// Removes a key, which must be there, and gives its value.
Json take(Json& object, std::string_view objectName, const std::string& key)
{
    Json value = Members(object, objectName)[key];
    object.erase(key);
    return value;
}

/// Version 1 had two fixed masks, and "variants" with a "home" where version 2 has "looks" with an "origin".
void migrateFrom1(Json& manifest)
{
    const std::array names = {"salience", "protection"};
    Json masks = Json::array();
    for (const char* name : names) {
        masks.push_back(Members(take(manifest, {}, name), name).all());
        masks.back()["name"] = name;
    }
    manifest["masks"] = std::move(masks);

    if (manifest.contains("clip")) {
        Members(manifest["clip"], "clip").list("key_frames", mostKeyFrames);
        for (Json& key : manifest["clip"]["key_frames"]) {
            Json painted = Json::array();
            for (const char* name : names)
                if (Json mask = take(key, "key_frames", name); !mask.is_null())
                    painted.push_back({{"name", name}, {"mask", std::move(mask)}});
            key["masks"] = std::move(painted);
        }
    }

    Members(manifest, {}).list("variants", mostLooks);
    Json looks = take(manifest, {}, "variants");
    for (Json& look : looks) {
        Json origin = take(look, "variants", "home");
        look["origin"] = std::move(origin);
    }
    manifest["looks"] = std::move(looks);
    manifest["version"] = 2;
}

} // namespace

Json manifestOf(const Project& project, const Json& source, const PartWriters& parts)
{
    Json manifest{{"format", formatName}, {"version", formatVersion}};
    if (project.clip)
        manifest["clip"] = toJson(*project.clip, parts);
    else
        manifest["source"] = source;
    manifest["masks"] = toJson(project.masks, parts);
    if (!project.frame.plain())
        manifest["frame"] = toJson(project.frame);
    manifest["current"] = project.current;
    for (const ProjectLook& entry : project.looks) {
        if (entry.untouched() && !entry.pinned() && entry.id != project.current)
            continue;
        Json object{{"id", entry.id}, {"origin", entry.origin}, {"name", entry.name}};
        addLook(object, entry.look, parts);
        if (entry.masks)
            object["masks"] = toJson(*entry.masks, parts);
        manifest["looks"].push_back(std::move(object));
    }
    return manifest;
}

Json migrated(Json manifest)
{
    if (versioned(manifest, formatName, formatVersion)["version"] == 1)
        migrateFrom1(manifest);
    return manifest;
}

Project projectFrom(const Json& manifest, const PartReaders& parts)
{
    const Members file(manifest, {});
    file.only({"format", "version", file.has("clip") ? "clip" : "source", "masks", "frame", "current", "looks"});
    Project project{.masks = masksFrom(file, parts),
                    .looks = looksFrom(file, parts),
                    .current = file.integer("current", 0, largestNumber)};
    if (file.has("frame"))
        project.frame = frameFrom(file.object("frame"));
    if (file.has("clip"))
        project.clip = clipFrom(file.object("clip"), project.masks, parts);
    if (project.find(project.current) == nullptr)
        throw Error(translatable("Project", "Its current look, %1, is missing."), {std::to_string(project.current)});
    return project;
}

} // namespace gouache
