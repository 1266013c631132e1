#include "engine/forecast.h"

#include <utility>

namespace gouache {

void Forecast::expect(const Layer& layer, Rect tile)
{
    m_work[layer.key].pixelsLeft += double(tile.size().pixels());
}

void Forecast::record(const Layer& layer, Rect tile, double seconds)
{
    Work& work = m_work[layer.key];
    work.pixelsLeft -= double(tile.size().pixels());
    work.pixelsDone += double(tile.size().pixels());
    work.seconds += seconds;
    m_untold += seconds;
}

double Forecast::secondsLeft() const
{
    double known = 0, unknownPixels = 0, seconds = 0, pixelsDone = 0;
    for (const auto& [key, work] : m_work) {
        if (work.pixelsDone > 0)
            known += work.pixelsLeft * work.seconds / work.pixelsDone;
        else
            unknownPixels += work.pixelsLeft;
        seconds += work.seconds;
        pixelsDone += work.pixelsDone;
    }
    // A layer that has not begun is taken to be like the others.
    return known + unknownPixels * seconds / pixelsDone;
}

double Forecast::share()
{
    if (const double spent = std::exchange(m_untold, 0); spent > 0)
        m_share += (1 - m_share) * spent / (spent + secondsLeft());
    return m_share;
}

} // namespace gouache
