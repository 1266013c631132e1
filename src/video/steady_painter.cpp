#include "video/steady_painter.h"

#include "engine/cache.h"
#include "engine/render.h"
#include "engine/sources.h"
#include "engine/stand_ins.h"
#include "video/generation.h"
#include "video/steadier.h"

namespace gouache {

/// What the steps hand on for one frame.
struct SteadyWork {
    Request request;
    Size base;
    std::optional<Passage> passage; ///< none after a cut
    Generation::Surveys surveys;
    std::vector<Picture> grounds;            ///< what the stages before the marks make, at each size that is read
    std::shared_ptr<const Generation> older; ///< null once the newer one has taken over
    std::shared_ptr<const Generation> newer;
};

namespace {

bool hasMarks(const Stage& stage)
{
    return stage.active() && carrierOf(*stage.method) != nullptr;
}

/// How many stages come before the first that has marks or paper.
size_t groundStagesOf(const Look& look)
{
    const auto first = std::ranges::find_if(look.stages, [](const Stage& stage) {
        return hasMarks(stage) || (stage.active() && stage.method->info().finishes);
    });
    return size_t(first - look.stages.begin());
}

/// Paper turns even a photo's grain into the borders of washes. Marks hold still by themselves.
bool mixesGround(const Look& look)
{
    const size_t count = groundStagesOf(look);
    return !hasMarks(look.stages[count]) || std::ranges::any_of(std::span(look.stages).first(count), &Stage::active);
}

LayerPtr marksLayer(const ResultPtr& marks, Key key, Size base)
{
    return makeLayer({.key = key, .size = base, .tile = base, .compute = [marks](const Inputs&, Rect, const Stop&) {
                          return marks;
                      }});
}

LayerPtr sharesLayer(const cv::Mat1f& shares, Size size)
{
    const auto key = [=](Rect area) {
        const Size small{shares.cols, shares.rows};
        const Rect part = area.scaled(size, small).grown(1).within(small);
        return cv::countNonZero(shares({part.x, part.y, part.width, part.height})) > 0 ? Key::of("handover") : Key();
    };
    const auto read = [=](Image& target) {
        const Rect area = target.area();
        for (int y = area.y; y < area.bottom(); ++y)
            for (int x = area.x; x < area.right(); ++x)
                *target.at(0, x, y) = valueAt(shares, {float(x) + 0.5F, float(y) + 0.5F}, size);
    };
    return makeLayer({.size = size, .source = {.channels = 1, .key = key, .read = read}});
}

class SteadyPainter {
public:
    SteadyPainter(Look look, Size size, const ClipWriter& writer, Stop stop)
        : m_look(std::move(look)), m_size(size), m_writer(writer), m_stop(std::move(stop))
    {
    }

    /// Marks are planned from the frame as a still. So nothing of other frames gets into a generation from outside.
    void survey(FrameWork& work) const
    {
        work.steady = std::make_shared<SteadyWork>();
        SteadyWork& steady = *work.steady;
        steady.request = withFoundAreas(
            {.photo = work.photo, .masks = work.masks, .look = m_look, .output = m_size, .fast = m_writer.fast()},
            m_stop);
        steady.base = m_look.baseSize(work.photo->size());
        if (work.arrival && !work.arrival->cut())
            steady.passage.emplace(work.reducedBefore, *work.arrival);

        Cache shared(size_t(128) << 20);
        const RenderOptions options{.stop = m_stop, .cache = &shared, .remember = true};
        const auto surveyLook = [&](const Request& request, bool finest) {
            for (size_t i = 0; i < request.look.stages.size(); ++i)
                if (const Stage& stage = request.look.stages[i]; hasMarks(stage))
                    steady.surveys[{i, finest}] = {
                        stage,
                        renderResult(carrierOf(*stage.method)->planSurvey(sceneOf(request, i), stage.values), options)};
        };
        surveyLook(steady.request, false);
        if (showsFinest(steady.request))
            surveyLook(finestRequest(steady.request), true);

        if (!mixesGround(m_look) || nextWanted(work.number) > work.number + Steadier::runIn)
            return;
        const size_t count = groundStagesOf(m_look);
        const Scene::AtSize ground = pictureAfter(steady.request, count);
        steady.grounds.push_back({.color = renderSamples(ground(steady.base), CV_16U, options)});
        if (const Size drawn = sceneOf(steady.request, count).output; drawn != steady.base)
            steady.grounds.push_back({.color = renderSamples(ground(drawn), CV_16U, options)});
    }

