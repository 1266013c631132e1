#pragma once

#include "core/error.h"
#include "model/project.h"

#include <QString>

#include <vector>

namespace gouache {

struct Preset {
    QString id;          ///< for the command line; of a saved preset, its name
    QString name;        ///< in the artist's language
    QString description; ///< likewise; empty for a saved preset
    Look look;
    int gallery = 0; ///< its place in the editor's gallery, from 1; 0 for none
};

/// The method's built-in presets. The first is its defaults.
std::vector<Preset> presetsOf(const Method& method);

/// The built-in whole looks: those of the gallery first, in its order.
std::vector<Preset> builtInLooks();

/// The working looks that the editor offers before the methods' own. It starts on the first.
std::vector<ProjectLook> galleryLooks();

/// Throws UsageError, naming the presets that there are.
Preset presetNamed(const Method& method, const QString& id);

/// A built-in look or a saved preset. Throws UsageError, naming those that there are.
Preset lookNamed(const QString& id);

/// Gives one stage the values of a preset of its method. The base size follows only where no other stage shares it.
Look withPreset(Look look, size_t stage, const Preset& preset);

/// The artist's own presets are recipe files in this folder, which may not exist yet.
QString savedPresetFolder();

/// In the order of their names. A file that cannot be read is left out, and `warnings` is told why.
std::vector<Preset> savedPresets(std::vector<Error>* warnings = nullptr);

/// Takes any name but a blank one, and replaces a preset that has it already.
void savePreset(const QString& name, const Look& look);
void deletePreset(const QString& name);

} // namespace gouache
