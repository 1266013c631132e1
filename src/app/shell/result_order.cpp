#include "app/shell/result_order.h"

namespace gouache {
namespace {

class ResultListener final : public Scheduler::Listener {
public:
    ResultListener(GuiLink::Sender send, std::function<void(const ResultPtr&)> take)
        : m_send(std::move(send)), m_take(std::move(take))
    {
    }

    void drawn(size_t /*pass*/, const TileId& /*tile*/, const ResultPtr& result) override
    {
        m_send([take = m_take, result] { take(result); });
    }

private:
    GuiLink::Sender m_send;
    std::function<void(const ResultPtr&)> m_take;
};

} // namespace

void ResultOrder::post(LayerPtr layer, Scheduler::Priority priority, std::function<void(const ResultPtr&)> take)
{
    if (!m_link)
        m_link = std::make_unique<GuiLink>();
    m_scheduler.post(
        this, {priority, {{std::move(layer)}}, std::make_shared<ResultListener>(m_link->sender(), std::move(take))});
}

void ResultOrder::cancel()
{
    if (m_link)
        m_scheduler.cancel(this);
    m_link.reset();
}

} // namespace gouache
