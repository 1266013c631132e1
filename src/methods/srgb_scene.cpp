// Little CMS is slow with floats and coarse with 16 bits, so it only measures the curves and the matrix.
#include "methods/srgb_scene.h"

#include <lcms2.h>
#include <opencv2/core.hpp>

#include <array>
#include <mutex>

namespace gouache {
namespace {

constexpr int steps = 2048;
using Curve = std::array<float, steps + 2>;

/// `share` runs from 0 to 1.
float lookUp(const Curve& curve, float share)
{
    const float place = std::clamp(share, 0.0F, 1.0F) * steps;
    const int i = int(place);
    return curve[i] + (place - float(i)) * (curve[i + 1] - curve[i]);
}

/// The inverse of a rising curve. It is steep near black, so it is looked up by the square root of the light.
Curve inverseByRoot(const Curve& light)
{
    Curve levels;
    for (int i = 0, below = 0; i < int(levels.size()); ++i) {
        const float root = std::min(1.0F, float(i) / steps);
        while (below < steps - 1 && light[below + 1] < root * root)
            ++below;
        const float rise = std::max(light[below + 1] - light[below], 1e-12F);
        levels[i] = 255 * (float(below) + std::clamp((root * root - light[below]) / rise, 0.0F, 1.0F)) / steps;
    }
    return levels;
}

} // namespace

struct ToneCurves::Space {
    explicit Space(const std::string& bytes)
    {
        using Handle = std::unique_ptr<void, cmsBool (*)(cmsHPROFILE)>;
        const Handle own(bytes.empty() ? cmsCreate_sRGBProfile()
                                       : cmsOpenProfileFromMem(bytes.data(), cmsUInt32Number(bytes.size())),
                         cmsCloseProfile);
        const Handle connection(cmsCreateXYZProfile(), cmsCloseProfile);
        const std::unique_ptr<void, void (*)(cmsHTRANSFORM)> transform(
            cmsCreateTransform(own.get(), TYPE_RGB_FLT, connection.get(), TYPE_XYZ_FLT, INTENT_RELATIVE_COLORIMETRIC,
                               cmsFLAGS_NOOPTIMIZE),
            cmsDeleteTransform);
        CV_Assert(transform);
        for (int c = 0; c < 3; ++c) {
            std::vector<cv::Vec3f> ramp(steps + 2);
            for (int i = 0; i < steps + 2; ++i)
                ramp[i][c] = std::min(1.0F, float(i) / steps);
            cmsDoTransform(transform.get(), ramp.data(), ramp.data(), cmsUInt32Number(ramp.size()));
            const cv::Vec3f primary = ramp.back() - ramp.front();
            for (int i = 0; i < steps + 2; ++i)
                light[c][i] = (ramp[i] - ramp.front()).dot(primary) / std::max(primary.dot(primary), 1e-12F);
            level[c] = inverseByRoot(light[c]);
            for (int row = 0; row < 3; ++row)
                toXyz(row, c) = primary[row];
        }
    }

    std::array<Curve, 3> light;
    std::array<Curve, 3> level;
    cv::Matx33f toXyz;
};

namespace {

using Space = ToneCurves::Space;
using SpacePtr = std::shared_ptr<const Space>;

/// Remembers sRGB and the latest other one, since measuring takes milliseconds and every plan asks.
SpacePtr spaceOf(const std::string& profile)
{
    static const auto srgb = std::make_shared<const Space>("");
    static std::mutex mutex;
    static std::pair<std::string, SpacePtr> latest;
    if (profile.empty())
        return srgb;
    const std::scoped_lock lock(mutex);
    if (latest.first != profile)
        latest = {profile, std::make_shared<const Space>(profile)};
    return latest.second;
}

LayerPtr converted(const LayerPtr& layer, const std::string& fromProfile, const std::string& toProfile)
{
    if (fromProfile == toProfile)
        return layer;
    const auto compute = [from = spaceOf(fromProfile), to = spaceOf(toProfile)](const Inputs& inputs, Rect tile,
                                                                                const Stop&) {
        const cv::Matx33f matrix = to->toXyz.inv() * from->toXyz;
        const Image given = inputs.image(0);
        Image result(tile, 3);
        for (int y = tile.y; y < tile.bottom(); ++y) {
            const std::array in{given.row(0, y), given.row(1, y), given.row(2, y)};
            const std::array out{result.row(0, y), result.row(1, y), result.row(2, y)};
            for (int x = 0; x < tile.width; ++x) {
                const auto light = [&](int c) { return lookUp(from->light[c], in[c][x] * (1.0F / 255)); };
                const float red = light(0), green = light(1), blue = light(2);
                for (int c = 0; c < 3; ++c) {
                    const float mixed = matrix(c, 0) * red + matrix(c, 1) * green + matrix(c, 2) * blue;
                    out[c][x] = lookUp(to->level[c], std::sqrt(std::max(mixed, 0.0F)));
                }
            }
        }
        return imageResult(result);
    };
    const auto keyOf = [](const std::string& bytes) { return Key().withBytes(bytes.data(), bytes.size()); };
    return makeLayer({.key = Key::of("converted", keyOf(fromProfile), keyOf(toProfile)),
                      .size = layer->size,
                      .inputs = {within(layer)},
                      .compute = compute});
}

} // namespace

ToneCurves::ToneCurves(const std::string& profile) : m_space(spaceOf(profile)) {}

float ToneCurves::lightOf(int channel, float level) const
{
    return lookUp(m_space->light[channel], level);
}

float ToneCurves::levelOf(int channel, float light) const
{
    return lookUp(m_space->level[channel], std::sqrt(std::max(light, 0.0F))) / 255;
}

Scene inSrgb(Scene scene)
{
    for (Scene::AtSize* picture : {&scene.picture, &scene.photo})
        *picture = [own = *picture, profile = scene.profile](Size size) { return converted(own(size), profile, {}); };
    scene.profile.clear();
    return scene;
}

LayerPtr inProfileOf(const Scene& scene, const LayerPtr& layer)
{
    return converted(layer, {}, scene.profile);
}

} // namespace gouache
