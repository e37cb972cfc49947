#pragma once

#include <QByteArray>

// An exported picture carries its scene file: a PNG in chunks, and an SVG in its metadata.
// A web page carries its scene or its lesson in an element that the browser passes over.

namespace steradian::app {

[[nodiscard]] bool isPng(const QByteArray& bytes);

/// The PNG or SVG with the scene file inside.
[[nodiscard]] QByteArray withScene(QByteArray picture, const QByteArray& scene);

/// Throws a Problem if the picture is damaged or holds no scene. The pixels are not decoded.
[[nodiscard]] QByteArray sceneInPicture(const QByteArray& picture);

/// The element that marks a page as Steradian's, which belongs at the start of its head.
inline constexpr QByteArrayView pageMark(R"(<meta name="generator" content="Steradian">)");

[[nodiscard]] bool isWebPage(const QByteArray& bytes);
[[nodiscard]] QByteArray elementHolding(const QByteArray& file);
/// The file that a page carries, or else the bytes as they are. Throws a Problem if the page is damaged.
[[nodiscard]] QByteArray unwrappedFile(const QByteArray& bytes);

} // namespace steradian::app
