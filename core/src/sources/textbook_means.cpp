#include "sources/source_data.h"

#include <steradian/cylinder_faces.h>
#include <steradian/openings.h>
#include <steradian/textbook_means.h>

namespace steradian {
namespace {

using TextbookCase = TextbookMean::Case;

/// The terms of these formulas cancel where the value is small, so its error follows their sizes.
Estimate sumOfTerms(std::initializer_list<double> terms, double factor) {
    Estimate sum;
    for (const double term : terms) {
        sum = {sum.value + factor * term, sum.error + 8 * epsilon * std::abs(factor * term)};
    }
    return sum;
}

Estimate ofParallelRectangles(double x, double y) {
    const auto term = [](double a, double b) { return a * std::hypot(1, b) * std::atan(a / std::hypot(1, b)); };
    return sumOfTerms({std::log1p(x * x * y * y / (1 + x * x + y * y)) / 2, term(x, y), term(y, x),
                       -x * std::atan(x), -y * std::atan(y)},
                      2 / (pi * x * y));
}

Estimate ofPerpendicularRectangles(double w, double h) {
    const double s = w * w + h * h;
    const auto slope = [](double a) { return a * std::atan(1 / a); };
    const auto logarithm = [s](double a) { return a * a * (std::log1p(1 / s) - std::log1p(1 / (a * a))) / 4; };
    return sumOfTerms({slope(w), slope(h), -slope(std::sqrt(s)), std::log1p(w * w * h * h / (1 + s)) / 4,
                       logarithm(w), logarithm(h)},
                      1 / (pi * w));
}

/// 1 − h/√(h² + r²), with all of its digits.
double versineOfDisc(double radius, double height) {
    const double slant = std::hypot(radius, height);
    return radius * radius / (slant * (slant + height));
}

/// Finds the case, with the target brought into the source's frame.
class CaseFinder {
public:
    CaseFinder(const SourceData& source, std::size_t target)
        : m_side(source.rules.sides()[source.rules.solids().front()]),
          m_ownForm(source.rules.space().solids()[source.rules.solids().front()].form),
          m_targetForm(source.rules.space().solids()[target].form),
          m_own(source.rules.space().data().placed[source.rules.solids().front()]),
          m_target(source.rules.space().data().placed[target]), m_offset(m_own.toLocal(m_target.anchor)),
          m_tolerance(4 * (m_own.tolerance + m_target.tolerance)) {}

    [[nodiscard]] std::optional<TextbookMean> ofSurface() const {
        std::optional<TextbookMean> found;
        if (const auto* ball = std::get_if<Ball>(&m_ownForm)) {
            found = fromBall(ball->radius);
        } else if (const auto* disc = std::get_if<Disc>(&m_ownForm)) {
            found = disc->innerRadius == 0 ? fromDisc(disc->radius) : std::nullopt;
        } else {
            found = betweenRectangles();
        }
        if (found) {
            // The lengths are known only to the rounding of the frames.
            const double least = *std::min_element(found->lengths.begin(), found->lengths.end());
            const double share = m_side == SolidSide::Both ? 0.5 : 1;
            found->isHalved = share < 1;
            found->value = {share * found->value.value,
                            found->value.error + 4 * m_tolerance / least * found->value.value};
        }
        return found;
    }

private:
    [[nodiscard]] bool isSame(double a, double b) const { return std::abs(a - b) <= m_tolerance; }
    [[nodiscard]] bool faces(double height) const {
        return !isSame(height, 0) && counts(m_side, height > 0 ? SolidSide::Front : SolidSide::Back);
    }

    [[nodiscard]] std::optional<TextbookMean> fromBall(double radius) const {
        const auto* disc = std::get_if<Disc>(&m_targetForm);
        const Vec3 centre = m_target.toLocal(m_own.anchor);
        if (disc == nullptr || disc->innerRadius > 0 || !isSame(std::hypot(centre.x, centre.y), 0) ||
            std::abs(centre.z) < radius || !faces(radius)) {
            return std::nullopt;
        }
        return TextbookMean{TextbookCase::BallToDisc,
                            {radius, disc->radius, std::abs(centre.z)},
                            {versineOfDisc(disc->radius, std::abs(centre.z)) / 2}};
    }

    [[nodiscard]] std::optional<TextbookMean> fromDisc(double radius) const {
        const double height = std::abs(m_offset.z);
        if (!isSame(std::hypot(m_offset.x, m_offset.y), 0) || !faces(m_offset.z)) {
            return std::nullopt;
        }
        if (const auto* ball = std::get_if<Ball>(&m_targetForm); ball != nullptr && height >= ball->radius) {
            return TextbookMean{TextbookCase::DiscToBall,
                                {radius, ball->radius, height},
                                {2 * std::pow(ball->radius / radius, 2) * versineOfDisc(radius, height)}};
        }
        const auto* disc = std::get_if<Disc>(&m_targetForm);
        const auto* cylinder = std::get_if<Cylinder>(&m_targetForm);
        const double other = m_target.extent().box.high.x;
        const double gap = height - m_target.extent().box.high.z;
        const bool showsOnlyDisc =
            (disc != nullptr && disc->innerRadius == 0) ||
            (cylinder != nullptr && simplified(*cylinder).innerRadius == 0 && other >= radius);
        if (!showsOnlyDisc || gap <= m_tolerance ||
            !isSame(other * norm(cross(m_own.axes.z, m_target.axes.z)), 0)) {
            return std::nullopt;
        }
        const double root = std::hypot(gap, radius - other) * std::hypot(gap, radius + other);
        return TextbookMean{TextbookCase::CoaxialDiscs,
                            {radius, other, gap},
                            {2 * other * other / (gap * gap + radius * radius + other * other + root)}};
    }

