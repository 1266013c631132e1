#include "formats/recipes/recipe_json.h"

#include "core/error.h"
#include "methods/methods.h"

namespace gouache {
namespace {

using Type = Parameter::Type;

constexpr int lastHoldStep = 1'000'000;
constexpr size_t mostHolds = 10'000;

Json stageToJson(const Stage& stage, const PartWriters& parts)
{
    // Defaults are written too, so that a change of theirs cannot change a saved look.
    Json values = Json::object();
    for (const Parameter* parameter : stage.method->info().parameters) {
        const PhotoPtr picture = stage.values.picture(*parameter);
        const ColorTablePtr table = stage.values.table(*parameter);
        values[parameter->key] = picture ? parts.picture(picture)
                                 : table ? parts.table(*table)
                                         : valueToJson(stage.values, *parameter);
    }
    Json object{{"method", stage.method->info().id},
                {"area", stage.area.text()},
                {"source", sourceChoices[size_t(stage.source)].id},
                {"blend", blendChoices[size_t(stage.blend)].id},
                {"opacity", stage.opacity},
                {"bypassed", stage.bypassed},
                {"values", std::move(values)}};
    if (parts.mask)
        for (const auto& [step, mask] : stage.holds)
            object["holds"].push_back({{"step", step}, {"mask", parts.mask(mask)}});
    return object;
}

void setValue(Values& values, const Parameter& parameter, const Json& value, const PartReaders& parts)
{
    if (parameter.type == Type::Picture && parts.picture)
        values.setPicture(parameter, value.is_null() ? nullptr : parts.picture(value, parameter.key));
    else if (parameter.type == Type::Table && parts.table)
        values.setTable(parameter, value.is_null() ? nullptr : parts.table(value, parameter.key));
    else if (parameter.type == Type::Switch && value.is_boolean())
        values.set(parameter, value.get<bool>() ? 1 : 0);
    else
        values.setText(parameter, value.is_string() ? value.get<std::string>() : excerpt(value));
}

std::map<int, Mask> holdsFrom(const Members& stage, const PartReaders& parts)
{
    std::map<int, Mask> holds;
    for (const Json& item : stage.list("holds", mostHolds)) {
        const Members hold = Members(item, "holds").only({"step", "mask"});
        const int step = hold.integer("step", 0, lastHoldStep);
        if (!holds.emplace(step, parts.mask(hold["mask"])).second)
            throw Error(translatable("Recipe", "There are two holds at step %1."), {std::to_string(step)});
    }
    return holds;
}

/// The first choice where the key is left out.
int choiceFrom(const Members& object, std::string_view key, std::span<const Choice> choices)
{
    return object.has(key) ? choiceIndex(choices, key, object.text(key)) : 0;
}

Stage stageFrom(const Members& object, const PartReaders& parts)
{
    std::vector<std::string_view> keys{"method", "area", "source", "blend", "opacity", "bypassed", "values"};
    if (parts.mask)
        keys.emplace_back("holds");
    object.only(keys);

    Stage stage{.method = &methodNamed(object.text("method")),
                .opacity = object.has("opacity") ? object.number("opacity", 0, 1) : 1,
                .bypassed = object.has("bypassed") && object.boolean("bypassed"),
                .area = object.has("area") ? Area::parse(object.text("area")) : Area(),
                .source = Source(choiceFrom(object, "source", sourceChoices)),
                .blend = Blend(choiceFrom(object, "blend", blendChoices))};
    if (object.has("values"))
        for (const auto& value : object.object("values").all().items())
            setValue(stage.values, stage.method->parameter(value.key()), value.value(), parts);
    if (object.has("holds"))
        stage.holds = holdsFrom(object, parts);
    return stage;
}

} // namespace

Json valueToJson(const Values& values, const Parameter& parameter)
{
    if (parameter.isFile())
        return {};
    const bool isText =
        parameter.type == Type::Choice || parameter.type == Type::Color || parameter.type == Type::Colors;
    return isText ? Json(values.text(parameter)) : Json(values[parameter]);
}

void addLook(Json& object, const Look& look, const PartWriters& parts)
{
    if (look.baseEdge != Look::defaultBaseEdge || look.exactBaseEdge)
        object["base_edge"] = look.baseEdge;
    object["protect_as"] = protectAsChoices[size_t(look.protectAs)].id;
    object["fine_faces"] = look.fineFaces;
    object["stylize_alpha"] = look.stylizeAlpha;
    object["stages"] = Json::array();
    for (const Stage& stage : look.stages)
        object["stages"].push_back(stageToJson(stage, parts));
}

Look lookFrom(const Members& object, std::vector<std::string_view> otherKeys, const PartReaders& parts)
{
    otherKeys.insert(otherKeys.end(), {"base_edge", "protect_as", "fine_faces", "stylize_alpha", "stages"});
    object.only(otherKeys);
    Look look{.protectAs = ProtectAs(choiceFrom(object, "protect_as", protectAsChoices)),
              .fineFaces = object.has("fine_faces") && object.boolean("fine_faces"),
              .stylizeAlpha = object.has("stylize_alpha") && object.boolean("stylize_alpha")};
    if (object.has("base_edge"))
        look.chooseBaseEdge(object.integer("base_edge", Look::minBaseEdge, Look::maxBaseEdge));
    for (const Json& stage : object.list("stages", Look::maxStages))
        look.stages.push_back(stageFrom(Members(stage, "stages"), parts));
    return look;
}

} // namespace gouache
