#include "paint/paper.h"

#include "text/problem.h"
#include "text/text.h"

#include <QHash>

#include <cmath>

namespace steradian::app {

void Paper::requireFit() const {
    constexpr int fewestFontSizes = 4;
    constexpr int mostFontSizes = 600;
    for (const auto& [name, side] :
         {std::pair(Text::tr("width"), width), std::pair(Text::tr("height"), height.value_or(width))}) {
        const QString subject = Text::tr("the %1 is %2 mm").arg(name).arg(side / pointsPerMillimetre, 0, 'g', 5);
        if (side < shortestSide || side > longestSide) {
            throw Problem(ProblemCode::OutOfRange, Text::tr("%1, but must be from %2 to %3 mm")
                                                       .arg(subject)
                                                       .arg(shortestSide / pointsPerMillimetre)
                                                       .arg(longestSide / pointsPerMillimetre));
        }
        if (side < fewestFontSizes * fontSize || side > mostFontSizes * fontSize) {
            throw Problem(ProblemCode::OutOfRange,
                          Text::tr("%1, but must be from %2 to %3 times the font size of %4 pt")
                              .arg(subject)
                              .arg(fewestFontSizes)
                              .arg(mostFontSizes)
                              .arg(fontSize));
        }
    }
}

std::optional<double> parsePaperLength(const QString& text) {
    static const QHash<QString, double> pointsPerUnit{
        {"mm", pointsPerMillimetre}, {"cm", 10 * pointsPerMillimetre}, {"in", pointsPerInch}, {"pt", 1}};
    const QString length = text.trimmed().toLower().replace(u',', u'.');
    const double points = length.left(length.size() - 2).toDouble() * pointsPerUnit.value(length.right(2));
    return points > 0 && std::isfinite(points) ? std::optional(points) : std::nullopt;
}

} // namespace steradian::app
