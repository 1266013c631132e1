#pragma once

#include "model/look.h"

#include <QString>

#include <string>
#include <string_view>

// A look as a JSON file; see docs/recipes.md. Holds belong to one photo, and are left out.
namespace gouache {

/// `name`, where there is one, is what lists and sheets call the look.
std::string encodeRecipe(const Look& look, const QString& name = {});
void writeRecipe(const QString& path, const Look& look, const QString& name = {});

/// `path` is for messages, and its stem names a look that has no name of its own.
NamedLook decodeRecipe(std::string_view bytes, const QString& path);
NamedLook readRecipe(const QString& path);

} // namespace gouache
