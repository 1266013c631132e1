#pragma once

#include "app/canvas/tool.h"
#include "app/shell/actions.h"
#include "app/tools/brush_state.h"
#include "app/tools/mask_editor.h"

namespace gouache {

class CropTool;
class GeodesicHandles;

/// Holds the tools, and passes the pointer to the one that is chosen.
class ToolBox : public Tool {
    Q_OBJECT

public:
    ToolBox(Editor& editor, const Actions& actions, CanvasState& canvas);
    ~ToolBox() override;

    BrushState brush;
    MaskEditor masks;

    bool usesBrush() const { return m_chosen->tool == m_painter; }
    bool paintsMasks() const;
    /// The target holds colour, and the tool lays or picks it.
    bool usesColor() const;
    bool crops() const;
    CropTool& cropTool() const { return *m_cropper; }
    /// One line on how to use the chosen tool.
    QString hint() const;

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override { user().drag(pointer); }
    void release(const Pointer& pointer) override { user().release(pointer); }
    void hover(const Pointer& pointer) override { m_chosen->tool->hover(pointer); }
    void leave() override { m_chosen->tool->leave(); }
    void cancel() override { user().cancel(); }
    void paint(QPainter& painter, const ViewMap& map) const override;
    QRectF bounds(const ViewMap& map) const override;

Q_SIGNALS:
    void toolChanged();

private:
    struct Entry {
        QAction* action;
        Tool* tool;
        QString hint;            ///< a brush has its mask's
        std::string_view target; ///< of a brush that has one of its own
    };

    template <typename T, typename... Arguments>
    T* make(Arguments&&... arguments);
    void addBrushes();
    void addOtherTools();
    void connectBrushKeys();
    void choose(const Entry& entry);
    void chooseBrush();
    void followTarget();
    void followDocument();
    const Entry& brushFor(std::string_view target) const;
    Tool& user() const { return m_borrowed != nullptr ? *m_borrowed : *m_chosen->tool; }

    Editor& m_editor;
    const Actions& m_actions;
    CanvasState& m_canvas;
    std::vector<std::unique_ptr<Tool>> m_tools;
    std::vector<Entry> m_entries;
    const Entry* m_chosen = nullptr;
    Tool* m_painter = nullptr;
    Tool* m_directions = nullptr;
    GeodesicHandles* m_handles = nullptr;
    CropTool* m_cropper = nullptr;
    Tool* m_eyedropper = nullptr;
    Tool* m_borrowed = nullptr;                  ///< takes the gesture under way in place of the chosen tool
    std::string m_retouching{channel::paintOut}; ///< what the retouch brush painted last
};

} // namespace gouache
