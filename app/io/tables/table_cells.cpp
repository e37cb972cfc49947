#include "io/tables/table_cells.h"

#include "text/text.h"

#include <QHash>
#include <QRegularExpression>

#include <cmath>

namespace steradian::app {
namespace {

constexpr qsizetype longestCell = 400;

template <typename Meaning>
QHash<QString, Meaning> dictionary(const QList<std::pair<Meaning, QString>>& entries) {
    QHash<QString, Meaning> words;
    for (const auto& [meaning, spellings] : entries) {
        for (const QString& spelling : spellings.split(u' ')) {
            words[spelling] = meaning;
        }
    }
    return words;
}

std::optional<Column> columnNamed(const QString& word) {
    using enum Column;
    static const auto names =
        dictionary<Column>({{X, "x"},
                            {Y, "y"},
                            {Z, "z"},
                            {Longitude, "lon long lng longitude longitud longitudine länge laenge glon elon"},
                            {Latitude, "lat latitude latitud latitudine breite glat elat"},
                            {RightAscension, "ra rah rightascension"},
                            {Declination, "dec de ded decl declination"},
                            {Azimuth, "az azi azim azimuth azimut"},
                            {Elevation, "el elev elevation élévation alt altitude"},
                            {Theta, "theta θ polar colatitude zenith"},
                            {Phi, "phi φ ϕ azimuthal"}});
    return names.contains(word) ? std::optional(names[word]) : std::nullopt;
}

/// With a decimal point or comma, marks between thousands, and any exponent.
std::optional<double> plainNumberIn(QString text, CellNumber& number) {
    static const QRegularExpression grouped(R"(^[-+]?[1-9]\d{0,2}([,.' ])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?$)");
    static const QRegularExpression decimal(R"(^[-+]?(\d+([.,]\d*)?|[.,]\d+)([eEdD][-+]\d+|[eE]\d+)?$)");
    const QRegularExpressionMatch groups = grouped.match(text);
    if (groups.hasMatch() && (groups.hasCaptured(2) || groups.hasCaptured(3) || groups.captured(1) == u'\'')) {
        text.remove(groups.captured(1));
    } else {
        number.mayBeThousands = groups.hasMatch();
    }
    if (!decimal.match(text).hasMatch()) {
        return std::nullopt;
    }
    if (text.contains(u',') || text.contains(u'.')) {
        number.decimalMark = text.contains(u',') ? u',' : u'.';
    }
    const double value = text.toLower().replace(u',', u'.').replace(u'd', u'e').toDouble();
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

/// Of a plain number with three characters after its point: whether it is like 12.345.
bool hasOneGroupOfThousands(QStringView number) {
    const QStringView whole = number.chopped(4).sliced(number.front().isDigit() ? 0 : 1);
    const auto isDigit = [](QChar each) { return each.isDigit(); };
    return !whole.isEmpty() && whole.size() <= 3 && whole.front() != u'0' &&
           std::all_of(number.end() - 3, number.end(), isDigit);
}

std::optional<double> partsIn(QString text, CellNumber& number) {
    // CASA writes degrees as -010.30.00.0. The sign or the fraction tells that from a date.
    static const QRegularExpression dotted(R"(^(?=[-+]|(?:\d+\.){3})([-+]?\d{1,3})\.(\d\d)\.(\d\d(?:\.\d*)?)$)");
    text.replace(dotted, R"(\1d\2m\3)");
    const auto parts = sexagesimalIn(text, [&](const QString& part) { return plainNumberIn(part, number); });
    if (!parts || !parts->isWellFormed) {
        return std::nullopt;
    }
    number.unit = parts->unit;
    number.isSexagesimal = true;
    number.mayBeThousands = false;
    return parts->value;
}

/// Reads the usual form of catalogues, such as -05:23:28.1, many times as fast as the general grammar does.
std::optional<CellNumber> twoDigitPartsIn(QStringView cell) {
    const auto isDigit = [](QChar each) { return each.unicode() >= u'0' && each.unicode() <= u'9'; };
    const bool isNegative = cell.startsWith(u'-');
    const QStringView text = cell.sliced(isNegative || cell.startsWith(u'+') ? 1 : 0);
    if (text.size() < 8 || text[2] != text[5] || (text[2] != u':' && text[2] != u' ')) {
        return std::nullopt;
    }
    const bool hasPoint = text.size() > 8 && text[8] == u'.';
    const std::array parts{text.first(2), text.sliced(3, 2), text.sliced(6, 2), text.sliced(hasPoint ? 9 : 8)};
    const auto areDigits = [&](QStringView part) { return std::all_of(part.begin(), part.end(), isDigit); };
    if (!std::all_of(parts.begin(), parts.end(), areDigits) || text[3] > u'5' || text[6] > u'5' ||
        (!hasPoint && text.size() > 8)) {
        return std::nullopt;
    }
    const double seconds = 60.0 * (60 * parts[0].toInt() + parts[1].toInt()) + text.sliced(6).toDouble();
    return CellNumber{.value = seconds / (isNegative ? -3600 : 3600),
                      .isSexagesimal = true,
                      .decimalMark = hasPoint ? QChar(u'.') : QChar()};
}

/// Takes a letter of the compass off either end. A small s after minutes is seconds.
QChar takeCompass(QString& text) {
    static const QRegularExpression letter(R"(^[NSEWnsew](?=\s*\d)|(?<![a-zA-Z])[NSEWnew]$|(?<=[ °"″'′])s$)");
    const QRegularExpressionMatch match = letter.match(text);
    if (!match.hasMatch()) {
        return {};
    }
    text = text.remove(match.capturedStart(), 1).trimmed();
    return match.captured().front().toUpper();
}

} // namespace

QString columnName(Column column) {
    const QStringList names{Text::tr("skipped"),
                            "x",
                            "y",
                            "z",
                            Text::tr("longitude"),
                            Text::tr("latitude"),
                            Text::tr("right ascension"),
                            Text::tr("declination"),
                            Text::tr("azimuth"),
                            Text::tr("elevation"),
                            Text::tr("polar angle θ"),
                            Text::tr("azimuth φ"),
                            Text::tr("radius"),
                            Text::tr("diameter")};
    return names[static_cast<qsizetype>(column)];
}

ColumnHeading headingOf(const QString& text) {
    static const QRegularExpression bracketed(R"([(\[]([^)\]]*)[)\]])");
    static const QRegularExpression filler(
        R"([jb](2000|1950)(\.0)?|icrs|wgs ?84|\b(in|angle|decimal|north|east|n|e)\b|[^\p{L}\d°º]+)");
    static const QRegularExpression gluedUnit("(?<=[a-z]{2})(deg|rad)$|[°º]");
    static const QRegularExpression reversal(R"(\b(w|west|south)\b|(?<=°|° |deg |\(|\[)s\b)");
    QString lower = text.left(longestCell).normalized(QString::NormalizationForm_C).toLower().replace(u'_', u' ');
    ColumnHeading heading;
    if (lower.startsWith(u'l')) { // Longitude or latitude; elsewhere (s) would be seconds.
        heading.isReversed = lower.contains(reversal);
        lower.remove(reversal);
    }
    const auto wordsOf = [&](QString part) {
        QStringList words = part.replace(gluedUnit, " \\1 ").replace(filler, " ").split(u' ', Qt::SkipEmptyParts);
        words.removeIf([&](const QString& word) {
            const std::optional<WrittenUnit> unit = unitNamed(word);
            heading.unit = unit ? unit : heading.unit;
            return unit.has_value();
        });
        return words;
    };
    const QString inside = bracketed.match(lower).captured(1);
    heading.unit = lower.contains(u'°') ? WrittenUnit::Degrees : unitNamed(inside);
    heading.remark = heading.unit ? QString() : wordsOf(inside).join(u' ');
    QStringList words = wordsOf(QString(lower).remove(bracketed));
    if (words.size() == 2 && QStringList{"x", "y", "z"}.contains(words[0]) &&
        QStringList{"mm", "cm", "m", "km"}.contains(words[1])) {
        heading.remark = words.takeLast();
    }
    const bool isSign = lower.endsWith(u'-'); // As DE- in star catalogues.
    heading.word = words.isEmpty() ? lower.remove(bracketed).trimmed() : words.join(QString());
    heading.column = isSign ? Column::Skip : columnNamed(heading.word).value_or(Column::Skip);
    return heading;
}

std::optional<CellNumber> numberInCell(const QString& cell) {
    CellNumber number;
    // Most cells are like this, and a table may have millions.
    bool isPlain = false;
    number.value = cell.toDouble(&isPlain);
    const qsizetype point = cell.indexOf(u'.');
    if (isPlain && std::isfinite(number.value)) {
        number.decimalMark = point < 0 ? QChar() : u'.';
        number.mayBeThousands = point > 0 && cell.size() - point == 4 && hasOneGroupOfThousands(cell);
        return number;
    }
    if (cell.size() > longestCell) {
        return std::nullopt;
    }
    if (const std::optional<CellNumber> parts = twoDigitPartsIn(cell)) {
        return parts;
    }
    static const QRegularExpression wrapping(R"(^[\[']+|\]+$|[\x{200B}\x{200E}\x{200F}\x{FEFF}])");

    QString text = cell.startsWith("=\"") && cell.endsWith(u'"') ? cell.mid(2).chopped(1) : cell;
    text.chop(text.startsWith(u'\'') && text.endsWith(u'\'') ? 1 : 0); // A closing quote is no minute.
    text = text.remove(wrapping).simplified().replace(u'−', u'-').replace(u'–', u'-');
    number.compass = takeCompass(text);
    if (!number.compass.isNull() && text.startsWith(u'-')) {
        return std::nullopt; // "−10 S" could mean either side.
    }
    const auto [digits, unit] = splitUnit(text);
    number.unit = unit;
    std::optional<double> value = plainNumberIn(digits, number);
    value = value ? value : partsIn(text, number);
    if (!value) {
        return std::nullopt;
    }
    number.value = number.compass == u'S' || number.compass == u'W' ? -*value : *value;
    return number;
}

bool isNullCell(const QString& cell) {
    static const QRegularExpression placeholder =
        cellPattern(R"(|null|none|nan|n/?a|missing|<na>|\\N|[-–—?]{1,2})");
    return cell.size() < 8 && cell.contains(placeholder);
}

QRegularExpression cellPattern(const QString& pattern) {
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern),
                              QRegularExpression::CaseInsensitiveOption);
}

} // namespace steradian::app
