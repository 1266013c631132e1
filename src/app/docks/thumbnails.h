#pragma once

#include "app/shell/gui_link.h"
#include "engine/plan.h"

#include <QImage>
#include <QTimer>

namespace gouache {

class Editor;

/// Small pictures of the artist's photo under several looks, drawn when the panes have nothing left to do.
class Thumbnails : public QObject {
    Q_OBJECT

public:
    explicit Thumbnails(Editor& editor);
    ~Thumbnails() override;

    /// Cheap to call at every change: only looks that have no picture yet are drawn.
    /// A request without a photo leaves its place empty.
    void show(const std::vector<Request>& requests);
    /// The latest picture at this place, which may still be that of an older look.
    QImage picture(size_t index) const { return index < m_slots.size() ? m_slots[index].picture : QImage(); }
    bool complete() const;

Q_SIGNALS:
    void changed();

private:
    class Listener;
    struct Slot {
        Request wanted;
        Request shown;
        QImage picture;
    };

    void post();
    void take(const Request& request, const QImage& picture);

    Editor& m_editor;
    std::vector<Slot> m_slots;
    QTimer m_timer;
    GuiLink m_link;
};

} // namespace gouache
