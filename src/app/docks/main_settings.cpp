#include "app/docks/main_settings.h"

#include <algorithm>
#include <numeric>

namespace gouache {
namespace {

constexpr size_t mostSettings = 3;

bool isMain(const Parameter& parameter, const Values& values)
{
    const bool number = parameter.type == Parameter::Type::Real || parameter.type == Parameter::Type::Integer;
    return number && !parameter.advanced && (parameter.relevant == nullptr || parameter.relevant(values));
}

} // namespace

std::vector<MainSetting> mainSettingsOf(const Look& look)
{
    std::vector<size_t> order(look.stages.size());
    std::iota(order.rbegin(), order.rend(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](size_t index) {
        return std::pair(look.stages[index].method->info().mainSliders, look.stages[index].area.whole());
    });

    std::vector<MainSetting> claimed;
    std::vector<MainSetting> spare;
    for (const size_t index : order) {
        const Stage& stage = look.stages[index];
        size_t count = 0;
        for (const Parameter* parameter : stage.method->info().parameters)
            if (stage.active() && isMain(*parameter, stage.values))
                (count++ < stage.method->info().mainSliders ? claimed : spare).push_back({index, parameter});
    }
    claimed.insert(claimed.end(), spare.begin(), spare.end());
    claimed.resize(std::min(claimed.size(), mostSettings));
    std::ranges::stable_sort(claimed, {}, &MainSetting::stage);
    return claimed;
}

} // namespace gouache
