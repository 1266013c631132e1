// Linked into the programs that go into the archive. The libraries there look for their data in the folder where they
// were built, so this points them at the archive's own copies, before main() and wherever it was unpacked.

#include <cstdlib>
#include <filesystem>
#include <string>

namespace {

[[gnu::constructor]] void findBundledData()
{
    std::error_code error;
    const std::filesystem::path program = std::filesystem::read_symlink("/proc/self/exe", error);
    const std::filesystem::path data = program.parent_path().parent_path() / "lib/data";
    if (error || !std::filesystem::exists(data / "fonts.conf", error))
        return;

    const auto unlessSet = [&](const char* variable, const char* name) { setenv(variable, (data / name).c_str(), 0); };
    unlessSet("FONTCONFIG_FILE", "fonts.conf");
    unlessSet("XKB_CONFIG_ROOT", "xkb");
    unlessSet("XLOCALEDIR", "locale");

    const char* others = std::getenv("XDG_DATA_DIRS");
    const std::string folders = data.string() + ":" + (others && *others ? others : "/usr/local/share:/usr/share");
    setenv("XDG_DATA_DIRS", folders.c_str(), 1);
}

} // namespace
