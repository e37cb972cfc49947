#include "study/view_factor_matrix.h"

#include "study/matrix_warnings.h"
#include "text/number_text.h"
#include "text/progress.h"
#include "text/text.h"

#include <steradian/cylinder_faces.h>

#include <QSet>

namespace steradian::app {
namespace {

/// A box whose inside counts is a room.
MatrixSurface boxFaceName(const Solid& box, SolidSide side, std::size_t face) {
    const std::array<MatrixSurface, 6> names{{{"west", Text::tr("west")},
                                              {"east", Text::tr("east")},
                                              {"south", Text::tr("south")},
                                              {"north", Text::tr("north")},
                                              {"bottom", Text::tr("bottom")},
                                              {"top", Text::tr("top")}}};
    const MatrixSurface& name = names.at(face);
    if (side != SolidSide::Back) {
        return name;
    }
    const Axes axes = axesOf(box);
    const double rise = std::array{axes.x, axes.y, axes.z}.at(face / 2).z * (face % 2 == 0 ? -1 : 1);
    if (std::abs(rise) < 0.9) {
        return {name.id, Text::tr("%1 wall").arg(name.label)};
    }
    return {name.id, rise < 0 ? Text::tr("floor") : Text::tr("ceiling")};
}

MatrixSurface faceName(const Solid& solid, SolidSide side, std::size_t face) {
    if (std::holds_alternative<Cuboid>(solid.form)) {
        return boxFaceName(solid, side, face);
    }
    if (const auto* cylinder = std::get_if<Cylinder>(&solid.form)) {
        const std::array<MatrixSurface, 6> names{{{"bottom", Text::tr("bottom")},
                                                  {"top", Text::tr("top")},
                                                  {"wall", Text::tr("wall")},
                                                  {"innerWall", Text::tr("inner wall")},
                                                  {"wellWall", Text::tr("well wall")},
                                                  {"wellBottom", Text::tr("well bottom")}}};
        return names.at(static_cast<std::size_t>(facesOf(*cylinder).at(face).part));
    }
    return {"face" + QString::number(face + 1), Text::tr("face %1").arg(face + 1)};
}

QList<MatrixSurface> surfacesOfRows(const MeasuredScene& measured, const std::vector<ViewFactorRow>& rows) {
    QList<MatrixSurface> surfaces;
    QSet<QString> taken;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const ViewFactorRow& row = rows[index];
        MatrixSurface surface{measured.parts().keyOf(row.solid).id(), measured.nameOfSolid(row.solid)};
        if (row.face > 0 || (index + 1 < rows.size() && rows[index + 1].solid == row.solid)) {
            const MatrixSurface face =
                faceName(measured.space().solids()[row.solid], measured.parts().sides()[row.solid], row.face);
            surface = {surface.id + u'.' + face.id, Text::tr("%1, %2").arg(surface.label, face.label)};
        }
        // A shape's own id may look like that of another's face.
        while (taken.contains(surface.id)) {
            surface.id += u'\'';
        }
        taken << surface.id;
        surfaces << surface;
    }
    return surfaces;
}

ViewFactors viewFactorsWithProgress(const MeasuredScene& measured, const MatrixOptions& options) {
    constexpr qint64 steps = 1000;
    Progress progress(QT_TRANSLATE_NOOP("Steradian", "Finding view factors"), steps);
    qint64 begun = 0;
    const auto follow = [&](double share) {
        for (; static_cast<double>(begun) <= share * steps && begun < steps; ++begun) {
            progress.step();
        }
    };
    try {
        return viewFactorsOf(measured.space(), measured.parts().sides(), options.grouping,
                             {.tolerance = options.tolerance, .onProgress = follow});
    } catch (const std::length_error&) {
        throw Problem(
            ProblemCode::OverLimit,
            (options.grouping == FaceGrouping::Apart
                 ? Text::tr("with a row for each face, the matrix would pass the limit of %1 rows")
                 : Text::tr("with a row for each opaque solid, the matrix would pass the limit of %1 rows"))
                .arg(countText(mostViewFactorRows)));
    }
}

} // namespace

ViewFactorTable viewFactorTableOf(const MeasuredScene& measured, const MatrixOptions& options) {
    const std::vector<Solid>& solids = measured.space().solids();
    if (std::none_of(solids.begin(), solids.end(), [](const Solid& solid) { return solid.isOpaque; })) {
        throw Problem(ProblemCode::NoContent,
                      Text::tr("view factors are found between opaque solids, and the scene has none"));
    }
    ViewFactors matrix = viewFactorsWithProgress(measured, options);
    ViewFactorTable table{
        surfacesOfRows(measured, matrix.rows), std::move(matrix.rows), options.grouping, options.tolerance,
        measured.scene().lengthUnit,           measured.scene().title};
    table.warnings = warningsOfMatrix(measured, table, matrix.isWithinTolerance);
    return table;
}

} // namespace steradian::app
