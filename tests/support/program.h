#pragma once

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace steradian::test {

struct Outcome {
    int status;
    QString output;
    QString errors;

    [[nodiscard]] QJsonValue shape(int index) const {
        return QJsonDocument::fromJson(output.toUtf8())["shapes"][index];
    }
};

/// Runs the real program with no display, in a locale with decimal commas.
inline Outcome run(const QStringList& arguments, const QByteArray& input = {}, const QString& outputFile = {}) {
    QProcessEnvironment environment;
    environment.insert("LC_ALL", "de_DE.UTF-8");
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setStandardOutputFile(outputFile);
    process.start(STERADIAN_PROGRAM, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool exited = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace steradian::test
