#pragma once

#include "model/look.h"

namespace gouache {

struct MainSetting {
    size_t stage = 0;
    const Parameter* parameter = nullptr;

    bool operator==(const MainSetting&) const = default;
};

/// The numbers that change a look most, at most three, in the order of its stages.
std::vector<MainSetting> mainSettingsOf(const Look& look);

} // namespace gouache
