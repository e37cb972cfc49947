#include "figure/space/colour_bar.h"

#include "figure/theme.h"
#include "text/round_numbers.h"

namespace steradian::app {
namespace {

constexpr int mostExtremeDigits = 4;

Glyph barText(const QString& text, const QColor& colour) {
    return {Glyph::Form::Number, colour, text};
}

/// The power of ten that the ticks leave out, so that they stay short.
int tickExponentOf(const ColourScale& scale) {
    const int exponent = scale.isConstant() ? 0 : static_cast<int>(std::floor(std::log10(scale.greatest)));
    return exponent < -2 || exponent > 4 ? exponent : 0;
}

Glyph barTitleOf(const SourceMap& map, const Scene& scene, double widest) {
    const MapSubject& subject = map.subject;
    QStringList units;
    if (const int exponent = tickExponentOf(map.scale); exponent != 0) {
        units << "× 10" + superscript(exponent);
    }
    if (hasUnit(subject.measure)) {
        units << unitSuffix(subject.unit).trimmed();
    }
    const QString unit = units.isEmpty() ? QString() : " (" + units.join(u' ') + u')';
    const QString name = scene.shape(subject.shape).displayName();
    const Glyph whole{Glyph::Form::Caption, theme().ink,
                      Text::tr("%1 of %2").arg(traitsOf(subject.measure).name, labelText(name)) + unit};
    return whole.bounds().width() <= widest
               ? whole
               : barText(QString("%1(%2)").arg(traitsOf(subject.measure).symbol, labelText(name, 12)) + unit,
                         theme().ink);
}

void addBarColours(Layer& layer, const QRectF& bar, const ColourScale& scale) {
    const int strips = scale.isConstant() ? 1 : 64;
    for (int strip = 0; strip < strips; ++strip) {
        // Each runs on under the next, so that no hairline shows between them.
        QRectF area = bar;
        area.setLeft(bar.left() + bar.width() * strip / strips);
        area.setRight(std::min(bar.right(), bar.left() + bar.width() * (strip + 2) / strips));
        layer.fills.push_back({{QPolygonF(area)}, colourOfLevel((strip + 0.5) / strips)});
    }
    layer.lines.push_back({bar, {theme().quiet, theme().lineWeight}});
}

void addBarTicks(Drawing& drawing, const QRectF& bar, const ColourScale& scale) {
    const double power = std::pow(10, tickExponentOf(scale));
    const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(scale.step() / power) + 1e-6)));
    const auto glyphOf = [&](double value) {
        return barText(QString::number(value / power, 'f', decimals), theme().ink);
    };
    const double pitch = bar.width() * scale.levelOf(scale.least + scale.step());
    const double stride = roundStepFrom(std::max(1.0, (glyphOf(scale.greatest).bounds().width() + 4) / pitch));
    for (const double value : scale.roundValues()) {
        const double x = bar.left() + bar.width() * scale.levelOf(value);
        const auto addStroke = [&](double top, double bottom, const QColor& colour) {
            drawing.layers[1].lines.push_back(
                {{{QPointF(x, top), QPointF(x, bottom)}}, {colour, theme().lineWeight}});
        };
        addStroke(bar.top() + 1, bar.bottom(), contourColourAt(scale.levelOf(value)));
        addStroke(bar.bottom(), bar.bottom() + 4, theme().quiet);
        if (std::fmod(std::round(value / scale.step()), stride) == 0) {
            drawing.sprites.push_back({{x, bar.bottom() + 13}, glyphOf(value)});
        }
    }
}

} // namespace

std::array<QString, 2> extremeTextsOf(const SourceMap& map, const MeasuredScene& shown) {
    if (map.fineness == SourceMap::Fineness::Coarse || map.subject.measured.means() != shown.means()) {
        return {};
    }
    // What lies between the points can only be more extreme than they are.
    const auto textOf = [](double low, double high) {
        return estimateText({(low + high) / 2, (high - low) / 2}, mostExtremeDigits);
    };
    const Estimate& least = map.least.value;
    const Estimate& greatest = map.greatest.value;
    return {Text::tr("min %1").arg(textOf(std::max(0.0, least.value - least.error), least.value)),
            Text::tr("max %1").arg(textOf(greatest.value, greatest.value + greatest.error))};
}

void addColourBar(Drawing& drawing, const SourceMap& map, const Snapshot& snapshot) {
    constexpr double roomForExtreme = 84;
    const double middle = drawing.size.width() / 2;
    const double width = std::clamp(drawing.size.width() - 2 * roomForExtreme - 16, 60.0, 300.0);
    const QRectF bar(std::round(middle - width / 2), 30, width, 12);
    const Glyph title = barTitleOf(map, snapshot.scene(), drawing.size.width() - 8);
    const double halfPanel = std::max(width / 2 + roomForExtreme, title.bounds().right() + 6);
    drawing.layers[1].fills.push_back({{QPolygonF(QRectF(middle - halfPanel, 0, 2 * halfPanel, colourBarHeight))},
                                       faded(theme().background, 0.88)});
    drawing.sprites.push_back({{middle, 15}, title});
    addBarColours(drawing.layers[1], bar, map.scale);
    if (map.scale.isConstant()) {
        const Estimate value{map.greatest.value.value,
                             map.greatest.value.error + map.greatest.value.value - map.least.value.value};
        drawing.sprites.push_back(
            {{middle, bar.bottom() + 13},
             barText(Text::tr("%1 at every point").arg(estimateText(value, mostExtremeDigits)), theme().ink)});
        return;
    }
    const auto [least, greatest] = extremeTextsOf(map, snapshot.measured);
    const bool hasExtremes = !least.isEmpty() && snapshot.view.shows(Scenery::Extremes);
    if (!hasExtremes || drawing.size.height() >= lowestRoomyView) {
        addBarTicks(drawing, bar, map.scale);
    }
    if (hasExtremes) {
        const Glyph left = barText(least, theme().quiet);
        const Glyph right = barText(greatest, theme().quiet);
        drawing.sprites.push_back({{bar.left() - 4 - left.bounds().right(), bar.center().y()}, left});
        drawing.sprites.push_back({{bar.right() + 4 + right.bounds().right(), bar.center().y()}, right});
    }
}

} // namespace steradian::app
