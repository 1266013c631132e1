#include "cli/commands.h"
#include "cli/console.h"
#include "formats/recipes/recipe_json.h"
#include "formats/text/translation.h"
#include "jobs/presets.h"
#include "methods/methods.h"

#include <QStringList>

namespace gouache::cli {
namespace {

using Type = Parameter::Type;

bool isNumber(const Parameter& parameter)
{
    return parameter.type == Type::Real || parameter.type == Type::Integer;
}

Json shown(Text text)
{
    return translated(text).toStdString();
}

Json described(const Parameter& parameter)
{
    constexpr const char* types[] = {"real", "integer", "switch", "choice", "picture", "color", "colors", "table"};
    constexpr const char* units[] = {"none", "length", "area", "degrees"};
    const auto range = [&](Range ends) { return isNumber(parameter) ? Json{ends.low, ends.high} : Json(); };
    Json choices = Json::array();
    for (const Choice& choice : parameter.choices)
        choices.push_back({{"id", choice.id}, {"label", shown(choice.label)}});
    return {{"key", parameter.key},
            {"label", shown(parameter.label)},
            {"hint", shown(parameter.hint)},
            {"symbol", parameter.symbol},
            {"type", types[int(parameter.type)]},
            {"unit", units[int(parameter.unit)]},
            {"default", valueToJson({}, parameter)},
            {"limits", range(parameter.limits)},
            {"slider", range(parameter.slider)},
            {"logarithmic", parameter.logarithmic},
            {"choices", std::move(choices)},
            {"advanced", parameter.advanced}};
}

Json described(const Preset& preset)
{
    const Stage& stage = preset.look.stages.front();
    Json changes = Json::object();
    for (const Parameter* parameter : stage.method->info().parameters)
        if (!stage.values.isInitial(*parameter))
            changes[parameter->key] = valueToJson(stage.values, *parameter);
    return {{"id", preset.id.toStdString()},
            {"name", preset.name.toStdString()},
            {"description", preset.description.toStdString()},
            {"base_edge", preset.look.baseEdge},
            {"values", std::move(changes)}};
}

Json described(const Method& method)
{
    Json parameters = Json::array();
    for (const Parameter* parameter : method.info().parameters)
        parameters.push_back(described(*parameter));
    Json presets = Json::array();
    for (const Preset& preset : presetsOf(method))
        presets.push_back(described(preset));
    return {{"id", method.info().id},
            {"name", shown(method.info().name)},
            {"summary", shown(method.info().summary)},
            {"parameters", std::move(parameters)},
            {"presets", std::move(presets)}};
}

QString accepted(const Parameter& parameter)
{
    if (isNumber(parameter))
        return translated(translatable("Methods", "%1 to %2"))
            .arg(textOf(numberText(parameter.limits.low)), textOf(numberText(parameter.limits.high)));
    if (parameter.type == Type::Switch)
        return translated(translatable("Methods", "0 or 1"));
    if (parameter.type == Type::Picture)
        return translated(translatable("Methods", "a picture file"));
    if (parameter.type == Type::Table)
        return translated(translatable("Methods", "a .cube file"));
    if (parameter.type == Type::Color || parameter.type == Type::Colors)
        return parameter.type == Type::Color ? "#RRGGBB" : "#RRGGBB,...";
    QStringList ids;
    for (const Choice& choice : parameter.choices)
        ids << textOf(choice.id);
    return ids.join(", ");
}

constexpr int column = 28;

QString presetLines(const QString& option, const std::vector<Preset>& presets)
{
    QString lines;
    for (const Preset& preset : presets)
        lines += hanging("  " + option + ' ' + preset.id, column, preset.description);
    return lines;
}

QString methodLines(const Method& method, bool withHints)
{
    const MethodInfo& info = method.info();
    QString lines = hanging(textOf(info.id) + ':', int(info.id.size()) + 2, translated(info.summary));
    for (const Parameter* parameter : info.parameters) {
        const QString initial = parameter->isFile() ? QString() : textOf(Values().text(*parameter));
        lines += hanging("  " + textOf(parameter->key) + '=' + initial, column,
                         translated(parameter->label) + " (" + accepted(*parameter) + ')');
        if (withHints)
            lines += hanging({}, column, translated(parameter->hint));
    }
    return lines + presetLines("--preset", presetsOf(method));
}

} // namespace

void listMethods(const Arguments& arguments)
{
    const bool all = arguments.inputs.empty();
    std::vector<const Method*> chosen = all ? methods() : std::vector<const Method*>();
    for (const std::string& id : arguments.inputs)
        chosen.push_back(&methodNamed(id));

    if (arguments.has(Flag::Json)) {
        Json list = Json::array();
        for (const Method* method : chosen)
            list.push_back(described(*method));
        print(textOf(jsonText(std::move(list))));
        return;
    }
    QStringList sections;
    for (const Method* method : chosen)
        sections << methodLines(*method, !all);
    std::vector<Error> warnings;
    if (all)
        sections << translated(translatable("Methods", "Looks and saved presets:")) + '\n' +
                        presetLines("--look", builtInLooks()) + presetLines("--look", savedPresets(&warnings));
    print(sections.join('\n'));
    warn(warnings);
}

} // namespace gouache::cli
