#include "methods/cartoon/bilateral.h"

#include "core/rows.h"

namespace gouache::cartoon {

Bilateral::Bilateral(const Blur& blur, Image lab, const Image& salience, Size picture)
    : m_contrast(float(blur.contrast)), m_reach(blur.reach()), m_picture(picture), m_lab(std::move(lab))
{
    const Rect area = m_lab.area();
    m_recent = Image({0, 0, area.width, 2 * m_reach + 1}, 3);
    m_likenessX = Image({0, 1, area.width, m_reach}, 1);
    m_likenessY = Image({0, 0, area.width, m_reach * (m_reach + 3) / 2}, 1);
    m_sums = Image({0, 0, area.width, 1}, 4);
    for (int k = 1; k <= m_reach; ++k)
        m_neighbours.push_back({.nearness = float(std::exp(-k * k / (2 * blur.radius * blur.radius)))});

    if (salience.empty() && blur.backgroundBlur == 0)
        return;
    m_spread = Image(area, 2);
    const SpreadRule rule{float(blur.radius), float(blur.salientScale), float(blur.backgroundBlur)};
    for (int y = area.y; y < area.bottom(); ++y)
        writeSpread(pixelOrNull(salience, area.x, y), rule, area.width, m_spread.row(0, y), channelStep(m_spread));
}

BilateralRow Bilateral::rowAt(int x, int y, int count, const Image& lab)
{
    return {
        .neighbours = m_neighbours,
        .channelStep = channelStep(lab),
        .spread = pixelOrNull(m_spread, x, y),
        .spreadStep = m_spread.empty() ? 0 : channelStep(m_spread),
        .sums = m_sums.row(0, 0),
        .sumsStep = channelStep(m_sums),
        .count = count,
    };
}

void Bilateral::passAlongX(Rect area, int y, float* mean)
{
    const Rect line{area.x - m_reach, y, area.width + 2 * m_reach, 1};
    if (line != line.within(m_picture))
        m_lab.cropped(line).replicateAround(line.within(m_picture));

    // The first pixels' neighbours behind need their likeness too, so looking ahead starts early.
    const float* early = m_lab.at(0, line.x, y);
    for (int k = 1; k <= m_reach; ++k) {
        m_neighbours[k - 1].lab = early + k;
        m_neighbours[k - 1].likeness = m_likenessX.row(0, k);
    }
    addAhead(rowAt(line.x, y, area.width + m_reach, m_lab), early, m_contrast);

    for (int k = 1; k <= m_reach; ++k) {
        m_neighbours[k - 1].lab = early + m_reach - k;
        m_neighbours[k - 1].likeness += m_reach - k;
    }
    BilateralRow row = rowAt(area.x, y, area.width, m_lab);
    row.sums += m_reach;
    addBehind(row, mean, channelStep(m_recent));
}

void Bilateral::iterate(Rect area, const Stop& stop)
{
    std::vector<float*> recent(m_recent.area().height);
    for (size_t i = 0; i < recent.size(); ++i)
        recent[i] = m_recent.row(0, int(i));
    std::vector<int> turns(m_reach + 1);
    const auto likeness = [&](int k) { return m_likenessY.row(0, (k - 1) * (k + 2) / 2 + turns[k]); };

    for (int y = area.y - 2 * m_reach; y < area.bottom(); ++y) {
        stop.throwIfRequested();
        std::rotate(recent.begin(), recent.begin() + 1, recent.end());
        passAlongX(area, std::clamp(y + m_reach, 0, m_picture.height - 1), recent.back());
        if (y < area.y - m_reach)
            continue;

        const BilateralRow row = rowAt(area.x, y, area.width, m_recent);
        for (int k = 1; k <= m_reach; ++k) {
            m_neighbours[k - 1].lab = recent[m_reach + k];
            m_neighbours[k - 1].likeness = likeness(k);
        }
        addAhead(row, recent[m_reach], m_contrast);

        // Of the k + 1 rows of a distance, the next to be written is the one from k rows ago.
        for (int k = 1; k <= m_reach; ++k) {
            turns[k] = turns[k] == k ? 0 : turns[k] + 1;
            m_neighbours[k - 1].lab = recent[m_reach - k];
            m_neighbours[k - 1].likeness = likeness(k);
        }
        if (y >= area.y)
            addBehind(row, m_lab.at(0, area.x, y), channelStep(m_lab));
    }
}

} // namespace gouache::cartoon
