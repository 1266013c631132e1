#pragma once

#include <QSlider>

namespace gouache {

/// A horizontal slider whose handle comes to the pointer at once, within the same drag.
class JumpSlider : public QSlider {
    Q_OBJECT

public:
    explicit JumpSlider(QWidget* parent = nullptr) : QSlider(Qt::Horizontal, parent) {}

protected:
    /// The distance from each end of the widget to the centre of the handle there.
    static constexpr int inset = 6;
    double xOf(int value) const;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
};

} // namespace gouache
