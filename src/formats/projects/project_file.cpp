#include "formats/projects/project_file.h"

#include "formats/colors/cube_file.h"
#include "formats/files/archive.h"
#include "formats/files/file.h"
#include "formats/pictures/read.h"
#include "formats/pictures/write.h"
#include "formats/projects/manifest.h"
#include "formats/projects/mask_tiles.h"
#include "formats/text/translation.h"

#include <QDir>

#include <deque>
#include <unordered_map>

namespace gouache {
namespace {

constexpr const char* manifestPart = "project.json";
constexpr size_t largestManifest = size_t(64) << 20;

/// A file's folder without links, so that ".." in a clip's path means the same however the project is reached.
QDir realFolderOf(const std::filesystem::path& file)
{
    std::error_code failure;
    const std::filesystem::path real = std::filesystem::weakly_canonical(file.parent_path(), failure);
    return failure ? file.parent_path() : real;
}

/// The real folder of the file that the path leads to, which need not exist yet.
QDir folderOfProject(const QString& path)
{
    constexpr int mostLinks = 40;
    std::filesystem::path file = QFileInfo(path).filesystemAbsoluteFilePath();
    std::error_code failure;
    for (int links = 0; links < mostLinks && std::filesystem::is_symlink(file, failure); ++links)
        file = file.parent_path() / std::filesystem::read_symlink(file, failure);
    return realFolderOf(file);
}

/// What reading a project may take, which writing one counts in the same way.
class MemoryAllowance {
public:
    uint64_t left() const { return m_left; }
    void spend(uint64_t bytes)
    {
        if (bytes > m_left)
            throw Error(translatable("Project", "Its parts take more than %1 GB of memory."),
                        {std::to_string(largestProject >> 30)});
        m_left -= bytes;
    }
    void spendOn(const Photo& picture) { spend(picture.color.total() * picture.color.elemSize()); }
    void spendOnMask(Size size) { spend(size_t(Mask::gridFor(size).count()) * sizeof(Mask::TilePtr)); }

private:
    uint64_t m_left = largestProject;
};

/// Only a clip, whose size is not known here, may have masks of any size.
void checkMaskSize(const std::string& part, Size size, const PhotoPtr& photo)
{
    if (size.pixels() > mostPixels || (photo && size != photo->size()))
        throw Error(translatable("Project", "The mask %1 does not have the size of the picture."), {part});
}

class ProjectReader {
public:
    explicit ProjectReader(std::string_view bytes) : m_archive(bytes) {}

    Project decode(const QString& path)
    {
        if (!m_archive.has(manifestPart))
            throw Error(translatable("Project", "It is a zip file, but holds no project."));
        const Json manifest = migrated(parseJson(part(manifestPart, largestManifest)));
        if (!manifest.contains("clip"))
            readSource(Members(manifest, {}).object("source"));
        Project project = projectFrom(
            manifest, {.picture = [this](const Json& value, std::string_view key) { return picture(value, key); },
                       .table = [this](const Json& value, std::string_view key) { return table(value, key); },
                       .mask = [this](const Json& value) { return mask(value); }});
        project.source = m_source;
        project.photo = m_photo;
        if (m_photo)
            project.frame.check(m_photo->size());
        if (std::optional<Clip>& clip = project.clip)
            clip->path =
                QDir::cleanPath(folderOfProject(path).filePath(QString::fromStdString(clip->path))).toStdString();
        return project;
    }

private:
    std::string part(const std::string& name, uint64_t largest = largestProject)
    {
        std::string bytes = m_archive.read(name, std::min(largest, m_allowance.left()));
        m_allowance.spend(bytes.size());
        return bytes;
    }

    void readSource(const Members& source)
    {
        source.only({"file", "name"});
        // The editor proposes names from this one, so it must not lead into another folder.
        const QString name = QFileInfo(QString::fromStdString(source.text("name"))).fileName();
        m_source = std::make_shared<const SourceFile>(SourceFile{name.toStdString(), part(source.text("file"))});
        m_photo = decodePicture(m_source->bytes, name).photo;
    }

    static const std::string& partName(const Json& value, std::string_view key)
    {
        if (!value.is_string())
            throw Error(translatable("Project", "%1 must name a part, not %2."), {std::string(key), excerpt(value)});
        return value.get_ref<const std::string&>();
    }

    ColorTablePtr table(const Json& value, std::string_view key)
    {
        const std::string& name = partName(value, key);
        ColorTablePtr& known = m_tables[name];
        if (!known)
            known = decodeCube(part(name, largestCubeFile), QString::fromStdString(name));
        return known;
    }

    PhotoPtr picture(const Json& value, std::string_view key)
    {
        const std::string& name = partName(value, key);
        PhotoPtr& photo = m_pictures[name];
        if (!photo) {
            photo = decodePicture(part(name), QString::fromStdString(name)).photo;
            m_allowance.spendOn(*photo);
        }
        return photo;
    }

    Mask mask(const Json& value)
    {
        if (value.is_null())
            return {};
        const Members object = Members(value, "mask").only({"file", "width", "height"});
        const std::string& name = object.text("file");
        const Size size{object.integer("width", 1, mostPixels), object.integer("height", 1, mostPixels)};
        checkMaskSize(name, size, m_photo);

        const auto [known, isNew] = m_masks.try_emplace({name, size.width, size.height});
        if (isNew) {
            m_allowance.spendOnMask(size);
            const std::optional<Mask> unpacked = unpackMask(part(name, largestPackedMask(size)), size);
            if (!unpacked)
                throw Error(translatable("Archive", "Its part %1 is damaged."), {name});
            known->second = *unpacked;
        }
        return known->second;
    }

