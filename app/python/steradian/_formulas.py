"""Solid angles in closed form."""

from collections.abc import Callable
from math import pi
from typing import Literal, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _steradian
from ._arguments import text
from ._arrays import Numbers
from ._reports import error_at, warn, warnings_in

Side = Literal["smaller", "larger", "left", "right"]


def _angles(name: str, given: ArrayLike) -> Numbers:
    return _arrays.numbers(name, given, 0, pi, "an angle from 0 to π, in radians")


def _broadcast(fill: Callable[..., None], **angles: Numbers) -> float | Numbers:
    shape = _arrays.common_shape({name: array.shape for name, array in angles.items()})
    results = np.empty(shape)
    fill(*(_arrays.flat(array, None if array.size == 1 else shape) for array in angles.values()), results.ravel())
    return results if shape else np.float64(results)  # type: ignore[return-value]


@overload
def cone(half_angle: float) -> float: ...  # type: ignore[misc]
@overload
def cone(half_angle: ArrayLike) -> NDArray[np.float64]: ...


def cone(half_angle: ArrayLike) -> float | NDArray[np.float64]:
    """Return the solid angle of a cone, in steradians.

    The half-angle is in radians, from 0 to π. An array of them gives an array.
    """
    return _broadcast(_steradian.cone, half_angle=_angles("half_angle", half_angle))


@overload
def segment(half_angle: float, gamma: float) -> float: ...  # type: ignore[misc]
@overload
def segment(half_angle: ArrayLike, gamma: ArrayLike) -> NDArray[np.float64]: ...


def segment(half_angle: ArrayLike, gamma: ArrayLike) -> float | NDArray[np.float64]:
    """Return the solid angle of the part of a cone that lies beyond a plane through its apex, in steradians.

    The half-angle is from 0 to π. `gamma` is the angle from the axis to the plane, from -π/2 to π/2: 0 halves the
    cone, and more leaves less. Both are in radians, and broadcast as in NumPy.
    """
    return _broadcast(
        _steradian.segment,
        half_angle=_angles("half_angle", half_angle),
        gamma=_arrays.numbers("gamma", gamma, -pi / 2, pi / 2, "an angle from -π/2 to π/2, in radians"),
    )


@overload
def cone_intersection(theta1: float, theta2: float, alpha: float) -> float: ...  # type: ignore[misc]
@overload
def cone_intersection(theta1: ArrayLike, theta2: ArrayLike, alpha: ArrayLike) -> NDArray[np.float64]: ...


def cone_intersection(theta1: ArrayLike, theta2: ArrayLike, alpha: ArrayLike) -> float | NDArray[np.float64]:
    """Return the solid angle that two cones with one apex share, in steradians.

    `theta1` and `theta2` are their half-angles, and `alpha` is the angle between their axes. All are in radians,
    from 0 to π, and broadcast as in NumPy. The cones may cross, lie apart, or lie one inside the other.
    """
    return _broadcast(
        _steradian.cone_intersection,
        theta1=_angles("theta1", theta1),
        theta2=_angles("theta2", theta2),
        alpha=_angles("alpha", alpha),
    )


def polygon(vertices: ArrayLike, side: Side = "smaller") -> float:
    """Return the solid angle of a polygon as it is seen from the origin, in steradians.

    `vertices` has the shape (n, 3), and its vectors may have any length but 0. The edges are the shortest arcs
    between them. They divide the sphere in two, and `side` says which part is meant. The left one is the inside of
    a loop that runs counter-clockwise, seen from outside the sphere. Edges that cross get a warning, and the value
    is then that of the smaller part by the even-odd rule.
    """
    array = _arrays.directions("vertices", vertices)
    if array.ndim != 2:
        raise error_at("vertices", "wrong-type", f"expected an array of shape (n, 3), but found {array.shape}")
    value, report = _steradian.polygon(_arrays.flat(array), text("side", side))
    warn(warnings_in(report))
    return value
