#pragma once

#include "core/frame.h"
#include "core/photo.h"
#include "core/stop.h"

#include <QStringList>

#include <optional>
#include <string>

namespace gouache {

enum class PictureFormat { Png, Jpeg, Tiff, WebP, JpegXl, Avif, Pdf, Gif };

QStringList writtenSuffixes();

/// By the suffix, in any case.
std::optional<PictureFormat> pictureFormatFor(const QString& path);

/// In bits for each sample. A deeper picture is rounded to it.
int maxDepth(PictureFormat format);

/// Throws if the format cannot hold a picture of this size. `name` is for the message.
void checkFits(PictureFormat format, Size size, const QString& name);

struct StrokeArt;

/// A pen drawing that a PDF keeps as paths over its picture.
struct PdfStrokes {
    std::shared_ptr<const StrokeArt> art; ///< null where there is none
    Size base;                            ///< the whole picture, in the art's pixels
    Placement placement;
    bool alone = false; ///< the picture only gives the page its size, and is left out
};

struct Encoding {
    PictureFormat format = PictureFormat::Png;
    int quality = 92; ///< from 1 to 100, for JPEG, WebP, JPEG XL and AVIF; the last three are lossless at 100
    PdfStrokes strokes;
};

/// Keeps the profile, the resolution, the transparency and the metadata. JPEG is flattened onto white.
/// The colour may also be one channel of grey, without alpha or profile. The bytes do not depend on the number of
/// threads.
std::string encodePicture(const Picture& picture, Encoding encoding, const Stop& stop = {});

/// Leaves an older file as it was if it fails or is stopped.
void writePicture(const QString& path, const Picture& picture, Encoding encoding, const Stop& stop = {});

} // namespace gouache
