#include "app/tools/tool_box.h"

#include "app/canvas/canvas_state.h"
#include "app/shell/editor.h"
#include "app/shell/theme.h"
#include "app/tools/brush_tool.h"
#include "app/tools/crop_tool.h"
#include "app/tools/direction_marks.h"
#include "app/tools/eyedropper.h"
#include "app/tools/geodesic_tools.h"
#include "app/tools/shape_tool.h"
#include "core/photo.h"
#include "formats/text/translation.h"
#include "model/areas.h"
#include "ui_main_window.h"

#include <QActionGroup>

namespace gouache {

ToolBox::ToolBox(Editor& editor, const Actions& actions, CanvasState& canvas)
    : masks(editor, canvas), m_editor(editor), m_actions(actions), m_canvas(canvas)
{
    canvas.tool = this;
    addBrushes();
    addOtherTools();
    auto* group = new QActionGroup(this);
    for (const Entry& entry : m_entries) {
        group->addAction(entry.action);
        on(entry.action, this, [this, &entry] { choose(entry); });
    }
    choose(m_entries.front());
    connectBrushKeys();

    on(actions.stop, this, [this] {
        const bool leavesCrop = crops() && !m_editor.document.dragging();
        cancel();
        if (leavesCrop)
            chooseBrush();
    });
    connect(&editor.document, &Document::changed, this, &ToolBox::followDocument);
    connect(&editor.document, &Document::opened, this, [this] {
        cancel();
        brush.suitPhoto(m_editor.document.project().photo->size());
        brush.set(&Brush::erase, false);
        choose(m_entries.front());
    });
    connect(&canvas, &CanvasState::showingChanged, this, &ToolBox::followTarget);
}

ToolBox::~ToolBox() = default;

template <typename T, typename... Arguments>
T* ToolBox::make(Arguments&&... arguments)
{
    auto tool = std::make_unique<T>(std::forward<Arguments>(arguments)...);
    T* made = tool.get();
    connect(made, &Tool::marksChanged, this, &Tool::marksChanged);
    m_tools.push_back(std::move(tool));
    return made;
}

void ToolBox::addBrushes()
{
    m_painter = make<BrushTool>(m_editor.document, m_canvas, brush);
    for (const Channel& channel : channels()) {
        if (channel.option.empty() || channel.retouches)
            continue;
        const std::string name(channel.option);
        auto* action =
            new QAction(theme::icon(name.c_str()), tr("%1 Brush").arg(translated(channel.name)), m_editor.window());
        action->setObjectName(QString::fromStdString(name) + "Brush");
        action->setIconText(translated(channel.name));
        action->setToolTip(translated(channel.hint));
        action->setShortcut(QKeySequence(int(channel.shortcut)));
        action->setCheckable(true);
        m_actions.toolsMenu->insertAction(m_actions.areaBrush, action);
        m_actions.toolBar->insertAction(m_actions.areaBrush, action);
        m_entries.push_back({action, m_painter, {}, channel.key});
    }
    m_entries.push_back({m_actions.areaBrush, m_painter});
    m_entries.push_back({m_actions.retouchBrush, m_painter});
}

void ToolBox::addOtherTools()
{
    using Shape = ShapeTool::Shape;
    const auto add = [this](QAction* action, Tool* tool, const QString& hint) {
        m_entries.push_back({action, tool, hint});
    };
    const auto shape = [this](Shape kind) { return make<ShapeTool>(kind, masks, brush); };
    auto* picker = make<TonePicker>(m_editor.document);
    m_directions = make<DirectionMarks>(m_editor, m_canvas);
    m_handles = make<GeodesicHandles>(m_editor.document);
    connect(picker, &TonePicker::picked, this, &ToolBox::chooseBrush);

    m_cropper = make<CropTool>(m_editor.document);
    auto* eyedropper = make<Eyedropper>(m_editor, m_canvas, brush);
    m_eyedropper = eyedropper;
    connect(eyedropper, &Eyedropper::used, this, &ToolBox::chooseBrush);

    const Actions& actions = m_actions;
    add(actions.crop, m_cropper, tr("Drag to crop. To straighten, hold Ctrl and drag along the horizon."));
    add(actions.eyedropper, eyedropper, tr("Click a colour to paint with."));
    add(actions.linearGradient, shape(Shape::LinearGradient), tr("Drag from where the mask is full to where it ends."));
    add(actions.radialGradient, shape(Shape::RadialGradient), tr("Drag from the centre to where the mask ends."));
    add(actions.lasso, shape(Shape::Lasso), tr("Draw around an area to add it to the mask."));
    add(actions.subjectBox, shape(Shape::SubjectBox), tr("Drag a rough box around the subject to add it to the mask."));
    add(actions.subjectScribble, shape(Shape::SubjectScribble), tr("Scribble over the subject to add it to the mask."));
    add(actions.eyeClick, shape(Shape::Eye), tr("Click an eye that was not found, such as a pet's."));
    add(actions.inspector, make<MaskInspector>(m_editor),
        tr("Point at a pixel to see the outline of the pixels that it averages."));
    add(actions.pickTone, picker, tr("Click the tone in the photo that should keep the most detail."));
}

void ToolBox::connectBrushKeys()
{
    const auto resize = [this](double factor) {
        const double size = brush.brush().size * factor;
        brush.set(&Brush::size, factor > 1 ? std::ceil(size) : std::floor(size));
    };
    const auto harden = [this](double step) { brush.set(&Brush::hardness, brush.brush().hardness + step); };
    on(m_actions.largerBrush, this, [resize] { resize(1.2); });
    on(m_actions.smallerBrush, this, [resize] { resize(1 / 1.2); });
    on(m_actions.harderBrush, this, [harden] { harden(0.1); });
    on(m_actions.softerBrush, this, [harden] { harden(-0.1); });

    QAction* erase = m_actions.erase;
    connect(erase, &QAction::triggered, this, [this](bool on) { brush.set(&Brush::erase, on); });
    connect(&brush, &BrushState::changed, erase, [this, erase] { erase->setChecked(brush.brush().erase); });
}

bool ToolBox::paintsMasks() const
{
    return usesBrush() || qobject_cast<ShapeTool*>(m_chosen->tool) != nullptr;
}

bool ToolBox::crops() const
{
    return m_chosen->tool == m_cropper;
}

bool ToolBox::usesColor() const
{
    return (usesBrush() || m_chosen->tool == m_eyedropper) && isKind(m_canvas.showing().target, Channel::Kind::Paint);
}

QString ToolBox::hint() const
{
    if (!usesBrush())
        return m_chosen->hint;
    const Channel* channel = channelNamed(m_canvas.showing().target);
    return channel != nullptr ? translated(channel->hint) : tr("Paint where the stages of this area should show.");
}

void ToolBox::choose(const Entry& entry)
{
    if (const Entry* before = std::exchange(m_chosen, &entry); before != nullptr && before != &entry) {
        before->tool->cancel();
        before->tool->leave();
        brush.set(&Brush::erase, false);
    }
    entry.action->setChecked(true);
    if (entry.target == channel::hold)
        m_actions.stop->trigger();

    const Document& document = m_editor.document;
    if (!entry.target.empty())
        m_canvas.setTarget(entry.target);
    if (entry.action == m_actions.areaBrush && !isArea(m_canvas.showing().target))
        m_canvas.setTarget(document.stage()->area.whole() ? channel::subject : document.stage()->area.name);
    if (entry.action == m_actions.retouchBrush && !retouches(m_canvas.showing().target))
        m_canvas.setTarget(m_retouching);
    if (entry.tool == m_eyedropper && !usesColor())
        m_canvas.setTarget(channel::overpaint);
    // Only the brush lays colour.
    if (!usesBrush() && paintsMasks() && isKind(m_canvas.showing().target, Channel::Kind::Paint))
        m_canvas.setTarget(channel::paintOut);
    if (m_canvas.showing().cropping != crops()) {
        m_canvas.set(&CanvasState::Showing::cropping, crops());
        m_canvas.viewport.fit();
    }
    if (entry.action == m_actions.eyeClick) {
        const bool used = std::ranges::count(areasUsedBy(document.project().look()), channel::eyes) > 0;
        m_canvas.setTarget(used ? channel::eyes : channel::protection);
    }
    Q_EMIT toolChanged();
    Q_EMIT marksChanged();
}

const ToolBox::Entry& ToolBox::brushFor(std::string_view target) const
{
    const auto own = std::ranges::find(m_entries, target, &Entry::target);
    QAction* shared = retouches(target) ? m_actions.retouchBrush : m_actions.areaBrush;
    return own != m_entries.end() ? *own : *std::ranges::find(m_entries, shared, &Entry::action);
}

void ToolBox::chooseBrush()
{
    choose(brushFor(m_canvas.showing().target));
}

void ToolBox::followTarget()
{
    const std::string& target = m_canvas.showing().target;
    if (retouches(target))
        m_retouching = target;
    if (usesBrush() ? m_chosen != &brushFor(target) : paintsMasks() && isKind(target, Channel::Kind::Paint))
        chooseBrush();
    if (m_editor.document.isOpen() && m_editor.document.project().currentMasks()[target].automatic)
        m_editor.areas.find({target});
    Q_EMIT toolChanged();
}

void ToolBox::followDocument()
{
    const Document& document = m_editor.document;
    const Stage* stage = document.stage();
    std::ranges::find(m_entries, channel::hold, &Entry::target)->action->setEnabled(canHold(stage));
    m_actions.inspector->setVisible(isGeodesic(stage));
    m_actions.pickTone->setEnabled(isGeodesic(stage));
    const std::string& target = m_canvas.showing().target;
    if (target == channel::hold ? !canHold(stage) : !document.project().currentMasks().contains(target))
        m_canvas.setTarget(channel::salience);
    if (!m_chosen->action->isEnabled())
        chooseBrush();
    if (!document.dragging())
        followTarget();
}

void ToolBox::press(const Pointer& pointer)
{
    Q_EMIT m_editor.aboutToPaint();
    const bool picks = usesColor() && pointer.modifiers.testFlag(Qt::ControlModifier);
    m_borrowed = picks ? m_eyedropper : m_handles->isUnder(pointer) ? m_handles : nullptr;
    // A stroke now would take the place of all that is about to be found.
    const Project& project = m_editor.document.project();
    const std::string& target = m_canvas.showing().target;
    if (usesBrush() && m_borrowed == nullptr && project.currentMasks()[target].automatic &&
        !knownArea(*project.photo, target) && !m_editor.tasks.running().empty())
        Q_EMIT m_editor.said(tr("This area is still being found; paint it in a moment."));
    else
        user().press(pointer);
}

void ToolBox::paint(QPainter& painter, const ViewMap& map) const
{
    m_directions->paint(painter, map);
    m_chosen->tool->paint(painter, map);
    m_handles->paint(painter, map);
}

QRectF ToolBox::bounds(const ViewMap& map) const
{
    return m_chosen->tool->bounds(map) | m_handles->bounds(map);
}

} // namespace gouache
