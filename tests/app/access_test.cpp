#include "app/artist.h"

#include "app/shell/shortcuts.h"
#include "formats/pictures/write.h"
#include "formats/text/languages.h"
#include "methods/methods.h"
#include "support/pictures.h"

#include <QAccessible>
#include <QAction>
#include <QDialog>
#include <QKeySequenceEdit>
#include <QLineEdit>
#include <QSpinBox>
#include <QTreeWidget>

using namespace gouache;
using namespace gouache::test;

namespace {

/// One of ours, rather than a part that Qt puts inside another.
bool isControl(const QWidget* widget)
{
    const auto is = [](const QObject* object, std::initializer_list<const char*> classes) {
        return std::ranges::any_of(classes, [&](const char* name) { return object->inherits(name); });
    };
    const QWidget* parent = widget->parentWidget();
    return widget->isVisible() && !widget->objectName().startsWith("qt_") &&
           is(widget, {"QAbstractButton", "QAbstractSlider", "QAbstractSpinBox", "QComboBox", "QLineEdit",
                       "QAbstractItemView", "QKeySequenceEdit"}) &&
           !is(widget, {"QScrollBar", "QHeaderView"}) &&
           !is(parent, {"QAbstractSpinBox", "QDialogButtonBox", "QKeySequenceEdit", "QLineEdit"});
}

QStringList faultsIn(const QWidget& window)
{
    QStringList faults;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if (!isControl(widget))
            continue;
        const QString name =
            widget->accessibleName() + QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
        const QString who = QString("%1 %2 %3").arg(widget->metaObject()->className(), widget->objectName(), name);
        if (name.isEmpty())
            faults << who + " has no name";
        if (widget->toolTip().isEmpty())
            faults << who + " has no tooltip";
        if ((widget->focusPolicy() & Qt::TabFocus) == 0)
            faults << who + " cannot be reached by Tab";
    }
    return faults;
}

} // namespace

class AccessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { isolateSettings(); }
    void cleanup() { useLanguage("en"); }

    void everyControlHasANameATooltipAndKeyboardFocus()
    {
        Artist artist;
        QStringList faults = faultsIn(artist.window);
        writePicture(artist.folder.filePath("0.png"), *busyPhoto({64, 48}), {});
        artist.openFile(artist.folder.filePath("%d.png"));
        artist.trigger("allControls");
        QCoreApplication::processEvents();
        faults += faultsIn(artist.window);
        artist.trigger("allControls");
        artist.click("advanced");
        for (const Method* method : methods()) {
            artist.document().edit("Stack", [&](Project& project) { project.look().stages = {{method}, {method}}; });
            QCoreApplication::processEvents();
            faults += faultsIn(artist.window);
        }
        for (const char* action : {"exportResult", "batch", "preferences", "shortcuts", "featherMask"}) {
            artist.trigger(action);
            auto& dialog = artist.await<QDialog>();
            faults += faultsIn(dialog);
            dialog.reject();
        }
        faults.removeDuplicates();
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void theWindowFitsASmallScreenInEveryLanguage()
    {
        for (const QString& language : translatedLanguages() + QStringList{"en"}) {
            useLanguage(language);
            Artist artist;
            artist.open(*busyPhoto({64, 48}));
            QCOMPARE(artist.action("open")->text() == "&Open…", language == "en");
            const QSize least = artist.window.minimumSizeHint();
            QVERIFY2(least.width() <= 1280 && least.height() <= 690, qPrintable(language));
            QVERIFY2(artist.await<QWidget>("overlay").visibleRegion().boundingRect().width() ==
                         artist.await<QWidget>("overlay").width(),
                     qPrintable(language));
        }
    }

    void aSlidersNumberHasRoomToBeRead()
    {
        Artist artist;
        artist.open(*busyPhoto({64, 48}));
        const auto* number = artist.await<QWidget>("iterations").findChild<QDoubleSpinBox*>();
        QVERIFY(number->findChild<QLineEdit*>()->width() >= number->fontMetrics().horizontalAdvance(number->text()));
    }

    void noTwoCommandsShareKeys()
    {
        const Artist artist;
        QList<QKeySequence> taken;
        for (const QAction* action : shortcuts::actionsOf(&artist.window)) {
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(!taken.contains(keys), qPrintable(keys.toString()));
                taken << keys;
            }
        }
        QVERIFY(taken.size() > 40);
    }

    void aReboundKeyWorksAndIsRemembered()
    {
        {
            Artist artist;
            artist.trigger("shortcuts");
            auto& commands = artist.await<QTreeWidget>("commands");
            commands.setCurrentItem(commands.findItems("Lasso", Qt::MatchRecursive).front());
            artist.await<QKeySequenceEdit>("keys").setKeySequence(Qt::Key_P);
        }
        Artist artist;
        artist.open(*busyPhoto({64, 48}));
        artist.key(Qt::Key_P);
        QVERIFY(artist.action("lasso")->isChecked());
        QVERIFY(artist.action("protectBrush")->shortcut().isEmpty());
    }

    void tabOnTheCanvasHidesThePanelsAndBringsThemBack()
    {
        Artist artist;
        artist.open(*busyPhoto({64, 48}));
        artist.key(Qt::Key_Tab);
        QVERIFY(artist.find<QWidget>("lookDock") == nullptr);
        artist.key(Qt::Key_Tab);
        QVERIFY(artist.find<QWidget>("lookDock") != nullptr);
    }

    void preferencesTakeEffectAndAreRemembered()
    {
        Artist artist;
        artist.trigger("preferences");
        artist.await<QSpinBox>("memory").setValue(256);
        artist.await<QSpinBox>("threads").setValue(1);
        artist.await<QDialog>().accept();
        QCOMPARE(artist.window.editor().preferences().cacheBytes(), size_t(256) << 20);
        QCOMPARE(Preferences::load().threads, 1);
    }
};

QTEST_MAIN(AccessTest)
#include "access_test.moc"
