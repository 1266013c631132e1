#include "app/tools/eyedropper.h"

#include "app/canvas/canvas_state.h"
#include "app/shell/editor.h"
#include "app/tools/brush_state.h"
#include "jobs/export_sample.h"

#include <opencv2/core.hpp>

namespace gouache {

Eyedropper::Eyedropper(Editor& editor, CanvasState& canvas, BrushState& brush)
    : m_editor(editor), m_canvas(canvas), m_brush(brush)
{
}

void Eyedropper::press(const Pointer& pointer)
{
    Request request = requestFor(m_editor.document.project());
    const Size photo = request.photo->size();
    request.output = request.look.baseSize(photo);
    const Rect pixel =
        Rect{int(std::floor(pointer.position.x)), int(std::floor(pointer.position.y)), 1, 1}.within(photo);
    if (pixel.empty())
        return;
    if (m_canvas.showing().target == channel::underpaint) {
        request.look.stages.clear();
        request.masks.remove(channel::overpaint);
    }
    const Rect area = pixel.scaled(photo, request.output);
    m_editor.tasks.run({}, [this, request, area, &cache = m_editor.scheduler.cache()](const Tasks::Control& control) {
        const cv::Vec4b mean = cv::mean(exportedPart(request, area, {.stop = control.stop, .cache = &cache}).color);
        return Tasks::Finish([this, mean] { m_brush.set(&Brush::color, Rgb{mean[0], mean[1], mean[2]}); });
    });
}

} // namespace gouache
