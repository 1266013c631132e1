#include "methods/paper/drawing.h"

#include "core/enlarge.h"
#include "methods/paper/coverage.h"
#include "methods/paper/planes.h"
#include "methods/paper/sheet.h"
#include "methods/paper/washes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/paper/drawing.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/paper/pigment-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::paper::HWY_NAMESPACE {

/// Paints one tile at output size.
class Painter {
public:
    /// `fields` has the first channels of Washes, enlarged.
    Painter(Image fields, Image sheet, const Values& values, float scale)
        : m_fields(std::move(fields)), m_sheet(std::move(sheet)), m_tile(m_sheet.area()), m_dilute(values),
          m_scale(scale), m_wobble(float(values[wobble])), m_edges(float(values[edges])),
          m_washes(float(values[washes])), m_dilution(float(values[dilution])), m_flow(float(values[flow])),
          m_granulation(float(values[granulation])), m_chalk(float(values[chalk])), m_tint(float(values[tint])),
          m_relief(float(values[relief])), m_blending(float(values[blending]))
    {
    }

    /// Reads the picture with a trembling hand, and thins its colours.
    Touch touch(const Image& picture, int reach)
    {
        Touch touch{
            .offsets = {m_tile, 2}, .reach = reach, .tooth = m_sheet.channel(Sheet::Tooth), .catching = {m_tile, 1}};
        forEachVector(m_tile, [&](Pixels at) HWY_ATTR {
            for (const int axis : {0, 1})
                at.set(touch.offsets, axis, m_scale * m_wobble * looseness(at) * at(m_sheet, Sheet::TremorX + axis));
        });
        m_colour = warped(picture, touch.offsets, reach);
        forEachVector(m_tile, [&](Pixels at) HWY_ATTR {
            const Colour colour = m_dilute(colourAt(at, m_colour));
            const Vector dry = looseness(at) * at(m_fields, Washes::DryBrush);
            setColour(at, m_colour, colour);
            at.set(touch.catching, 0, (0.004F + 0.025F * dry * (1 - 0.7F * toneOf(colour))) * (1 - 0.7F * m_blending));
        });
        return touch;
    }

    /// After touch().
    Image paint(const Image& coverage) const
    {
        Image painting(m_tile, 3);
        forEachVector(m_tile, [&](Pixels at) HWY_ATTR {
            const Colour colour = colourAt(at, m_colour);
            const Colour pigment =
                mixed(densityOf(colour), colourAt(at, m_fields, Washes::Bled), 0.8F * at(m_fields, Washes::Wet));
            Colour density = pigment * edgeDarkening(at, colour, coverage);
            if (m_washes > 0)
                density = glazed(at, density, pigment, coverage);
            setColour(at, painting, density * paintedShare(at, coverage));
        });
        forEachVector(m_tile, [&](Pixels at) HWY_ATTR {
            setColour(at, painting, onSheet(at, settled(at, colourAt(at, painting))));
        });
        return painting;
    }

private:
    HWY_INLINE Vector looseness(Pixels at) const { return 1 - 0.6F * at(m_fields, Washes::Salience); }

    /// Pigment gathers on the dark side of a dry edge (Bousseau et al. 2006).
    HWY_INLINE Vector edgeDarkening(Pixels at, const Colour& colour, const Image& coverage) const
    {
        const Vector own = densityOf(1 - toneOf(colour));
        const Vector excess = saturate(d, 2.5F * (own - at(coverage, Coverage::Around)) / (own + 0.3F));
        return 1 + 0.7F * m_edges * excess * (1 - at(m_fields, Washes::Wet));
    }

    /// The glazes say how much paint there is, and the picture says which.
    HWY_INLINE Colour glazed(Pixels at, const Colour& wash, const Colour& pigment, const Image& coverage) const
    {
        const Vector strength = densityOf(1 - toneOf(lightOf(pigment)));
        const Colour hue = (pigment + all(0.02F)) * (smoothstep(d, 0, 0.025F, strength) / (strength + 0.02F));
        // Where a dark shape's glazes spill over a pale one, so much of the pale hue would be a garish fringe.
        const Vector spilled = m_blending * atLeast(at(coverage, Coverage::Density) - (1.3F * strength + 0.12F), 0);
        // Seven tones are too few for an eye, so more of the continuous wash is left in the subject.
        const Vector share = m_washes * (1 - (0.15F + 0.1F * m_blending) * at(m_fields, Washes::Salience));
        return mixed(wash * (1 + m_washes * (at(coverage, Coverage::FirstGlaze) - 1)),
                     hue * (at(coverage, Coverage::Density) - spilled) + 0.7F * spilled, share);
    }

