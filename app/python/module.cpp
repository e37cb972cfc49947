#include "python/bindings.h"

#include "python/long_call.h"
#include "study/wrong_call.h"
#include "text/problem.h"

#include <QThread>

namespace steradian::app {
namespace {

void raiseAsError(const Problem& problem) {
    const py::object type = py::module_::import("steradian._reports").attr("Error");
    const py::object error = type(problem.message().toStdString(), codeName(problem.code()).toStdString(),
                                  problem.place().toStdString());
    PyErr_SetObject(type.ptr(), error.ptr());
}

void translateRefusal(std::exception_ptr thrown) {
    try {
        std::rethrow_exception(std::move(thrown));
    } catch (const Problem& problem) {
        raiseAsError(problem);
    } catch (const WrongCall& wrong) {
        raiseAsError({ProblemCode::WrongCall, QString::fromUtf8(wrong.what())});
    }
}

} // namespace
} // namespace steradian::app

PYBIND11_MODULE(_steradian, extension) {
    // Qt takes the first thread that it meets as the main one. If that were a worker, a later PyQt would not work.
    static_cast<void>(QThread::currentThread());
    steradian::app::endLongCallsAtExit();
    py::register_local_exception_translator(steradian::app::translateRefusal);
    extension.attr("version") = STERADIAN_VERSION;
    steradian::app::bindFormulas(extension);
    steradian::app::bindScenes(extension);
}
