#pragma once

#include "core/platform.h"

#include <QStringList>

// Other programs, which make files for the tests and give a second opinion on ours.
namespace gouache::test {

/// Runs a program in `folder` and gives its standard output. Throws, with its standard error, if it fails.
QByteArray outputOf(const QString& program, const QStringList& arguments, const QByteArray& input = {},
                    const QString& folder = {});

bool isInstalled(const QString& program);

/// A symbolic link. False on Windows, where users may not make one, and Qt would write a shortcut instead.
bool makeLink(const QString& target, const QString& link);

} // namespace gouache::test

#define SKIP_ON_WINDOWS(reason)                                                                                        \
    if (gouache::platform::isWindows())                                                                                \
    QSKIP(reason)
