// One page that is the picture, with any pen strokes over it. QPdfWriter would drop the profile, 16 bits and layers,
// and round the page to whole points.
#include "core/error.h"
#include "formats/pictures/writers/deflate.h"
#include "methods/stroke_art.h"

#include <QIODevice>

namespace gouache::pictures {
namespace {

class PdfFile {
public:
    explicit PdfFile(const Export& job) : m_job(job) { put("%PDF-1.6\n%\xe2\xe3\xcf\xd3\n"); }

    /// Each of these returns the reference to the new object.
    std::string add(const std::string& entries, const std::optional<std::string>& stream = {})
    {
        m_offsets.push_back(m_length);
        put(std::to_string(m_offsets.size()) + " 0 obj\n<< " + entries);
        if (stream) {
            put(" /Length " + std::to_string(stream->size()) + " >>\nstream\n");
            put(*stream);
        }
        put(stream ? "\nendstream\nendobj\n" : " >>\nendobj\n");
        return reference(0);
    }

    std::string addImage(const cv::Mat& samples, const std::string& entries)
    {
        const Picture picture{.color = samples};
        std::string rows;
        packPngRows({picture, m_job.quality, m_job.device, m_job.name, m_job.stop},
                    [&](const std::string& part) { rows += part; });
        return add(filledIn("/Subtype /Image /Width %1 /Height %2 /BitsPerComponent %3 %5 /Filter /FlateDecode "
                            "/DecodeParms << /Predictor 15 /Columns %1 /BitsPerComponent %3 /Colors %4 >>",
                            {std::to_string(samples.cols), std::to_string(samples.rows),
                             std::to_string(picture.depth()), std::to_string(samples.channels()), entries}),
                   std::move(rows));
    }

    /// To the last object, or to one that is still `ahead`.
    std::string reference(size_t ahead) const { return std::to_string(m_offsets.size() + ahead) + " 0 R"; }

    void finish(const std::string& catalog)
    {
        const std::string start = std::to_string(m_length), count = std::to_string(m_offsets.size() + 1);
        put("xref\n0 " + count + "\n0000000000 65535 f \n");
        for (const size_t offset : m_offsets)
            put(QString::number(offset).rightJustified(10, '0').toStdString() + " 00000 n \n");
        put(filledIn("trailer\n<< /Size %1 /Root %2 >>\nstartxref\n%3\n%%EOF\n", {count, catalog, start}));
    }

private:
    void put(std::string_view bytes)
    {
        m_job.put(bytes);
        m_length += bytes.size();
    }

    const Export& m_job;
    size_t m_length = 0;
    std::vector<size_t> m_offsets;
};

/// The numbers, each followed by a space. PDF knows no exponents.
std::string numbers(std::initializer_list<double> values, int decimals)
{
    std::string text;
    for (const double value : values)
        text += QByteArray::number(value, 'f', decimals).toStdString() + ' ';
    return text;
}

std::string pathOf(const Rings& rings)
{
    std::string path;
    for (const Polyline& ring : rings) {
        for (const Vec2& point : ring)
            path += numbers({point.x, point.y}, 2) + (&point == ring.data() ? "m\n" : "l\n");
        path += "h\n";
    }
    return path;
}

/// What a page with strokes holds, as named layers.
struct Layers {
    void add(PdfFile& file, const std::string& name, const std::string& drawn)
    {
        const std::string group = file.add("/Type /OCG /Name (" + name + ')');
        topFirst.insert(0, group + ' ');
        byName += '/' + name + ' ' + group + ' ';
        operators += "/OC /" + name + " BDC q " + drawn + " Q EMC\n";
    }

