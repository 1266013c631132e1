#include "app/dialogs/manual_dialog.h"

#include "app/shell/prompts.h"
#include "formats/files/file.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFile>
#include <QMessageBox>
#include <QPushButton>
#include <QTextBrowser>

namespace gouache {

void showManual(QWidget* parent)
{
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(QApplication::translate("Manual", "Gouache Manual"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->resize(900, 640);

    auto* pages = new QTextBrowser;
    pages->setAccessibleName(dialog->windowTitle());
    pages->setOpenExternalLinks(true);
    pages->document()->setDocumentMargin(20);
    pages->setSource(QUrl(QStringLiteral("qrc:/docs/tutorial.md")));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* back = buttons->addButton(QApplication::translate("Manual", "Back"), QDialogButtonBox::ResetRole);
    back->setToolTip(QApplication::translate("Manual", "Go to the page before"));
    back->setAutoDefault(false);
    back->setEnabled(false);
    QObject::connect(pages, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    QObject::connect(back, &QPushButton::clicked, pages, &QTextBrowser::backward);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);

    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(pages);
    layout->addWidget(buttons);
    dialog->show();
}

void showAbout(QWidget* parent)
{
    auto* box = new QMessageBox(parent);
    box->setWindowTitle(QApplication::translate("Manual", "About Gouache"));
    box->setIconPixmap(QApplication::windowIcon().pixmap(72));
    box->setText(QStringLiteral("<h3>Gouache %1</h3>").arg(QApplication::applicationVersion()));
    box->setInformativeText(QApplication::translate(
        "Manual", "Gouache turns photographs into abstractions. It is free software under the GNU General Public "
                  "License, version 3 or later, and comes with no warranty. The translations are machine-translated. "
                  "The details credit the libraries and the sample photographs."));
    box->setDetailedText(
        QString::fromStdString(readFile(":/docs/libraries.md") + '\n' + readFile(":/samples/CREDITS.md")));
    box->addButton(QMessageBox::Close);
    present(box);
}

} // namespace gouache
