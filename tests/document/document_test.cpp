#include "core/samples.h"
#include "document/drag_edit.h"
#include "masks/stroke.h"
#include "model/painting.h"
#include "model/project_looks.h"
#include "support/pictures.h"

#include <QTest>

#include <random>

using namespace gouache;
using namespace gouache::test;

namespace {

Document::Change opacity(double value)
{
    return [value](Project& project) { project.look().stages[0].opacity = value; };
}

} // namespace

class DocumentTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { m_document.open(newProject(busyPhoto({64, 48}))); }

    void aDragIsOneStep()
    {
        const Project before = m_document.project();
        DragEdit drag(m_document, "Opacity");
        drag.begin();
        for (const double value : {0.9, 0.6, 0.3})
            drag.apply(opacity(value));
        QVERIFY(m_document.settled() == before);
        drag.end();
        m_document.undo();
        QVERIFY(m_document.project() == before);
        QVERIFY(m_document.history().undoable() == nullptr);
        m_document.redo();
        QCOMPARE(m_document.stage()->opacity, 0.3);
    }

    void whatChangesNothingLeavesNoStep()
    {
        m_document.edit("Opacity", opacity(1));
        Document::Gesture gesture(m_document, Document::GestureKind::Drag, "Opacity");
        gesture.change(opacity(0.5));
        gesture.cancel();
        QCOMPARE(m_document.stage()->opacity, 1);
        QVERIFY(!m_document.modified());
    }

    void anotherEditEndsAGestureAndKeepsItsWork()
    {
        Document::Gesture gesture(m_document, Document::GestureKind::Drag, "Opacity");
        gesture.change(opacity(0.5));
        m_document.edit("Size", [](Project& project) { project.look().baseEdge = 512; });
        gesture.change(opacity(0.1));
        m_document.undo();
        QCOMPARE(m_document.stage()->opacity, 0.5);
    }

    void workIsUnsavedExactlyWhileItDiffersFromTheSave()
    {
        m_document.edit("Opacity", opacity(0.5));
        m_document.markSaved(m_document.history().revision());
        QVERIFY(!m_document.modified());
        m_document.undo();
        QVERIFY(m_document.modified());
        m_document.redo();
        QVERIFY(!m_document.modified());
        m_document.undo();
        m_document.edit("Opacity", opacity(0.2));
        QVERIFY(m_document.modified());
    }

    void aThousandStrokesAtPrintSizeStayWithinTheUndoBudget()
    {
        const Size size{6000, 4000};
        m_document.open(newProject(makePhoto({.color = cv::Mat(toCv(size), CV_8UC3, cv::Scalar::all(90))})));
        std::mt19937 random(6);
        std::vector<std::weak_ptr<const Mask::Tile>> made;
        for (int i = 0; i < 1000; ++i) {
            const Mask before = m_document.project().masks[channel::salience].mask;
            Stroke stroke(before, m_document.project().photo, {.size = 500, .strength = 0.4, .erase = i % 2 == 1});
            const Point start{double(random() % 5400), double(random() % size.height)};
            stroke.moveTo(start);
            stroke.lineTo({start.x + 600, start.y});
            m_document.edit("Stroke", [&](Project& project) { setMask(project, channel::salience, 0, stroke.mask()); });
            for (size_t tile = 0; tile < stroke.mask().tiles().size(); ++tile)
                if (before.tiles().empty() || stroke.mask().tiles()[tile] != before.tiles()[tile])
                    made.push_back(stroke.mask().tiles()[tile]);
        }
        const auto alive = std::ranges::count_if(made, [](const auto& tile) { return !tile.expired(); });
        const size_t oneMask = Mask::gridFor(size).count() * sizeof(Mask::Tile);
        QVERIFY(made.size() * sizeof(Mask::Tile) > History::defaultBudget + oneMask);
        QVERIFY(alive * sizeof(Mask::Tile) <= History::defaultBudget + oneMask);

        int steps = 0;
        for (; m_document.history().undoable() != nullptr; ++steps)
            m_document.undo();
        QVERIFY2(steps > 500, qPrintable(QString::number(steps)));
        QVERIFY(m_document.modified());
    }

private:
    Document m_document;
};

QTEST_APPLESS_MAIN(DocumentTest)
#include "document_test.moc"
