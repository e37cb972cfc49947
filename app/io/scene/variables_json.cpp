#include "io/scene/variables_json.h"

#include "text/json_text.h"
#include "text/limits.h"
#include "text/number_text.h"
#include "text/text.h"

namespace steradian::app {
namespace {

VariableUnit readVariableUnit(const JsonNode& node) {
    if (const std::optional<VariableUnit> unit = variableUnitNamed(node.text())) {
        return *unit;
    }
    QStringList keys;
    for (const VariableUnit& unit : allVariableUnits()) {
        keys << unitKey(unit);
    }
    throw node.mismatch(Text::tr("a unit of length or angle (%1)").arg(keys.join(", ")));
}

void readVariableDetails(const JsonNode& entry, int version, Variable& variable, Warnings& warnings) {
    QStringList known{"value", "range"};
    if (entry["range"].exists()) {
        variable.range = FieldReader::range(entry["range"]);
    }
    if (version > 2) {
        known << "unit" << "uncertainty";
        if (entry["unit"].exists()) {
            variable.unit = readVariableUnit(entry["unit"]);
        }
        if (entry["uncertainty"].exists()) {
            variable.uncertainty = entry["uncertainty"].numberWithin(0, 1e300);
        }
    }
    entry.unknownMembers(known, warnings);
}

} // namespace

QList<Variable> readVariables(const JsonNode& node, int version, Warnings& warnings) {
    if (node.object().size() > limits::variables) {
        throw node.problem(
            ProblemCode::OverLimit,
            Text::tr("a scene holds no more than the limit of %1 variables").arg(countText(limits::variables)));
    }
    QList<Variable> variables;
    for (const QString& name : node.keys()) {
        const JsonNode entry = node[name];
        const bool isObject = entry.value().isObject();
        const JsonNode value = isObject ? entry["value"] : entry;
        if (!value.value().isDouble() && value.value().toString().trimmed().isEmpty()) {
            throw value.mismatch(Text::tr("a number, or an expression in quotes"));
        }
        Variable& variable =
            variables.emplace_back(Variable{name, value.value().toDouble(), value.value().toString()});
        if (isObject) {
            readVariableDetails(entry, version, variable, warnings);
        }
    }
    return variables;
}

QString variablesJson(const QList<Variable>& variables) {
    QStringList members;
    for (const Variable& variable : variables) {
        const QString value =
            variable.expression.isEmpty() ? json::of(variable.value) : json::of(variable.expression);
        QStringList details{json::member("value", value)};
        if (variable.unit) {
            details << json::member("unit", json::of(unitKey(*variable.unit)));
        }
        if (variable.uncertainty > 0) {
            details << json::member("uncertainty", json::of(variable.uncertainty));
        }
        if (variable.range) {
            details << json::member("range", FieldWriter::range(*variable.range));
        }
        members << json::member(variable.name, details.size() > 1 ? json::object(details) : value);
    }
    return json::tallObject(members);
}

} // namespace steradian::app
