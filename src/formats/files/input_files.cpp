#include "formats/files/input_files.h"

#include "core/error.h"

#include <QDateTime>
#include <QFileInfo>

#include <filesystem>

namespace gouache {
namespace {

std::pair<qint64, qint64> likenessOf(const QFileInfo& file)
{
    return {file.size(), file.lastModified().toMSecsSinceEpoch()};
}

} // namespace

void InputFiles::add(const QString& path)
{
    if (const QFileInfo file(path); file.isFile())
        m_paths.emplace(likenessOf(file), path);
}

void InputFiles::checkIsNone(const QString& output) const
{
    const QFileInfo file(output);
    if (!file.isFile())
        return;
    const auto [first, last] = m_paths.equal_range(likenessOf(file));
    std::error_code unknown;
    // Only the second comparison sees hard links, and only the first reaches past Windows' 260 characters.
    for (auto input = first; input != last; ++input)
        if (QFileInfo(input->second) == file ||
            std::filesystem::equivalent(QFileInfo(input->second).filesystemFilePath(), file.filesystemFilePath(),
                                        unknown))
            throw Error(translatable("Export", "Writing %1 would replace the input %2; choose another name."),
                        {output.toStdString(), input->second.toStdString()});
}

bool shouldWrite(const QString& output, IfExisting ifExisting, const InputFiles& inputs)
{
    inputs.checkIsNone(output);
    const QFileInfo file(output);
    if (ifExisting == IfExisting::Replace || (!file.exists() && !file.isSymLink()))
        return true;
    if (ifExisting == IfExisting::Skip)
        return false;
    throw Error(translatable("Batch", "%1 exists already; replace it with --force, or leave it with "
                                      "--skip-existing."),
                {output.toStdString()});
}

} // namespace gouache
