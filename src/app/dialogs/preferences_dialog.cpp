#include "app/dialogs/preferences_dialog.h"

#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "app/widgets/color_button.h"
#include "formats/text/languages.h"
#include "formats/text/translation.h"
#include "ui_preferences_dialog.h"

#include <QDir>
#include <QFileInfo>
#include <QLocale>

namespace gouache {

PreferencesDialog::PreferencesDialog(Editor& editor)
    : QDialog(editor.window()), m_editor(editor), m_ui(std::make_unique<Ui::PreferencesDialog>())
{
    m_ui->setupUi(this);
    m_ui->language->addItem(tr("Same as the system"), QString());
    m_ui->language->addItem(QStringLiteral("English"), QStringLiteral("en"));
    for (const QString& language : translatedLanguages())
        m_ui->language->addItem(tr("%1 (machine-translated)").arg(QLocale(language).nativeLanguageName()), language);
    for (const Channel& channel : channels()) {
        if (channel.kind == Channel::Kind::Plane)
            continue;
        auto* button = m_colorButtons[channel.key] = new ColorButton;
        button->setAccessibleName(translated(channel.name));
        button->setToolTip(translated(channel.name));
        m_ui->overlayColors->insertWidget(m_ui->overlayColors->count() - 1, button);
        connect(button, &ColorButton::chosen, this, [this, button, key = channel.key](const QColor& color) {
            m_colors[key] = color;
            button->setColor(color);
        });
    }
    showPreferences(editor.preferences());

    connect(m_ui->browse, &QPushButton::clicked, this, [this] {
        askFileToOpen(this, tr("Screen Profile"), {fileFilter(tr("ICC profiles"), {"icc", "icm"})},
                      [this](const QString& path) { m_ui->screenProfile->setText(QDir::toNativeSeparators(path)); });
    });
    connect(m_ui->buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
            [this] { showPreferences({}); });
    connect(m_ui->buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_ui->buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

PreferencesDialog::~PreferencesDialog() = default;

void PreferencesDialog::showPreferences(const Preferences& preferences)
{
    m_ui->language->setCurrentIndex(std::max(0, m_ui->language->findData(preferences.language)));
    m_ui->threads->setValue(preferences.threads);
    m_ui->memory->setValue(preferences.cacheMegabytes);
    m_ui->screenProfile->setText(preferences.screenProfile);
    m_colors = preferences.overlayColors;
    for (const auto& [mask, button] : m_colorButtons)
        button->setColor(preferences.overlayColor(mask));
}

void PreferencesDialog::accept()
{
    const QString profile = m_ui->screenProfile->text();
    if (!profile.isEmpty() && !QFileInfo(profile).isFile())
        return m_ui->problem->setText(tr("There is no file %1.").arg(profile));
    m_editor.setPreferences({
        .language = m_ui->language->currentData().toString(),
        .threads = m_ui->threads->value(),
        .cacheMegabytes = m_ui->memory->value(),
        .overlayColors = m_colors,
        .screenProfile = profile,
    });
    QDialog::accept();
}

} // namespace gouache