    /// 0 in the gaps and on the border, whose edges follow the tooth.
    HWY_INLINE Vector paintedShare(Pixels at, const Image& coverage) const
    {
        const Vector tooth = at(m_sheet, Sheet::Tooth);
        const Vector skipped = (0.7F + 2.5F * at(m_fields, Washes::DryBrush)) * (tooth + 0.5F);
        return smoothstep(d, 0.12F / m_scale, -0.12F / m_scale, at(coverage, Coverage::Gap) + 0.06F * tooth) *
               saturate(d, m_scale * (at(coverage, Coverage::Inside) - skipped) + 0.5F);
    }

    /// Real pigment is impure, separates into warm and cool, and sinks into the hollows, the cool one most.
    HWY_INLINE Colour settled(Pixels at, const Colour& pure) const
    {
        const Vector mean = (pure.r + pure.g + pure.b) * (1.0F / 3);
        const Colour density = mixed(pure, {mean, mean, mean}, all(0.1F * m_dilution));
        const Vector warmth = at(m_fields, Washes::Warmth);
        const Vector grain = between(d, 0.6F, 1.3F, smoothstep(d, 0.6F, -0.6F, warmth)) *
                             (0.22F * at(m_sheet, Sheet::Specks) - 0.3F * at(m_sheet, Sheet::Tooth));
        // Thick paint varies less.
        const Vector freedom = all(1) / (1 + 0.5F * mean);
        const Colour varied = density * (1 + freedom * (at(m_fields, Washes::Flow) + m_granulation * grain));
        const Vector shift = m_flow * looseness(at) * mean * freedom;
        return {varied.r - 0.22F * shift * warmth, varied.g + 0.1F * shift * at(m_fields, Washes::Greenness),
                varied.b + 0.22F * shift * warmth};
    }

    /// The levels that light from the side gives this paint on the sheet.
    HWY_INLINE Colour onSheet(Pixels at, const Colour& density) const
    {
        const Vector lighting = 0.18F * m_relief * at(m_sheet, Sheet::Lighting);
        const auto level = [&](Vector light, float tinted) HWY_ATTR {
            const Vector flat = (light + 0.14F * m_chalk * (1 - light)) * (0.985F - m_tint * tinted);
            return 255 * saturate(d, flat + (0.75F * flat + 0.25F) * lighting);
        };
        const Colour light = lightOf(density);
        return {level(light.r, 0.005F), level(light.g, 0.04F), level(light.b, 0.11F)};
    }

    Image m_fields;
    Image m_sheet;
    Image m_colour;
    Rect m_tile;
    Diluter m_dilute;
    float m_scale, m_wobble, m_edges, m_washes, m_dilution, m_flow, m_granulation, m_chalk, m_tint, m_relief,
        m_blending;
};

enum InputIndex { PictureInput, FieldsInput, SheetInput };

/// The channels of Washes that are read without wobble.
Image enlargedFields(const Inputs& inputs, Rect tile, const Scaling& scaling)
{
    const bool atBase = scaling.base == scaling.output;
    const Enlarger enlarger(scaling.base, scaling.output);
    Image fields(atBase ? tile : enlarger.sourceArea(tile), Washes::Gap);
    for (const Inputs::Piece& piece : inputs.pieces(FieldsInput))
        fields.paste(*piece.result->pixels());
    return atBase ? fields : enlarger.enlarged(fields, tile, Interpolation::Linear);
}

Image drawTile(const Inputs& inputs, Rect tile, const Scaling& scaling, int reach, const Values& values)
{
    Painter painter(enlargedFields(inputs, tile, scaling), inputs.image(SheetInput), values, scaling.scale());
    const Touch touch = painter.touch(inputs.image(PictureInput), reach);
    return painter.paint(coverageOf(inputs.pieces(FieldsInput), inputs.area(FieldsInput), scaling, touch));
}

} // namespace gouache::paper::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::paper {

HWY_EXPORT(drawTile);

LayerPtr drawingLayer(const LayerPtr& picture, const LayerPtr& fields, const Values& values)
{
    const Scaling scaling{fields->size, picture->size};
    const int reach = int(std::ceil(Sheet::greatestTremor * scaling.scale() * values[wobble]));
    const auto fieldsRead = [scaling, reach](Rect tile) {
        return Enlarger(scaling.base, scaling.output).sourceArea(tile.grown(reach));
    };
    const auto compute = [scaling, reach, values](const Inputs& inputs, Rect tile, const Stop&) {
        return imageResult(HWY_DYNAMIC_DISPATCH(drawTile)(inputs, tile, scaling, reach, values));
    };
    return makeLayer({
        .key = values.key(dilution, whites, wobble, edges, washes, flow, granulation, chalk, tint, relief, blending)
                   .with("paper drawing"),
        .size = scaling.output,
        .tile = Sheet::tile,
        .inputs = {around(picture, reach),
                   {fields, fieldsRead},
                   within(sheetLayer(scaling.base, scaling.output, values))},
        .compute = compute,
    });
}

} // namespace gouache::paper
#endif
