#include "app/clip/reel.h"

#include "app/shell/display.h"
#include "app/shell/editor.h"

namespace gouache {
namespace {

class ReelWriter : public ClipWriter {
public:
    using Take = std::function<void(int, const Picture&)>;

    ReelWriter(Size size, std::vector<int> frames, Take take)
        : ClipWriter({.size = size, .depth = 8}, std::move(frames)), m_take(std::move(take))
    {
    }

    bool concurrent() const override { return false; }
    void write(int frame, const Picture& picture, const Stop&) override { m_take(frame, picture); }
    void finish(const Stop&) override {}

private:
    Take m_take;
};

} // namespace

Reel::Order Reel::currentOrder() const
{
    const Project& project = m_editor.document.project();
    Order order{project.clip.value_or(Clip()), project.masks.withPaint({}), project.look(), m_editor.display()};
    order.clip.frame = 0;
    return order;
}

bool Reel::stale() const
{
    return m_order && m_order != currentOrder();
}

void Reel::stopFilling()
{
    if (m_filling)
        m_filling->request();
    m_filling.reset();
    ++m_fills;
}

void Reel::clear()
{
    stopFilling();
    m_order.reset();
    m_frames.clear();
}

void Reel::makeRoom(const ClipInfo& info, FrameRange wanted)
{
    constexpr int smallestEdge = 480;
    const int64_t pixels = int64_t(m_editor.preferences().cacheBytes() / 2 / sizeof(QRgb));
    // Marks are planned at base size, so a larger picture would show no others.
    const Size base = m_editor.document.project().look().baseSize(info.size);
    Size size = base;
    for (int edge = base.longEdge(); size.pixels() * wanted.count() > pixels && edge > smallestEdge;) {
        edge = std::max(smallestEdge, edge * 7 / 8);
        size = base.withLongEdge(edge);
    }
    if (std::exchange(m_size, size) != size || stale())
        m_frames.clear();
    m_range = {wanted.first, wanted.first + int(std::clamp<int64_t>(pixels / size.pixels(), 1, wanted.count())) - 1};
    std::erase_if(m_frames,
                  [&](const auto& entry) { return entry.first < m_range.first || entry.first > m_range.last; });
    if (m_range != wanted)
        Q_EMIT m_editor.said(tr("Only frames %1 to %2 fit in the cache.").arg(m_range.first).arg(m_range.last));
}

void Reel::fill(const std::shared_ptr<Footage>& footage, FrameRange wanted)
{
    stopFilling();
    makeRoom(footage->info(), wanted);
    m_order = currentOrder();
    m_progress = 0;
    std::vector<int> missing;
    for (int frame = m_range.first; frame <= m_range.last; ++frame)
        if (!m_frames.contains(frame))
            missing.push_back(frame);
    if (missing.empty())
        return;

    const auto ended = [this, fill = m_fills](const QString& cause) {
        if (fill == m_fills)
            Q_EMIT abandoned();
        if (!cause.isEmpty())
            Q_EMIT m_editor.tasks.failed(cause);
    };
    const auto tell = [this, fill = m_fills, send = m_link.sender()](const std::function<void()>& news) {
        send([this, fill, news] {
            if (fill == m_fills)
                news();
        });
    };
    const auto work = [this, tell, footage, missing, order = *m_order, size = m_size](const Tasks::Control& control) {
        ReelWriter writer(size, missing, [&](int frame, const Picture& picture) {
            tell([this, frame, pixels = order.display->pixels(picture)] {
                m_frames[frame] = pixels;
                Q_EMIT arrived(frame);
            });
        });
        const auto progress = [&](int done, int total) {
            control.progress(double(done) / total);
            tell([this, done, total] {
                m_progress = double(done) / total;
                Q_EMIT progressed();
            });
        };
        renderClip(*footage->reader(), {order.clip, order.masks, order.look}, writer, {control.stop, progress});
        return Tasks::Finish();
    };
    m_filling = m_editor.tasks.run({.label = tr("Steadying"), .abandoned = ended}, work);
}

} // namespace gouache
