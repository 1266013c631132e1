#pragma once

#include <QStringList>

#include <climits>
#include <span>
#include <string_view>

namespace gouache::pictures {

struct Export;
struct Raster;
struct Source;

/// All that the rest of Gouache knows of one format of picture files.
struct Format {
    const char* name;
    const char* suffixes; ///< with spaces between them

    Raster (*read)(const Source&) = nullptr;
    bool (*recognizes)(std::string_view firstBytes) = nullptr;
    /// Its first bytes do not always tell it, so the suffix counts for a file that no format recognizes.
    bool bySuffix = false;

    void (*write)(const Export&) = nullptr;
    const char* writtenSuffixes = suffixes;
    int depth = 16;
    int longestSide = INT_MAX;
};

/// Those that are written come first, in the order of PictureFormat.
std::span<const Format> formats();

QStringList suffixesIn(const char* list);

/// Whether the file's name ends with one of them, in any case.
bool hasSuffix(const QString& path, const char* list);

} // namespace gouache::pictures
