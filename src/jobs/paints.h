#pragma once

#include "core/color.h"
#include "core/text.h"

#include <QStringList>

#include <span>
#include <vector>

// Where a limited palette comes from.
namespace gouache {

struct Picture;

struct ClassicPalette {
    std::string_view id;
    Text name;
    std::vector<Rgb> paints;
};

std::span<const ClassicPalette> classicPalettes();

/// Up to eight colours in sRGB that span its main ones, from light to dark.
std::vector<Rgb> paintsOf(const Picture& picture);

/// From a palette file, or from any picture.
std::vector<Rgb> readPaints(const QString& path);
QStringList paletteSuffixes();

} // namespace gouache
