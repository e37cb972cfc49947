"""Scenes, and what can be asked of them."""

import json
import os
import stat
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, Self, SupportsFloat

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arguments, _arrays, _steradian
from ._arguments import FilePath, text
from ._formulas import Side
from ._reports import Error, SteradianWarning, error_at, warn, warnings_in
from ._results import MOST_SURFACES_SHOWN, Values, ViewFactors

Measure = Literal["solid-angle", "projected", "view-factor"]
Frame = Literal["icrs", "galactic", "ecliptic"]
OutlineFormat = Literal["ds9", "stcs", "geojson", "csv"]
Setting = SupportsFloat | str
Vector = Sequence[Setting] | NDArray[Any] | str

_NOTHING = np.empty(0)


@dataclass(frozen=True)
class _Options:
    """What a scene keeps of the call that made it, since its file has no place for that."""

    tolerance: float | None = None
    measure: str = "solid-angle"
    is_rounding_given: bool = False
    # These hold only for the values from the scene's own observer.
    observer_warnings: Sequence[SteradianWarning] = ()


class Scene:
    """Shapes and solids, with their variables and their observer. A scene never changes: `set` makes a new one.

    The description is what a .steradian file holds, but "format" and "version" may be left out. It may have
    tuples, and NumPy's numbers and arrays. As in the file, angles are in degrees unless "angleUnit" is "rad".
    `tolerance` is that of means and view factors, as a share of the whole.

    Scenes can be pickled, and used from several threads at once. In a notebook a scene shows as its picture, if
    the program is installed.
    """

    __slots__ = ("_file", "_options")
    _file: _steradian.SceneFile
    _options: _Options

    def __init__(self, description: Mapping[str, Any], *, tolerance: float | None = None) -> None:
        self._options = _Options(tolerance)
        warn(self._read(_arguments.scene_json(description), None))

    def _read(self, scene_json: str, angle_unit: str | None) -> list[SteradianWarning]:
        self._file, report = _steradian.parse(scene_json, angle_unit)
        if self._options.tolerance is not None:
            self._file, _ = self._file.changed(_arguments.flags(tolerance=self._options.tolerance))
        return warnings_in(report)

    @classmethod
    def _of(cls, file: _steradian.SceneFile, options: _Options) -> Self:
        scene = cls.__new__(cls)
        scene._file = file
        scene._options = options
        return scene

    @property
    def ids(self) -> list[str]:
        """The ids of the shapes, in order."""
        return self._file.ids()

    @property
    def variables(self) -> dict[str, float]:
        """The value of each variable, in its own unit."""
        return dict(self._file.variables())

    @property
    def frame(self) -> str | None:
        """The frame of the sky that directions are in: "icrs", "galactic", "ecliptic", or None if none is named."""
        return self._file.frame()

    def values(self) -> Values:
        """Return each shape's `Value` by its id, as the observer sees it. With a source these are means."""
        printed, left_out = self._file.values()
        report = json.loads(printed)
        values = Values._from_json(report, left_out)
        warn([*self._options.observer_warnings, *warnings_in(report)])
        warn(warning for value in values.values() for warning in value.warnings)
        return values

    def set(self, values: Mapping[str, Setting] | None = None, /, **variables: Setting) -> Self:
        """Return a scene in which some variables or numbers have other values.

        A name is a variable, or ID.KEY such as "D.radius" or "observer.z". A value is a number in the unit of the
        variable or of the scene, or what a field would take, such as "1 in" or "d/2".

            nearer = scene.set({"d": 5, "D.radius": "1 in"})
            nearer = scene.set(d=5)
        """
        settings = _arguments.mapping("values", {} if values is None else values) | variables
        file, report = self._file.changed(_arguments.flags(set=settings, tolerance=self._options.tolerance))
        warn(warnings_in(report))
        return self._of(file, replace(self._options, observer_warnings=()))

    def evaluate(
        self,
        positions: ArrayLike | None = None,
        normals: ArrayLike | None = None,
        cases: Mapping[str, ArrayLike] | None = None,
        measure: Measure | None = None,
    ) -> dict[str, NDArray[np.float64]]:
        """Return an array of values for each shape, by its id. A value is NaN where the shape has none.

        Args:
            positions: Points to look from, of shape (n, 3), in the scene's unit. They replace the observer, even
                a source, and the solids stay where they are.
            normals: The observer's normals, of shape (n, 3), for the projected measures.
            cases: An array of numbers for each of some names, which are as for `set`.
            measure: "solid-angle", "projected" or "view-factor". The default is the one that was given to `load`,
                or else the solid angle.

        The arguments go together row by row: row i has the values of case i, and is then seen from position i with
        normal i. They broadcast as in NumPy, with each vector as one item. So one position serves for all cases,
        and this gives a row for each distance and a column for each position:

            scene.evaluate(positions=xyz, cases={"d": distances[:, None]})

        Each warning is given once, and names the first row that has it.
        """
        vectors = {} if positions is None else {"positions": _arrays.vectors("positions", positions)}
        if normals is not None:
            vectors["normals"] = _arrays.directions("normals", normals)
        given = {} if cases is None else _arguments.mapping("cases", cases)
        columns = {f"cases[{name!r}]": _arrays.numbers(f"cases[{name!r}]", given[name]) for name in given}
        shape = _arrays.common_shape(
            {name: array.shape[:-1] for name, array in vectors.items()}
            | {name: array.shape for name, array in columns.items()}
        )
        rows = {name: _arrays.flat(array, shape + (3,)) for name, array in vectors.items()}
        ids = self.ids
        results = np.empty((len(ids), *shape))
        report = self._file.evaluate(
            rows.get("positions", _NOTHING),
            rows.get("normals", _NOTHING),
            list(given),
            np.concatenate([_NOTHING, *(_arrays.flat(array, shape) for array in columns.values())]),
            shape,
            text("measure", self._options.measure if measure is None else measure),
            self._options.is_rounding_given,
            results.ravel(),
        )
        warn([*(self._options.observer_warnings if positions is None else ()), *warnings_in(report)])
        return {shape_id: results[index, ...] for index, shape_id in enumerate(ids)}

    def contains(self, shape_id: str, directions: ArrayLike, *, frame: Frame | None = None) -> NDArray[np.bool_]:
        """Return whether each direction lies in a shape. Of a solid, that is the part that the observer sees.

        `directions` has the shape (n, 3) for vectors, or (n, 2) for longitudes and latitudes in degrees. More axes
        may stand before the last, and the result keeps them. The directions are in the scene's frame, unless
        `frame` names another: "icrs", "galactic" or "ecliptic".
        """
        array = _arrays.directions("directions", directions, may_be_lon_lat=True)
        inside = np.empty(array.shape[:-1], dtype=np.bool_)
        report = self._file.contains(text("shape_id", shape_id), _arrays.flat(array), array.shape[-1] == 3,
                                     None if frame is None else text("frame", frame), inside.ravel().view(np.uint8))
        warn(warnings_in(report))
        return inside

    def outline(self, shape_id: str, format: OutlineFormat, *, tolerance: float | None = None) -> str:
        """Return a shape's boundary as the text of a file in "ds9", "stcs", "geojson" or "csv".

        Read back, it gives the same solid angle within the relative `tolerance`, which is 1e-6 by default. If the
        format cannot hold the shape, the error says so.
        """
        written, report = self._file.outline(text("shape_id", shape_id), text("format", format),
                                             _arguments.flags(tolerance=tolerance))
        warn(warnings_in(report))
        return written

    def view_factors(self, *, faces: bool = False, tolerance: float | None = None) -> ViewFactors:
        """Return the view factors between all opaque solids. The observer plays no part.

        With `faces`, each face of a box or a cylinder, and each flat part of a mesh, has its own row. `tolerance`
        is that of each factor. The default is the scene's, or else 1e-6.
        """
        flags = _arguments.flags(tolerance=self._options.tolerance if tolerance is None else tolerance)
        report, cells = self._file.view_factors(bool(faces), flags, MOST_SURFACES_SHOWN)
        matrix = json.loads(report)
        warn(warnings_in(matrix))
        return ViewFactors._from_json(matrix, cells)

    def to_dict(self) -> dict[str, Any]:
        """Return what `save` would write, as a new dictionary that `Scene` takes."""
        description: dict[str, Any] = json.loads(self._file.as_json())
        return description

    def save(self, path: FilePath) -> None:
        """Write a .steradian file, which the window opens. If that fails, an earlier file stays as it was."""
        self._file.save(_arguments.path_text(path))

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def __getstate__(self) -> tuple[str, str, _Options]:
        # The file's unit is that of most angles, which need not be the one in which `set` reads a number.
        return self._file.as_json(), self._file.angle_unit(), self._options

    def __setstate__(self, state: tuple[str, str, _Options]) -> None:
        scene_json, angle_unit, self._options = state
        self._read(scene_json, angle_unit)

    def __repr__(self) -> str:
        ids = self.ids
        listed = ", ".join([*map(repr, ids[:8]), *(["..."] if len(ids) > 8 else [])])
        return f"<steradian.Scene of {len(ids):,} shape{'' if len(ids) == 1 else 's'}{': ' if ids else ''}{listed}>"

    def _repr_png_(self) -> bytes | None:
        from ._picture import png_of  # What it imports would slow every start.

        try:
            return png_of(self._file.as_json())
        except Error:
            return None


