#include "cli/console.h"

#include "text/plain_text.h"

#include "scene/sweep.h"
#include "text/limits.h"
#include "text/number_text.h"
#include "text/problem.h"
#include "text/progress.h"
#include "text/text.h"

#include <QRegularExpression>
#include <QSet>

namespace steradian::app {
namespace {

QString sweepAsCsv(const MeasuredScene& measured, const Sweep& sweep) {
    QStringList header{csvText(sweep.quantity.path())};
    QSet<ShapeId> warned;
    for (const Shape& shape : measured.scene().shapes) {
        header << csvText(shape.id);
        if (!measured.of(shape.id).warnings.isEmpty()) {
            warned << shape.id;
        }
    }
    QString csv = header.join(u',') + u'\n';
    Progress progress(QT_TRANSLATE_NOOP("Steradian", "Sweeping"), sweep.count);
    for (qsizetype step = 0; step < sweep.count; ++step) {
        progress.step();
        const MeasuredScene varied = measuredAt(measured, sweep.quantity, sweep.valueAt(step), sweep.unit);
        const QString value = exactText(sweep.valueAt(step));
        csv += value;
        for (const Shape& shape : varied.scene().shapes) {
            const Measurement& measurement = varied.of(shape.id);
            csv += u',' + (measurement.solidAngle ? exactText(measurement.solidAngle->value) : QString());
            if (!measurement.warnings.isEmpty() && !warned.contains(shape.id)) {
                warned << shape.id;
                complain(Text::tr("warning: first with %1 = %2: shape %3: %4")
                             .arg(header[0], value, inQuotes(shape.id), measurement.warnings.join(u' ')));
            }
        }
        csv += u'\n';
    }
    return csv;
}

} // namespace

void runSweep(const QCommandLineParser& call) {
    static const QRegularExpression form(R"(^(.+\.|)([^.=]+)=([^:=]+):([^:=]+):([^:=]+)$)");
    const QRegularExpressionMatch vary = form.match(call.value("vary"));
    if (!vary.hasMatch() || call.values("vary").size() != 1) {
        throw WrongCall(Text::tr(
            "sweep needs one --vary NAME=FROM:TO:COUNT, such as --vary d=1:5:9 or --vary A.halfAngle=0:90:10"));
    }
    const qint64 count = wholeNumber(vary.captured(5), "COUNT", 1, limits::sweepSteps);
    const SceneFile file = loadArgument(call);
    try {
        const Quantity quantity = quantityNamed(file.measured.scene(), vary.captured(1) + vary.captured(2));
        const auto end = [&](int group) {
            try {
                return parseValue(file.measured.scene(), quantity, vary.captured(group), file.angleUnit);
            } catch (const Problem& problem) {
                throw WrongCall("--vary: " + problem.message());
            }
        };
        print(sweepAsCsv(file.measured, {quantity, end(3), end(4), count, file.angleUnit}));
    } catch (const Problem& problem) {
        throw problem.within(sourceName(call.positionalArguments()[1]));
    }
}

} // namespace steradian::app
