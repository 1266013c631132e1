#pragma once

#include <opencv2/core/mat.hpp>

#include <filesystem>
#include <memory>
#include <vector>

namespace gouache::masks {

struct HaarModel;

/// The folders of XDG_DATA_DIRS, then the usual ones, and that of the OpenCV which was built against.
std::vector<std::filesystem::path> dataFolders();

/// One of OpenCV's Haar cascades. Each is read only once.
class Cascade {
public:
    struct Find {
        cv::Point2d centre;
        double width = 0;
        int votes = 0; ///< how many windows agree
    };

    /// A name such as "eye". Throws Error if none of the folders holds a readable one.
    explicit Cascade(const std::string& name, const std::vector<std::filesystem::path>& folders = dataFolders());

    /// What at least two windows agree on, best first. Their widths grow from `least` to `most` by the factor `step`.
    std::vector<Find> find(const cv::Mat1b& grey, int least, int most, double step) const;

private:
    std::shared_ptr<const HaarModel> m_model;
};

} // namespace gouache::masks
