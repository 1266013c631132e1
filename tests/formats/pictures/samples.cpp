#include "samples.h"

#include "formats/files/file.h"
#include "formats/pictures/profile.h"
#include "support/programs.h"

#include <QProcess>
#include <QTemporaryDir>
#include <QtEndian>
#include <lcms2.h>
#include <opencv2/core.hpp>

namespace gouache::test {

Picture card(int depth, bool transparent)
{
    cv::Mat3f color(34, 45);
    cv::Mat1f alpha(color.size());
    for (int y = 0; y < color.rows; ++y) {
        for (int x = 0; x < color.cols; ++x) {
            color(y, x) = cv::Vec3f(float(60 + 3.1 * x), float(70 + 3.7 * y), float(170 - 1.3 * x - y));
            alpha(y, x) = float(128 + 2.3 * x);
        }
    }
    Picture picture;
    color.convertTo(picture.color, depth == 8 ? CV_8U : CV_16U, depth == 8 ? 1 : 257);
    if (transparent)
        alpha.convertTo(picture.alpha, picture.color.depth(), depth == 8 ? 1 : 257);
    return picture;
}

std::string converted(const std::string& bytes, const QString& options)
{
    return outputOf("convert", ("- " + options + ":-").split(' '), QByteArray::fromStdString(bytes)).toStdString();
}

std::string madeBy(QString command, const std::string& bytes, const QString& suffix, const QString& madeSuffix)
{
    const QTemporaryDir folder;
    const QString given = "given" + suffix, made = "made" + madeSuffix;
    const bool writes = command.contains("%2");
    writeFile(folder.filePath(given), bytes);
    QStringList words = QProcess::splitCommand(command.replace("%1", given).replace("%2", made));
    const QString program = words.takeFirst();
    const QByteArray output = outputOf(program, words, {}, folder.path());
    return writes ? readFile(folder.filePath(made)) : output.toStdString();
}

std::vector<PictureFormat> formatsWritten(const QStringList& suffixes)
{
    std::vector<PictureFormat> formats;
    for (const QString& suffix : suffixes)
        if (const auto format = pictureFormatFor("a." + suffix))
            formats.push_back(*format);
    return formats;
}

double distance(const Picture& a, const Picture& b)
{
    if (a.size() != b.size() || a.alpha.empty() != b.alpha.empty())
        return INFINITY;
    const auto levels = [](const cv::Mat& samples) {
        cv::Mat result;
        samples.convertTo(result, CV_64F, samples.depth() == CV_8U ? 1 : 1 / 257.0);
        return result;
    };
    return std::max(cv::norm(levels(a.color), levels(b.color), cv::NORM_INF),
                    a.alpha.empty() ? 0 : cv::norm(levels(a.alpha), levels(b.alpha), cv::NORM_INF));
}

QString failureOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

std::string displayP3(double gamma)
{
    return pictures::Profile::describe({0.3127, 0.329, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06}, gamma);
}

std::string greyInksProfile()
{
    const pictures::Profile profile = pictures::Profile::lab();
    cmsSetDeviceClass(profile.handle(), cmsSigInputClass);
    cmsSetColorSpace(profile.handle(), cmsSigCmykData);
    std::vector<cmsUInt16Number> corners;
    for (int corner = 0; corner < 16; ++corner)
        corners.insert(corners.end(), {cmsUInt16Number(corner == 0 ? 0xffff : 0), 0x8080, 0x8080});
    const std::unique_ptr<cmsPipeline, void (*)(cmsPipeline*)> table(cmsPipelineAlloc(nullptr, 4, 3), cmsPipelineFree);
    cmsPipelineInsertStage(table.get(), cmsAT_END, cmsStageAllocToneCurves(nullptr, 4, nullptr));
    cmsPipelineInsertStage(table.get(), cmsAT_END, cmsStageAllocCLut16bit(nullptr, 2, 4, 3, corners.data()));
    cmsPipelineInsertStage(table.get(), cmsAT_END, cmsStageAllocToneCurves(nullptr, 3, nullptr));
    cmsWriteTag(profile.handle(), cmsSigAToB0Tag, table.get());
    return profile.bytes();
}

std::string withOrientation(std::string jpeg, int orientation)
{
    using namespace std::string_literals;
    return jpeg.insert(2, "\xff\xe1\0\x22"
                          "Exif\0\0MM\0*\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0"s +
                              char(orientation) + std::string(6, '\0'));
}

std::string withColorSpace(std::string jpeg, uint16_t space, const std::string& index)
{
    using namespace std::string_literals;
    const std::string last(4, '\0');
    const std::string first = "\0\1\x87\x69\0\4\0\0\0\1\0\0\0\x1a"s + last;
    const std::string camera =
        "\0\2\xa0\1\0\3\0\0\0\1"s + char(space >> 8) + char(space) + "\0\0\xa0\5\0\4\0\0\0\1\0\0\0\x38"s + last;
    const std::string interoperability = "\0\1\0\1\0\2\0\0\0\4"s + index + '\0' + last;
    const std::string exif = "Exif\0\0MM\0*\0\0\0\x08"s + first + camera + interoperability;
    return jpeg.insert(2, "\xff\xe1\0"s + char(exif.size() + 2) + exif);
}

std::string withChunk(std::string png, const std::string& chunk)
{
    using namespace std::string_literals;
    uint32_t crc = ~0U;
    for (const char byte : chunk) {
        crc ^= uint8_t(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = crc >> 1 ^ (crc & 1) * 0xedb88320;
    }
    std::string check(4, '\0');
    qToBigEndian(~crc, check.data());
    constexpr size_t afterHeader = 33;
    return png.insert(afterHeader, "\0\0\0"s + char(chunk.size() - 4) + chunk + check);
}

std::string withCodePoints(std::string png, char primaries, char transfer, bool fullRange)
{
    return withChunk(std::move(png), std::string("cICP") + primaries + transfer + '\0' + char(fullRange));
}

} // namespace gouache::test
