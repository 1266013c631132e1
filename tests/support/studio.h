#pragma once

#include "engine/cache.h"
#include "engine/plan.h"

#include <string_view>

namespace gouache::test {

/// A stage from settings as they are typed, such as "radius=4 variant=box".
Stage stageOf(std::string_view method, std::string_view settings = {});

/// Masks of which one or two are painted.
Masks masksWith(std::initializer_list<std::pair<std::string_view, MaskChannel>> painted);

/// A photo under one method, with a cache that lasts from render to render as the editor's does.
class Studio {
public:
    Studio(std::shared_ptr<const Photo> photo, std::string_view method, std::string_view settings = {});

    /// Changes settings of the last stage.
    Studio& set(std::string_view settings);
    Image render();
    int tilesComputedByLastRender() const { return m_tilesComputed; }

    Request request;

private:
    Cache m_cache{size_t(512) << 20};
    int m_tilesComputed = 0;
};

/// Runs `body` once for each SIMD target that this CPU has, giving it the target's name.
void forEachSimdTarget(const std::function<void(const char*)>& body);

} // namespace gouache::test
