#include "app/docks/palette_menu.h"

#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "core/photo.h"
#include "formats/pictures/read.h"
#include "formats/text/translation.h"
#include "jobs/paints.h"

#include <QPointer>
#include <QToolButton>

namespace gouache {
namespace {

QIcon stripesOf(const std::vector<Rgb>& paints)
{
    QImage stripes(int(paints.size()), 1, QImage::Format_RGB32);
    for (int x = 0; x < stripes.width(); ++x)
        stripes.setPixelColor(x, 0, QRgb(paints[x].packed()));
    return QPixmap::fromImage(stripes.scaled(32, 32));
}

} // namespace

PaletteMenu::PaletteMenu(Editor& editor, const QString& nothing) : m_editor(editor)
{
    for (const ClassicPalette& palette : classicPalettes())
        addAction(stripesOf(palette.paints), translated(palette.name), this,
                  [this, &palette] { Q_EMIT chosen(palette.paints); });
    addSeparator();
    addAction(tr("From This Photo"), this,
              [this] { load([photo = m_editor.document.project().photo] { return paintsOf(*photo); }); });
    addAction(tr("From a Picture or Palette File…"), this, [this] {
        askFileToOpen(m_editor.window(), tr("Take a Palette"),
                      {fileFilter(tr("Pictures and palettes"), pictureSuffixes() + paletteSuffixes())},
                      [menu = QPointer(this)](const QString& path) {
                          if (!menu.isNull())
                              menu->load([path] { return readPaints(path); });
                      });
    });
    addAction(nothing, this, [this] { Q_EMIT chosen({}); });
}

QToolButton* PaletteMenu::inButton(const QString& tip)
{
    auto* button = new QToolButton;
    button->setText(tr("Palettes"));
    button->setToolTip(tip);
    button->setPopupMode(QToolButton::InstantPopup);
    setParent(button, windowFlags());
    button->setMenu(this);
    return button;
}

void PaletteMenu::load(std::function<std::vector<Rgb>()> read)
{
    m_editor.tasks.run({.label = tr("Opening")},
                       [menu = QPointer(this), read = std::move(read)](const Tasks::Control&) -> Tasks::Finish {
                           return [menu, paints = read()] {
                               if (!menu.isNull())
                                   Q_EMIT menu->chosen(paints);
                           };
                       });
}

} // namespace gouache
