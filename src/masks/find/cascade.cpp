#include "masks/find/cascade.h"

#include "core/error.h"
#include "core/memo.h"
#include "core/memory.h"
#include "core/platform.h"
#include "masks/find/haar.h"

#include <opencv2/imgproc.hpp>
#include <opencv2/objdetect.hpp>

#include <algorithm>
#include <fstream>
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

int scoreOf(float number)
{
    return cvRound(std::ldexp(double(number), HaarModel::scoreBits));
}

HaarModel::Node featureOf(const cv::FileNode& feature, cv::Size window)
{
    HaarModel::Node node{.tilted = int(feature["tilted"]) != 0};
    CV_Assert(feature["rects"].size() <= node.boxes.size());
    for (size_t i = 0; const cv::FileNode& box : feature["rects"]) {
        const cv::Rect area(box[0], box[1], box[2], box[3]);
        const int lean = node.tilted ? area.height : 0, drop = node.tilted ? area.width : 0;
        CV_Assert(!area.empty() && area.x >= lean && area.y >= 0 && area.br().x <= window.width &&
                  area.br().y + drop <= window.height);
        node.boxes[i++] = {area, box[4]};
    }
    return node;
}

/// Adds its nodes, and gives their number.
int addTree(HaarModel& model, const cv::FileNode& tree, const std::vector<HaarModel::Node>& features)
{
    std::vector<float> numbers, leaves;
    tree["internalNodes"] >> numbers;
    tree["leafValues"] >> leaves;
    const int size = int(numbers.size() / 4);
    CV_Assert(size > 0 && size <= HaarModel::largestTree);
    for (int i = 0; i < size; ++i) {
        const float* own = &numbers[4 * size_t(i)];
        HaarModel::Node& node = model.nodes.emplace_back(features.at(cvRound(own[2])));
        node.threshold = own[3];
        for (const int way : {0, 1}) {
            const int next = cvRound(own[way]);
            CV_Assert(next <= 0 || (next > i && next < size));
            if (next > 0)
                node.next[way] = next;
            else
                node.score[way] = scoreOf(leaves.at(-next));
        }
    }
    return size;
}

std::shared_ptr<const HaarModel> modelIn(const std::filesystem::path& file)
{
    const cv::FileStorage storage(file.string(), cv::FileStorage::READ);
    const cv::FileNode root = storage.getFirstTopLevelNode();
    auto model = std::make_shared<HaarModel>(HaarModel{.window = {root["width"], root["height"]}});
    std::vector<HaarModel::Node> features;
    for (const cv::FileNode& feature : root["features"])
        features.push_back(featureOf(feature, model->window));
    for (const cv::FileNode& stage : root["stages"]) {
        // OpenCV allows this much for rounding.
        model->stages.push_back({.threshold = scoreOf(float(stage["stageThreshold"]) - 1e-5F)});
        for (const cv::FileNode& tree : stage["weakClassifiers"])
            model->stages.back().treeSizes.push_back(addTree(*model, tree, features));
    }
    CV_Assert(!model->stages.empty() && model->window.width > 2 && model->window.height > 2);
    return model;
}

/// Null where the file is missing or damaged.
std::shared_ptr<const HaarModel> loadModel(const std::filesystem::path& file)
{
    static Memo known;
    try {
        return isComplete(file) ? known.get(file.string(), [&] { return modelIn(file); }) : nullptr;
    } catch (const cv::Exception&) {
        throwIfOutOfMemory();
    } catch (const std::out_of_range&) {
    }
    return nullptr;
}

/// The factors by which the window grows. Where none gives a width in range, it is the nearest.
std::vector<float> scalesFor(cv::Size window, cv::Size picture, int least, int most, double step)
{
    std::vector<float> possible, wanted;
    for (double factor = 1;
         cvRound(window.width * factor) <= picture.width && cvRound(window.height * factor) <= picture.height;
         factor *= step)
        possible.push_back(float(factor));
    const auto widthAt = [&](float scale) { return cvRound(float(window.width) * scale); };
    std::ranges::copy_if(possible, std::back_inserter(wanted),
                         [&](float scale) { return widthAt(scale) >= least && widthAt(scale) <= most; });
    if (wanted.empty() && !possible.empty())
        wanted.push_back(std::ranges::min(possible, {}, [&](float scale) { return std::abs(widthAt(scale) - least); }));
    return wanted;
}

/// Every window that passes, in the picture's pixels.
std::vector<cv::Rect> windowsIn(const cv::Mat1b& grey, const HaarModel& model, const std::vector<float>& scales)
{
    std::vector<cv::Rect> boxes;
    int stripes = 0;
    for (const float scale : scales) {
        const cv::Size size(cvRound(float(grey.cols) / scale), cvRound(float(grey.rows) / scale));
        const cv::Size room = size + cv::Size(1, 1) - model.window;
        if (room.empty())
            continue;
        // OpenCV cuts the rows into stripes, which can leave the last one out. Released masks depend on that.
        stripes = stripes > 0 ? stripes : (room.width + 31) / 32;
        const int step = scale >= 2 ? 1 : 2;
        const int rows =
            std::min(room.height, std::max((room.height / step + stripes - 1) / stripes, 1) * step * stripes);
        cv::Mat1b small;
        cv::resize(grey, small, size, 0, 0, cv::INTER_LINEAR_EXACT);
        const auto grown = [scale](int pixels) { return cvRound(float(pixels) * scale); };
        for (const cv::Point corner : passingWindows(model, small, step, rows))
            boxes.emplace_back(grown(corner.x), grown(corner.y), grown(model.window.width), grown(model.window.height));
    }
    return boxes;
}

} // namespace

std::vector<std::filesystem::path> dataFolders()
{
    std::vector<std::filesystem::path> folders = platform::dataFolders();
    folders.emplace_back(GOUACHE_OPENCV_DATA);
    return folders;
}

Cascade::Cascade(const std::string& name, const std::vector<std::filesystem::path>& folders)
{
    const std::string file = "opencv4/haarcascades/haarcascade_" + name + ".xml";
    for (auto folder = folders.begin(); folder != folders.end() && !m_model; ++folder)
        m_model = loadModel(*folder / file);
    if (!m_model)
        throw Error(
            translatable("Masks",
                         "Finding eyes needs %1, which is missing or damaged; install the package opencv-data."),
            {file});
}

std::vector<Cascade::Find> Cascade::find(const cv::Mat1b& grey, int least, int most, double step) const
{
    std::vector<cv::Rect> boxes = windowsIn(grey, *m_model, scalesFor(m_model->window, grey.size(), least, most, step));
    std::vector<int> votes;
    cv::groupRectangles(boxes, votes, 1, 0.2);
    std::vector<Find> finds;
    for (size_t i = 0; i < boxes.size(); ++i) {
        const cv::Rect box = boxes[i] & cv::Rect({}, grey.size());
        finds.push_back({cv::Point2d(box.tl() + box.br()) / 2, double(box.width), votes[i]});
    }
    std::ranges::sort(
        finds, {}, [](const Find& find) { return std::tuple(-find.votes, find.centre.x, find.centre.y, find.width); });
    return finds;
}

} // namespace gouache::masks
