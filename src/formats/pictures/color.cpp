#include "formats/pictures/color.h"

#include "formats/pictures/profile.h"

#include <lcms2.h>

#include <cstring>

namespace gouache {
namespace {

using pictures::ColorModel;
using pictures::Profile;

Profile orSrgb(const std::string& bytes)
{
    const std::optional<Profile> profile = Profile::open(bytes, ColorModel::Rgb);
    return profile ? *profile : Profile::srgb();
}

} // namespace

ColorTransform::ColorTransform(const std::string& fromProfile, const std::string& toProfile)
{
    if (fromProfile == toProfile)
        return;
    const Profile from = orSrgb(fromProfile);
    Profile to = orSrgb(toProfile);
    if (cmsIsIntentSupported(to.handle(), INTENT_PERCEPTUAL, LCMS_USED_AS_OUTPUT) == 0)
        to = Profile::srgb();
    if (from.isSrgb() && to.isSrgb())
        return;
    m_transform = makeTransform(from, TYPE_RGB_8, to, TYPE_RGB_8);
}

void ColorTransform::convertRgb(const uint8_t* from, uint8_t* to, int pixels) const
{
    if (m_transform)
        cmsDoTransform(m_transform.get(), from, to, cmsUInt32Number(pixels));
    else if (from != to)
        std::memcpy(to, from, size_t(pixels) * 3);
}

Picture toSrgb(const Picture& picture)
{
    const std::optional<Profile> profile = Profile::open(picture.profile, ColorModel::Rgb);
    const bool differs = profile && !profile->isSrgb();
    return {differs ? convertedToSrgb(picture.color, ColorModel::Rgb, *profile) : picture.color,
            picture.alpha,
            {},
            picture.dpi,
            picture.metadata};
}

QString profileName(const std::string& profile)
{
    const QString name = QString::fromStdWString(orSrgb(profile).name()).simplified();
    return name.isEmpty() ? QStringLiteral("RGB") : name;
}

} // namespace gouache
