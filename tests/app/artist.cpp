#include "app/artist.h"

#include "app/dialogs/export_dialog.h"
#include "app/shell/theme.h"
#include "formats/pictures/write.h"
#include "methods/methods.h"
#include "model/project_looks.h"
#include "support/paths.h"
#include "support/pictures.h"

#include <QAbstractButton>
#include <QAction>
#include <QColorSpace>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QListView>
#include <QMessageBox>
#include <QPointingDevice>
#include <QProcess>
#include <QRegularExpression>
#include <QSettings>

namespace gouache::test {

void isolateSettings()
{
    static const QTemporaryDir home;
    static const bool styled = (theme::apply(), true);
    Q_UNUSED(styled)
    for (const char* variable : {"XDG_CONFIG_HOME", "APPDATA", "LOCALAPPDATA"})
        qputenv(variable, home.filePath("config").toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.filePath("data").toLocal8Bit());
    QCoreApplication::setOrganizationName("gouache-test");
    // A control whose signal cannot be found would silently do nothing. Benchmarks run no test.
    if (QTest::currentTestFunction() != nullptr)
        QTest::failOnWarning(QRegularExpression("QObject::connect"));
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.filePath("config"));
    QSettings().clear();
    QSettings().setValue("window/allControls", true);
    QDir(home.filePath("data")).removeRecursively();
}

