#include "cli/program.h"

#include "cli/commands.h"
#include "cli/console.h"
#include "core/parallel.h"
#include "core/platform.h"

#include <QGuiApplication>
#include <QLoggingCategory>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <mutex>

namespace gouache::cli {
namespace {

constexpr int mostThreads = 1024;

const Stop interruption;
std::atomic<int> caughtSignal = 0;

void interrupt(int signal)
{
    caughtSignal = signal;
    interruption.request();
}

void stopOnSignals()
{
    // A shell has its background jobs ignore Ctrl+C, and that must hold.
    for (const int signal : {SIGINT, SIGTERM})
        if (std::signal(signal, interrupt) == SIG_IGN)
            std::signal(signal, SIG_IGN);
}

/// For an exception that cannot be caught, as when memory runs out in a destructor or on a library's own thread.
[[noreturn]] void endWithReport()
{
    static std::recursive_mutex firstThread;
    firstThread.lock();
    if (!std::current_exception())
        std::abort();
    try {
        throw;
    } catch (const std::exception& failure) {
        report(failure);
    }
    std::_Exit(int(Status::Failure));
}

Status draw(const Arguments& arguments)
{
    setThreadCount(arguments.integer(Flag::Threads, 1, mostThreads).value_or(0));
    stopOnSignals();
    if (arguments.command == Command::Render)
        return render(arguments, interruption);
    if (arguments.command == Command::Compare)
        compare(arguments, interruption);
    else if (arguments.command == Command::Progression)
        progression(arguments, interruption);
    else if (arguments.command == Command::Info)
        describeClip(arguments, interruption);
    else
        join(arguments, interruption);
    return Status::Success;
}

/// Only labels need fonts, which take time to load.
std::unique_ptr<QCoreApplication> makeApplication(Command command, int& argc, char** argv)
{
    if (command != Command::Compare && command != Command::Progression)
        return std::make_unique<QCoreApplication>(argc, argv);
    // Windows always has a desktop, and Qt finds its fonts only through that.
    qputenv("QT_QPA_PLATFORM", platform::isWindows() ? "windows" : "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME"); // a desktop's theme may want a display
    QGuiApplication::setDesktopSettingsAware(false);
    // Outside a desktop session Qt complains of a missing runtime folder or monitor, which nothing here needs.
    QLoggingCategory::setFilterRules("default.warning=false\nqt.qpa.*.warning=false");
    auto application = std::make_unique<QGuiApplication>(argc, argv);
    QLoggingCategory::setFilterRules({});
    return application;
}

Status dispatch(const std::vector<std::string>& words, char* program)
{
    if (!words.empty() && words.front() == "--complete") {
        complete({words.begin() + 1, words.end()});
        return Status::Success;
    }
    const Arguments arguments = Arguments::parse(words);
    int count = 1;
    std::array<char*, 2> name{program, nullptr};
    const auto application = makeApplication(arguments.command, count, name.data());
    if (arguments.has(Flag::Help))
        showHelp(arguments.command);
    else if (arguments.has(Flag::Version))
        showVersion();
    else if (arguments.command == Command::Methods)
        listMethods(arguments);
    else
        return draw(arguments);
    return Status::Success;
}

} // namespace

int run(int argc, char** argv)
{
    platform::adaptToLimits();
    platform::prepareConsole();
    std::set_terminate(endWithReport);
    Status status = Status::Failure;
    try {
        status = dispatch({argv + 1, argv + argc}, argv[0]);
    } catch (const Stopped&) {
        // What was half written has been dropped on the way here.
    } catch (const UsageError& error) {
        report(error);
        status = Status::WrongCall;
    } catch (const std::exception& failure) {
        report(failure);
    }
    if (caughtSignal == 0)
        return int(status);
    platform::endBySignal(caughtSignal);
    return 128 + caughtSignal;
}

} // namespace gouache::cli
