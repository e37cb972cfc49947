#include "io/regions/loose_json.h"

#include "io/regions/region_builder.h"

#include <steradian/stop.h>

#include <QJsonDocument>
#include <QRegularExpression>

namespace steradian::app {
namespace {

/// The index after the string that opens at `quote`.
qsizetype pastJsonString(QStringView text, qsizetype quote) {
    qsizetype index = quote + 1;
    while (index < text.size() && text[index] != u'"') {
        index += text[index] == u'\\' ? 2 : 1;
    }
    return std::min(index + 1, text.size());
}

qsizetype pastJsonBlanks(QStringView text, qsizetype index) {
    while (index < text.size() && text[index].isSpace()) {
        ++index;
    }
    return index;
}

/// Of the comma or bracket that ends the member or value at `index`.
qsizetype endOfJsonMember(QStringView text, qsizetype index) {
    for (qsizetype depth = 0; index < text.size();) {
        const QChar character = text[index];
        const bool closes = character == u'}' || character == u']';
        if (depth == 0 && (closes || character == u',')) {
            break;
        }
        depth += (character == u'{' || character == u'[' ? 1 : 0) - (closes ? 1 : 0);
        index = character == u'"' ? pastJsonString(text, index) : index + 1;
    }
    return index;
}

void blankOut(QString& text, qsizetype start, qsizetype end) {
    std::replace_if(text.begin() + start, text.begin() + end, [](QChar each) { return each != u'\n'; }, u' ');
}

/// Its key, if the member is sound and could be a name.
std::optional<QStringView> keyOfName(QStringView member) {
    member = member.trimmed();
    if (!member.startsWith(u'"')) {
        return std::nullopt;
    }
    const QStringView key = member.first(pastJsonString(member, 0));
    const QStringView value = member.mid(member.indexOf(u':', key.size()) + 1).trimmed();
    const bool isName = key.size() > 2 && rankAsName(key.sliced(1).chopped(1).toString()) &&
                        !value.startsWith(u'{') && !value.startsWith(u'[') &&
                        QJsonDocument::fromJson('{' + member.toUtf8() + '}').isObject();
    return isName ? std::optional(key) : std::nullopt;
}

/// Returns the index of the brace that closes the object.
qsizetype keepNamesIn(QString& text, qsizetype brace) {
    constexpr qsizetype mostNames = 100;
    QStringList kept;
    qsizetype end = brace;
    do {
        const qsizetype start = end + 1;
        end = endOfJsonMember(text, start);
        const auto key = keyOfName(QStringView(text).sliced(start, end - start));
        const bool isKept = key && !kept.contains(*key) && kept.size() < mostNames;
        const qsizetype firstBlank = start - 1 == brace || (isKept && !kept.isEmpty()) ? start : start - 1;
        if (isKept) {
            kept << key->toString();
        }
        blankOut(text, firstBlank, isKept ? start : end);
    } while (end < text.size() && text[end] == u',');
    return end;
}

} // namespace

QString withOnlyNamesInProperties(QString text) {
    static const QRegularExpression json(R"(^[\s\x1E]*+[\[{])");
    if (!text.contains(json)) {
        return text;
    }
    for (qsizetype index = text.indexOf(u'"'); index >= 0; index = text.indexOf(u'"', index)) {
        throwIfStopped();
        const bool isProperties = QStringView(text).sliced(index).startsWith(u"\"properties\"");
        index = pastJsonBlanks(text, pastJsonString(text, index));
        if (!isProperties || !QStringView(text).sliced(index).startsWith(u':')) {
            continue;
        }
        index = pastJsonBlanks(text, index + 1);
        if (QStringView(text).sliced(index).startsWith(u'{')) {
            index = keepNamesIn(text, index);
        } else if (const qsizetype end = endOfJsonMember(text, index); end > index) {
            blankOut(text, index, end);
            text[index] = u'0';
        }
    }
    return text;
}

QString asOneJsonValue(QString text) {
    text.replace(QChar(0x1E), u' '); // RFC 8142 puts it before each.
    QString list;
    qsizetype start = 0;
    for (qsizetype brace = pastJsonBlanks(text, 0); brace < text.size() && text[brace] == u'{';) {
        throwIfStopped();
        qsizetype end = brace;
        do {
            end = endOfJsonMember(text, end + 1);
        } while (end < text.size() && text[end] == u',');
        brace = pastJsonBlanks(text, end + 1);
        if (brace < text.size() && text[brace] == u'{') {
            list.append(QStringView(text).sliced(start, end + 1 - start)).append(u',');
            start = end + 1;
        }
    }
    return list.isEmpty() ? text : u'[' + list + text.sliced(start) + u']';
}

} // namespace steradian::app
