// What a newcomer meets. All of it runs on a screen that is scaled to 200%.
#include "app/artist.h"

#include "app/docks/look_strip.h"
#include "app/docks/simple_panel.h"
#include "app/widgets/number_slider.h"
#include "formats/files/file.h"
#include "formats/pictures/write.h"
#include "formats/text/languages.h"
#include "support/pictures.h"

#include <QAction>
#include <QDialog>
#include <QDirIterator>
#include <QLabel>
#include <QRegularExpression>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QSlider>
#include <QTextBrowser>
#include <QToolButton>

using namespace gouache;
using namespace gouache::test;

namespace {

/// Leaves it in the look that it opens with.
void openPhoto(Artist& artist)
{
    writePicture(artist.folder.filePath("photo.png"), *busyPhoto({160, 120}), {});
    artist.window.files().open(artist.folder.filePath("photo.png"));
    waitUntil([&] { return artist.document().isOpen(); });
    artist.document().settle();
    artist.waitForRest();
}

QStringList slidersShown(Artist& artist)
{
    QCoreApplication::processEvents();
    QStringList names;
    for (const auto* slider : artist.window.findChildren<NumberSlider*>())
        if (slider->isVisible() && slider->objectName() != "brushSize")
            names << slider->accessibleName();
    return names;
}

void chooseLook(Artist& artist, std::string_view origin)
{
    artist.document().edit("Look", [origin](Project& project) {
        project.current = std::ranges::find(project.looks, origin, &ProjectLook::origin)->id;
    });
}

void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
{
    QTest::keyClick(QApplication::focusWidget(), key, modifiers);
}

/// Backwards, as Tab on the canvas hides the panels.
bool tabTo(const std::function<bool(const QWidget*)>& wanted)
{
    for (int presses = 0; presses < 60 && !wanted(QApplication::focusWidget()); ++presses)
        press(Qt::Key_Backtab, Qt::ShiftModifier);
    return wanted(QApplication::focusWidget());
}

} // namespace

class SimpleViewTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { qputenv("QT_SCALE_FACTOR", "2"); }

