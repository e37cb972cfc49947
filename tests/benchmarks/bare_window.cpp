// The peer for the time to start: a program that links Qt 3D alone, and shows a sphere.

#include "benchmarks/bare_scene.h"

#include <QGuiApplication>
#include <QTimer>

int main(int argc, char* argv[]) {
    const QGuiApplication application(argc, argv);
    steradian::test::BareScene sphere({1280, 800});
    QTimer frames;
    QObject::connect(&frames, &QTimer::timeout, &frames, [&] { sphere.drawFrame(); });
    frames.start(0);
    return QGuiApplication::exec();
}
