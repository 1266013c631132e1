#include "jobs/sheet.h"

#include "core/error.h"
#include "core/samples.h"
#include "engine/cache.h"
#include "formats/pictures/write.h"
#include "formats/text/translation.h"
#include "jobs/names.h"

#include <QFontMetrics>
#include <QImage>
#include <QPainter>

#include <opencv2/core.hpp>

namespace gouache {
namespace {

constexpr int groundLevel = 36;
constexpr int labelLevel = 232;
constexpr size_t sharedWorkBytes = size_t(256) << 20;

/// Where the pictures and labels go. Spacing and type grow with the pictures, so any sheet reads alike when fitted.
class SheetGeometry {
public:
    SheetGeometry(Size picture, int count, SheetLayout layout)
        : m_picture(picture),
          m_typeSize(std::max(13, picture.longEdge() / 30)), m_cell{std::max(picture.width, 9 * m_typeSize),
                                                                    picture.height + 2 * m_typeSize},
          m_count(count), m_columns(layout == SheetLayout::Row ? count : bestColumns())
    {
    }

    int typeSize() const { return m_typeSize; }
    Size size() const { return sizeWith(m_columns); }

    Rect picture(int index) const
    {
        const Rect place = cell(index);
        return {place.x + (place.width - m_picture.width) / 2, place.y, m_picture.width, m_picture.height};
    }

    Rect label(int index) const
    {
        const Rect place = cell(index);
        return Rect::between(place.x, place.y + m_picture.height, place.right(), place.bottom());
    }

private:
    int gap() const { return m_typeSize * 2 / 3; }

    Size sizeWith(int columns) const
    {
        return {gap() + columns * (m_cell.width + gap()), gap() + ceilDiv(m_count, columns) * (m_cell.height + gap())};
    }

    Rect cell(int index) const
    {
        return {gap() + index % m_columns * (m_cell.width + gap()), gap() + index / m_columns * (m_cell.height + gap()),
                m_cell.width, m_cell.height};
    }

    /// Near the shape of a screen, with few cells left empty.
    int bestColumns() const
    {
        const auto fault = [this](int columns) {
            const Size sheet = sizeWith(columns);
            const int empty = roundUp(m_count, columns) - m_count;
            return std::abs(std::log(sheet.width / (1.6 * sheet.height))) + 3.0 * empty / m_count;
        };
        int best = 1;
        for (int columns = 2; columns <= m_count; ++columns)
            best = fault(columns) < fault(best) ? columns : best;
        return best;
    }

    Size m_picture;
    int m_typeSize;
    Size m_cell;
    int m_count;
    int m_columns;
};

/// A grey level of 8 bits, at the depth of these samples.
cv::Scalar greyIn(const cv::Mat& samples, int level)
{
    return cv::Scalar::all(samples.depth() == CV_8U ? level : level * 257);
}

void paste(const Picture& picture, cv::Mat place)
{
    if (picture.alpha.empty())
        return picture.color.copyTo(place);
    const double scale = 1 / greyIn(place, 255)[0];
    cv::Mat alpha;
    cv::merge(std::vector<cv::Mat>(3, picture.alpha), alpha);
    cv::add(picture.color.mul(alpha, scale), place.mul(~alpha, scale), place);
}

void drawLabel(const QString& name, int typeSize, cv::Mat place)
{
    QImage image(place.cols, place.rows, QImage::Format_RGB32);
    image.fill(qRgb(groundLevel, groundLevel, groundLevel));
    QFont font;
    font.setPixelSize(typeSize);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    QPainter painter(&image);
    painter.setFont(font);
    painter.setPen(qRgb(labelLevel, labelLevel, labelLevel));
    painter.drawText(image.rect(), Qt::AlignCenter,
                     painter.fontMetrics().elidedText(name.left(1000).simplified(), Qt::ElideMiddle, image.width()));
    painter.end();

    image.convertTo(QImage::Format_RGB888);
    cv::Mat(place.size(), CV_8UC3, image.bits(), size_t(image.bytesPerLine()))
        .convertTo(place, place.depth(), greyIn(place, 1)[0]);
}

/// Later looks take up where earlier ones left off, which takes a cache that remembers.
RenderOptions remembering(RenderOptions options, Cache& own)
{
    if (options.cache == nullptr || !options.remember)
        options.cache = &own;
    options.remember = true;
    return options;
}

} // namespace

void exportSheet(const QString& path, const Project& project, const std::vector<SheetItem>& looks,
                 const ExportSettings& settings, const RenderOptions& options, SheetLayout layout)
{
    if (looks.empty())
        throw UsageError(translatable("Sheet", "A sheet needs at least one look."));
    const PictureFormat format = exportFormat(path);
    const int count = int(looks.size());
    const int depth = exportDepth(*project.photo, settings, format);
    Request request = exportRequest(project, settings);
    const SheetGeometry geometry(request.placed().sheet, count, layout);
    checkExportSize(geometry.size());
    checkFits(format, geometry.size(), path);
    checkWritable(path);

    Picture sheet{.color = allocateSamples(geometry.size(), depth == 8 ? CV_8UC3 : CV_16UC3),
                  .profile = project.photo->profile,
                  .dpi = settings.dpi > 0 ? settings.dpi : project.photo->dpi};
    sheet.color.setTo(greyIn(sheet.color, groundLevel));
    Cache cache(sharedWorkBytes);
    for (int index = 0; index < count; ++index) {
        request.look = looks[index].look;
        request.masks = request.look.stages.empty() ? Masks() : looks[index].masks.value_or(project.currentMasks());
        paste(renderPicture(request, depth, partOf(remembering(options, cache), index, count)),
              sheet.color(toCv(geometry.picture(index))));
        drawLabel(looks[index].name, geometry.typeSize(), sheet.color(toCv(geometry.label(index))));
    }
    writePicture(path, sheet, settings.encoding(format), options.stop);
}

std::vector<SheetItem> allLooksOf(const Project& project)
{
    std::vector<SheetItem> looks{{translated(translatable("Project", "Original")), {}}};
    for (const ProjectLook& entry : project.looks) {
        const QString name = entry.pinned() || !entry.name.empty() ? QString::fromStdString(entry.name)
                                                                   : methodsOf(entry.initial.value_or(entry.look));
        looks.push_back({name, entry.look, project.masksOf(entry)});
    }
    return looks;
}

std::vector<SheetItem> progressionOf(const Look& look, size_t stage, int count)
{
    const Stage& moving = look.stages.at(stage);
    const int last = moving.timeline().last;
    if (last == 0)
        throw UsageError(translatable("Sheet", "%1 has no timeline; choose another stage."),
                         {translated(moving.method->info().name).toStdString()});
    const int intervals = count == 0 ? last : std::min(count - 1, last);
    std::vector<SheetItem> looks;
    for (int index = 0; index <= intervals; ++index) {
        const int step = intervals == 0 ? last : int(std::lround(double(last) * index / intervals));
        looks.push_back({translated(translatable("Sheet", "Step %1")).arg(step), look});
        looks.back().look.stages[stage].values = moving.method->atStep(moving.values, step);
    }
    return looks;
}

void exportSeries(const std::vector<SeriesItem>& items, const Project& project, const ExportSettings& settings,
                  const RenderOptions& options)
{
    Cache cache(sharedWorkBytes);
    Project shown = project;
    for (size_t index = 0; index < items.size(); ++index) {
        shown.look() = items[index].look;
        exportProject(items[index].path, shown, settings,
                      partOf(remembering(options, cache), int(index), int(items.size())));
    }
}

} // namespace gouache
