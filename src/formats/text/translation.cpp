#include "formats/text/translation.h"

#include "core/error.h"

#include <QCoreApplication>
#include <opencv2/core.hpp>

#include <new>
#include <system_error>

namespace gouache {
namespace {

bool lacksMemory(const std::exception& failure)
{
    const auto* ofOpenCv = dynamic_cast<const cv::Exception*>(&failure);
    return dynamic_cast<const std::bad_alloc*>(&failure) != nullptr ||
           (ofOpenCv != nullptr && ofOpenCv->code == cv::Error::StsNoMem);
}

bool lacksThreads(const std::exception& failure)
{
    // TBB throws a plain runtime_error.
    const auto* ofSystem = dynamic_cast<const std::system_error*>(&failure);
    return (ofSystem != nullptr && ofSystem->code() == std::errc::resource_unavailable_try_again) ||
           std::string_view(failure.what()).starts_with("pthread_create");
}

} // namespace

QString translated(Text text)
{
    return QCoreApplication::translate(text.context, text.source);
}

QString explanation(const std::exception& failure)
{
    if (const auto* error = dynamic_cast<const Error*>(&failure))
        return QString::fromStdString(filledIn(translated(error->sentence()).toStdString(), error->arguments()));
    if (lacksMemory(failure))
        return translated(translatable("Error", "There is not enough memory; try a smaller size."));
    if (lacksThreads(failure))
        return translated(translatable("Error", "The system cannot start another thread; try fewer threads."));
    // OpenCV's what() starts with its version and a line of its source.
    const auto* ofOpenCv = dynamic_cast<const cv::Exception*>(&failure);
    return translated(translatable("Error", "Something unexpected went wrong: %1"))
        .arg(QString::fromUtf8(ofOpenCv != nullptr ? ofOpenCv->err.c_str() : failure.what()).simplified());
}

} // namespace gouache
