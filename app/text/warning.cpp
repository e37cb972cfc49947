#include "text/warning.h"

namespace steradian::app {

Warning Warning::within(const QString& place) const {
    return {code, place + ": " + sentence, arguments};
}

Warning Warning::at(const QString& place) const {
    if (place.isEmpty()) {
        return *this;
    }
    Warning placed = within(place);
    placed.arguments["place"] = place;
    return placed;
}

bool Warning::isNote() const {
    return code == WarningCode::ObserverOnSurface || code == WarningCode::ObserverSettled ||
           code == WarningCode::SolidsCoincide ||
           (code == WarningCode::ObserverInside && arguments["insideCounts"].toBool());
}

QStringList sentencesOf(const Warnings& warnings) {
    QStringList sentences;
    for (const Warning& warning : warnings) {
        sentences << warning.sentence;
    }
    return sentences;
}

Warning ignoredValueWarning(const Problem& problem, const QString& sentence) {
    return {
        WarningCode::IgnoredValue, sentence, {{"place", problem.place()}, {"problem", codeName(problem.code())}}};
}

} // namespace steradian::app
