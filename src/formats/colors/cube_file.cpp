#include "formats/colors/cube_file.h"

#include "core/error.h"
#include "formats/colors/text_lines.h"
#include "formats/files/file.h"
#include "formats/text/translation.h"

#include <charconv>
#include <span>

namespace gouache {
namespace {

constexpr int largestCube = 65;
constexpr int longestCurves = 65536;

class CubeReader {
public:
    void read(int number, const QString& line)
    {
        m_number = number;
        m_line = line;
        const QStringList words = line.section(u'#', 0, 0).split(u' ', Qt::SkipEmptyParts);
        const QString keyword = words.front().toUpper();
        if (!keyword.front().isLetter() || keyword == u"NAN" || keyword == u"INF")
            return addEntry(numbers<3>(words));
        const QStringList rest = words.sliced(1);
        if (keyword == u"LUT_1D_SIZE" || keyword == u"LUT_3D_SIZE")
            setSide(keyword.contains(u'1') ? m_curves : m_cube, numbers<1>(rest)[0]);
        else if (keyword == u"DOMAIN_MIN" || keyword == u"DOMAIN_MAX")
            (keyword.endsWith(u'N') ? m_domain.low : m_domain.high) = numbers<3>(rest);
        else if (keyword == u"LUT_1D_INPUT_RANGE" || keyword == u"LUT_3D_INPUT_RANGE")
            setRange(keyword.contains(u'1') ? m_curves : m_cube, numbers<2>(rest));
        else if (!keyword.startsWith(u"TITLE"))
            fail(translatable("Cube", "Line %1, \"%2\", has a keyword that is not known."));
    }

    ColorTablePtr finish()
    {
        if (wanted() == 0)
            throw Error(translatable("Cube", "It has neither LUT_3D_SIZE nor LUT_1D_SIZE."));
        if (m_entries.size() < 3 * wanted())
            throw Error(translatable("Cube", "It ends after line %1 with %2 of its %3 colours."),
                        {std::to_string(m_number), std::to_string(m_entries.size() / 3), std::to_string(wanted())});
        const auto split = m_entries.begin() + 3 * ptrdiff_t(m_curves.side);
        m_curves.colors.assign(m_entries.begin(), split);
        m_cube.colors.assign(split, m_entries.end());
        if (Lattice& first = m_curves.side > 0 ? m_curves : m_cube; m_domain.key() != Lattice().key()) {
            first.low = m_domain.low;
            first.high = m_domain.high;
        }
        for (Lattice* lattice : {&m_curves, &m_cube}) {
            if (lattice->side == 0)
                *lattice = {};
            if (!std::ranges::equal(lattice->low, lattice->high,
                                    [](float low, float high) { return high - low > 1e-6F; }))
                throw Error(translatable("Cube", "The end of its input range does not lie above the start."));
        }
        return std::make_shared<const ColorTable>(ColorTable{std::move(m_curves), std::move(m_cube)});
    }

private:
    [[noreturn]] void fail(Text sentence, int limit = 0) const
    {
        throw Error(sentence, {std::to_string(m_number), m_line.left(60).toStdString(), std::to_string(limit)});
    }

    size_t wanted() const { return m_curves.side + size_t(m_cube.side) * m_cube.side * m_cube.side; }

    template <int count>
    std::array<float, count> numbers(const QStringList& words) const
    {
        std::array<float, count> read{};
        bool valid = words.size() == count;
        // Spaces part the numbers, so a comma within one is a decimal comma.
        for (int i = 0; valid && i < count; ++i) {
            QString word = words[i].endsWith(u',') ? words[i].chopped(1) : words[i];
            const double number = word.replace(u',', u'.').toDouble(&valid);
            valid = valid && std::abs(number) < 1e9;
            read[i] = valid ? float(number) + 0.0F : 0;
        }
        if (!valid)
            fail(count == 1 ? translatable("Cube", "Line %1, \"%2\", should have one number.")
                            : translatable("Cube", "Line %1, \"%2\", should have %3 numbers with spaces between them."),
                 count);
        return read;
    }

    void setSide(Lattice& lattice, float side) const
    {
        const int most = &lattice == &m_cube ? largestCube : longestCurves;
        if (side < 2 || side > float(most) || side != std::floor(side) || lattice.side > 0)
            fail(translatable("Cube", "Line %1, \"%2\", should be the only one to give a size, from 2 to %3."), most);
        lattice.side = int(side);
    }

    static void setRange(Lattice& lattice, std::array<float, 2> range)
    {
        lattice.low.fill(range[0]);
        lattice.high.fill(range[1]);
    }

    void addEntry(std::array<float, 3> color)
    {
        if (m_entries.size() == 3 * wanted())
            fail(wanted() == 0 ? translatable("Cube", "Line %1, \"%2\", comes before LUT_3D_SIZE or LUT_1D_SIZE.")
                               : translatable("Cube", "Line %1, \"%2\", is one more than the %3 colours of its size."),
                 int(wanted()));
        if (std::ranges::any_of(color, [](float level) { return std::abs(level) > 100; }))
            fail(translatable("Cube", "Line %1, \"%2\", is far out of range: white is 1."));
        m_entries.insert(m_entries.end(), color.begin(), color.end());
    }

    int m_number = 0;
    QString m_line;
    Lattice m_curves;
    Lattice m_cube;
    Lattice m_domain; ///< only its range, which is that of the first table
    std::vector<float> m_entries;
};

void addLine(std::string& text, std::string_view keyword, std::span<const float> numbers)
{
    text += keyword;
    for (const float number : numbers) {
        std::array<char, 32> digits{};
        text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr) += ' ';
    }
    text.back() = '\n';
}

} // namespace

ColorTablePtr decodeCube(std::string_view bytes, const QString& name)
{
    try {
        if (bytes.size() > largestCubeFile)
            throw Error(translatable("Cube", "It is larger than %1 MB."), {std::to_string(largestCubeFile >> 20)});
        CubeReader reader;
        forEachLine(bytes, [&](int number, const QString& line) { reader.read(number, line); });
        return reader.finish();
    } catch (const Error& cause) {
        throw Error(translatable("Cube", "Cannot read the look-up table %1: %2"),
                    {name.toStdString(), explanation(cause).toStdString()});
    }
}

ColorTablePtr readCube(const QString& path)
{
    return decodeCube(readFile(path, largestCubeFile + 1), path);
}

std::string encodeCube(const ColorTable& table)
{
    const auto& [curves, cube, key] = table;
    std::string text;
    if (curves.side > 0)
        text += "LUT_1D_SIZE " + std::to_string(curves.side) + '\n';
    if (cube.side > 0)
        text += "LUT_3D_SIZE " + std::to_string(cube.side) + '\n';
    addLine(text, "DOMAIN_MIN ", (curves.side > 0 ? curves : cube).low);
    addLine(text, "DOMAIN_MAX ", (curves.side > 0 ? curves : cube).high);
    if (curves.side > 0 && cube.side > 0)
        addLine(text, "LUT_3D_INPUT_RANGE ", std::array{cube.low[0], cube.high[0]});
    for (const Lattice* lattice : {&curves, &cube})
        for (size_t i = 0; i < lattice->colors.size(); i += 3)
            addLine(text, "", std::span(lattice->colors).subspan(i, 3));
    return text;
}

} // namespace gouache
