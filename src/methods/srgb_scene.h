#pragma once

#include "methods/method.h"

// For methods that measure colours as sRGB, so that a copy of a photo in another profile gets the same look.
namespace gouache {

/// The scene with its pictures in sRGB. Colours that sRGB lacks are clipped.
Scene inSrgb(Scene scene);

/// An sRGB layer in the scene's own profile.
LayerPtr inProfileOf(const Scene& scene, const LayerPtr& layer);

/// The tone curves of a profile, which may be empty for sRGB.
class ToneCurves {
public:
    struct Space;
    explicit ToneCurves(const std::string& profile);

    /// Levels and light both run from 0 to 1.
    float lightOf(int channel, float level) const;
    float levelOf(int channel, float light) const;

private:
    std::shared_ptr<const Space> m_space;
};

} // namespace gouache
