#include "formats/pictures/metadata.h"

#include "core/error.h"

#include <QHash>
#include <QXmlStreamReader>
#include <QtEndian>

namespace gouache::pictures {
namespace {

constexpr auto dublinCore = u"http://purl.org/dc/elements/1.1/";
constexpr auto photoSphere = u"http://ns.google.com/photos/1.0/panorama/";
constexpr const char* angleNames[] = {"PoseHeadingDegrees",         "PosePitchDegrees",        "PoseRollDegrees",
                                      "InitialViewHeadingDegrees",  "InitialViewPitchDegrees", "InitialViewRollDegrees",
                                      "InitialHorizontalFOVDegrees"};
constexpr qsizetype longestCredit = 2000;

/// The values of the two namespaces that we read, which share no name. XMP allows attributes, elements and lists.
QHash<QString, QStringList> propertiesIn(std::string_view xmp)
{
    QHash<QString, QStringList> properties;
    const auto wanted = [](QStringView space) { return space == dublinCore || space == photoSphere; };
    QXmlStreamReader xml(QByteArray(xmp.data(), qsizetype(xmp.size())));
    QString property;
    while (!xml.atEnd() && xml.readNext() != QXmlStreamReader::DTD) {
        if (xml.isStartElement()) {
            for (const QXmlStreamAttribute& attribute : xml.attributes())
                if (wanted(attribute.namespaceUri()))
                    properties[attribute.name().toString()] << attribute.value().toString();
            if (wanted(xml.namespaceUri()))
                property = xml.name().toString();
            if (!property.isEmpty())
                properties[property] << QString();
        } else if (xml.isCharacters() && !property.isEmpty()) {
            properties[property].last() += xml.text();
        } else if (xml.isEndElement() && wanted(xml.namespaceUri())) {
            property.clear();
        }
    }
    for (QStringList& values : properties)
        values.removeIf([](const QString& value) { return value.trimmed().isEmpty(); });
    return properties;
}

std::optional<Panorama> panoramaIn(const QHash<QString, QStringList>& properties)
{
    const auto text = [&](const char* name) { return properties.value(name).value(0).trimmed(); };
    const auto pixels = [&](const char* name) { return std::clamp(text(name).toInt(), 0, 1'000'000); };
    if (text("ProjectionType").compare("equirectangular", Qt::CaseInsensitive) != 0)
        return {};
    Panorama panorama{.sphere = {pixels("FullPanoWidthPixels"), pixels("FullPanoHeightPixels")},
                      .area = {pixels("CroppedAreaLeftPixels"), pixels("CroppedAreaTopPixels"),
                               pixels("CroppedAreaImageWidthPixels"), pixels("CroppedAreaImageHeightPixels")}};
    // Many programs state the projection alone, and mean the whole sphere.
    if (panorama.sphere.empty())
        panorama.sphere = panorama.area.empty() ? Size{2, 1} : panorama.area.size();
    if (panorama.area.empty())
        panorama.area = Rect::of(panorama.sphere);
    for (const char* name : angleNames) {
        bool stated = false;
        if (const double angle = text(name).toDouble(&stated); stated && std::abs(angle) <= 360)
            panorama.angles[name] = angle;
    }
    return panorama;
}

std::string element(const std::string& name, const std::string& content)
{
    return '<' + name + '>' + content + "</" + name + '>';
}

std::string escaped(const std::string& text)
{
    return QString::fromStdString(text).toHtmlEscaped().toStdString();
}

std::string panoramaElements(const Panorama& panorama, Size size)
{
    const auto across = [&](int x) { return std::round(double(x) * size.width / panorama.area.width); };
    const auto down = [&](int y) { return std::round(double(y) * size.height / panorama.area.height); };
    std::map<std::string, double> numbers = panorama.angles;
    numbers.insert({{"FullPanoWidthPixels", across(panorama.sphere.width)},
                    {"FullPanoHeightPixels", down(panorama.sphere.height)},
                    {"CroppedAreaLeftPixels", across(panorama.area.x)},
                    {"CroppedAreaTopPixels", down(panorama.area.y)},
                    {"CroppedAreaImageWidthPixels", size.width},
                    {"CroppedAreaImageHeightPixels", size.height}});
    std::string elements =
        element("GPano:ProjectionType", "equirectangular") + element("GPano:UsePanoramaViewer", "True");
    for (const auto& [name, number] : numbers)
        elements += element("GPano:" + name, numberText(number));
    return elements;
}

} // namespace

void fillCredit(std::string& field, std::string_view text)
{
    if (!field.empty())
        return;
    const QByteArray bytes(text.data(), qsizetype(text.size()));
    QString credit = bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes);
    // XML cannot hold these. EXIF puts a zero between the photographer's copyright and the editor's.
    for (QChar& character : credit)
        if (character.category() == QChar::Other_Control || character.isNonCharacter())
            character = ' ';
    field = credit.simplified().left(longestCredit).toStdString();
}

void applyXmp(std::string_view xmp, Metadata& metadata)
{
    const QHash<QString, QStringList> properties = propertiesIn(xmp);
    fillCredit(metadata.author, properties.value("creator").join("; ").toStdString());
    fillCredit(metadata.copyright, properties.value("rights").value(0).toStdString());
    if (!metadata.panorama)
        metadata.panorama = panoramaIn(properties);
}

void applyIptc(std::string_view iptc, Metadata& metadata)
{
    constexpr size_t header = 5;
    while (iptc.size() >= header && iptc[0] == '\x1c') {
        const std::string_view text = iptc.substr(header, qFromBigEndian<quint16>(iptc.data() + 3));
        constexpr char application = 2, byLine = 80, copyrightNotice = 116;
        if (iptc[1] == application && (iptc[2] == byLine || iptc[2] == copyrightNotice))
            fillCredit(iptc[2] == byLine ? metadata.author : metadata.copyright, text);
        iptc.remove_prefix(header + text.size());
    }
}

std::string xmpOf(const Metadata& metadata, Size size)
{
    std::string properties;
    if (!metadata.author.empty())
        properties += element("dc:creator", element("rdf:Seq", element("rdf:li", escaped(metadata.author))));
    if (!metadata.copyright.empty())
        properties += element("dc:rights", element("rdf:Alt", R"(<rdf:li xml:lang="x-default">)" +
                                                                  escaped(metadata.copyright) + "</rdf:li>"));
    if (metadata.panorama)
        properties += panoramaElements(*metadata.panorama, size);
    if (properties.empty())
        return {};
    return "<?xpacket begin=\"\xef\xbb\xbf\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>"
           R"(<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">)"
           R"(<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/")"
           R"( xmlns:GPano="http://ns.google.com/photos/1.0/panorama/">)" +
           properties + R"(</rdf:Description></rdf:RDF></x:xmpmeta><?xpacket end="w"?>)";
}

} // namespace gouache::pictures
