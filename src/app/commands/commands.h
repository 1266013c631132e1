#pragma once

#include "app/shell/actions.h"

// What the entries of the menus do. Each function connects one group of actions for as long as the editor lives.
namespace gouache {

class CanvasState;
class ClipPlayer;
class Editor;
class MaskEditor;
class Outputs;
class PaneArea;
class Viewport;

void connectEditCommands(Editor& editor, const Actions& actions);
void connectExportCommands(Editor& editor, const Actions& actions, const Outputs& outputs, const PaneArea& panes,
                           Viewport& viewport, const ClipPlayer& player);
/// An action of the Mask menu that concerns one mask alone has that mask's name as its data.
void connectMaskCommands(Editor& editor, const Actions& actions, const Outputs& outputs, CanvasState& canvas,
                         MaskEditor& masks);
void connectLookCommands(Editor& editor, const Actions& actions, const Outputs& outputs);
void connectPluginCommands(Editor& editor, const Actions& actions);
void connectViewCommands(const Actions& actions, CanvasState& canvas, PaneArea& panes);

} // namespace gouache
