#pragma once

#include <QDir>

namespace gouache {

enum class Hidden { LeftOut, Listed };

/// All in a folder that is no folder, by name, and then whatever has a name that is not UTF-8. Such a name is changed
/// so that readFile() tells the cause. QDir passes over those, and in Qt 6.8 over every file that comes after one.
QFileInfoList filesIn(const QDir& folder, Hidden hidden = Hidden::LeftOut);

/// Where the user's programs keep their data. XDG_DATA_HOME moves it on any system.
QString userDataFolder();
/// The editor's own folder in that.
QString applicationDataFolder();

} // namespace gouache
