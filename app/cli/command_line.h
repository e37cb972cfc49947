#pragma once

#include <QStringList>

#include <variant>

namespace steradian::app {

enum class ExitStatus { Success = 0, Failure = 1, Misuse = 2 };

/// The command line asks for the window. The file is empty if there is none to open.
struct WindowRequest {
    QString file;
};

/// Does all that needs no display: subcommands, --help, --version, and complaints about a wrong call.
[[nodiscard]] std::variant<ExitStatus, WindowRequest> runCommandLine(const QStringList& arguments);

} // namespace steradian::app
