#include "formats/colors/cube_file.h"
#include "formats/colors/palette_file.h"
#include "support/failure.h"

#include <QDataStream>
#include <QStringEncoder>
#include <QTest>

using namespace gouache;

namespace {

const QByteArray cleanCube =
    "TITLE \"Warm\"\nLUT_3D_SIZE 2\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n0 0 0.5\n1 0 0.5\n0 1 0.5\n1 1 0.75\n";
const QByteArray cleanPalette = "GIMP Palette\nName: Inks\nColumns: 2\n 27  31  59 Night 2\n200  64  42\n";

/// The same text as people and other programs save it.
std::vector<QByteArray> savedForms(const QByteArray& clean)
{
    const auto with = [&](const char* from, const char* to) { return QByteArray(clean).replace(from, to); };
    return {with("\n", "\r\n"),
            with("\n", "\r"),
            with("\n", "  \n\n# caf\xe9\n"),
            with(" ", "\t"),
            with(".", ","),
            clean.toLower(),
            clean.toUpper(),
            clean.trimmed(),
            "\xEF\xBB\xBF" + clean,
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString(clean))};
}

ColorTablePtr cubeOf(const QByteArray& text)
{
    return decodeCube(text.toStdString(), "a.cube");
}

std::vector<Rgb> paletteOf(const QByteArray& bytes)
{
    return decodePalette(bytes.toStdString(), "a.gpl");
}

QByteArray adobeFile(const std::vector<std::pair<const char*, std::vector<float>>>& swatches)
{
    QByteArray bytes;
    QDataStream file(&bytes, QIODevice::WriteOnly);
    file.setFloatingPointPrecision(QDataStream::SinglePrecision);
    file.writeRawData("ASEF", 4);
    file << quint16(1) << quint16(0) << quint32(swatches.size() + 1) << quint16(0xC002) << quint32(0);
    for (const auto& [model, parts] : swatches) {
        file << quint16(1) << quint32(12 + 4 * parts.size()) << quint16(2) << quint16('A') << quint16(0);
        file.writeRawData(model, 4);
        for (const float part : parts)
            file << part;
        file << quint16(2);
    }
    return bytes;
}

} // namespace

class ColorFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCubeReadsAlikeHoweverItWasSaved()
    {
        const ColorTablePtr clean = cubeOf(cleanCube);
        QCOMPARE(clean->cube.colors.back(), 0.75F);
        for (const QByteArray& form : savedForms(cleanCube))
            QVERIFY2(cubeOf(form)->key == clean->key, form);
    }

    void curvesAndRangesSurviveSaving()
    {
        const ColorTablePtr table =
            cubeOf("LUT_1D_SIZE 2\nLUT_1D_INPUT_RANGE -0.1 4\nLUT_3D_INPUT_RANGE 0 2\n0 0 0\n0.1 1e-3 2\n" + cleanCube);
        QVERIFY(table->curves.high[2] == 4 && table->cube.high[0] == 2 && table->curves.colors[4] == 0.001F);
        QVERIFY(decodeCube(encodeCube(*table), "saved")->key == table->key);
    }

    void aWrongCubeIsToldByItsLine()
    {
        VERIFY_FAILS_WITH("Line 4, \"1 0\"", cubeOf(QByteArray(cleanCube).replace("1 0 0\n", "1 0\n")));
        VERIFY_FAILS_WITH("Line 4", cubeOf(QByteArray(cleanCube).replace("1 0 0\n", "nan 0 0\n")));
        VERIFY_FAILS_WITH("Line 4", cubeOf(QByteArray(cleanCube).replace("1 0 0\n", "1023 0 0\n")));
        VERIFY_FAILS_WITH("Line 11", cubeOf(cleanCube + "1 1 1\n"));
        VERIFY_FAILS_WITH("7 of its 8", cubeOf(cleanCube.chopped(9)));
        VERIFY_FAILS_WITH("from 2 to 65", cubeOf("LUT_3D_SIZE 256\n"));
        VERIFY_FAILS_WITH("range", cubeOf("DOMAIN_MAX 0 1 1\n" + cleanCube));
        VERIFY_FAILS_WITH("32 MB", cubeOf(QByteArray(largestCubeFile + 1, '#')));
    }

    void aPaletteReadsAlikeHoweverItWasSaved()
    {
        for (const QByteArray& form : savedForms(cleanPalette))
            QVERIFY2(paletteOf(form) == (std::vector<Rgb>{{27, 31, 59}, {200, 64, 42}}), form);
    }

    void aWrongPaletteIsToldByItsLine()
    {
        for (const char* row : {"1 2", "1 2 256", "0.5 0.5 0.5", "1 2 3.5", "red"})
            VERIFY_FAILS_WITH("Line 6", paletteOf(cleanPalette + row));
        VERIFY_FAILS_WITH("no colours", paletteOf("GIMP Palette\n"));
        QByteArray many;
        for (int i = 0; i < 257; ++i)
            many += QByteArray::number(i % 256) + " 0 " + QByteArray::number(i / 256) + '\n';
        VERIFY_FAILS_WITH("more than 256", paletteOf(many));
    }

    void adobeSwatchesComeInEveryModel()
    {
        const QByteArray file =
            adobeFile({{"RGB ", {1, 0.2F, 0}}, {"Gray", {0.4F}}, {"CMYK", {1, 0, 0, 0.2F}}, {"LAB ", {0.5F, 0, 0}}});
        QVERIFY(paletteOf(file) == (std::vector<Rgb>{{255, 51, 0}, {102, 102, 102}, {0, 204, 204}, {119, 119, 119}}));
        VERIFY_FAILS_WITH("cut short", paletteOf(file.chopped(5)));
    }
};

QTEST_APPLESS_MAIN(ColorFilesTest)
#include "colors_test.moc"
