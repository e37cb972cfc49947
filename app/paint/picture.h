#pragma once

#include "measure/snapshot.h"

#include <QImage>

namespace steradian::app {

/// In the order of `pictureSuffixes`.
enum class PictureFormat { Png, Svg, Pdf };
inline const QStringList pictureSuffixes{"png", "svg", "pdf"};

struct PictureOptions {
    /// In pixels, of which a PDF has 96 to the inch.
    QSize size{1920, 1080};
    bool transparent = false;
    bool legend = true;
    PictureFormat format = PictureFormat::Png;
    /// The name and value of what an animation varies, for the head of the legend.
    std::pair<QString, QString> varied;
    /// The widest `legendWidth` of an animation's frames, so that the sphere holds still as the numbers change.
    double leastLegendWidth = 0;
    /// One or two, from the left. With none it is the globe.
    QList<Projection> projections;
};

[[nodiscard]] double legendWidth(const Snapshot& snapshot, const PictureOptions& options);

/// As the picture is laid out, if it has one.
[[nodiscard]] std::optional<QSizeF> spaceViewSize(const Snapshot& snapshot, const PictureOptions& options);

/// The view without handles. Lines and labels scale with the picture, so every size looks alike.
/// Throws a Problem if the size is past the limit or there is no memory for it.
[[nodiscard]] QImage renderPicture(const Snapshot& snapshot, const PictureOptions& options);

/// The same as a file of the options' format. A PNG or an SVG has the scene inside.
[[nodiscard]] QByteArray pictureFile(const Snapshot& snapshot, const PictureOptions& options);

[[nodiscard]] QByteArray encodePng(const QImage& image);

} // namespace steradian::app
