#include "app/artist.h"
#include "app/canvas/pane.h"
#include "app/dialogs/batch_dialog.h"
#include "app/dialogs/export_dialog.h"
#include "app/dialogs/export_preview.h"
#include "formats/files/file.h"
#include "formats/pictures/read.h"
#include "model/project_looks.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QAbstractItemView>
#include <QColorDialog>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QSpinBox>
#include <QTest>
#include <QToolButton>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size size{300, 200};

void pick(Artist& artist, const char* name, const QString& start)
{
    auto& box = artist.await<QComboBox>(name);
    box.setCurrentIndex(box.findText(start, Qt::MatchStartsWith));
    Q_EMIT box.activated(box.currentIndex());
}

void setLook(Artist& artist, const Stage& stage)
{
    artist.document().edit("Look", [&](Project& project) { replaceLook(project, {"Look", {.stages = {stage}}}); });
}

void chooseColor(Artist& artist, const QColor& color)
{
    auto& picker = artist.await<QColorDialog>();
    picker.setCurrentColor(color);
    picker.accept();
}

} // namespace

class FinishingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { isolateSettings(); }

    void aPhotoBecomesACroppedPrint()
    {
        Artist artist;
        artist.open(*busyPhoto(size));
        artist.drag({{100, 100}, {110, 100}});
        const Masks painted = artist.project().masks;
        artist.trigger("crop");
        pick(artist, "cropShape", "A4");
        artist.drag({{50, 100}, {250, 107}}, Qt::ControlModifier);
        QCOMPARE(artist.project().frame.straighten, -2);
        QVERIFY(artist.project().masks == painted);
        const int width = artist.window.width();
        artist.trigger("retouchBrush");
        artist.waitForRest();
        QCOMPARE(artist.window.width(), width);

        artist.trigger("exportResult");
        artist.await<QLineEdit>("path").setText(artist.folder.filePath("print.png"));
        pick(artist, "paper", "A3");
        artist.await<QSpinBox>("dpi").setValue(60);
        const auto& preview = artist.await<ExportPreview>();
        const auto& facts = artist.await<QLabel>("dimensions");
        waitUntil([&] { return !preview.pixels().isNull() && facts.text().contains("about"); });
        QVERIFY2(facts.text().contains("42.0 × 29.7"), qPrintable(facts.text()));
        artist.await<ExportDialog>().accept();
        artist.waitForRest();
        const PhotoPtr print = readPicture(artist.folder.filePath("print.png")).photo;
        QCOMPARE(print->size().width, 992);
        QCOMPARE(qRound(print->dpi), 60);
    }

    void theBrushPaintsUnderThePointerInAStraightenedPicture()
    {
        Artist artist;
        artist.open(*busyPhoto(size));
        artist.document().edit("Turn", [](Project& project) { project.frame.straighten = 30; });
        artist.drag({turned({210, 100}, size, 30)});
        QCOMPARE(artist.level("salience", 210, 100), 255);
    }

    void enterChoosesFromAListAndDoesNotPlay()
    {
        Artist artist;
        artist.open(*busyPhoto(size));
        artist.trigger("crop");
        auto& shapes = artist.await<QComboBox>("cropShape");
        shapes.showPopup();
        QTest::keyClick(shapes.view(), Qt::Key_Down);
        QTest::keyClick(shapes.view(), Qt::Key_Return);
        QCOMPARE(shapes.currentIndex(), 1);
        QVERIFY(!artist.document().during(Document::GestureKind::Playback));
    }

    void actualPixelsAreTheExports()
    {
        Artist artist;
        artist.open(*busyPhoto(size));
        setLook(artist, stageOf("paper"));
        artist.trigger("exportResult");
        artist.await<QLineEdit>("path").setText(artist.folder.filePath("large.png"));
        artist.await<QSpinBox>("longEdge").setValue(400);
        artist.await<ExportDialog>().accept();
        artist.trigger("zoomActual");
        artist.waitForRest();
        QCOMPARE(artist.pane().stateText(), "Exact, at the export's size");
        const QImage exported = screenPixelsOf(artist.folder.filePath("large.png"));
        const QRect part(150, 100, 100, 60);
        QCOMPARE(artist.pane()
                     .grab(part.translated(artist.pane().map().origin.toPoint()))
                     .toImage()
                     .convertToFormat(exported.format()),
                 exported.copy(part));
    }

    void aPickedColourIsPaintedWithPressureAndCanBeUndone()
    {
        Artist artist;
        artist.open(*greyPhoto(size, [](int x, int) { return x < 150 ? 40 : 220; }));
        artist.trigger("retouchBrush");
        pick(artist, "target", "Colour under");
        artist.drag({{50, 100}}, Qt::ControlModifier);
        artist.waitForRest();
        QVERIFY(artist.window.tools().brush.brush().color == (Rgb{40, 40, 40}));
        artist.pen(QEvent::TabletPress, {230, 100}, 0.5);
        artist.pen(QEvent::TabletRelease, {230, 100}, 0);
        QVERIFY(std::abs(artist.level("underpaint", 230, 100) - 128) < 40);
        QCOMPARE(artist.level("underpaint.red", 230, 100), 40);
        artist.trigger("undo");
        QVERIFY(artist.project().masks == Masks());
    }

    void anInkIsChangedByItsSwatch()
    {
        Artist artist;
        artist.open(*busyPhoto(size));
        setLook(artist, stageOf("regions", "color=palette palette_size=5"));
        artist.await<QToolButton>("ink2").menu()->actions().front()->trigger();
        chooseColor(artist, QColor(255, 0, 200));
        const std::string drawing = readFile(artist.exportAs("poster.svg"));
        QCOMPARE(QByteArray::fromStdString(drawing).count("groupmode"), 5);
        QVERIFY(drawing.find("#ff00c8") != drawing.npos);
    }

    void aBatchTakesASizeAndWritesDrawings()
    {
        Artist artist;
        const QString photo = artist.open(*busyPhoto(size));
        setLook(artist, stageOf("regions"));
        artist.trigger("batch");
        artist.await<BatchDialog>().add({photo});
        pick(artist, "format", "SVG");
        pick(artist, "paper", "A4");
        artist.click("start");
        artist.waitForRest();
        QVERIFY(readFile(artist.folder.filePath("gouache/photo.svg")).find("297mm") != std::string::npos);
    }
};

QTEST_MAIN(FinishingTest)
#include "finishing_test.moc"
