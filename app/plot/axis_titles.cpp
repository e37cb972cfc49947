#include "plot/axis_titles.h"

#include "text/limits.h"
#include "text/text.h"

namespace steradian::app {
namespace {

QString withValueUnit(const QString& title, const PlotSpec& spec, SolidAngleUnit unit) {
    if (!hasUnit(spec.measure)) {
        return title;
    }
    return title + (spec.isNormalised ? " / " + traitsOf(spec.measure).wholeText
                                      : " (" + unitSuffix(unit).trimmed() + u')');
}

QString withQuantityUnit(const QString& title, const Scene& scene, Dimension dimension, AngleUnit unit) {
    if (isAngle(dimension)) {
        return title + (unit == AngleUnit::Degrees ? Text::tr(" (degrees)") : Text::tr(" (radians)"));
    }
    return title + (dimension == Dimension::Length ? " (" + symbolOf(scene.lengthUnit) + u')' : QString());
}

/// A variable that has no unit of its own takes that of a field in which it stands alone.
QString variableTitle(const Scene& scene, const QString& name) {
    if (const QString unit = unitSuffix(scene, Quantity::ofVariable(name), {}).trimmed(); !unit.isEmpty()) {
        return name + (unit == u"°" ? Text::tr(" (degrees)") : " (" + unit + u')');
    }
    QList<const FieldOwner*> owners{&scene.observer, &scene.rounding};
    for (qsizetype index = 0; index < std::min(scene.shapes.size(), limits::shapesOffered); ++index) {
        owners << &scene.shapes[index];
    }
    for (const FieldOwner* owner : std::as_const(owners)) {
        for (const Expression& expression : owner->expressions) {
            if (expression.text == name && expression.dimension != Dimension::Plain) {
                return withQuantityUnit(name, scene, expression.dimension, expression.unit);
            }
        }
    }
    return name;
}

} // namespace

QString quantityTitle(const Scene& scene, const Sweep& sweep) {
    const Quantity& quantity = sweep.quantity;
    if (quantity.isVariable()) {
        return variableTitle(scene, quantity.key);
    }
    const std::optional<Number> number = findNumber(scene, quantity);
    const bool isBareSymbol = number && !number->title && number->label == quantity.keyText();
    return withQuantityUnit(isBareSymbol ? Text::tr("Parameter %1").arg(number->label)
                                         : quantityName(scene, quantity),
                            scene, quantity.dimension, sweep.unit);
}

QString memberTitle(const Scene& scene, const PlotSpec& spec, const QuantityValue& member) {
    const Quantity& quantity = member.quantity;
    const std::optional<Number> number = findNumber(scene, quantity);
    // The axis names the shape already.
    const bool isOwn =
        number && spec.otherShapes.isEmpty() && quantity.shape() != nullptr && *quantity.shape() == spec.shape;
    return (isOwn ? number->label : quantityName(scene, quantity)) + " = " +
           editableText(member.value).replace(u'-', u'−') + unitSuffix(scene, quantity, spec.sweep.unit);
}

QString valueTitle(const PlotData& data, SolidAngleUnit unit, Wording wording) {
    const MeasureTraits& measure = traitsOf(data.spec.measure);
    QString title = wording == Wording::Words ? measure.name : measure.symbol;
    if (data.shapes.size() == 1) { // Several shapes are named by the legend.
        const QString name = labelText(data.shapes.first().name, 14);
        title = (wording == Wording::Words ? Text::tr("%1 of %2") : "%1(%2)").arg(title, name);
    }
    return withValueUnit(title, data.spec, unit);
}

QString differenceTitle(const PlotData& data, SolidAngleUnit unit) {
    return withValueUnit(Text::tr("(Ω − linear)"), data.spec, unit);
}

} // namespace steradian::app
