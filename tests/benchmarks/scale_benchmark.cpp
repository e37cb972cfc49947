// How the whole program's time and memory grow, and how soon it refuses what is past a limit.

#include "benchmarks/timing.h"
#include "io/safe_write.h"
#include "support/scenes.h"
#include "support/survey_scenes.h"

#include <QFile>
#include <QTemporaryDir>

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace steradian;
using namespace steradian::test;

namespace {

struct Cost {
    double seconds = 0;
    double megabytes = 0;
    int status = 0;
};

/// Under a memory cap of 4 GB.
Cost costOf(const QString& path, const std::vector<std::string>& more = {}) {
    std::vector<std::string> words{STERADIAN_PROGRAM, more.empty() ? "values" : "render", path.toStdString()};
    words.insert(words.end(), more.begin(), more.end());
    std::vector<char*> arguments(words.size() + 1);
    std::transform(words.begin(), words.end(), arguments.begin(), [](std::string& word) { return word.data(); });
    Cost cost;
    cost.seconds = race({[&] {
                            const pid_t child = fork();
                            if (child == 0) {
                                const rlimit cap{4'000'000'000, 4'000'000'000};
                                setrlimit(RLIMIT_AS, &cap);
                                const int nowhere = open("/dev/null", O_WRONLY);
                                dup2(nowhere, STDOUT_FILENO);
                                dup2(nowhere, STDERR_FILENO);
                                execv(arguments[0], arguments.data());
                                _exit(EXIT_FAILURE);
                            }
                            rusage usage{};
                            int status = 0;
                            wait4(child, &status, 0, &usage);
                            cost.megabytes = static_cast<double>(usage.ru_maxrss) / 1024;
                            cost.status = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
                        }},
                        3)
                       .front();
    return cost;
}

/// Written a line at a time: a child starts with the memory of its parent, which must stay small.
void writeOutline(const QString& path, int count) {
    const bool isTable = path.endsWith(".csv");
    QFile file(path);
    file.open(QIODevice::WriteOnly);
    const QByteArray frame = sceneFile(polygon("@"));
    file.write(isTable ? "x,y,z\n" : frame.left(frame.indexOf('@')));
    for (int vertex = 0; vertex < count; ++vertex) {
        const double turn = 2 * std::numbers::pi * vertex / count;
        const double radius = 1 + 0.2 * std::sin(50 * turn);
        const QByteArray numbers = "2," + QByteArray::number(radius * std::cos(turn), 'g', 12) + "," +
                                   QByteArray::number(radius * std::sin(turn), 'g', 12);
        file.write(isTable ? numbers + "\n" : (vertex > 0 ? ",[" : "[") + numbers + "]");
    }
    file.write(isTable ? "" : frame.mid(frame.indexOf('@') + 1));
}

QByteArray nested(int depth) {
    QByteArray shapes = cone("a0", 0, 0, 30) + "," + cone("b0", 20, 0, 30);
    for (int level = 1; level <= depth; ++level) {
        const QString both = QString("'of': ['a%1', 'b%1']").arg(level - 1);
        shapes += QString(",{'id': 'a%1', 'type': 'union', %2},{'id': 'b%1', 'type': 'intersection', %2}")
                      .arg(level)
                      .arg(both)
                      .toUtf8();
    }
    return sceneFile(shapes);
}

void reportRefusal(const std::string& what, const Cost& cost) {
    report(what + (cost.status == 1 || cost.status == 2 ? " is refused in" : " IS NOT REFUSED, after"),
           cost.seconds, "s");
}

} // namespace

int main() {
    const QTemporaryDir folder;
    for (const std::string suffix : {"steradian", "csv"}) {
        const QString path = folder.filePath("outline.") + suffix.c_str();
        Cost earlier;
        for (const int count : {10'000, 100'000, 1'000'000}) {
            writeOutline(path, count);
            const Cost cost = costOf(path);
            report("values of ." + suffix + " with " + std::to_string(count) + " vertices" +
                       (cost.status == 0 ? "" : " FAILED"),
                   cost.seconds, "s");
            if (earlier.seconds > 0) {
                report("  against a tenth as many", cost.seconds / earlier.seconds, "times the time");
                report("  and", cost.megabytes / earlier.megabytes, "times the memory");
            }
            earlier = cost;
        }
        writeOutline(path, 1'000'001);
        reportRefusal("." + suffix + " with 1,000,001 vertices", costOf(path));
    }
    const QString path = folder.filePath("scene.steradian");
    const auto costOfText = [&](const QByteArray& text) {
        app::writeSafely(path, text);
        return costOf(path);
    };
    for (const int count : {9'999, 99'999}) {
        const Cost cost = costOfText(sceneFile(unitedFields(scatteredSquares(count))));
        report("values of " + std::to_string(count) + " fields and their union" +
                   (cost.status == 0 ? "" : " FAILED"),
               cost.seconds, "s");
    }
    reportRefusal("A file of 65 MB", costOfText(QByteArray(65 << 20, ' ')));
    reportRefusal("100,001 shapes",
                  costOfText(sceneFile((cone("A", 0, 0, 1) + ",").repeated(100'000) + cone("A", 0, 0, 1))));
    reportRefusal("Nesting 65 deep", costOfText(nested(65)));
    reportRefusal(
        "An expression of 10,001 characters",
        costOfText(sceneFile(QByteArray(disc).replace("'h',", "'h" + QByteArray("+0").repeated(5000) + "',"))));
    const Cost shared = costOfText(nested(64));
    report(std::string("Shared operands, 64 deep") + (shared.status == 0 ? "" : " FAILED"), shared.seconds, "s");
    reportRefusal("A picture 16,385 pixels wide",
                  costOf(path, {"-o", folder.filePath("a.png").toStdString(), "--size", "16385x16385"}));
}
