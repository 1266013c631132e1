#include "formats/pictures/tone_map.h"

#include "core/parallel.h"

#include <array>
#include <cmath>

namespace gouache {
namespace {

using Transfer = VideoColors::Transfer;

constexpr double referenceWhite = 203;
constexpr double hlgPeak = 1000;
constexpr double pqPeak = 10000;
constexpr double displayGamma = 2.4; // ITU-R BT.1886

/// A function on 0..1, by linear interpolation in a table.
class Curve {
public:
    explicit Curve(double (*function)(double))
    {
        for (size_t i = 0; i < m_values.size(); ++i)
            m_values[i] = float(function(std::min(1.0, double(i) / steps)));
    }

    float operator()(float x) const
    {
        const float place = std::clamp(x, 0.0F, 1.0F) * steps;
        const int i = int(place);
        return m_values[i] + (place - float(i)) * (m_values[i + 1] - m_values[i]);
    }

private:
    static constexpr int steps = 2048;
    std::array<float, steps + 2> m_values;
};

/// ITU-R BT.2100, table 5: scene light from 0 to 1.
double hlgLight(double signal)
{
    return signal <= 0.5 ? signal * signal / 3 : (std::exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12;
}

/// ITU-R BT.2100, table 4, with white at 1.
double pqLight(double signal)
{
    const double root = std::pow(signal, 1 / 78.84375);
    return pqPeak / referenceWhite *
           std::pow(std::max(root - 0.8359375, 0.0) / (18.8515625 - 18.6875 * root), 1 / 0.1593017578125);
}

/// ITU-T H.273, table 3.
const Curve& lightCurve(Transfer transfer)
{
    // In the order of Transfer.
    static const std::array curves{
        Curve([](double signal) { return std::pow(signal, displayGamma); }),
        Curve(hlgLight),
        Curve(pqLight),
        Curve([](double signal) { return signal; }),
        Curve([](double signal) { return 52.37 / 48 * std::pow(signal, 2.6); }),
        Curve([](double signal) { return signal > 0 ? std::pow(10, 2 * (signal - 1)) : 0; }),
        Curve([](double signal) { return signal > 0 ? std::pow(10, 2.5 * (signal - 1)) : 0; }),
    };
    return curves.at(size_t(transfer));
}

/// From the chromaticities of ITU-T H.273, table 2. Other whites become D65 by the Bradford transform.
cv::Matx33f toBt709(VideoColors::Primaries primaries)
{
    using enum VideoColors::Primaries;
    switch (primaries) {
    case Bt709:
        break;
    case Bt2020:
        return {1.6605F, -0.5876F, -0.0729F, -0.1246F, 1.1329F, -0.0083F, -0.0182F, -0.1006F, 1.1188F};
    case DisplayP3:
        return {1.2249F, -0.2249F, 0, -0.0421F, 1.0421F, 0, -0.0196F, -0.0786F, 1.0982F};
    case DciP3:
        return {1.1575F, -0.1550F, -0.0025F, -0.0415F, 1.0456F, -0.0041F, -0.0181F, -0.0786F, 1.0967F};
    case Ntsc1953:
        return {1.4862F, -0.4036F, -0.0826F, -0.0251F, 0.9540F, 0.0711F, -0.0272F, -0.0441F, 1.0713F};
    case Film:
        return {1.3462F, -0.3392F, -0.0070F, -0.0474F, 1.0661F, -0.0187F, -0.0217F, -0.0613F, 1.0830F};
    case Xyz:
        return {3.1467F, -1.6665F, -0.4802F, -0.9955F, 1.9557F, 0.0398F, 0.0636F, -0.2146F, 1.1510F};
    case Lms: // of ICtCp, ITU-R BT.2100, table 7
        return {6.1734F, -5.3204F, 0.1470F, -1.3243F, 2.5602F, -0.2359F, -0.0118F, -0.2647F, 1.2765F};
    }
    return cv::Matx33f::eye();
}

/// Leaves light below the knee alone, and bends the rest so that `peak` becomes 1: Reinhard's curve with a white point.
float rolledOff(float light, float peak)
{
    constexpr float knee = 0.7F;
    const float over = (light - knee) / (1 - knee);
    const float white = (peak - knee) / (1 - knee);
    return over <= 0 ? light : knee + (1 - knee) * over * (1 + over / (white * white)) / (1 + over);
}

} // namespace

void toStandardColors(cv::Mat3w pixels, VideoColors colors)
{
    // These two are steep near black, so they are looked up by the square root of the light.
    static const Curve hlgGain([](double root) { return hlgPeak / referenceWhite * std::pow(root * root, 0.2); });
    static const Curve encoded([](double root) { return 65535 * std::pow(root * root, 1 / displayGamma); });

    const Curve& lightOf = lightCurve(colors.transfer);
    const auto peak = float((colors.transfer == Transfer::Hlg ? hlgPeak : pqPeak) / referenceWhite);
    const cv::Matx33f matrix = toBt709(colors.primaries);
    const auto convert = [&](cv::Vec3w& pixel) {
        constexpr float unit = 1.0F / 65535;
        const float red = lightOf(pixel[0] * unit);
        const float green = lightOf(pixel[1] * unit);
        const float blue = lightOf(pixel[2] * unit);
        const auto mixed = [&](int c) { return matrix(c, 0) * red + matrix(c, 1) * green + matrix(c, 2) * blue; };
        const std::array light{mixed(0), mixed(1), mixed(2)};
        float gain = 1;
        if (colors.transfer == Transfer::Hlg)
            gain = hlgGain(std::sqrt(0.2627F * red + 0.678F * green + 0.0593F * blue));
        // All channels are scaled alike, which keeps the hue.
        const float brightest = gain * std::max({light[0], light[1], light[2]});
        if (colors.hdr() && brightest > 0)
            gain *= rolledOff(brightest, peak) / brightest;
        for (int c = 0; c < 3; ++c)
            pixel[c] = uint16_t(cvRound(encoded(std::sqrt(std::max(gain * light[c], 0.0F)))));
    };
    parallelBands(0, pixels.rows, 32, [&](int top, int bottom) {
        for (int y = top; y < bottom; ++y)
            std::for_each_n(pixels[y], pixels.cols, convert);
    });
}

} // namespace gouache
