#pragma once

#include "support/paths.h"

#include <QImage>
#include <opencv2/core/mat.hpp>

namespace gouache::test {

/// The colours of a picture in resources/samples.
inline cv::Mat sample(const std::string& name)
{
    const auto path = QString::fromStdString(sourcePath("resources/samples/" + name));
    QImage image = QImage(path).convertToFormat(QImage::Format_RGB888);
    return cv::Mat(image.height(), image.width(), CV_8UC3, image.bits(), size_t(image.bytesPerLine())).clone();
}

} // namespace gouache::test
