#pragma once

#include <opencv2/core/mat.hpp>

#include <filesystem>
#include <memory>
#include <vector>

namespace cv {
class CascadeClassifier;
}

namespace gouache::masks {

/// The folders of XDG_DATA_DIRS, and then the usual ones.
std::vector<std::filesystem::path> dataFolders();

/// One of OpenCV's Haar cascades, for one thread.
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
    std::shared_ptr<cv::CascadeClassifier> m_classifier;
};

} // namespace gouache::masks
