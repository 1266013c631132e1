#include "app/shell/preferences.h"

#include "core/platform.h"
#include "model/channels.h"

#include <QSettings>

#include <algorithm>

namespace gouache {
namespace {

QString settingOf(const Channel& channel)
{
    return QStringLiteral("overlayColors/") + QString::fromStdString(std::string(channel.key));
}

} // namespace

QColor Preferences::overlayColor(std::string_view mask) const
{
    if (const auto own = overlayColors.find(mask); own != overlayColors.end())
        return own->second;
    // The artist's own areas have the subject's.
    const Channel* channel = channelNamed(mask);
    return channel != nullptr ? QColor(QRgb(channel->color.packed())) : overlayColor(channel::subject);
}

int Preferences::usualMegabytes()
{
    constexpr int step = 256;
    return std::clamp(roundUp(int(platform::machineMemory() / 8 >> 20), step), 2 * step, 16 * step);
}

Preferences Preferences::load()
{
    const QSettings settings;
    Preferences preferences;
    preferences.language = settings.value("language").toString();
    preferences.threads = std::clamp(settings.value("threads").toInt(), 0, 256);
    preferences.cacheMegabytes = std::max(settings.value("cacheMegabytes", preferences.cacheMegabytes).toInt(), 128);
    preferences.screenProfile = settings.value("screenProfile").toString();
    for (const Channel& channel : channels())
        if (const QColor color(settings.value(settingOf(channel)).toString()); color.isValid())
            preferences.overlayColors[channel.key] = color;
    return preferences;
}

void Preferences::save() const
{
    QSettings settings;
    settings.setValue("language", language);
    settings.setValue("threads", threads);
    settings.setValue("cacheMegabytes", cacheMegabytes);
    settings.setValue("screenProfile", screenProfile);
    settings.remove("overlayColors");
    for (const auto& [mask, color] : overlayColors)
        settings.setValue(settingOf(*channelNamed(mask)), color.name());
}

} // namespace gouache
