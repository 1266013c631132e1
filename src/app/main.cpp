#include "app/command_line.h"
#include "app/hosts/errand_controls.h"
#include "app/hosts/installing.h"
#include "app/main_window.h"
#include "app/shell/prompts.h"
#include "app/shell/theme.h"
#include "core/parallel.h"
#include "core/platform.h"
#include "formats/text/languages.h"
#include "formats/text/translation.h"

#include <QApplication>

#include <cstdio>

namespace {

/// A failure in a slot, such as a shortage of memory, must not take the artist's work with it.
class Application final : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override
    {
        try {
            return QApplication::notify(receiver, event);
        } catch (const std::exception& failure) {
            if (activeModalWidget() == nullptr)
                gouache::complain(activeWindow(), gouache::explanation(failure));
            return false;
        }
    }
};

int workWithoutWindow(const gouache::CommandLine& line)
{
    if (line.repeat)
        line.errand->repeat();
    else
        std::puts(
            qUtf8Printable(line.pluginHost == "krita" ? gouache::installKritaPlugin() : gouache::installGimpPlugin()));
    return EXIT_SUCCESS;
}

int workInWindow(const gouache::CommandLine& line)
{
    using namespace gouache;

    QApplication::setApplicationDisplayName(QStringLiteral("Gouache"));
    QApplication::setDesktopFileName(QStringLiteral("org.gouache.Gouache"));
    theme::apply();
    MainWindow window;
    window.recovery().saveWhenEnded();
    if (line.errand) {
        const ErrandControls& controls = window.runErrand(*line.errand);
        window.show();
        const int status = QApplication::exec();
        return controls.delivered() ? EXIT_SUCCESS : status == EXIT_SUCCESS ? Errand::cancelledStatus : status;
    }
    window.show();
    if (!line.file.isEmpty())
        window.files().open(line.file);
    window.recovery().offer();
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv)
{
    using namespace gouache;

    platform::adaptToLimits();
    platform::prepareConsole();
    const std::unique_ptr<QCoreApplication> application = CommandLine::needsWindow(argc, argv)
                                                              ? std::make_unique<Application>(argc, argv)
                                                              : std::make_unique<QCoreApplication>(argc, argv);
    QCoreApplication::setApplicationName(QStringLiteral("gouache"));
    QCoreApplication::setOrganizationName(QStringLiteral("gouache"));
    QCoreApplication::setApplicationVersion(QStringLiteral(GOUACHE_VERSION));

    const Preferences preferences = Preferences::load();
    useLanguage(preferences.language);
    setThreadCount(preferences.threads);

    try {
        const CommandLine line = CommandLine::parse();
        return line.repeat || !line.pluginHost.isEmpty() ? workWithoutWindow(line) : workInWindow(line);
    } catch (const std::exception& failure) {
        std::fprintf(stderr, "gouache: %s\n", qUtf8Printable(explanation(failure)));
        constexpr int wrongCall = 2;
        return dynamic_cast<const UsageError*>(&failure) != nullptr ? wrongCall : EXIT_FAILURE;
    }
}
