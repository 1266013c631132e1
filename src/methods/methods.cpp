#include "methods/methods.h"

#include "core/error.h"

namespace gouache {

// One line for each method. Its folder defines NAME::method().
// clang-format off
#define GOUACHE_METHODS(X) \
    X(flow) \
    X(kuwahara) \
    X(cartoon) \
    X(geodesic) \
    X(regions) \
    X(brush) \
    X(paper) \
    X(fill) \
    X(ink) \
    X(grade) \
    /* end of the list */
// clang-format on

#define GOUACHE_DECLARE(folder)                                                                                        \
    namespace folder {                                                                                                 \
    const Method& method();                                                                                            \
    }
#define GOUACHE_LIST(folder) &folder::method(),

GOUACHE_METHODS(GOUACHE_DECLARE)

const std::vector<const Method*>& methods()
{
    static const std::vector<const Method*> all = {GOUACHE_METHODS(GOUACHE_LIST)};
    return all;
}

std::vector<const Method*> publishedMethods()
{
    std::vector<const Method*> published = methods();
    std::erase_if(published, [](const Method* method) { return !method->info().published; });
    return published;
}

const Method& methodNamed(std::string_view id)
{
    std::string ids;
    for (const Method* method : methods()) {
        if (method->info().id == id)
            return *method;
        ids.append(ids.empty() ? "" : ", ").append(method->info().id);
    }
    throw UsageError(translatable("Method", "There is no method \"%1\"; choose from %2."), {std::string(id), ids});
}

} // namespace gouache
