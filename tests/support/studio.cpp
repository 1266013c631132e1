#include "support/studio.h"

#include "engine/job.h"
#include "methods/methods.h"

#include <hwy/targets.h>

#include <sstream>

namespace gouache::test {
namespace {

void apply(std::string_view settings, Stage& stage)
{
    std::istringstream words{std::string(settings)};
    for (std::string word; words >> word;) {
        const size_t equals = word.find('=');
        stage.values.setText(stage.method->parameter(word.substr(0, equals)), word.substr(equals + 1));
    }
}

} // namespace

Stage stageOf(std::string_view method, std::string_view settings)
{
    Stage stage{.method = &methodNamed(method)};
    apply(settings, stage);
    return stage;
}

Masks masksWith(std::initializer_list<std::pair<std::string_view, MaskChannel>> painted)
{
    Masks masks;
    for (const auto& [name, channel] : painted)
        masks[name] = channel;
    return masks;
}

Studio::Studio(std::shared_ptr<const Photo> photo, std::string_view method, std::string_view settings)
    : request{.photo = std::move(photo), .look = {.stages = {stageOf(method, settings)}}}
{
}

Studio& Studio::set(std::string_view settings)
{
    apply(settings, request.look.stages.back());
    return *this;
}

Image Studio::render()
{
    const LayerPtr layer = plan(request);
    Image image(Rect::of(layer->size), 3);
    Job job(layer, m_cache, {});
    job.advance([&](const TileId&, const ResultPtr& result) { image.paste(*result->pixels()); }, {}, {});
    m_tilesComputed = job.tilesComputed();
    return image;
}

void forEachSimdTarget(const std::function<void(const char*)>& body)
{
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        body(hwy::TargetName(target));
    }
    hwy::SetSupportedTargetsForTest(0);
}

} // namespace gouache::test
