#pragma once

#include "core/photo.h"
#include "formats/pictures/write.h"

#include <QString>

#include <functional>

namespace gouache::test {

/// Smooth colours that no turn or mirror maps onto themselves, 45 by 34. Alpha is never below a half.
Picture card(int depth = 8, bool transparent = false);

/// What ImageMagick makes of a file's bytes. The last word of `options` is the format, such as "png".
std::string converted(const std::string& bytes, const QString& options);

/// What a command makes of a file's bytes, given as %1: the file that it writes as %2, or else what it prints.
std::string madeBy(QString command, const std::string& bytes, const QString& suffix = {},
                   const QString& madeSuffix = {});

/// The largest difference of colour or alpha, in 8-bit levels; infinite where the two differ in kind.
double distance(const Picture& a, const Picture& b);

/// The message of the Error that it throws, if any.
QString failureOf(const std::function<void()>& action);

std::string displayP3(double gamma = 0);

/// A press whose inks are all grey, so that its colours are far from those of any formula.
std::string greyInksProfile();

/// A JPEG with an EXIF block that holds this orientation.
std::string withOrientation(std::string jpeg, int orientation);

/// A JPEG with an EXIF block that holds this colour space, and an interoperability index of three letters.
std::string withColorSpace(std::string jpeg, uint16_t space, const std::string& index);

/// A PNG with one more chunk after its header: four letters, then the content.
std::string withChunk(std::string png, const std::string& chunk);

/// A PNG with a cICP chunk.
std::string withCodePoints(std::string png, char primaries, char transfer, bool fullRange = true);

/// Those of the suffixes that this build writes.
std::vector<PictureFormat> formatsWritten(const QStringList& suffixes);

} // namespace gouache::test
