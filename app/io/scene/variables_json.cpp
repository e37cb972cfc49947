#include "io/scene/variables_json.h"

#include "text/json_text.h"
#include "text/limits.h"
#include "text/number_text.h"
#include "text/text.h"

namespace steradian::app {

QList<Variable> readVariables(const JsonNode& node, Warnings& warnings) {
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
            variable.range =
                entry["range"].exists() ? std::optional(FieldReader::range(entry["range"])) : std::nullopt;
            entry.unknownMembers({"value", "range"}, warnings);
        }
    }
    return variables;
}

QString variablesJson(const QList<Variable>& variables) {
    QStringList members;
    for (const Variable& variable : variables) {
        const QString value =
            variable.expression.isEmpty() ? json::of(variable.value) : json::of(variable.expression);
        members << json::member(variable.name,
                                variable.range
                                    ? json::object({json::member("value", value),
                                                    json::member("range", FieldWriter::range(*variable.range))})
                                    : value);
    }
    return json::tallObject(members);
}

} // namespace steradian::app
