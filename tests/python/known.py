"""Scenes, and their values from textbook formulas."""

from pathlib import Path
from typing import Any

import numpy as np

import steradian

DATA = Path(__file__).resolve().parent.parent / "data"
EXAMPLES = DATA.parent.parent / "resources" / "examples"


def disc_scene() -> steradian.Scene:
    """A disc of radius r, at the height d over the origin."""
    return steradian.Scene({
        "lengthUnit": "cm",
        "variables": {"d": {"value": 4}, "r": {"value": 3}},
        "shapes": [{"id": "D", "type": "disc", "centre": [0, 0, "d"], "radius": "r"}],
    })


def disc_on_axis(distance: Any, radius: Any) -> Any:
    return 2 * np.pi * (1 - np.abs(distance) / np.hypot(distance, radius))


def facing_discs(gap: float) -> dict[str, Any]:
    """Two discs of radius 1, of which the lower is the source."""
    return {
        "variables": {"gap": {"value": gap}},
        "observer": {"surface": ["S"]},
        "shapes": [
            {"id": "S", "type": "disc", "radius": 1},
            {"id": "D", "type": "disc", "radius": 1, "centre": [0, 0, "gap"], "axis": [0, 0, -1]},
        ],
    }


def factor_of_facing_discs(gap: Any) -> Any:
    x = 2 + gap**2
    return (x - np.sqrt(x**2 - 4)) / 2
