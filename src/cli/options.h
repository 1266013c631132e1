#pragma once

#include <span>
#include <string_view>

// The commands and options. The parser, the help, the shell's completion, the man page and the tables of
// docs/command-line.md all come from here. In the texts, backticks mark what is typed as it stands.
namespace gouache::cli {

enum class Command { None, Render, Compare, Progression, Join, Info, Methods };

struct CommandInfo {
    Command command;
    std::string_view name;
    std::string_view synopsis;
    std::string_view summary;
    std::string_view notes;
};

enum class Flag {
    Method,
    Preset, // from here to Blend, they change the latest stage
    Set,
    Opacity,
    Area,
    Source,
    Blend,
    Look,
    Recipe,
    Methods,
    BaseEdge,
    ProtectAs,
    FineFaces,
    StylizeAlpha,
    SaveRecipe,
    Mask,
    SaveMask,
    Output,
    Format,
    Crop,
    Straighten,
    Margin,
    Size,
    Dpi,
    Plotter,
    Separations,
    Depth,
    Quality,
    Fast,
    Count,
    Stage,
    Force,
    SkipExisting,
    Frames,
    TrackMasks,
    Steady,
    Fps,
    KeepAlpha,
    KeepNumbers,
    Part,
    Threads,
    Json,
    Help,
    Version,
};

struct Option {
    Flag flag;
    std::string_view name; ///< with its dashes
    /// What stands for its value; empty where it takes none. The shell completes the lower-case words of "FILE|auto".
    std::string_view value;
    unsigned commands;      ///< a bit for each command that takes it
    std::string_view topic; ///< the list that holds it in the man page and the manual
    std::string_view help;
    std::string_view details; ///< follows the help in the man page and the manual
    std::string_view shortName;
    std::string_view mask; ///< of a short form of --mask or --save-mask: the name that it stands for

    bool appliesTo(Command command) const { return (commands >> unsigned(command) & 1U) != 0; }
};

std::span<const CommandInfo> commands();
std::span<const Option> options();

const Option& optionFor(Flag flag);
/// Null where there is none.
const Option* optionNamed(std::string_view name);
const CommandInfo* commandNamed(std::string_view name);

} // namespace gouache::cli
