"""The module links QtCore, and must live in one process with other users of Qt, whichever comes first."""

import os
import subprocess
import sys

import pytest

# Enough rows for the module to start its threads. A ball of radius 3 at a distance of 5 fills 0.4 π sr.
STERADIAN = """
import numpy as np
import steradian
scene = steradian.Scene({"shapes": [{"id": "B", "type": "ball", "centre": [0, 0, 5], "radius": "1.5 * 2"}]})
values = scene.evaluate(positions=np.zeros((5000, 3)))["B"]
np.testing.assert_allclose(values, 0.4 * np.pi, rtol=1e-12)
"""

PYQT = """
from PyQt6 import QtCore, QtWidgets
application = QtWidgets.QApplication.instance() or QtWidgets.QApplication([])
label = QtWidgets.QLabel("Solid angle")
label.show()
QtCore.QTimer.singleShot(0, lambda: application.exit(7))
assert application.exec() == 7
assert not label.grab().isNull()
"""

MATPLOTLIB = """
import matplotlib
matplotlib.use("{backend}")
import matplotlib.pyplot as plt
figure, axes = plt.subplots()
axes.plot([0, 1], color="black")
figure.canvas.draw()
assert type(figure.canvas).__name__.lower() == "figurecanvas{backend}"
assert 0 in bytes(figure.canvas.buffer_rgba())
"""

NEIGHBOURS = {
    "pyqt6": PYQT,
    "agg": MATPLOTLIB.format(backend="agg"),
    "qtagg": PYQT + MATPLOTLIB.format(backend="qtagg"),  # Without a display it will not start Qt itself.
}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """Runs code in a new interpreter, which must end well and complain of nothing. Returns what it printed."""
    folder = str(tmp_path_factory.mktemp("neighbours"))
    environment = dict(os.environ, QT_QPA_PLATFORM="offscreen", QT_API="pyqt6", XDG_RUNTIME_DIR=folder)

    def run_code(code):
        result = subprocess.run([sys.executable, "-c", code], env=environment, capture_output=True, text=True)
        # The offscreen platform says what it cannot do with a window, and Matplotlib that it lists the fonts.
        complaints = [line for line in result.stderr.splitlines()
                      if not line.startswith(("This plugin does not support", "Matplotlib is building"))]
        assert (result.returncode, complaints) == (0, [])
        return result.stdout

    return run_code


@pytest.mark.parametrize("is_first", [True, False], ids=["before", "after"])
@pytest.mark.parametrize("neighbour", NEIGHBOURS)
def test_both_work_whichever_is_imported_first(run, neighbour, is_first):
    first, second = (STERADIAN, NEIGHBOURS[neighbour]) if is_first else (NEIGHBOURS[neighbour], STERADIAN)
    run(first + second + first)


def test_it_loads_none_of_the_windows_libraries(run):
    loaded = run(STERADIAN + "print(open('/proc/self/maps').read())")
    assert "libQt6Core." in loaded
    for library in ["libQt6Gui", "libQt6Widgets", "libQt63D", "libGL", "libOpenGL", "libgif", "libimagequant"]:
        assert library not in loaded
