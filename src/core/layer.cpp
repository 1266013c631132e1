#include "core/layer.h"

#include "core/parallel.h"

#include <utility>

namespace gouache {
namespace {

class ImageResult final : public Result {
public:
    explicit ImageResult(Image image) : m_image(std::move(image)) {}

    size_t bytes() const override { return m_image.bytes(); }
    const Image* pixels() const override { return &m_image; }

private:
    Image m_image;
};

struct OwnedLayer {
    Layer layer;
    OwnedLayer* next = nullptr;
};

/// Layers that this one frees wait their turn, as a look may be a chain of many thousands.
void release(OwnedLayer* owned)
{
    thread_local OwnedLayer* waiting = nullptr;
    thread_local bool releasing = false;
    owned->next = std::exchange(waiting, owned);
    if (std::exchange(releasing, true))
        return;
    while (waiting != nullptr)
        delete std::exchange(waiting, waiting->next);
    releasing = false;
}

} // namespace

LayerPtr makeLayer(Layer layer)
{
    const std::shared_ptr<OwnedLayer> owned(new OwnedLayer{std::move(layer)}, release);
    return {owned, &owned->layer};
}

LayerPtr wholeLayer(Key key, std::vector<Input> inputs, decltype(Layer::compute) compute, Retention retention)
{
    const Size size = inputs.front().layer->size;
    return makeLayer({.key = key,
                      .size = size,
                      .tile = size,
                      .retention = retention,
                      .inputs = std::move(inputs),
                      .compute = std::move(compute)});
}

ResultPtr imageResult(Image image)
{
    return std::make_shared<const ImageResult>(std::move(image));
}

Input around(LayerPtr layer, int reach)
{
    return {std::move(layer), [reach](Rect tile) { return tile.grown(reach); }};
}

Input within(LayerPtr layer, int reach)
{
    const Size size = layer->size;
    return {std::move(layer), [reach, size](Rect tile) { return tile.grown(reach).within(size); }};
}

Input whole(LayerPtr layer)
{
    const Size size = layer->size;
    return {std::move(layer), [size](Rect) { return Rect::of(size); }};
}

Inputs::Inputs(const Layer& reader, Rect tile, std::vector<std::vector<Piece>> pieces)
    : m_reader(reader), m_tile(tile), m_pieces(std::move(pieces))
{
}

Rect Inputs::area(size_t input) const
{
    return m_reader.inputs[input].area(m_tile);
}

bool Inputs::blank(size_t input) const
{
    const Layer& layer = *m_reader.inputs[input].layer;
    return layer.isSource() && !layer.source.key(area(input).within(layer.size));
}

Image Inputs::image(size_t input, Rect part) const
{
    const Layer& layer = *m_reader.inputs[input].layer;
    const std::vector<Piece>& tiles = m_pieces[input];
    for (const Piece& piece : tiles)
        if (piece.area.contains(part))
            return piece.result->pixels()->cropped(part);

    Image image(part, layer.isSource() ? layer.source.channels : tiles.front().result->pixels()->channels());
    const Rect inside = part.within(layer.size);
    constexpr int worthSharing = 600 * 600;
    const int bandHeight = inside.size().pixels() > worthSharing ? 128 : inside.height;
    parallelBands(inside.y, inside.bottom(), bandHeight, [&](int top, int bottom) {
        Image band = image.cropped(Rect::between(inside.x, top, inside.right(), bottom));
        if (layer.isSource())
            layer.source.read(band);
        for (const Piece& piece : tiles)
            band.paste(*piece.result->pixels());
    });
    image.replicateAround(inside);
    return image;
}

} // namespace gouache
