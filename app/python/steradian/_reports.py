"""The model's problems and warnings, as Python has them."""

import json
import warnings
from collections.abc import Iterable, Mapping
from typing import Any


class Error(ValueError):
    """Bad input, or a failed write, with the command line's message.

    `code` is a stable name for the cause, such as "out-of-range", and `place` says where it is. It may be empty.
    """

    def __init__(self, message: str, code: str = "wrong-call", place: str = "") -> None:
        super().__init__(message)
        self.code = code
        self.place = place


class SteradianWarning(UserWarning):
    """Something to know about a file or a value.

    `code` is a stable name for it, such as "observer-inside", and `arguments` has what the sentence says, by name.
    """

    def __init__(self, message: str, code: str = "", arguments: Mapping[str, Any] | None = None) -> None:
        super().__init__(message)
        self.code = code
        self.arguments = dict(arguments or {})


def error_at(place: str, code: str, cause: str) -> Error:
    return Error(f"{place}: {cause}", code, place)


def warnings_in(report: str | Mapping[str, Any]) -> list[SteradianWarning]:
    """Read an object of the command line's JSON. The warnings of a shape name it."""
    members = json.loads(report) if isinstance(report, str) else report
    prefix, shape = (f'shape "{members["id"]}": ', {"shape": members["id"]}) if "id" in members else ("", {})
    return [
        SteradianWarning(prefix + sentence, coded["code"], {**coded["arguments"], **shape})
        for sentence, coded in zip(members["warnings"], members["warningCodes"])
    ]


def warn(found: Iterable[SteradianWarning]) -> None:
    """Give the warnings at the user's line. Only a public function may call this."""
    for warning in found:
        warnings.warn(warning, stacklevel=3)