    ArchiveReader m_archive;
    MemoryAllowance m_allowance;
    std::shared_ptr<const SourceFile> m_source;
    PhotoPtr m_photo;
    std::map<std::tuple<std::string, int, int>, Mask> m_masks;
    std::map<std::string, PhotoPtr> m_pictures;
    std::map<std::string, ColorTablePtr> m_tables;
};

class ProjectWriter {
public:
    ProjectWriter(Project project, Stop stop) : m_project(std::move(project)), m_stop(std::move(stop)) {}

    std::string encode(const QString& path)
    {
        if (std::optional<Clip>& clip = m_project.clip) {
            const QFileInfo file(QString::fromStdString(clip->path));
            const QString real = realFolderOf(file.filesystemAbsoluteFilePath()).filePath(file.fileName());
            clip->path = folderOfProject(path).relativeFilePath(real).toStdString();
        }
        const std::string text =
            jsonText(manifestOf(m_project, m_project.clip ? Json() : source(),
                                {.picture = [this](const PhotoPtr& photo) { return picture(photo); },
                                 .table = [this](const ColorTable& lookUp) { return table(lookUp); },
                                 .mask = [this](const Mask& painted) { return mask(painted); }}));
        m_entries.insert(m_entries.begin(), {{"mimetype", "application/x-gouache"}, {manifestPart, text, true}});
        checkReadable(text);
        std::string bytes = packArchive(m_entries, m_stop);
        MemoryAllowance().spend(bytes.size());
        return bytes;
    }

private:
    /// What could not be opened again must not replace a file that can, so the reader's own checks see it first.
    void checkReadable(const std::string& manifest)
    {
        for (const ArchiveEntry& entry : m_entries)
            m_allowance.spend(entry.bytes.size());
        if (manifest.size() > largestManifest)
            throw Error(translatable("Archive", "Its part %1 is too large."), {manifestPart});
        projectFrom(parseJson(manifest), {.picture = [](const Json&, std::string_view) { return PhotoPtr(); },
                                          .table = [](const Json&, std::string_view) { return ColorTablePtr(); },
                                          .mask = [](const Json&) { return Mask(); }});
    }

    /// The name of the entry with this content, which is made only once.
    std::string part(Key key, const char* folder, const char* suffix, const std::function<std::string()>& make)
    {
        const auto [known, isNew] = m_names.try_emplace(key, folder + std::to_string(m_names.size() + 1) + suffix);
        if (isNew) {
            m_stop.throwIfRequested();
            m_entries.push_back({known->second, m_made.emplace_back(make()), suffix != std::string_view(".png")});
        }
        return known->second;
    }

    Json picture(const PhotoPtr& photo)
    {
        return part(photo->key, "pictures/", ".png", [&] {
            m_allowance.spendOn(*photo);
            return encodePicture(*photo, {}, m_stop);
        });
    }

    Json table(const ColorTable& table)
    {
        return part(table.key, "tables/", ".cube", [&] { return encodeCube(table); });
    }

    Json mask(const Mask& mask)
    {
        if (mask.blank())
            return {};
        const std::string name = part(mask.key(), "masks/", ".tiles", [&] {
            m_allowance.spendOnMask(mask.size());
            return packMask(mask);
        });
        checkMaskSize(name, mask.size(), m_project.clip ? nullptr : m_project.photo);
        return {{"file", name}, {"width", mask.size().width}, {"height", mask.size().height}};
    }

    Json source()
    {
        if (!m_project.source)
            return {{"file", picture(m_project.photo)}, {"name", "picture.png"}};
        // The artist's own name stays out of the zip's paths. The extension helps whoever unpacks it.
        const QString suffix = QFileInfo(QString::fromStdString(m_project.source->name)).suffix().toLower();
        const std::string entry = pictureSuffixes().contains(suffix) ? "source." + suffix.toStdString() : "source";
        m_entries.push_back({entry, m_project.source->bytes});
        return {{"file", entry}, {"name", m_project.source->name}};
    }

    Project m_project;
    Stop m_stop;
    MemoryAllowance m_allowance;
    std::vector<ArchiveEntry> m_entries;
    std::deque<std::string> m_made;
    std::unordered_map<Key, std::string> m_names;
};

} // namespace

Project decodeProject(std::string_view bytes, const QString& path)
{
    try {
        return ProjectReader(bytes).decode(path);
    } catch (const Error& cause) {
        throw Error(translatable("Project", "Cannot read the project %1: %2"),
                    {path.toStdString(), explanation(cause).toStdString()});
    }
}

std::string encodeProject(const Project& project, const QString& path, const Stop& stop)
{
    try {
        return ProjectWriter(project, stop).encode(path);
    } catch (const Error& cause) {
        throw Error(translatable("Project", "Cannot write the project %1: %2"),
                    {path.toStdString(), explanation(cause).toStdString()});
    }
}

void saveProject(const QString& path, const Project& project, const Stop& stop)
{
    AtomicFile file(path);
    file.put(encodeProject(project, path, stop));
    stop.throwIfRequested();
    file.commit();
}

} // namespace gouache
