#pragma once

#include "core/mask.h"
#include "methods/method.h"

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace gouache {

/// Where a stage shows.
struct Area {
    std::string name;     ///< of a mask; empty for the whole picture
    bool outside = false; ///< everywhere but there

    /// From "NAME" or "not:NAME". Throws UsageError for a name that no area can have.
    static Area parse(std::string_view text);
    std::string text() const { return outside ? "not:" + name : name; }
    bool whole() const { return name.empty(); }
    bool operator==(const Area&) const = default;
};

enum class Source { Previous, Photo };
inline constexpr std::array sourceChoices = {
    Choice{"previous", translatable("Look", "The stage before")},
    Choice{"photo", translatable("Look", "The photo")},
};

enum class Blend { Normal, Multiply, Screen, Darken, Lighten, SoftLight, Color, Luminosity };
inline constexpr std::array blendChoices = {
    Choice{"normal", translatable("Look", "Normal")},   Choice{"multiply", translatable("Look", "Multiply")},
    Choice{"screen", translatable("Look", "Screen")},   Choice{"darken", translatable("Look", "Darken")},
    Choice{"lighten", translatable("Look", "Lighten")}, Choice{"soft-light", translatable("Look", "Soft light")},
    Choice{"color", translatable("Look", "Colour")},    Choice{"luminosity", translatable("Look", "Luminosity")},
};

/// What protection brings back: the photo, or the same look with its finest marks.
enum class ProtectAs { Photo, Paint };
inline constexpr std::array protectAsChoices = {
    Choice{"photo", translatable("Look", "The photo")},
    Choice{"paint", translatable("Look", "Finest marks")},
};

/// The index of the choice with this id. Throws UsageError, which names `key` and the ids that there are.
int choiceIndex(std::span<const Choice> choices, std::string_view key, std::string_view id);

struct Stage {
    const Method* method = nullptr;
    Values values;
    double opacity = 1; ///< over the picture so far
    bool bypassed = false;
    /// Areas that stay as they were after the given step. They belong to one photo, so only projects store them.
    std::map<int, Mask> holds;
    Area area;
    Source source = Source::Previous;
    Blend blend = Blend::Normal;
    /// Stays with a stage and its copies while they are edited and moved. It is neither saved nor compared.
    int id = newId();

    bool operator==(const Stage& other) const;
    bool active() const { return !bypassed && opacity > 0; }
    Timeline timeline() const { return method->timeline(values); }

private:
    static int newId();
};

/// Stages applied in turn. With none, the result is the photo. A recipe is a look as a file.
struct Look {
    static constexpr int defaultBaseEdge = 1024;
    static constexpr int minBaseEdge = 64;
    static constexpr int maxBaseEdge = 4096;
    static constexpr size_t maxStages = 16;

    /// The long edge of the base size, at which lengths and areas are stated, unless the photo is smaller.
    int baseEdge = defaultBaseEdge;
    std::vector<Stage> stages;
    ProtectAs protectAs = ProtectAs::Photo;
    /// The faces add to the salience mask, and the eyes to the protection mask.
    bool fineFaces = false;
    /// The photo's transparency goes through the stages too, for line art.
    bool stylizeAlpha = false;
    /// The default base edge was asked for by its number, so it holds for long strips too.
    bool exactBaseEdge = false;

    bool operator==(const Look&) const = default;
    /// The place of the last active stage.
    std::optional<size_t> lastActive() const;
    void chooseBaseEdge(int edge);
    Size baseSize(Size photo) const;
};

struct NamedLook {
    std::string name;
    Look look;
};

bool hasSeed(const Look& look);
/// The same look with other strokes and stains: each stage's seed is moved on by `steps`.
Look varied(Look look, uint64_t steps);

/// The look with the settings that make its finest marks.
Look finest(Look look);

} // namespace gouache
