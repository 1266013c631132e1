#include "app/docks/area_box.h"

#include "app/shell/editor.h"
#include "app/widgets/wheel_guard.h"
#include "jobs/names.h"
#include "model/project_looks.h"

#include <QAction>

namespace gouache {

AreaBox::AreaBox(Editor& editor, QAction* newArea) : m_editor(editor)
{
    setObjectName("area");
    setAccessibleName(tr("Area"));
    setToolTip(
        tr("Where this stage shows. The subject, faces and eyes are found for you; a new area is yours to paint."));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMaxVisibleItems(20);
    ignoreWheelUnlessFocused(this);
    connect(&editor.document, &Document::changed, this, &AreaBox::refresh);
    connect(this, &QComboBox::activated, this, [this, newArea](int index) {
        if (index < std::ssize(m_areas))
            m_editor.tryEdit(tr("Area"), [this, area = m_areas[index]](Project& project) {
                setArea(project, m_editor.document.stageIndex(), area);
            });
        else
            newArea->trigger();
        refresh();
    });
}

void AreaBox::refresh()
{
    const Area& chosen = m_editor.document.stage()->area;
    std::vector<Area> areas(1);
    for (const auto& [name, channel] : m_editor.document.project().currentMasks())
        if (isArea(name) || name == chosen.name)
            areas.insert(areas.end(), {{name, false}, {name, true}});
    if (std::exchange(m_areas, areas) != areas) {
        clear();
        for (const Area& area : areas)
            addItem(nameOf(area));
        addItem(tr("New area…"));
    }
    setCurrentIndex(int(std::ranges::find(areas, chosen) - areas.begin()));
}

} // namespace gouache
