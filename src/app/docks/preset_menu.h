#pragma once

#include "app/docks/thumbnails.h"
#include "jobs/presets.h"

#include <QMenu>

class QLabel;

namespace gouache {

class ThumbnailList;

/// Presets as thumbnails of the artist's photo: the edited method's, the built-in looks, and the artist's own.
class PresetMenu : public QMenu {
    Q_OBJECT

public:
    enum class Offer { All, LooksBeyondTheGallery };

    PresetMenu(Editor& editor, QAction* savePreset, QWidget* parent, Offer offer = Offer::All);

private:
    enum Group : size_t { OfMethod, BuiltIn, Saved, GroupCount };
    struct Section {
        QLabel* heading = nullptr;
        ThumbnailList* list = nullptr;
        std::vector<Preset> presets;
    };

    void loadSaved();
    void fill();
    void showPictures();
    Look lookOf(Group group, const Preset& preset) const;
    void choose(Group group, int row);
    void offerDeleting(const QPoint& position);

    Editor& m_editor;
    Offer m_offer;
    Thumbnails m_thumbnails;
    QAction* m_panel;
    std::array<Section, GroupCount> m_sections;
};

} // namespace gouache
