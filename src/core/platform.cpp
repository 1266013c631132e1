#include "core/platform.h"

#include <cerrno>
#include <csignal>
#include <cstdint>
#include <tuple>
#include <utility>

#if defined(_WIN32)
#include <io.h>
#include <windows.h>
#else
#include <fcntl.h>
#include <unistd.h>
#endif

#if defined(__linux__)
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#endif

namespace gouache::platform {
namespace {

thread_local bool inBackground = false;

} // namespace

void adaptToLimits()
{
#if defined(SIGXFSZ)
    std::signal(SIGXFSZ, SIG_IGN);
#endif
#if defined(__GLIBC__)
    // Each further heap reserves 64 MB, so they get a sixteenth of the limit.
    if (rlimit space{}; getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur != RLIM_INFINITY)
        mallopt(M_ARENA_MAX, 1 + int(space.rlim_cur >> 30));
#endif
}

void returnLargeBlocks()
{
#if defined(__GLIBC__)
    mallopt(M_MMAP_THRESHOLD, 384 << 10);
#endif
}

void trimHeap()
{
#if defined(__GLIBC__)
    malloc_trim(0);
#endif
}

size_t machineMemory()
{
#if defined(_WIN32)
    MEMORYSTATUSEX status{.dwLength = sizeof(MEMORYSTATUSEX)};
    GlobalMemoryStatusEx(&status);
    return status.ullTotalPhys;
#else
    return size_t(sysconf(_SC_PHYS_PAGES)) * size_t(sysconf(_SC_PAGESIZE));
#endif
}

void workInBackground()
{
    if (std::exchange(inBackground, true))
        return;
#if defined(__linux__)
    // Unlike POSIX, Linux keeps this value for each thread. The process's number is that of its first.
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, getpid()) + 10);
#endif
}

bool worksInBackground()
{
    return inBackground;
}

void preferLargePages([[maybe_unused]] void* start, [[maybe_unused]] size_t bytes)
{
#if defined(__linux__)
    constexpr size_t page = 4096;
    const size_t skipped = (page - reinterpret_cast<uintptr_t>(start) % page) % page;
    if (bytes > skipped)
        madvise(static_cast<char*>(start) + skipped, bytes - skipped, MADV_HUGEPAGE);
#endif
}

std::error_code syncFile(int descriptor)
{
#if defined(_WIN32)
    const int result = _commit(descriptor);
#else
    const int result = fsync(descriptor);
#endif
    // Some file systems cannot sync at all, which is no reason to refuse a file.
    const bool failed = result != 0 && errno != EINVAL && errno != ENOTSUP && errno != ENOSYS;
    return {failed ? errno : 0, std::generic_category()};
}

void syncFolder([[maybe_unused]] const char* path)
{
#if !defined(_WIN32)
    if (const int folder = open(path, O_RDONLY | O_CLOEXEC); folder >= 0) {
        fsync(folder);
        close(folder);
    }
#endif
}

int catchTermination()
{
#if defined(_WIN32)
    return -1;
#else
    static int ends[2];
    if (pipe(ends) != 0)
        return -1;
    // A signal that was set to be ignored, as by nohup, stays so.
    for (const int signal : {SIGTERM, SIGINT, SIGHUP})
        if (std::signal(signal, [](int) { std::ignore = write(ends[1], "", 1); }) == SIG_IGN)
            std::signal(signal, SIG_IGN);
    return ends[0];
#endif
}

bool errorsGoToTerminal()
{
#if defined(_WIN32)
    return _isatty(2) != 0;
#else
    return isatty(STDERR_FILENO) != 0;
#endif
}

} // namespace gouache::platform
