#pragma once

#include "model/document.h"

#include <QImage>

namespace steradian::app {

struct PictureOptions {
    QSize size{1920, 1080};
    bool transparent = false;
    bool legend = true;
};

/// The document's view without handles. Lines and labels scale with the picture, so every size looks alike.
/// Throws a Problem if the size is past the limit or there is no memory for it.
[[nodiscard]] QImage renderPicture(const Document& document, const PictureOptions& options);

[[nodiscard]] QByteArray encodePng(const QImage& image);

} // namespace steradian::app
