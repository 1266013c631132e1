#pragma once

#include "core/photo.h"
#include "formats/recipes/json.h"
#include "model/look.h"

#include <functional>

// The keys of a look, which recipes, presets and projects share. Version 2 only added keys that may be left out.
namespace gouache {

/// How a file keeps the parts of a look that are not numbers. Without `mask`, it has no holds.
struct PartWriters {
    std::function<Json(const PhotoPtr&)> picture;
    std::function<Json(const ColorTable&)> table;
    std::function<Json(const Mask&)> mask;
};

struct PartReaders {
    std::function<PhotoPtr(const Json&, std::string_view key)> picture;
    std::function<ColorTablePtr(const Json&, std::string_view key)> table;
    std::function<Mask(const Json&)> mask;
};

void addLook(Json& object, const Look& look, const PartWriters& parts);
/// Throws for a key that is neither a look's nor among `otherKeys`.
Look lookFrom(const Members& object, std::vector<std::string_view> otherKeys, const PartReaders& parts);

/// A number, or the text of a choice or of colours. Null for a file.
Json valueToJson(const Values& values, const Parameter& parameter);

} // namespace gouache
