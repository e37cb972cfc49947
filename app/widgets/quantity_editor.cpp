#include "widgets/quantity_editor.h"

#include "figure/graticule_numbers.h"
#include "scene/reframing.h"
#include "scene/variables.h"
#include "text/text.h"
#include "widgets/style.h"

namespace steradian::app {
namespace {

/// How many digits stand before the point.
int wholeDigitsOf(double number) {
    return static_cast<int>(std::clamp(std::log10(std::abs(number)) + 1, 0.0, 15.0));
}

/// With an exponent where it has fewer digits than stand before the point: zeros there would be taken as meant.
QString roundedText(double number, int digits) {
    const QString text = editableText(number, digits);
    return digits >= wholeDigitsOf(number) || text == editableText(number) ? text
                                                                           : QString::number(number, 'g', digits);
}

/// To so many digits at most. In a shared row a length has no unit.
QString valueText(const Workspace& workspace, const Quantity& quantity, const Estimate& value, int digits,
                  QuantityEditor::Room room) {
    const Notation& notation = workspace.notation();
    if (quantity.dimension == Dimension::SolidAngle) {
        return digits >= fieldDigits ? editableText(value, notation.solidAngleUnit)
                                     : solidAngleText(value, {notation.solidAngleUnit, notation.angleUnit, digits});
    }
    if (quantity.isAngle()) {
        return editableText(value, notation.angleUnit, std::min(digits, fieldDigits));
    }
    const bool hasUnit = room == QuantityEditor::Room::Own;
    return roundedText(value.value, digits) +
           (hasUnit ? unitSuffix(workspace.scene(), quantity, notation.angleUnit) : QString());
}

int digitsInField(const Quantity& quantity, const Estimate& value, QuantityEditor::Room room) {
    const bool isShared = room == QuantityEditor::Room::Shared;
    if (quantity.isVariable() && editableText(value.value, 12) != editableText(value.value, 15)) {
        return std::clamp(wholeDigitsOf(value.value) + 6, 7,
                          15); // Another unit leaves more than fits beside a slider.
    }
    if (quantity.dimension != Dimension::Length) {
        return quantity.isAngle() && isShared && value.error > 0 ? 7 : 15;
    }
    // A narrow field has room for what was typed, but not for all that a swing round the observer leaves.
    if (isShared && editableText(value.value, 12) != editableText(value.value, 15)) {
        return std::clamp(wholeDigitsOf(value.value) + 2, 4, 15);
    }
    // The last digits of a distance are the rounding of the coordinates that give it.
    return value.error > 0 ? fieldDigits : 15;
}

QString fieldText(const Workspace& workspace, const Quantity& quantity, QuantityEditor::Room room) {
    const AngleUnit unit = workspace.notation().angleUnit;
    const Estimate value =
        shownValue(workspace.scene(), quantity, valueOf(workspace.scene(), quantity, unit), unit);
    return valueText(workspace, quantity, value, digitsInField(quantity, value, room), room);
}

/// "= 60°", with ever fewer digits.
QStringList resultTexts(const Workspace& workspace, const Quantity& quantity, QuantityEditor::Room room) {
    constexpr int leastDigits = 3;
    const Estimate value = valueOf(workspace.scene(), quantity, workspace.notation().angleUnit);
    QStringList texts;
    for (int digits = fieldDigits; digits >= leastDigits; --digits) {
        texts << "= " + valueText(workspace, quantity, value, digits, room);
    }
    if (const double number = value.value; !quantity.isAngle() && wholeDigitsOf(number) > 6) { // Such as 3e+08.
        texts << QString(texts.last()).replace(editableText(number), QString::number(number, 'g', leastDigits));
    }
    return texts;
}

QString typedText(const Workspace& workspace, const Quantity& quantity) {
    return expressionOf(workspace.scene(), quantity, workspace.notation().angleUnit);
}

/// What stands beside or under the field: the value of its expression, or a variable's uncertainty.
QStringList besideTexts(const Workspace& workspace, const Quantity& quantity, QuantityEditor::Room room) {
    if (const QString typed = typedText(workspace, quantity); !typed.isEmpty()) {
        const QStringList texts = resultTexts(workspace, quantity, room);
        return texts.first() == "= " + typed ? QStringList() : texts;
    }
    if (frameOfLongitude(workspace.scene(), quantity) == SkyFrame::Icrs && room == QuantityEditor::Room::Own) {
        const AngleUnit unit = workspace.notation().angleUnit;
        return {"= " + hoursText({valueOf(workspace.scene(), quantity, unit).value, unit})};
    }
    const double uncertainty =
        quantity.isVariable() ? variableNamed(workspace.scene(), quantity.key).uncertainty : 0;
    return uncertainty > 0 ? QStringList{"± " + editableText(uncertainty, 3)} : QStringList();
}

RangeSlider* makeSliderFor(Workspace& workspace, const Quantity& quantity, RefusalView* refusal) {
    auto* slider = new RangeSlider;
    slider->setMinimumWidth(40);
    QObject::connect(&workspace, &Workspace::interrupted, slider, &RangeSlider::letGo);
    QObject::connect(slider, &RangeSlider::moved, refusal, [&workspace, quantity, refusal](double number) {
        refusal->showRefusal(workspace.document().previewSoon(
            Text::tr("Set %1").arg(quantityName(workspace.scene(), quantity)),
            [quantity, number](Scene& scene, Selection&) { dragValue(scene, quantity, number, {}); }));
    });
    QObject::connect(slider, &RangeSlider::settled, slider, [&workspace, quantity, slider] {
        workspace.document().commitPreview();
        slider->follow(rangeOf(workspace.scene(), quantity, {}), valueOf(workspace.scene(), quantity, {}).value);
    });
    return slider;
}

} // namespace

QuantityEditor::QuantityEditor(Workspace& edited, const Quantity& which, const QString& name, Room given)
    : workspace(edited), quantity(which), room(given), refusal(new RefusalView(edited, name)),
      field(new ExpressionField(
          [&edited, which, given] {
              const QString typed = typedText(edited, which);
              return typed.isEmpty() ? fieldText(edited, which, given) : typed;
          },
          [view = refusal, which](const QString& text) { return view->type(which, text); })),
      value(new FittedLabel) {
    const QString spoken = quantityName(edited.scene(), which);
    field->setObjectName(name);
    field->setAccessibleName(spoken);
    QObject::connect(field, &ExpressionField::refusalChanged, refusal,
                     [view = refusal, label = value](const QString& reason) {
                         label->setVisible(reason.isEmpty() &&
                                           !label->text().isEmpty()); // It is not the value of a refused text.
                         if (reason.isEmpty()) {
                             view->showRefusal(std::nullopt);
                         }
                     });
    value->setObjectName(name + "Value");
    if (room == Room::Shared) {
        field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }
    if (room == Room::Shared || which.dimension != Dimension::Plain) {
        QSizePolicy line(QSizePolicy::Ignored, QSizePolicy::Fixed);
        line.setRetainSizeWhenHidden(true);
        value->setSizePolicy(line);
    } else {
        slider = makeSliderFor(edited, which, refusal);
        slider->setObjectName(name + "Slider");
        slider->setAccessibleName(spoken);
    }
}

void QuantityEditor::refresh() const {
    const Scene& scene = workspace.scene();
    const QString typed = typedText(workspace, quantity);
    field->refresh();
    if (field->accessibleDescription().isEmpty()) {
        refusal->showRefusal(std::nullopt); // That of a slider ends when the scene next changes.
        value->setWordings(besideTexts(workspace, quantity, room));
    }
    if (slider != nullptr) {
        slider->setVisible(typed.isEmpty() || (!quantity.isVariable() && !isBound(scene, {typed})));
        const Range range = rangeOf(scene, quantity, {});
        const QString unit = unitSuffix(scene, quantity, {});
        slider->follow(range, valueOf(scene, quantity, {}).value);
        slider->setToolTip(
            Text::tr("%1 to %2").arg(editableText(range.low, 6) + unit, editableText(range.high, 6) + unit));
    }
}

} // namespace steradian::app
