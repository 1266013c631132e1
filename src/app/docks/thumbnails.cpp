#include "app/docks/thumbnails.h"

#include "app/shell/display.h"
#include "app/shell/editor.h"
#include "core/photo.h"
#include "model/areas.h"

namespace gouache {
namespace {

/// No more than one tile.
constexpr int thumbnailEdge = 256;

/// Reduced from base size, all looks would seem alike. So they are worked out at three eighths of it, which is bolder.
Request thumbnailOf(Request request)
{
    int& edge = request.look.baseEdge;
    edge = std::clamp(std::min(edge, 1024) * 3 / 8, Look::minBaseEdge, Look::maxBaseEdge);
    request.output = request.photo->size().withLongEdge(thumbnailEdge);
    return request;
}

} // namespace

class Thumbnails::Listener final : public Scheduler::Listener {
public:
    Listener(Thumbnails& owner, std::vector<Request> requests)
        : m_owner(&owner), m_send(owner.m_link.sender()), m_display(owner.m_editor.display()),
          m_requests(std::move(requests))
    {
    }

    void drawn(size_t pass, const TileId& tile, const ResultPtr& result) override
    {
        const Request& request = m_requests[pass];
        m_send([owner = m_owner, request, picture = m_display->pixels(result->pixels()->cropped(tile.area), request)] {
            owner->take(request, picture);
        });
    }

private:
    Thumbnails* m_owner;
    GuiLink::Sender m_send;
    std::shared_ptr<const Display> m_display;
    std::vector<Request> m_requests;
};

Thumbnails::Thumbnails(Editor& editor) : m_editor(editor)
{
    m_timer.setSingleShot(true);
    m_timer.setInterval(80);
    connect(&m_timer, &QTimer::timeout, this, &Thumbnails::post);
    connect(&editor.document, &Document::opened, this, [this] { m_slots.clear(); });
}

Thumbnails::~Thumbnails()
{
    m_editor.scheduler.cancel(this);
}

void Thumbnails::show(const std::vector<Request>& requests)
{
    const std::vector<Slot> before = m_slots;
    m_slots.resize(requests.size());
    bool changes = before.size() != m_slots.size();
    for (size_t i = 0; i < requests.size(); ++i) {
        if (!requests[i].photo) {
            changes = std::exchange(m_slots[i], {}).wanted.photo || changes;
            continue;
        }
        const Request wanted = thumbnailOf(requests[i]);
        changes = std::exchange(m_slots[i].wanted, wanted) != wanted || changes;
        if (const auto known = std::ranges::find(before, wanted, &Slot::shown); known != before.end())
            m_slots[i] = {wanted, wanted, known->picture};
    }
    if (!changes)
        return;
    m_timer.start();
    Q_EMIT changed();
}

bool Thumbnails::complete() const
{
    return std::ranges::all_of(m_slots, [](const Slot& slot) { return slot.wanted == slot.shown; });
}

void Thumbnails::post()
{
    std::vector<Request> requests;
    Scheduler::Order order{.priority = Scheduler::Priority::Background};
    for (const Slot& slot : m_slots) {
        if (slot.wanted != slot.shown) {
            if (!m_editor.document.project().clip)
                m_editor.areas.find(awaitedAreas(slot.wanted.look, slot.wanted.masks));
            requests.push_back(slot.wanted);
            order.passes.push_back({plan(slot.wanted)});
        }
    }
    order.listener = std::make_shared<Listener>(*this, std::move(requests));
    m_editor.scheduler.post(this, std::move(order));
}

void Thumbnails::take(const Request& request, const QImage& picture)
{
    for (Slot& slot : m_slots)
        if (slot.wanted == request)
            slot = {request, request, picture};
    Q_EMIT changed();
}

} // namespace gouache
