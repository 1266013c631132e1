#pragma once

#include "core/frame.h"
#include "core/photo.h"
#include "methods/outputs.h"
#include "methods/stroke_art.h"

#include <QByteArray>
#include <QXmlStreamWriter>

namespace gouache {

/// Builds an SVG document from the bottom up. Its user units are pixels at base size.
class SvgWriter {
public:
    using Shapes = std::span<const Shape>;

    /// The colours of shapes are sRGB. With a `paperEdge`, it is sized in millimetres.
    SvgWriter(Size base, const Placement& placement, double paperEdge, Stop stop);

    /// All that follows shows only as far as this transparency says, which is traced.
    void maskWith(const cv::Mat1b& alpha);
    /// Stretches the picture over an area of the document, given as if the document had the size `whole`.
    void addPicture(const char* name, const Picture& picture, Rect area, Size whole, double opacity = 1);
    /// Shapes that lie side by side, with outlines of the opacity `whiteness`.
    void addMosaic(Shapes shapes, double whiteness);
    /// Shapes that lie on top of each other, with outlines of the opacity `whiteness`.
    void addStack(Shapes shapes, double whiteness);
    /// One layer of a poster, from the shapes that have its colour.
    void addInk(int ink, Rgb color, Shapes shapes);
    /// The same, traced from a picture that is white where the ink lies.
    void addInk(int ink, Rgb color, const cv::Mat1b& coverage);
    /// Outlines that are a shape in themselves.
    void addOutlines(const Shape& outlines, double whiteness);
    /// The outlines of a drawing's strokes, in named layers.
    void addStrokes(const StrokeArt& art);
    /// A layer of open lines for the plotter's pen with this number, which is `width` pixels wide.
    void addPen(int pen, const char* name, std::span<const Polyline> lines, Rgb color, double width);

    /// With the author and the copyright.
    QByteArray finish(Metadata metadata = {});

private:
    using Attributes = std::initializer_list<std::pair<const char*, QString>>;

    void open(const char* element, Attributes attributes);
    void write(const char* element, Attributes attributes);
    void close();
    void writeImage(const char* name, const std::string& png, Rect area, Size whole, double opacity);
    void writeInBands(const Picture& opaque, Rect area, Size whole);
    void openLayer(const QString& id, const QString& label, Attributes attributes);
    void openInk(int ink, Rgb color);
    void openShapes(const char* name, Shapes shapes, double whiteness);
    void writePath(const Shape& shape, const QString& id);
    void writeOutline(const Shape& shape, const QString& id);

    Size m_base;
    Stop m_stop;
    QByteArray m_text;
    QXmlStreamWriter m_xml{&m_text};
    int m_units = 1; ///< for each pixel, in the open group of shapes
};

} // namespace gouache
