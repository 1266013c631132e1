#pragma once

#include "core/error.h"
#include "core/photo.h"

#include <QStringList>

#include <string_view>
#include <vector>

namespace gouache {

/// No picture that is read or written has more.
constexpr int64_t mostPixels = 300'000'000;

struct Decoded {
    PhotoPtr photo;
    std::vector<Error> warnings;
};

/// Tells the format by content, and by `name` only where the content does not tell.
Decoded decodePicture(std::string_view bytes, const QString& name);
Decoded readPicture(const QString& path);

/// Whether decodePicture() would try to read the file. Its first 64 bytes are enough.
bool looksLikePicture(std::string_view firstBytes, const QString& name = {});

/// In lower case and without dots, for file dialogs and for choosing from a folder.
QStringList pictureSuffixes();

} // namespace gouache
