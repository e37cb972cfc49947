#pragma once

class QCommandLineParser;

namespace steradian::app {

void runOutline(const QCommandLineParser& call);

} // namespace steradian::app
