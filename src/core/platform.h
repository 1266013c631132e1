#pragma once

#include <cstddef>
#include <filesystem>
#include <system_error>
#include <vector>

// Everything that differs between operating systems is in platform.cpp.
namespace gouache::platform {

bool isWindows();

/// Where the system and the user keep data that packages share, the most personal first.
std::vector<std::filesystem::path> dataFolders();

/// Call first in main(). A write past the file size limit then fails where it would have killed the program, and a
/// limit on address space is not used up by the heaps that threads reserve.
void adaptToLimits();

/// Makes large blocks go back to the system when they are freed. In a heap that keeps them, hours of caching and
/// evicting tiles leave more gaps than tiles.
void returnLargeBlocks();

/// Gives the free pages among the heap's blocks back to the system.
void trimHeap();

/// In bytes.
size_t machineMemory();

/// Lets the window go first whenever it and this thread, or one that this thread starts, both want a core.
void workInBackground();
/// Whether this thread has asked for that.
bool worksInBackground();

/// Asks for large pages, which makes the first touch of a big buffer several times quicker.
void preferLargePages(void* start, size_t bytes);

/// Returns when what was written to an open file is on the disk.
std::error_code syncFile(int descriptor);

/// The same for the names in a folder, where the system can do it.
void syncFolder(const char* path);

/// From now on, a request to end the program only makes this descriptor readable. Negative where there are no signals.
int catchTermination();

/// Dies of the signal, which tells a shell to break off its loop as well. Where no shell looks for that, it returns.
void endBySignal(int signal);

/// Whether another program has the file open in a way that keeps it from being replaced.
bool isHeldOpen(const std::filesystem::path& file);

/// Makes standard output and error carry UTF-8 and bare line feeds, and a terminal show them.
void prepareConsole();

/// Whether standard error is a terminal.
bool errorsGoToTerminal();

} // namespace gouache::platform
