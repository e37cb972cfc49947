"""Checks of the arrays that users give. Each fault names the argument, and the index as Python has it."""

import sys
from collections.abc import Mapping
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._reports import Error, error_at

Numbers = NDArray[np.float64]
Shape = tuple[int, ...]


def _place(name: str, index: Shape) -> str:
    return f"{name}[{', '.join(map(str, index))}]" if index else name


def _first(faults: Any) -> Shape:
    return tuple(int(index) for index in np.unravel_index(np.argmax(faults), np.shape(faults)))


def _require_bare(name: str, given: Any, depth: int = 0) -> None:
    """Refuse a mask or a unit, both of which NumPy would drop without a word."""
    if isinstance(given, (list, tuple)):
        if depth < 32 and not set(map(type, given)) <= {float, int}:
            for index, item in enumerate(given):
                _require_bare(f"{name}[{index}]", item, depth + 1)
    elif isinstance(given, np.ma.MaskedArray) and given.dtype.names is None and np.any(given.mask):
        raise error_at(_place(name, _first(given.mask)), "bad-number", "the number is masked; fill it or drop it")
    elif any(hasattr(type(given), key) and getattr(given, key) for key in ("unit", "units")):
        raise error_at(name, "wrong-type", "expected plain numbers, but these have a unit; convert them first")


def numbers(name: str, given: object, low: float = -sys.float_info.max, high: float = sys.float_info.max,
            span: str = "") -> Numbers:
    """Return finite doubles from `low` to `high`, which `span` puts into words."""
    if type(given) not in (np.ndarray, float):
        _require_bare(name, given)
    try:
        array = np.asarray(given)
    except ValueError as failure:
        raise error_at(name, "wrong-type", "expected an array, whose rows all have one length") from failure
    if array.dtype.kind not in "fiub":
        for index in np.ndindex(array.shape):
            if array.dtype != object or not isinstance(array[index], (Real, Decimal)):
                raise error_at(_place(name, index if array.dtype == object else ()), "wrong-type",
                               f"expected a real number, but found {str(array[index])[:40]!r}")
        array = array if array.size > 0 else np.empty(array.shape)
    if array.dtype != np.float64:
        try:
            with np.errstate(over="ignore"):
                # The nearest that a short float comes to a limit such as π may lie beyond it.
                ends = np.array([low, high], dtype=array.dtype) if span and array.dtype.kind == "f" else None
                array = array.astype(np.float64)
                if ends is not None:
                    array = np.where(np.isin(array, ends), array.clip(low, high), array)
        except (OverflowError, ValueError) as failure:
            raise error_at(name, "bad-number", "a number is too large, or is no number") from failure
    # A NaN fails both tests.
    if array.size > 0 and not (low <= array.min() and array.max() <= high):
        index = _first(~((array >= low) & (array <= high)))
        found = float(array[index])
        code, expected = ("out-of-range", span) if np.isfinite(found) else ("bad-number", "a finite number")
        raise error_at(_place(name, index), code, f"expected {expected}, but found {found}")
    return array


def vectors(name: str, given: object) -> Numbers:
    """Return an array whose last axis is x, y and z."""
    array = numbers(name, given)
    if array.shape == (0,):
        return array.reshape(0, 3)
    if array.shape[-1:] != (3,):
        raise error_at(name, "wrong-type", f"expected an array of shape (n, 3), but found {array.shape}")
    return array


def directions(name: str, given: object, may_be_lon_lat: bool = False) -> Numbers:
    """Return vectors that are not zero, or else longitudes and latitudes in degrees."""
    array = numbers(name, given)
    if may_be_lon_lat and array.shape[-1:] == (2,):
        faults = np.abs(array[..., 1]) > 90
        if faults.any():
            index = _first(faults) + (1,)
            raise error_at(_place(name, index), "out-of-range",
                           f"expected a latitude from -90 to 90 degrees, but found {float(array[index])}")
        return array
    if may_be_lon_lat and array.shape != (0,) and array.shape[-1:] != (3,):
        raise error_at(name, "wrong-type", f"expected an array of shape (n, 3) or (n, 2), but found {array.shape}")
    array = vectors(name, array)
    faults = (array[..., 0] == 0) & (array[..., 1] == 0) & (array[..., 2] == 0)
    if faults.any():
        raise error_at(_place(name, _first(faults)), "out-of-range", "a zero vector has no direction")
    return array


def common_shape(shapes: Mapping[str, Shape]) -> Shape:
    """Broadcast the shapes of some arguments."""
    distinct = set(shapes.values())
    try:
        return distinct.pop() if len(distinct) == 1 else np.broadcast_shapes(*distinct)
    except ValueError:
        sizes = ", ".join(f"{name} has {shape}" for name, shape in shapes.items())
        raise Error(f"the shapes cannot be broadcast together: {sizes}") from None


def flat(array: Numbers, shape: Shape | None = None) -> Numbers:
    """Return the array as the extension takes it, after broadcasting it to the shape."""
    packed = (array if shape in (None, array.shape) else np.broadcast_to(array, shape or ())).ravel()
    # The view drops a byte order that is spelt out, which would be another format to the extension.
    return (packed if packed.flags.aligned else packed.copy()).view(np.float64)
