#include "cli/command_line.h"
#include "ui/application.h"

#include <QCoreApplication>

#include <span>

int main(int argc, char* argv[]) {
    using namespace steradian::app;
    QCoreApplication::setApplicationVersion(STERADIAN_VERSION);
    const std::span<char*> words(argv, static_cast<std::size_t>(argc));
    QStringList arguments;
    for (const char* word : words) {
        arguments.append(QString::fromLocal8Bit(word));
    }
    const auto outcome = runCommandLine(arguments);
    if (const auto* request = std::get_if<WindowRequest>(&outcome)) {
        return runWindow(words.front(), request->file);
    }
    return static_cast<int>(*std::get_if<ExitStatus>(&outcome));
}
