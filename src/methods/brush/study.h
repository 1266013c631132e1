#pragma once

#include "core/layer.h"
#include "methods/brush/field.h"

namespace gouache::brush {

/// What is measured of the picture at base size, whatever the settings and the masks.
struct Study final : Result {
    /// `read` gives an area of the picture in RGB.
    Study(Size size, const std::function<Image(Rect)>& read, const Stop& stop);

    Size size() const { return colors().image.area().size(); }
    /// The picture in opponent colours, at the step of any brush.
    const Field& colors(int step = 1) const;
    /// The direction along its finest features, at twice the step of any brush. See tangentsOf().
    const Field& tangents(int step) const;
    /// 1 where it is sharp, and 0 where it is flat or out of focus.
    const Field& focus() const { return m_focus; }

    /// See smallSkinOf().
    const Field& skin() const { return m_skin; }
    /// The typical contrast of its forms in levels, leaving flat areas aside.
    float contrast() const { return m_contrast; }

    size_t bytes() const override;

private:
    std::vector<Field> m_colors;
    std::vector<Field> m_tangents;
    Field m_focus;
    Field m_skin;
    float m_contrast = 0;
};

} // namespace gouache::brush
