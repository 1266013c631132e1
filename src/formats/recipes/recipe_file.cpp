#include "formats/recipes/recipe_file.h"

#include "formats/colors/cube_file.h"
#include "formats/files/file.h"
#include "formats/pictures/read.h"
#include "formats/pictures/write.h"
#include "formats/recipes/recipe_json.h"
#include "formats/text/translation.h"

#include <QFileInfo>

namespace gouache {
namespace {

constexpr std::string_view formatName = "gouache-recipe";
constexpr int formatVersion = 2;
constexpr size_t largestFile = size_t(256) << 20;

Json embedded(const PhotoPtr& picture)
{
    return Json{{"png", QByteArray::fromStdString(encodePicture(*picture, {})).toBase64().toStdString()}};
}

PhotoPtr embeddedPicture(const Json& value, std::string_view key)
{
    const std::string& text = Members(value, key).only({"png"}).text("png");
    const auto bytes =
        QByteArray::fromBase64Encoding(QByteArray::fromStdString(text), QByteArray::AbortOnBase64DecodingErrors);
    if (!bytes)
        throw Error(translatable("Recipe", "The picture in %1 is not valid Base64."), {std::string(key)});
    return decodePicture(bytes.decoded.toStdString(), QString::fromStdString(std::string(key))).photo;
}

Json embeddedText(const ColorTable& table)
{
    return Json{{"cube", encodeCube(table)}};
}

ColorTablePtr embeddedTable(const Json& value, std::string_view key)
{
    return decodeCube(Members(value, key).only({"cube"}).text("cube"), QString::fromStdString(std::string(key)));
}

void checkSize(std::string_view bytes)
{
    if (bytes.size() > largestFile)
        throw Error(translatable("Recipe", "A recipe with its pictures cannot be larger than %1 MB."),
                    {std::to_string(largestFile >> 20)});
}

} // namespace

std::string encodeRecipe(const Look& look, const QString& name)
{
    Json file{{"format", formatName}, {"version", formatVersion}};
    if (!name.isEmpty())
        file["name"] = name.toStdString();
    addLook(file, look, {.picture = embedded, .table = embeddedText});
    std::string text = jsonText(std::move(file));
    checkSize(text);
    return text;
}

void writeRecipe(const QString& path, const Look& look, const QString& name)
{
    writeFile(path, encodeRecipe(look, name));
}

NamedLook decodeRecipe(std::string_view bytes, const QString& path)
{
    try {
        checkSize(bytes);
        const Json json = parseJson(bytes);
        const Members file = versioned(json, formatName, formatVersion);
        return {file.has("name") ? file.text("name") : QFileInfo(path).completeBaseName().toStdString(),
                lookFrom(file, {"format", "version", "name"}, {.picture = embeddedPicture, .table = embeddedTable})};
    } catch (const Error& cause) {
        throw Error(translatable("Recipe", "Cannot read the recipe %1: %2"),
                    {path.toStdString(), explanation(cause).toStdString()});
    }
}

NamedLook readRecipe(const QString& path)
{
    return decodeRecipe(readFile(path, largestFile + 1), path);
}

} // namespace gouache
