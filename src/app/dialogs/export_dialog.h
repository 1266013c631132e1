#pragma once

#include "jobs/export.h"
#include "model/project.h"

#include <QDialog>

namespace Ui {
class ExportDialog;
}

namespace gouache {

class Editor;
class ExportPreview;

/// Asks where and how to export, and remembers the answers.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `stem` is the path to propose, without an extension. `frames` are those of a clip.
    ExportDialog(Editor& editor, const QString& stem, InputFiles inputs, FrameRange frames);
    ~ExportDialog() override;

    /// Offers to keep its transparency and its numbers, where it has them.
    void setClip(const ClipInfo& clip);

    /// As last chosen for a picture, or for a clip.
    static ExportSettings lastSettings(bool forClip = false);

    void accept() override;

Q_SIGNALS:
    void chosen(const QString& path, const gouache::ExportSettings& settings);

private:
    struct Format {
        QString name;
        QString ending;
        bool deep = false;
        bool lossy = false;
    };

    static std::vector<Format> formatsFor(const Project& project);
    const Format& format() const;
    ExportSettings settings() const;
    bool writesClip() const;
    bool offersFast() const;
    bool offersPlot() const;
    bool offersSeparations() const;
    QString problem() const;
    void showDimensions();

    void followPath();
    void followFormat();
    void refresh();
    void finish(const QString& path);

    std::unique_ptr<Ui::ExportDialog> m_ui;
    std::vector<Format> m_formats;
    InputFiles m_inputs;
    FrameRange m_frames;
    ClipInfo m_clip;
    Project m_project;
    bool m_isClip;
    ExportPreview* m_preview;
    double m_fileSize = 0; ///< in bytes; 0 while it is not known
    QString m_ending;      ///< the one that the path has
};

} // namespace gouache
