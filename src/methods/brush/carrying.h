#pragma once

#include "fields/drift.h"
#include "methods/brush/survey.h"

#include <opencv2/core/mat.hpp>

// After Litwinowicz, "Processing Images and Video for an Impressionist Effect", 1997, Hertzmann and Perlin, "Painterly
// Rendering for Video and Interaction", 2000, and Hays and Essa, "Image and Video Based Painterly Animation", 2004.
namespace gouache::brush {

/// The painting of one frame of a clip, with all that the next one needs of it.
class Painting final : public Result {
public:
    /// The strokes of the still.
    Painting(const Survey& survey, const Manner& manner, const Stop& stop);
    /// Each stroke moves as a whole and follows the light. It fades once it lies on something else, and a brush adds
    /// new ones only where the painting has become less like the picture than that brush left it.
    Painting(const Painting& before, const Drift& drift, const Survey& survey, const Manner& manner, const Stop& stop);

    std::span<const Stroke> strokes() const { return m_strokes; }
    /// The underpainting.
    const Image& wash() const { return m_wash; }
    size_t bytes() const override;

    /// The picture's colours at five places along a stroke, in each of three lanes.
    using Probes = std::array<Color, 15>;
    struct Carried {
        Stroke stroke;
        Probes painted; ///< what it stands for
        /// The error that it was added to hide; 0 for a stroke of the first frame.
        float mended = 0;
        bool fading = false;
    };

private:
    /// The work of one brush.
    struct Coat {
        std::vector<Carried> strokes;
        /// The error that it left and the salience that it saw, when it last painted each part of the picture.
        cv::Mat2f settled;
    };

    void paint(const Painting* before, const Drift& drift, const Survey& survey, const Manner& manner,
               const Stop& stop);

    std::vector<Coat> m_coats;
    std::vector<Stroke> m_strokes;
    Image m_wash;
};

} // namespace gouache::brush
