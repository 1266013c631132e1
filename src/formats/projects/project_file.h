#pragma once

#include "core/stop.h"
#include "model/project.h"

#include <QString>

#include <string>
#include <string_view>

// The .gouache file; see docs/projects.md. jobs/open.h opens one by its path.
namespace gouache {

/// In bytes, of the file and of all its parts once they are unpacked.
constexpr uint64_t largestProject = uint64_t(4) << 30;

/// Atomic. A project without a source file gets its photo as a PNG, which is slower.
void saveProject(const QString& path, const Project& project, const Stop& stop = {});

/// `path` is where the bytes will be: a clip is found from there. Throws for what decodeProject() would refuse.
std::string encodeProject(const Project& project, const QString& path, const Stop& stop = {});

/// `path` is for messages, and for finding a clip. With a clip, the photo is null and the clip may be missing.
Project decodeProject(std::string_view bytes, const QString& path);

} // namespace gouache
