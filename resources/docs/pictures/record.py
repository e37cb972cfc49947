"""Photographs the window, on the display that `make` starts: record.py PROGRAM EXAMPLES"""
import math
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager

from PIL import Image, ImageGrab

FRAMES: int = 24
# Inside cone B of the first start, in a window that fills the screen.
GRIP: tuple[int, int] = (800, 360)
SPACE_BUTTON: tuple[int, int] = (310, 679)
# With no window manager, the keys go to the window under the pointer.
EMPTY_STATUS_BAR: tuple[int, int] = (1100, 710)
# In a lesson, which has no Add menu.
TEACH_MENU: tuple[int, int] = (140, 9)


def xdotool(*words: object) -> None:
    subprocess.run(["xdotool", *map(str, words)], check=True)


def screen() -> Image.Image:
    return ImageGrab.grab(xdisplay=os.environ["DISPLAY"])


@contextmanager
def window(*command: str) -> Iterator[None]:
    """With settings of its own, so that it looks as it does at a first start."""
    with tempfile.TemporaryDirectory() as home:
        folders = dict.fromkeys(("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"), home)
        with subprocess.Popen(command, env=os.environ | folders) as program:
            try:
                xdotool("search", "--sync", "--onlyvisible", "--name", "Steradian", "mousemove", 0, 0)
                time.sleep(4)
                yield
            finally:
                program.kill()


def drag() -> list[Image.Image]:
    """Once round an ellipse, so that the animation loops."""
    frames: list[Image.Image] = []
    xdotool("mousemove", *GRIP, "sleep", 0.5, "mousedown", 1)
    for frame in range(1, FRAMES + 1):
        angle = 2 * math.pi * frame / FRAMES
        xdotool("mousemove", round(GRIP[0] + 55 * (math.cos(angle) - 1)), round(GRIP[1] - 35 * math.sin(angle)))
        time.sleep(0.4)
        frames.append(screen())
    xdotool("mouseup", 1)
    return frames


def matrix() -> Image.Image:
    """The space view over the table, with the pointer on the cell from the floor to the ceiling."""
    for item in ("x", "l"):  # View-Factor Matrix and Values Panel, in the View menu.
        xdotool("mousemove", 137, 9, "click", 1, "sleep", 0.5, "key", item, "sleep", 1.5)
    separate_faces, space_alone, empty_space = (294, 415), (310, 379), (1200, 120)
    for place in (separate_faces, space_alone, empty_space):
        xdotool("mousemove", *place, "click", 1, "sleep", 1.5)
    xdotool("mousemove", 930, 609, "sleep", 1)
    whole = screen()
    picture = Image.new("RGB", (828, 476))
    picture.paste(whole.crop((364, 79, 1192, 360)), (0, 0))
    picture.paste(whole.crop((289, 470, 1117, 665)), (0, 281))
    return picture


def click(place: tuple[int, int]) -> None:
    xdotool("mousemove", *place, "click", 1, "sleep", 3)


def editor() -> Image.Image:
    """The first step of the manual's example, once the other two have been added."""
    def type_text(text: str) -> None:
        xdotool("type", text)

    def press(*keys: str) -> None:
        xdotool("key", "--delay", 400, *keys, "sleep", 1)

    press("alt+t", "o")  # Write a Lesson
    type_text("Two cones")
    press("Tab")
    type_text("The two cones **overlap**. They share ")
    press("ctrl+l", "Down", "Return", "period")
    for title in ("Guess first", "Bring them closer"):
        press("ctrl+m")
        type_text(title)
    press("ctrl+Prior", "ctrl+Prior")
    return screen()


def main() -> None:
    program, examples = sys.argv[1:]
    with window(program):
        screen().save("using.png")
        frames = drag()
    # One palette for all, so that what holds still is stored once.
    palette = frames[0].quantize(255, kmeans=1)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    first.save("drag.gif", save_all=True, append_images=rest, duration=100, loop=0)
    with window(program, os.path.join(examples, "collimator.steradian")):
        screen().save("solids.png")
        click(SPACE_BUTTON)
        screen().crop((278, 170, 955, 530)).save("gestures.png")
    with window(program, os.path.join(examples, "../lessons/5-two-cones.steradian-lesson")):
        click(TEACH_MENU)
        xdotool("key", "p", "sleep", 3)  # Present
        screen().save("teaching.png")
    with window(program):
        click(EMPTY_STATUS_BAR)
        editor().save("writing-lessons.png")
    with window(program, os.path.join(examples, "room-matrix.steradian")):
        matrix().save("recipe-room.png")


if __name__ == "__main__":
    main()
