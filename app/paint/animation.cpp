#include "paint/animation.h"

#include "io/files.h"
#include "io/safe_write.h"
#include "model/problem.h"
#include "model/text.h"
#include "paint/gif_writer.h"

#include <QDir>
#include <QTemporaryDir>

namespace steradian::app {

QImage Animation::frame(qsizetype step) const {
    const double station = sweep.stationNear(start.scene(), sweep.valueAt(step));
    const Snapshot snapshot{sweep.sceneAt(start.measured, station), start.selection, start.view, start.notation};
    PictureOptions options = picture;
    const QString unit = sweep.unit == AngleUnit::Degrees ? "°" : " rad";
    options.varied = {quantityName(start.scene(), sweep.quantity),
                      QString::number(station, 'g', 5).replace(u'-', u'−') +
                          (sweep.quantity.isAngle() ? unit : QString())};
    return renderPicture(snapshot, options);
}

void writeGif(const Animation& animation, const QString& path, const FrameProgress& progress) {
    const qsizetype count = animation.sweep.count;
    GifWriter gif({animation.frame(0), animation.frame(count / 3), animation.frame(2 * count / 3),
                   animation.frame(count - 1)},
                  std::max(2, qRound(100.0 / animation.framesASecond)));
    for (qsizetype step = 0; step < count; ++step) {
        gif.add(animation.frame(step));
        if (!progress(step + 1)) {
            return;
        }
    }
    writeSafely(path, gif.finish());
}

void writeNumberedPngs(const Animation& animation, const QString& path, const FrameProgress& progress) {
    // They gather beside their places, and move in only when all are there.
    const QTemporaryDir staging(QFileInfo(path).dir().filePath(".frames-XXXXXX"));
    if (!staging.isValid()) {
        throw Problem(path, Text::tr("cannot be written: %1").arg(staging.errorString()));
    }
    const auto staged = [&](qsizetype step) { return staging.filePath(QString::number(step)); };
    for (qsizetype step = 0; step < animation.sweep.count; ++step) {
        writeSafely(staged(step), encodePng(animation.frame(step)));
        if (!progress(step + 1)) {
            return;
        }
    }
    for (qsizetype step = 0; step < animation.sweep.count; ++step) {
        if (!QFile::rename(staged(step), framePath(path, step))) {
            writeSafely(framePath(path, step), readBytes(staged(step))); // It exists, and may be shared.
        }
    }
}

QString framePath(const QString& path, qsizetype step) {
    const QFileInfo file(path);
    return file.dir().filePath(file.completeBaseName() + QString("-%1.png").arg(step + 1, 3, 10, QChar(u'0')));
}

} // namespace steradian::app
