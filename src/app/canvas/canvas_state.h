#pragma once

#include "app/canvas/viewport.h"
#include "model/channels.h"

#include <QImage>
#include <QVariantAnimation>

#include <optional>

namespace gouache {

class Tool;

/// What is the same in every pane: the view, the pointer, the tool, and how the masks are shown.
class CanvasState : public QObject {
    Q_OBJECT

public:
    CanvasState();

    Viewport viewport;
    Tool* tool = nullptr;

    struct Showing {
        std::string target{channel::salience}; ///< the name of the mask that tools and edits work on
        bool overlay = false;
        bool maskAlone = false;
        bool original = false;
        bool cropping = false;      ///< all of the picture is in view, around the frame
        bool panning = false;       ///< Space is held
        bool awaitingFrame = false; ///< another frame of the clip is on its way

        bool operator==(const Showing&) const = default;
    };
    const Showing& showing() const { return m_showing; }
    void setTarget(std::string_view mask) { set(&Showing::target, std::string(mask)); }
    template <typename T>
    void set(T Showing::*field, T value)
    {
        if (std::exchange(m_showing.*field, value) != value)
            Q_EMIT showingChanged();
    }

    /// A finished frame of the clip, which covers the current look's picture while it plays from the cache.
    struct Film {
        QImage frame;
        QString label; ///< for the pane's corner
    };
    const Film& film() const { return m_film; }
    void setFilm(Film film);

    /// In the photo's pixels, while it is over a pane.
    std::optional<Point> pointer() const { return m_pointer; }
    bool pointerIsPen() const { return m_pen; }
    void setPointer(std::optional<Point> pointer, bool pen = false);

    /// Shows the target mask until fadeOverlay().
    void raiseOverlay();
    void fadeOverlay();
    /// Shows any mask for a moment.
    void flashOverlay(std::string_view mask);
    /// From 0 to 1.
    double overlayOpacity(std::string_view mask) const;

Q_SIGNALS:
    void showingChanged();
    void filmChanged();
    void pointerMoved();
    void overlayChanged();
    /// Marks all over the picture have changed.
    void redrawWanted();

private:
    void setRaised(std::string mask, double opacity);

    Showing m_showing;
    Film m_film;
    std::optional<Point> m_pointer;
    bool m_pen = false;
    std::pair<std::string, double> m_raised; ///< a mask, and its opacity
    QVariantAnimation m_fade;
};

} // namespace gouache
