#include "io/recipes/presets.h"

#include "io/recipes/recipe_file.h"
#include "io/recipes/recipe_json.h"

#include <QCoreApplication>
#include <QDir>
#include <QStandardPaths>

#include <algorithm>

namespace gouache {
namespace {

std::vector<Preset> builtIn(std::string_view stem)
{
    QFile resource(":/presets/" + QString::fromStdString(std::string(stem)) + ".json");
    if (!resource.open(QIODevice::ReadOnly))
        return {};
    const Json json = Json::parse(resource.readAll().toStdString());
    const Members file = versioned(json, "gouache-presets", 1).only({"format", "version", "presets"});

    std::vector<Preset> presets;
    for (const Json& item : file.list("presets", 100)) {
        const Members preset = Members(item, "presets").only({"id", "name", "description", "base_edge", "stages"});
        const auto shown = [&](std::string_view key) {
            return QCoreApplication::translate("Preset", preset.text(key).c_str());
        };
        presets.push_back(
            {QString::fromStdString(preset.text("id")), shown("name"), shown("description"), recipeFrom(preset, {})});
    }
    return presets;
}

std::string idsOf(const std::vector<Preset>& presets)
{
    QStringList ids;
    for (const Preset& preset : presets)
        ids << preset.id;
    return ids.join(", ").toStdString();
}

struct SavedFile {
    QString path;
    NamedRecipe look;
};

std::vector<SavedFile> savedFiles(std::vector<Error>* warnings = nullptr)
{
    std::vector<SavedFile> files;
    for (const QFileInfo& file : QDir(savedPresetFolder()).entryInfoList({"*.json"}, QDir::Files, QDir::Name)) {
        try {
            files.push_back({file.filePath(), readRecipe(file.filePath())});
        } catch (const Error& error) {
            if (warnings != nullptr)
                warnings->push_back(error);
        }
    }
    return files;
}

/// The name itself is inside the file, so this only has to be recognisable, and valid on every system.
QString unusedPathFor(const QString& name)
{
    QString stem;
    for (const QChar letter : name.left(40))
        stem += letter.isLetterOrNumber() ? letter.toLower() : QChar(' ');
    stem = savedPresetFolder() + '/' + ("preset " + stem).simplified().replace(' ', '-');
    QString path = stem + ".json";
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = stem + '-' + QString::number(number) + ".json";
    return path;
}

} // namespace

std::vector<Preset> presetsOf(const Method& method)
{
    return builtIn(method.info().id);
}

std::vector<Preset> stackedLooks()
{
    std::vector<Preset> looks;
    for (const char* stem : {"watercolors", "stacks"})
        std::ranges::move(builtIn(stem), std::back_inserter(looks));
    return looks;
}

Preset presetNamed(const Method& method, const QString& id)
{
    const std::vector<Preset> presets = presetsOf(method);
    if (const auto found = std::ranges::find(presets, id, &Preset::id); found != presets.end())
        return *found;
    throw UsageError(translatable("Presets", "%1 has no preset \"%2\"; it has %3."),
                     {std::string(method.info().id), id.toStdString(), idsOf(presets)});
}

Preset lookNamed(const QString& id)
{
    std::vector<Preset> looks = stackedLooks();
    std::ranges::move(savedPresets(), std::back_inserter(looks));
    if (const auto found = std::ranges::find(looks, id, &Preset::id); found != looks.end())
        return *found;
    throw UsageError(translatable("Presets", "There is no look \"%1\"; choose from %2."),
                     {id.toStdString(), idsOf(looks)});
}

Recipe withPreset(Recipe recipe, size_t stage, const Preset& preset)
{
    recipe.stages.at(stage).values = preset.recipe.stages.at(0).values;
    if (recipe.stages.size() == 1)
        recipe.baseEdge = preset.recipe.baseEdge;
    return recipe;
}

QString savedPresetFolder()
{
    // Not the application's own location, as the editor and the command line share it.
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/gouache/presets";
}

std::vector<Preset> savedPresets(std::vector<Error>* warnings)
{
    std::vector<Preset> presets;
    for (SavedFile& file : savedFiles(warnings))
        presets.push_back({.id = file.look.name, .name = file.look.name, .recipe = std::move(file.look.recipe)});
    std::ranges::sort(presets, [](const Preset& a, const Preset& b) {
        return QString::localeAwareCompare(a.name.toCaseFolded(), b.name.toCaseFolded()) < 0;
    });
    return presets;
}

void savePreset(const QString& name, const Recipe& recipe)
{
    if (name.trimmed().isEmpty())
        throw UsageError(translatable("Presets", "A preset needs a name."));
    if (!QDir().mkpath(savedPresetFolder()))
        throw Error(translatable("Presets", "Cannot make the folder %1 for presets."),
                    {savedPresetFolder().toStdString()});
    const std::vector<SavedFile> files = savedFiles();
    const auto older = std::ranges::find_if(files, [&](const SavedFile& file) { return file.look.name == name; });
    writeRecipe(older != files.end() ? older->path : unusedPathFor(name), recipe, name);
}

void deletePreset(const QString& name)
{
    for (const SavedFile& saved : savedFiles())
        if (QFile file(saved.path); saved.look.name == name && !file.remove())
            throw Error(translatable("Presets", "Cannot delete %1: %2."),
                        {saved.path.toStdString(), file.errorString().toStdString()});
}

} // namespace gouache
