#pragma once

#include "core/image.h"
#include "core/key.h"
#include "core/stop.h"

#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace gouache {

/// What one tile of a layer comes to. It never changes, and threads share it.
class Result {
public:
    virtual ~Result() = default;
    virtual size_t bytes() const = 0;
    /// The result as pixels, if it has them: Inputs::image() is assembled from these.
    virtual const Image* pixels() const { return nullptr; }
};

using ResultPtr = std::shared_ptr<const Result>;

ResultPtr imageResult(Image image);

class Inputs;
struct Layer;
using LayerPtr = std::shared_ptr<const Layer>;

/// A layer that another one reads.
struct Input {
    LayerPtr layer;
    /// The area read for one of the reader's tiles. It may reach beyond the layer's edges, or be empty.
    std::function<Rect(Rect)> area;
};

/// The tile and `reach` pixels around it, with the picture's border repeated beyond its edges.
Input around(LayerPtr layer, int reach);
/// The tile and as much of `reach` pixels around it as lies in the picture.
Input within(LayerPtr layer, int reach = 0);
Input whole(LayerPtr layer);

/// How long the cache keeps a result once the job that made it has moved on.
enum class Retention {
    None,  ///< cheap to make again, or on the way to something better
    Brief, ///< only the latest few, such as the flow step on screen
    Normal ///< until the budget is needed for newer results
};

/// The description of a picture, or of any other data laid over one, that is computed tile by tile when asked for.
/// Making one computes nothing. A tile is known by a hash of `key`, its area and all the tiles that it reads,
/// so nothing is ever invalidated.
struct Layer {
    /// Stands for the computation and for every setting that it uses, apart from its inputs.
    Key key;
    Size size;
    /// A tile is computed on one thread. Whole-picture work has one tile, and spreads itself with parallelFor().
    Size tile = {256, 256};
    Retention retention = Retention::Normal;
    /// A job computes all its tiles before it starts on what only later layers need. In a long chain, that lets go of
    /// the whole-picture work that they read.
    bool endsRound = false;
    std::vector<Input> inputs;
    std::function<ResultPtr(const Inputs&, Rect, const Stop&)> compute;

    /// In place of compute(), for the photo and the masks: any area is read on demand, and nothing is cached.
    struct Source {
        int channels = 0;
        /// The default key means that the area is blank.
        std::function<Key(Rect)> key;
        std::function<void(Image&)> read;
    } source;

    bool isSource() const { return source.channels > 0; }
    Grid grid() const { return {size, tile}; }
};

LayerPtr makeLayer(Layer layer);
/// Whole-picture work: one tile, of the size of the first input.
LayerPtr wholeLayer(Key key, std::vector<Input> inputs, decltype(Layer::compute) compute,
                    Retention retention = Retention::Normal);

/// What one tile may read, in the order of Layer::inputs.
class Inputs {
public:
    /// A computed tile of an input.
    struct Piece {
        Rect area;
        ResultPtr result;
    };

    Inputs(const Layer& reader, Rect tile, std::vector<std::vector<Piece>> pieces);

    /// The area that the input was declared with.
    Rect area(size_t input) const;
    /// True for a mask with no paint in that area.
    bool blank(size_t input) const;

    /// That area as one image, not to be written to. Each call assembles it anew, unless one tile holds it all.
    Image image(size_t input) const { return image(input, area(input)); }
    /// Just a part of it. Parts can be taken on several threads at once.
    Image image(size_t input, Rect part) const;
    /// Like image(), but empty where blank(), so that a kernel can take its quick way.
    Image mask(size_t input) const { return blank(input) ? Image() : image(input); }

    /// The tiles under that area, in reading order.
    std::span<const Piece> pieces(size_t input) const { return m_pieces[input]; }
    /// The result of whole-picture work.
    template <typename T>
    const T& result(size_t input) const
    {
        return dynamic_cast<const T&>(*m_pieces[input].front().result);
    }

private:
    const Layer& m_reader;
    Rect m_tile;
    std::vector<std::vector<Piece>> m_pieces;
};

} // namespace gouache
