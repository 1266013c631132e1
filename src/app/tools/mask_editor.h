#pragma once

#include "document/document.h"
#include "model/painting.h"

#include <deque>

namespace gouache {

class CanvasState;
class Editor;

/// Makes edits of a whole mask off the GUI thread, each as one undo step.
class MaskEditor : public QObject {
    Q_OBJECT

public:
    /// Runs on another thread, and gives the new mask.
    using Operation = std::function<Mask(const Mask& before, const Photo& photo, const Stop& stop)>;

    MaskEditor(Editor& editor, CanvasState& canvas);

    /// On the mask that is the canvas's target. Edits run in turn, and what is painted meanwhile is kept.
    void apply(const QString& label, const Operation& operation);
    void apply(const QString& label, std::string_view target, const Operation& operation);

    /// Shows the operation on the mask as it was before the first of these calls, until commit() or cancel().
    void preview(const QString& label, Operation operation);
    void commit();
    void cancel();

private:
    /// Whose mask it is: the frame's, a look's, and for a hold a stage's at one step.
    using Place = std::tuple<std::shared_ptr<const Photo>, int, int, int>;
    struct Edit {
        QString label;
        std::string target;
        Operation operation;
        Place place;
    };
    using EditPtr = std::shared_ptr<const Edit>;
    struct LivePreview {
        LivePreview(Document& document, const QString& label) : gesture(document, Document::GestureKind::Stroke, label)
        {
        }

        Document::Gesture gesture;
        Edit edit;
        Project before;
        bool waiting = false; ///< the latest operation has not started
        std::optional<Stop> running;
        bool committed = false;
    };

    Place placeOf(std::string_view target) const;
    void startNext();
    void land(const EditPtr& edit, const Mask& before, const Mask& after);
    void drop(const EditPtr& edit);
    void advancePreview();
    void finishPreviewAsEdit();

    Editor& m_editor;
    CanvasState& m_canvas;
    std::deque<EditPtr> m_queue; ///< the first is running
    std::unique_ptr<LivePreview> m_preview;
};

} // namespace gouache
