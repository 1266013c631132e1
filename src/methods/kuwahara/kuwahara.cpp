#include "core/enlarge.h"
#include "fields/comb.h"
#include "fields/orientation.h"
#include "methods/kuwahara/ellipses.h"
#include "methods/kuwahara/parameters.h"
#include "methods/kuwahara/sparse.h"
#include "methods/kuwahara/squares.h"
#include "methods/method.h"

#include <optional>

namespace gouache::kuwahara {
namespace {

/// Patches with a larger radius, in pixels, have no detail that enlarging would lose. This bounds a tile's halo.
constexpr double largestDrawnRadius = 96;

/// Strides that leave kernels this small are several times quicker, and good enough while a slider moves.
constexpr double draftKernel = 4.5;

/// The least that strides leave of a kernel in a fast picture.
constexpr double fastKernel = 5.5;

enum InputIndex { Colour, Salience, BaseColour };

Settings settingsFor(const Values& values, double scale)
{
    Settings settings{
        .radius = values[radius] * scale,
        .salientRadius = std::min(values[salientRadius], values[radius]) * scale,
        .anisotropy = followsFeatures(values) ? values[anisotropy] : 0,
        .sectors = hasSectors(values) ? sectorCount(values) : 4,
        .blend = {.leastVarianceOnly = true},
    };
    if (blendsSoftly(values))
        settings.blend = {.sharpness = float(values[sharpness]), .noiseLevel = float(values[noiseLevel])};
    return settings;
}

/// Describes single iterations at one size. Their keys leave out how many there are, so each builds on the last.
class Iteration {
public:
    Iteration(const Scene& scene, const Values& values, Size size)
        : m_settings(settingsFor(values, double(size.longEdge()) / scene.base.longEdge())), m_base(scene.base),
          m_size(size), m_salience(scene.salience(size)), m_variant(values.choice<Variant>(variant)),
          m_sigma(followsFeatures(values) ? values[tensorSigma] : 0)
    {
        if (scene.draft && hasSectors(values) && m_settings.radius >= 2 * draftKernel)
            m_settings.smallestStrided = draftKernel;
        else if (scene.fast && hasSectors(values) && size != scene.base)
            hurry(values);
        if (hasSectors(values))
            m_ellipses = std::make_shared<const Ellipses>(m_settings);
    }

    /// One more iteration. Directions always come from `atBase`, the same picture at base size: a larger one would
    /// show them its grain.
    LayerPtr over(const LayerPtr& picture, const LayerPtr& atBase) const
    {
        int reach = m_ellipses ? m_ellipses->reach() : squaresReach(m_settings);
        if (isDirected() && m_size == m_base)
            reach = std::max(reach, tensorReach(m_sigma));
        if (m_sparse)
            reach = std::max(reach, m_sparse->reach());
        std::vector<Input> inputs = {around(picture, reach), within(m_salience)};
        if (isDirected() && m_size != m_base) {
            inputs.push_back({atBase, [enlarger = Enlarger(m_base, m_size), sparse = m_sparse,
                                       halo = tensorReach(m_sigma)](Rect tile) {
                                  const Rect area = enlarger.sourceArea(tile);
                                  return (sparse ? area.united(sparse->shapedArea(tile)) : area).grown(halo);
                              }});
        }
        // Small tiles answer a dab soonest, but not where they would be mostly halo.
        const int side = reach <= 40 ? widestTile / 2 : widestTile;
        return makeLayer({
            .key = Key::of("kuwahara", m_variant, m_settings.radius, m_settings.salientRadius, m_settings.anisotropy,
                           m_settings.sectors, m_settings.smallestStrided, m_settings.blend.sharpness,
                           m_settings.blend.noiseLevel, m_sigma, m_base, m_care),
            .size = m_size,
            .tile = m_sparse ? m_sparse->tileSize() : Size{side, side},
            .inputs = std::move(inputs),
            .compute = [iteration =
                            *this](const Inputs& given, Rect tile,
                                   const Stop& stop) { return imageResult(iteration.paint(given, tile, stop)); },
        });
    }

private:
    bool isDirected() const { return m_variant == Variant::Anisotropic; }

