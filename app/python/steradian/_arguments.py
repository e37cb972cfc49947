"""Python's values as the model reads them: the text of a flag, or the JSON of a scene."""

import json
import math
import os
from collections.abc import Iterable, Mapping, Sequence
from numbers import Integral
from typing import TypeGuard

import numpy as np

from . import _arrays, _steradian
from ._reports import error_at

FilePath = str | bytes | os.PathLike[str] | os.PathLike[bytes]
Flags = dict[str, list[str]]


def text(name: str, given: object) -> str:
    if not isinstance(given, str):
        raise error_at(name, "wrong-type", f"expected a string, but found {type(given).__name__}")
    try:
        given.encode()
    except UnicodeEncodeError:
        raise error_at(name, "wrong-type", f"{given!r} cannot be written in UTF-8") from None
    return given


def mapping(name: str, given: object) -> dict[str, object]:
    """Accept whatever has `keys`, as `dict` does. A table of pandas is such a thing."""
    if not hasattr(given, "keys") or not hasattr(given, "__getitem__"):
        raise error_at(name, "wrong-type", f"expected a dictionary, but found {type(given).__name__}")
    return {text(f"a key of {name}", key): given[key] for key in given.keys()}


def path_text(given: FilePath) -> str:
    if not isinstance(given, (str, bytes, os.PathLike)):
        raise error_at("path", "wrong-type", f"expected the name of a file, but found {type(given).__name__}")
    path = text("path", os.fsdecode(given))
    if not path or "\0" in path:
        raise error_at("path", "bad-name", f"{path!r} is not the name of a file")
    return path


def _number(name: str, given: object) -> float:
    array = _arrays.numbers(name, given)
    if array.size != 1:
        raise error_at(name, "wrong-type", f"expected one number, but found an array of shape {array.shape}")
    return float(array.item())


def _is_list(given: object) -> TypeGuard[Iterable[object]]:
    if isinstance(given, Sequence):
        return not isinstance(given, (str, bytes, bytearray))
    return getattr(given, "ndim", 0) > 0


def _word(name: str, given: object) -> str:
    return text(name, given) if isinstance(given, str) else repr(_number(name, given)).removesuffix(".0")


def flags(**keywords: object) -> Flags:
    """Write keywords as the command line's flags, which the model then checks."""
    written: Flags = {}
    for name, given in keywords.items():
        if given is None:
            continue
        if name == "set":
            values = [f"{key}={_word(key, value)}" for key, value in mapping(name, given).items()]
        elif _is_list(given):
            values = [",".join(_word(f"{name}[{index}]", item) for index, item in enumerate(given))]
        else:
            values = [_word(name, given)]
        written[name.replace("_", "-")] = values
    return written


def _plain(place: str, given: object) -> object:
    if given is None or type(given) is bool or (type(given) is float and math.isfinite(given)):
        return given
    if isinstance(given, str):
        return text(place, given)
    if isinstance(given, np.bool_):
        return bool(given)
    if isinstance(given, Integral) and abs(int(given)) < 2**53:
        return int(given)
    if isinstance(given, Mapping):
        return {key: _plain(f"{place}[{key!r}]", value) for key, value in mapping(place, given).items()}
    if isinstance(given, np.ndarray) and given.dtype.kind in "bOU":
        return _plain(place, given.tolist())
    if isinstance(given, Sequence) and _is_list(given):
        return [_plain(f"{place}[{index}]", item) for index, item in enumerate(given)]
    return _arrays.numbers(place, given).tolist()


def scene_json(description: object) -> str:
    members = {"format": _steradian.scene_format, "version": _steradian.scene_version}
    try:
        return json.dumps(_plain("scene", members | mapping("scene", description)))
    except RecursionError:
        raise error_at("scene", "over-limit", "it is nested too deeply, or contains itself") from None
