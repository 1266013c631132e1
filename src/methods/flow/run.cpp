#include "methods/flow/run.h"

#include "core/bands.h"
#include "core/borders.h"
#include "fields/orientation.h"
#include "methods/flow/curvature.h"
#include "methods/flow/parameters.h"
#include "methods/flow/shock.h"

namespace gouache::flow {
namespace {

static_assert(fieldRadius.limits.high <= Image::margin);

/// Every so many states are kept, which bounds the steps that scrubbing has to replay.
constexpr int checkpointInterval = 5;
constexpr Size patch{128, 128};

/// Outlines travel with the square root of time. What lies further off still has an effect, but hardly a visible one.
int patchMargin(const Values& values)
{
    return roundUp(int(8 + 2 * std::sqrt(values[iterations]) + values[fieldRadius] + 2 * values[shockSigma]), 8);
}

/// Empty for an input that is left out.
Image pieceOf(const Inputs& inputs, size_t input)
{
    return inputs.pieces(input).empty() ? Image() : *inputs.pieces(input).front().result->pixels();
}

/// The settings of one shock. A strength of 0 is no shock at all.
struct Sharpening {
    double strength;
    double sigma;
    double softness;

    Key key() const { return strength > 0 ? Key::of(strength, sigma, softness) : Key(); }
    Image appliedTo(const Image& picture, const Image& speed, const Stop& stop) const
    {
        const Shock shock{.softness = float(softness), .strength = float(strength), .speed = speed};
        return strength > 0 ? shocked(picture, sigma, shock, stop) : picture;
    }
};

} // namespace

Run::Run(const Scene& scene, const Values& values)
    : m_values(values), m_size(scene.base), m_piece(scene.patchwork ? patch : m_size),
      m_margin(scene.patchwork ? patchMargin(values) : 0),
      m_slowness(
          slowness({{scene.salience(m_size), values[salientSpeed]}, {scene.protection(m_size), values[protectedSpeed]}},
                   m_size)),
      m_state(startLayer(scene.picture(m_size))), m_speed(speedLayer())
{
}

void Run::advanceTo(int step)
{
    for (; m_step < step; ++m_step) {
        if (followsField(m_values) && m_step % m_values.integer(fieldInterval) == 0)
            m_field = fieldLayer(step);
        const int next = m_step + 1;
        const Retention passing = next == step ? Retention::Brief : Retention::None;
        m_state = stepLayer(next % checkpointInterval == 0 ? Retention::Normal : passing);
    }
}

void Run::hold(const LayerPtr& mask)
{
    m_slowness = halted(m_slowness, mask);
    m_speed = speedLayer();
}

LayerPtr Run::frame(Retention retention) const
{
    if (m_margin == 0)
        return sharpenedState(retention);
    const auto trimmed = [margin = m_margin, size = m_size](const Inputs& inputs, Rect tile, const Stop&) {
        const Rect area = tile.grown(margin).within(size);
        return imageResult(pieceOf(inputs, 0).movedTo(area.x, area.y).cropped(tile));
    };
    return makeLayer({
        .key = Key::of("flow patch"),
        .size = m_size,
        .tile = m_piece,
        .retention = retention,
        .inputs = {within(sharpenedState(retention))},
        .compute = trimmed,
    });
}

LayerPtr Run::pieceLayer(Key key, Retention retention, std::vector<Input> inputs, Compute compute) const
{
    return makeLayer({
        .key = key,
        .size = m_size,
        .tile = m_piece,
        .retention = m_margin == 0 ? retention : Retention::None,
        .inputs = std::move(inputs),
        .compute = [compute = std::move(compute)](const Inputs& given, Rect,
                                                  const Stop& stop) { return imageResult(compute(given, stop)); },
    });
}

LayerPtr Run::startLayer(const LayerPtr& picture) const
{
    return pieceLayer(
        Key::of("flow start"), Retention::Brief, {within(picture, m_margin)},
        [](const Inputs& inputs, const Stop& stop) {
            const Rect area = inputs.area(0);
            Image state(Rect::of(area.size()), 3);
            forEachStrip(area.size(), stop, [&](Rect strip) {
                state.paste(inputs.image(0, {area.x, area.y + strip.y, strip.width, strip.height}).movedTo(0, strip.y));
                repeatEnds(state, strip.y, strip.bottom());
            });
            return state;
        });
}

/// Null where nothing is slowed.
LayerPtr Run::speedLayer() const
{
    if (m_slowness->isSource() && !m_slowness->source.key(Rect::of(m_size)))
        return nullptr;
    return pieceLayer(
        Key::of("flow speed"), Retention::Normal, {within(m_slowness, m_margin)},
        [](const Inputs& inputs, const Stop& stop) {
            const Rect area = inputs.area(0);
            Image speed(Rect::of(area.size()), 1);
            // In short pieces, as a mask is reduced from the photo's size only where it is painted.
            constexpr int length = 128;
            forEachStrip(area.size(), stop, [&](Rect strip) {
                for (int x = 0; x < strip.width; x += length) {
                    const Rect piece{area.x + x, area.y + strip.y, std::min(length, strip.width - x), strip.height};
                    speed.paste(speedFrom(inputs.image(0, piece)).movedTo(x, strip.y));
                }
            });
            return speed;
        });
}

LayerPtr Run::sharpenedState(Retention retention) const
{
    const int interval = m_values.integer(shockInterval);
    if (interval == 0 || m_step % interval == 0)
        return m_state;
    const Sharpening partial{double(m_step % interval) / interval, m_values[shockSigma], m_values[edgeSoftness]};
    return pieceLayer(Key::of("flow frame", partial.key()), retention, {within(m_state), optional(m_speed)},
                      [partial](const Inputs& inputs, const Stop& stop) {
                          return partial.appliedTo(pieceOf(inputs, 0), pieceOf(inputs, 1), stop);
                      });
}

LayerPtr Run::fieldLayer(int goal) const
{
    // A state that is kept is of no use without the field that the step after it follows.
    const int end = m_step + m_values.integer(fieldInterval);
    const Retention passing = goal < end ? Retention::Brief : Retention::None;
    const Retention retention = roundUp(m_step, checkpointInterval) < end ? Retention::Normal : passing;
    const int radius = m_values.integer(fieldRadius);
    return pieceLayer(
        Key::of("flow field", radius), retention, {within(m_state)},
        [radius](const Inputs& inputs, const Stop& stop) { return tangentField(pieceOf(inputs, 0), radius, stop); });
}

LayerPtr Run::stepLayer(Retention retention) const
{
    const bool due = shocks(m_values) && (m_step + 1) % m_values.integer(shockInterval) == 0;
    const Sharpening sharpening{due ? 1.0 : 0.0, m_values[shockSigma], m_values[edgeSoftness]};
    const Motion settings{.constraint = float(m_values[constraint]), .linkChannels = m_values.isOn(linkChannels)};
    return pieceLayer(Key::of("flow step", m_values.key(constraint, linkChannels), sharpening.key()), retention,
                      {within(m_state), optional(m_field), optional(m_speed)},
                      [settings, sharpening](const Inputs& inputs, const Stop& stop) {
                          Motion motion = settings;
                          motion.field = pieceOf(inputs, 1);
                          motion.speed = pieceOf(inputs, 2);
                          return sharpening.appliedTo(flowed(pieceOf(inputs, 0), motion, stop), motion.speed, stop);
                      });
}

/// The same piece of the layer, or an empty area where there is none.
Input Run::optional(const LayerPtr& layer) const
{
    return layer ? within(layer) : Input{m_state, [](Rect) { return Rect(); }};
}

} // namespace gouache::flow
