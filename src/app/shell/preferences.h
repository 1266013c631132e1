#pragma once

#include <QColor>
#include <QString>

#include <map>

namespace gouache {

struct Preferences {
    QString language; ///< such as "de"; empty for the system's
    int threads = 0;  ///< 0 for every core
    /// For results, masks and undo steps together.
    int cacheMegabytes = usualMegabytes();
    /// Those that the artist has chosen in place of the channel table's.
    std::map<std::string_view, QColor> overlayColors;
    QString screenProfile; ///< the path of an ICC profile; empty for sRGB

    QColor overlayColor(std::string_view mask) const;

    /// An eighth of the machine's memory, from 512 to 4096.
    static int usualMegabytes();
    static Preferences load();
    void save() const;
    size_t cacheBytes() const { return size_t(cacheMegabytes) << 20; }
};

} // namespace gouache
