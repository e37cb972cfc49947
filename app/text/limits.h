#pragma once

#include <QtGlobal>

namespace steradian::app::limits {

inline constexpr qint64 fileBytes = qint64{64} * 1024 * 1024;
inline constexpr qsizetype vertices = 1'000'000;
inline constexpr qsizetype shapes = 100'000;
inline constexpr qsizetype triangles = 1'000'000;
/// These four hold for all of a scene's catalogues together. The last leaves room in a file for its shapes.
inline constexpr qsizetype catalogues = 100;
inline constexpr qsizetype catalogueRows = 2'000'000;
inline constexpr qint64 catalogueBytes = 2 * fileBytes;
inline constexpr qint64 packedCatalogueBytes = qint64{48} * 1024 * 1024;
/// In a list to choose from, or with their numbers in one.
inline constexpr qsizetype shapesOffered = 1'000;
inline constexpr qsizetype variables = 1'000;
inline constexpr int nesting = 64;
inline constexpr qsizetype expressionLength = 10'000;
inline constexpr int pixelsASide = 16'384;
inline constexpr qsizetype piecesACurve = 1'000;
inline constexpr qsizetype parametersACurve = 100;
inline constexpr qsizetype charactersACurve = 200'000;
inline constexpr qint64 monteCarloPoints = 1'000'000'000'000;
inline constexpr qsizetype sweepSteps = 1'000'000;

} // namespace steradian::app::limits
