#pragma once

#include "document/document.h"

namespace gouache {

/// A change of the stage that the dock and the timeline edit.
inline Document::Change ofStage(const Document& document, std::function<void(Stage&)> change)
{
    return [&document, change = std::move(change)](Project& project) {
        change(project.look().stages.at(document.stageIndex()));
    };
}

} // namespace gouache
