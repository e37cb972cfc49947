#include "cli/progress_line.h"

#include "text/text.h"

#include <condition_variable>
#include <cstdio>
#include <unistd.h>

namespace steradian::app {
namespace {

std::mutex terminal;
qsizetype shownLength = 0;

void show(const QString& line) {
    if (shownLength > 0 || !line.isEmpty()) {
        const QString text = u'\r' + line.leftJustified(std::exchange(shownLength, line.size())) + u'\r';
        static_cast<void>(std::fputs(text.toUtf8().constData(), stderr));
    }
}

} // namespace

ProgressLine::ProgressLine() {
    if (isatty(STDERR_FILENO) != 0) {
        m_thread = std::jthread([this](const std::stop_token& token) { keepShowing(token); });
    }
}

ProgressLine::~ProgressLine() {
    m_thread = {};
    std::ignore = clear();
}

std::unique_lock<std::mutex> ProgressLine::clear() {
    std::unique_lock lock(terminal);
    show({});
    return lock;
}

void ProgressLine::keepShowing(const std::stop_token& token) const {
    using namespace std::chrono_literals;
    const auto start = std::chrono::steady_clock::now();
    std::condition_variable_any sleeper;
    std::unique_lock lock(terminal);
    for (auto pause = 500ms; !sleeper.wait_for(lock, token, pause, [&] { return token.stop_requested(); });
         pause = 200ms) {
        const auto [stage, share] = m_job.report();
        const QString what =
            stage.isEmpty() ? Text::tr("Working") : QString("%1 %2%").arg(stage).arg(static_cast<int>(100 * share));
        show(Text::tr("steradian: %1, %2 s").arg(what).arg((std::chrono::steady_clock::now() - start) / 1s));
    }
}

} // namespace steradian::app
