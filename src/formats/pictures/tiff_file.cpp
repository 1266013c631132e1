#include "formats/pictures/tiff_file.h"

#include "formats/pictures/owner.h"

#include <QBuffer>

#include <algorithm>
#include <array>
#include <cstdio>

namespace gouache::pictures {
namespace {

std::string textOf(const char* format, va_list arguments)
{
    std::array<char, 200> text{};
    std::vsnprintf(text.data(), text.size(), format, arguments);
    return text.data();
}

/// The codecs for JPEG, fax and PackBits carry on after these. Most other messages are about harmless quirks.
bool tellsOfDamage(std::string_view message)
{
    constexpr std::string_view signs[] = {
        "Corrupt JPEG data", "Premature", "Bad code word", "Line length mismatch", "Uncompressed data (not supported)",
        "Discarding"};
    return std::ranges::any_of(signs, [&](std::string_view sign) { return message.starts_with(sign); });
}

} // namespace

TiffFile::TiffFile(std::string_view bytes, size_t largestAllocation) : m_bytes(bytes)
{
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(QByteArray::fromRawData(bytes.data(), qsizetype(bytes.size())));
    buffer->open(QIODevice::ReadOnly | QIODevice::Unbuffered);
    m_buffer = std::move(buffer);
    m_device = m_buffer.get();
    open("r", largestAllocation);
    if (largestAllocation > 0 && m_tiff != nullptr)
        m_firstError.clear();
}

TiffFile::TiffFile(QIODevice& device, bool big) : m_device(&device)
{
    open(big ? "w8" : "w");
}

TiffFile::~TiffFile()
{
    if (m_tiff != nullptr)
        TIFFClose(m_tiff);
}

std::string_view TiffFile::block(uint32_t tag) const
{
    uint32_t size = 0;
    const char* bytes = nullptr;
    return TIFFGetField(m_tiff, tag, &size, &bytes) != 0 ? std::string_view(bytes, size) : std::string_view();
}

void TiffFile::open(const char* mode, size_t largestAllocation)
{
    static constexpr auto self = [](void* handle) { return static_cast<TiffFile*>(handle); };
    const auto read = [](thandle_t handle, void* to, tmsize_t size) {
        QIODevice* device = self(handle)->m_device;
        return tmsize_t(device->isReadable() ? device->read(static_cast<char*>(to), size) : 0);
    };
    const auto write = [](thandle_t handle, void* from, tmsize_t size) {
        return tmsize_t(self(handle)->m_device->write(static_cast<const char*>(from), size));
    };
    const auto seek = [](thandle_t handle, toff_t offset, int whence) {
        QIODevice* device = self(handle)->m_device;
        const toff_t target = offset + toff_t(whence == SEEK_SET   ? 0
                                              : whence == SEEK_CUR ? device->pos()
                                                                   : device->size());
        const auto to = qint64(target);
        const bool possible = to >= 0 && (device->isWritable() || to <= device->size());
        return toff_t(possible && device->seek(to) ? to : -1);
    };
    const auto size = [](thandle_t handle) { return toff_t(self(handle)->m_device->size()); };
    const auto map = [](thandle_t handle, void** start, toff_t* count) {
        *start = const_cast<char*>(self(handle)->m_bytes.data());
        *count = self(handle)->m_bytes.size();
        return int(*count > 0);
    };
    const auto noteError = [](TIFF*, void* handle, const char*, const char* format, va_list arguments) {
        const std::string text = textOf(format, arguments);
        self(handle)->m_metDamage |= tellsOfDamage(text);
        if (self(handle)->m_firstError.empty())
            self(handle)->m_firstError = text;
        return 1;
    };
    const auto noteWarning = [](TIFF*, void* handle, const char*, const char* format, va_list arguments) {
        self(handle)->m_metDamage |= tellsOfDamage(textOf(format, arguments));
        return 1;
    };

    const Owner<TIFFOpenOptions> options(TIFFOpenOptionsAlloc(), TIFFOpenOptionsFree);
    TIFFOpenOptionsSetErrorHandlerExtR(options.get(), noteError, this);
    TIFFOpenOptionsSetWarningHandlerExtR(options.get(), noteWarning, this);
    TIFFOpenOptionsSetMaxSingleMemAlloc(options.get(), tmsize_t(largestAllocation));
    m_tiff = TIFFClientOpenExt(
        "TIFF", mode, this, read, write, seek, [](thandle_t) { return 0; }, size, map, [](thandle_t, void*, toff_t) {},
        options.get());
}

} // namespace gouache::pictures
