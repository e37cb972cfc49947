#pragma once

#include "scene/colour.h"
#include "text/warning.h"

#include <steradian/sky_frame.h>

#include <memory>

namespace steradian::app {

class PointTable;
struct Scene;

/// A table of points that is shown as a layer of dots. Copies share the table, which never changes.
struct Catalogue {
    QString name;
    /// If it is invalid, the theme chooses one.
    Colour colour;
    bool visible = true;
    /// That of the table's directions. Without one, they are taken to be in the scene's.
    std::optional<SkyFrame> frame;
    /// Never null.
    std::shared_ptr<const PointTable> table;
    QJsonObject unknownKeys;
    /// What its headings name, if that is a frame of the sky that is not converted.
    QString otherFrame;

    /// The direction of each row that has one, in the scene's frame. They are converted only once, and live as long
    /// as the table does.
    [[nodiscard]] std::span<const Direction> pointsIn(const Scene& scene) const;

    friend bool operator==(const Catalogue&, const Catalogue&) = default;
};

/// Says how the catalogue's directions are taken in the scene, unless both are known to be in the same frame or
/// neither has one. Throws a Problem if they are in two frames that cannot be converted.
[[nodiscard]] Warnings frameWarningsOf(const Catalogue& catalogue, const Scene& scene);

/// Adds it, and returns its `frameWarningsOf`. A scene without a frame takes the catalogue's. Throws a Problem if
/// the scene could no longer be saved.
Warnings addCatalogue(Scene& scene, Catalogue catalogue);

/// Throws a Problem if the catalogues are past one of the limits together.
void requireCataloguesWithinLimits(const QList<Catalogue>& catalogues);

} // namespace steradian::app
