#include "formats/svg/svg_writer.h"

#include "formats/pictures/color.h"
#include "formats/pictures/metadata.h"
#include "formats/pictures/write.h"
#include "formats/svg/alpha_shapes.h"
#include "formats/svg/path_data.h"

namespace gouache {
namespace {

/// libxml2, and so librsvg, refuses more than 10 MB of attributes in a row. Base64 adds a third.
constexpr size_t largestImage = 6'000'000;

constexpr int fineUnits = 64;
/// In pixels at base size: how far neighbouring inks overlap, so that no paper shows between them.
constexpr double trap = 0.7;

QString number(double value)
{
    return QString::number(value, 'g', 9);
}

QString idOf(char prefix, size_t index)
{
    return QLatin1Char(prefix) + QString::number(index, 36);
}

QString colorText(Rgb rgb)
{
    return u'#' + QString::fromStdString(rgb.digits());
}

QString dataOf(const Polyline& line)
{
    QString data;
    for (const Vec2 point : line)
        data +=
            (data.isEmpty() ? 'M' : ' ') + QString::number(point.x, 'f', 2) + ' ' + QString::number(point.y, 'f', 2);
    return data;
}

bool hasFractions(const Shape& shape)
{
    const auto isFraction = [](const Knot& knot) {
        return !knot.sharp || knot.x != std::floor(knot.x) || knot.y != std::floor(knot.y);
    };
    return std::ranges::any_of(shape.contours,
                               [&](const Contour& contour) { return std::ranges::any_of(contour, isFraction); });
}

} // namespace

SvgWriter::SvgWriter(Size base, const Placement& placement, double paperEdge, Stop stop)
    : m_base(base), m_stop(std::move(stop))
{
    const Size output = placement.sheet;
    const auto across = [&](int pixels) { return number(double(pixels) * base.width / placement.whole.width); };
    const auto down = [&](int pixels) { return number(double(pixels) * base.height / placement.whole.height); };
    const Rect shown = placement.shown;
    const auto length = [&](int pixels) {
        if (paperEdge <= 0)
            return number(pixels);
        // The short side was rounded to a pixel, so digits beyond a tenth of a millimetre would be noise.
        const double shortSide = std::max(1.0, std::round(10 * paperEdge * pixels / output.longEdge())) / 10;
        return QString(QString::number(pixels == output.longEdge() ? paperEdge : shortSide, 'g', 6) + "mm");
    };
    m_xml.setAutoFormatting(true);
    m_xml.setAutoFormattingIndent(0);
    m_xml.writeStartDocument();
    open("svg", {{"xmlns", "http://www.w3.org/2000/svg"},
                 {"xmlns:xlink", "http://www.w3.org/1999/xlink"},
                 {"width", length(output.width)},
                 {"height", length(output.height)},
                 {"viewBox", across(shown.x - placement.window.x) + ' ' + down(shown.y - placement.window.y) + ' ' +
                                 across(output.width) + ' ' + down(output.height)},
                 {"preserveAspectRatio", "none"},
                 {"fill-rule", "nonzero"},
                 {"stroke-linejoin", "round"}});
    if (placement.degrees == 0 && placement.window == Rect::of(output))
        return;
    const auto turn = [&](double degrees) {
        return "rotate(" + number(degrees) + ' ' + number(base.width / 2.0) + ' ' + number(base.height / 2.0) + ')';
    };
    open("clipPath", {{"id", "the-crop"}});
    write("rect", {{"x", across(shown.x)},
                   {"y", down(shown.y)},
                   {"width", across(shown.width)},
                   {"height", down(shown.height)},
                   {"transform", turn(-placement.degrees)}});
    close();
    openLayer("frame", "frame", {{"transform", turn(placement.degrees)}, {"clip-path", "url(#the-crop)"}});
}

void SvgWriter::maskWith(const cv::Mat1b& alpha)
{
    const AlphaShapes shapes = traceAlpha(alpha);
    const QString scale = "scale(" + number(double(m_base.width) / shapes.size.width) + ' ' +
                          number(double(m_base.height) / shapes.size.height) + ')';
    // More programs can cut along a clip than follow a mask.
    const bool hard = shapes.steps.size() == 1;
    open(hard ? "clipPath" : "mask", {{"id", "photo-transparency"}});
    for (const auto& [level, path] : shapes.steps)
        write("path", {{"transform", scale},
                       {hard ? "clip-rule" : "fill-rule", "evenodd"},
                       {"fill", hard ? QString() : QString::asprintf("#%06x", level * 0x010101)},
                       {"d", path.c_str()}});
    close();
    open("g", {{hard ? "clip-path" : "mask", "url(#photo-transparency)"}});
}

void SvgWriter::addPicture(const char* name, const Picture& picture, Rect area, Size whole, double opacity)
{
    const Picture srgb = toSrgb(picture);
    if (const std::string png = encodePicture(srgb, {PictureFormat::Png}, m_stop); png.size() <= largestImage)
        return writeImage(name, png, area, whole, opacity);
    const QString mask = picture.alpha.empty() ? QString() : QString(name) + "-mask";
    if (!mask.isEmpty()) {
        open("mask", {{"id", mask}});
        writeInBands({picture.alpha}, area, whole);
        close();
    }
    open("g", {{"id", name},
               {"mask", mask.isEmpty() ? mask : "url(#" + mask + ')'},
               {"opacity", opacity < 1 ? number(opacity) : QString()}});
    writeInBands({srgb.color}, area, whole);
    close();
}

/// The bands overlap, so that no viewer lets the ground shine through between them.
void SvgWriter::writeInBands(const Picture& opaque, Rect area, Size whole)
{
    const int rows = opaque.color.rows;
    const int height = std::max(2, int(largestImage / (size_t(opaque.color.cols) * opaque.color.elemSize())));
    const double down = double(area.height) / rows;
    const Size inRows{whole.width, int(std::lround(whole.height / down))};
    for (int top = 0, bottom = 0; bottom < rows; top = bottom - std::min(32, height / 2)) {
        bottom = std::min(rows, top + height);
        writeImage("", encodePicture({opaque.color.rowRange(top, bottom)}, {PictureFormat::Png}, m_stop),
                   {area.x, int(std::lround(area.y / down)) + top, area.width, bottom - top}, inRows, 1);
    }
}

void SvgWriter::writeImage(const char* name, const std::string& png, Rect area, Size whole, double opacity)
{
    // libxml2 lets go of what it has read only in text that is longer than its reading ahead.
    if (png.size() > largestImage / 20)
        m_xml.writeCharacters(QString(8192, ' '));
    const double across = double(m_base.width) / whole.width;
    const double down = double(m_base.height) / whole.height;
    write("image",
          {{"id", name},
           {"x", number(area.x * across)},
           {"y", number(area.y * down)},
           {"width", number(area.width * across)},
           {"height", number(area.height * down)},
           {"preserveAspectRatio", "none"},
           {"opacity", opacity < 1 ? number(opacity) : QString()},
           {"xlink:href", "data:image/png;base64," + QString::fromLatin1(QByteArray::fromStdString(png).toBase64())}});
}

void SvgWriter::addMosaic(Shapes shapes, double whiteness)
{
    openShapes("the-mosaic", shapes, whiteness);
    // Where two fills meet inside a pixel, a viewer lets some of what is behind them through. So that is their colour.
    open("g", {{"id", "the-undercoat"}, {"stroke-width", number(1.5 * m_units)}});
    // Some viewers leave pinpricks in the stroke of a tight curve.
    write("rect",
          {{"width", number(m_base.width * m_units)}, {"height", number(m_base.height * m_units)}, {"fill", "gray"}});
    for (size_t i = 0; i < shapes.size(); ++i)
        write("use", {{"xlink:href", '#' + idOf('m', i)}, {"stroke", colorText(shapes[i].color)}});
    close();
    for (size_t i = 0; i < shapes.size(); ++i)
        writePath(shapes[i], idOf('m', i));
    if (whiteness > 0) {
        open("g", {{"id", "the-outlines"}, {"opacity", number(whiteness)}});
        for (size_t i = 0; i < shapes.size(); ++i)
            writeOutline(shapes[i], idOf('m', i));
        close();
    }
    close();
}

void SvgWriter::addStack(Shapes shapes, double whiteness)
{
    openShapes("the-shapes", shapes, whiteness);
    if (whiteness > 0)
        m_xml.writeAttribute("stroke-opacity", number(whiteness));
    for (size_t i = 0; i < shapes.size(); ++i) {
        writePath(shapes[i], whiteness > 0 ? idOf('s', i) : QString());
        if (whiteness > 0)
            writeOutline(shapes[i], idOf('s', i));
    }
    close();
}

void SvgWriter::openInk(int ink, Rgb color)
{
    openLayer("ink" + number(ink), number(ink) + ' ' + colorText(color),
              {{"fill", colorText(color)}, {"stroke", colorText(color)}});
}

void SvgWriter::addInk(int ink, Rgb color, Shapes shapes)
{
    openInk(ink, color);
    const int units = std::ranges::any_of(shapes, hasFractions) ? fineUnits : 1;
    open("g", {{"transform", "scale(" + number(1.0 / units) + ')'}, {"stroke-width", number(trap * units)}});
    for (const Shape& shape : shapes)
        if (shape.color == color)
            write("path", {{"d", pathData(shape, units).c_str()}});
    close();
    close();
}

void SvgWriter::addInk(int ink, Rgb color, const cv::Mat1b& coverage)
{
    const AlphaShapes shapes = traceAlpha(coverage);
    const double across = double(m_base.width) / shapes.size.width;
    openInk(ink, color);
    write("path",
          {{"transform", "scale(" + number(across) + ' ' + number(double(m_base.height) / shapes.size.height) + ')'},
           {"stroke-width", number(trap / across)},
           {"fill-rule", "evenodd"},
           {"d", shapes.steps.front().path.c_str()}});
    close();
}

void SvgWriter::addOutlines(const Shape& outlines, double whiteness)
{
    write("path", {{"id", "the-outlines"},
                   {"fill", "#fff"},
                   {"opacity", number(whiteness)},
                   {"d", pathData(outlines, 1).c_str()}});
}

void SvgWriter::addStrokes(const StrokeArt& art)
{
    for (const auto& [name, shapes] : art.filledLayers()) {
        openLayer(name, name,
                  {{"fill", colorText(art.color)}, {"opacity", art.opacity < 1 ? number(art.opacity) : QString()}});
        for (const Rings& shape : shapes) {
            QString data;
            for (const Polyline& ring : shape)
                data += dataOf(ring) + 'Z';
            write("path", {{"d", data}});
        }
        close();
    }
}

void SvgWriter::addPen(int pen, const char* name, std::span<const Polyline> lines, Rgb color, double width)
{
    // Plotting programs take the pen from the number that a layer's name starts with.
    openLayer("pen" + number(pen), number(pen) + ' ' + name,
              {{"fill", "none"},
               {"stroke", colorText(color)},
               {"stroke-width", QString::number(width, 'g', 3)},
               {"stroke-linecap", "round"}});
    for (const Polyline& line : lines)
        write("path", {{"d", dataOf(line)}});
    close();
}

QByteArray SvgWriter::finish(Metadata metadata)
{
    m_xml.writeEndDocument();
    metadata.panorama.reset();
    if (const std::string xmp = pictures::xmpOf(metadata, m_base); !xmp.empty())
        m_text.insert(m_text.lastIndexOf("</svg>"), ("<metadata>" + xmp + "</metadata>\n").c_str());
    return m_text;
}

/// Attributes without a value are left out.
void SvgWriter::open(const char* element, Attributes attributes)
{
    m_stop.throwIfRequested();
    m_xml.writeStartElement(QString::fromLatin1(element));
    for (const auto& [name, value] : attributes)
        if (!value.isEmpty())
            m_xml.writeAttribute(QString::fromLatin1(name), value);
}

void SvgWriter::write(const char* element, Attributes attributes)
{
    open(element, attributes);
    close();
}

void SvgWriter::close()
{
    m_xml.writeEndElement();
}

void SvgWriter::openLayer(const QString& id, const QString& label, Attributes attributes)
{
    open("g", attributes);
    m_xml.writeAttribute("id", id);
    m_xml.writeAttribute("xmlns:inkscape", "http://www.inkscape.org/namespaces/inkscape");
    m_xml.writeAttribute("inkscape:groupmode", "layer");
    m_xml.writeAttribute("inkscape:label", label);
}

void SvgWriter::openShapes(const char* name, Shapes shapes, double whiteness)
{
    m_units = std::ranges::any_of(shapes, hasFractions) ? fineUnits : 1;
    if (whiteness > 0) {
        open("clipPath", {{"id", "within-edges"}});
        write("rect",
              {{"width", number((m_base.width - 0.5) * m_units)}, {"height", number((m_base.height - 0.5) * m_units)}});
        close();
    }
    open("g", {{"id", name},
               {"transform", m_units > 1 ? "scale(" + number(1.0 / m_units) + ')' : QString()},
               {"stroke-width", whiteness > 0 ? number(m_units) : QString()}});
}

void SvgWriter::writePath(const Shape& shape, const QString& id)
{
    write("path", {{"id", id}, {"fill", colorText(shape.color)}, {"d", pathData(shape, m_units).c_str()}});
}

/// The raster's outlines lie above and to the left of a border, and the picture's own edges have none.
void SvgWriter::writeOutline(const Shape& shape, const QString& id)
{
    const bool atEdge = shape.bounds.right() >= m_base.width || shape.bounds.bottom() >= m_base.height;
    const QString shift = number(-0.5 * m_units);
    write("use", {{"xlink:href", '#' + id},
                  {"stroke", "#fff"},
                  {"fill-opacity", "0"},
                  {"transform", "translate(" + shift + ' ' + shift + ')'},
                  {"clip-path", atEdge ? "url(#within-edges)" : ""}});
}

} // namespace gouache
