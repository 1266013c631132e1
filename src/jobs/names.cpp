#include "jobs/names.h"

#include "formats/text/translation.h"

#include <QStringList>

namespace gouache {

QString methodsOf(const Look& look)
{
    QStringList names;
    for (const Stage& stage : look.stages)
        if (stage.active())
            names << translated(stage.method->info().name);
    return names.isEmpty() ? translated(translatable("Project", "Original")) : names.join(QStringLiteral(" + "));
}

QString nameOf(const ProjectLook& entry)
{
    return entry.name.empty() ? methodsOf(entry.look) : QString::fromStdString(entry.name);
}

QString maskName(std::string_view key)
{
    const Channel* channel = channelNamed(key);
    return channel != nullptr ? translated(channel->name) : QString::fromStdString(std::string(key));
}

QString nameOf(const Area& area)
{
    if (area.whole())
        return translated(translatable("Areas", "Whole picture"));
    if (!area.outside)
        return maskName(area.name);
    return isFoundArea(area.name) ? translated(channelNamed(area.name)->outside)
                                  : translated(translatable("Areas", "Not %1")).arg(maskName(area.name));
}

} // namespace gouache
