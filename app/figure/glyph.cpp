#include "figure/glyph.h"

#include "figure/text_width.h"
#include "figure/theme.h"

#include <array>

namespace steradian::app {

QFont Glyph::font() const {
    constexpr std::array sizes{18, 19, 16, 13};
    const int size =
        sizes.at(isText() ? static_cast<std::size_t>(form) - static_cast<std::size_t>(Form::Symbol) : 0);
    QFont font = typeface(size, form == Form::Name ? QFont::Bold : QFont::Medium);
    font.setItalic(form == Form::Symbol);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

double Glyph::radius() const {
    const double swelling = emphasised ? 2 : 0;
    switch (form) {
    case Form::Dot:
        return 4 + swelling;
    case Form::Plus:
        return 5 + swelling;
    case Form::Ring:
        return 13;
    case Form::Cross:
        return 9 + swelling;
    default:
        return 6 + swelling;
    }
}

QRectF Glyph::bounds() const {
    QSizeF size(2 * radius() + 4, 2 * radius() + 4);
    if (isText()) {
        const QFont face = font();
        size = {textWidth(face, text) + 4, face.pixelSize() + 2.0};
    }
    return {QPointF(-size.width() / 2, -size.height() / 2), size};
}

QString subscript(std::size_t number) {
    QString text = QString::number(number);
    for (QChar& digit : text) {
        digit = QChar(u'₀' + digit.digitValue());
    }
    return text;
}

} // namespace steradian::app
