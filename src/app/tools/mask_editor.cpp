#include "app/tools/mask_editor.h"

#include "app/canvas/canvas_state.h"
#include "app/shell/editor.h"
#include "model/areas.h"

namespace gouache {
namespace {

/// An automatic area is found first.
Mask maskToEdit(const Project& project, std::string_view name, size_t stage, const Stop& stop)
{
    return project.currentMasks()[name].automatic ? foundArea(*project.photo, name, stop)
                                                  : maskOf(project, name, stage);
}

} // namespace

MaskEditor::MaskEditor(Editor& editor, CanvasState& canvas) : m_editor(editor), m_canvas(canvas)
{
    connect(&editor.document, &Document::interrupting, this, &MaskEditor::finishPreviewAsEdit);
    connect(&editor.document, &Document::opened, this, [this] {
        m_queue.clear();
        cancel();
    });
}

void MaskEditor::apply(const QString& label, const Operation& operation)
{
    apply(label, m_canvas.showing().target, operation);
}

void MaskEditor::apply(const QString& label, std::string_view target, const Operation& operation)
{
    Q_EMIT m_editor.aboutToPaint();
    if (target == channel::hold)
        m_editor.document.settle();
    m_queue.push_back(std::make_shared<const Edit>(Edit{label, std::string(target), operation, placeOf(target)}));
    if (m_queue.size() == 1)
        startNext();
}

MaskEditor::Place MaskEditor::placeOf(std::string_view target) const
{
    const Project& project = m_editor.document.project();
    const Stage* stage = m_editor.document.stage();
    if (target == channel::hold)
        return {project.photo, project.current, stage->id, canHold(stage) ? stage->timeline().step : -1};
    return {project.photo, project.find(project.current)->masks ? project.current : -1, 0, 0};
}

void MaskEditor::startNext()
{
    const EditPtr edit = m_queue.front();
    if (edit->place != placeOf(edit->target))
        return land(edit, {}, {});
    const auto abandoned = [this, edit](const QString& cause) {
        drop(edit);
        if (!cause.isEmpty())
            Q_EMIT m_editor.tasks.failed(cause);
    };
    m_editor.tasks.run({.label = edit->label, .abandoned = abandoned},
                       [this, edit, project = m_editor.document.project(),
                        stage = m_editor.document.stageIndex()](const Tasks::Control& control) -> Tasks::Finish {
                           const Mask before = maskToEdit(project, edit->target, stage, control.stop);
                           const Mask after = edit->operation(before, *project.photo, control.stop);
                           return [=, this] { land(edit, before, after); };
                       });
}

void MaskEditor::land(const EditPtr& edit, const Mask& before, const Mask& after)
{
    Document& document = m_editor.document;
    if (m_queue.empty() || m_queue.front() != edit)
        return;
    if (edit->place != placeOf(edit->target)) {
        Q_EMIT m_editor.said(tr("The mask was left as it was, since the picture changed meanwhile."));
    } else if (document.dragging()) {
        connect(
            &document, &Document::changed, this, [=, this] { land(edit, before, after); },
            Qt::ConnectionType(Qt::QueuedConnection | Qt::SingleShotConnection));
        return;
    } else {
        m_editor.tryEdit(edit->label, [&](Project& project) {
            const Mask painted = maskOf(project, edit->target, document.stageIndex());
            setMask(project, edit->target, document.stageIndex(), withLaterPaint(after, before, painted));
        });
        m_canvas.flashOverlay(edit->target);
    }
    drop(edit);
}

void MaskEditor::drop(const EditPtr& edit)
{
    if (std::erase(m_queue, edit) > 0 && !m_queue.empty())
        startNext();
}

void MaskEditor::preview(const QString& label, Operation operation)
{
    if (!m_preview || m_preview->committed) {
        Q_EMIT m_editor.aboutToPaint();
        m_editor.document.settle();
        cancel();
        m_preview = std::make_unique<LivePreview>(m_editor.document, label);
        m_preview->edit = {label, m_canvas.showing().target};
        m_preview->before = m_editor.document.project();
        m_canvas.raiseOverlay();
    }
    m_preview->edit.operation = std::move(operation);
    m_preview->waiting = true;
    advancePreview();
}

/// A preview that was confirmed but is not finished when the artist moves on becomes an ordinary edit.
void MaskEditor::finishPreviewAsEdit()
{
    if (!m_preview || !m_preview->committed || !m_preview->gesture.active())
        return;
    const Edit edit = m_preview->edit;
    cancel();
    apply(edit.label, edit.target, edit.operation);
}

void MaskEditor::commit()
{
    if (!m_preview)
        return;
    m_preview->committed = true;
    advancePreview();
}

void MaskEditor::cancel()
{
    if (!m_preview)
        return;
    if (m_preview->running)
        m_preview->running->request();
    m_preview->gesture.cancel();
    m_preview.reset();
    m_canvas.fadeOverlay();
}

/// One operation runs at a time, and only the latest waits.
void MaskEditor::advancePreview()
{
    if (m_preview->running)
        return;
    if (!m_preview->waiting) {
        if (m_preview->committed) {
            m_preview.reset();
            m_canvas.fadeOverlay();
        }
        return;
    }

    const auto show = [this](const Mask& mask) {
        m_preview->running.reset();
        m_preview->gesture.change(
            [&](Project& project) { setMask(project, m_preview->edit.target, m_editor.document.stageIndex(), mask); });
        advancePreview();
    };
    const auto abandoned = [this](const QString& cause) {
        if (cause.isEmpty())
            return;
        cancel();
        Q_EMIT m_editor.tasks.failed(cause);
    };
    m_preview->waiting = false;
    m_preview->running = m_editor.tasks.run(
        {.abandoned = abandoned},
        [show, edit = m_preview->edit, before = m_preview->before,
         stage = m_editor.document.stageIndex()](const Tasks::Control& control) -> Tasks::Finish {
            const Mask mask = maskToEdit(before, edit.target, stage, control.stop);
            return [show, after = edit.operation(mask, *before.photo, control.stop)] { show(after); };
        });
}

} // namespace gouache
