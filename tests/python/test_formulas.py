from decimal import Decimal
from fractions import Fraction
from math import acos, cos, inf, nan, pi, sin, tan
from typing import Any

import numpy as np
import pytest
from astropy import units
from numpy.testing import assert_allclose, assert_array_equal
from scipy.integrate import quad

import steradian


def integrated_overlap(theta1: float, theta2: float, alpha: float) -> float:
    """Add up the part of each of the first cone's circles that lies in the second cone."""
    def length_inside(theta: float) -> float:
        cosine = (cos(theta2) - cos(theta) * cos(alpha)) / (sin(theta) * sin(alpha))
        return 2 * sin(theta) * acos(max(-1, min(1, cosine)))

    kinks = [at for at in (abs(alpha - theta2), alpha + theta2, 2 * pi - alpha - theta2) if 0 < at < theta1]
    return float(quad(length_inside, 0, theta1, points=kinks or None, epsabs=1e-12, epsrel=1e-12, limit=200)[0])


def test_cones() -> None:
    assert_allclose(steradian.cone([0, pi / 3, pi / 2, pi]), [0, pi, 2 * pi, 4 * pi], rtol=1e-15)
    assert_allclose(steradian.cone(1e-9), pi * 1e-18, rtol=1e-15)
    assert isinstance(steradian.cone(1), float)
    assert steradian.cone(np.array(pi, dtype=np.float32)) == 4 * pi


def test_segments() -> None:
    theta, gamma = 0.9, 0.4
    eq41 = 2 * (acos(sin(gamma) / sin(theta)) - cos(theta) * acos(tan(gamma) / tan(theta)))
    whole = 2 * pi * (1 - cos(theta))
    assert_allclose(steradian.segment(theta, [gamma, 0, -gamma, 1, -pi / 2]),
                    [eq41, whole / 2, whole - eq41, 0, whole], rtol=1e-13)


def test_intersections_agree_with_integration() -> None:
    angles = np.random.default_rng(1).uniform(0.01, pi - 0.01, (3, 60))
    assert_allclose(steradian.cone_intersection(*angles), [integrated_overlap(*row) for row in angles.T], atol=1e-9)


def test_arguments_broadcast() -> None:
    alpha = np.linspace(0, pi, 10_001)
    lunes = steradian.cone_intersection([[pi / 2], [pi]], pi / 2, alpha)
    assert_allclose(lunes, [2 * (pi - alpha), np.full_like(alpha, 2 * pi)], atol=1e-13)
    assert steradian.cone([]).shape == (0,)
    assert steradian.segment(np.empty((0, 4)), [0.1]).shape == (0, 4)
    assert steradian.cone([[1.0]]).shape == (1, 1)


GRID = np.array([[0.0, 1, 2], [3, 2, 1]])


@pytest.mark.parametrize("angles", [
    *(GRID.astype(kind) for kind in ("f2", "f4", "g", ">f8", "i1", "u8", ">i4", "O")),
    GRID.astype(">f8").astype(np.dtype("f8").newbyteorder("<")),
    np.asfortranarray(GRID),
    GRID[::-1, ::-1].copy()[::-1, ::-1],
    np.repeat(GRID, 2, axis=1)[:, ::2],
    np.frombuffer(b"x" + GRID.tobytes(), offset=1).reshape(2, 3),
    np.ma.masked_invalid(GRID),
    GRID.tolist(),
    [(0, Fraction(1), Decimal(2)), GRID[1]],
])
def test_any_layout_gives_the_same(angles: Any) -> None:
    assert_allclose(steradian.cone(angles), 2 * pi * (1 - np.cos(GRID)), rtol=1e-14)


def test_arguments_stay_as_they_were() -> None:
    angles = GRID.copy()
    steradian.cone(angles)
    assert_array_equal(angles, GRID)


@pytest.mark.parametrize("angles, message", [
    (30, "half_angle: expected an angle from 0 to π, in radians, but found 30.0"),
    ([1, -1e-9], "half_angle[1]: expected an angle"),
    ([[1, 1], [1, nan]], "half_angle[1, 1]: expected a finite number, but found nan"),
    ([inf], "half_angle[0]: expected a finite number"),
    ([1, 10**400], "half_angle: a number is too large"),
    (np.array([1 + 0j]), "half_angle: expected a real number"),
    (np.array([1, 1j], dtype=object), "half_angle[1]: expected a real number"),
    ("1", "half_angle: expected a real number"),
    ([1, None], "half_angle[1]: expected a real number"),
    (np.array([1], dtype="m8[s]"), "half_angle: expected a real number"),
    ([[1], [1, 2]], "half_angle: expected an array"),
    (np.ma.array([1, 2], mask=[0, 1]), "half_angle[1]: the number is masked"),
    ([[1, 2], np.ma.array([1, 2], mask=[0, 1])], "half_angle[1][1]: the number is masked"),
    ([1, 2] * units.deg, "half_angle: expected plain numbers"),
])
def test_bad_angles_are_named(angles: Any, message: str) -> None:
    with pytest.raises(steradian.Error) as caught:
        steradian.cone(angles)
    assert str(caught.value).startswith(message)


def test_each_argument_is_checked() -> None:
    with pytest.raises(steradian.Error, match="^gamma") as caught:
        steradian.segment(1, 2)
    assert (caught.value.code, caught.value.place) == ("out-of-range", "gamma")
    with pytest.raises(ValueError, match=r"^alpha\[1\]"):
        steradian.cone_intersection(1, 1, [1, 4])
    with pytest.raises(steradian.Error, match=r"theta1 has \(2,\), theta2 has \(3,\)"):
        steradian.cone_intersection([1, 1], [1, 1, 1], 1)


def test_polygons() -> None:
    face = np.array([[1, 1, 1], [-1, 1, 1], [-1, -1, 1], [1, -1, 1]])
    assert_allclose([steradian.polygon(face), steradian.polygon(5 * face[::-1])], 4 * pi / 6, rtol=1e-14)
    assert_allclose(steradian.polygon(np.eye(3), side="right"), 3.5 * pi, rtol=1e-14)
    count, radius = 1000, 0.75
    turns = 2 * pi * np.arange(count) / count
    pyramid = 2 * pi - 2 * count * np.arctan(tan(pi / count) / np.hypot(1, radius))
    base = np.column_stack([radius * np.cos(turns), radius * np.sin(turns), np.ones(count)])
    assert_allclose(steradian.polygon(base), pyramid, rtol=1e-12)


def test_a_crossed_polygon_is_warned_of() -> None:
    with pytest.warns(steradian.SteradianWarning, match="crosses itself"):
        value = steradian.polygon([[1, 1, 1], [-1, -1, 1], [-1, 1, 1], [1, -1, 1]])
    assert value == pytest.approx(4 * pi / 12, rel=1e-13)  # Two quarters of a cube's face.


@pytest.mark.parametrize("vertices, message", [
    ([], "at least three"),
    ([1, 2, 3], r"shape \(n, 3\)"),
    (np.ones((4, 2)), r"shape \(n, 3\)"),
    ([[1, 0, 0], [0, 0, 0], [0, 0, 1]], r"vertices\[1\]: a zero vector"),
    ([[0, 0, 1], [1, 0, 0], [-1, 0, 0]], r"vertices\[1\]: .* antipodal"),
])
def test_bad_polygons_are_refused(vertices: Any, message: str) -> None:
    with pytest.raises(steradian.Error, match=message):
        steradian.polygon(vertices)
