#pragma once

#include <tiffio.h>

#include <memory>
#include <string>
#include <string_view>

class QIODevice;

namespace gouache::pictures {

/// libtiff on memory or a device, with its messages kept off the terminal.
class TiffFile {
public:
    /// For reading. With a limit in bytes, libtiff passes over any tag that is larger.
    explicit TiffFile(std::string_view bytes, size_t largestAllocation = 0);
    /// For writing.
    TiffFile(QIODevice& device, bool big);
    TiffFile(const TiffFile&) = delete;
    TiffFile& operator=(const TiffFile&) = delete;
    ~TiffFile();

    /// Null if it could not be opened.
    TIFF* get() const { return m_tiff; }
    const std::string& firstError() const { return m_firstError; }
    /// A codec has met corrupt data, and made up pixels for it.
    bool metDamage() const { return m_metDamage; }

    /// A tag of one value.
    template <typename Value>
    Value field(uint32_t tag, Value fallback = {}) const
    {
        TIFFGetField(m_tiff, tag, &fallback);
        return fallback;
    }
    /// A tag of any number of bytes.
    std::string_view block(uint32_t tag) const;
    /// A tag of text, or empty.
    std::string_view text(uint32_t tag) const { return field<const char*>(tag, ""); }

private:
    void open(const char* mode, size_t largestAllocation = 0);

    std::string_view m_bytes;
    std::unique_ptr<QIODevice> m_buffer;
    QIODevice* m_device;
    std::string m_firstError;
    bool m_metDamage = false;
    TIFF* m_tiff = nullptr;
};

} // namespace gouache::pictures
