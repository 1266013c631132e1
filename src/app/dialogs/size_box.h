#pragma once

#include "jobs/export.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QSpinBox;

namespace gouache {

/// How large to export, in a form that carries over to another photo.
struct SizeChoice {
    int pixels = 0;        ///< of the long edge; 0 for the photo's
    double paperLong = 0;  ///< in millimetres; where it is given, the picture fills this paper
    double paperShort = 0; ///< 0 where only the long edge counts
    double dpi = ExportSettings::printDpi;

    /// From and to a group of the editor's settings.
    static SizeChoice load(const QString& group);
    void save(const QString& group) const;

    void applyTo(ExportSettings& settings) const;
};

/// Chooses the photo's size, a number of pixels, or a paper with its resolution.
class SizeBox : public QWidget {
    Q_OBJECT

public:
    explicit SizeBox(QWidget* parent);

    /// Call once. `sheet` is empty where there are many photos. A clip has no paper.
    void setUp(const SizeChoice& choice, Size sheet, bool onPaper);
    SizeChoice choice() const;

Q_SIGNALS:
    void changed();

private:
    void followKind();

    Size m_sheet;
    QComboBox* m_kind;
    QSpinBox* m_pixels;
    QDoubleSpinBox* m_centimetres;
    QSpinBox* m_dpi;
};

} // namespace gouache
