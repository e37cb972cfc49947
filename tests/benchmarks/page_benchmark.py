"""How fast each built-in lesson's page follows its sliders in Chromium, against a bare page that moves one disc.

Its argument is the program. The screen is a phone's, and frames are not held back for a display.
"""

import os
import resource
import sys
import tempfile
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "tests/page"))
os.environ["STERADIAN_PROGRAM"] = sys.argv[1]

from browser import PHONE, Browser, steradian  # noqa: E402

BARE_PAGE = """<!doctype html><meta name="viewport" content="width=device-width">
<section class="current"><svg viewBox="0 0 100 100"><circle cx="50" cy="50" r="45" fill="teal"/></svg>
<input type="range" max="40" oninput="document.querySelector('circle').setAttribute('r', 45 - value / 4)">"""

# The first slider goes to and fro by one stop in each frame. The first frames are not counted.
MILLISECONDS_A_FRAME = """
    const finish = arguments[0];
    const slider = document.querySelector(".current input[type=range]");
    slider.scrollIntoView({block: "end"});
    const [uncounted, counted] = [20, 60];
    let [frame, start, way] = [0, 0, 1];
    const move = () => {
        start = frame === uncounted ? performance.now() : start;
        if (frame++ === uncounted + counted) {
            return finish((performance.now() - start) / counted);
        }
        way = slider.value === slider.max ? -1 : slider.value === "0" ? 1 : way;
        slider.valueAsNumber += way;
        slider.dispatchEvent(new Event("input"));
        requestAnimationFrame(move);
    };
    move();"""


def frame_time(browser):
    return browser.driver.execute_async_script(MILLISECONDS_A_FRAME)


def frame_times(browser, page):
    """Of each step that has a slider."""
    browser.open(page, PHONE)
    times = []
    for index in range(browser.run("return document.querySelectorAll('.step').length")):
        if index > 0:
            browser.press_id("next")
        for button in browser.all(".question :is(.choice, .show-me)")[:1]:
            browser.press(button)
        if browser.all("input[type=range]"):
            times.append(frame_time(browser))
    return times


def export(lesson, page):
    """Returns the processor's seconds."""
    def used():
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime
    before = used()
    steradian("render", lesson, "-o", page).check_returncode()
    return used() - before


def main(folder):
    bare = folder / "bare.html"
    bare.write_text(BARE_PAGE)
    browser = Browser("--disable-frame-rate-limit", "--disable-gpu-vsync")
    print(f"{'Lesson':32}{'Export':>9}{'Size':>10}{'Bare frame':>12}{'Median step':>20}{'Slowest step':>20}")
    for lesson in sorted((ROOT / "resources/lessons").iterdir()):
        page = folder / f"{lesson.stem}.html"
        seconds = export(lesson, page)
        browser.open(bare, PHONE)
        peer = frame_time(browser)
        times = frame_times(browser, page)
        print(f"{lesson.stem:32}{seconds:7.1f} s{page.stat().st_size / 1e6:7.2f} MB{peer:9.1f} ms",
              *(f"{each:8.1f} ms, {each / peer:4.1f} ×" for each in (median(times), max(times))), flush=True)
    browser.driver.quit()


with tempfile.TemporaryDirectory() as name:
    main(Path(name))
