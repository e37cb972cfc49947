#include "authoring/attempt.h"

#include "text/problem.h"
#include "widgets/messages.h"

#include <steradian/stop.h>

namespace steradian::app {

bool attempt(QWidget* parent, const QString& summary, const std::function<void()>& command) {
    try {
        command();
        return true;
    } catch (const Stopped&) {
        return false;
    } catch (const Problem& problem) {
        showMessage(parent, QMessageBox::Warning, summary, problem.message());
        return false;
    }
}

} // namespace steradian::app
