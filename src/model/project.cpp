#include "model/project.h"

#include <algorithm>
#include <utility>

namespace gouache {

const ProjectLook* Project::find(int id) const
{
    const auto found = std::ranges::find(looks, id, &ProjectLook::id);
    return found == looks.end() ? nullptr : &*found;
}

ProjectLook* Project::find(int id)
{
    return const_cast<ProjectLook*>(std::as_const(*this).find(id));
}

} // namespace gouache