    void hurry(const Values& values)
    {
        // Each coat sharpens the errors of the last, and a crisp blend those of its sectors.
        m_care = values[iterations] * std::max(1.0, values[sharpness] / sharpness.initial);
        if (m_care == 1)
            m_settings.smallestStrided = fastKernel;
        if (SparseEllipses::suits(m_settings))
            m_sparse.emplace(m_settings, m_care, m_base, m_size);
    }

    Image paint(const Inputs& inputs, Rect tile, const Stop& stop) const
    {
        if (m_sparse && inputs.blank(Salience))
            return paintSparsely(inputs, tile, stop);
        TileInputs source{.tile = tile, .colour = inputs.image(Colour), .salience = inputs.mask(Salience)};
        if (isDirected())
            source.shapes = kernelShapes(tensor(inputs, source));
        return m_ellipses ? m_ellipses->paint(source, stop) : paintSquares(m_settings, source, stop);
    }

    Image paintSparsely(const Inputs& inputs, Rect tile, const Stop& stop) const
    {
        // The kernels of fewer shapes stay in the CPU's cache.
        const int shapeStep = m_care == 1 ? 2 : 1;
        Image shapes;
        if (isDirected())
            shapes = kernelShapes(
                structureTensor(inputs.image(BaseColour), m_base, m_sigma, m_sparse->shapedArea(tile)), shapeStep);
        return m_sparse->paint(
            tile, [&](Rect rows) { return inputs.image(Colour, rows); }, shapes, stop);
    }

    Image tensor(const Inputs& inputs, const TileInputs& source) const
    {
        if (m_size == m_base)
            return structureTensor(source.colour, m_base, m_sigma, source.tile);
        const Enlarger enlarger(m_base, m_size);
        const Rect area = enlarger.sourceArea(source.tile);
        return enlarger.enlarged(structureTensor(inputs.image(BaseColour), m_base, m_sigma, area), source.tile);
    }

    Settings m_settings;
    Size m_base;
    Size m_size;
    LayerPtr m_salience;
    Variant m_variant;
    double m_sigma;
    std::shared_ptr<const Ellipses> m_ellipses; ///< null for squares
    double m_care = 0;                          ///< 0 for the exact picture
    std::optional<SparseEllipses> m_sparse;
};

class Kuwahara final : public Method {
public:
    const MethodInfo& info() const override
    {
        static const MethodInfo info{
            .id = "kuwahara",
            .name = translatable("Kuwahara", "Kuwahara"),
            .summary = translatable("Kuwahara", "Flat patches of paint that follow hair, fur and edges."),
            .parameters = {&radius, &anisotropy, &iterations, &variant, &salientRadius, &tensorSigma, &sharpness,
                           &noiseLevel, &sectors, &comb::streaks, &comb::streakWidth, &comb::streakLength},
            .published = true,
            .hasFastForm = true,
        };
        return info;
    }

    LayerPtr plan(const Scene& scene, const Values& values) const override
    {
        if (values.integer(iterations) == 0)
            return scene.picture(scene.output);
        const Size size = sizeUpToScale(scene.base, scene.output, largestDrawnRadius / values[radius]);
        const Iteration small(scene, values, scene.base);
        const Iteration large = size == scene.base ? small : Iteration(scene, values, size);
        LayerPtr atBase = scene.picture(scene.base);
        LayerPtr picture = scene.picture(size);
        for (int i = 0; i < values.integer(iterations); ++i) {
            picture = large.over(picture, atBase);
            atBase = size == scene.base ? picture : small.over(atBase, atBase);
        }
        return enlargedLayer(picture, scene.output);
    }

    Timeline timeline(const Values& values) const override
    {
        const int step = values.integer(iterations);
        return {.step = step, .last = std::max(step, int(iterations.slider.high)), .stepsPerBeat = 1.0 / 6};
    }

    Values atStep(const Values& values, int step) const override
    {
        return Values(values).set(iterations, std::clamp(step, 0, int(iterations.limits.high)));
    }
};

} // namespace

const Method& method()
{
    static const Kuwahara instance;
    return instance;
}

} // namespace gouache::kuwahara
