"""Pictures come from the program, since the module has no drawing code."""

import shutil
import subprocess
import tempfile
from pathlib import Path

_MOST_SECONDS = 60


def _program() -> str | None:
    """The program that was installed with this module, or else the one on the PATH."""
    folder = Path(__file__).resolve().parent.parent
    is_installed = folder.parts[-3:] == ("lib", "python3", "dist-packages")
    beside = shutil.which(str(folder.parents[2] / "bin" / "steradian")) if is_installed else None
    return beside or shutil.which("steradian")


def png_of(scene_json: str) -> bytes | None:
    """Return nothing if the program is not there, or cannot draw the scene."""
    program = _program()
    if program is None:
        return None
    try:
        with tempfile.TemporaryDirectory() as folder:
            picture = Path(folder) / "scene.png"
            subprocess.run([program, "render", "-", "-o", str(picture), "--width", "150mm", "--dpi", "130"],
                           input=scene_json.encode(), capture_output=True, timeout=_MOST_SECONDS, check=True)
            return picture.read_bytes()
    except (OSError, subprocess.SubprocessError):
        return None
