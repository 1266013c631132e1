#pragma once

#include "formats/pictures/raster.h"

class QString;

// One function for each format. Each checks the size in the header before it allocates, and throws through `Source`.
namespace gouache::pictures {

Raster readBmp(const Source& source);
Raster readCameraRaw(const Source& source);
Raster readGif(const Source& source);
Raster readHeif(const Source& source);
Raster readJpeg(const Source& source);
Raster readJpegXl(const Source& source);
Raster readMergedPicture(const Source& source);
Raster readOpenExr(const Source& source);
Raster readPng(const Source& source);
Raster readPsd(const Source& source);
Raster readTga(const Source& source);
Raster readTiff(const Source& source);
Raster readWebP(const Source& source);

/// With whichever of them suits the file's content.
Raster readRaster(const QString& path);

/// Whether the first box lists one of these. Clips are boxes of the same kind as HEIC and AVIF, with other brands.
bool hasBrand(std::string_view firstBytes, std::initializer_list<std::string_view> brands);
/// Gives the raster that libheif has read its alpha, turned and cropped as the colour is.
void takeAvifAlpha(const Source& source, Raster& raster);
/// Empty unless LibRaw takes the file for a camera's raw.
Size sensorSize(const Source& source);

/// HEIF and JPEG XL put an offset before the EXIF block.
std::string_view exifInBox(std::string_view box);
/// Takes the orientation from an EXIF block, and the resolution and credits that the raster lacks. Ignores a broken
/// block.
void applyExif(std::string_view exif, Raster& raster);

} // namespace gouache::pictures
