#include "text/plain_text.h"

#include <QRegularExpression>

namespace steradian::app {

QString asPlainCell(const QString& text) {
    static const QRegularExpression formula(R"(^\s*[-=+@]|^[\t\r])");
    return text.contains(formula) ? u'\'' + text : text;
}

QString csvText(const QString& text) {
    static const QRegularExpression special("[\",;\t\r\n]");
    QString cell = asPlainCell(text);
    return cell.contains(special) ? u'"' + cell.replace(u'"', "\"\"") + u'"' : cell;
}

QByteArray forSpreadsheets(const QString& csv) {
    return "\xEF\xBB\xBF" + csv.toUtf8();
}

} // namespace steradian::app
