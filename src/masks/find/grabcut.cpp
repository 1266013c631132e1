#include "masks/find/grabcut.h"

#include "masks/find/minimum_cut.h"
#include "masks/find/mixture.h"

#include <opencv2/core.hpp>

#include <array>

namespace gouache::masks {
namespace {

constexpr int mostSamples = 6000;
/// What the outline pays to pass between two pixels of one colour.
constexpr double smoothness = 20;
/// The most that a look can say, in log odds, so that no odd patch overrules all around it.
constexpr float strongestEvidence = 4;

const std::array<cv::Point, 4> earlierNeighbours{{{-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};

std::vector<Look> samplesOf(const cv::Mat4f& looks, const cv::Mat1b& labels, uint8_t label)
{
    const int stride = cv::countNonZero(labels == label) / mostSamples + 1;
    std::vector<Look> samples;
    for (int y = 0, seen = 0; y < looks.rows; ++y)
        for (int x = 0; x < looks.cols; ++x)
            if (labels(y, x) == label && seen++ % stride == 0)
                samples.push_back(looks(y, x));
    return samples;
}

float squaredContrast(const Look& a, const Look& b)
{
    const cv::Vec3f step(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
    return step.dot(step);
}

/// The paper's beta, equation 5.
float contrastScale(const cv::Mat4f& looks)
{
    double sum = 0;
    for (int y = 1; y < looks.rows; ++y)
        for (int x = 1; x < looks.cols; ++x)
            sum += squaredContrast(looks(y, x), looks(y, x - 1)) + squaredContrast(looks(y, x), looks(y - 1, x));
    return float(1 / std::max(sum / double(looks.total()), 1.0));
}

/// Minimises the paper's equation 7. Settled pixels stay out of the graph, and pull on their neighbours instead.
cv::Mat1b bestLabels(const CutProblem& problem, const Mixture& subject, const Mixture& ground, const Stop& stop)
{
    const cv::Mat4f& looks = problem.looks;
    const float beta = contrastScale(looks);
    CutGraph graph;

    cv::Mat1i vertices(looks.size(), -1);
    for (cv::Point at; at.y < looks.rows; ++at.y) {
        stop.throwIfRequested();
        for (at.x = 0; at.x < looks.cols; ++at.x) {
            if (std::abs(problem.prior(at)) < certain) {
                const float evidence = subject.logLikelihood(looks(at)) - ground.logLikelihood(looks(at));
                vertices(at) = int(graph.pulls.size());
                graph.pulls.push_back(problem.prior(at) + std::clamp(evidence, -strongestEvidence, strongestEvidence));
            }
            for (const cv::Point step : earlierNeighbours) {
                const cv::Point other = at + step;
                if (!other.inside({{}, looks.size()}) || std::max(vertices(at), vertices(other)) < 0)
                    continue;
                const double tie =
                    smoothness * std::exp(-beta * squaredContrast(looks(at), looks(other))) / cv::norm(step);
                if (vertices(at) < 0)
                    graph.pulls[vertices(other)] += std::copysign(tie, problem.prior(at));
                else if (vertices(other) < 0)
                    graph.pulls[vertices(at)] += std::copysign(tie, problem.prior(other));
                else
                    graph.ties.push_back({vertices(at), vertices(other), tie});
            }
        }
    }
    const std::vector<bool> inside = minimumCut(graph);

    cv::Mat1b labels = problem.prior > 0;
    for (cv::Point at; at.y < looks.rows; ++at.y)
        for (at.x = 0; at.x < looks.cols; ++at.x)
            if (vertices(at) >= 0)
                labels(at) = inside[vertices(at)] ? 255 : 0;
    return labels;
}

} // namespace

cv::Mat1b grabCut(const CutProblem& problem, int iterations, const Stop& stop)
{
    cv::Mat1b labels = problem.labels;
    for (int i = 0; i < iterations; ++i) {
        std::vector<Look> subject = samplesOf(problem.looks, labels, 255), ground = samplesOf(problem.looks, labels, 0);
        if (subject.empty() || ground.empty())
            break;
        const cv::Mat1b next = bestLabels(problem, Mixture(std::move(subject)), Mixture(std::move(ground)), stop);
        // Where nothing stands out, the last guess is of more use than an empty mask.
        if (cv::countNonZero(next) == 0 || cv::countNonZero(next != labels) == 0)
            break;
        labels = next;
    }
    return labels == 255;
}

} // namespace gouache::masks
