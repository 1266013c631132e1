#include "methods/ink/plane.h"

namespace gouache::ink {

Plane::Plane(Image image, int reduction)
    : m_image(std::move(image)), m_first(m_image.row(0, 0)), m_scale(1 / float(reduction)),
      m_last(float(m_image.area().width - 1), float(m_image.area().height - 1))
{
}

Rect boxAround(Vec2 centre, float reach, Size size)
{
    return Rect::between(int(centre.x - reach), int(centre.y - reach), int(centre.x + reach) + 1,
                         int(centre.y + reach) + 1)
        .within(size);
}

} // namespace gouache::ink
