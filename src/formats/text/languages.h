#pragma once

#include <QStringList>

namespace gouache {

/// The codes of the languages that Gouache has besides English.
QStringList translatedLanguages();

/// Translates the running application into this language, or into the system's where it is empty.
void useLanguage(const QString& language);

} // namespace gouache
