#pragma once

#include "document/history.h"

#include <QObject>

#include <functional>

namespace gouache {

/// The project being edited, and its history. It holds no rendered pixels.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Project&)>;
    enum class GestureKind {
        Stroke, ///< paints a mask
        Drag,   ///< moves a setting
        Playback
    };

    /// Many changes that make one undo step. It ends when it is destroyed, or when anything else edits the document.
    class Gesture {
    public:
        Gesture(Document& document, GestureKind kind, QString label);
        ~Gesture() { end(); }
        Q_DISABLE_COPY_MOVE(Gesture)

        bool active() const { return m_document.m_gesture == this; }
        /// Does nothing once the gesture has ended.
        void change(const Change& change);
        void end();
        /// Ends it, and puts back what it changed.
        void cancel();

    private:
        friend class Document;
        Document& m_document;
        GestureKind m_kind;
        QString m_label; ///< empty for a gesture that leaves no undo step
        Project m_before;
    };

    using QObject::QObject;

    bool isOpen() const { return m_project.photo != nullptr; }
    const Project& project() const { return m_project; }
    /// The project as it was before the gesture under way, if there is one.
    const Project& settled() const { return m_gesture != nullptr ? m_gesture->m_before : m_project; }
    /// A stroke or a drag is under way.
    bool dragging() const { return during(GestureKind::Stroke) || during(GestureKind::Drag); }
    bool during(GestureKind kind) const { return m_gesture != nullptr && m_gesture->m_kind == kind; }

    /// Starts afresh, with no history. `saved` is false for work that exists nowhere else.
    void open(Project project, bool saved = true);
    /// One undo step, unless it changes nothing.
    void edit(const QString& label, const Change& change);
    /// A change that is not the artist's work, such as moving to another frame. It leaves no undo step.
    void navigate(const Change& change);
    /// Ends the gesture under way, so that project() is what would be saved or exported.
    void settle();

    /// Has all views look again, for when something that the picture derives from the photo has become known.
    void refresh() { Q_EMIT changed(); }

    const History& history() const { return m_history; }
    void setUndoBudget(size_t bytes) { m_history.setBudget(bytes); }
    void undo();
    void redo();

    bool modified() const { return m_savedRevision != m_history.revision(); }
    void markSaved(uint64_t revision);

    /// The stage of the current look that the dock and the timeline edit. Null for a look with none.
    const Stage* stage() const;
    size_t stageIndex() const;
    void selectStage(size_t index);

Q_SIGNALS:
    /// Comes before changed() when another project is opened.
    void opened();
    void changed();
    /// The project is about to be edited, saved or exported: the last call for a number that is still being typed.
    void settling();
    /// The gesture under way is about to be ended by another edit, and may make one last change.
    void interrupting();

private:
    Project m_project;
    History m_history;
    Gesture* m_gesture = nullptr;
    std::optional<uint64_t> m_savedRevision = 0;
    size_t m_stageIndex = 0;
};

} // namespace gouache
