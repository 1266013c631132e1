#include "methods/cartoon/print.h"

#include "core/enlarge.h"
#include "methods/cartoon/colour.h"
#include "methods/cartoon/quick_fields.h"
#include "methods/cartoon/sketch.h"

namespace gouache::cartoon {
namespace {

/// Bounds a tile's halo, in pixels. Anything larger is an enlargement.
constexpr double longestDrawnShift = 128;

enum InputIndex { Sketched, Photo, Salience };

class Print {
public:
    Print(const Drawing& drawing, Size base, Size size, bool fast)
        : m_drawing(drawing), m_size(size), m_scale(double(size.longEdge()) / base.longEdge()),
          m_enlarger(base, size), m_denoise{.radius = std::clamp(m_scale / 3, 0.5, 2.0),
                                            .contrast = 2 * drawing.contrast()},
          m_reach(drawing.warp().strength > 0 ? int(drawing.warp().longestShift() * m_scale) + 2 : 1),
          m_quick(fast ? std::make_shared<QuickFields>(base, size, m_denoise, drawing.warp().longestShift() * m_scale)
                       : nullptr)
    {
    }

    std::vector<Input> inputs(const Scene& scene) const
    {
        const auto sketched = [enlarger = m_enlarger, reach = m_reach](Rect tile) {
            return enlarger.sourceArea(tile.grown(reach));
        };
        return {{m_drawing.sketch(scene), sketched},
                around(scene.picture(m_size), m_reach + m_denoise.reach()),
                within(scene.salience(m_size))};
    }

    Image draw(const Inputs& inputs, Rect tile, const Stop& stop) const
    {
        const Image sketch = inputs.image(Sketched);
        // Lab and the lines' response.
        Image fields(tile.grown(m_reach), 4);
        m_enlarger.enlarge(sketch.channel(Sketch::Offset, 3), fields, Interpolation::Smooth);
        m_enlarger.enlarge(sketch.channel(Sketch::Response), fields.channel(3), Interpolation::Exact);
        if (m_drawing.hasColour())
            addEdges(inputs, sketch, fields.channel(0, 3), stop);
        if (m_drawing.warp().strength > 0)
            fields =
                warped(fields, m_enlarger.enlarged(sketch.channel(Sketch::Shifts, 2), tile.grown(1)), float(m_scale));

        Image result(tile, 3);
        shadeFields(fields, inputs.mask(Salience), false, result);
        return result;
    }

    std::vector<Input> quickInputs(const Scene& scene) const
    {
        return {{m_drawing.sketch(scene), [quick = m_quick](Rect tile) { return quick->sketchArea(tile); }},
                around(scene.picture(m_size), m_quick->photoReach()),
                within(scene.salience(m_size))};
    }

    Image drawQuickly(const Inputs& inputs, Rect tile, const Stop& stop) const
    {
        const Image salience = inputs.mask(Salience);
        Image result(tile, 3);
        m_quick->make(
            tile, inputs.image(Sketched), [&](Rect rows) { return inputs.image(Photo, rows); },
            [&](Rect band, const Image& fields) {
                stop.throwIfRequested();
                shadeFields(fields, salience, true, result.cropped(band));
            });
        return result;
    }

private:
    void shadeFields(const Image& fields, const Image& salience, bool rough, const Image& result) const
    {
        Shading shading = m_drawing.shading();
        shading.rough = rough;
        shading.gentleSlope /= float(m_scale);
        shading.steepSlope /= float(m_scale);
        shading.antialiased = true;
        // Ink would look blurred with its edge as many times wider as the picture. Soft pencil is meant to.
        shading.lineCrispness = float(std::pow(m_scale, 0.6 * std::clamp(shading.lineSharpness - 1.0, 0.0, 1.0)));
        const ShadingInputs under{
            .lab = m_drawing.hasColour() ? fields.channel(0, 3) : Image(),
            .response = m_drawing.hasLines() ? fields.channel(3) : Image(),
            .salience = salience,
        };
        shade(shading, under, result);
    }

    void addEdges(const Inputs& inputs, const Image& sketch, const Image& offset, const Stop& stop) const
    {
        // The photo's grain would fray the bands.
        const Rect inside = offset.area().within(m_size);
        const Image photo = readLab(inputs, Photo, inputs.area(Photo), m_size);
        Bilateral(m_denoise, photo, {}, m_size).iterate(inside, stop);
        photo.cropped(offset.area()).replicateAround(inside);
        addPhoto(photo, m_enlarger.enlarged(sketch.channel(Sketch::Gain), offset.area(), Interpolation::Smooth),
                 offset);
    }

    Drawing m_drawing;
    Size m_size;
    double m_scale;
    Enlarger m_enlarger;
    Blur m_denoise;
    int m_reach;
    std::shared_ptr<const QuickFields> m_quick; ///< null for the exact picture
};

} // namespace

LayerPtr printed(const Drawing& drawing, const Scene& scene)
{
    const Size size =
        sizeUpToScale(scene.base, scene.output, longestDrawnShift / std::max(drawing.warp().longestShift(), 1e-3));
    const Print print(drawing, scene.base, size, scene.fast);
    // The sketch's key stands for all the settings.
    const LayerPtr layer = makeLayer({
        .key = Key::of("cartoon print", scene.base, scene.fast),
        .size = size,
        .tile = scene.fast ? QuickFields::tileSize : Layer().tile,
        .inputs = scene.fast ? print.quickInputs(scene) : print.inputs(scene),
        .compute =
            [print, fast = scene.fast](const Inputs& inputs, Rect tile, const Stop& stop) {
                return imageResult(fast ? print.drawQuickly(inputs, tile, stop) : print.draw(inputs, tile, stop));
            },
    });
    return enlargedLayer(layer, scene.output);
}

} // namespace gouache::cartoon
