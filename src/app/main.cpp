#include "app/main_window.h"
#include "app/shell/prompts.h"
#include "app/shell/theme.h"
#include "core/parallel.h"
#include "core/platform.h"
#include "formats/text/languages.h"
#include "formats/text/translation.h"

#include <QApplication>
#include <QCommandLineParser>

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

} // namespace

int main(int argc, char** argv)
{
    using namespace gouache;

    platform::adaptToLimits();
    const Application application(argc, argv);
    QApplication::setApplicationName(QStringLiteral("gouache"));
    QApplication::setOrganizationName(QStringLiteral("gouache"));
    QApplication::setApplicationDisplayName(QStringLiteral("Gouache"));
    QApplication::setApplicationVersion(QStringLiteral(GOUACHE_VERSION));
    QApplication::setDesktopFileName(QStringLiteral("org.gouache.Gouache"));

    const Preferences preferences = Preferences::load();
    useLanguage(preferences.language);
    setThreadCount(preferences.threads);

    QCommandLineParser parser;
    parser.setApplicationDescription(QApplication::translate("Main", "Turns photographs into abstractions."));
    parser.addPositionalArgument(QStringLiteral("FILE"),
                                 QApplication::translate("Main", "A picture, a clip or a project to open."),
                                 QStringLiteral("[FILE]"));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.process(application);

    theme::apply();
    MainWindow window;
    window.show();
    if (!parser.positionalArguments().isEmpty())
        window.files().open(parser.positionalArguments().front());
    window.recovery().saveWhenEnded();
    window.recovery().offer();
    return QApplication::exec();
}
