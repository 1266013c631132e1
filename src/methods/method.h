#pragma once

#include "core/values.h"
#include "methods/outputs.h"

#include <map>
#include <string_view>
#include <vector>

namespace gouache {

/// The masks that methods read, as model/channels.cpp lists them.
namespace channel {
constexpr std::string_view salience = "salience";
constexpr std::string_view protection = "protection";
constexpr std::string_view subject = "subject";
constexpr std::string_view faces = "faces";
constexpr std::string_view eyes = "eyes";
constexpr std::string_view noInk = "no-ink";
} // namespace channel

/// What a stage of a look is given to work on.
struct Scene {
    /// A picture at any size from `base` to `output`.
    using AtSize = std::function<LayerPtr(Size)>;

    /// The size at which lengths and areas are stated, and the only one for whole-picture work.
    Size base;
    /// The size to draw, never below `base`.
    Size output;
    /// A quicker likeness will do. A method that has none ignores this, and so shares its tiles with the exact one.
    bool draft = false;
    /// Only a few tiles of a draft are wanted, so a method whose reach is MaskReach::Fading works on each alone.
    bool patchwork = false;
    /// Above base size, a quicker picture will do if the eye cannot tell it from the exact one: 38 dB or better.
    /// At base size it stays exact, as later stages place their marks by that.
    bool fast = false;

    AtSize picture; ///< what the stage works on: the photo, or the result of the stage before
    AtSize photo;
    std::string profile; ///< of both: the bytes of an ICC profile, or empty for sRGB
    /// Any mask of the project by its name, as a source layer with its strength applied.
    std::function<LayerPtr(std::string_view, Size)> mask;
    /// Areas that stay as they were after the given step.
    std::map<int, AtSize> holds;

    LayerPtr salience(Size size) const { return mask(channel::salience, size); }
    LayerPtr protection(Size size) const { return mask(channel::protection, size); }
    double scale() const { return double(output.longEdge()) / base.longEdge(); }
};

/// How much of the picture a stroke changes, from the least to the most.
enum class MaskReach {
    Local,  ///< the tiles around it, which follow the brush
    Fading, ///< all of it, but visibly only around the stroke: a patchwork follows the brush until the stroke ends
    Whole   ///< all of it, so the editor waits for the end of the stroke
};

struct MethodInfo {
    std::string_view id; ///< as in recipes and on the command line
    Text name;
    Text summary; ///< one sentence on what it is good for
    std::vector<const Parameter*> parameters;
    MaskReach maskReach = MaskReach::Local;
    /// The method reads protection and holds itself. For the others, the engine blends the photo back.
    bool appliesProtection = false;
    /// One of the five published methods, which every project has a look for and a contact sheet shows by default.
    bool published = false;
    /// It gives the picture so far a surface, so the editor adds new stages beneath it.
    bool finishes = false;
    /// It heeds Scene::fast, and a picture that is rounded otherwise moves none of its marks.
    bool hasFastForm = false;
    /// How many of a look's few main sliders it gets before any is left over. Methods that make the marks get most.
    size_t mainSliders = 1;
};

/// The way from the photo to the most abstract picture, in whole steps from 0 to `last`.
struct Timeline {
    int step = 0; ///< where the values stand
    int last = 0; ///< 0 for a method that has no timeline
    /// How many of its steps count as one beat of playback.
    double stepsPerBeat = 1;
};

/// A way to abstract a picture. It has no state, and knows no cache, file or widget.
class Method {
public:
    virtual ~Method() = default;

    virtual const MethodInfo& info() const = 0;

    /// Describes the result: three channels at scene.output. This is quick, as it computes no pixels.
    virtual LayerPtr plan(const Scene& scene, const Values& values) const = 0;

    virtual Timeline timeline(const Values& /*values*/) const { return {}; }
    /// The values moved to a step of their timeline.
    virtual Values atStep(const Values& values, int /*step*/) const { return values; }

    virtual bool offers(Output /*output*/, const Values& /*values*/) const { return false; }
    /// Describes one of the outputs that it offers.
    virtual LayerPtr planOutput(Output /*output*/, const Scene& /*scene*/, const Values& /*values*/) const
    {
        return {};
    }

    /// For a method that offers strokes: the values that give the picture beneath them.
    virtual Values withoutStrokes(const Values& values) const { return values; }

    /// The areas that it reads through Scene::mask(), which are found before it is drawn. A missing one is blank.
    virtual std::vector<std::string> areasRead(const Values& /*values*/) const { return {}; }

    /// With these values, the picture becomes transparent wherever the stage shows.
    virtual bool clears(const Values& /*values*/) const { return false; }

    /// The integer parameter "seed", which picks one of many equally good results. Null where there is none.
    const Parameter* seedParameter() const;

    /// Throws UsageError, naming the keys that there are.
    const Parameter& parameter(std::string_view key) const;
};

} // namespace gouache
