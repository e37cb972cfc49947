"""What a scene gives, and the tables in which people see it."""

import html
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import pi
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from . import _steradian
from ._reports import SteradianWarning, warnings_in

MOST_ROWS_SHOWN = 60
MOST_SURFACES_SHOWN = 20


@dataclass(frozen=True)
class Table:
    """The first row has the headings."""

    cells: Sequence[Sequence[str]]
    remark: str = ""

    def as_text(self) -> str:
        rows = [[" ".join(cell.split()) for cell in row] for row in self.cells]
        widths = [max(map(len, column)) for column in zip(*rows)]
        lines = ["  ".join(cell.ljust(width) for cell, width in zip(row, widths)).rstrip() for row in rows]
        return "\n".join([*lines, self.remark]).rstrip()

    def as_html(self) -> str:
        def row(tag: str, cells: Sequence[str]) -> str:
            return "<tr>" + "".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in cells) + "</tr>"

        body = "".join(row("td", cells) for cells in self.cells[1:])
        # The classes keep a notebook from typesetting a name that has dollar signs.
        return (f'<table class="tex2jax_ignore mathjax_ignore"><thead>{row("th", self.cells[0])}</thead>'
                f"<tbody>{body}</tbody></table>" + (f"<p>{html.escape(self.remark)}</p>" if self.remark else ""))


@dataclass(frozen=True)
class Value:
    """The values of one shape. With a source they are means.

    A number is None if the shape has none, as when all of a source is left out. A warning then says why.

    Attributes:
        solid_angle: In steradians.
        error_bound: How far from `solid_angle` the true value can lie.
        projected_solid_angle: In steradians, with each direction weighted by its cosine from the normal.
        projected_error_bound: The same bound for that.
        view_factor: The projected solid angle divided by π.
        unobstructed_solid_angle: Of a single solid seen from a point, with all others taken away.
        uncertainty: The standard uncertainty of the solid angle, if a variable is uncertain.
        details: The shape's whole object in the command line's JSON.
    """

    id: str
    name: str
    type: str
    solid_angle: float | None
    error_bound: float | None
    projected_solid_angle: float | None
    projected_error_bound: float | None
    view_factor: float | None
    unobstructed_solid_angle: float | None
    uncertainty: float | None
    warnings: tuple[SteradianWarning, ...] = field(compare=False, repr=False)
    details: dict[str, Any] = field(compare=False, repr=False)

    @classmethod
    def _from_json(cls, shape: dict[str, Any]) -> Self:
        def number(key: str) -> float | None:
            return None if shape.get(key) is None else float(shape[key])

        return cls(shape["id"], shape["name"], shape["type"], number("solidAngle"), number("errorBound"),
                   number("projectedSolidAngle"), number("projectedErrorBound"), number("viewFactor"),
                   number("unobstructedSolidAngle"), number("uncertainty"), tuple(warnings_in(shape)), shape)

    def _repr_html_(self) -> str:
        return Values({self.id: self})._repr_html_()


def _right_digits(value: float | None, error: float | None, uncertainty: float | None = None) -> str:
    return "no value" if value is None else _steradian.number_text(value, error or 0, uncertainty or 0)


class Values(dict[str, Value]):
    """A dictionary of each shape's `Value` by its id. It shows as a table that has only digits that are right.

    Attributes:
        source: None for a point observer. Otherwise the source's object in the command line's JSON, in which
            "leftOut" is the share that the means leave out.
    """

    source: dict[str, Any] | None = None
    _left_out = ""

    @classmethod
    def _from_json(cls, report: dict[str, Any], left_out: str) -> Self:
        values = cls((shape["id"], Value._from_json(shape)) for shape in report["shapes"])
        values.source = report.get("source")
        values._left_out = left_out
        return values

    def _table(self) -> Table:
        cells = [["Id", "Name", "Type", "Solid angle (sr)", "Projected (sr)", "View factor"]]
        for value in list(self.values())[:MOST_ROWS_SHOWN]:
            cells.append([
                value.id, value.name, value.type,
                _right_digits(value.solid_angle, value.error_bound, value.uncertainty),
                _right_digits(value.projected_solid_angle, value.projected_error_bound),
                _right_digits(value.view_factor, (value.projected_error_bound or 0) / pi),
            ])
        remarks = [
            f"These are the first {len(cells) - 1} of {len(self):,} shapes." if len(self) >= len(cells) else "",
            f"The values are means over the source's {self.source['kind']}." if self.source else "",
            self._left_out,
        ]
        return Table(cells, " ".join(filter(None, remarks)))

    def __repr__(self) -> str:
        return self._table().as_text()

    def _repr_html_(self) -> str:
        return self._table().as_html()


@dataclass(frozen=True, eq=False, repr=False)
class ViewFactors:
    """The view factors between surfaces. It shows as a table that has only digits that are right.

    Attributes:
        ids: Of the surfaces, in the order of the rows and of the columns.
        names: The same for people.
        areas: In the square of the scene's unit of length.
        view_factors: `view_factors[i, j]` is the share of what leaves surface i that reaches surface j.
        sky: For each surface, the share that meets nothing.
        backs: For each surface, the share that meets a side that does not count.
        error_bound: No factor is further than this from the true one.
    """

    ids: list[str]
    names: list[str]
    areas: NDArray[np.float64]
    view_factors: NDArray[np.float64]
    sky: NDArray[np.float64]
    backs: NDArray[np.float64]
    error_bound: float
    _table: Table

    @classmethod
    def _from_json(cls, matrix: dict[str, Any], cells: list[list[str]]) -> Self:
        areas, factors, sky, backs = (
            np.array(matrix[key], dtype=np.float64) for key in ("areas", "viewFactors", "sky", "backs")
        )
        is_cut = len(areas) > MOST_SURFACES_SHOWN
        remark = f"These are the first {MOST_SURFACES_SHOWN} of {len(areas):,} surfaces." if is_cut else ""
        return cls(matrix["ids"], matrix["names"], areas, factors, sky, backs, float(matrix["errorBound"]),
                   Table(cells, remark))

    def __repr__(self) -> str:
        return self._table.as_text()

    def _repr_html_(self) -> str:
        return self._table.as_html()
