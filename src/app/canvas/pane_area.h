#pragma once

#include "app/shell/result_order.h"

#include <QWidget>

namespace gouache {

class CanvasState;
class Editor;
class Pane;

/// Lays the panes out, and keeps the focused one and the project's current look the same.
class PaneArea : public QWidget {
    Q_OBJECT

public:
    enum class Layout { Single, Split, TwoUp, FourUp, AllMethods };

    PaneArea(Editor& editor, CanvasState& state);

    Layout paneLayout() const { return m_layout; }
    void setPaneLayout(Layout layout);

    /// Those on screen, in reading order.
    std::vector<Pane*> panes() const;
    Pane& focusedPane() const { return *m_panes[m_focused]; }
    /// True once the focused pane shows at least a draft of the project as it is now.
    bool caughtUp() const;

Q_SIGNALS:
    void paneLayoutChanged();
    /// The state of some pane's preview has changed.
    void previewChanged();

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    size_t paneCount() const;
    int columnsFor(size_t count) const;
    void arrange();
    void assignLooks();
    void followProject();
    void followFrame();
    void choose(size_t pane, int look);

    Editor& m_editor;
    CanvasState& m_state;
    ResultOrder m_headStart;
    std::vector<Pane*> m_panes;
    QWidget* m_divider;
    Layout m_layout = Layout::Single;
    size_t m_focused = 0;
    int m_followed = -1; ///< the current look when last seen
    double m_split = 0.5;
};

} // namespace gouache