    /// The one step that sees the frames in turn.
    void carry(FrameWork& work)
    {
        SteadyWork& steady = *work.steady;
        const Motion calm{work.reduced, steady.passage ? steady.passage->backward : cv::Mat2f()};
        for (size_t i = 0; i < steady.grounds.size(); ++i)
            steady.grounds[i] = m_steadiers[i].steadied(work.number, calm, steady.grounds[i]);
        if (steady.surveys.empty())
            return;

        const auto next = [&](const std::shared_ptr<const Generation>& before) {
            return before && steady.passage ? std::make_shared<const Generation>(*before, *steady.passage,
                                                                                 steady.surveys, steady.base, m_stop)
                                            : nullptr;
        };
        if (work.number % Generation::period == 0)
            m_older = std::exchange(m_newer, nullptr);
        m_newer = next(m_newer);
        if (!m_newer)
            m_newer = std::make_shared<const Generation>(work.number, work.reduced.size(), steady.surveys, m_stop);
        m_older = m_newer->hasTakenOver() ? nullptr : next(m_older);
        steady.older = m_older;
        steady.newer = m_newer;
        for (auto& entry : steady.surveys)
            entry.second.result.reset();
    }

    void draw(FrameWork& work) const
    {
        const std::shared_ptr<const SteadyWork> steady = std::move(work.steady);
        if (nextWanted(work.number) != work.number)
            return;
        StandIns own;
        StandIns finest;
        if (!steady->grounds.empty()) {
            std::vector<PhotoPtr> grounds;
            for (const Picture& ground : steady->grounds)
                grounds.push_back(makePhoto(ground));
            own.stagesGiven = groundStagesOf(m_look);
            own.picture = [grounds](Size size) {
                return photoLayer(size == grounds.front()->size() ? grounds.front() : grounds.back(), size);
            };
        }
        for (const auto& entry : steady->surveys)
            (entry.first.second ? finest : own).stages[entry.first.first] = [&](const Scene& scene) {
                return stageLayer(*steady, entry.first, scene);
            };

        const int depth = m_writer.depth() == 8 ? CV_8U : CV_16U;
        work.styled = *work.photo;
        work.styled.color = renderSamples(plan(steady->request, own, finest), depth, {.stop = m_stop});
        work.styled.alpha = alphaOf(steady->request, depth, m_stop);
    }

private:
    int nextWanted(int frame) const { return *std::ranges::lower_bound(m_writer.frames(), frame); }

    static LayerPtr stageLayer(const SteadyWork& steady, Generation::Slot slot, const Scene& scene)
    {
        const Stage& stage = steady.surveys.at(slot).stage;
        const auto drawnBy = [&](const Generation& generation, const char* name) {
            const LayerPtr marks =
                marksLayer(generation.marks(slot), Key::of(name, slot.first, slot.second), steady.base);
            return carrierOf(*stage.method)->planWith(marks, scene, stage.values);
        };
        const LayerPtr newer = drawnBy(*steady.newer, "newer marks");
        return steady.older ? mixedLayer(drawnBy(*steady.older, "older marks"), newer,
                                         sharesLayer(steady.newer->shares(), scene.output))
                            : newer;
    }

    Look m_look;
    Size m_size;
    const ClipWriter& m_writer;
    Stop m_stop;
    std::array<Steadier, 2> m_steadiers;
    std::shared_ptr<const Generation> m_older;
    std::shared_ptr<const Generation> m_newer;
};

} // namespace

bool hasMarksOrPaper(const Look& look)
{
    return groundStagesOf(look) < look.stages.size();
}

int steadyingStartsAt(int frame, const Look& look)
{
    static_assert(Generation::handover >= Steadier::runIn);
    return std::ranges::any_of(look.stages, hasMarks) ? Generation::firstNeededFor(frame)
                                                      : std::max(0, frame - Steadier::runIn);
}

std::vector<FrameStep> steadyPaintingSteps(const Look& look, Size size, const ClipWriter& writer, const Stop& stop)
{
    const auto painter = std::make_shared<SteadyPainter>(look, size, writer, stop);
    return {{FrameStep::Order::Any, [painter](FrameWork& work) { painter->survey(work); }},
            {FrameStep::Order::InTurn, [painter](FrameWork& work) { painter->carry(work); }},
            {FrameStep::Order::Any, [painter](FrameWork& work) { painter->draw(work); }}};
}

} // namespace gouache
