#pragma once

#include <QByteArray>

// An exported picture carries its scene file: a PNG in chunks, and an SVG in its metadata.

namespace steradian::app {

[[nodiscard]] bool isPng(const QByteArray& bytes);

/// The PNG or SVG with the scene file inside.
[[nodiscard]] QByteArray withScene(QByteArray picture, const QByteArray& scene);

/// Throws a Problem if the picture is damaged or holds no scene. The pixels are not decoded.
[[nodiscard]] QByteArray sceneInPicture(const QByteArray& picture);

} // namespace steradian::app
