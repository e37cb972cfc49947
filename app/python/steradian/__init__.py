"""Solid angles and view factors, with the numbers of the program Steradian.

`cone`, `segment`, `cone_intersection` and `polygon` are formulas on arrays. A `Scene` holds any shapes and solids,
and comes from a dictionary or from `load`.

>>> scene = Scene({"shapes": [{"id": "D", "type": "disc", "centre": [0, 0, 4], "radius": 3}]})
>>> round(scene.values()["D"].solid_angle, 6)
1.256637

Bad input raises `Error`, and warnings are of the class `SteradianWarning`. Long calls use all cores, let other
threads run, and stop at Ctrl+C.
"""

from . import _steradian
from ._formulas import cone, cone_intersection, polygon, segment
from ._reports import Error, SteradianWarning
from ._results import Value, Values, ViewFactors
from ._scene import Scene, load

__version__: str = _steradian.version

__all__ = [
    "Error",
    "Scene",
    "SteradianWarning",
    "Value",
    "Values",
    "ViewFactors",
    "cone",
    "cone_intersection",
    "load",
    "polygon",
    "segment",
]

# Tracebacks, help and pickles then have the public names.
for _name in __all__:
    globals()[_name].__module__ = __name__
