#include "cli/commands.h"
#include "cli/console.h"
#include "cli/task.h"
#include "jobs/presets.h"
#include "methods/methods.h"

namespace gouache::cli {
namespace {

QStringList methodIds()
{
    QStringList ids;
    for (const Method* method : methods())
        ids << textOf(method->info().id);
    return ids;
}

QStringList idsOf(const std::vector<Preset>& presets)
{
    QStringList ids;
    for (const Preset& preset : presets)
        ids << preset.id;
    return ids;
}

const Method& latestMethod(const std::vector<std::string>& before)
{
    for (size_t at = before.size(); at-- > 1;)
        if (before[at - 1] == optionFor(Flag::Method).name && methodIds().contains(textOf(before[at])))
            return methodNamed(before[at]);
    return *methods().front();
}

/// The keys, or once one has been typed, its choices.
QStringList settingsOf(const Method& method, const QString& typed)
{
    QStringList settings;
    for (const Parameter* parameter : method.info().parameters) {
        const QString start = textOf(parameter->key) + '=';
        if (!typed.startsWith(start))
            settings << start;
        else
            for (const Choice& choice : parameter->choices)
                settings << start + textOf(choice.id);
    }
    return settings;
}

/// Those of a value such as "8|16" or "FILE|auto". Any candidate hides the file names, so there they need two letters.
QStringList fixedWords(const Option& option, const QString& typed)
{
    QStringList words = textOf(option.value).split('|');
    const bool takesMore = words.removeIf([](const QString& word) { return word != word.toLower(); }) > 0;
    return takesMore && typed.size() < 2 ? QStringList() : words;
}

QStringList valuesFor(const Option& option, const std::vector<std::string>& before, const QString& typed)
{
    switch (option.flag) {
    case Flag::Method:
        return methodIds() << "none";
    case Flag::Methods: {
        QStringList lists = methodIds() << "none";
        for (QString& list : lists)
            list.prepend(typed.left(typed.lastIndexOf(',') + 1));
        return lists;
    }
    case Flag::Preset:
        return idsOf(presetsOf(latestMethod(before)));
    case Flag::Look:
        return idsOf(builtInLooks()) + idsOf(savedPresets());
    case Flag::Set:
        return settingsOf(latestMethod(before), typed);
    case Flag::Area: {
        QStringList areas;
        for (const Channel& channel : channels())
            if (channel.kind == Channel::Kind::Area)
                areas << textOf(channel.key) << "not:" + textOf(channel.key);
        return areas;
    }
    case Flag::Blend: {
        QStringList modes;
        for (const Choice& choice : blendChoices)
            modes << textOf(choice.id);
        return modes;
    }
    case Flag::Format:
        return outputSuffixes();
    default:
        return fixedWords(option, typed);
    }
}

QStringList candidates(const std::vector<std::string>& before, const QString& typed)
{
    const CommandInfo* command = before.empty() ? nullptr : commandNamed(before.front());
    const Option* previous = before.empty() ? nullptr : optionNamed(before.back());
    if (previous != nullptr && !previous->value.empty())
        return valuesFor(*previous, before, typed);

    QStringList words;
    if (typed.startsWith('-')) {
        for (const Option& option : options())
            if (option.appliesTo(command != nullptr ? command->command : Command::None))
                words << textOf(option.name);
    } else if (before.empty()) {
        for (const CommandInfo& info : commands())
            words << textOf(info.name);
    } else if (command != nullptr && command->command == Command::Methods) {
        words = methodIds();
    }
    return words;
}

} // namespace

void complete(const std::vector<std::string>& words)
{
    if (words.empty())
        return;
    const QString typed = textOf(words.back());
    for (const QString& word : candidates({words.begin(), words.end() - 1}, typed))
        if (word.startsWith(typed))
            print(word + '\n');
}

} // namespace gouache::cli
