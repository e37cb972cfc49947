#include "widgets/quantity_editor.h"

#include "scene/variables.h"
#include "text/text.h"
#include "widgets/style.h"

namespace steradian::app {
namespace {

QString valueText(const Workspace& workspace, const Quantity& quantity, int plainDigits,
                  QuantityEditor::Room room) {
    const Notation& notation = workspace.notation();
    const Estimate value = valueOf(workspace.scene(), quantity, notation.angleUnit);
    if (quantity.dimension == Dimension::SolidAngle) {
        return editableText(value, notation.solidAngleUnit);
    }
    const bool isShared = room == QuantityEditor::Room::Shared;
    if (quantity.dimension == Dimension::Length) {
        // The last digits of a distance are the rounding of the coordinates that give it.
        const QString text =
            editableText(value.value, value.error > 0 ? std::min(plainDigits, fieldDigits) : plainDigits);
        // A narrow field has room for what was typed, but not for all that a swing round the observer leaves.
        const bool isRound = editableText(value.value, 12) == editableText(value.value, 15);
        if (isShared) {
            return isRound ? text : editableText(value.value, 4);
        }
        return text + unitSuffix(workspace.scene(), quantity, notation.angleUnit);
    }
    return quantity.isAngle()
               ? editableText(value, notation.angleUnit, isShared && value.error > 0 ? 7 : fieldDigits)
               : editableText(value.value, plainDigits);
}

QString typedText(const Workspace& workspace, const Quantity& quantity) {
    return expressionOf(workspace.scene(), quantity, workspace.notation().angleUnit);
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
              return typed.isEmpty() ? valueText(edited, which, 15, given) : typed;
          },
          [view = refusal, which](const QString& text) { return view->type(which, text); })),
      value(makeLabel(LabelRole::Note)) {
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
    value->setWordWrap(false);
    value->setIndent(6);
    if (room == Room::Shared) {
        for (QWidget* narrow : std::initializer_list<QWidget*>{field, value}) {
            narrow->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        }
    } else if (which.dimension == Dimension::Plain) {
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
        showOrHide(*value, typed.isEmpty() ? QString()
                                           : "= " + valueText(workspace, quantity,
                                                              room == Room::Shared ? 6 : fieldDigits, room));
    }
    if (slider != nullptr) {
        slider->setVisible(typed.isEmpty() || (!quantity.isVariable() && !isBound(scene, {typed})));
        slider->follow(rangeOf(scene, quantity, {}), valueOf(scene, quantity, {}).value);
    }
}

} // namespace steradian::app
