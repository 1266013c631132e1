#include "methods/brush/layers.h"

#include "fields/direction.h"
#include "methods/brush/planner.h"
#include "methods/brush/skin.h"
#include "methods/brush/survey.h"

namespace gouache::brush {
namespace {

constexpr int salienceStep = 2;

LayerPtr studyLayer(const LayerPtr& picture)
{
    const auto compute = [](const Inputs& inputs, Rect all, const Stop& stop) {
        return std::make_shared<Study>(
            all.size(), [&](Rect rows) { return inputs.image(0, rows); }, stop);
    };
    return wholeLayer(Key::of("brush study"), {whole(picture)}, compute);
}

LayerPtr washLayer(const LayerPtr& study, const Brush& widest)
{
    const Size size = coarser(Rect::of(study->size), widest.step()).size();
    const auto compute = [widest](const Inputs& inputs, Rect, const Stop& stop) {
        return imageResult(blurred(inputs.result<Study>(0).colors(widest.step()), 0.4 * widest.radius, stop).image);
    };
    return makeLayer({.key = Key::of("brush wash", widest.radius),
                      .size = size,
                      .tile = size,
                      .inputs = {whole(study)},
                      .compute = compute});
}

LayerPtr targetLayer(const LayerPtr& study, const Brush& brush)
{
    const auto compute = [brush](const Inputs& inputs, Rect, const Stop& stop) {
        return std::make_shared<Target>(inputs.result<Study>(0), brush, stop);
    };
    return wholeLayer(Key::of("brush target", brush.radius), {whole(study)}, compute);
}

/// In tiles, so that after a dab only a little of a large mask is read again.
LayerPtr salienceLayer(const LayerPtr& mask)
{
    const auto compute = [](const Inputs& inputs, Rect tile, const Stop&) {
        Image half(tile, 1);
        inputs.blank(0) ? half.fill(0) : halve(inputs.image(0), half);
        return imageResult(half);
    };
    return makeLayer({
        .key = Key::of("brush salience"),
        .size = coarser(Rect::of(mask->size), salienceStep).size(),
        .tile = {64, 64},
        .inputs = {{mask, [size = mask->size](Rect tile) { return finer(tile, salienceStep).within(size); }}},
        .compute = compute,
    });
}

/// What the strokes of all brushes are planned from.
struct Groundwork {
    Groundwork(const Scene& scene, const Manner& given)
        : manner(given), study(studyLayer(scene.picture(scene.base))), wash(washLayer(study, manner.brushes().front())),
          salience(salienceLayer(scene.salience(scene.base))),
          drawn(directionField(scene.mask(channel::direction, scene.base)))
    {
    }

    Manner manner;
    LayerPtr study;
    LayerPtr wash;
    LayerPtr salience;
    LayerPtr drawn; ///< the artist's direction, or null
};

/// Adds the strokes of brushes that share a step to `earlier`, which may be null.
/// `patched` is the size of the output if each of its tiles is planned alone, and otherwise empty.
LayerPtr strokesLayer(const Groundwork& from, const std::vector<Brush>& brushes, const LayerPtr& earlier, Size patched)
{
    const Size base = from.study->size;
    const Size size = patched.empty() ? base : patched;
    const Brush& widest = brushes.front();
    const int margin = int((1.5F + from.manner.steadiness) * from.manner.reach(widest) + widest.cell());
    const auto areaFor = [=](Rect tile) {
        constexpr int alignment = 32;
        return finer(coarser(tile.scaled(size, base).grown(margin).within(base), alignment), alignment).within(base);
    };

    enum { StudyInput, WashInput, SalienceInput, FirstTarget };
    std::vector<Input> inputs{whole(from.study), whole(from.wash), {from.salience, [areaFor](Rect tile) {
                                                                        return coarser(areaFor(tile), salienceStep);
                                                                    }}};
    for (const Brush& brush : brushes)
        inputs.push_back(whole(targetLayer(from.study, brush)));
    if (earlier)
        inputs.push_back(whole(earlier));
    const size_t drawnInput = from.drawn ? inputs.size() : 0;
    if (from.drawn)
        inputs.push_back(whole(from.drawn));

    const auto compute = [manner = from.manner, brushes, areaFor, drawnInput](const Inputs& given, Rect tile,
                                                                              const Stop& stop) {
        const Field wash{given.image(WashInput), manner.brushes().front().step()};
        const auto& study = given.result<Study>(StudyInput);
        const Field salience = withSkin({given.image(SalienceInput), salienceStep}, study.skin(), manner.skin, stop);
        const Field drawn{drawnInput > 0 ? given.image(drawnInput) : Image(), directionStep};
        Planner planner({manner, study, wash, salience, drawn, areaFor(tile), brushes.front().step()},
                        brushes.front().blocksIn() ? std::vector<Stroke>()
                                                   : given.result<Strokes>(FirstTarget + brushes.size()).list,
                        stop);
        for (size_t i = 0; i < brushes.size(); ++i)
            planner.paintWith(brushes[i], given.result<Target>(FirstTarget + i));
        const auto strokes = std::make_shared<Strokes>();
        strokes->list = planner.takeStrokes();
        return strokes;
    };
    return makeLayer({.key = Key::of("brush strokes", from.manner.key, brushes.front().index),
                      .size = size,
                      .tile = patched.empty() ? base : Layer().tile,
                      .inputs = std::move(inputs),
                      .compute = compute});
}

} // namespace

Layers::Layers(const Scene& scene, const Manner& manner, bool inPatches)
{
    const std::vector<Brush> brushes = manner.brushes();
    const Groundwork groundwork(scene, manner);
    wash = groundwork.wash;

    LayerPtr planned;
    for (auto first = brushes.begin(); first != brushes.end();) {
        const auto end =
            std::find_if(first, brushes.end(), [&](const Brush& next) { return next.step() != first->step(); });
        planned =
            strokesLayer(groundwork, {first, end}, planned, inPatches && end == brushes.end() ? scene.output : Size());
        first = end;
    }
    strokes = inPatches ? within(planned) : whole(planned);
}

LayerPtr surveyLayer(const Scene& scene, const Manner& manner)
{
    const Groundwork from(scene, manner);
    enum { StudyInput, WashInput, SalienceInput, FirstTarget };
    std::vector<Input> inputs{whole(from.study), whole(from.wash), whole(from.salience)};
    for (const Brush& brush : manner.brushes())
        inputs.push_back(whole(targetLayer(from.study, brush)));
    const size_t afterTargets = inputs.size();
    if (from.drawn)
        inputs.push_back(whole(from.drawn));

    const auto compute = [manner, afterTargets, steered = from.drawn != nullptr](const Inputs& given, Rect,
                                                                                 const Stop& stop) {
        const auto survey = std::make_shared<Survey>();
        survey->study = std::dynamic_pointer_cast<const Study>(given.pieces(StudyInput).front().result);
        for (size_t i = FirstTarget; i < afterTargets; ++i)
            survey->targets.push_back(std::dynamic_pointer_cast<const Target>(given.pieces(i).front().result));
        survey->wash = {given.image(WashInput), manner.brushes().front().step()};
        survey->salience =
            withSkin({given.image(SalienceInput), salienceStep}, survey->study->skin(), manner.skin, stop);
        survey->drawn = {steered ? given.image(afterTargets) : Image(), directionStep};
        return survey;
    };
    return wholeLayer(Key::of("brush survey", manner.key), std::move(inputs), compute, Retention::None);
}

} // namespace gouache::brush
