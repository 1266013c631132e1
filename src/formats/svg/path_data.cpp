#include "formats/svg/path_data.h"

#include <cmath>

namespace gouache {
namespace {

/// In the path's whole units.
struct Corner {
    int x = 0;
    int y = 0;

    bool operator==(const Corner&) const = default;
};

/// Writes relative commands, and leaves out every letter and space that it may.
class Pen {
public:
    void moveTo(Corner to) { write('m', {to.x - m_at.x, to.y - m_at.y}, m_start = to); }

    void lineTo(Corner to)
    {
        if (to.y == m_at.y)
            write('h', {to.x - m_at.x}, to);
        else if (to.x == m_at.x)
            write('v', {to.y - m_at.y}, to);
        else
            write('l', {to.x - m_at.x, to.y - m_at.y}, to);
    }

    void curveTo(Corner control, Corner to)
    {
        if (control == m_mirrored && (m_command == 'q' || m_command == 't'))
            write('t', {to.x - m_at.x, to.y - m_at.y}, to);
        else
            write('q', {control.x - m_at.x, control.y - m_at.y, to.x - m_at.x, to.y - m_at.y}, to);
        m_mirrored = {2 * to.x - control.x, 2 * to.y - control.y};
    }

    void close() { write('z', {}, m_start); }

    std::string text;

private:
    void write(char command, std::initializer_list<int> numbers, Corner to)
    {
        bool afterNumber = command == m_command;
        if (!afterNumber)
            text += command;
        for (const int number : numbers) {
            if (afterNumber && number >= 0)
                text += ' ';
            text += std::to_string(number);
            afterNumber = true;
        }
        m_command = command;
        m_at = to;
    }

    Corner m_at;
    Corner m_start;
    Corner m_mirrored;
    char m_command = 0;
};

void draw(const Contour& contour, int units, Pen& pen)
{
    // On even numbers, halfway between knots is exact. Were it not, each "t" would add to the error of the last.
    const int grain = units % 2 == 0 ? 2 : 1;
    const auto snapped = [&](float position) {
        return grain * int(std::floor(double(position) * units / grain + 0.5));
    };
    const auto place = [&](const Knot& knot) { return Corner{snapped(knot.x), snapped(knot.y)}; };
    const auto between = [&](const Knot& knot, const Knot& other) {
        const Corner first = place(knot);
        const Corner second = place(other);
        return knot.sharp ? first : other.sharp ? second : Corner{(first.x + second.x) / 2, (first.y + second.y) / 2};
    };
    pen.moveTo(between(contour.front(), contour.back()));
    for (size_t i = 0; i < contour.size(); ++i) {
        const Knot& next = contour[(i + 1) % contour.size()];
        if (!contour[i].sharp)
            pen.curveTo(place(contour[i]), between(contour[i], next));
        else if (next.sharp && i + 1 < contour.size())
            pen.lineTo(place(next));
    }
    pen.close();
}

} // namespace

std::string pathData(const Shape& shape, int units)
{
    Pen pen;
    for (const Contour& contour : shape.contours)
        draw(contour, units, pen);
    return pen.text;
}

} // namespace gouache
