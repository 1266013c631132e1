#pragma once

#include "document/document.h"

namespace gouache {

/// Edits through a slider or a handle: one undo step for a whole drag, and one for each change outside a drag.
class DragEdit {
public:
    DragEdit(Document& document, QString label) : m_document(document), m_label(std::move(label)) {}

    void begin()
    {
        m_gesture.emplace(m_document, Document::GestureKind::Drag, m_label);
        m_cancelled = false;
    }
    void apply(const Document::Change& change)
    {
        if (!m_gesture)
            return m_document.edit(m_label, change);
        // A drag that another edit has interrupted goes on as a new step.
        if (!m_gesture->active() && !m_cancelled)
            begin();
        m_gesture->change(change);
    }
    void end() { m_gesture.reset(); }
    void cancel()
    {
        m_cancelled = true;
        if (m_gesture)
            m_gesture->cancel();
    }

private:
    Document& m_document;
    QString m_label;
    std::optional<Document::Gesture> m_gesture;
    bool m_cancelled = false;
};

} // namespace gouache
