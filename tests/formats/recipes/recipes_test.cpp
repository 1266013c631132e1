#include "formats/files/file.h"
#include "formats/recipes/recipe_file.h"
#include "jobs/presets.h"
#include "methods/methods.h"
#include "support/failure.h"
#include "support/paths.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QDir>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

#include <random>

using namespace gouache;
using namespace gouache::test;

namespace {

Look stackedRecipe()
{
    Look recipe{640,
                {stageOf("flow", "iterations=12 constraint=0.3 link_channels=1"), stageOf("regions", "shape=smooth")}};
    recipe.stages[0].bypassed = true;
    recipe.stages[1].opacity = 0.7;
    return recipe;
}

void randomize(Stage& stage, std::mt19937& random)
{
    for (const Parameter* parameter : stage.method->info().parameters) {
        const double number = std::uniform_real_distribution(parameter->limits.low, parameter->limits.high)(random);
        if (parameter->type == Parameter::Type::Picture)
            stage.values.setPicture(*parameter, busyPhoto({9, 7}, random()));
        else if (parameter->type == Parameter::Type::Table)
            stage.values.setTable(*parameter, std::make_shared<const ColorTable>(
                                                  ColorTable{{.side = 2, .colors = {0, 0, 0, 1, float(number), 1}}}));
        else if (parameter->type == Parameter::Type::Colors)
            stage.values.setColors(*parameter, {Rgb::unpacked(int(random() >> 8))});
        else if (parameter->type == Parameter::Type::Choice)
            stage.values.set(*parameter, double(random() % parameter->choices.size()));
        else
            stage.values.set(*parameter, parameter->type == Parameter::Type::Real ? number : std::round(number));
    }
}

QByteArray fileWith(const QByteArray& rest)
{
    return R"({"format": "gouache-recipe", "version": 1, )" + rest + '}';
}

QByteArray flowWith(const QByteArray& rest)
{
    return fileWith(R"("stages": [{"method": "flow", )" + rest + "}]");
}

} // namespace

class RecipesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_data.emplace();
        qputenv("XDG_DATA_HOME", m_data->path().toUtf8());
    }

    void anyLookComesBackExactly()
    {
        std::mt19937 random(1);
        for (int round = 0; round < 10; ++round) {
            Look recipe{.baseEdge = 64 + int(random() % 4000)};
            for (const Method* method : methods()) {
                recipe.stages.push_back({method, {}, std::uniform_real_distribution()(random), random() % 2 == 0});
                randomize(recipe.stages.back(), random);
            }
            QVERIFY(decodeRecipe(encodeRecipe(recipe), "look.json").look == recipe);
        }
    }

    void defaultsAreWrittenToo()
    {
        for (const Method* method : methods()) {
            const std::string text = encodeRecipe({.stages = {{.method = method}}});
            for (const Parameter* parameter : method->info().parameters)
                QVERIFY(text.find('"' + std::string(parameter->key) + "\": ") != std::string::npos);
        }
    }

    void versionOneAlwaysOpens()
    {
        const NamedLook look = readRecipe(QString::fromStdString(sourcePath("tests/data/version-1/palette.json")));
        QCOMPARE(look.name, "palette");
        QCOMPARE(look.look.baseEdge, 640);
        QCOMPARE(look.look.stages.size(), 2U);
        const Stage& flow = look.look.stages[0];
        const Stage& regions = look.look.stages[1];
        QCOMPARE(flow.values[flow.method->parameter("iterations")], 12);
        QCOMPARE(regions.opacity, 0.7);
        QCOMPARE(regions.values.text(regions.method->parameter("shape")), "smooth");
        QVERIFY(regions.values.picture(regions.method->parameter("palette_image"))->size() == (Size{4, 3}));
    }

    void notepadsEncodingsReadAlike()
    {
        const QString name = QString::fromUtf8("Ünï 絵 🎨");
        const QString text = QString::fromStdString(encodeRecipe(stackedRecipe(), name)).replace("\n", "\r\n");
        using Converter = QStringConverter;
        for (const auto encoding : {Converter::Utf8, Converter::Utf16LE, Converter::Utf16BE}) {
            for (const auto flag : {Converter::Flag::Default, Converter::Flag::WriteBom}) {
                const QByteArray bytes = QStringEncoder(encoding, flag)(text);
                const NamedLook look = decodeRecipe(bytes.toStdString(), "look.json");
                QVERIFY(look.look == stackedRecipe());
                QCOMPARE(look.name, name.toStdString());
            }
        }
    }

    void aShortRecipeTakesTheDefaults()
    {
        const QByteArray text = flowWith(R"("values": {"iterations": 1.2e1, "link_channels": true})");
        QVERIFY(decodeRecipe(text.toStdString(), "a.json").look ==
                Look{.stages = {stageOf("flow", "iterations=12 link_channels=1")}});
    }

    void aWrongFileIsNamedWithItsCause_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QByteArray>("cause");
        const auto row = [](const char* cause, const QByteArray& text) {
            QTest::newRow(cause) << text << QByteArray(cause);
        };
        row("is empty", " \n");
        row("cut off", flowWith(R"("opacity": 1)").chopped(5));
        row("line 2, column 3", "{\n  oops}");
        row("line 1, column 57", fileWith(R"("stages": [])") + QByteArray("\0{}", 3));
        row("nested too deeply", QByteArray(200'000, '['));
        row("another kind of file", R"({"format": "gouache-presets", "version": 1})");
        row("version 3, which is newer", R"({"format": "gouache-recipe", "version": 3, "novelty": 1})");
        row("\"stages\" is missing", fileWith(R"("base_edge": 512)"));
        row("\"baseedge\" is unknown", fileWith(R"("baseedge": 512, "stages": [])"));
        row("base_edge must be a whole number from 64 to 4096, not 63", fileWith(R"("base_edge": 63, "stages": [])"));
        row("the limit is 16", fileWith("\"stages\": [" + QByteArray("{},").repeated(16) + "{}]"));
        row("no method \"flwo\"", fileWith(R"("stages": [{"method": "flwo"}])"));
        row("\"holds\" is unknown", flowWith(R"("holds": [])"));
        row("opacity must be a number from 0 to 1, not 50", flowWith(R"("opacity": 50)"));
        row("bypassed must be true or false", flowWith(R"("bypassed": "no")"));
        row("no parameter \"iteratons\"", flowWith(R"("values": {"iteratons": 3})"));
        row("\"iterations\" is given twice", flowWith(R"("values": {"iterations": 3, "iterations": 4})"));
        row("not \"2.5\"", flowWith(R"("values": {"iterations": 2.5})"));
        row("not \"null\"", flowWith(R"("values": {"iterations": null})"));
        row("not \"0,5\"", flowWith(R"("values": {"constraint": "0,5"})"));
        row("Base64", fileWith(R"("stages": [{"method": "regions", "values": {"palette_image": {"png": "?"}}}])"));
    }

    void aWrongFileIsNamedWithItsCause()
    {
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, cause);
        VERIFY_FAILS_WITH("look.json", decodeRecipe(text.toStdString(), "look.json"));
        VERIFY_FAILS_WITH(cause.constData(), decodeRecipe(text.toStdString(), "look.json"));
    }

    void everyMethodHasDistinctPresetsThatStartWithItsDefaults()
    {
        for (const Method* method : methods()) {
            const std::vector<Preset> presets = presetsOf(*method);
            QVERIFY(presets.size() >= 4);
            QVERIFY(presets.front().look == Look{.stages = {{.method = method}}});
            for (const Preset& preset : presets) {
                QVERIFY(preset.look.stages.size() == 1 && preset.look.stages.front().method == method);
                QCOMPARE(std::ranges::count(presets, preset.id, &Preset::id), 1);
                QCOMPARE(std::ranges::count(presets, preset.look, &Preset::look), 1);
            }
        }
    }

    void builtInLooksAreFoundById()
    {
        QVERIFY(builtInLooks().size() >= 4);
        for (const Preset& look : builtInLooks())
            QVERIFY(!look.look.stages.empty() && lookNamed(look.id).look == look.look);
    }

    void aPresetLeavesTheBaseSizeOfAStack()
    {
        const Preset bold{.look = {256, {stageOf("flow", "iterations=3")}}};
        QCOMPARE(withPreset({.stages = {stageOf("flow")}}, 0, bold).baseEdge, 256);
        Look expected = stackedRecipe();
        expected.stages[0].values = bold.look.stages[0].values;
        QVERIFY(withPreset(stackedRecipe(), 0, bold) == expected);
    }

    void presetsAreSavedUnderAnyName()
    {
        const QStringList names{"warm", "Warm", "../../up", "a/b\\c: \"%1\"", "..", "CON", QString(500, u'絵'), "🎨"};
        for (int i = 0; i < names.size(); ++i)
            savePreset(names[i], {.baseEdge = 100 + i});
        for (int i = 0; i < names.size(); ++i)
            QCOMPARE(lookNamed(names[i]).look.baseEdge, 100 + i);
        QCOMPARE(QDir(savedPresetFolder()).entryList(QDir::Files).size(), names.size());

        savePreset("warm", stackedRecipe());
        deletePreset("Warm");
        QCOMPARE(savedPresets().size(), size_t(names.size() - 1));
        QVERIFY(lookNamed("warm").look == stackedRecipe());
        VERIFY_FAILS_WITH("no look \"Warm\"", lookNamed("Warm"));
        VERIFY_FAILS_WITH("needs a name", savePreset("  ", {}));
    }

    void aBrokenSavedPresetHidesNoOther()
    {
        savePreset("good", {});
        writeFile(savedPresetFolder() + "/broken.json", "{");
        writeRecipe(savedPresetFolder() + "/Dropped in.json", {});
        std::vector<Error> warnings;
        const std::vector<Preset> presets = savedPresets(&warnings);
        QCOMPARE(presets.size(), 2U);
        QCOMPARE(presets.front().name, "Dropped in");
        QCOMPARE(warnings.size(), 1U);
    }

private:
    std::optional<QTemporaryDir> m_data;
};

QTEST_GUILESS_MAIN(RecipesTest)
#include "recipes_test.moc"
