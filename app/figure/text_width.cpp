#include "figure/text_width.h"

#include <QFontMetricsF>
#include <QHash>

namespace steradian::app {

double textWidth(const QFont& font, const QString& text) {
    constexpr qsizetype mostKept = 4096;
    // It keeps no QFont, which must not outlive the application. A font's key leaves out its hinting.
    thread_local QHash<std::pair<QString, QString>, double> widths;
    const std::pair key(font.key() + QString::number(font.hintingPreference()), text);
    if (const auto found = widths.constFind(key); found != widths.cend()) {
        return *found;
    }
    if (widths.size() >= mostKept) {
        widths.clear();
    }
    return widths[key] = QFontMetricsF(font).horizontalAdvance(text);
}

} // namespace steradian::app
