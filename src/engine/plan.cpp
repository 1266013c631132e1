#include "engine/plan.h"

#include "core/photo.h"
#include "engine/blend.h"
#include "engine/panorama.h"
#include "engine/retouch.h"
#include "engine/sources.h"
#include "engine/stand_ins.h"
#include "fields/comb.h"
#include "fields/direction.h"
#include "masks/edits.h"
#include "model/areas.h"

namespace gouache {
namespace {

/// Methods never draw below base size: a smaller picture is a reduction of that one.
Size drawingSize(const Request& request)
{
    const Size base = request.look.baseSize(request.photo->size());
    const Size output = request.outputSize();
    return output.longEdge() > base.longEdge() ? output : base;
}

/// Describes each size once, however many later stages ask for it.
Scene::AtSize remembered(Scene::AtSize describe)
{
    return [describe = std::move(describe), known = std::make_shared<std::vector<LayerPtr>>()](Size size) {
        for (const LayerPtr& layer : *known)
            if (layer->size == size)
                return layer;
        LayerPtr layer = describe(size);
        known->push_back(layer);
        return layer;
    };
}

LayerPtr channelLayer(const Masks& masks, bool fineFaces, std::string_view name, Size size)
{
    const auto layerOf = [&](std::string_view key, double share = 1) {
        return maskLayer(masks[key].mask, share * masks[key].effectiveStrength(), size);
    };
    const Channel* channel = channelNamed(name);
    if (!fineFaces || channel == nullptr || channel->portraitArea.empty())
        return layerOf(name);
    // At full salience, a face looks like a photo pasted into the painting.
    const double share = name == channel::salience ? 0.5 : 1;
    return laidOverLayer({{layerOf(name)}, {layerOf(channel->portraitArea, share)}}, size);
}

LayerPtr protectionOf(const Request& request, Size size)
{
    return channelLayer(request.masks, request.look.fineFaces, channel::protection, size);
}

LayerPtr shareOf(const Masks& masks, const Stage& stage, Size size)
{
    if (stage.area.whole())
        return uniformLayer(stage.opacity, size);
    const MaskChannel& area = masks[stage.area.name];
    return stage.area.outside ? outsideLayer(area.mask, area.effectiveStrength(), stage.opacity, size)
                              : maskLayer(area.mask, area.effectiveStrength() * stage.opacity, size);
}

Scene::AtSize photoOf(const Request& request)
{
    if (request.alphaAsInk)
        return remembered([photo = request.photo](Size size) { return alphaAsInkLayer(photo, size); });
    return remembered(
        [photo = request.photo, masks = request.masks](Size size) { return retouchedLayer(photo, masks, size); });
}

bool isCombed(const Stage& stage)
{
    return stage.active() && std::ranges::count(stage.method->info().parameters, &comb::streaks) > 0;
}

/// Only the first stage that wants it is combed, of those that work on each other's results.
Scene::AtSize inputOf(const Request& request, const Stage& stage, const Scene& scene)
{
    bool first = isCombed(stage);
    for (const Stage* later = &stage; later != request.look.stages.data(); --later) {
        if (later->active() && later->source == Source::Photo)
            break;
        first = first && !isCombed(later[-1]);
    }
    const LayerPtr field = first ? directionField(scene.mask(channel::direction, scene.base)) : nullptr;
    if (!field)
        return scene.picture;
    return remembered(
        [plain = scene.picture, change = comb::changeLayer(scene.picture(scene.base), field, stage.values)](Size size) {
            return comb::combedLayer(plain(size), change);
        });
}

Scene sceneWith(const Request& request, const Stage& stage, const Scene::AtSize& photo, const Scene::AtSize& under)
{
    // Protection as paint is mixed in after the last stage, so no stage sees it.
    const auto mask = [masks = std::make_shared<const Masks>(request.masks), fineFaces = request.look.fineFaces,
                       asPaint = request.look.protectAs == ProtectAs::Paint](std::string_view name, Size size) {
        return asPaint && name == channel::protection ? uniformLayer(0, size)
                                                      : channelLayer(*masks, fineFaces, name, size);
    };
    Scene scene{
        .base = request.look.baseSize(request.photo->size()),
        .output = drawingSize(request),
        .draft = request.draft,
        .patchwork = request.patchwork,
        .fast = request.fast,
        .picture = stage.source == Source::Photo ? photo : under,
        .photo = photo,
        .profile = request.alphaAsInk ? std::string() : request.photo->profile,
        .mask = mask,
    };
    scene.picture = inputOf(request, stage, scene);
    for (const auto& [step, hold] : stage.holds)
        if (!hold.blank())
            scene.holds[step] = [hold = hold](Size size) { return maskLayer(hold, 1, size); };
    return scene;
}

/// The photo is blended back once, after the last stage that does not see to protection itself.
const Stage* lastUnprotectedStage(const Look& look)
{
    const Stage* last = nullptr;
    for (const Stage& stage : look.stages)
        if (stage.active() && (!stage.method->info().appliesProtection || stage.blend != Blend::Normal))
            last = &stage;
    return look.protectAs == ProtectAs::Photo ? last : nullptr;
}

/// under + share x (blend(under, made) - under)
LayerPtr composited(const Stage& stage, const Masks& masks, const Scene::AtSize& under, const LayerPtr& made)
{
    const Size size = made->size;
    const LayerPtr blended = stage.blend == Blend::Normal ? made : blendedLayer(under(size), made, stage.blend);
    if (!stage.area.whole() || stage.method->clears(stage.values))
        return mixedLayer(under(size), blended, shareOf(masks, stage, size));
    return stage.opacity < 1 ? mixedLayer(blended, under(size), uniformLayer(1 - stage.opacity, size)) : blended;
}

/// The finest marks are those of full salience, and so do not depend on what is painted: a dab only mixes them in.
LayerPtr keptLayer(const Request& request, Size size, const StandIns& standIns = {})
{
    if (request.look.protectAs == ProtectAs::Photo)
        return photoOf(request)(size);
    const Request fine = finestRequest(request);
    return pictureAfter(fine, fine.look.stages.size(), standIns)(size);
}

LayerPtr finishedLayer(const Request& request, const StandIns& own, const StandIns& finest)
{
    const Size size = drawingSize(request);
    const LayerPtr picture = pictureAfter(request, request.look.stages.size(), own)(size);
    return showsFinest(request) ? mixedLayer(picture, keptLayer(request, size, finest), protectionOf(request, size))
                                : picture;
}

} // namespace

Scene::AtSize pictureAfter(const Request& request, size_t stageCount, const StandIns& standIns)
{
    const Scene::AtSize photo = photoOf(request);
    const std::optional<Panorama>& panorama = request.photo->metadata.panorama;
    const bool wraps = panorama && panorama->wraps();
    Scene::AtSize picture = standIns.picture ? remembered(standIns.picture) : photo;
    for (size_t index = standIns.stagesGiven; index < stageCount; ++index) {
        const Stage& stage = request.look.stages[index];
        if (!stage.active())
            continue;
        const bool protects = &stage == lastUnprotectedStage(request.look);
        const auto standIn = standIns.stages.contains(index) ? standIns.stages.at(index) : nullptr;
        picture = remembered([stage, protects, wraps, standIn, masks = request.masks, under = picture,
                              given = sceneWith(request, stage, photo, picture)](Size size) {
            Scene scene = given;
            scene.output = size;
            const LayerPtr made = standIn ? standIn(scene)
                                  : wraps ? planAround(*stage.method, scene, stage.values)
                                          : stage.method->plan(scene, stage.values);
            const LayerPtr layer = composited(stage, masks, under, made);
            return protects ? mixedLayer(layer, scene.photo(size), scene.protection(size)) : layer;
        });
    }
    return picture;
}

bool showsFinest(const Request& request)
{
    const Size size = drawingSize(request);
    return request.look.protectAs == ProtectAs::Paint && protectionOf(request, size)->source.key(Rect::of(size));
}

Request requestFor(const Project& project, const Look& look)
{
    return {project.photo, withKnownAreas(project.currentMasks(), look, *project.photo), look};
}

Request requestFor(const Project& project, const ProjectLook& entry)
{
    return {project.photo, withKnownAreas(project.masksOf(entry), entry.look, *project.photo), entry.look};
}

Request requestFor(const Project& project)
{
    return requestFor(project, project.look());
}

Request withFoundAreas(Request request, const Stop& stop)
{
    checkAreas(request.look, request.masks);
    for (const std::string& name : awaitedAreas(request.look, request.masks))
        foundArea(*request.photo, name, stop);
    request.masks = withKnownAreas(request.masks, request.look, *request.photo);
    return request;
}

LayerPtr plan(const Request& request)
{
    return plan(request, {}, {});
}

LayerPtr plan(const Request& request, const StandIns& own, const StandIns& finest)
{
    const Size output = request.outputSize();
    const bool filtered = std::ranges::any_of(request.look.stages, &Stage::active);
    LayerPtr picture = filtered ? resizedLayer(finishedLayer(request, own, finest), output) : photoOf(request)(output);
    if (!request.alphaAsInk)
        picture = withPaintLayer(picture, request.masks, channel::overpaint);
    // Mixing in nothing cuts a source, or whole-picture work, into tiles that can be shown.
    return mixedLayer(picture, picture, uniformLayer(0, output));
}

Request finestRequest(Request request)
{
    request.look = finest(request.look);
    request.look.fineFaces = request.patchwork = false;
    request.masks[channel::salience] = {filledMask({Mask::tileSide, Mask::tileSide})};
    return request;
}

Scene sceneOf(const Request& request, size_t stage)
{
    return sceneWith(request, request.look.stages.at(stage), photoOf(request), pictureAfter(request, stage));
}

Composite compositeOf(const Request& request, size_t stage)
{
    const Size size = drawingSize(request);
    return {pictureAfter(request, stage)(size), shareOf(request.masks, request.look.stages.at(stage), size),
            protectionOf(request, size), keptLayer(request, size)};
}

LayerPtr clearedLayer(const Request& request)
{
    const Size size = request.outputSize();
    std::vector<Coat> coats;
    for (const Stage& stage : request.look.stages) {
        const bool clears = stage.method->clears(stage.values);
        const bool covers = !coats.empty() && stage.source == Source::Photo && stage.blend == Blend::Normal;
        if (stage.active() && (clears || covers))
            coats.push_back({shareOf(request.masks, stage, size), clears ? 1.0F : 0.0F});
    }
    return coats.empty() ? nullptr : laidOverLayer(std::move(coats), size);
}

std::vector<std::string> masksOfWholePictureWork(const Look& look)
{
    std::vector<std::string> names{std::string(channel::direction), std::string(channel::paintOut)};
    std::vector<std::string> areasSoFar;
    for (const Stage& stage : look.stages) {
        if (!stage.active())
            continue;
        if (const MethodInfo& info = stage.method->info(); info.maskReach != MaskReach::Local) {
            const bool readsProtection = info.appliesProtection && look.protectAs == ProtectAs::Photo;
            for (const Channel& channel : channels()) {
                if (channel.kind == Channel::Kind::Area || channel.key.starts_with(channel::overpaint) ||
                    (channel.key == channel::protection && !readsProtection))
                    continue;
                names.emplace_back(channel.key);
                if (look.fineFaces && !channel.portraitArea.empty())
                    names.emplace_back(channel.portraitArea);
            }
            std::ranges::move(stage.method->areasRead(stage.values), std::back_inserter(names));
            if (stage.source == Source::Previous)
                names.insert(names.end(), areasSoFar.begin(), areasSoFar.end());
        }
        if (!stage.area.whole())
            areasSoFar.push_back(stage.area.name);
    }
    return names;
}

} // namespace gouache
