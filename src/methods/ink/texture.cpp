#include "methods/ink/texture.h"

#include "methods/ink/images.h"

namespace gouache::ink {

Image measureTexture(const Image& slope, Maps& maps)
{
    // An opening removes single edges, which are narrow, and leaves what is rough all over.
    const Rect area = slope.area();
    const Image texture = blurred(morphed(blurred(slope, 0.7), Morphology::Open, 4), 1);
    Image wide = blurred(maps.tensor, 1.42);
    Image busy(area, 1), tangled(area, 1);
    for (int y = 0; y < area.height; ++y) {
        for (int x = 0; x < area.width; ++x) {
            const float xx = *wide.at(0, x, y), xy = *wide.at(1, x, y), yy = *wide.at(2, x, y);
            const float rough = *texture.at(0, x, y);
            const float share = smoothstep(0.3F, 0.7F, rough / (1 + std::sqrt(xx + yy))) * smoothstep(3, 9, rough);
            const float anisotropy = lengthOf({xx - yy, 2 * xy}) / (xx + yy + 1e-4F);
            *busy.at(0, x, y) = share;
            *tangled.at(0, x, y) = share * smoothstep(0.6F, 0.25F, anisotropy);
            for (int c = 0; c < 3; ++c)
                *wide.at(c, x, y) *= 0.05F + 3 * share;
        }
    }
    maps.texture = Plane(texture, 4);
    maps.busy = Plane(busy, 4);
    maps.tangled = Plane(blurred(tangled, 1.45), 4);
    return wide;
}

void measureSharpness(const Image& fineEnergy, const Image& coarseEnergy, Maps& maps)
{
    const Rect area = fineEnergy.area();
    const Image fine = blurred(fineEnergy, 1.17), coarse = blurred(coarseEnergy, 1.17);
    const Image ratio =
        generated(area, [&](int x, int y) { return std::sqrt(*fine.at(0, x, y) / (*coarse.at(0, x, y) + 0.02F)); });

    // The picture's own strong edges say what counts as sharp.
    const std::vector<float> strengths = samplesOf(maps.contour.image(), 4), ratios = samplesOf(ratio, 1);
    const float strong = quantile(strengths, 0.9F);
    std::vector<float> atEdges;
    for (size_t i = 0; i < strengths.size(); ++i)
        if (strengths[i] >= strong)
            atEdges.push_back(ratios[i]);
    const float sharpest = std::clamp(quantile(std::move(atEdges), 0.8F), 1.2F, 2.0F);

    // A closing lets a soft edge between sharp ones count as half sharp.
    const Image around = blurred(morphed(ratio, Morphology::Close, 4), 0.65);
    const auto sharpness = [&](int x, int y) {
        return smoothstep(0.25F, 0.7F, ((*ratio.at(0, x, y) + *around.at(0, x, y)) / 2 - 1) / (sharpest - 1));
    };
    maps.sharpness = Plane(generated(area, sharpness), 4);
}

} // namespace gouache::ink
