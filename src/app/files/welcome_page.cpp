#include "app/files/welcome_page.h"

#include "app/files/project_files.h"
#include "app/files/recent_files.h"
#include "app/shell/editor.h"
#include "app/shell/theme.h"
#include "ui_welcome_page.h"

#include <QAction>
#include <QDir>
#include <QImageReader>
#include <QPointer>

namespace gouache {
namespace {

void showSamples(ThumbnailList* list, Tasks& tasks)
{
    list->setCellSize({164, 124});
    list->setFixedHeight(list->gridSize().height() + 2);
    list->setSelectionMode(QAbstractItemView::NoSelection);
    for (const Sample& sample : samples())
        list->addItem(sample.name);
    tasks.run({}, [list = QPointer(list)](const Tasks::Control&) -> Tasks::Finish {
        std::vector<QImage> pictures;
        for (const Sample& sample : samples()) {
            QImageReader reader(sample.path);
            reader.setScaledSize(reader.size().scaled(330, 330, Qt::KeepAspectRatio));
            pictures.push_back(reader.read());
        }
        return [list, pictures] {
            for (int row = 0; list && row < list->count(); ++row)
                list->item(row)->setData(ThumbnailList::PictureRole, pictures[row]);
        };
    });
}

} // namespace

WelcomePage::WelcomePage(Editor& editor, ProjectFiles& files, QAction* open)
{
    Ui::WelcomePage ui;
    ui.setupUi(this);
    ui.logo->setPixmap(theme::icon("gouache").pixmap({88, 88}, devicePixelRatioF()));
    connect(ui.open, &QPushButton::clicked, open, &QAction::trigger);

    showSamples(ui.samples, editor.tasks);
    connect(ui.samples, &ThumbnailList::chosen, &files, [&files](int row) { files.open(samples().at(row).path); });

    const QStringList recent = recentFiles();
    for (const QString& path : recent)
        ui.recent->addItem(QDir::toNativeSeparators(path));
    ui.recent->setTextElideMode(Qt::ElideMiddle);
    ui.recent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    ui.recent->setVisible(!recent.isEmpty());
    ui.recentHeading->setVisible(!recent.isEmpty());
    // Not in a loop: with MinGW, Qt cannot find a signal that was kept in a list.
    const auto openRecent = [&files, recent](const QModelIndex& index) { files.open(recent.at(index.row())); };
    connect(ui.recent, &QListWidget::clicked, &files, openRecent);
    connect(ui.recent, &QListWidget::activated, &files, openRecent);
}

} // namespace gouache
