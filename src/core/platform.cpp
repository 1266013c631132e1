#include "core/platform.h"

#include <cerrno>
#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <sstream>
#include <tuple>
#include <utility>

#include <fcntl.h>

#if defined(_WIN32)
#include <io.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

#if defined(__linux__)
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#endif

#if defined(__MINGW32__)
// Windows leaves it to each program to expand *.jpg, and this asks MinGW's start-up code to.
extern "C" {
int _dowildcard = -1;
}
#endif

namespace gouache::platform {
namespace {

thread_local bool inBackground = false;

} // namespace

bool isWindows()
{
#if defined(_WIN32)
    return true;
#else
    return false;
#endif
}

std::vector<std::filesystem::path> dataFolders()
{
#if defined(_WIN32)
    std::wstring program(UNICODE_STRING_MAX_CHARS, 0);
    program.resize(GetModuleFileNameW(nullptr, program.data(), DWORD(program.size())));
    return {std::filesystem::path(program).parent_path() / "share"};
#else
    std::vector<std::filesystem::path> folders;
    const char* named = std::getenv("XDG_DATA_DIRS");
    std::istringstream list(named ? named : "");
    for (std::string folder; std::getline(list, folder, ':');)
        if (std::filesystem::path(folder).is_absolute())
            folders.emplace_back(folder);
    folders.insert(folders.end(), {"/usr/local/share", "/usr/share"});
    return folders;
#endif
}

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
#elif defined(_WIN32)
    SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_BELOW_NORMAL);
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

void endBySignal([[maybe_unused]] int signal)
{
#if !defined(_WIN32)
    std::signal(signal, SIG_DFL);
    std::raise(signal);
#endif
}

bool isHeldOpen([[maybe_unused]] const std::filesystem::path& file)
{
#if defined(_WIN32)
    const HANDLE alone = CreateFileW(file.c_str(), DELETE, 0, nullptr, OPEN_EXISTING, 0, nullptr);
    if (alone == INVALID_HANDLE_VALUE)
        return GetLastError() == ERROR_SHARING_VIOLATION;
    CloseHandle(alone);
#endif
    return false;
}

void prepareConsole()
{
#if defined(_WIN32)
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    // The console outlives the program.
    static const UINT codePage = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit([] { SetConsoleOutputCP(codePage); });
#endif
}

bool errorsGoToTerminal()
{
#if defined(_WIN32)
    // Only a console that takes a terminal's commands counts.
    const HANDLE errors = GetStdHandle(STD_ERROR_HANDLE);
    DWORD mode = 0;
    return GetConsoleMode(errors, &mode) && SetConsoleMode(errors, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
#else
    return isatty(STDERR_FILENO) != 0;
#endif
}

} // namespace gouache::platform
