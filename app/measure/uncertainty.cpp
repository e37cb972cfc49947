#include "measure/uncertainty.h"

#include "measure/source_means.h"
#include "scene/observer.h"
#include "text/progress.h"

#include <steradian/solving.h>

#include <algorithm>
#include <limits>
#include <map>

namespace steradian::app {
namespace {

/// The values of some shapes as one variable changes. The shapes ask for the same steps, which are measured once.
class VariedValues {
public:
    VariedValues(const MeasuredScene& measured, const QList<ShapeId>& shapes, Measure measure,
                 const Variable& variable, const std::optional<HeldQuantity>& held)
        : m_measured(measured), m_shapes(shapes), m_measure(measure), m_name(variable.name), m_held(held) {
        m_known[variable.value] = valuesIn(measured);
    }

    [[nodiscard]] std::optional<Estimate> at(double value, qsizetype shape) {
        const auto [entry, isNew] = m_known.try_emplace(value);
        if (isNew) {
            entry->second = valuesAt(value);
        }
        return entry->second[static_cast<std::size_t>(shape)];
    }

private:
    using Values = std::vector<std::optional<Estimate>>;

    [[nodiscard]] Values valuesIn(const MeasuredScene& measured) const {
        Values values;
        for (const ShapeId& id : m_shapes) {
            values.push_back(measured.valueOf(id, m_measure));
        }
        return values;
    }

    [[nodiscard]] Values valuesAt(double value) const {
        try {
            Scene scene = m_measured.scene();
            QList<QuantityValue> changes{{Quantity::ofVariable(m_name), value}};
            if (m_held) {
                changes << m_held->kept;
            }
            setValuesAndResolve(scene, changes, m_held.value_or(HeldQuantity()).unit);
            const MeasuredScene varied(scene, m_measured);
            const bool hasNewMeans = varied.source() != nullptr && varied.means() != m_measured.means();
            return hasNewMeans ? meansOfShapes(varied, m_shapes, m_measure, false) : valuesIn(varied);
        } catch (const Problem&) {
            return Values(static_cast<std::size_t>(m_shapes.size())); // The variable has left its valid range.
        }
    }

    const MeasuredScene& m_measured;
    const QList<ShapeId>& m_shapes;
    Measure m_measure;
    QString m_name;
    std::optional<HeldQuantity> m_held;
    std::map<double, Values> m_known;
};

void addContribution(Uncertainty& uncertainty, const Variable& variable, const std::optional<Slope>& slope) {
    std::optional<double> amount;
    if (slope) {
        const double size = std::abs(slope->estimate.value);
        amount = size > slope->estimate.error ? size * variable.uncertainty : 0;
    }
    uncertainty.contributions.append({variable.name, amount});
    uncertainty.total =
        amount && uncertainty.total ? std::optional(std::hypot(*uncertainty.total, *amount)) : std::nullopt;
    if (!slope || !slope->isSmooth) {
        const QString sentence =
            slope ? Text::tr(
                        "The value has a corner or a jump at this %1, so its uncertainty holds for one side only.")
                  : Text::tr("The value has no slope against %1 here, so it has no uncertainty to first order.");
        uncertainty.warnings << Warning{
            WarningCode::NotSmooth, sentence.arg(variable.name), {{"variable", variable.name}}};
    }
}

} // namespace

PlacingError::PlacingError(const MeasuredScene& measured) {
    const Scene& scene = measured.scene();
    // A value changes over a part of the distance, and over a solid's own size while an edge crosses that solid.
    // One that stands for a point must not cost every value its digits.
    const double distance = typicalDistance(scene);
    for (const Solid& solid : measured.parts().solids()) {
        const double length = std::clamp(boundsOf(solid).radius, distance / 1000, distance / 8);
        m_share =
            std::max(m_share, std::numeric_limits<double>::epsilon() * norm(scene.observer.position) / length);
    }
}

std::optional<Estimate> PlacingError::addedTo(std::optional<Estimate> value) const {
    if (value) {
        value->error += m_share * std::abs(value->value);
    }
    return value;
}

bool hasUncertainVariables(const Scene& scene) {
    return std::any_of(scene.variables.begin(), scene.variables.end(),
                       [](const Variable& variable) { return variable.uncertainty > 0; });
}

QList<Uncertainty> uncertaintiesOf(const MeasuredScene& measured, const QList<ShapeId>& shapes, Measure measure,
                                   const std::optional<HeldQuantity>& held) {
    QList<Variable> variables = measured.scene().variables;
    variables.removeIf([&](const Variable& variable) {
        return variable.uncertainty <= 0 || (held && held->kept.quantity == Quantity::ofVariable(variable.name));
    });
    if (variables.isEmpty()) {
        return {};
    }
    QList<Uncertainty> all;
    for (const ShapeId& id : shapes) {
        all.append({id, 0.0});
    }
    const MeasuredScene full = measured.full();
    const PlacingError placingError(full);
    Progress progress(measuringStage, variables.size());
    for (const Variable& variable : std::as_const(variables)) {
        progress.step();
        VariedValues values(full, shapes, measure, variable, held);
        for (qsizetype shape = 0; shape < shapes.size(); ++shape) {
            const auto function = [&](double value) { return placingError.addedTo(values.at(value, shape)); };
            if (function(variable.value)) {
                addContribution(all[shape], variable, derivativeAt(function, variable.value, variable.uncertainty));
            } else {
                all[shape].total.reset();
            }
        }
    }
    for (Uncertainty& each : all) {
        std::stable_sort(each.contributions.begin(), each.contributions.end(),
                         [](const auto& one, const auto& other) { return one.amount > other.amount; });
    }
    return all;
}

} // namespace steradian::app
