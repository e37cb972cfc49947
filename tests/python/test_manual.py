"""The examples of resources/docs/python.md, run in order. Each must print the block of text that follows it."""

import contextlib
import io
import re
import shutil
import warnings
from pathlib import Path

import matplotlib
import numpy as np
import pytest
from scipy import integrate, special

RESOURCES = Path(__file__).resolve().parents[2] / "resources"
MANUAL = (RESOURCES / "docs/python.md").read_text(encoding="utf-8")
EXAMPLE = re.compile(r"^```python\n(?P<code>.*?)^```\n(\n```text\n(?P<printed>.*?)^```\n)?", re.M | re.S)
EXAMPLES = list(EXAMPLE.finditer(MANUAL))


@pytest.fixture(scope="module")
def session(tmp_path_factory):
    """What each example printed, and the names that they have left."""
    matplotlib.use("agg")
    folder = tmp_path_factory.mktemp("manual")
    shutil.copytree(RESOURCES / "examples", folder, dirs_exist_ok=True)
    printed, names = [], {}
    with contextlib.chdir(folder), warnings.catch_warnings():
        warnings.simplefilter("error", UserWarning)
        for example in EXAMPLES:
            lines_before = MANUAL.count("\n", 0, example.start("code"))
            with contextlib.redirect_stdout(io.StringIO()) as output:
                exec(compile("\n" * lines_before + example["code"], RESOURCES / "docs/python.md", "exec"), names)
            printed.append(output.getvalue())
    return printed, names


def test_each_example_prints_what_the_manual_shows(session):
    printed, _ = session
    assert len(EXAMPLES) == MANUAL.count("```python") > 0
    assert printed == [example["printed"] or "" for example in EXAMPLES]


def test_the_efficiency_curve_takes_ten_lines():
    (code,) = [example["code"] for example in EXAMPLES if "efficiency.png" in example["code"]]
    assert len([line for line in code.splitlines() if line]) <= 10


def test_the_efficiency_curve_agrees_with_the_integral_for_two_discs(session):
    _, names = session
    source, face = 2.35, 3.81  # The source is narrower than the crystal, so it sees only the face.

    def share(gap):
        def integrand(k):
            return special.j1(k * source) * special.j1(k * face) * np.exp(-k * gap) / k
        return face / source * integrate.quad(integrand, 0, 30 / gap, limit=500, epsabs=1e-10)[0]

    np.testing.assert_allclose(names["efficiency"], [share(gap) for gap in names["gaps"]], rtol=0, atol=1e-6)
