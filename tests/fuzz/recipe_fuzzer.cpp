#include "core/error.h"
#include "formats/recipes/recipe_file.h"

using namespace gouache;

/// A recipe that is accepted must also save, and open again.
extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size)
{
    NamedLook look;
    try {
        look = decodeRecipe({data, size}, "input");
    } catch (const Error&) {
        return 0;
    }
    decodeRecipe(encodeRecipe(look.look, QString::fromStdString(look.name)), "saved");
    return 0;
}
