#include "methods/ink/close_up.h"

#include "core/enlarge.h"
#include "methods/ink/images.h"

namespace gouache::ink {
namespace {

/// Faces whose eyes are nearer than the first distance are enlarged to about the second.
constexpr float smallEyeDistance = 48;
constexpr float closeEyeDistance = 76;
constexpr size_t mostCloseUps = 16;

CloseUp closeUpOf(const Face& face, const Image& picture, const Stop& stop)
{
    const Rect box = boxAround(face.place(0, 0.3F), 2.2F * face.eyeDistance(), picture.area().size());
    const int zoom = int(std::lround(closeEyeDistance / face.eyeDistance()));
    const Size size{box.width * zoom, box.height * zoom};
    Image head = Enlarger(box.size(), size).enlarged(picture.cropped(box).movedTo(0, 0), Rect::of(size));
    head.clampLevels();

    Maps maps(head, stop);
    // An enlargement is soft all over, which says nothing about focus.
    maps.sharpness = Plane(generated({0, 0, 1, 1}, [](int, int) { return 1.0F; }));
    const Vec2 origin(float(box.x), float(box.y));
    const Face enlarged((face.eye(-1) - origin) * zoom, (face.eye(1) - origin) * zoom);
    return {origin, float(zoom), face, Sketch(maps, {enlarged}, stop)};
}

} // namespace

Sketches::Sketches(const Image& picture, const Maps& maps, const Image& eyeMask, const Stop& stop)
    : whole(maps, eyeMask.empty() ? std::vector<Face>() : facesIn(eyeMask, maps.tone), stop)
{
    for (const Face& face : whole.faces.faces()) {
        const bool small = face.eyeDistance() < smallEyeDistance && isInside(face.place(0, 0), maps.size);
        if (small && closeUps.size() < mostCloseUps)
            closeUps.push_back(closeUpOf(face, picture, stop));
    }
}

size_t Sketches::bytes() const
{
    size_t total = whole.bytes();
    for (const CloseUp& closeUp : closeUps)
        total += closeUp.sketch.bytes();
    return total;
}

} // namespace gouache::ink
