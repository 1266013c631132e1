// One page that is the picture. QPdfWriter would drop the profile and 16 bits, and round the page to whole points.
#include "core/error.h"
#include "formats/pictures/writers/deflate.h"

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

} // namespace

void writePdf(const Export& job)
{
    const Picture& picture = job.picture;
    PdfFile file(job);
    const std::string grey = "/ColorSpace /DeviceGray";
    std::string entries = job.grey() ? grey : "/ColorSpace [/ICCBased " + file.add("/N 3", job.profile()) + ']';
    if (job.transparent())
        entries += " /SMask " + file.addImage(picture.alpha, grey);
    const std::string image = file.addImage(picture.color, entries);

    // A side may have 14400 units, so a page of more than 200 inches has larger ones.
    constexpr double pointsPerInch = 72, mostUnits = 14400;
    const double points = picture.dpi > 0 ? pointsPerInch / picture.dpi : 1;
    const double unit = std::ceil(picture.size().longEdge() * points / mostUnits);
    const std::string width = numberText(picture.color.cols * points / unit);
    const std::string height = numberText(picture.color.rows * points / unit);
    const std::string contents = file.add({}, filledIn("%1 0 0 %2 0 0 cm /Picture Do", {width, height}));
    const std::string page = file.add(filledIn("/Type /Page /Parent %1 /MediaBox [0 0 %2 %3] /UserUnit %4 /Contents %5 "
                                               "/Resources << /XObject << /Picture %6 >> >>",
                                               {file.reference(2), width, height, numberText(unit), contents, image}));
    std::string catalog = "/Type /Catalog /Pages " + file.add("/Type /Pages /Count 1 /Kids [" + page + ']');
    if (const std::string xmp = job.xmp(); !xmp.empty())
        catalog += " /Metadata " + file.add("/Type /Metadata /Subtype /XML", xmp);
    file.finish(file.add(catalog));
}

} // namespace gouache::pictures
