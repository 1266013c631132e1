#include "masks/find/cascade.h"

#include "core/error.h"
#include "core/memory.h"

#include <opencv2/objdetect.hpp>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <tuple>

namespace gouache::masks {
namespace {

/// OpenCV 4.6 can crash on XML that is cut short.
bool isComplete(const std::filesystem::path& file)
{
    std::string end(64, ' ');
    std::ifstream(file, std::ios::binary).seekg(-std::ssize(end), std::ios::end).read(end.data(), std::ssize(end));
    return end.find("</opencv_storage>") != std::string::npos;
}

bool load(cv::CascadeClassifier& classifier, const std::filesystem::path& file)
{
    try {
        return isComplete(file) && classifier.load(file.string());
    } catch (const cv::Exception&) {
        throwIfOutOfMemory();
        return false;
    }
}

} // namespace

std::vector<std::filesystem::path> dataFolders()
{
    std::vector<std::filesystem::path> folders;
    const char* named = std::getenv("XDG_DATA_DIRS");
    std::istringstream list(named ? named : "");
    for (std::string folder; std::getline(list, folder, ':');)
        if (std::filesystem::path(folder).is_absolute())
            folders.emplace_back(folder);
    folders.insert(folders.end(), {"/usr/local/share", "/usr/share", "/opt/homebrew/share"});
    return folders;
}

Cascade::Cascade(const std::string& name, const std::vector<std::filesystem::path>& folders)
    : m_classifier(std::make_shared<cv::CascadeClassifier>())
{
    const std::string file = "opencv4/haarcascades/haarcascade_" + name + ".xml";
    if (std::ranges::none_of(folders, [&](const auto& folder) { return load(*m_classifier, folder / file); }))
        throw Error(
            translatable("Masks",
                         "Finding eyes needs %1, which is missing or damaged; install the package opencv-data."),
            {file});
}

std::vector<Cascade::Find> Cascade::find(const cv::Mat1b& grey, int least, int most, double step) const
{
    std::vector<cv::Rect> boxes;
    std::vector<int> votes;
    m_classifier->detectMultiScale(grey, boxes, votes, step, 1, 0, {least, least}, {most, most});
    std::vector<Find> finds;
    for (size_t i = 0; i < boxes.size(); ++i)
        finds.push_back({cv::Point2d(boxes[i].tl() + boxes[i].br()) / 2, double(boxes[i].width), votes[i]});
    // OpenCV's order depends on its threads.
    std::ranges::sort(
        finds, {}, [](const Find& find) { return std::tuple(-find.votes, find.centre.x, find.centre.y, find.width); });
    return finds;
}

} // namespace gouache::masks