    /// The one patch of a solid that is a single rectangle.
    [[nodiscard]] std::optional<SurfacePatch> rectangleOf(const PlacedSolid& placed) const {
        const MeshData* mesh = placed.form->mesh();
        const std::vector<SurfacePatch> patches =
            mesh != nullptr && mesh->triangles.size() == 2 ? placed.form->patches({}) : std::vector<SurfacePatch>();
        const auto fillsItsBounds = [&](const SurfacePatch& patch) {
            return std::all_of(patch.outline.begin(), patch.outline.end(), [&](const ConicArc& side) {
                const Vec3 along = patch.axes.toLocal(side.to - side.from);
                return isSame(along.x, 0) || isSame(along.y, 0);
            });
        };
        return patches.size() == 1 && fillsItsBounds(patches.front()) ? std::optional(patches.front())
                                                                      : std::nullopt;
    }

    [[nodiscard]] std::optional<TextbookMean> betweenRectangles() const {
        const std::optional<SurfacePatch> own = rectangleOf(m_own);
        const std::optional<SurfacePatch> other = rectangleOf(m_target);
        if (!own || !other) {
            return std::nullopt;
        }
        const auto brought = [&](const Vec3& local) {
            return own->coordinatesOf(m_offset + m_own.axes.toLocal(m_target.axes.toWorld(local)));
        };
        const Box box =
            boxAround(std::array{brought(other->at(0, 0).position), brought(other->at(other->width, 0).position),
                                 brought(other->at(0, other->height).position),
                                 brought(other->at(other->width, other->height).position)},
                      0);
        const Vec3 size = box.high - box.low;
        const bool spansWidth = isSame(box.low.x, 0) && isSame(box.high.x, own->width);
        const bool spansHeight = isSame(box.low.y, 0) && isSame(box.high.y, own->height);
        if (!faces(box.low.z + box.high.z) || !isSame(norm(size), std::hypot(other->width, other->height))) {
            return std::nullopt;
        }
        if (spansWidth && spansHeight && isSame(size.z, 0)) {
            const double gap = std::abs(box.low.z);
            return TextbookMean{TextbookCase::ParallelRectangles,
                                {own->width, own->height, gap},
                                ofParallelRectangles(own->width / gap, own->height / gap)};
        }
        const auto isAtEnd = [&](double low, double high, double length) {
            return isSame(low, high) && (isSame(low, 0) || isSame(low, length));
        };
        if (isSame(std::min(std::abs(box.low.z), std::abs(box.high.z)), 0) &&
            ((spansWidth && isAtEnd(box.low.y, box.high.y, own->height)) ||
             (spansHeight && isAtEnd(box.low.x, box.high.x, own->width)))) {
            const auto [width, edge] =
                spansWidth ? std::pair(own->height, own->width) : std::pair(own->width, own->height);
            return TextbookMean{TextbookCase::PerpendicularRectangles,
                                {width, size.z, edge},
                                ofPerpendicularRectangles(width / edge, size.z / edge)};
        }
        return std::nullopt;
    }

    SolidSide m_side;
    const SolidForm& m_ownForm;
    const SolidForm& m_targetForm;
    const PlacedSolid& m_own;
    const PlacedSolid& m_target;
    Vec3 m_offset;
    double m_tolerance;
};

/// A solid angle is harmonic only while the outline stays the same, so the target must be flat and off to one side.
std::optional<TextbookMean> ofBallOfSource(const Solid& own, const Solid& target) {
    const auto* ball = std::get_if<Ball>(&own.form);
    const bool isFlat = std::holds_alternative<Disc>(target.form) || std::holds_alternative<Rectangle>(target.form);
    if (ball == nullptr || !isFlat ||
        std::abs(dot(own.centre - target.centre, target.axis.vector())) < ball->radius) {
        return std::nullopt;
    }
    const std::optional<Estimate> value = closedFormSolidAngle(target, own.centre);
    return value ? std::optional(TextbookMean{TextbookCase::BallOfSource, {ball->radius, 0, 0}, *value})
                 : std::nullopt;
}

} // namespace

std::optional<TextbookMean> textbookMeanOf(const Source& source, std::size_t target) {
    const std::vector<std::uint32_t>& own = source.data().rules.solids();
    const std::vector<Solid>& solids = source.space().solids();
    if (own.size() != 1 || own.front() == target || target >= solids.size() || source.size().dimension == 0 ||
        !source.size().leftOutBy.empty() || source.space().data().placed[target].extent().isEmpty) {
        return std::nullopt;
    }
    if (isPierced(source.space(), target) || isPierced(source.space(), own.front())) {
        return std::nullopt;
    }
    return source.kind() == SourceKind::Surface ? CaseFinder(source.data(), target).ofSurface()
                                                : ofBallOfSource(solids[own.front()], solids[target]);
}

} // namespace steradian
