#pragma once

#include "model/project.h"
#include "video/motion.h"

#include <functional>
#include <optional>
#include <vector>

namespace gouache {

struct SteadyWork;

/// A frame on its way from the source to the output.
struct FrameWork {
    int number = 0;
    PhotoPtr photo;
    cv::Mat3b reduced;
    cv::Mat3b reducedBefore; ///< empty unless the frame before went through too
    std::optional<Motion> arrival;
    Masks masks;
    std::shared_ptr<SteadyWork> steady;
    Picture styled;
};

struct FrameStep {
    enum class Order { InTurn, Any };

    Order order;
    std::function<void(FrameWork&)> run;
};

/// Takes each frame through the steps, several frames at a time but never more than memory allows at this size.
/// Rethrows the first failure once all threads have ended.
void runPipeline(const std::vector<int>& frames, Size size, const std::vector<FrameStep>& steps);

} // namespace gouache
