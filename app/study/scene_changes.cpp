#include "study/scene_changes.h"

#include "scene/observer.h"
#include "scene/resolve.h"
#include "scene/scene_source.h"
#include "scene/variables.h"
#include "study/observer_rounding.h"
#include "study/wrong_call.h"
#include "text/problem.h"
#include "text/text.h"

namespace steradian::app {
namespace {

/// Calls `action`, and names the settings in any Problem that it throws.
template <typename Action>
auto namingSettings(const QList<Setting>& settings, const Action& action) {
    try {
        return action();
    } catch (const Problem& problem) {
        QStringList texts;
        for (const Setting& setting : settings) {
            texts << setting.name + u'=' + setting.text;
        }
        throw texts.isEmpty() ? problem
                              : problem.within(Text::tr("with --set %1").arg(labelText(texts.join(", "), 200)));
    }
}

/// Calls `action`, and turns any Problem that it throws into a WrongCall that names the option.
template <typename Action>
auto namingOption(const char* option, const Action& action) {
    try {
        return action();
    } catch (const Problem& problem) {
        throw WrongCall(QString("%1: %2").arg(option, problem.message()));
    }
}

/// The variables are set first and all at once, since the scene may be valid only with all of them.
void applySettings(Scene& scene, const QList<Setting>& settings, AngleUnit angleUnit) {
    for (const bool isVariable : {true, false}) {
        for (const Setting& setting : settings) {
            if (setting.name.contains(u'.') == isVariable) {
                continue;
            }
            const Quantity quantity = quantityNamed(scene, setting.name.trimmed());
            if (!isVariable) {
                evaluateVariables(scene);
            }
            setText(scene, quantity, setting.text, {.angleUnit = angleUnit});
        }
    }
    resolve(scene);
}

double valueOfGiven(const GivenNumber& given, Dimension dimension, const Scene& scene) {
    if (const auto* text = std::get_if<QString>(&given)) {
        return parseWithUnits(*text, dimension, {}, scopeOf(scene));
    }
    if (!std::isfinite(std::get<double>(given))) {
        throw Problem(ProblemCode::BadNumber, Text::tr("the number is not finite"));
    }
    return std::get<double>(given);
}

Vec3 valueOfGiven(const GivenVector& given, Dimension dimension, const Scene& scene) {
    return {valueOfGiven(given[0], dimension, scene), valueOfGiven(given[1], dimension, scene),
            valueOfGiven(given[2], dimension, scene)};
}

void applyRounding(Scene& scene, const GivenNumber& rounding) {
    setRounding(scene, {valueOfGiven(rounding, Dimension::Length, scene)});
    scene.rounding.validate();
}

void applyNormal(Scene& scene, const GivenVector& given) {
    const Vec3 normal = valueOfGiven(given, Dimension::Plain, scene);
    if (!Direction::of(normal)) {
        throw Problem(ProblemCode::OutOfRange, Text::tr("a zero vector has no direction"));
    }
    aimObserver(scene, normal);
}

/// Few observers need to be moved, so measuring those twice costs less than making every scene's Space twice.
ChangedScene withObserverSettled(const MeasuredScene& measured) {
    Scene scene = measured.scene();
    const std::array given{observerOf(scene).position};
    const Rounding rounding = roundingOfObservers(given, scene);
    const Vec3 settled = measured.space().settled(given[0], rounding);
    if (settled == given[0]) {
        return {measured};
    }
    placeObserver(scene, settled);
    return {MeasuredScene(scene, measured), {settledObserverWarning(rounding, scene)}};
}

} // namespace

ChangedScene changeScene(Scene scene, const SceneChanges& changes, AngleUnit angleUnit,
                         const MeasuredScene& earlier) {
    resolve(scene);
    namingSettings(changes.settings, [&] { applySettings(scene, changes.settings, angleUnit); });
    if (const auto& rounding = changes.rounding) {
        namingOption("--rounding", [&, given = *rounding] { applyRounding(scene, given); });
    }
    if (const auto& observer = changes.observer) {
        namingOption("--observer", [&, given = *observer] {
            placeObserver(scene, valueOfGiven(given, Dimension::Length, scene));
        });
    }
    if (const auto& normal = changes.normal) {
        namingOption("--normal", [&, given = *normal] { applyNormal(scene, given); });
    }
    if (changes.observer || changes.source) {
        setSource(scene, changes.source);
    }
    scene.tolerance = changes.tolerance;
    if (changes.observer || changes.normal) {
        // A solid that is placed by its distance stays where the file has it.
        releaseDerivedPlaces(scene);
        resolve(scene);
    }
    const MeasuredScene measured = namingSettings(changes.settings, [&] { return MeasuredScene(scene, earlier); });
    return changes.observer && !changes.rounding ? withObserverSettled(measured) : ChangedScene{measured};
}

} // namespace steradian::app
