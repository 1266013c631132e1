#include "looks.h"

#include "methods/methods.h"
#include "support/pictures.h"

#include <QTest>

#include <unordered_map>

namespace gouache::test {
namespace {

using Type = Parameter::Type;

bool isNumber(const Parameter& parameter)
{
    return parameter.type == Type::Real || parameter.type == Type::Integer;
}

/// A plain fill reads neither the picture nor the masks, and has tests of its own.
std::vector<const Method*> methodsThatPaint()
{
    std::vector<const Method*> all = methods();
    std::erase(all, &methodNamed("fill"));
    return all;
}

} // namespace

void addMethodRows()
{
    QTest::addColumn<QByteArray>("method");
    for (const Method* method : methodsThatPaint()) {
        const auto id = QByteArray::fromStdString(std::string(method->info().id));
        QTest::newRow(id) << id;
    }
}

void addScaledMethodRows()
{
    QTest::addColumn<QByteArray>("method");
    QTest::addColumn<double>("scale");
    for (const Method* method : methodsThatPaint()) {
        const auto id = QByteArray::fromStdString(std::string(method->info().id));
        if (id == "color") // it makes no marks, and at its defaults does nothing
            continue;
        QTest::newRow(id) << id << 1.0;
        QTest::newRow(id + " enlarged") << id << 2.3;
    }
}

const Method& currentMethod()
{
    QFETCH(QByteArray, method);
    return methodNamed(method.toStdString());
}

Request plainRequest(Size size, double scale)
{
    const int baseEdge = std::max(1, int(size.longEdge() / scale));
    return {.photo = busyPhoto(size), .look = {.baseEdge = baseEdge, .stages = {{.method = &currentMethod()}}}};
}

Request maskedRequest(Size size, double scale)
{
    Request request = plainRequest(size, scale);
    const double edge = size.longEdge();
    request.masks[channel::salience].mask = discMask(size, {0.25 * size.width, 0.3 * size.height}, edge / 12, edge / 6);
    request.masks[channel::protection].mask =
        discMask(size, {0.8 * size.width, 0.8 * size.height}, edge / 20, edge / 10);
    return request;
}

Values& valuesOf(Request& request)
{
    return request.look.stages.back().values;
}

std::string describe(const Request& request)
{
    const Stage& stage = request.look.stages.back();
    std::string text(stage.method->info().id);
    for (const Parameter* parameter : stage.method->info().parameters) {
        if (stage.values.picture(*parameter))
            text.append(" ").append(parameter->key).append("=PICTURE");
        else if (!stage.values.isInitial(*parameter))
            text.append(" ").append(parameter->key).append("=").append(stage.values.text(*parameter));
    }
    const Size size = request.photo->size();
    return text + " on " + std::to_string(size.width) + "x" + std::to_string(size.height) + ", base " +
           std::to_string(request.look.baseEdge) + (request.draft ? ", draft" : "");
}

std::vector<Values> variants()
{
    std::vector<Values> all(1);
    for (const Parameter* parameter : currentMethod().info().parameters) {
        if (parameter->type != Type::Choice && parameter->type != Type::Switch)
            continue;
        for (int index = 0; index <= acceptedRange(*parameter).high; ++index)
            if (index != parameter->initial)
                all.push_back(whereRelevant(*parameter).set(*parameter, index));
    }
    return all;
}

Values whereRelevant(const Parameter& parameter)
{
    if (parameter.relevant == nullptr || parameter.relevant({}))
        return {};
    for (const Parameter* other : currentMethod().info().parameters) {
        constexpr int stops = 16;
        for (int stop = 0; stop <= stops; ++stop) {
            Values values;
            slide(values, *other, double(stop) / stops);
            if (parameter.relevant(values))
                return values;
        }
    }
    return {};
}

Range acceptedRange(const Parameter& parameter)
{
    if (isNumber(parameter))
        return parameter.limits;
    if (parameter.type == Type::Color)
        return {0, 0xFFFFFF};
    return {0, parameter.type == Type::Choice ? double(parameter.choices.size() - 1) : 1};
}

void slide(Values& values, const Parameter& parameter, double share)
{
    if (parameter.type == Type::Picture) {
        values.setPicture(parameter, busyPhoto({31, 23}, unsigned(100 * share) + 2));
        return;
    }
    if (parameter.type == Type::Table) {
        const Lattice curves{.side = 2, .colors = {0.2F, 0, 0, 1, float(share), 1}};
        values.setTable(parameter, std::make_shared<const ColorTable>(ColorTable{curves}));
        return;
    }
    if (parameter.type == Type::Colors) {
        values.setColors(parameter, {{uint8_t(255 * share), 40, 90}, {240, uint8_t(255 * share), 200}});
        return;
    }
    const auto [low, high] = isNumber(parameter) ? parameter.slider : acceptedRange(parameter);
    const double value =
        parameter.logarithmic && low > 0 ? low * std::pow(high / low, share) : std::lerp(low, high, share);
    values.set(parameter, std::clamp(parameter.type == Type::Real ? value : std::round(value), low, high));
}

LayerPtr rewritten(const LayerPtr& layer, const std::function<void(Layer&)>& change)
{
    std::unordered_map<const Layer*, LayerPtr> copies;
    const std::function<LayerPtr(const LayerPtr&)> copyOf = [&](const LayerPtr& original) {
        if (original->isSource())
            return original;
        LayerPtr& known = copies[original.get()];
        if (!known) {
            Layer copy = *original;
            for (Input& input : copy.inputs)
                input.layer = copyOf(input.layer);
            change(copy);
            known = makeLayer(std::move(copy));
        }
        return known;
    };
    return copyOf(layer);
}

} // namespace gouache::test
