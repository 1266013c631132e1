#pragma once

#include "methods/cartoon/lines.h"
#include "methods/cartoon/shading.h"
#include "methods/cartoon/smoothing.h"
#include "methods/cartoon/warp.h"
#include "methods/method.h"

namespace gouache::cartoon {

/// All the stages, at base size.
class Drawing {
public:
    /// `fast` allows a rougher smoothing.
    Drawing(const Values& values, Size base, bool fast);

    /// The finished picture.
    LayerPtr picture(const Scene& scene) const;

    /// What a larger picture is drawn from: fields that are smooth enough to be enlarged.
    LayerPtr sketch(const Scene& scene) const;

    bool hasColour() const { return m_hasColour; }
    bool hasLines() const { return m_hasLines; }
    float contrast() const { return m_contrast; }
    const Shading& shading() const { return m_shading; }
    const Warp& warp() const { return m_warp; }

private:
    Key key() const;
    ShadingInputs shadingInputs(const Inputs& inputs, Rect tile, const Stop& stop, Image photo = {}) const;
    Image shaded(const ShadingInputs& under, Rect tile, int channels) const;
    Image pictureTile(const Inputs& inputs, Rect tile, const Stop& stop) const;
    Image sketchTile(const Inputs& inputs, Rect tile, const Stop& stop) const;

    Size m_size;
    bool m_hasColour;
    bool m_hasLines;
    float m_contrast;
    Pen m_pen;
    Shading m_shading;
    Warp m_warp;
    Smoothing m_smoothing;
};

} // namespace gouache::cartoon
