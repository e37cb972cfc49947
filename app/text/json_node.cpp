#include "text/json_node.h"

#include "text/files.h"
#include "text/limits.h"
#include "text/number_text.h"
#include "text/text.h"

#include <steradian/stop.h>

#include <QJsonDocument>

#include <algorithm>
#include <set>
#include <span>
#include <string_view>

namespace steradian::app {
namespace {

QString placeAt(const QByteArray& utf8, qsizetype offset) {
    qsizetype line = 1;
    qsizetype column = 1;
    char previous = 0;
    for (const char byte : QByteArrayView(utf8).first(std::min(offset, utf8.size()))) {
        const bool endsLine = byte == '\r' || byte == '\n';
        const bool continuesCharacter = (byte & 0xC0) == 0x80;
        line += endsLine && (previous != '\r' || byte != '\n') ? 1 : 0;
        column = endsLine ? 1 : column + static_cast<qsizetype>(!continuesCharacter);
        previous = byte;
    }
    return Text::tr("line %1, column %2").arg(line).arg(column);
}

/// The index of the quote that closes the string opened at `start`, or the end of the text.
std::size_t endOfString(std::string_view text, std::size_t start) {
    std::size_t index = start + 1;
    while (index < text.size() && text[index] != '"') {
        index += text[index] == '\\' ? 2 : 1;
    }
    return std::min(index, text.size());
}

/// Counts lists and objects as they open, and among them the shapes and the items of each list called "vertices".
class ContainerCount {
public:
    /// False once the file is past the limits.
    [[nodiscard]] bool admits(std::size_t depth, std::string_view key) {
        m_vertices += depth == m_vertexDepth ? 1 : 0;
        m_shapes += depth == 3 && m_isInShapes ? 1 : 0;
        m_isInShapes = depth == 2 ? key == "shapes" : m_isInShapes;
        if (key == "vertices") {
            m_vertexDepth = depth + 1;
        } else if (depth < m_vertexDepth) {
            m_vertexDepth = 0;
        }
        return ++m_containers <= limits::vertices + 10 * limits::shapes && m_vertices <= limits::vertices &&
               m_shapes <= limits::shapes;
    }

private:
    qsizetype m_containers = 0;
    qsizetype m_vertices = 0;
    qsizetype m_shapes = 0;
    bool m_isInShapes = false;
    std::size_t m_vertexDepth = 0;
};

/// A list or an object that has been opened.
struct OpenContainer {
    bool isList = false;
    bool keepsOrder = false;
    std::size_t commas = 0;
    std::string_view key;
    std::set<std::string_view> keys;
};

/// Of the newest key of the innermost container.
void noteKey(KeyOrder& root, const std::vector<OpenContainer>& open) {
    KeyOrder* order = &root;
    for (const OpenContainer& container : std::span(open).first(open.size() - 1)) {
        std::shared_ptr<KeyOrder>& next =
            order->inside[container.isList ? QString::number(container.commas) : QString::fromUtf8(container.key)];
        next = next ? next : std::make_shared<KeyOrder>();
        order = next.get();
    }
    order->keys << QString::fromUtf8(open.back().key);
}

/// False if the innermost container has that key already.
bool addKey(std::string_view key, std::vector<OpenContainer>& open, KeyOrder& order) {
    OpenContainer& container = open.back();
    container.key = key;
    if (container.keepsOrder && std::ssize(container.keys) < limits::variables) {
        noteKey(order, open);
    }
    return key.empty() || container.keys.insert(key).second;
}

/// Finds what Qt's parser would not: a key given twice, of which it keeps the last in silence; so many values that
/// parsing them only to refuse them would take seconds; and the order of names.
KeyOrder prescan(const QByteArray& utf8) {
    constexpr std::size_t deepest = 1024; // Qt refuses anything deeper.
    constexpr std::size_t deepestNames = 8;
    const std::string_view text(utf8.constData(), static_cast<std::size_t>(utf8.size()));
    std::vector<OpenContainer> open;
    std::string_view lastString;
    ContainerCount containers;
    KeyOrder order;
    for (std::size_t index = 0; index < text.size() && open.size() <= deepest; ++index) {
        const char character = text[index];
        const auto here = [&] { return placeAt(utf8, static_cast<qsizetype>(index)); };
        if (character == '"') {
            const std::size_t end = endOfString(text, index);
            lastString = text.substr(index + 1, end - index - 1);
            index = end;
        } else if (character == '{' || character == '[') {
            throwIfStopped();
            const std::string_view key = open.empty() ? std::string_view() : open.back().key;
            open.push_back(
                {character == '[', open.size() < deepestNames && (key == "parameters" || key == "variables")});
            if (!containers.admits(open.size(), key)) {
                throw Problem(ProblemCode::OverLimit, here(),
                              Text::tr("the file is past the limits of %1 vertices and %2 shapes")
                                  .arg(countText(limits::vertices), countText(limits::shapes)));
            }
        } else if (open.empty()) {
            continue;
        } else if (character == '}' || character == ']') {
            open.pop_back();
        } else if (character == ',') {
            ++open.back().commas;
            lastString = {};
        } else if (character == ':' && !addKey(std::exchange(lastString, {}), open, order)) {
            throw Problem(ProblemCode::MalformedFile, here(),
                          Text::tr("the key %1 is given twice").arg(inQuotes(QString::fromUtf8(open.back().key))));
        }
    }
    return order;
}

QByteArray withoutMarks(QByteArray utf8) {
    return utf8.contains("\xEF\xBB\xBF") ? utf8.replace("\xEF\xBB\xBF", "") : utf8;
}

QString describe(const QJsonValue& value) {
    switch (value.type()) {
    case QJsonValue::String:
        return Text::tr("the text %1").arg(inQuotes(value.toString()));
    case QJsonValue::Double:
        return exactText(value.toDouble());
    case QJsonValue::Bool:
        return value.toBool() ? "true" : "false";
    case QJsonValue::Array:
        return Text::tr("a list of %1").arg(value.toArray().size());
    case QJsonValue::Object:
        return Text::tr("an object");
    default:
        return "null";
    }
}

} // namespace

JsonNode JsonNode::parse(const QByteArray& bytes, Warnings& warnings) {
    Warnings assumptions;
    // Qt drops a byte-order mark from the start of a string when it gives it out, but not when it looks up a key.
    const QByteArray utf8 = withoutMarks(decodedUtf8(bytes, assumptions));
    warnings += assumptions;
    if (QByteArrayView(utf8).trimmed().isEmpty()) {
        throw Problem(ProblemCode::NoContent, Text::tr("the file is empty"));
    }
    const auto order = std::make_shared<const KeyOrder>(prescan(utf8));
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error != QJsonParseError::NoError) {
        // A wrong guess at the encoding may be the cause.
        const QStringList causes = QStringList{Text::tr("this is not valid JSON (%1)").arg(error.errorString())} +
                                   sentencesOf(assumptions);
        throw Problem(ProblemCode::MalformedFile, placeAt(utf8, std::max(0, error.offset - 1)), causes.join("; "));
    }
    return {
        document.isArray() ? QJsonValue(document.array()) : QJsonValue(document.object()), QString(), {}, order};
}

