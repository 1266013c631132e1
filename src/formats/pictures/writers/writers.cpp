#include "formats/pictures/writers/writers.h"

#include "formats/pictures/metadata.h"
#include "formats/pictures/profile.h"

#include <QIODevice>
#include <opencv2/imgproc.hpp>

namespace gouache::pictures {

cv::Mat Export::rows(int top, int bottom) const
{
    if (!transparent())
        return picture.color.rowRange(top, bottom);
    cv::Mat rgba;
    cv::cvtColor(picture.color.rowRange(top, bottom), rgba, cv::COLOR_RGB2RGBA);
    cv::insertChannel(picture.alpha.rowRange(top, bottom), rgba, 3);
    return rgba;
}

std::string Export::profile() const
{
    if (grey())
        return {};
    return picture.profile.empty() ? Profile::srgb().bytes() : picture.profile;
}

std::string Export::xmp() const
{
    return xmpOf(picture.metadata, picture.size());
}

void Export::put(std::string_view bytes) const
{
    if (device.write(bytes.data(), qint64(bytes.size())) != qint64(bytes.size()))
        fail(device.errorString().toStdString());
}

void Export::fail(const std::string& detail) const
{
    throw Error(translatable("Files", "Cannot write %1: %2."), {name, detail});
}

} // namespace gouache::pictures
