#pragma once

#include "scene/coordinates.h"
#include "scene/field_owner.h"

#include <steradian/source.h>

namespace steradian::app {

/// The shapes over whose surface or volume all values are averaged.
struct SceneSource {
    SourceKind kind = SourceKind::Surface;
    QList<ShapeId> shapes;

    /// Its key in a file.
    [[nodiscard]] QString key() const { return kind == SourceKind::Surface ? "surface" : "volume"; }

    friend bool operator==(const SceneSource&, const SceneSource&) = default;
};

/// The observer as the user gave it. `observerOf` turns it into the Observer that `core` takes.
struct SceneObserver final : FieldOwner {
    [[nodiscard]] OwnerId ownerId() const override { return TheObserver(); }
    [[nodiscard]] QString displayName() const override;
    [[nodiscard]] const Fields& fields() const override;

    [[nodiscard]] bool hasInSource(const ShapeId& id) const { return source && source->shapes.contains(id); }

    /// Returns the name that the user gave, shortened for a label, or else `usual`.
    [[nodiscard]] QString nameOr(const QString& usual) const;
    /// Returns the words that begin a sentence about the observer. A name alone would not suit the verb if it were
    /// "You" or "Lamps".
    [[nodiscard]] QString subject() const;

    /// It is empty unless the user has renamed the observer.
    QString name;
    /// With a source, these are the probe's. The normal is also that of each point of a volume.
    Vec3 position{};
    Coordinates normal = Vec3{0, 0, 1};
    /// A point observer has none.
    std::optional<SceneSource> source;

    friend bool operator==(const SceneObserver&, const SceneObserver&) = default;
};

/// The step of the last digit in the scene's coordinates. The user sets it beside the observer's fields, and a file
/// has it at its top level. `roundingOf` turns it into the Rounding that `core` takes.
struct SceneRounding final : FieldOwner {
    /// The key in a file, and of its one Number.
    static constexpr const char* key = "rounding";

    [[nodiscard]] OwnerId ownerId() const override { return TheRounding(); }
    [[nodiscard]] QString displayName() const override;
    [[nodiscard]] const Fields& fields() const override;

    double step = 0;

    friend bool operator==(const SceneRounding&, const SceneRounding&) = default;
};

} // namespace steradian::app
