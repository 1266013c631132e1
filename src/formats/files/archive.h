#pragma once

#include "core/stop.h"

#include <memory>
#include <string>
#include <string_view>
#include <vector>

struct zip;

// Zip files in memory.
namespace gouache {

struct ArchiveEntry {
    std::string name;
    std::string_view bytes; ///< which the caller keeps alive
    bool deflated = false;
};

/// In the order given, and the same bytes for the same entries.
std::string packArchive(const std::vector<ArchiveEntry>& entries, const Stop& stop = {});

bool looksLikeArchive(std::string_view firstBytes);

/// Each function throws an Error that gives the cause, for the caller to add the file's name to.
class ArchiveReader {
public:
    /// The bytes must outlive this.
    explicit ArchiveReader(std::string_view bytes);

    bool has(const std::string& name) const;
    /// Checks the size before it allocates anything, and the checksum after.
    std::string read(const std::string& name, size_t largest) const;

private:
    std::unique_ptr<zip, void (*)(zip*)> m_archive;
    size_t m_size;
};

} // namespace gouache
