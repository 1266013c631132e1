#include "cli/look.h"

#include "cli/console.h"
#include "formats/colors/cube_file.h"
#include "formats/pictures/read.h"
#include "formats/recipes/recipe_file.h"
#include "formats/text/translation.h"
#include "jobs/paints.h"
#include "jobs/presets.h"
#include "methods/methods.h"

#include <algorithm>

namespace gouache::cli {
namespace {

using Edit = std::function<void(Look&)>;

Stage& latestStage(Look& look, Flag flag)
{
    if (look.stages.empty())
        throw UsageError(translatable("Look", "%1 has no stage to apply to; put it after a --method other than none."),
                         {std::string(optionFor(flag).name)});
    return look.stages.back();
}

void append(Look& look, const std::vector<Stage>& stages)
{
    look.stages.insert(look.stages.end(), stages.begin(), stages.end());
    if (look.stages.size() > Look::maxStages)
        throw UsageError(translatable("Look", "A look can have at most %1 stages."), {std::to_string(Look::maxStages)});
}

Edit presetEdit(const QString& id)
{
    return [id](Look& look) {
        const Preset preset = presetNamed(*latestStage(look, Flag::Preset).method, id);
        look = withPreset(look, look.stages.size() - 1, preset);
    };
}

/// The type that some method gives this key, if its values come from files.
std::optional<Parameter::Type> fileTypeOf(std::string_view key)
{
    for (const Method* method : methods())
        for (const Parameter* parameter : method->info().parameters)
            if (parameter->key == key && (parameter->isFile() || parameter->type == Parameter::Type::Colors))
                return parameter->type;
    return std::nullopt;
}

std::vector<Rgb> namedPaints(const std::string& name, InputFiles& inputs)
{
    QStringList ids;
    for (const ClassicPalette& palette : classicPalettes()) {
        if (palette.id == name)
            return palette.paints;
        ids << textOf(palette.id);
    }
    if (name.find_first_of("./") == std::string::npos)
        throw UsageError(translatable("Look", "There is no palette \"%1\"; give colours such as #c8402a,#1b1f3b, "
                                              "a file, or one of %2."),
                         {name, ids.join(", ").toStdString()});
    inputs.add(textOf(name));
    return readPaints(textOf(name));
}

/// Files are read now, and only once for a whole batch.
std::function<void(Values&, const Parameter&)> settingOf(const std::string& key, const std::string& value,
                                                         InputFiles& inputs)
{
    using enum Parameter::Type;
    const std::optional<Parameter::Type> type = fileTypeOf(key);
    if (type == Colors && !value.empty() && !value.starts_with('#'))
        return [colors = namedPaints(value, inputs)](Values& values, const Parameter& to) {
            values.setColors(to, colors);
        };
    if (!type || type == Colors)
        return [value](Values& values, const Parameter& to) { values.setText(to, value); };
    if (!value.empty())
        inputs.add(textOf(value));
    if (type == Table)
        return [table = value.empty() ? nullptr : readCube(textOf(value))](Values& values, const Parameter& to) {
            values.setTable(to, table);
        };
    const Decoded picture = value.empty() ? Decoded() : readPicture(textOf(value));
    warn(picture.warnings);
    return [photo = picture.photo](Values& values, const Parameter& to) { values.setPicture(to, photo); };
}

Edit valueEdit(const GivenOption& option, InputFiles& inputs)
{
    const auto [key, value] = halvesOf(option);
    return [key = key, set = settingOf(key, value, inputs)](Look& look) {
        Stage& stage = latestStage(look, Flag::Set);
        set(stage.values, stage.method->parameter(key));
    };
}

template <typename T>
Edit stageEdit(Flag flag, T Stage::*setting, T value)
{
    return [=](Look& look) { latestStage(look, flag).*setting = value; };
}

int choiceFrom(const GivenOption& option, std::span<const Choice> choices)
{
    return choiceIndex(choices, optionFor(option.flag).name, option.value);
}

/// Null for an option that does not change the latest stage.
Edit editFor(const GivenOption& option, InputFiles& inputs)
{
    switch (option.flag) {
    case Flag::Preset:
        return presetEdit(textOf(option.value));
    case Flag::Set:
        return valueEdit(option, inputs);
    case Flag::Opacity:
        return stageEdit(option.flag, &Stage::opacity, numberFrom(option, 0, 1));
    case Flag::Area:
        return stageEdit(option.flag, &Stage::area, Area::parse(option.value));
    case Flag::Source:
        return stageEdit(option.flag, &Stage::source, Source(choiceFrom(option, sourceChoices)));
    case Flag::Blend:
        return stageEdit(option.flag, &Stage::blend, Blend(choiceFrom(option, blendChoices)));
    default:
        return {};
    }
}

} // namespace

bool addsStages(Flag flag)
{
    return flag == Flag::Method || flag == Flag::Look || flag == Flag::Recipe;
}

bool changesStage(Flag flag)
{
    return flag >= Flag::Preset && flag <= Flag::Blend;
}

std::function<Look(Look)> wholeLookOptions(const Arguments& arguments)
{
    std::optional<ProtectAs> protectAs;
    if (arguments.has(Flag::ProtectAs))
        protectAs = ProtectAs(choiceFrom({Flag::ProtectAs, arguments.text(Flag::ProtectAs)}, protectAsChoices));
    return [protectAs, stylizeAlpha = arguments.has(Flag::StylizeAlpha),
            baseEdge = arguments.integer(Flag::BaseEdge, Look::minBaseEdge, Look::maxBaseEdge),
            fineFaces = arguments.integer(Flag::FineFaces, 0, 1)](Look look) {
        if (baseEdge)
            look.chooseBaseEdge(*baseEdge);
        look.stylizeAlpha = look.stylizeAlpha || stylizeAlpha;
        look.protectAs = protectAs.value_or(look.protectAs);
        look.fineFaces = fineFaces.value_or(int(look.fineFaces)) == 1;
        return look;
    };
}

LookOptions::LookOptions(const std::vector<GivenOption>& given, InputFiles& inputs)
{
    for (const GivenOption& option : given) {
        if (addsStages(option.flag))
            m_edits.push_back(stagesFor(option, inputs));
        else if (const Edit edit = editFor(option, inputs))
            m_edits.push_back(edit);
    }
    if (std::ranges::any_of(given, addsStages, &GivenOption::flag))
        m_replacement = (*this)(Look());
}

Look LookOptions::operator()(const Look& own) const
{
    if (m_replacement)
        return *m_replacement;
    Look look = own;
    for (const Edit& edit : m_edits)
        edit(look);
    return look;
}

LookOptions::Edit LookOptions::stagesFor(const GivenOption& option, InputFiles& inputs)
{
    NamedLook look;
    if (option.flag == Flag::Recipe) {
        look = readRecipe(textOf(option.value));
        inputs.add(textOf(option.value));
    } else if (option.flag == Flag::Look) {
        Preset preset = lookNamed(textOf(option.value));
        look = {preset.name.toStdString(), std::move(preset.look)};
    } else if (option.value == "none") {
        look.name = translated(translatable("Project", "Original")).toStdString();
    } else {
        const Method& method = methodNamed(option.value);
        look = {translated(method.info().name).toStdString(), {.stages = {{.method = &method}}}};
    }
    if (m_name.isEmpty())
        m_name = textOf(look.name);
    return [added = look.look](Look& look) {
        if (look.stages.empty())
            look = added;
        else
            append(look, added.stages);
    };
}

} // namespace gouache::cli
