#pragma once

#include "cli/task.h"

namespace gouache::cli {

/// A picture, project or clip, opened and given the task's look and masks. A clip shows frame 0, and its files are
/// added to the task's inputs. Warnings are shown on the way.
Opened openInput(const QString& path, Task& task, const Stop& stop, Animated animated = Animated::FirstFrame);

/// Of a clip, the frame that the task names, or else the one that its project was left on.
Project stillOf(const Opened& input, const Task& task, const Stop& stop);

} // namespace gouache::cli
