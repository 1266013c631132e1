#pragma once

#include "jobs/export.h"

#include <QImage>
#include <QTimer>
#include <QWidget>

namespace gouache {

class Editor;

/// A part of an export at 100%, which can be dragged. It also works out the size of the file.
class ExportPreview : public QWidget {
    Q_OBJECT

public:
    ExportPreview(Editor& editor, Project project, QWidget* parent);
    ~ExportPreview() override;

    /// The settings must be ones that can be exported.
    void showExport(const QString& path, const ExportSettings& settings);
    void clear();

    /// Null until they have come.
    const QImage& pixels() const { return m_pixels; }
    /// Where they lie on the sheet.
    Rect area() const { return m_area; }

Q_SIGNALS:
    /// 0 while it is not known.
    void fileSizeChanged(double bytes);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Rect wantedArea() const;
    void panBy(QPointF distance);
    void draw();
    void estimate();

    Editor& m_editor;
    Project m_project;
    std::optional<Request> m_request;
    QString m_path;
    ExportSettings m_settings;
    QPointF m_centre = {0.5, 0.5}; ///< as shares of the sheet
    QPointF m_grabbed;
    QImage m_pixels;
    Rect m_area;
    std::optional<Stop> m_drawing;
    Stop m_estimating;
    QTimer m_typing;
};

} // namespace gouache
