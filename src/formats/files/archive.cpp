#include "formats/files/archive.h"

#include "core/error.h"

#include <zip.h>

namespace gouache {
namespace {

using Archive = std::unique_ptr<zip_t, void (*)(zip_t*)>;
using Source = std::unique_ptr<zip_source_t, void (*)(zip_source_t*)>;

constexpr zip_uint32_t quickestDeflate = 1;
constexpr zip_uint16_t firstDosDate = 1U << 5U | 1U;
constexpr size_t greatestDeflateRatio = 1032;

Source bufferSource(std::string_view bytes)
{
    Source source(zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr), zip_source_free);
    if (!source)
        throw std::bad_alloc();
    return source;
}

/// Null where that fails. The archive has its own share of the source.
Archive openArchive(const Source& source, int flags)
{
    Archive archive(zip_open_from_source(source.get(), flags, nullptr), zip_discard);
    if (archive)
        zip_source_keep(source.get());
    return archive;
}

bool add(zip_t* archive, const ArchiveEntry& entry)
{
    Source source = bufferSource(entry.bytes);
    const zip_int64_t index = zip_file_add(archive, entry.name.c_str(), source.get(), ZIP_FL_ENC_UTF_8);
    if (index < 0)
        return false;
    std::ignore = source.release();
    return zip_set_file_compression(archive, index, entry.deflated ? ZIP_CM_DEFLATE : ZIP_CM_STORE,
                                    entry.deflated ? quickestDeflate : 0) == 0 &&
           zip_file_set_dostime(archive, index, 0, firstDosDate, 0) == 0;
}

std::string contentsOf(const Source& source)
{
    zip_stat_t facts;
    if (zip_source_stat(source.get(), &facts) != 0 || zip_source_open(source.get()) != 0)
        throw std::bad_alloc();
    std::string bytes(facts.size, '\0');
    const zip_int64_t count = zip_source_read(source.get(), bytes.data(), bytes.size());
    zip_source_close(source.get());
    if (count != zip_int64_t(bytes.size()))
        throw std::bad_alloc();
    return bytes;
}

} // namespace

std::string packArchive(const std::vector<ArchiveEntry>& entries, const Stop& stop)
{
    const Source target = bufferSource({});
    Archive archive = openArchive(target, ZIP_TRUNCATE);
    if (!archive)
        throw std::bad_alloc();
    Stop watched = stop;
    zip_register_cancel_callback_with_state(
        archive.get(), [](zip_t*, void* state) { return int(static_cast<Stop*>(state)->requested()); }, nullptr,
        &watched);

    bool whole = true;
    for (const ArchiveEntry& entry : entries)
        whole = whole && add(archive.get(), entry);
    if (!whole || zip_close(archive.get()) != 0) {
        stop.throwIfRequested();
        throw Error(translatable("Archive", "Cannot pack the file: %1."), {zip_strerror(archive.get())});
    }
    std::ignore = archive.release(); // closing has freed it
    return contentsOf(target);
}

bool looksLikeArchive(std::string_view firstBytes)
{
    return firstBytes.starts_with("PK\3\4");
}

ArchiveReader::ArchiveReader(std::string_view bytes)
    : m_archive(openArchive(bufferSource(bytes), ZIP_RDONLY)), m_size(bytes.size())
{
    if (bytes.empty())
        throw Error(translatable("Archive", "The file is empty."));
    if (!m_archive)
        throw Error(translatable("Archive", "The file is damaged or cut off."));
}

bool ArchiveReader::has(const std::string& name) const
{
    return zip_name_locate(m_archive.get(), name.c_str(), 0) >= 0;
}

std::string ArchiveReader::read(const std::string& name, size_t largest) const
{
    const auto damage = [&] { return Error(translatable("Archive", "Its part %1 is damaged."), {name}); };
    zip_stat_t facts;
    if (zip_stat(m_archive.get(), name.c_str(), 0, &facts) != 0)
        throw Error(translatable("Archive", "Its part %1 is missing."), {name});
    if (facts.size > largest)
        throw Error(translatable("Archive", "Its part %1 is too large."), {name});
    const size_t ratio = facts.comp_method == ZIP_CM_STORE ? 1 : greatestDeflateRatio;
    if (facts.comp_size > m_size || facts.size > facts.comp_size * ratio)
        throw damage();

    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(m_archive.get(), facts.index, 0),
                                                                 zip_fclose);
    std::string bytes(facts.size, '\0');
    // The checksum is only compared by a read that meets the end.
    char beyond = 0;
    if (!file || zip_fread(file.get(), bytes.data(), bytes.size()) != zip_int64_t(bytes.size()) ||
        zip_fread(file.get(), &beyond, 1) != 0)
        throw damage();
    return bytes;
}

} // namespace gouache
