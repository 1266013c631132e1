#pragma once

#include "core/layer.h"

#include <unordered_map>

namespace gouache {

/// Tells how far a job has come, from the time that each layer's tiles have taken so far.
class Forecast {
public:
    void expect(const Layer& layer, Rect tile);
    void record(const Layer& layer, Rect tile, double seconds);

    /// From 0 to 1. It never falls: a new estimate only changes how fast it rises.
    double share();

private:
    struct Work {
        double pixelsLeft = 0;
        double pixelsDone = 0;
        double seconds = 0;
    };

    double secondsLeft() const;

    std::unordered_map<Key, Work> m_work; ///< by Layer::key
    double m_untold = 0;                  ///< the seconds recorded since share() was last called
    double m_share = 0;
};

} // namespace gouache
