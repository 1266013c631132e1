#pragma once

#include <QStringList>
#include <QTextStream>

#include <string_view>

namespace gouache {

/// Calls visit(number, line) for each line that is neither blank nor a comment, without the space around it.
template <typename Visit>
void forEachLine(std::string_view bytes, Visit visit)
{
    QString text = QTextStream(QByteArray::fromRawData(bytes.data(), qsizetype(bytes.size()))).readAll();
    text.replace(QLatin1String("\r\n"), QLatin1String("\n")).replace(u'\r', u'\n');
    int number = 0;
    for (const QStringView raw : text.tokenize(u'\n')) {
        ++number;
        if (const QString line = raw.toString().simplified(); !line.isEmpty() && !line.startsWith(u'#'))
            visit(number, line);
    }
}

} // namespace gouache
