"""A student goes through each built-in lesson's page, at a phone's size and at a laptop's."""

import json
import pathlib

import pytest
from browser import LAPTOP, PHONE, steradian
from selenium.webdriver.common.keys import Keys

LESSONS = sorted((pathlib.Path(__file__).parents[2] / "resources" / "lessons").iterdir())


def number_in(setting):
    return float(setting.replace("−", "-").split()[0].rstrip("°%′″"))


def solution_of(step):
    """By the names that the controls have."""
    values = {}
    for name, value in step["task"]["solution"].items():
        if isinstance(value, dict):
            values.update({f"{name}.{key}": each for key, each in value.items()})
        else:
            values[name] = value
    return values


def answer(browser, question):
    assert browser.all("input[type=range], .values, .task, .working, .plot") == []
    assert browser.cut_off() == []
    if "choices" in question:
        assert browser.texts(".choice") == question["choices"]
        browser.press(browser.all(".choice")[question["answer"] - 1])
        assert browser.texts(".question h3") == ["✓ Right: " + question["choices"][question["answer"] - 1]]
    else:
        browser.press(browser.one(".question .show-me"))
        assert browser.texts(".question h3")[0].startswith("The answer: ")


def solve_with_keys(browser, step):
    solution = solution_of(step)
    for control, slider in zip(step["controls"], browser.all("input[type=range]")):
        if control["name"] in solution:
            start = int(slider.get_attribute("value"))
            settings = [number_in(setting) for setting, *_ in browser.walk(slider, ".setting")]
            stop = settings.index(pytest.approx(solution[control["name"]], rel=1e-5))
            key = Keys.ARROW_RIGHT if stop > start else Keys.ARROW_LEFT
            browser.run("arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
                        slider, stop - 1 if stop > start else stop + 1)
            slider.send_keys(key)


def look_at(browser, step):
    assert browser.texts("h2") == [step["title"]]
    if "question" in step:
        answer(browser, step["question"])
    sliders = browser.all("input[type=range]")
    assert len(sliders) == len(step["controls"])
    if "task" in step:
        assert browser.texts(".task h3") == ["Try it"]
        if browser.screen is PHONE:
            solve_with_keys(browser, step)
        else:
            browser.press(browser.one(".task .show-me"))
        assert browser.texts(".task h3") == ["✓ Done"]
    assert ("equation" in step) <= bool(browser.all(".working .equation"))
    assert ("plot" in step) == bool(browser.all(".plot"))
    assert browser.cut_off() == []
    for picture in browser.all(".picture"):
        assert picture.size["width"] >= 200


def check_every_stop(browser, step):
    for control, slider in zip(step["controls"], browser.all("input[type=range]")):
        frames = browser.walk(slider, ":is(.values, .words, .working, .refusal)")
        low, high = control["range"]
        assert [number_in(frames[end][0]) for end in (0, -1)] == pytest.approx([low, high], rel=1e-5)
        assert len(frames) >= round((high - low) / control["step"]) + 1, "The page has dropped stops."
        assert not [text for frame in frames for text in frame if "nan" in text.lower().split() or "{{" in text]
    assert browser.all(".refusal") == []


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda path: path.stem)
def test_each_lesson_can_be_done(browser, tmp_path, lesson):
    page = tmp_path / "lesson.html"
    call = steradian("render", lesson, "-o", page)
    assert (call.returncode, call.stderr) == (0, "")
    assert page.stat().st_size < 3_000_000
    steps = json.loads(lesson.read_text())["steps"]
    for screen in (PHONE, LAPTOP):
        browser.open(page, screen)
        for step in steps:
            look_at(browser, step)
            if screen is PHONE:
                check_every_stop(browser, step)
            if step is not steps[-1]:
                browser.press_id("next")
