#pragma once

#include "solids/forms/form.h"

#include <steradian/cylinder_faces.h>

namespace steradian {

/// The cylinder is `simplified`, and has a well. `hull` is its form with neither a well nor a bore.
[[nodiscard]] std::unique_ptr<const Form> makeWellForm(const Cylinder& cylinder, std::unique_ptr<const Form> hull);

} // namespace steradian
