#include "formats/colors/palette_file.h"

#include "core/error.h"
#include "core/values.h"
#include "formats/colors/text_lines.h"
#include "formats/text/translation.h"

#include <QDataStream>
#include <QIODevice>
#include <QRegularExpression>

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

void addPaint(std::vector<Rgb>& colors, Rgb color)
{
    if (std::ranges::count(colors, color) == 0)
        colors.push_back(color);
    if (colors.size() > Values::mostColors)
        throw Error(translatable("Palette", "It has more than %1 colours."), {std::to_string(Values::mostColors)});
}

std::vector<Rgb> gimpColors(std::string_view bytes)
{
    static const QRegularExpression heading("^(GIMP Palette|(Name|Columns|Channels) ?:)",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression row(R"(^(\d+)(?:[.,]0+)? (\d+)(?:[.,]0+)? (\d+)(?:[.,]0+)?(?:[ #]|$))");
    std::vector<Rgb> colors;
    forEachLine(bytes, [&](int number, const QString& line) {
        if (heading.match(line).hasMatch())
            return;
        const QRegularExpressionMatch match = row.match(line);
        const auto level = [&](int group) {
            bool valid = false;
            const int value = match.capturedView(group).toInt(&valid);
            if (!valid || value > 255)
                throw Error(
                    translatable("Palette", "Line %1, \"%2\", should start with three whole numbers from 0 to 255."),
                    {std::to_string(number), line.left(60).toStdString()});
            return uint8_t(value);
        };
        addPaint(colors, {level(1), level(2), level(3)});
    });
    return colors;
}

Rgb swatchColor(QDataStream& block)
{
    quint16 nameLength = 0;
    block >> nameLength;
    block.skipRawData(2 * nameLength);
    const QByteArray model = block.device()->read(4).toUpper();
    cv::Vec4f parts;
    for (int i = 0; i < (model == "CMYK" ? 4 : model == "GRAY" ? 1 : 3); ++i)
        block >> parts[i];
    if (block.status() != QDataStream::Ok || !cv::checkRange(parts, true, nullptr, -1000, 1000))
        throw Error(translatable("Palette", "It is damaged or cut short."));

    cv::Mat3f color(1, 1, {parts[0], parts[1], parts[2]});
    if (model == "GRAY") {
        color(0) = cv::Vec3f::all(parts[0]);
    } else if (model == "CMYK") {
        color(0) = (cv::Vec3f::all(1) - color(0)) * (1 - parts[3]);
    } else if (model == "LAB ") {
        color(0)[0] *= 100;
        cv::cvtColor(color, color, cv::COLOR_Lab2RGB);
    } else if (model != "RGB ") {
        throw Error(translatable("Palette", "It has a colour that is not RGB, CMYK, Lab or grey."));
    }
    const cv::Vec3b levels = color(0) * 255;
    return {levels[0], levels[1], levels[2]};
}

std::vector<Rgb> adobeColors(std::string_view bytes)
{
    constexpr quint16 colorBlock = 1;
    QDataStream file(QByteArray::fromRawData(bytes.data(), qsizetype(bytes.size())));
    quint32 count = 0;
    file.skipRawData(8);
    file >> count;
    std::vector<Rgb> colors;
    for (; count > 0; --count) {
        quint16 type = 0;
        quint32 length = 0;
        file >> type >> length;
        if (file.status() != QDataStream::Ok || length > file.device()->bytesAvailable())
            throw Error(translatable("Palette", "It is damaged or cut short."));
        QDataStream block(file.device()->read(length));
        block.setFloatingPointPrecision(QDataStream::SinglePrecision);
        if (type == colorBlock)
            addPaint(colors, swatchColor(block));
    }
    return colors;
}

} // namespace

std::vector<Rgb> decodePalette(std::string_view bytes, const QString& name)
{
    try {
        if (bytes.size() > largestPaletteFile)
            throw Error(translatable("Cube", "It is larger than %1 MB."), {std::to_string(largestPaletteFile >> 20)});
        std::vector<Rgb> colors = bytes.starts_with("ASEF") ? adobeColors(bytes) : gimpColors(bytes);
        if (colors.empty())
            throw Error(translatable("Palette", "It has no colours."));
        return colors;
    } catch (const Error& cause) {
        throw Error(translatable("Palette", "Cannot read the palette %1: %2"),
                    {name.toStdString(), explanation(cause).toStdString()});
    }
}

} // namespace gouache
