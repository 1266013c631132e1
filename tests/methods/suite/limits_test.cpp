#include "engine/render.h"
#include "looks.h"
#include "support/pictures.h"

#include <QTest>

#include <set>

using namespace gouache;
using namespace gouache::test;

namespace {

std::vector<Request> awkwardRequests()
{
    return {plainRequest({1, 1}), maskedRequest({2, 37}), plainRequest({35, 1}, 2.3), plainRequest({19, 17}),
            maskedRequest({33, 21}, 2.3)};
}

bool givesFinitePixels(const Request& request)
{
    const Image image = renderImage(plan(request));
    return image.area() == Rect::of(request.photo->size()) && image.channels() == 3 && maxDifference(image, image) == 0;
}

/// Each parameter at each of its limits, then all of them at once, then every variant.
std::vector<Values> extremes()
{
    std::vector<Values> all = variants();
    Values lowest;
    Values highest;
    for (const Parameter* parameter : currentMethod().info().parameters) {
        if (parameter->type == Parameter::Type::Table) {
            slide(all.emplace_back(), *parameter, 1);
            continue;
        }
        if (parameter->type == Parameter::Type::Picture) {
            const PhotoPtr speck = busyPhoto({1, 1});
            all.push_back(whereRelevant(*parameter).setPicture(*parameter, speck));
            continue;
        }
        if (parameter->type == Parameter::Type::Colors) {
            all.push_back(whereRelevant(*parameter).setColors(*parameter, {Rgb()}));
            continue;
        }
        const auto [low, high] = acceptedRange(*parameter);
        for (const double limit : {low, high})
            all.push_back(whereRelevant(*parameter).set(*parameter, limit));
        lowest.set(*parameter, low);
        highest.set(*parameter, high);
    }
    all.push_back(lowest);
    all.push_back(highest);
    return all;
}

} // namespace

/// Whatever the dock and the command line accept gives a picture.
class LimitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void parametersAreWellDeclared_data() { addMethodRows(); }
    void parametersAreWellDeclared()
    {
        std::set<std::string_view> keys;
        for (const Parameter* parameter : currentMethod().info().parameters) {
            const std::string key(parameter->key);
            QVERIFY2(keys.insert(parameter->key).second, key.c_str());
            QVERIFY2(*parameter->label.source != 0 && *parameter->hint.source != 0, key.c_str());
            const auto [low, high] = acceptedRange(*parameter);
            QVERIFY2(low <= parameter->initial && parameter->initial <= high, key.c_str());
            if (parameter->type == Parameter::Type::Real || parameter->type == Parameter::Type::Integer) {
                const Range slider = parameter->slider;
                QVERIFY2(low <= slider.low && slider.low < slider.high && slider.high <= high, key.c_str());
            }
        }
    }

    void everyLimitGivesFinitePixels_data() { addMethodRows(); }
    void everyLimitGivesFinitePixels()
    {
        const std::vector<Values> settings = extremes();
        for (Request request : awkwardRequests()) {
            for (const Values& values : settings) {
                valuesOf(request) = values;
                QVERIFY2(givesFinitePixels(request), describe(request).c_str());
            }
        }
    }

    void flatPhotosAndDraftsGiveFinitePixels_data() { addMethodRows(); }
    void flatPhotosAndDraftsGiveFinitePixels()
    {
        for (Request request : awkwardRequests()) {
            for (const double level : {0, 255}) {
                request.photo = greyPhoto(request.photo->size(), [=](int, int) { return level; });
                for (const int roughness : {0, 1, 2}) {
                    request.draft = roughness > 0;
                    request.patchwork = roughness > 1;
                    QVERIFY2(givesFinitePixels(request), describe(request).c_str());
                }
            }
        }
    }

    void theTimelineRunsFromEndToEnd_data() { addMethodRows(); }
    void theTimelineRunsFromEndToEnd()
    {
        const Method& method = currentMethod();
        const Timeline timeline = method.timeline({});
        if (timeline.last == 0)
            return;
        QVERIFY(0 < timeline.step && timeline.step <= timeline.last);
        QVERIFY(method.atStep({}, timeline.step) == Values());
        Request request = maskedRequest({33, 21});
        for (const int step : {0, 1, timeline.last}) {
            valuesOf(request) = method.atStep({}, step);
            QCOMPARE(method.timeline(valuesOf(request)).step, step);
            QVERIFY2(givesFinitePixels(request), describe(request).c_str());
        }
    }
};

QTEST_APPLESS_MAIN(LimitsTest)
#include "limits_test.moc"
