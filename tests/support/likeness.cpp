#include "support/likeness.h"

#include "engine/render.h"
#include "engine/sources.h"
#include "support/pictures.h"
#include "support/studio.h"

namespace gouache::test {

double likenessToPlain(const PhotoPtr& photo, std::string_view method, std::string_view settings, bool salient,
                       PlainFilter plain)
{
    const Size size = photo->size();
    Request request = Studio(photo, method, settings).request;
    Image salience;
    if (salient) {
        request.masks[channel::salience].mask = maskOf(size, [&](int x, int) { return x / (size.width - 1.0); });
        salience = Image(Rect::of(size), 1);
        request.masks[channel::salience].mask.read(size, 1, salience);
    }
    const Image expected = plain(imageOf(*photo), salience, request.look.stages.front().values);
    double least = INFINITY;
    forEachSimdTarget([&](const char*) { least = std::min(psnr(renderImage(plan(request)), expected), least); });
    return least;
}

double likenessAcrossSizes(const PhotoPtr& atBase, std::string_view method, std::string_view settings, double scale)
{
    Request request = Studio(atBase, method, settings).request;
    const Image small = renderImage(plan(request));
    request.output = atBase->size().withLongEdge(int(scale * atBase->size().longEdge()));
    return psnr(renderImage(resizedLayer(plan(request), atBase->size())), small);
}

} // namespace gouache::test
