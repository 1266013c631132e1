#pragma once

#include "methods/carrier.h"
#include "model/look.h"
#include "video/passage.h"

namespace gouache {

/// One painting of a clip, begun on some frame and carried on from there. It depends on no frame before that one.
/// A new one begins on every `period`th frame of the clip, and replaces the last, patch by patch, within `handover`
/// frames. So no mark grows old, and any range can be rendered alone with exactly the frames of a whole run.
class Generation {
public:
    static constexpr int period = 48;
    static constexpr int handover = 32;

    /// The earliest frame that the marks of this one depend on.
    static int firstNeededFor(int frame) { return std::max(0, frame - handover) / period * period; }

    /// A stage whose marks are carried: its index, and whether it is that of the finest look.
    using Slot = std::pair<size_t, bool>;
    struct Survey {
        Stage stage;
        ResultPtr result;
    };
    using Surveys = std::map<Slot, Survey>;

    /// Begins on this frame. `maps` is the size of its reduced copy.
    Generation(int frame, cv::Size maps, const Surveys& surveys, const Stop& stop);
    /// Goes on by one frame.
    Generation(const Generation& before, const Passage& passage, const Surveys& surveys, Size base, const Stop& stop);

    const ResultPtr& marks(Slot slot) const { return m_marks.at(slot); }
    /// How much of each place it has taken over from the one before, from 0 to 1.
    cv::Mat1f shares() const;
    bool hasTakenOver() const { return m_age >= handover; }

private:
    void follow(const Generation& before, const Passage& passage);

    int m_age = 0;
    std::map<Slot, ResultPtr> m_marks;
    cv::Mat3f m_change; ///< of each place since its marks were last renewed
    cv::Mat1f m_turns;  ///< when each place is taken over, from 0 to 1
    cv::Mat1f m_unrest;
};

} // namespace gouache
