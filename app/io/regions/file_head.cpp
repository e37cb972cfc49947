#include "io/regions/file_head.h"

#include "text/files.h"
#include "text/problem.h"

#include <QRegularExpression>

namespace steradian::app {

QString headOf(const QByteArray& bytes) {
    try {
        Warnings guesses;
        return withLineFeeds(decodedText(bytes.left(1 << 16), guesses));
    } catch (const Problem&) {
        return {};
    }
}

QString withLineFeeds(QString text) {
    // Files that were joined have byte-order marks inside.
    return text.replace("\r\n", "\n").replace(u'\r', u'\n').remove(QChar::ByteOrderMark);
}

QString xmlRootOf(const QString& head) {
    // An XML parser would expand entities on the way.
    static const QRegularExpression root(R"(^(?:\s*+(?><!--.*?-->|<!DOCTYPE[^\[>]*+\[.*?\]\s*>|<[?!][^>]*+>))*+)"
                                         R"(\s*+<(?:[\w.-]++:)?([\w.-]++))",
                                         QRegularExpression::DotMatchesEverythingOption);
    return root.match(head).captured(1);
}

} // namespace steradian::app
