#include "app/dialogs/help_dialogs.h"

#include "app/shell/prompts.h"
#include "app/shell/theme.h"
#include "formats/files/file.h"

#include <QAbstractTextDocumentLayout>
#include <QApplication>
#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace gouache {
namespace {

struct Manual {
    Q_DECLARE_TR_FUNCTIONS(Manual)
};

/// Shows Markdown as a web site would: pictures fit the page, and a link can lead to a heading.
class Pages final : public QTextBrowser {
public:
    explicit Pages(const QString& name)
    {
        setAccessibleName(name);
        setOpenExternalLinks(true);
        document()->setDocumentMargin(20);
    }

    QVariant loadResource(int type, const QUrl& name) override
    {
        QVariant bytes = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return bytes;
        constexpr int widest = 820;
        QImage picture = QImage::fromData(bytes.toByteArray());
        if (picture.width() > widest) {
            picture = picture.scaledToWidth(qRound(widest * devicePixelRatioF()), Qt::SmoothTransformation);
            picture.setDevicePixelRatio(devicePixelRatioF());
        }
        return picture;
    }

    /// Qt's own tables and headings are cramped.
    void loosen()
    {
        QTextCursor edit(document());
        edit.beginEditBlock();
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setBorderCollapse(true);
                format.setBorderBrush(theme::surround);
                format.setCellPadding(5);
                table->setFormat(format);
            }
        }
        QTextBlockFormat heading;
        heading.setTopMargin(18);
        heading.setBottomMargin(8);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            if (block.blockFormat().headingLevel() > 0)
                QTextCursor(block).mergeBlockFormat(heading);
        edit.endEditBlock();
    }

private:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override
    {
        QTextBrowser::doSetSource(name, type);
        loosen();
        const QRegularExpression punctuation(QStringLiteral("[^\\w -]"));
        for (QTextBlock block = document()->begin(); name.hasFragment() && block.isValid(); block = block.next())
            if (block.blockFormat().headingLevel() > 0 &&
                block.text().toLower().remove(punctuation).replace(u' ', u'-') == name.fragment())
                verticalScrollBar()->setValue(int(document()->documentLayout()->blockBoundingRect(block).top()));
    }
};

QDialogButtonBox* fill(QDialog& dialog, std::initializer_list<QWidget*> rows)
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    for (QWidget* row : rows)
        layout->addWidget(row);
    layout->addWidget(buttons);
    return buttons;
}

} // namespace

void showManual(QWidget* parent)
{
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Manual::tr("Gouache Manual"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->resize(900, 640);
    auto* pages = new Pages(dialog->windowTitle());
    pages->setSource(QUrl(QStringLiteral("qrc:/docs/README.md")));

    QDialogButtonBox* buttons = fill(*dialog, {pages});
    const auto add = [=](const QString& text, const QString& tip, void (QTextBrowser::*go)()) {
        QPushButton* button = buttons->addButton(text, QDialogButtonBox::ResetRole);
        button->setToolTip(tip);
        button->setAutoDefault(false);
        button->setEnabled(false);
        QObject::connect(pages, &QTextBrowser::backwardAvailable, button, &QWidget::setEnabled);
        QObject::connect(button, &QPushButton::clicked, pages, go);
    };
    add(Manual::tr("Back"), Manual::tr("Go to the page before"), &QTextBrowser::backward);
    add(Manual::tr("Contents"), Manual::tr("Go to the list of all pages"), &QTextBrowser::home);
    dialog->show();
}

void showAbout(QWidget* parent)
{
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Manual::tr("About Gouache"));
    dialog->resize(760, 600);
    auto* name = new QLabel(QStringLiteral("Gouache ") + QApplication::applicationVersion());
    name->setProperty("role", "title");
    auto* terms = new QLabel(
        Manual::tr("Gouache turns photographs into paintings. Copyright © the Gouache authors. It is free software "
                   "under the GNU General Public License, version 3 or later, and comes with no warranty. The "
                   "translations are machine-translated."));
    terms->setWordWrap(true);
    auto* credits = new Pages(Manual::tr("Credits"));
    credits->setMarkdown(QString::fromStdString(readFile(":/docs/credits.md") + '\n' +
                                                readFile(":/samples/CREDITS.md") + '\n' +
                                                readFile(":/docs/libraries.md")));
    credits->loosen();
    fill(*dialog, {name, terms, credits});
    present(dialog);
}

} // namespace gouache
