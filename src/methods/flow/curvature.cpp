#include "methods/flow/curvature.h"

#include "core/bands.h"
#include "core/borders.h"
#include "methods/flow/sub_step.h"

namespace gouache::flow {
namespace {

constexpr int groupHeight = SubStep::height;

/// One step of 1 would diverge; 0.25 and then 0.75 damp every frequency. The second runs one row behind the first.
class Sweep {
public:
    Sweep(const Image& picture, const Motion& motion, Image& result)
        : m_picture(picture), m_motion(motion), m_result(result), m_size(picture.area().size()),
          m_halfway(m_size, 2 * groupHeight, 3), m_surplus({0, 0, m_size.width, 1}, 1)
    {
    }

    void run(int top, int bottom, const Stop& stop)
    {
        firstSubStep(top + 1 - groupHeight);
        for (int y = top; y < bottom; y += groupHeight) {
            stop.throwIfRequested();
            firstSubStep(y + 1);
            secondSubStep(y, bottom);
        }
    }

private:
    void firstSubStep(int top)
    {
        SubStep group = groupAt(top, 0.25F);
        for (int c = 0; c < 3; ++c) {
            for (int row = 0; row < groupHeight + 2; ++row)
                group.in[c][row] = nearestRow(m_picture, c, top + row - 1);
            for (int y = top; y < top + groupHeight; ++y)
                group.out[c][y - top] = y >= 0 && y < m_size.height ? m_halfway.row(c, y) : m_surplus.row(0, 0);
            group.upcoming[c] = {groupOf(m_picture, c, top + groupHeight + 1), groupOf(m_result, c, top - 1)};
        }
        move(group);
    }

    void secondSubStep(int top, int bottom)
    {
        SubStep group = groupAt(top, 0.75F);
        for (int c = 0; c < 3; ++c) {
            for (int row = 0; row < groupHeight + 2; ++row)
                group.in[c][row] = m_halfway.row(c, top + row - 1);
            for (int y = top; y < top + groupHeight; ++y)
                group.out[c][y - top] = y < bottom ? m_result.row(c, y) : m_surplus.row(0, 0);
            const Image& guide = c < 2 ? m_motion.field : m_motion.speed;
            group.upcoming[c].fill(guide.empty() ? groupOf(m_result, c, top)
                                                 : groupOf(guide, c % 2, top + groupHeight + 1));
        }
        move(group);
    }

    const float* groupOf(const Image& image, int channel, int top) const
    {
        return nearestRow(image, channel, std::min(top, m_size.height - groupHeight));
    }

    SubStep groupAt(int top, float dt) const
    {
        SubStep group{
            .width = m_size.width, .dt = dt, .constraint = m_motion.constraint, .linkChannels = m_motion.linkChannels};
        for (int row = 0; row < groupHeight; ++row) {
            if (!m_motion.field.empty()) {
                group.tx[row] = nearestRow(m_motion.field, 0, top + row);
                group.ty[row] = nearestRow(m_motion.field, 1, top + row);
            }
            if (!m_motion.speed.empty())
                group.speed[row] = nearestRow(m_motion.speed, 0, top + row);
        }
        return group;
    }

    static void move(const SubStep& group)
    {
        take(group);
        for (const auto& rows : group.out)
            for (float* row : rows)
                repeatEnds(row, group.width);
    }

    const Image& m_picture;
    const Motion& m_motion;
    Image& m_result;
    Size m_size;
    RowRing m_halfway;
    Image m_surplus; ///< takes the rows of a group that lie outside the picture or the band
};

} // namespace

Image flowed(const Image& picture, const Motion& motion, const Stop& stop)
{
    Image result(picture.area(), 3);
    forEachBand(picture.area().height, 64,
                [&](int top, int bottom) { Sweep(picture, motion, result).run(top, bottom, stop); });
    return result;
}

} // namespace gouache::flow
