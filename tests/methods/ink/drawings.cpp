#include "drawings.h"

#include "engine/render.h"
#include "methods/ink/face.h"
#include "methods/ink/images.h"

#include <opencv2/core.hpp>

namespace gouache::test {

PhotoPtr darkShape(const std::function<float(Vec2)>& inside, float softness, Size size)
{
    return greyPhoto(size, [&](int x, int y) {
        return 200 - 140 * smoothstep(-0.75F * softness, 0.75F * softness, inside(ink::centreOf(x, y)));
    });
}

PhotoPtr darkDisc(float radius)
{
    return darkShape([=](Vec2 place) { return radius - lengthOf(place - middle); });
}

PhotoPtr withNoise(const PhotoPtr& photo, double deviation)
{
    cv::RNG random(1);
    const Image clean = imageOf(*photo);
    return greyPhoto(photo->size(), [&](int x, int y) {
        return std::clamp(*clean.at(0, x, y) + random.gaussian(deviation), 0.0, 255.0);
    });
}

Portrait::Portrait(float eyeDistance) : apart(eyeDistance)
{
    const ink::Face face(place(-0.5F, 0), place(0.5F, 0));
    const auto share = [&](int x, int y, ink::Face::Zone zone) {
        return zone.shareOf(face.local(ink::centreOf(x, y)));
    };
    photo = greyPhoto(sheet, [&](int x, int y) {
        const float head = ink::Face::Zone{0, 0.35F, 1.1F, 1.5F}.radiusOf(face.local(ink::centreOf(x, y)));
        return (head < 1 ? 180 : 250) - 150 * share(x, y, {0.5F, 0, 0.11F, 0.08F}) -
               90 * share(x, y, {0.54F, -0.3F, 0.32F, 0.04F}) - 90 * share(x, y, {0, 1.1F, 0.36F, 0.03F});
    });
    eyes = maskOf(sheet, [&](int x, int y) { return share(x, y, {0.5F, 0, 0.25F, 0.13F}); });
}

StrokeArt artOf(const Studio& studio)
{
    const Request request = withFoundAreas(studio.request);
    const Stage& stage = request.look.stages.back();
    const Scene scene = sceneOf(request, request.look.stages.size() - 1);
    return dynamic_cast<const StrokeArt&>(
        *renderResult(stage.method->planOutput(Output::Strokes, scene, stage.values)));
}

double inkIn(const Image& drawing, Rect area)
{
    double sum = 0;
    for (const float level : ink::samplesOf(drawing.cropped(area), 1))
        sum += 1 - level / 255;
    return sum / double(area.size().pixels());
}

float totalLength(const std::vector<PenStroke>& strokes)
{
    float length = 0;
    for (const PenStroke& stroke : strokes)
        length += float(stroke.path.size());
    return length;
}

} // namespace gouache::test
