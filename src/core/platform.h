#pragma once

#include <cstddef>
#include <system_error>

// Everything that differs between operating systems is in platform.cpp.
namespace gouache::platform {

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

/// Whether standard error is a terminal.
bool errorsGoToTerminal();

} // namespace gouache::platform
