#include "cli/arguments.h"

#include "core/error.h"
#include "core/values.h"

#include <QString>

#include <algorithm>
#include <charconv>

namespace gouache::cli {
namespace {

/// Qt would put another character in, and so read or write another file.
void checkEncoding(const std::string& word)
{
    if (const std::string understood = QString::fromStdString(word).toStdString(); understood != word)
        throw UsageError(translatable("Arguments", "\"%1\" is not valid UTF-8; give the file another name."),
                         {understood});
}

Command commandFrom(const std::string& word)
{
    if (const CommandInfo* info = commandNamed(word))
        return info->command;
    std::string names;
    for (const CommandInfo& info : commands())
        names.append(names.empty() ? "" : ", ").append(info.name);
    throw UsageError(translatable("Arguments", "There is no command \"%1\"; choose from %2."), {word, names});
}

/// Reads the option at `at`, and moves `at` on to its value where that is a word of its own.
GivenOption optionAt(const std::vector<std::string>& words, size_t& at)
{
    const std::string& word = words[at];
    const size_t equals = word.find('=');
    const std::string name = word.substr(0, equals);
    const Option* option = optionNamed(name);
    if (option == nullptr)
        throw UsageError(translatable("Arguments", "There is no option %1; gouache-cli --help lists them."), {name});
    if (option->value.empty()) {
        if (equals != std::string::npos)
            throw UsageError(translatable("Arguments", "%1 takes no value."), {name});
        return {option->flag, {}, option};
    }

    std::string value;
    if (equals != std::string::npos)
        value = word.substr(equals + 1);
    else if (at + 1 < words.size() && optionNamed(words[at + 1]) == nullptr)
        value = words[++at];
    if (value.empty())
        throw UsageError(translatable("Arguments", "%1 needs a value: %1 %2."), {name, std::string(option->value)});
    return {option->flag, option->mask.empty() ? value : std::string(option->mask) + '=' + value, option};
}

void checkOptionsApply(const Arguments& arguments)
{
    if (arguments.command == Command::None)
        throw UsageError(translatable("Arguments", "Name a command; gouache-cli --help lists them."));
    const CommandInfo& info = *std::ranges::find(commands(), arguments.command, &CommandInfo::command);
    for (const GivenOption& given : arguments.given)
        if (const Option& option = *given.typed; !option.appliesTo(arguments.command))
            throw UsageError(translatable("Arguments", "%1 does not take %2; gouache-cli %1 --help lists its options."),
                             {std::string(info.name), std::string(option.name)});
}

} // namespace

Arguments Arguments::parse(const std::vector<std::string>& words)
{
    std::ranges::for_each(words, checkEncoding);
    Arguments arguments;
    bool optionsEnded = false;
    for (size_t at = 0; at < words.size(); ++at) {
        const std::string& word = words[at];
        if (!optionsEnded && word == "--")
            optionsEnded = true;
        else if (!optionsEnded && word.size() > 1 && word.front() == '-')
            arguments.given.push_back(optionAt(words, at));
        else if (arguments.command == Command::None)
            arguments.command = commandFrom(word);
        else
            arguments.inputs.push_back(word);
    }
    if (!arguments.has(Flag::Help) && !arguments.has(Flag::Version))
        checkOptionsApply(arguments);
    return arguments;
}

bool Arguments::has(Flag flag) const
{
    return std::ranges::find(given, flag, &GivenOption::flag) != given.end();
}

std::string Arguments::text(Flag flag) const
{
    const auto last = std::ranges::find(given.rbegin(), given.rend(), flag, &GivenOption::flag);
    return last == given.rend() ? std::string() : last->value;
}

std::map<std::string, std::string> Arguments::named(Flag flag) const
{
    std::map<std::string, std::string> values;
    for (const GivenOption& option : given) {
        if (option.flag != flag)
            continue;
        const auto [name, value] = halvesOf(option);
        if (value.empty())
            throw UsageError(translatable("Arguments", "%1 needs a value: %1 %2."),
                             {std::string(option.typed->name), std::string(option.typed->value)});
        values[name] = value;
    }
    return values;
}

std::optional<int> Arguments::integer(Flag flag, int low, int high) const
{
    if (!has(flag))
        return std::nullopt;
    const std::optional<int> number = integerFrom(text(flag));
    if (!number || *number < low || *number > high)
        throw UsageError(translatable("Arguments", "%1 must be a whole number from %2 to %3, not \"%4\"."),
                         {std::string(optionFor(flag).name), std::to_string(low), std::to_string(high), text(flag)});
    return number;
}

std::optional<double> Arguments::number(Flag flag, double low, double high) const
{
    return has(flag) ? std::optional(numberFrom({flag, text(flag)}, low, high)) : std::nullopt;
}

double numberFrom(const GivenOption& option, double low, double high)
{
    const Parameter parameter{.key = optionFor(option.flag).name, .limits = {low, high}};
    return Values().setText(parameter, option.value)[parameter];
}

std::pair<std::string, std::string> halvesOf(const GivenOption& option)
{
    const size_t equals = option.value.find('=');
    const Option& kind = optionFor(option.flag);
    if (equals == std::string::npos)
        throw UsageError(translatable("Arguments", "%1 needs %2, not \"%3\"."),
                         {std::string(kind.name), std::string(kind.value), option.value});
    return {option.value.substr(0, equals), option.value.substr(equals + 1)};
}

std::optional<int> integerFrom(std::string_view text)
{
    int number = 0;
    const char* end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data(), end, number);
    return parsed.ec == std::errc() && parsed.ptr == end ? std::optional(number) : std::nullopt;
}

} // namespace gouache::cli