    void addStrokes(PdfFile& file, const Export& job, double width, double height)
    {
        const auto& [art, base, placement, alone] = job.strokes;
        const auto onPage = [&, sheet = placement.sheet](Point point) {
            return cv::Point2d(point.x * width / sheet.width, height - point.y * height / sheet.height);
        };
        const auto placed = [&, size = base, where = placement](double x, double y) {
            return onPage(where.toSheet({x * where.whole.width / size.width, y * where.whole.height / size.height}));
        };
        const cv::Point2d origin = placed(0, 0), right = placed(1, 0) - origin, down = placed(0, 1) - origin;
        const Rect shown = placement.window;
        const cv::Rect2d window(onPage({double(shown.x), double(shown.y)}),
                                onPage({double(shown.right()), double(shown.bottom())}));
        const Rgb color = art->color;
        const std::string setup = numbers({window.x, window.y, window.width, window.height}, 4) + "re W n " +
                                  numbers({right.x, right.y, down.x, down.y, origin.x, origin.y}, 6) +
                                  "cm /Ink cs /Ink gs " +
                                  numbers({color.red / 255.0, color.green / 255.0, color.blue / 255.0}, 4) + "scn\n";
        for (const auto& [name, shapes] : art->filledLayers()) {
            // Thinned ink is one path, so that it does not darken where strokes cross.
            std::string drawn = setup;
            for (const Rings& shape : shapes) {
                job.stop.throwIfRequested();
                drawn += pathOf(shape) + (art->opacity == 1 || &shape == &shapes.back() ? "f\n" : "");
            }
            add(file, name, drawn);
        }
    }

    std::string operators;
    std::string byName;
    std::string topFirst;
};

} // namespace

void writePdf(const Export& job)
{
    const Picture& picture = job.picture;
    PdfFile file(job);
    const std::string grey = "/ColorSpace /DeviceGray";
    const std::string space = job.grey() ? "/DeviceGray" : "[/ICCBased " + file.add("/N 3", job.profile()) + ']';
    std::string resources;
    if (!job.strokes.alone) {
        const std::string mask = job.transparent() ? " /SMask " + file.addImage(picture.alpha, grey) : "";
        resources = "/XObject << /Picture " + file.addImage(picture.color, "/ColorSpace " + space + mask) + " >>";
    }

    // A side may have 14400 units, so a page of more than 200 inches has larger ones.
    constexpr double pointsPerInch = 72, mostUnits = 14400;
    const double points = picture.dpi > 0 ? pointsPerInch / picture.dpi : 1;
    const double unit = std::ceil(picture.size().longEdge() * points / mostUnits);
    const double width = picture.color.cols * points / unit, height = picture.color.rows * points / unit;
    const std::string showPicture = filledIn("%1 0 0 %2 0 0 cm /Picture Do", {numberText(width), numberText(height)});

    std::string contents;
    std::string catalog = "/Type /Catalog";
    if (const auto& art = job.strokes.art) {
        Layers layers;
        if (!job.strokes.alone)
            layers.add(file, "picture", showPicture);
        layers.addStrokes(file, job, width, height);
        const std::span bytes(reinterpret_cast<const uint8_t*>(layers.operators.data()), layers.operators.size());
        contents = file.add("/Filter /FlateDecode", deflated(bytes, Stream::Whole));
        resources += filledIn(" /Properties << %1>> /ColorSpace << /Ink %2 >> /ExtGState << /Ink << /ca %3>> >>",
                              {layers.byName, space, numbers({art->opacity}, 4)});
        catalog += filledIn(" /OCProperties << /OCGs [%1] /D << /Order [%1] >> >>", {layers.topFirst});
    } else {
        contents = file.add({}, showPicture);
    }
    const std::string page = file.add(
        filledIn("/Type /Page /Parent %1 /MediaBox [0 0 %2 %3] /UserUnit %4 /Contents %5 /Resources << %6 >>",
                 {file.reference(2), numberText(width), numberText(height), numberText(unit), contents, resources}));
    catalog += " /Pages " + file.add("/Type /Pages /Count 1 /Kids [" + page + ']');
    if (const std::string xmp = job.xmp(); !xmp.empty())
        catalog += " /Metadata " + file.add("/Type /Metadata /Subtype /XML", xmp);
    file.finish(file.add(catalog));
}

} // namespace gouache::pictures
