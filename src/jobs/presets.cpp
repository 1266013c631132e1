#include "jobs/presets.h"

#include "formats/files/folder.h"
#include "formats/recipes/recipe_file.h"
#include "formats/recipes/recipe_json.h"
#include "methods/methods.h"

#include <QCoreApplication>
#include <QDir>

#include <algorithm>

namespace gouache {
namespace {

std::vector<Preset> builtIn(std::string_view stem)
{
    QFile resource(":/presets/" + QString::fromStdString(std::string(stem)) + ".json");
    if (!resource.open(QIODevice::ReadOnly))
        return {};
    const Json json = parseJson(resource.readAll().toStdString());
    const Members file = versioned(json, "gouache-presets", 2).only({"format", "version", "presets"});

    std::vector<Preset> presets;
    for (const Json& item : file.list("presets", 100)) {
        const Members preset(item, "presets");
        const auto shown = [&](std::string_view key) {
            return QCoreApplication::translate("Preset", preset.text(key).c_str());
        };
        presets.push_back({QString::fromStdString(preset.text("id")), shown("name"), shown("description"),
                           lookFrom(preset, {"id", "name", "description", "gallery"}, {}),
                           preset.has("gallery") ? preset.integer("gallery", 1, 100) : 0});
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
    QString name;
    Look look;
};

std::vector<SavedFile> savedFiles(std::vector<Error>* warnings = nullptr)
{
    std::vector<SavedFile> files;
    for (const QFileInfo& file : filesIn(savedPresetFolder())) {
        if (!QDir::match("*.json", file.fileName()) || !file.isFile())
            continue;
        try {
            NamedLook saved = readRecipe(file.filePath());
            files.push_back({file.filePath(), QString::fromStdString(saved.name), std::move(saved.look)});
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

std::vector<Preset> builtInLooks()
{
    std::vector<Preset> looks;
    for (const QFileInfo& file : QDir(":/presets").entryInfoList(QDir::Files, QDir::Name)) {
        const std::string stem = file.baseName().toStdString();
        if (std::ranges::none_of(methods(), [&](const Method* method) { return method->info().id == stem; }))
            std::ranges::move(builtIn(stem), std::back_inserter(looks));
    }
    std::ranges::stable_sort(looks, {}, [](const Preset& look) { return look.gallery > 0 ? look.gallery : INT_MAX; });
    return looks;
}

std::vector<ProjectLook> galleryLooks()
{
    std::vector<ProjectLook> looks;
    for (const Preset& preset : builtInLooks())
        if (preset.gallery > 0)
            looks.push_back(
                {.origin = preset.id.toStdString(), .name = preset.name.toStdString(), .look = preset.look});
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
    // A preset of the artist's keeps its name when a later release adds a look of that id. The first stacks always won.
    std::vector<Preset> looks = builtIn("stacks");
    std::ranges::move(savedPresets(), std::back_inserter(looks));
    for (const Preset& look : builtInLooks())
        if (std::ranges::find(looks, look.id, &Preset::id) == looks.end())
            looks.push_back(look);
    if (const auto found = std::ranges::find(looks, id, &Preset::id); found != looks.end())
        return *found;
    throw UsageError(translatable("Presets", "There is no look \"%1\"; choose from %2."),
                     {id.toStdString(), idsOf(looks)});
}

Look withPreset(Look look, size_t stage, const Preset& preset)
{
    look.stages.at(stage).values = preset.look.stages.at(0).values;
    if (look.stages.size() == 1) {
        look.baseEdge = preset.look.baseEdge;
        look.exactBaseEdge = preset.look.exactBaseEdge;
    }
    return look;
}

QString savedPresetFolder()
{
    // Not the application's own location, as the editor and the command line share it.
    return userDataFolder() + "/gouache/presets";
}

std::vector<Preset> savedPresets(std::vector<Error>* warnings)
{
    std::vector<Preset> presets;
    for (SavedFile& file : savedFiles(warnings))
        presets.push_back({.id = file.name, .name = file.name, .look = std::move(file.look)});
    std::ranges::sort(presets, [](const Preset& a, const Preset& b) {
        return QString::localeAwareCompare(a.name.toCaseFolded(), b.name.toCaseFolded()) < 0;
    });
    return presets;
}

void savePreset(const QString& name, const Look& look)
{
    if (name.trimmed().isEmpty())
        throw UsageError(translatable("Presets", "A preset needs a name."));
    if (!QDir().mkpath(savedPresetFolder()))
        throw Error(translatable("Presets", "Cannot make the folder %1 for presets."),
                    {savedPresetFolder().toStdString()});
    const std::vector<SavedFile> files = savedFiles();
    const auto older = std::ranges::find_if(files, [&](const SavedFile& file) { return file.name == name; });
    writeRecipe(older != files.end() ? older->path : unusedPathFor(name), look, name);
}

void deletePreset(const QString& name)
{
    for (const SavedFile& saved : savedFiles())
        if (QFile file(saved.path); saved.name == name && !file.remove())
            throw Error(translatable("Presets", "Cannot delete %1: %2."),
                        {saved.path.toStdString(), file.errorString().toStdString()});
}

} // namespace gouache
