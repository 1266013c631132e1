#pragma once

#include <opencv2/core/mat.hpp>

#include <array>
#include <vector>

// Viola and Jones's detector (2001), on a vector of windows at a time. It finds what OpenCV's does, several times
// sooner.
namespace gouache::masks {

struct HaarModel {
    /// Scores are whole multiples of 2^-scoreBits, so that their sums do not round.
    static constexpr int scoreBits = 23;

    struct Box {
        cv::Rect area;
        float weight = 0; ///< 0 where a feature has only two boxes
    };
    /// A node of a decision tree. It leads to its first side where its feature is below the threshold.
    struct Node {
        std::array<Box, 3> boxes;
        bool tilted = false;
        float threshold = 0;
        std::array<int, 2> next{};  ///< a later node of its tree, counted from the root, or 0 for a leaf
        std::array<int, 2> score{}; ///< of that leaf
    };
    struct Stage {
        std::vector<int> treeSizes; ///< its trees follow each other in `nodes`
        int threshold = 0;
    };

    static constexpr int largestTree = 8;
    cv::Size window;
    std::vector<Node> nodes;
    std::vector<Stage> stages;
};

/// The corners of the windows that pass every stage, of those that lie `step` pixels apart and above row `rows`.
/// `step` is 1 or 2.
std::vector<cv::Point> passingWindows(const HaarModel& model, const cv::Mat1b& grey, int step, int rows);

} // namespace gouache::masks
