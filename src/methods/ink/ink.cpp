#include "methods/carrier.h"
#include "methods/ink/carrying.h"
#include "methods/ink/layers.h"
#include "methods/ink/parameters.h"
#include "methods/stroke_art.h"

namespace gouache::ink {
namespace {

constexpr int lastStep = 20;

class Ink final : public Method, public Carrier {
public:
    const MethodInfo& info() const override
    {
        static const MethodInfo info{
            .id = "ink",
            .name = translatable("Ink", "Ink"),
            .summary = translatable("Ink", "Tapered pen lines, solid blacks and hatching, on white or over paint, "
                                           "which can be exported as vector art."),
            .parameters = {&detail, &width, &blacks, &hatching, &color, &paper, &strength, &salientDetail, &smoothing,
                           &swell, &taper, &focus, &foliage, &closed, &hatchSpacing, &hatchAngle, &spots, &faces,
                           &linesFrom},
            .maskReach = MaskReach::Whole,
            .mainSliders = 2,
        };
        return info;
    }

    std::vector<std::string> areasRead(const Values& values) const override
    {
        std::vector<std::string> names{std::string(channel::noInk)};
        if (values.isOn(faces))
            names.emplace_back(channel::eyes);
        return names;
    }

    LayerPtr plan(const Scene& scene, const Values& values) const override
    {
        return planWith(drawingLayer(scene, values), scene, values);
    }

    LayerPtr planSurvey(const Scene& scene, const Values& values) const override { return drawingLayer(scene, values); }

    ResultPtr freshMarks(const Result& survey, const Values&, const Stop&) const override
    {
        return std::make_shared<StrokeArt>(dynamic_cast<const StrokeArt&>(survey));
    }

    ResultPtr carriedMarks(const Result& marks, const Drift& drift, const Result& survey, const Values& values,
                           const Stop& stop) const override
    {
        return carriedDrawing(dynamic_cast<const StrokeArt&>(marks), drift, dynamic_cast<const StrokeArt&>(survey),
                              float(values[hatchSpacing]), stop);
    }

    LayerPtr planWith(const LayerPtr& marks, const Scene& scene, const Values& values) const override
    {
        const LayerPtr ground = paperLayer(scene, values[paper]);
        return values[strength] == 0
                   ? ground
                   : inkedLayer(ground, erasedLayer(marks, scene), values.color(color), values[strength]);
    }

    Timeline timeline(const Values& values) const override
    {
        return {.step = int(std::lround(values[detail] * lastStep)), .last = lastStep};
    }

    Values atStep(const Values& values, int step) const override
    {
        return step == timeline(values).step ? values
                                             : Values(values).set(detail, double(std::min(step, lastStep)) / lastStep);
    }

    bool offers(Output output, const Values&) const override
    {
        return output == Output::Lines || output == Output::Strokes;
    }

    LayerPtr planOutput(Output output, const Scene& scene, const Values& values) const override
    {
        const LayerPtr drawing = erasedLayer(drawingLayer(scene, values), scene);
        if (output == Output::Lines)
            return inkedLayer(paperLayer(scene, 1), drawing, {}, 1);
        const auto withColor = [values](const Inputs& inputs, Rect, const Stop&) {
            const auto art = std::make_shared<StrokeArt>(inputs.result<StrokeArt>(0));
            art->color = values.color(color);
            art->opacity = values[strength];
            art->warning.reset();
            return art;
        };
        return wholeLayer(Key::of("ink strokes", values.key(color, strength)), {whole(drawing)}, withColor,
                          Retention::None);
    }

    Values withoutStrokes(const Values& values) const override { return Values(values).set(strength, 0); }
};

} // namespace

const Method& method()
{
    static const Ink ink;
    return ink;
}

} // namespace gouache::ink
