#pragma once

#include "text/problem.h"
#include "text/warning.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>

#include <map>
#include <memory>

namespace steradian::app {

/// The order of the keys of some objects, which QJsonObject sorts, with the ways to those objects.
struct KeyOrder {
    QStringList keys;
    std::map<QString, std::shared_ptr<KeyOrder>> inside;
};

/// A JSON value that knows where it stands, so that each accessor can throw a Problem that names the place.
class JsonNode {
public:
    /// Throws a Problem with the line and column of a syntax error or of a repeated key.
    /// The encoding is found as by `decodedText`.
    [[nodiscard]] static JsonNode parse(const QByteArray& bytes, Warnings& warnings);

    /// The same value, as a place of its own. A node around it adds its own place to a Problem from there.
    [[nodiscard]] JsonNode namedAs(const QString& place) const {
        return {m_value, place, m_path.detached(), m_order};
    }

    [[nodiscard]] const QJsonValue& value() const { return m_value; }
    [[nodiscard]] const QString& place() const { return m_place; }
    [[nodiscard]] bool exists() const { return !m_value.isUndefined(); }

    /// The member of an object, which need not exist.
    [[nodiscard]] JsonNode operator[](const QString& key) const;
    /// The item of a list. Places count from 1.
    [[nodiscard]] JsonNode item(qsizetype index) const;

    [[nodiscard]] double number() const;
    [[nodiscard]] double numberWithin(double low, double high) const;
    [[nodiscard]] bool boolean() const;
    [[nodiscard]] QString text() const;
    [[nodiscard]] QString textOr(const QString& ifMissing) const { return exists() ? text() : ifMissing; }
    [[nodiscard]] QJsonArray list() const;
    [[nodiscard]] QJsonObject object() const;

    /// As they were written, for an object called "parameters" or "variables". Those of any other are sorted.
    [[nodiscard]] QStringList keys() const;

    /// Checks the members `format` and `version`, which is from 1 on. A newer version is refused with that reason.
    void requireFormat(const QString& format, int newestVersion) const;

    /// The index of the text among `choices`.
    [[nodiscard]] qsizetype choice(const QStringList& choices) const;

    /// The members that are not `known`, each of which adds a warning.
    QJsonObject unknownMembers(const QStringList& known, Warnings& warnings) const;

    [[nodiscard]] Problem problem(ProblemCode code, const QString& cause) const {
        return Problem(code, m_place, cause).withPath(m_path);
    }
    /// Calls `action`, and gives any Problem that it throws this place.
    template <typename Action>
    auto locating(const Action& action) const {
        try {
            return action();
        } catch (const Problem& thrown) {
            throw thrown.liesIn(m_path) ? thrown : thrown.within(m_place).withPath(m_path);
        }
    }

    /// "expected …, but found …"
    [[nodiscard]] Problem mismatch(const QString& expected) const;

private:
    JsonNode(QJsonValue value, QString place, DataPath path, std::shared_ptr<const KeyOrder> order)
        : m_value(std::move(value)), m_place(std::move(place)), m_path(std::move(path)), m_order(std::move(order)) {
    }

    [[nodiscard]] std::shared_ptr<const KeyOrder> orderInside(const QString& step) const;
    void require(QJsonValue::Type type, const char* expected) const;
    [[nodiscard]] QString placeOf(const QString& part) const;

    QJsonValue m_value;
    QString m_place;
    DataPath m_path;
    std::shared_ptr<const KeyOrder> m_order;
    /// Of a missing member: its key, and the members that are there.
    QString m_key;
    QJsonObject m_siblings;
};

} // namespace steradian::app
