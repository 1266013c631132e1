#include "methods/method.h"

#include "core/error.h"

#include <algorithm>

namespace gouache {

const Parameter* Method::seedParameter() const
{
    const auto found = std::ranges::find(info().parameters, "seed", &Parameter::key);
    return found == info().parameters.end() ? nullptr : *found;
}

const Parameter& Method::parameter(std::string_view key) const
{
    std::string keys;
    for (const Parameter* parameter : info().parameters) {
        if (parameter->key == key)
            return *parameter;
        keys.append(keys.empty() ? "" : ", ").append(parameter->key);
    }
    throw UsageError(translatable("Method", "%1 has no parameter \"%2\"; it has %3."),
                     {std::string(info().id), std::string(key), keys});
}

} // namespace gouache
