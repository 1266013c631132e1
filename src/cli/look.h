#pragma once

#include "cli/arguments.h"
#include "formats/files/input_files.h"
#include "model/look.h"

#include <functional>

namespace gouache::cli {

/// Whether an option brings stages of its own: --method, --look or --recipe.
bool addsStages(Flag flag);

/// Whether an option changes the latest stage, such as --set.
bool changesStage(Flag flag);

/// What the options that concern the whole look do to one, wherever they stand.
std::function<Look(Look)> wholeLookOptions(const Arguments& arguments);

/// What the options for stages make of an input's own look. They change it, unless they add stages, which replace it.
/// Files are read here, once, and added to `inputs`.
class LookOptions {
public:
    LookOptions(const std::vector<GivenOption>& given, InputFiles& inputs);

    Look operator()(const Look& own) const;
    /// What the first option that adds stages calls them.
    const QString& name() const { return m_name; }

private:
    using Edit = std::function<void(Look&)>;
    Edit stagesFor(const GivenOption& option, InputFiles& inputs);

    std::vector<Edit> m_edits;
    std::optional<Look> m_replacement;
    QString m_name;
};

} // namespace gouache::cli
