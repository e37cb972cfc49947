#pragma once

// Python's headers come before Qt's, whose macro `slots` would break them.
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "io/value_table.h"
#include "study/flags.h"
#include "text/json_text.h"

#include <steradian/vec3.h>

#include <span>

// The extension steradian._steradian, which _steradian.pyi describes. The package around it checks the arguments
// and makes the arrays. Those come here as flat buffers, so that one build serves every version of NumPy.

namespace py = pybind11;

namespace steradian::app {

void bindFormulas(py::module_& extension);
void bindScenes(py::module_& extension);

/// Holds on to a flat array of Python's. Its items can be used without the interpreter's lock.
template <typename Item>
class FlatArray {
public:
    explicit FlatArray(const py::buffer& array) : m_view(array.request(!std::is_const_v<Item>)) {
        const bool isPacked = m_view.ndim == 1 && (m_view.size < 2 || m_view.strides[0] == m_view.itemsize);
        if (!isPacked || m_view.format != py::format_descriptor<std::remove_const_t<Item>>::format()) {
            throw py::type_error("the array is not flat, or has items of another type");
        }
    }

    [[nodiscard]] std::span<Item> items() const {
        return {static_cast<Item*>(m_view.ptr), static_cast<std::size_t>(m_view.size)};
    }
    /// For an array that is to be filled.
    [[nodiscard]] std::span<Item> items(std::size_t count) const {
        if (items().size() != count) {
            throw py::value_error("the array has another size");
        }
        return items();
    }

private:
    py::buffer_info m_view;
};

/// The keys are in the order of the enum. Throws a WrongCall.
template <typename Enum>
[[nodiscard]] Enum choiceAmong(const char* flag, const std::string& key, const QStringList& keys) {
    return static_cast<Enum>(choiceOf(flag, QString::fromStdString(key), keys));
}

[[nodiscard]] inline std::string warningsJson(const Warnings& warnings) {
    return json::object(warningMembers(warnings)).toStdString();
}

/// Reads x, y and z of one vector after another.
[[nodiscard]] inline std::vector<Vec3> vectorsIn(std::span<const double> numbers) {
    std::vector<Vec3> vectors;
    vectors.reserve(numbers.size() / 3);
    for (std::size_t index = 0; index + 2 < numbers.size(); index += 3) {
        vectors.push_back({numbers[index], numbers[index + 1], numbers[index + 2]});
    }
    return vectors;
}

} // namespace steradian::app
