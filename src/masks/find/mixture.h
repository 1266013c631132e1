#pragma once

#include <opencv2/core/matx.hpp>

#include <vector>

namespace gouache::masks {

/// The colour and the texture of a place.
using Look = cv::Vec4f;

/// A mixture of Gaussians over looks. Its clusters come from Orchard and Bouman's splitting, which needs no chance.
class Mixture {
public:
    /// There has to be at least one sample.
    explicit Mixture(std::vector<Look> samples);

    float logLikelihood(const Look& look) const;

private:
    struct Gaussian {
        Look mean;
        cv::Matx44f precision;
        float logWeight = 0;
    };
    std::vector<Gaussian> m_gaussians;
};

} // namespace gouache::masks
