#pragma once

#include <QImage>

// A lesson keeps each picture as an entry "data:image/png;base64,…", or the same with image/jpeg.

namespace steradian::app {

constexpr qsizetype mostLessonPictures = 50;

/// Returns the entry in its plain form, which is safe in a web page. Throws a Problem unless it holds a PNG
/// or JPEG file within the limits.
[[nodiscard]] QString checkedPictureEntry(const QString& entry);

/// Returns the picture of an entry that has been checked.
[[nodiscard]] QImage imageOfPictureEntry(const QString& entry);

/// Returns an entry for any image, which is scaled down to suit a lesson. Throws a Problem for a null image.
[[nodiscard]] QString pictureEntryOf(const QImage& image);

} // namespace steradian::app
