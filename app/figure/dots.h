#pragma once

#include "figure/camera.h"
#include "figure/figure.h"

namespace steradian::app {

/// Where one camera sees the points of a layer. Drawings share it for as long as the camera stands still.
class DotPlaces {
public:
    struct Dot {
        float x;
        float y;
        /// Among the layer's points.
        std::uint32_t index;
    };

    /// `earlier` is of the same points, or null. It makes turning Mollweide's map quicker.
    DotPlaces(std::span<const Direction> points, const Camera& camera, const DotPlaces* earlier);

    [[nodiscard]] bool isSeenBy(const Camera& camera) const;
    /// Those that are in view.
    [[nodiscard]] const std::vector<Dot>& dots() const { return m_dots; }
    /// The usual distance between neighbours, in pixels.
    [[nodiscard]] double spacing() const { return m_spacing; }

private:
    /// What turning Mollweide's map does not change of a point. The longitude is in turns, and the other two are
    /// the length of its parallel and its height on the map.
    struct OnParallel {
        double longitude;
        double length;
        double height;
    };

    void add(QPointF pixel, std::size_t index);
    void placeOnMollweide(std::span<const Direction> points, const DotPlaces* earlier);
    void findSpacing();

    Camera m_camera;
    QSizeF m_size;
    std::shared_ptr<const std::vector<OnParallel>> m_parallels;
    std::vector<Dot> m_dots;
    double m_spacing = 0;
};

/// A layer of dots as one camera sees it.
struct Dots {
    DotLayer layer;
    std::shared_ptr<const DotPlaces> places;
    /// A pen's width is the diameter of its dots. The second is for those that stand out, and is drawn last.
    std::array<Pen, 2> pens;

    [[nodiscard]] std::size_t penOf(const DotPlaces::Dot& dot) const {
        return layer.inside ? (*layer.inside)[dot.index] : 0;
    }
};

/// Takes the places from `earlier` if some of those are of the same points and camera.
[[nodiscard]] Dots projectDots(const DotLayer& layer, const Camera& camera, std::span<const Dots> earlier);

/// Names the catalogue and the row of the dot at a pixel. It is empty if there is none, or if the dots are too
/// dense to point at.
[[nodiscard]] QString describeDotAt(QPointF pixel, std::span<const Dots> layers, const Scene& scene);

[[nodiscard]] QColor dotColourOf(const Catalogue& catalogue);
/// Of the dots that are inside the reported shape. It differs from the other in lightness, so it shows in grey too.
[[nodiscard]] QColor insideColourOf(const Catalogue& catalogue);

} // namespace steradian::app
