"""Photographs a page three times at a phone's size: phones.py PAGE OUT"""
import io
import pathlib
import sys

from PIL import Image, ImageOps

sys.path.insert(0, str(pathlib.Path(__file__).parents[3] / "tests" / "page"))
from browser import PHONE, Browser  # noqa: E402

WIDTH, HEIGHT, GAP = 224, 448, 12


def photograph(browser: Browser) -> Image.Image:
    browser.run("scrollTo(0, 0)")
    shot = Image.open(io.BytesIO(browser.driver.get_screenshot_as_png())).convert("RGB")
    return ImageOps.expand(shot.resize((WIDTH, HEIGHT), Image.Resampling.LANCZOS), 1, "#8c99ab")


def main() -> None:
    browser = Browser()
    try:
        browser.open(pathlib.Path(sys.argv[1]).resolve(), {**PHONE, "height": 720})
        browser.press_id("next")
        shots = [photograph(browser)]
        browser.press_id("next")
        shots.append(photograph(browser))
        browser.press(browser.all(".choice")[0])
        browser.press(browser.one(".task .show-me"))
        shots.append(photograph(browser))
    finally:
        browser.driver.quit()
    whole = Image.new("RGB", (3 * (WIDTH + 2) + 2 * GAP, HEIGHT + 2), "white")
    for index, shot in enumerate(shots):
        whole.paste(shot, (index * (WIDTH + 2 + GAP), 0))
    whole.save(sys.argv[2])


if __name__ == "__main__":
    main()
