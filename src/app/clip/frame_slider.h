#pragma once

#include "app/widgets/jump_slider.h"
#include "video/reader.h"

namespace gouache {

/// A slider over a clip's frames that marks the key frames, the in and out points, and the frames that are ready to
/// play.
class FrameSlider : public JumpSlider {
    Q_OBJECT

public:
    using JumpSlider::JumpSlider;

    void setKeyFrames(std::vector<int> frames);
    void setPoints(FrameRange range);
    void setReady(std::vector<FrameRange> stretches);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<int> m_keyFrames;
    FrameRange m_points;
    std::vector<FrameRange> m_ready;
};

} // namespace gouache
