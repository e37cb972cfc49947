#include "cli/command_line.h"

#include <QCoreApplication>

int main(int argc, char* argv[]) {
    using namespace steradian::app;
    const QCoreApplication application(argc, argv);
    const auto outcome = runCommandLine(QCoreApplication::arguments());
    return outcome.index() == 0 ? static_cast<int>(std::get<ExitStatus>(outcome)) : 0;
}