void waitUntil(const std::function<bool()>& condition)
{
    if (!QTest::qWaitFor(condition, 240'000))
        qFatal("What the test waits for has not happened.");
}

Artist::Artist()
{
    window.resize(1280, 720);
    window.show();
    window.activateWindow();
    waitUntil([this] { return window.isActiveWindow(); });
}

double Artist::value(std::string_view key)
{
    return document().stage()->values[document().stage()->method->parameter(key)];
}

int Artist::level(std::string_view kind, int x, int y)
{
    return project().currentMasks()[kind].mask.samples({x, y, 1, 1}).at<uint8_t>(0, 0);
}

QString Artist::open(const Picture& picture, const QString& name)
{
    QString path = folder.filePath(name);
    writePicture(path, picture, {});
    openFile(path);
    return path;
}

void Artist::openFile(const QString& path)
{
    const auto before = project().photo;
    window.files().open(path);
    waitUntil([&] { return project().photo != before; });
    document().settle();
    if (!path.endsWith(".gouache"))
        document().navigate([](Project& opened) { opened.current = workingLook(opened, *methods().front()).id; });
    waitForRest();
}

void Artist::waitForRest()
{
    waitUntil([this] {
        const auto exact = [](const Pane* pane) { return pane->preview().state() == Preview::State::Exact; };
        return window.editor().tasks.running().empty() && std::ranges::all_of(window.panes().panes(), exact);
    });
}

QAction* Artist::action(const char* name)
{
    auto* found = window.findChild<QAction*>(name, Qt::FindDirectChildrenOnly);
    if (found == nullptr)
        qFatal("The window has no action \"%s\".", name);
    return found;
}

void Artist::trigger(const char* name)
{
    QVERIFY2(action(name)->isEnabled(), name);
    action(name)->trigger();
}

void Artist::key(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    window.activateWindow();
    waitUntil([this] { return window.isActiveWindow(); });
    pane().setFocus();
    QTest::keyClick(&pane(), key, modifiers);
}

void Artist::click(const char* button)
{
    await<QAbstractButton>(button).click();
}

void Artist::type(const char* key, const QString& text)
{
    auto* number = await<QWidget>(key).findChild<QDoubleSpinBox*>();
    number->selectAll();
    QTest::keyClicks(number, text);
    QTest::keyClick(number, Qt::Key_Return);
}

void Artist::mouse(QEvent::Type type, Point position, Qt::KeyboardModifiers modifiers, Pane* target)
{
    Pane& receiver = target != nullptr ? *target : pane();
    const QPointF at = receiver.map().toPane(position);
    QMouseEvent event(type, at, receiver.mapToGlobal(at), type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, modifiers);
    QCoreApplication::sendEvent(&receiver, &event);
}

void Artist::drag(const std::vector<Point>& points, Qt::KeyboardModifiers modifiers, Pane* target)
{
    mouse(QEvent::MouseButtonPress, points.front(), modifiers, target);
    for (const Point point : points)
        mouse(QEvent::MouseMove, point, modifiers, target);
    mouse(QEvent::MouseButtonRelease, points.back(), modifiers, target);
}

void Artist::pen(QEvent::Type type, Point position, double pressure, bool eraserEnd)
{
    using End = QPointingDevice::PointerType;
    const QPointingDevice device("pen", 1, QInputDevice::DeviceType::Stylus, eraserEnd ? End::Eraser : End::Pen,
                                 QInputDevice::Capability::Position | QInputDevice::Capability::Pressure, 1, 3);
    const QPointF at = pane().map().toPane(position);
    QTabletEvent event(type, &device, at, pane().mapToGlobal(at), pressure, 0, 0, 0, 0, 0, Qt::NoModifier,
                       type == QEvent::TabletMove ? Qt::NoButton : Qt::LeftButton,
                       type == QEvent::TabletRelease ? Qt::NoButton : Qt::LeftButton);
    event.ignore();
    QCoreApplication::sendEvent(&pane(), &event);
    QVERIFY(event.isAccepted());
}

QString Artist::answer(const QString& button)
{
    auto& box = await<QMessageBox>();
    QString text = box.text();
    const QList<QAbstractButton*> buttons = box.buttons();
    const auto found =
        std::ranges::find_if(buttons, [&](const QAbstractButton* b) { return b->text().remove('&') == button; });
    if (found == buttons.end())
        qFatal("\"%s\" has no button \"%s\".", qPrintable(text), qPrintable(button));
    (*found)->click();
    QCoreApplication::processEvents();
    return text;
}

void Artist::chooseFile(const QString& path)
{
    auto& dialog = await<QFileDialog>();
    // The suggested name may be selected in the list, which would count for more than what is typed.
    dialog.findChild<QListView*>("listView")->clearSelection();
    dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
    static_cast<QDialog&>(dialog).accept();
}

QString Artist::exportAs(const QString& name)
{
    trigger("exportResult");
    auto& dialog = await<ExportDialog>();
    dialog.findChild<QLineEdit*>("path")->setText(folder.filePath(name));
    dialog.accept();
    waitForRest();
    return folder.filePath(name);
}

QString Artist::saveAs(const QString& name)
{
    trigger("saveAs");
    chooseFile(folder.filePath(name));
    waitForRest();
    return folder.filePath(name);
}

QString Artist::makeClip()
{
    const PhotoPtr wide = busyPhoto({240, 120});
    for (int frame = 0; frame < 12; ++frame)
        writePicture(folder.filePath(QString("in_%1.png").arg(frame)),
                     {wide->color(cv::Rect(3 * frame, 0, 192, 120)).clone()}, {});
    runCli({"render", folder.filePath("in_%d.png"), "-o", folder.filePath("pan.mkv"), "--method", "none"});
    return folder.filePath("pan.mkv");
}

QImage Artist::onScreen(Pane* target)
{
    Pane& shown = target != nullptr ? *target : pane();
    QCoreApplication::sendEvent(&shown, std::make_unique<QEvent>(QEvent::Leave).get());
    waitUntil([this] { return window.canvas().overlayOpacity(window.canvas().showing().target) == 0; });
    return shown.grab(shown.map().toPane(Rect::of(project().photo->size())).toRect())
        .toImage()
        .convertToFormat(QImage::Format_RGB32);
}

QImage screenPixelsOf(const QString& path)
{
    QImage image = QImage(path).convertToFormat(QImage::Format_RGB32);
    image.setColorSpace({});
    return image;
}

int runCli(const QStringList& arguments)
{
    return QProcess::execute(QString::fromStdString(programPath("gouache-cli")), arguments);
}

} // namespace gouache::test
