#pragma once

#include "app/canvas/view_map.h"

#include <QObject>

namespace gouache {

/// The zoom and pan that all panes share.
class Viewport : public QObject {
    Q_OBJECT

public:
    /// Fits a new photo.
    void setPhotoSize(Size size);
    /// The part that fit() shows. Like all places here, it is of the picture once that is straightened.
    void setSheet(Rect sheet);
    /// The size at which the export draws the whole picture.
    void setExported(Size size);
    Size exported() const { return m_exported; }
    /// The zoom that gives each pixel of the export one of the screen.
    double actualZoom() const { return double(m_exported.longEdge()) / m_photo.longEdge(); }
    /// The room that each pane has for the picture.
    void setFrame(QSizeF size, double pixelRatio);

    /// For a pane whose frame starts at `corner`.
    ViewMap map(QPointF corner = {}) const;
    /// Device pixels for each pixel of the photo.
    double zoom() const;

    void fit();
    /// Keeps the point of the photo where it is on the screen.
    void zoomAbout(Point anchor, double wanted);
    /// To the next round zoom in or out.
    void stepZoom(Point anchor, int direction);
    void panBy(QPointF distance);
    Point centre() const;

Q_SIGNALS:
    void changed();

private:
    double fittingZoom() const;
    void look(Point centre, double zoom);

    Size m_photo = {1, 1};
    Rect m_sheet = Rect::of(m_photo);
    Size m_exported = m_photo;
    QSizeF m_frame = {1, 1};
    double m_pixelRatio = 1;
    bool m_fitted = true;
    double m_zoom = 1;
    Point m_centre;
};

} // namespace gouache
