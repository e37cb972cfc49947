#include "paint/animation.h"

#include "io/safe_write.h"
#include "paint/gif_writer.h"
#include "paint/steady_view.h"
#include "text/files.h"
#include "text/problem.h"
#include "text/text.h"

#include <QDir>
#include <QTemporaryDir>

#include <map>

namespace steradian::app {

namespace {

constexpr std::size_t mostAveragedFrames = 240;

class Frames {
public:
    explicit Frames(const Animation& animation)
        : m_animation(animation), m_view(animation.start.view), m_paper(animation.picture.paper) {}

    /// Fixes the paper, the legend's width and the cameras for all frames. Returns false if it is cancelled.
    bool layOut(const FrameProgress& progress) {
        m_paper = sheetOf(m_animation.start, optionsAt(0)).paper(); // Every frame must have the same height.
        for (qsizetype step = 0; m_animation.picture.legend && step < m_animation.sweep.count; ++step) {
            m_legendWidth = legendWidth(snapshotAt(step), optionsAt(step));
            if (!progress(0)) {
                return false;
            }
        }
        const std::optional<QSizeF> size = spaceViewSize(m_animation.start, optionsAt(0));
        const qsizetype last = m_animation.sweep.count - 1;
        const std::vector stages =
            size ? std::vector{snapshotAt(last / 2).measured, snapshotAt(0).measured, snapshotAt(last).measured}
                 : std::vector<MeasuredScene>();
        m_view = steadyView(m_animation.start, m_animation.picture.projections, stages, size.value_or(QSizeF()));
        return true;
    }

    [[nodiscard]] QImage at(qsizetype step) const { return renderPicture(snapshotAt(step), optionsAt(step)); }

private:
    [[nodiscard]] double stationAt(qsizetype step) const {
        return m_animation.sweep.stationNear(m_animation.start.scene(), m_animation.sweep.valueAt(step));
    }

    [[nodiscard]] Snapshot snapshotAt(qsizetype step) const {
        const Snapshot& start = m_animation.start;
        const auto known = m_averaged.find(step);
        const MeasuredScene measured =
            known != m_averaged.end()
                ? known->second
                : measuredAt(start.measured, m_animation.sweep.quantity, stationAt(step), m_animation.sweep.unit);
        if (measured.source() != nullptr && m_averaged.size() < mostAveragedFrames) {
            m_averaged.emplace(step, measured);
        }
        return {measured, start.selection, m_view, start.notation};
    }

    [[nodiscard]] PictureOptions optionsAt(qsizetype step) const {
        const Sweep& sweep = m_animation.sweep;
        PictureOptions options = m_animation.picture;
        options.varied = {quantityName(m_animation.start.scene(), sweep.quantity),
                          editableText(stationAt(step), 5).replace(u'-', u'−') +
                              unitSuffix(m_animation.start.scene(), sweep.quantity, sweep.unit)};
        options.leastLegendWidth = m_legendWidth;
        options.paper = m_paper;
        return options;
    }

    const Animation& m_animation;
    ViewState m_view;
    std::optional<Paper> m_paper;
    double m_legendWidth = 0;
    /// The layout needs each frame's means too, and they are too slow to find twice.
    mutable std::map<qsizetype, MeasuredScene> m_averaged;
};

} // namespace

void writeGif(const Animation& animation, const QString& path, const FrameProgress& progress) {
    Frames frames(animation);
    if (!frames.layOut(progress)) {
        return;
    }
    const qsizetype count = animation.sweep.count;
    GifWriter gif({frames.at(0), frames.at(count / 3), frames.at(2 * count / 3), frames.at(count - 1)},
                  std::max(2, qRound(100.0 / animation.framesASecond)));
    for (qsizetype step = 0; step < count; ++step) {
        gif.add(frames.at(step));
        if (!progress(step + 1)) {
            return;
        }
    }
    writeSafely(path, gif.finish());
}

void writeNumberedPngs(const Animation& animation, const QString& path, const FrameProgress& progress) {
    Frames frames(animation);
    if (!frames.layOut(progress)) {
        return;
    }
    // The frames are written to a temporary folder, and are moved into place only when all are done.
    const QTemporaryDir staging(QFileInfo(path).dir().filePath(".frames-XXXXXX"));
    if (!staging.isValid()) {
        throw Problem(ProblemCode::WriteFailed, path, Text::tr("cannot be written: %1").arg(staging.errorString()));
    }
    const auto staged = [&](qsizetype step) { return staging.filePath(QString::number(step)); };
    for (qsizetype step = 0; step < animation.sweep.count; ++step) {
        writeSafely(staged(step), encodePng(frames.at(step)));
        if (!progress(step + 1)) {
            return;
        }
    }
    for (qsizetype step = 0; step < animation.sweep.count; ++step) {
        if (!QFile::rename(staged(step), framePath(path, step))) {
            // A file of that name exists. It may have other links, so it is overwritten and not removed.
            writeSafely(framePath(path, step), readBytes(staged(step)));
        }
    }
}

QString framePath(const QString& path, qsizetype step) {
    const QFileInfo file(path);
    return file.dir().filePath(file.completeBaseName() + QString("-%1.png").arg(step + 1, 3, 10, QChar(u'0')));
}

} // namespace steradian::app