def _streamed_bytes(path: str) -> bytes | None:
    """Read standard input or a pipe here, where Ctrl+C ends the wait. The model reads any other file."""
    try:
        if path == "-":
            return sys.stdin.buffer.read()
        if os.path.exists(path) and stat.S_ISFIFO(os.stat(path).st_mode):
            with open(path, "rb") as pipe:
                return pipe.read()
    except (AttributeError, OSError, ValueError) as failure:
        raise error_at(path, "unreadable-file", f"cannot be read: {failure}") from failure
    return None


def load(
    path: FilePath,
    *,
    set: Mapping[str, Setting] | None = None,
    observer: Vector | None = None,
    normal: Vector | None = None,
    observer_surface: str | Sequence[str] | None = None,
    observer_volume: str | Sequence[str] | None = None,
    tolerance: float | None = None,
    rounding: Setting | None = None,
    measure: Measure | None = None,
    length_unit: str | None = None,
    up: Literal["y", "z"] | None = None,
    columns: str | Sequence[str] | None = None,
    angle_unit: str | None = None,
    parts: str | None = None,
    edges: Literal["great-circle", "lon-lat", "map"] | None = None,
    side: Side | None = None,
) -> Scene:
    """Open any file that the command line does. The keywords are its flags, and messages name them as flags.

    The file is a scene, an exported picture, a table of vertices, a file of regions, a mesh or a View3D file. "-"
    is standard input. Warnings about the file come now, and those about its values come with the values.

    Args:
        set: Other values for variables or numbers, as for `Scene.set`.
        observer: The point to look from, in the scene's unit, with z up.
        normal: The observer's normal, for the projected measures.
        observer_surface: The ids of solids over whose surface the values are averaged.
        observer_volume: The same for their volume.
        tolerance: Of means and view factors, as a share of the whole. The default is 1e-6, and 1e-5 in a volume.
        rounding: Surfaces and observers this close touch. A mesh's digits give the default.
        measure: The default for `Scene.evaluate`, and what the scene's picture shows.
        length_unit: Of a mesh, such as "mm". The default is "m".
        up: The axis of a mesh that points up.
        columns: What the columns of a table hold, such as ["ra", "dec", "skip"].
        angle_unit: Of a table: "deg", "rad" or "hours".
        parts: What separates the outlines of a table: "blank", "none" or a column's heading.
        edges: How the edges of outlines run.
        side: Which side of each outline is meant.
    """
    name = _arguments.path_text(path)
    flags = _arguments.flags(
        set=set, observer=observer, normal=normal, observer_surface=observer_surface,
        observer_volume=observer_volume, tolerance=tolerance, rounding=rounding, measure=measure,
        length_unit=length_unit, up=up, columns=columns, angle_unit=angle_unit, parts=parts, edges=edges, side=side,
    )
    file, of_file, of_observer = _steradian.load(name, _streamed_bytes(name), flags)
    warn(warnings_in(of_file))
    options = _Options(tolerance, measure or "solid-angle", rounding is not None, warnings_in(of_observer))
    return Scene._of(file, options)
