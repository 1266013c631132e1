#include "methods/flow/shock.h"

#include "core/bands.h"
#include "core/borders.h"
#include "core/gaussian.h"

#include <array>
#include <vector>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/flow/shock.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gouache::flow::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
constexpr hn::ScalableTag<float> d;
using Floats = hn::Vec<decltype(d)>;

using ColorRow = std::array<const float*, 3>;

/// A row of one channel with its neighbours.
struct Rows {
    const float* above;
    const float* level;
    const float* below;
};

Rows rowsAround(const Image& image, int y)
{
    return {nearestRow(image, 0, y - 1), image.row(0, y), nearestRow(image, 0, y + 1)};
}

ColorRow colorRow(const Image& image, int y)
{
    return {nearestRow(image, 0, y), nearestRow(image, 1, y), nearestRow(image, 2, y)};
}

struct Color {
    Floats red, green, blue;
};

HWY_INLINE Color colorAt(const ColorRow& row, int x)
{
    return {hn::LoadU(d, row[0] + x), hn::LoadU(d, row[1] + x), hn::LoadU(d, row[2] + x)};
}

HWY_INLINE Floats lightOf(const Color& color)
{
    return color.red + color.green + color.blue;
}

/// The brightest of the colours offered where the zone is negative, and the darkest elsewhere. The first wins a tie.
class Extreme {
public:
    HWY_INLINE Extreme(Floats zone, const Color& first)
        : m_sign(hn::IfThenZeroElse(zone < hn::Zero(d), hn::SignBit(d))), m_best(first),
          m_score(hn::Xor(m_sign, lightOf(first)))
    {
    }

    HWY_INLINE void offer(const Color& color)
    {
        const Floats score = hn::Xor(m_sign, lightOf(color));
        const auto better = score > m_score;
        m_best = {hn::IfThenElse(better, color.red, m_best.red), hn::IfThenElse(better, color.green, m_best.green),
                  hn::IfThenElse(better, color.blue, m_best.blue)};
        m_score = hn::Max(score, m_score);
    }

    HWY_INLINE const Color& best() const { return m_best; }

private:
    Floats m_sign;
    Color m_best;
    Floats m_score;
};

/// Row y and the rows above and below it, in the order that breaks ties.
using Neighbourhood = std::array<ColorRow, 3>;

HWY_INLINE Color extremeAt(const Neighbourhood& rows, Floats zone, int x)
{
    Extreme extreme(zone, colorAt(rows[0], x));
    HWY_UNROLL(3)
    for (int i = 0; i < 3; ++i) {
        if (i > 0)
            extreme.offer(colorAt(rows[i], x));
        extreme.offer(colorAt(rows[i], x - 1));
        extreme.offer(colorAt(rows[i], x + 1));
    }
    return extreme.best();
}

void spreadRow(Neighbourhood rows, const float* zones, std::array<float*, 3> out, int width)
{
    for (int x = 0; x < width; x += int(hn::Lanes(d))) {
        const Color color = extremeAt(rows, hn::LoadU(d, zones + x), x);
        hn::StoreU(color.red, d, out[0] + x);
        hn::StoreU(color.green, d, out[1] + x);
        hn::StoreU(color.blue, d, out[2] + x);
    }
    for (float* row : out)
        repeatEnds(row, width);
}

/// |Z| / |grad Z| is the distance to the zone's boundary, so fading by it anti-aliases the edge.
HWY_INLINE Floats coverageAt(const Rows& zones, Floats softness, int x)
{
    const Floats gx = hn::LoadU(d, zones.level + x + 1) - hn::LoadU(d, zones.level + x - 1);
    const Floats gy = hn::LoadU(d, zones.below + x) - hn::LoadU(d, zones.above + x);
    const Floats slope = hn::Sqrt(hn::MulAdd(gx, gx, gy * gy)) * hn::Set(d, 0.5F);
    const Floats fade = hn::MulAdd(softness, slope, hn::Set(d, 0.01F));
    return hn::Min(hn::Abs(hn::LoadU(d, zones.level + x)) / fade, hn::Set(d, 1));
}

/// The last spreading, blended into the picture.
void finishRow(Neighbourhood rows, const Image& picture, Rows zones, const Shock& shock, int y, Image& target)
{
    const ColorRow own = colorRow(picture, y);
    const std::array out{target.row(0, y), target.row(1, y), target.row(2, y)};
    const float* speed = shock.speed.empty() ? nullptr : shock.speed.row(0, y);
    const Floats softness = hn::Set(d, shock.softness);
    const Floats strength = hn::Set(d, shock.strength);
    const int width = target.area().width;
    for (int x = 0; x < width; x += int(hn::Lanes(d))) {
        Floats share = strength * coverageAt(zones, softness, x);
        if (speed != nullptr) {
            // Close to the root of the speed, which keeps slowed areas crisp, yet linear at 0.
            const Floats m = hn::LoadU(d, speed + x);
            share *= hn::Set(d, 4) * m / hn::MulAdd(hn::Set(d, 3), m, hn::Set(d, 1));
        }
        const Color from = colorAt(own, x);
        const Color to = extremeAt(rows, hn::LoadU(d, zones.level + x), x);
        hn::StoreU(hn::MulAdd(share, to.red - from.red, from.red), d, out[0] + x);
        hn::StoreU(hn::MulAdd(share, to.green - from.green, from.green), d, out[1] + x);
        hn::StoreU(hn::MulAdd(share, to.blue - from.blue, from.blue), d, out[2] + x);
    }
}

} // namespace