private Q_SLOTS:
    void init()
    {
        isolateSettings();
        QSettings().clear();
    }
    void cleanup() { useLanguage("en"); }

    void stagesAndToolsUnfoldWhenAskedForAndStayThatWay()
    {
        const auto unfolded = [](Artist& artist) {
            QCoreApplication::processEvents();
            const QStringList parts = {"stages", "maskDock", "toolBar", "optionsBar", "pace"};
            return std::ranges::count_if(parts, [&](const QString& name) { return artist.find<QWidget>(name); });
        };
        for (const bool before : {false, true, false}) {
            Artist artist;
            openPhoto(artist);
            QCOMPARE(unfolded(artist), before ? 5 : 0);
            artist.key(Qt::Key_M, Qt::ControlModifier);
            QCOMPARE(unfolded(artist), before ? 0 : 5);
            artist.key(Qt::Key_Tab);
            artist.key(Qt::Key_Tab);
            QCOMPARE(unfolded(artist), before ? 0 : 5);
            QCOMPARE(artist.find<SimplePanel>() != nullptr, before);
            QVERIFY(artist.find<LookStrip>() != nullptr && artist.find<QWidget>("primaryButton") != nullptr);
            artist.window.close();
        }
    }

    void everyLookHasTwoOrThreeSliders()
    {
        Artist artist;
        openPhoto(artist);
        QCOMPARE(slidersShown(artist), QStringList({"Widest brush", "Detail", "Looseness"}));
        chooseLook(artist, "watercolor");
        QCOMPARE(slidersShown(artist), QStringList({"Patch size", "Water", "Wet in wet"}));
        for (const Preset& preset : builtInLooks()) {
            artist.document().edit("Look", [&](Project& project) { project.look() = preset.look; });
            QVERIFY2(slidersShown(artist).size() == 3, qPrintable(preset.id));
        }
        for (const ProjectLook& entry : Project(artist.project()).looks) {
            chooseLook(artist, entry.origin);
            QVERIFY2(slidersShown(artist).size() >= 2, entry.origin.c_str());
        }
    }

    void aToolFromTheMenusBringsItsOptions()
    {
        Artist artist;
        openPhoto(artist);
        artist.key(Qt::Key_C);
        QVERIFY(artist.find<QWidget>("optionsBar") != nullptr);
        artist.click("endCrop");
        QVERIFY(artist.find<QWidget>("optionsBar") == nullptr);
    }

    void exportingAClipPointsToSteadyUntilItIsOn()
    {
        Artist artist;
        artist.openFile(artist.makeClip());
        artist.trigger("exportResult");
        QVERIFY(artist.await<QLabel>("problem").text().contains("Steady"));
        artist.await<QDialog>().reject();
        artist.click("steady");
        artist.trigger("exportResult");
        artist.await<QDialog>();
        QVERIFY(artist.find<QLabel>("problem") == nullptr);
    }

    void aComicIsChosenTunedAndExportedByKeyboard()
    {
        Artist artist;
        openPhoto(artist);
        QVERIFY(tabTo([](const QWidget* widget) { return widget->objectName() == "lookStrip"; }));
        for (int i = 0; i < 5; ++i)
            press(Qt::Key_Right);
        press(Qt::Key_Return);
        QCOMPARE(artist.project().find(artist.project().current)->origin, "comic");
        const Look comic = artist.project().look();

        QCoreApplication::processEvents();
        QVERIFY(tabTo([](const QWidget* w) { return w->inherits("QSlider") && w->accessibleName() == "Line width"; }));
        press(Qt::Key_PageUp);
        const Parameter& width = comic.stages[1].method->parameter("width");
        QVERIFY(artist.project().look().stages[1].values[width] > comic.stages[1].values[width]);
        QVERIFY(artist.project().look().stages[0] == comic.stages[0]);
        QVERIFY(tabTo([](const QWidget* widget) { return widget->objectName() == "reset"; }));
        press(Qt::Key_Space);
        QVERIFY(artist.project().look() == comic);

        QVERIFY(tabTo([](const QWidget* widget) { return widget->objectName() == "primaryButton"; }));
        press(Qt::Key_Space);
        QTest::keyClick(&artist.await<QWidget>("path"), Qt::Key_Return);
        artist.waitForRest();
        QVERIFY(QFile::exists(artist.folder.filePath("photo-gouache.png")));
    }

    void itFitsALaptopInEveryLanguageWithoutScrolling()
    {
        for (const QString& language : translatedLanguages() + QStringList{"en"}) {
            useLanguage(language);
            Artist artist;
            // What a title bar and a task bar leave of 1366 x 768.
            artist.window.resize(1366, 690);
            openPhoto(artist);
            QCOMPARE(artist.window.size(), QSize(1366, 690));
            const auto* scroll = artist.await<SimplePanel>().findChild<QScrollArea*>("scroll");
            QVERIFY2(scroll->verticalScrollBar()->maximum() == 0, qPrintable(language));
            QVERIFY2(scroll->widget()->width() <= scroll->width(), qPrintable(language));
        }
    }

    void thePaintingAndTheGalleryUseEveryPixelOfTheScreen()
    {
        Artist artist;
        openPhoto(artist);
        QCOMPARE(artist.window.devicePixelRatioF(), 2.0);
        const QImage exported = screenPixelsOf(artist.exportAs("exported.png"));
        artist.trigger("zoomActual");
        artist.waitForRest();
        const QPoint corner = (2 * artist.pane().map().toPane(Point{0, 0})).toPoint();
        QImage shown =
            artist.pane().grab().toImage().convertToFormat(exported.format()).copy({corner, exported.size()});
        shown.setDevicePixelRatio(1);
        QCOMPARE(shown, exported);

        const auto& gallery = artist.await<LookStrip>();
        const auto thumbnail = [&] { return gallery.item(0)->data(ThumbnailList::PictureRole).value<QImage>(); };
        waitUntil([&] { return !thumbnail().isNull(); });
        QVERIFY(thumbnail().width() >= 2 * gallery.gridSize().width());
    }

    void everyLinkAndPictureOfTheManualIsInsideTheProgram()
    {
        Artist artist;
        artist.trigger("manual");
        auto& pages = artist.await<QTextBrowser>();
        QVERIFY(pages.toPlainText().contains("A colouring page"));
        pages.setSource(QUrl("editor.md#clips"));
        QVERIFY(pages.verticalScrollBar()->value() > 0);

        QStringList broken;
        int links = 0;
        const QRegularExpression link(R"(\]\((?!https?:)([^)#]*)#?([^)]*)\))");
        for (QDirIterator files(":/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QFileInfo page(files.next());
            const QString text = QString::fromStdString(readFile(page.filePath()));
            for (const QRegularExpressionMatch& match : link.globalMatch(text)) {
                ++links;
                const QString target = match.capturedLength(1) == 0
                                           ? page.filePath()
                                           : QDir::cleanPath(page.dir().filePath(match.captured(1)));
                const QRegularExpression heading("\n#+ " + match.captured(2).replace('-', "\\W+"),
                                                 QRegularExpression::CaseInsensitiveOption);
                if (!QFile::exists(target) ||
                    (match.capturedLength(2) > 0 && !QString::fromStdString(readFile(target)).contains(heading)))
                    broken << page.fileName() + match.captured();
            }
        }
        QVERIFY(links > 50);
        QVERIFY2(broken.isEmpty(), qPrintable(broken.join('\n')));
    }

    void aboutShowsTheCreditsAsText()
    {
        Artist artist;
        artist.trigger("about");
        const QString credits = artist.await<QTextBrowser>().toPlainText();
        QVERIFY(credits.contains("Hertzmann") && credits.contains("CC BY 4.0") && credits.contains("Little CMS"));
        QVERIFY(!credits.contains("|---"));
    }
};

QTEST_MAIN(SimpleViewTest)
#include "simple_view_test.moc"
