#pragma once

#include <QCommandLineParser>

namespace steradian::app {

void runContains(const QCommandLineParser& call);

} // namespace steradian::app
