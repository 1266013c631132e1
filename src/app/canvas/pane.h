#pragma once

#include "app/canvas/pane_picture.h"

#include <QWidget>

class QToolButton;

namespace gouache {

class CanvasState;

/// One view of a look or the original, with the masks, the tool's marks and its labels over the picture.
class Pane : public QWidget {
    Q_OBJECT

public:
    /// In place of a look's id.
    static constexpr int original = -1;

    Pane(Editor& editor, CanvasState& state, QWidget* parent);

    int look() const { return m_look; }
    void setLook(int id);
    /// `framed` marks it as the one that the dock edits, among several.
    void setFocused(bool focused, bool framed);
    /// A click on it would make its look the current one.
    bool isAlternative() const { return m_framed && !m_focused && m_look != original; }
    /// Where the viewport's frame starts: not at the pane's corner when two panes share one picture.
    void setFrameCorner(QPointF corner);

    /// It leaves out the straightening, which turn() then adds.
    ViewMap map() const;
    QTransform turn() const;
    /// What the corner says of the picture, such as "Exact".
    QString stateText() const;
    const PanePicture& picture() const { return m_picture; }
    const Preview& preview() const { return m_picture.preview(); }

Q_SIGNALS:
    /// The artist has turned to this pane.
    void chosen();
    void lookChosen(int id);

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Tint {
        Mask mask;
        QColor color;
        bool solid = false;
    };

    void restart();
    void refresh();
    void updateTurned(const QRectF& area);
    void refreshFrame();
    void refreshChip();
    void refreshMasks();
    void refreshMarks();
    void refreshState();
    void fillMenu();
    std::vector<Tint> tints() const;
    QString exactText() const;
    bool showsFilm() const;
    QRect stateRect() const;
    void paintCursor(QPainter& painter) const;

    Editor& m_editor;
    CanvasState& m_state;
    PanePicture m_picture;
    QToolButton* m_chip;
    int m_look = original;
    bool m_focused = false;
    bool m_framed = false;
    QPointF m_frameCorner;
    Frame m_frame;             ///< as last painted
    std::vector<Tint> m_tints; ///< as last painted
    QRectF m_marks;
    QString m_stateShown;
    QRect m_stateRect;
};

} // namespace gouache
