#pragma once

#include "methods/brush/field.h"

// Small faces and hands need the finest brush, also where nobody has painted salience on them.
namespace gouache::brush {

/// 1 on patches of skin colour that are in focus and up to about 150 base pixels wide. Larger ones are faces that the
/// usual brushes do justice to, or else sand and wood. Both fields have the same step, which the result has too.
Field smallSkinOf(const Field& colors, const Field& focus, const Stop& stop);

/// The greater of salience and `gain` times the skin, over the area of the salience.
Field withSkin(const Field& salience, const Field& skin, float gain, const Stop& stop);

} // namespace gouache::brush
