#include "methods/ink/borders.h"

#include <array>
#include <bit>

namespace gouache::ink {
namespace {

/// Right, down, left and up. A corner has one bit for each way that a border leaves it by.
const std::array<cv::Point, 4> steps{cv::Point(1, 0), {0, 1}, {-1, 0}, {0, -1}};

unsigned bitOf(int way)
{
    return 1U << (way % 4);
}

cv::Mat1b exitsOf(const cv::Mat1i& fields)
{
    cv::Mat1b exits(fields.rows + 1, fields.cols + 1, uchar(0));
    const auto join = [&](cv::Point corner, int way) {
        exits(corner) |= bitOf(way);
        exits(corner + steps[way]) |= bitOf(way + 2);
    };
    for (int y = 0; y < fields.rows; ++y) {
        for (int x = 0; x < fields.cols; ++x) {
            if (y > 0 && fields(y, x) != fields(y - 1, x))
                join({x, y}, 0);
            if (x > 0 && fields(y, x) != fields(y, x - 1))
                join({x, y}, 1);
        }
    }
    return exits;
}

} // namespace

std::vector<Polyline> bordersOf(const cv::Mat1i& fields)
{
    const cv::Mat1b exits = exitsOf(fields);
    cv::Mat1b unwalked = exits.clone();
    const auto isPassage = [&](cv::Point corner) { return std::popcount(exits(corner)) == 2; };
    const auto walkFrom = [&](cv::Point corner) {
        Polyline border{corner};
        do {
            const int way = std::countr_zero(unwalked(corner));
            unwalked(corner) &= ~bitOf(way);
            corner += steps[way];
            unwalked(corner) &= ~bitOf(way + 2);
            border.emplace_back(corner);
        } while (isPassage(corner) && unwalked(corner) != 0);
        return border;
    };

    std::vector<Polyline> borders;
    for (const bool islands : {false, true})
        for (int y = 0; y < exits.rows; ++y)
            for (int x = 0; x < exits.cols; ++x)
                while (unwalked(y, x) != 0 && (islands || !isPassage({x, y})))
                    borders.push_back(walkFrom({x, y}));
    return borders;
}

} // namespace gouache::ink
