#include "cli/options.h"

#include "model/channels.h"

#include <algorithm>
#include <deque>
#include <string>
#include <vector>

namespace gouache::cli {
namespace {

constexpr unsigned bit(Command command)
{
    return 1U << unsigned(command);
}

constexpr unsigned forRender = bit(Command::Render);
constexpr unsigned forCompare = bit(Command::Compare);
constexpr unsigned forProgression = bit(Command::Progression);
constexpr unsigned forJoin = bit(Command::Join);
constexpr unsigned drawing = forRender | forCompare | forProgression;
constexpr unsigned every = ~0U;

constexpr CommandInfo commandTable[] = {
    {Command::Render, "render", "INPUT... -o OUTPUT [OPTION...]", "Abstract pictures, folders, clips or projects.",
     "An input is a picture, a folder, a project, a clip, or a numbered sequence such as `in_%04d.png`. The output is "
     "a `.png`, `.jpg`, `.tif`, `.webp`, `.jxl`, `.avif` or `.pdf` picture, an `.svg` drawing (last stage regions or "
     "ink), `.ora` layers, a `.gouache` project, an `.mp4`, `.webm`, `.mkv` or `.gif` clip, a numbered sequence, or a "
     "folder, which ends in a slash and receives "
     "one file for each input."},
    {Command::Compare, "compare", "INPUT -o SHEET [OPTION...]",
     "Show one picture under several looks on a labelled sheet.",
     "Here each `--method`, `--look` and `--recipe` adds a picture to the sheet, at full size. Without any, it shows "
     "the original and every method."},
    {Command::Progression, "progression", "INPUT -o OUTPUT [OPTION...]",
     "Show the way from photo to abstraction, as a filmstrip or as numbered pictures.",
     "An output such as `step_%03d.png` gives numbered pictures, and any other picture a labelled filmstrip."},
    {Command::Join, "join", "FRAMES ORIGINAL -o CLIP [OPTION...]",
     "Make a clip of rendered frames, with the sound and timing of the original.",
     "FRAMES is a numbered sequence such as `out_%04d.png`, which render has made from the clip ORIGINAL, whole or in "
     "ranges."},
    {Command::Info, "info", "CLIP [--fps RATE]", "Print a clip's number of frames, size and rate.",
     "CLIP is a video file, a numbered sequence or a project of one. Its length and depth follow, and whether it has "
     "HDR and sound, a line each."},
    {Command::Methods, "methods", "[METHOD...] [--json]",
     "List the methods with their parameters and presets, and the looks.",
     "Name a method to see what each of its parameters does."},
};

constexpr Option optionTable[] = {
    {Flag::Output, "--output", "PATH", drawing | forJoin, "output", "What to write. The extension picks the format.",
     "", "-o"},
    {Flag::Method, "--method", "NAME", drawing, "look",
     "Add a stage; `flow` by default. With `none`, the picture is only converted.", "Repeat it to stack stages."},
    {Flag::Preset, "--preset", "ID", drawing, "look", "Give the latest stage one of its presets."},
    {Flag::Set, "--set", "KEY=VALUE", drawing, "look", "Set a parameter of the latest stage. Switches take 0 or 1.",
     "Pictures, palettes and look-up tables take a file name."},
    {Flag::Opacity, "--opacity", "SHARE", drawing, "look", "How much of the latest stage shows, from 0 to 1."},
    {Flag::Area, "--area", "NAME", drawing, "look",
     "Show the latest stage only in this area, or with `not:NAME` only elsewhere.",
     "`subject`, `faces` and `eyes` are found; any other area needs `--mask`."},
    {Flag::Source, "--source", "previous|photo", drawing, "look",
     "What the latest stage works on; `previous` by default."},
    {Flag::Blend, "--blend", "MODE", drawing, "look", "How the latest stage meets the picture under it.",
     "`normal` (the default), `multiply`, `screen`, `darken`, `lighten`, `soft-light`, `color` or `luminosity`."},
    {Flag::Look, "--look", "ID", drawing, "look",
     "Add the stages of a built-in look, or of a preset saved in the editor."},
    {Flag::Recipe, "--recipe", "FILE", drawing, "look", "Add the stages of a recipe file."},
    {Flag::Methods, "--methods", "A,B,...", forCompare, "sheets",
     "Show these methods, where `none` is the original; the five published ones by default."},
    {Flag::BaseEdge, "--base-edge", "N", drawing, "look",
     "The long edge at which lengths are stated, from 64 to 4096; 1024 by default. Lower is bolder.",
     "Areas are stated at that size too. A strip longer than 3:1 gets more by default."},
    {Flag::ProtectAs, "--protect-as", "photo|paint", drawing, "look",
     "What protection brings back: the photo, or the look with its finest marks.",
     "It is `photo` unless the look says otherwise."},
    {Flag::FineFaces, "--fine-faces", "0|1", drawing, "look", "With 1, faces get finer marks and eyes are protected.",
     "The painted looks have it on."},
    {Flag::StylizeAlpha, "--stylize-alpha", "", drawing, "look",
     "Put the transparency through the look too, for line art."},
    {Flag::SaveRecipe, "--save-recipe", "FILE", forRender, "look", "Write the look as a recipe file."},
    {Flag::Mask, "--mask", "NAME=FILE", drawing, "masks", "The mask of an area, which is white where the area is.",
     "`subject`, `faces` and `eyes` are found in the picture unless they are given."},
    {Flag::SaveMask, "--save-mask", "NAME=FILE", forRender, "masks", "Write a mask or an area, at the photo's size."},
    {Flag::Format, "--format", "EXT", forRender, "batches",
     "The format of the files in an output folder; `png` by default."},
    {Flag::Crop, "--crop", "WxH+X+Y", drawing, "output",
     "Keep this part of the result, in pixels of the upright photo.", "The look and the masks do not change."},
    {Flag::Straighten, "--straighten", "DEGREES", drawing, "output",
     "Turn the result clockwise about its centre, from -45 to 45.",
     "Without `--crop`, the largest frame of the same shape is kept."},
    {Flag::Margin, "--margin", "PERCENT", drawing, "output",
     "Add bare paper on each side, up to 20 percent of the sheet's long edge."},
    {Flag::Size, "--size", "N", drawing, "output",
     "The long edge in pixels, or on paper as in `420mm`, `42cm` or `16in`; the input's by default.",
     "A paper, from `A5` to `A1`, `letter` or `tabloid`, is filled as far as the shape allows. At most 65535 pixels, "
     "and 300 megapixels."},
    {Flag::Dpi, "--dpi", "N", drawing, "output",
     "The resolution that the file states: 300 with a size on paper, and otherwise the photo's."},
    {Flag::Plotter, "--plotter", "", forRender, "output", "Write an SVG of ink's centre lines, for a pen plotter.",
     "It is 200 mm long unless `--size` gives a size on paper."},
    {Flag::Separations, "--separations", "", forRender, "output",
     "Write a black and white picture for each ink of a poster.",
     "For `poster.png` they have names such as `poster-ink1-f7f0e0.png`."},
    {Flag::Depth, "--depth", "8|16", drawing | forJoin, "output",
     "Bits per sample; the input's by default, where the format has it.", "JPEG, WebP, MP4 and WebM always get 8."},
    {Flag::Quality, "--quality", "N", drawing | forJoin, "output", "From 1 to 100, for formats that lose detail.",
     "These are JPEG, WebP, JPEG XL and AVIF (92 by default), MP4 and WebM."},
    {Flag::Fast, "--fast", "", drawing | forJoin, "output", "Finish sooner, with differences that the eye cannot tell.",
     "It speeds up Kuwahara, cartoon and geodesic above base size, and the writing of MP4 and WebM, which grow "
     "larger."},
    {Flag::Count, "--count", "N", forProgression, "sheets",
     "How many pictures; by default 6 in a filmstrip, and every step when numbered."},
    {Flag::Stage, "--stage", "N", forProgression, "sheets",
     "The stage that moves along its timeline, counted from 1; the first by default."},
    {Flag::Frames, "--frames", "A-B", forRender | forJoin, "clips",
     "Only these frames of a clip, inclusive, counted from 0.",
     "Numbered outputs keep these numbers. A single frame can be written as a picture."},
    {Flag::TrackMasks, "--track-masks", "", forRender, "clips", "Masks, given for frame 0, follow the motion."},
    {Flag::Steady, "--steady", "", forRender, "clips", "Reduce flicker along the motion."},
    {Flag::Fps, "--fps", "RATE", forRender | forJoin | bit(Command::Info), "clips",
     "Frames a second, where the input is a numbered sequence; 24 by default."},
    {Flag::KeepAlpha, "--keep-alpha", "", forRender | forJoin, "clips",
     "Keep transparency in WebM, rather than lay it over white.",
     "MKV, GIF and pictures that can hold it always keep it."},
    {Flag::KeepNumbers, "--keep-numbers", "", forRender | forJoin, "clips",
     "Number pictures as the input sequence is numbered, rather than from 0.", "`--frames` still counts from 0."},
    {Flag::Force, "--force", "", drawing | forJoin, "output", "Replace outputs that exist. An input is never replaced.",
     "That holds for pictures, masks and recipes, and through links."},
    {Flag::SkipExisting, "--skip-existing", "", drawing | forJoin, "output",
     "Leave outputs that exist, and make the others.", "Without this or `--force`, an output that exists is an error."},
    {Flag::Part, "--part", "K/N", forRender, "batches",
     "Only the Kth of N shares of the files, where the output is a folder.",
     "K counts from 1, so that N jobs fill one folder."},
    {Flag::Threads, "--threads", "N", drawing | forJoin, "output",
     "All cores by default. The picture does not depend on it."},
    {Flag::Json, "--json", "", bit(Command::Methods), "scripts", "Print JSON, for programs."},
    {Flag::Help, "--help", "", every, "scripts", "Show the help, of one command if one is named.", "", "-h"},
    {Flag::Version, "--version", "", every, "scripts", "Show the version."},
};

} // namespace

std::span<const CommandInfo> commands()
{
    return commandTable;
}

std::span<const Option> options()
{
    static std::deque<std::string> words;
    static const std::vector<Option> all = [] {
        std::vector<Option> rows(std::begin(optionTable), std::end(optionTable));
        for (const Channel& channel : channels()) {
            if (channel.kind != Channel::Kind::Guide)
                continue;
            const std::string name(channel.option);
            rows.insert(std::ranges::find(rows, Flag::Format, &Option::flag),
                        {{Flag::Mask, words.emplace_back("--" + name), channel.find != nullptr ? "FILE|auto" : "FILE",
                          drawing, "masks", channel.optionHelp, "", "", channel.key},
                         {Flag::SaveMask, words.emplace_back("--save-" + name), "FILE", forRender, "masks",
                          words.emplace_back("Write the " + std::string(channel.key) + " mask that was used."), "", "",
                          channel.key}});
        }
        return rows;
    }();
    return all;
}

const Option& optionFor(Flag flag)
{
    return *std::ranges::find(optionTable, flag, &Option::flag);
}

const Option* optionNamed(std::string_view name)
{
    for (const Option& option : options())
        if (!name.empty() && (option.name == name || option.shortName == name))
            return &option;
    return nullptr;
}

const CommandInfo* commandNamed(std::string_view name)
{
    const auto* found = std::ranges::find(commandTable, name, &CommandInfo::name);
    return found == std::end(commandTable) ? nullptr : found;
}

} // namespace gouache::cli
