#include "methods/cartoon/print.h"

#include "core/enlarge.h"
#include "methods/cartoon/colour.h"

namespace gouache::cartoon {
namespace {

/// Bounds a tile's halo, in pixels. Anything larger is an enlargement.
constexpr double longestDrawnShift = 128;

enum InputIndex { Sketch, Photo, Salience };

class Print {
public:
    Print(const Drawing& drawing, Size base, Size size)
        : m_drawing(drawing), m_size(size), m_scale(double(size.longEdge()) / base.longEdge()),
          m_enlarger(base, size), m_denoise{.radius = std::clamp(m_scale / 3, 0.5, 2.0),
                                            .contrast = 2 * drawing.contrast()},
          m_reach(drawing.warp().strength > 0 ? int(drawing.warp().longestShift() * m_scale) + 2 : 1)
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
        const Image sketch = inputs.image(Sketch);
        // Lab and the lines' response.
        Image fields(tile.grown(m_reach), 4);
        m_enlarger.enlarge(sketch.channel(Drawing::Offset, 3), fields, Interpolation::Smooth);
        m_enlarger.enlarge(sketch.channel(Drawing::Response), fields.channel(Drawing::Response), Interpolation::Exact);
        if (m_drawing.hasColour())
            addEdges(inputs, sketch, fields.channel(0, 3), stop);
        if (m_drawing.warp().strength > 0)
            fields =
                warped(fields, m_enlarger.enlarged(sketch.channel(Drawing::Shifts, 2), tile.grown(1)), float(m_scale));

        Shading shading = m_drawing.shading();
        shading.gentleSlope /= float(m_scale);
        shading.steepSlope /= float(m_scale);
        shading.antialiased = true;
        // Ink would look blurred with its edge as many times wider as the picture. Soft pencil is meant to.
        shading.lineCrispness = float(std::pow(m_scale, 0.6 * std::clamp(shading.lineSharpness - 1.0, 0.0, 1.0)));
        const ShadingInputs under{
            .lab = m_drawing.hasColour() ? fields.channel(0, 3) : Image(),
            .response = m_drawing.hasLines() ? fields.channel(Drawing::Response) : Image(),
            .salience = inputs.mask(Salience),
        };
        Image result(tile, 3);
        shade(shading, under, result);
        return result;
    }

private:
    void addEdges(const Inputs& inputs, const Image& sketch, const Image& offset, const Stop& stop) const
    {
        // The photo's grain would fray the bands.
        const Rect inside = offset.area().within(m_size);
        const Image photo = readLab(inputs, Photo, inputs.area(Photo), m_size);
        Bilateral(m_denoise, photo, {}, m_size).iterate(inside, stop);
        photo.cropped(offset.area()).replicateAround(inside);
        addPhoto(photo, m_enlarger.enlarged(sketch.channel(Drawing::Gain), offset.area(), Interpolation::Smooth),
                 offset);
    }

    Drawing m_drawing;
    Size m_size;
    double m_scale;
    Enlarger m_enlarger;
    Blur m_denoise;
    int m_reach;
};

} // namespace

LayerPtr printed(const Drawing& drawing, const Scene& scene)
{
    const Size size =
        sizeUpToScale(scene.base, scene.output, longestDrawnShift / std::max(drawing.warp().longestShift(), 1e-3));
    const Print print(drawing, scene.base, size);
    // The sketch's key stands for all the settings.
    const LayerPtr layer = makeLayer({
        .key = Key::of("cartoon print", scene.base),
        .size = size,
        .inputs = print.inputs(scene),
        .compute = [print](const Inputs& inputs, Rect tile,
                           const Stop& stop) { return imageResult(print.draw(inputs, tile, stop)); },
    });
    return enlargedLayer(layer, scene.output);
}

} // namespace gouache::cartoon