JsonNode JsonNode::operator[](const QString& key) const {
    JsonNode member(object().value(key), placeOf(key), m_path / key, orderInside(key));
    member.m_siblings = member.exists() ? QJsonObject() : object();
    member.m_key = key;
    return member;
}

JsonNode JsonNode::item(qsizetype index) const {
    const QString key = "item " + QString::number(index + 1);
    return {list().at(index), placeOf(key), m_path / key, m_order ? orderInside(QString::number(index)) : nullptr};
}

std::shared_ptr<const KeyOrder> JsonNode::orderInside(const QString& step) const {
    return m_order && m_order->inside.contains(step) ? m_order->inside.at(step) : nullptr;
}

QStringList JsonNode::keys() const {
    // One that was written with escapes is not found, and comes last.
    QStringList keys = m_order ? m_order->keys : QStringList();
    keys.removeIf([all = object()](const QString& key) { return !all.contains(key); });
    keys += object().keys();
    keys.removeDuplicates();
    return keys;
}

double JsonNode::number() const {
    require(QJsonValue::Double, QT_TRANSLATE_NOOP("Steradian", "a number"));
    return m_value.toDouble();
}

double JsonNode::numberWithin(double low, double high) const {
    if (number() < low || number() > high) {
        throw mismatch(Text::tr("a number from %1 to %2").arg(exactText(low), exactText(high)));
    }
    return number();
}

