#include "formats/pictures/profile.h"

#include "core/parallel.h"
#include "core/samples.h"
#include "formats/pictures/owner.h"

#include <lcms2.h>

#include <new>

namespace gouache::pictures {
namespace {

constexpr cmsTagSignature curveTags[] = {cmsSigRedTRCTag, cmsSigGreenTRCTag, cmsSigBlueTRCTag};
using Curve = Owner<cmsToneCurve>;

Curve makeCurve(double gamma)
{
    constexpr double srgb[] = {2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045};
    return {gamma > 0 ? cmsBuildGamma(nullptr, gamma) : cmsBuildParametricToneCurve(nullptr, 4, srgb),
            cmsFreeToneCurve};
}

void setName(cmsHPROFILE profile, const std::wstring& name)
{
    const Owner<cmsMLU> text(cmsMLUalloc(nullptr, 1), cmsMLUfree);
    cmsMLUsetWide(text.get(), "en", "US", name.c_str());
    cmsWriteTag(profile, cmsSigProfileDescriptionTag, text.get());
}

unsigned pixelType(ColorModel model, int depth)
{
    constexpr unsigned spaces[] = {PT_GRAY, PT_RGB, PT_CMYK, PT_Lab};
    return COLORSPACE_SH(spaces[int(model)]) | CHANNELS_SH(channelsOf(model)) | BYTES_SH(depth == CV_8U ? 1 : 2);
}

/// How a lattice of RGB colours looks under a profile.
std::vector<cmsCIELab> lookOf(const Profile& profile)
{
    std::vector<uint8_t> colors;
    constexpr uint8_t levels[] = {0, 20, 90, 180, 255};
    for (const uint8_t red : levels)
        for (const uint8_t green : levels)
            for (const uint8_t blue : levels)
                colors.insert(colors.end(), {red, green, blue});
    std::vector<cmsCIELab> look(colors.size() / 3);
    if (const auto transform = makeTransform(profile, TYPE_RGB_8, Profile::lab(), TYPE_Lab_DBL, cmsFLAGS_NOOPTIMIZE))
        cmsDoTransform(transform.get(), colors.data(), look.data(), cmsUInt32Number(look.size()));
    return look;
}

} // namespace

double srgbLevel(double light)
{
    return light <= 0.0031308 ? 12.92 * light : 1.055 * std::pow(light, 1 / 2.4) - 0.055;
}

Profile::Profile(void* handle)
{
    if (handle == nullptr)
        throw std::bad_alloc();
    m_handle.reset(handle, cmsCloseProfile);
}

Profile Profile::srgb()
{
    Profile profile(cmsCreate_sRGBProfile());
    setName(profile.handle(), L"sRGB");
    return profile;
}

Profile Profile::lab()
{
    return Profile(cmsCreateLab4Profile(nullptr));
}

std::optional<Profile> Profile::open(const std::string& bytes, ColorModel model)
{
    cmsHPROFILE handle = bytes.empty() ? nullptr : cmsOpenProfileFromMem(bytes.data(), cmsUInt32Number(bytes.size()));
    if (handle == nullptr)
        return {};
    const Profile profile(handle);
    const cmsProfileClassSignature use = cmsGetDeviceClass(handle);
    if (use == cmsSigLinkClass || use == cmsSigAbstractClass || use == cmsSigNamedColorClass)
        return {};
    if (!makeTransform(profile, pixelType(model, CV_16U), lab(), TYPE_Lab_16, cmsFLAGS_NOOPTIMIZE))
        return {};
    return profile;
}

std::string Profile::describe(const Chromaticities& chromaticities, double gamma)
{
    const auto point = [&](size_t index) {
        return cmsCIExyY{chromaticities[2 * index], chromaticities[2 * index + 1], 1};
    };
    const cmsCIExyY white = point(0);
    const cmsCIExyYTRIPLE primaries{point(1), point(2), point(3)};
    const Curve curve = makeCurve(gamma);
    cmsToneCurve* const curves[] = {curve.get(), curve.get(), curve.get()};
    cmsHPROFILE handle = curve && white.y > 0 ? cmsCreateRGBProfile(&white, &primaries, curves) : nullptr;
    if (handle == nullptr)
        return {};
    const Profile profile(handle);
    setName(handle, L"RGB");
    return profile.isSrgb() ? std::string() : profile.bytes();
}

std::string Profile::bytes() const
{
    cmsUInt32Number size = 0;
    cmsSaveProfileToMem(handle(), nullptr, &size);
    std::string bytes(size, '\0');
    if (size < sizeof(cmsICCHeader) || cmsSaveProfileToMem(handle(), bytes.data(), &size) == 0)
        return {};
    constexpr char firstOfJanuary2000[sizeof(cmsDateTimeNumber)] = {7, char(208), 0, 1, 0, 1};
    std::copy_n(firstOfJanuary2000, sizeof firstOfJanuary2000, &bytes[offsetof(cmsICCHeader, date)]);
    std::fill_n(&bytes[offsetof(cmsICCHeader, profileID)], sizeof(cmsProfileID), '\0');
    return bytes;
}

std::wstring Profile::name() const
{
    std::array<wchar_t, 256> text{};
    cmsGetProfileInfo(handle(), cmsInfoDescription, "en", "US", text.data(), sizeof text - sizeof(wchar_t));
    return text.data();
}

bool Profile::isSrgb() const
{
    static const std::vector<cmsCIELab> standard = lookOf(srgb());
    return std::ranges::equal(lookOf(*this), standard,
                              [](const cmsCIELab& a, const cmsCIELab& b) { return cmsDeltaE(&a, &b) < 0.4; });
}

bool Profile::hasCurves() const
{
    return cmsGetColorSpace(handle()) == cmsSigRgbData && cmsIsMatrixShaper(handle()) != 0 &&
           cmsIsTag(handle(), cmsSigAToB0Tag) == 0 &&
           std::ranges::all_of(curveTags, [this](cmsTagSignature tag) { return cmsReadTag(handle(), tag) != nullptr; });
}

bool Profile::isLinear() const
{
    // Half level gives 0.5 of the light at gamma 1, and 0.29 at gamma 1.8.
    return hasCurves() && light(1, 0.5) > 0.42;
}

double Profile::light(int channel, double level) const
{
    return cmsEvalToneCurveFloat(static_cast<const cmsToneCurve*>(cmsReadTag(handle(), curveTags[channel])),
                                 float(level));
}

void Profile::takeSrgbCurves()
{
    const Curve curve = makeCurve(0);
    for (const cmsTagSignature tag : curveTags)
        cmsWriteTag(handle(), tag, curve.get());
    setName(handle(), name() + L" (sRGB curve)");
}

std::shared_ptr<void> makeTransform(const Profile& from, unsigned fromType, const Profile& to, unsigned toType,
                                    unsigned flags)
{
    cmsHTRANSFORM transform =
        cmsCreateTransform(from.handle(), fromType, to.handle(), toType, INTENT_RELATIVE_COLORIMETRIC,
                           flags | cmsFLAGS_BLACKPOINTCOMPENSATION | cmsFLAGS_NOCACHE);
    return transform != nullptr ? std::shared_ptr<void>(transform, cmsDeleteTransform) : nullptr;
}

cv::Mat convertedToSrgb(const cv::Mat& samples, ColorModel model, const Profile& profile)
{
    // Tables pay for their making only on large pictures, except the small ones of 8-bit RGB.
    const bool tabulate = samples.total() > 500'000 || (model == ColorModel::Rgb && samples.depth() == CV_8U);
    const auto transform = makeTransform(profile, pixelType(model, samples.depth()), Profile::srgb(),
                                         pixelType(ColorModel::Rgb, samples.depth()),
                                         tabulate ? cmsFLAGS_HIGHRESPRECALC : cmsFLAGS_NOOPTIMIZE);
    if (!transform)
        throw Error(translatable("Pictures", "The colour profile cannot be converted to sRGB."));
    cv::Mat result = allocateSamples(sizeOf(samples), CV_MAKETYPE(samples.depth(), 3));
    parallelBands(0, samples.rows, 32, [&](int top, int bottom) {
        for (int y = top; y < bottom; ++y)
            cmsDoTransform(transform.get(), samples.ptr(y), result.ptr(y), cmsUInt32Number(samples.cols));
    });
    return result;
}

} // namespace gouache::pictures
