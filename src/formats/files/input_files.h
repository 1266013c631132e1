#pragma once

#include <QString>

#include <map>

namespace gouache {

/// The files that a job reads, which it must never write: not under another spelling, nor through a link.
class InputFiles {
public:
    void add(const QString& path);
    void add(InputFiles others) { m_paths.merge(others.m_paths); }
    /// Throws if `output` is one of them.
    void checkIsNone(const QString& output) const;

private:
    /// Size and time of change. Only files that agree in both can be the same, so large batches stay quick.
    using Likeness = std::pair<qint64, qint64>;
    std::multimap<Likeness, QString> m_paths;
};

/// What becomes of an output that is there already.
enum class IfExisting { Fail, Skip, Replace };

/// False for an output to skip. Throws for one that may not be replaced, as no input may.
bool shouldWrite(const QString& output, IfExisting ifExisting, const InputFiles& inputs);

} // namespace gouache