bool JsonNode::boolean() const {
    require(QJsonValue::Bool, QT_TRANSLATE_NOOP("Steradian", "true or false"));
    return m_value.toBool();
}

QString JsonNode::text() const {
    require(QJsonValue::String, QT_TRANSLATE_NOOP("Steradian", "text in quotes"));
    return m_value.toString();
}

QJsonArray JsonNode::list() const {
    require(QJsonValue::Array, QT_TRANSLATE_NOOP("Steradian", "a list in [ ]"));
    return m_value.toArray();
}

QJsonObject JsonNode::object() const {
    require(QJsonValue::Object, QT_TRANSLATE_NOOP("Steradian", "an object in { }"));
    return m_value.toObject();
}

void JsonNode::requireFormat(const QString& format, int newestVersion) const {
    if (const JsonNode found = (*this)["format"]; found.value().toString() != format) {
        throw found.mismatch(inQuotes(format));
    }
    const JsonNode found = (*this)["version"];
    if (found.number() > newestVersion) {
        throw found.problem(
            ProblemCode::NewerVersion,
            Text::tr("the file is of version %1, from a newer Steradian; this one reads up to version %2")
                .arg(exactText(found.number()))
                .arg(newestVersion));
    }
    if (found.value().toInt() < 1) {
        throw found.mismatch(Text::tr("a whole number from 1 to %1").arg(newestVersion));
    }
}

qsizetype JsonNode::choice(const QStringList& choices) const {
    const qsizetype index = choices.indexOf(m_value.toString());
    if (index < 0) {
        throw mismatch(Text::tr("one of %1").arg(choices.join(", ")));
    }
    return index;
}

QJsonObject JsonNode::unknownMembers(const QStringList& known, Warnings& warnings) const {
    constexpr qsizetype mostWarnings = 100;
    QJsonObject unknown = object();
    for (const QString& key : known) {
        unknown.remove(key);
    }
    for (auto member = unknown.constBegin(); member != unknown.constEnd() && warnings.size() < mostWarnings;
         ++member) {
        warnings.append(Warning{WarningCode::UnknownKey,
                                Text::tr("the key %1 is unknown, and has no effect").arg(inQuotes(member.key())),
                                {{"key", member.key()}}}
                            .at(m_place));
    }
    return unknown;
}

Problem JsonNode::mismatch(const QString& expected) const {
    const auto letters = [](const QString& key) { return key.toLower().remove(u'_').remove(u'-').remove(u' '); };
    for (const QString& sibling : m_siblings.keys()) {
        if (letters(sibling) == letters(m_key)) {
            return problem(ProblemCode::MissingKey,
                           Text::tr("this key is missing; is %1 a misspelling of it?").arg(inQuotes(sibling)));
        }
    }
    return problem(exists() ? ProblemCode::WrongType : ProblemCode::MissingKey,
                   exists() ? Text::tr("expected %1, but found %2").arg(expected, describe(m_value))
                            : Text::tr("this key is missing; expected %1").arg(expected));
}

void JsonNode::require(QJsonValue::Type type, const char* expected) const {
    if (m_value.type() != type) {
        throw mismatch(Text::tr(expected));
    }
}

QString JsonNode::placeOf(const QString& part) const {
    return m_place.isEmpty() ? part : m_place + ", " + part;
}

} // namespace steradian::app