void sumChannels(const Image& picture, Image& light)
{
    const Rect area = light.area();
    const Image part = picture.cropped(area);
    for (int y = area.y; y < area.bottom(); ++y) {
        const ColorRow in = colorRow(part, y);
        float* out = light.row(0, y);
        for (int x = 0; x < area.width; x += int(hn::Lanes(d)))
            hn::StoreU(lightOf(colorAt(in, x)), d, out + x);
    }
}

void findLaplacian(const Image& blurred, Image& zones)
{
    const Rect area = zones.area();
    const Image columns = blurred.cropped({area.x, blurred.area().y, area.width, blurred.area().height});
    for (int y = area.y; y < area.bottom(); ++y) {
        const Rows in = rowsAround(columns, y);
        float* out = zones.row(0, y);
        for (int x = 0; x < area.width; x += int(hn::Lanes(d))) {
            const Floats vertical = hn::LoadU(d, in.above + x) + hn::LoadU(d, in.below + x);
            const Floats horizontal = hn::LoadU(d, in.level + x - 1) + hn::LoadU(d, in.level + x + 1);
            hn::StoreU(hn::NegMulAdd(hn::Set(d, 4), hn::LoadU(d, in.level + x), vertical + horizontal), d, out + x);
        }
        repeatEnds(out, area.width);
    }
}

/// Each spreading of the colours by one pixel runs one row behind the last.
void shockRows(const Image& picture, const Image& zones, const Shock& shock, Image& target, const Stop& stop)
{
    const Rect known = picture.area();
    const Rect area = target.area();
    std::vector<RowRing> spread;
    for (int pass = 1; pass < shock.reach; ++pass)
        spread.emplace_back(Size{known.width, known.bottom()}, 3, 3);
    const auto ringRow = [&](int pass, int y) {
        return std::array{spread[pass].row(0, y), spread[pass].row(1, y), spread[pass].row(2, y)};
    };
    const auto input = [&](int pass, int y) {
        if (pass == 0)
            return colorRow(picture, y);
        const auto row = ringRow(pass - 1, y);
        return ColorRow{row[0], row[1], row[2]};
    };

    const int last = shock.reach - 1;
    for (int front = area.y - last; front < area.bottom() + last; ++front) {
        stop.throwIfRequested();
        for (int pass = 0; pass <= last; ++pass) {
            const int y = front - pass;
            if (y < std::max(known.y, area.y - (last - pass)) || y >= known.bottom())
                continue;
            const Neighbourhood rows{input(pass, y), input(pass, y - 1), input(pass, y + 1)};
            if (pass < last)
                spreadRow(rows, zones.row(0, y), ringRow(pass, y), area.width);
            else
                finishRow(rows, picture, rowsAround(zones, y), shock, y, target);
        }
    }
}

} // namespace gouache::flow::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::flow {

HWY_EXPORT(sumChannels);
HWY_EXPORT(findLaplacian);
HWY_EXPORT(shockRows);

int zonesReach(double sigma)
{
    return gaussianReach(sigma) + 1;
}

Image zonesOf(const Image& picture, double sigma, Rect area)
{
    Image light(area.grown(zonesReach(sigma)).intersected(picture.area()), 1);
    HWY_DYNAMIC_DISPATCH(sumChannels)(picture, light);
    Image blurred = gaussianBlur(light, sigma, area.grown(1).intersected(picture.area()));
    repeatEnds(blurred, blurred.area().y, blurred.area().bottom());
    Image zones(area, 1);
    HWY_DYNAMIC_DISPATCH(findLaplacian)(blurred, zones);
    return zones;
}

void applyShock(const Image& picture, const Image& zones, const Shock& shock, Image& target, const Stop& stop)
{
    HWY_DYNAMIC_DISPATCH(shockRows)(picture, zones, shock, target, stop);
}

Image shocked(const Image& picture, double sigma, const Shock& shock, const Stop& stop)
{
    const Size size = picture.area().size();
    Image result(picture.area(), 3);
    forEachStrip(size, stop, [&](Rect strip) {
        Image target = result.cropped(strip);
        applyShock(picture, zonesOf(picture, sigma, strip.grown(1).within(size)), shock, target, stop);
        repeatEnds(target, strip.y, strip.bottom());
    });
    return result;
}

} // namespace gouache::flow
#endif
