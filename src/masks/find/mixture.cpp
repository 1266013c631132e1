#include "masks/find/mixture.h"

#include <opencv2/core.hpp>

#include <algorithm>
#include <limits>
#include <span>

namespace gouache::masks {
namespace {

constexpr size_t clusterCount = 10;
/// Added to each variance, so that a flat colour does not claim to be exact.
constexpr double noise = 1;

struct Cluster {
    std::span<Look> samples;
    cv::Vec4d mean;
    cv::Matx44d covariance;
    cv::Vec4d longAxis;
    double spread = 0;
};

Cluster clusterOf(std::span<Look> samples)
{
    Cluster cluster{.samples = samples};
    const double share = 1.0 / double(samples.size());
    for (const Look& look : samples)
        cluster.mean += cv::Vec4d(look) * share;
    for (const Look& look : samples) {
        const cv::Vec4d offset = cv::Vec4d(look) - cluster.mean;
        cluster.covariance += offset * offset.t() * share;
    }
    cv::Mat1d values, vectors;
    cv::eigen(cluster.covariance, values, vectors);
    cluster.longAxis = cv::Vec4d(vectors[0]);
    cluster.spread = values(0) * std::sqrt(samples.size());
    return cluster;
}

} // namespace

Mixture::Mixture(std::vector<Look> samples)
{
    std::vector<Cluster> clusters{clusterOf(samples)};
    while (clusters.size() < clusterCount) {
        Cluster& widest = *std::ranges::max_element(clusters, {}, &Cluster::spread);
        const std::span<Look> all = widest.samples;
        const auto middle = std::partition(all.begin(), all.end(), [&](const Look& look) {
            return (cv::Vec4d(look) - widest.mean).dot(widest.longAxis) < 0;
        });
        if (middle == all.begin() || middle == all.end())
            break;
        widest = clusterOf({all.begin(), middle});
        clusters.push_back(clusterOf({middle, all.end()}));
    }
    for (const Cluster& cluster : clusters) {
        const cv::Matx44d covariance = cluster.covariance + cv::Matx44d::eye() * noise;
        // Weighted by the root of its share, a look counts even where the samples show little of it.
        const double share = double(cluster.samples.size()) / double(samples.size());
        m_gaussians.push_back(
            {cluster.mean, covariance.inv(), float(std::log(share / cv::determinant(covariance)) / 2)});
    }
}

float Mixture::logLikelihood(const Look& look) const
{
    float best = std::numeric_limits<float>::lowest();
    for (const Gaussian& gaussian : m_gaussians) {
        const Look offset = look - gaussian.mean;
        best = std::max(best, gaussian.logWeight - offset.dot(gaussian.precision * offset) / 2);
    }
    return best;
}

} // namespace gouache::masks
