#pragma once

#include <QImage>

#include <memory>

namespace steradian::app {

/// An animated GIF that loops for ever. Each function throws a Problem if it fails.
class GifWriter {
public:
    /// One palette for all frames, chosen from some of them, keeps still parts from flickering.
    GifWriter(const QList<QImage>& typicalFrames, int centisecondsAFrame);
    ~GifWriter();
    Q_DISABLE_COPY_MOVE(GifWriter)

    void add(const QImage& frame);
    [[nodiscard]] QByteArray finish();

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace steradian::app
