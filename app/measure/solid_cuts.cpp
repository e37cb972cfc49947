#include "measure/solid_cuts.h"

#include "scene/kind.h"
#include "text/number_text.h"
#include "text/text.h"

#include <algorithm>

namespace steradian::app {
namespace {

/// More would be a thicket of curves, and say nothing new.
constexpr std::size_t mostCrossingsReported = 100;

bool isRodInBall(const Solid& rod, const Solid& ball) {
    const auto* cylinder = std::get_if<Cylinder>(&rod.form);
    const auto* sphere = std::get_if<Ball>(&ball.form);
    if (cylinder == nullptr || sphere == nullptr) {
        return false;
    }
    const Vec3 centre = axesOf(rod).toLocal(ball.centre - rod.centre);
    const bool isThin = 2 * cylinder->radius <= std::min(sphere->radius, cylinder->length);
    return isThin && std::hypot(std::hypot(centre.x, centre.y) + cylinder->radius,
                                std::abs(centre.z) - cylinder->length / 2) < sphere->radius;
}

class CutFilter {
public:
    explicit CutFilter(const MeasuredScene& measured) : m_measured(measured) {}

    [[nodiscard]] bool isShown(std::size_t solid) const {
        const Solid& placed = m_measured.space().solids()[solid];
        return placed.isOpaque && !placed.isOpening && m_measured.isShown(solid);
    }

    [[nodiscard]] bool isMeant(std::size_t one, std::size_t other) const {
        const std::vector<Solid>& solids = m_measured.space().solids();
        const PartKey& first = m_measured.parts().keyOf(one);
        const PartKey& second = m_measured.parts().keyOf(other);
        const std::optional<SceneSource>& source = m_measured.scene().observer.source;
        if (source && source->kind == SourceKind::Volume && m_measured.isInSource(one) &&
            m_measured.isInSource(other)) {
            return true;
        }
        return isRodInBall(solids[one], solids[other]) || isRodInBall(solids[other], solids[one]) ||
               (copyOf(first) == copyOf(second) && areOneBody(first.source, second.source));
    }

private:
    /// The parts of one copy of a group have names that differ only in their last id.
    [[nodiscard]] static QString copyOf(const PartKey& key) {
        return key.name.endsWith(u'.' + key.source) ? key.name.chopped(key.source.size()) : key.name;
    }

    [[nodiscard]] bool areOneBody(const ShapeId& one, const ShapeId& other) const {
        const std::vector<const Shape*> users = m_measured.usersOf(one);
        const std::vector<const Shape*> others = m_measured.usersOf(other);
        return std::any_of(users.begin(), users.end(), [&](const Shape* user) {
            return (user->kind().carriesOperands() || user->kind().traits().coversOperands) &&
                   std::find(others.begin(), others.end(), user) != others.end();
        });
    }

    const MeasuredScene& m_measured;
};

QString nameOfCutSolid(const MeasuredScene& measured, std::size_t solid) {
    const QString name = labelText(measured.shapeOfSolid(solid).displayName());
    return measured.parts().copierOf(solid).isEmpty() ? name : Text::tr("a copy of %1").arg(name);
}

} // namespace

CutReport cutReportOf(const MeasuredScene& measured, const QList<ShapeId>& shapes) {
    std::vector<bool> isAsked(measured.space().solids().size());
    if (isAsked.empty()) {
        return {};
    }
    for (const ShapeId& shape : shapes) {
        for (const std::size_t solid : measured.parts().indicesOf(shape)) {
            isAsked[solid] = true;
        }
    }
    const CutFilter filter(measured);
    CutReport report{crossingsIn(
        measured.space(),
        [&](std::size_t one, std::size_t other) {
            return (isAsked[one] || isAsked[other]) && filter.isShown(one) && filter.isShown(other) &&
                   !filter.isMeant(one, other);
        },
        mostCrossingsReported)};
    if (report.crossings.empty()) {
        return report;
    }
    const std::array<std::size_t, 2>& pair = report.crossings.front().solids;
    const std::size_t own = isAsked[pair[0]] ? 0 : 1;
    const QString name = labelText(measured.shapeOfSolid(pair.at(own)).displayName());
    const QString words = measured.parts().copierOf(pair.at(own)).isEmpty() ? Text::tr("%1 cuts into %2")
                                                                            : Text::tr("A copy of %1 cuts into %2");
    report.sentence = words.arg(name, nameOfCutSolid(measured, pair.at(1 - own)));
    if (const std::size_t count = report.crossings.size(); count == mostCrossingsReported) {
        report.sentence = Text::tr("%1 (one of many cuts)").arg(report.sentence);
    } else if (count > 1) {
        report.sentence =
            Text::tr("%1 (one of %2 cuts)").arg(report.sentence, countText(static_cast<qint64>(count)));
    }
    return report;
}

} // namespace steradian::app
