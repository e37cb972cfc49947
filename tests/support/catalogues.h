#pragma once

#include "io/tables/point_reader.h"
#include "scene/scene.h"
#include "support/dice.h"

namespace steradian::test {

/// A table of named stars that are scattered evenly over the sky.
inline QByteArray scatteredStars(int count) {
    Dice dice(7);
    QByteArray table = "name,ra,dec\n";
    for (int star = 1; star <= count; ++star) {
        const double ra = dice.uniform(0, 360);
        const double dec = Angle::radians(std::asin(dice.uniform(-1, 1))).inDegrees();
        table += "S" + QByteArray::number(star) + ',' + QByteArray::number(ra, 'f', 5) + ',' +
                 QByteArray::number(dec, 'f', 5) + '\n';
    }
    return table;
}

/// The scene with a table's points in it, as the catalogue "Stars".
inline app::Scene withStars(app::Scene scene, const QByteArray& table) {
    app::Catalogue catalogue = app::readCatalogue(table).catalogue;
    catalogue.name = "Stars";
    addCatalogue(scene, catalogue);
    return scene;
}

} // namespace steradian::test
