#include "methods/flow/speed.h"

#include "core/rows.h"

namespace gouache::flow {
namespace {

Key keyOf(const std::vector<SpeedMask>& speedMasks, Rect area)
{
    Key key;
    for (const SpeedMask& speedMask : speedMasks)
        if (const Key paint = speedMask.mask->source.key(area))
            key = key.with(paint, speedMask.speed);
    return key;
}

void applySpeedMask(const Image& paint, double speed, Image& target)
{
    const Rect area = target.area();
    const auto slowing = float(1 - speed);
    for (int y = area.y; y < area.bottom(); ++y) {
        float* row = target.row(0, y);
        // Neither a blank nor a full stop leaves a rounding error in this form.
        std::transform(row, row + area.width, paint.row(0, y), row,
                       [slowing](float slow, float share) { return slow + (1 - slow) * (slowing * share); });
    }
}

} // namespace

LayerPtr slowness(std::vector<SpeedMask> speedMasks, Size size)
{
    std::erase_if(speedMasks, [](const SpeedMask& speedMask) { return speedMask.speed == 1; });
    const auto key = [speedMasks](Rect area) { return keyOf(speedMasks, area); };
    const auto read = [speedMasks](Image& target) {
        target.fill(0);
        for (const SpeedMask& speedMask : speedMasks) {
            if (speedMask.mask->source.key(target.area())) {
                Image paint(target.area(), 1);
                speedMask.mask->source.read(paint);
                applySpeedMask(paint, speedMask.speed, target);
            }
        }
    };
    return makeLayer({.size = size, .source = {.channels = 1, .key = key, .read = read}});
}

LayerPtr halted(const LayerPtr& slowness, const LayerPtr& hold)
{
    const auto compute = [](const Inputs& inputs, Rect tile, const Stop&) {
        if (inputs.blank(1))
            return imageResult(inputs.image(0));
        Image slow(tile, 1);
        slow.paste(inputs.image(0));
        applySpeedMask(inputs.image(1), 0, slow);
        return imageResult(slow);
    };
    return makeLayer({
        .key = Key::of("flow halted"),
        .size = hold->size,
        .inputs = {within(slowness), within(hold)},
        .compute = compute,
    });
}

Image speedFrom(const Image& slowness, float gain)
{
    const Rect area = slowness.area();
    Image speed(area, 1);
    for (int y = area.y; y < area.bottom(); ++y)
        std::transform(slowness.row(0, y), slowness.row(0, y) + area.width, speed.row(0, y),
                       [gain](float slow) { return std::min(gain * (1 - slow), 1.0F); });
    return speed;
}

Image blended(const Image& picture, const Image& goal, const Image& share)
{
    const Rect area = picture.area();
    Image result(area, 3);
    for (int c = 0; c < 3; ++c)
        for (int y = area.y; y < area.bottom(); ++y)
            mixRows(picture.row(c, y), goal.row(c, y), share.row(0, y), result.row(c, y), area.width);
    return result;
}

} // namespace gouache::flow
