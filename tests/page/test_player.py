"""What a page does, on small lessons and scenes whose numbers have closed forms."""

import json
import math
import pathlib
import re
import subprocess

import pytest
from browser import LAPTOP, PHONE, steradian
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

DATA = pathlib.Path(__file__).parents[1] / "data"
CONE = {"view": {"lookFrom": {"lon": 0, "lat": 0}},
        "shapes": [{"id": "A", "type": "cone", "axis": {"lon": 0, "lat": 0}, "halfAngle": 20}]}
OPENING = {"name": "A.halfAngle", "label": "Half-angle", "range": [5, 85], "step": 5}
TRIANGLE = {"view": {"lookFrom": {"lon": 0, "lat": 0}},
            "shapes": [{"id": "P", "type": "polygon",
                        "vertices": [{"lon": -40, "lat": -30}, {"lon": 40, "lat": -30}, {"lon": 0, "lat": 0}]}]}
STEPS = [
    {"title": "Open it", "text": "It holds {{A}} sr.", "scene": CONE, "digits": 9, "controls": [OPENING],
     "equation": 9,
     "task": {"text": "Make it one steradian.", "hint": "It is near 33°.", "success": "That is one.",
              "checks": [{"value": "A", "equals": 1, "within": 1e-4}], "solution": {"A.halfAngle": 32.77}}},
    {"title": "Work it out", "text": "Open it to 60° in your head.", "controls": [OPENING],
     "question": {"text": "What would it hold?", "answer": "pi", "within": 0.01, "unit": "sr"}},
    {"title": "A corner", "text": "Move it.", "scene": TRIANGLE,
     "controls": [{"name": "P.vertex3.lon", "label": "East", "range": [-30, 30], "step": 10},
                  {"name": "P.vertex3.lat", "label": "North", "range": [0, 40], "step": 10}]},
]


def cap(degrees):
    return 2 * math.pi * (1 - math.cos(math.radians(degrees)))


def lesson_file(steps, version=2, **keys):
    return {"format": "steradian-lesson", "version": version, "title": "Cones", "steps": steps, **keys}


def scene_file(**keys):
    return {"format": "steradian-scene", "version": 2, **keys}


def export(folder, content, *options, warning=""):
    source = folder / "source.json"
    source.write_text(json.dumps(content))
    call = steradian("render", source, "-o", folder / "page.html", *options)
    assert call.returncode == 0, call.stderr
    assert warning in call.stderr and bool(warning) == bool(call.stderr)
    return folder / "page.html"


def towards(start, end, steps=8):
    return [[a + (b - a) * step / steps for a, b in zip(start, end)] for step in range(steps + 1)]


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    return export(tmp_path_factory.mktemp("cones"), lesson_file(STEPS))


def test_each_number_is_right_at_each_stop(browser, page):
    browser.open(page, PHONE)
    frames = browser.walk(browser.one("input"), ":is([data-region=text0], .values b)")
    angles = [float(setting.rstrip("°")) for setting, *_ in frames]
    assert angles == sorted([*range(5, 90, 5), 32.77])
    for angle, (_, text, value) in zip(angles, frames):
        assert float(value.split()[0]) == pytest.approx(cap(angle), rel=6e-9)
        assert text.split() == ["It", "holds", value.split()[0], "sr."]


def test_only_the_right_stop_does_the_task(browser, page):
    browser.open(page, PHONE)
    frames = browser.walk(browser.one("input"), ".task.solved .done p")
    assert [frame for frame in frames if len(frame) > 1] == [["32.77°", "That is one."]]


@pytest.mark.parametrize("screen", [PHONE, LAPTOP], ids=["finger", "mouse"])
def test_the_rim_follows_a_drag(browser, page, screen):
    browser.open(page, screen)
    knob = browser.middle_of(browser.one(".knob"))
    box = browser.run("return arguments[0].getBoundingClientRect().toJSON()", browser.one(".picture"))
    centre = [box["x"] + box["width"] / 2, box["y"] + box["height"] / 2]
    # The cone points at the viewer, so its rim is at sin θ from the middle.
    stretch = math.sin(math.radians(50)) / math.sin(math.radians(20))
    goal = [middle + stretch * (place - middle) for middle, place in zip(centre, knob)]
    browser.drag(*towards(knob, goal))
    assert browser.texts(".setting") == ["50°"]
    assert browser.middle_of(browser.one(".knob"))[0] == pytest.approx(goal[0], abs=3)
    assert float(browser.texts(".values b")[0].split()[0]) == pytest.approx(cap(50))


def test_a_finger_works_the_slider(browser, page):
    browser.open(page, PHONE)
    x, y = browser.middle_of(browser.one("input"))
    browser.drag(*towards([x, y], [PHONE["width"] - 4, y]))
    assert browser.texts(".setting") == ["85°"]


def test_one_handle_works_two_sliders(browser, page):
    browser.open(page, PHONE)
    browser.press_id("next")
    browser.press_id("next")
    x, y = browser.middle_of(browser.one(".knob"))
    browser.drag(*towards([x, y], [x - 130, y - 130]))
    assert browser.texts(".setting") == ["−30°", "40°"]


def test_the_way_on_is_in_sight_without_scrolling(browser, page):
    browser.open(page, PHONE)
    assert browser.run("return document.documentElement.scrollHeight") > PHONE["height"]
    for selector in ("#next", ".current input"):
        assert browser.run("const part = document.querySelector(arguments[0]), box = part.getBoundingClientRect();"
                           "return document.elementFromPoint(box.x + 20, box.y + 20) === part", selector)


def test_moving_a_slider_uncovers_the_picture(browser, tmp_path):
    def box_of(selector):
        return browser.run("return arguments[0].getBoundingClientRect().toJSON()", browser.one(selector))

    browser.open(export(tmp_path, lesson_file([{**STEPS[0], "text": "Some words. " * 14}, STEPS[1]])), PHONE)
    assert box_of(".picture")["bottom"] > box_of(".dials")["top"] + 50
    slider = box_of("input")
    y = slider["y"] + slider["height"] / 2
    browser.drag(*towards([PHONE["width"] / 2, y], [PHONE["width"] - 4, y]))
    browser.wait_until(lambda: box_of(".picture")["bottom"] <= box_of(".dials")["top"] + 1)
    assert browser.texts(".setting") == ["85°"]
    assert box_of("input")["y"] == pytest.approx(slider["y"], abs=6)


def test_a_finger_that_scrolls_changes_nothing(browser, page):
    browser.open(page, PHONE)
    _, y = browser.middle_of(browser.one(".picture"))
    before = browser.run("return scrollY")
    browser.drag(*towards([60, y - 60], [64, y + 100]))
    assert browser.run("return scrollY") < before
    assert browser.texts(".setting") == ["20°"]


@pytest.mark.parametrize("typed, reply", [
    ("3.14", "✓ Right"), ("3,14 sr", "✓ Right"), ("2π/2", "✓ Right"), ("314e-2", "✓ Right"), ("3.13", "Not quite"),
    ("−3.14", "Not quite"), ("3,141", "Type a number"), ("", "Type a number"), ("3.14 or 4", "Type a number"),
    ("1/0", "Type a number")])
def test_a_typed_answer_is_checked(browser, page, typed, reply):
    browser.open(page, LAPTOP)
    browser.press_id("next")
    browser.one("input").send_keys(typed, Keys.ENTER)
    assert browser.texts(".answered h3, .remark")[0].startswith(reply)
    assert bool(browser.all(".values")) == (reply == "✓ Right")


def test_an_answer_in_degrees_may_spell_out_its_unit(browser, tmp_path):
    question = {"text": "Which half-angle gives π sr?", "answer": 60, "within": 1, "unit": "°"}
    browser.open(export(tmp_path, lesson_file([{**STEPS[0], "question": question}])), LAPTOP)
    browser.one("input").send_keys("60 deg", Keys.ENTER)
    assert browser.texts(".answered h3")[0].startswith("✓ Right")


def test_an_answered_question_keeps_the_values_that_it_was_asked_with(browser, tmp_path):
    question = {"text": "It holds {{A}} sr. Can it hold more?", "choices": ["Yes", "No"], "answer": 1}
    browser.open(export(tmp_path, lesson_file([{**STEPS[0], "digits": 3, "question": question}])), LAPTOP)
    browser.press(browser.all(".choice")[0])
    browser.one("input").send_keys(Keys.END)
    assert browser.texts(".question p, .values b") == [f"It holds {cap(20):.3f} sr. Can it hold more?",
                                                       f"{cap(85):.2f} sr"]


def test_the_keyboard_alone_will_do(browser, page):
    def press(*keys):
        browser.driver.switch_to.active_element.send_keys(*keys)

    def tab_to(name):
        for _ in range(8):
            press(Keys.TAB)
            if browser.driver.switch_to.active_element.accessible_name == name:
                return
        pytest.fail(f"Tab does not come to {name}")

    browser.open(page, LAPTOP)
    tab_to("Hint")
    press(Keys.ENTER)
    assert browser.texts(".help p") == ["It is near 33°."]
    tab_to("Half-angle")
    press(Keys.ARROW_RIGHT * 3)
    assert browser.texts(".task h3") == ["✓ Done"]
    tab_to("Next")
    press(Keys.ENTER)
    browser.wait_until(lambda: browser.driver.switch_to.active_element.text == "Work it out")
    tab_to("Your answer sr")


def test_a_screen_reader_is_told_of_all_that_matters(browser, page):
    browser.open(page, PHONE)
    spoken = browser.spoken()
    assert {("heading", "Open it"), ("slider", "Half-angle"), ("button", "Show me"),
            ("image", "The unit sphere, with A (Cone)")} <= set(spoken)
    assert [role for role, _ in spoken if role.startswith("MathML")]
    assert not [name for _, name in spoken if name in ("Work it out", "That is one.")]
    assert browser.one(".values").get_attribute("aria-live") == "polite"
    browser.press(browser.one(".show-me"))
    assert browser.one(".task [role=status]").get_attribute("textContent").split() == "✓ Done That is one.".split()


def test_progress_is_remembered_until_the_student_starts_again(browser, page):
    browser.open(page, PHONE)
    browser.press(browser.one(".show-me"))
    browser.press_id("next")
    browser.press(browser.one(".show-me"))
    browser.open(page, PHONE, forgets=False)
    assert browser.texts("h2, h3") == ["Work it out", "The answer: 3.14 sr"]
    browser.wait_until(lambda: "32.77°" in browser.run("return document.querySelector('.setting').textContent"))
    browser.press_id("back")
    assert browser.texts(".setting") == ["32.77°"]
    browser.press_id("restart")
    browser.wait_until(lambda: browser.texts(".setting") == ["20°"])
    browser.press_id("next")
    assert browser.all(".values") == []


@pytest.mark.parametrize("scripts", [True, False])
def test_it_prints_as_a_handout_without_the_answers(browser, page, scripts):
    browser.open(page, LAPTOP, scripts=scripts)
    text = subprocess.check_output(["pdftotext", "-", "-"], input=browser.printed()).decode()
    for words in ("1. Open it", "Make it one steradian.", "(9)", "2. Work it out", "it hold?", "3. A corner"):
        assert words in text
    assert f"{cap(20):.9f}" in text
    assert not re.search(r"Show me|Next|Hint|That is one|3\.14|0\.379 sr", text)


def test_a_page_that_the_browser_saves_again_keeps_its_numbers(browser, page, tmp_path):
    browser.open(page, LAPTOP)
    browser.press(browser.one(".show-me"))
    saved = tmp_path / "saved.html"
    saved.write_text("<!DOCTYPE html>\n<!-- saved -->\n" + browser.run("return document.documentElement.outerHTML"))
    browser.open(saved, LAPTOP)
    assert browser.texts(".setting, .task h3") == ["Try it", "20°"]
    assert float(browser.texts(".values b")[0].split()[0]) == pytest.approx(cap(20))
    assert len(browser.all(".knob")) == 1
    assert steradian("render", saved, "-o", tmp_path / "again.html").returncode == 0
    assert (tmp_path / "again.html").read_bytes() == page.read_bytes()


def test_a_scene_gets_its_variables_and_opens_again(browser, tmp_path):
    page = export(tmp_path, scene_file(
        variables={"d": {"value": 2, "range": [1, 4, 0.5]}, "r": {"value": 1, "range": [1, 3, 1]}, "idle": 1},
        shapes=[{"id": "D", "type": "disc", "centre": [0, 0, "d"], "axis": [0, 0, 1], "radius": "r"}]))
    browser.open(page, PHONE)
    distance, radius = browser.all("input[type=range]")
    radius.send_keys(Keys.END)
    for setting, value in browser.walk(distance, ".dials b"):
        assert float(value.split()[0]) == pytest.approx(cap(math.degrees(math.atan2(3, float(setting)))), rel=6e-7)
    assert len(browser.all(".picture")) == 2 and browser.all(".working .equation") and browser.cut_off() == []
    (shape,) = json.loads(steradian("values", page, "--format", "json").stdout)["shapes"]
    assert shape["solidAngle"] == pytest.approx(cap(math.degrees(math.atan2(1, 2))), rel=1e-14)


def test_a_stop_that_the_scene_cannot_have_shows_the_reason_and_no_number(browser, tmp_path):
    browser.open(export(tmp_path, scene_file(**CONE), "--vary", "A.halfAngle=0:200"), PHONE)
    browser.one("input").send_keys(Keys.END)
    assert "180" in browser.texts(".refusal")[0]
    assert browser.all(".values b, .working *, .picture path") == []
    browser.one("input").send_keys(Keys.HOME, Keys.ARROW_RIGHT * 45)
    assert browser.texts(".setting, .values b") == [f"{cap(90):.6f} sr", "90°"]


def test_a_task_without_a_solution_gets_a_stop_that_does_it(browser, tmp_path):
    task = {"text": "Make it 2 sr.", "checks": [{"value": "A", "equals": 2, "within": 1e-5}]}
    browser.open(export(tmp_path, lesson_file([{**STEPS[0], "task": task}])), PHONE)
    ((setting, _),) = [frame for frame in browser.walk(browser.one("input"), ".task.solved") if len(frame) > 1]
    assert cap(float(setting.rstrip("°"))) == pytest.approx(2, abs=1e-5)


def test_a_task_out_of_reach_says_so(browser, tmp_path):
    task = {"text": "Make it 7 sr.", "checks": [{"value": "A", "equals": 7, "within": 0.1}]}
    page = export(tmp_path, lesson_file([{**STEPS[0], "task": task}]), warning="step 1: the task has no solution")
    browser.open(page, PHONE)
    assert "Do it in Steradian" in browser.texts(".task")[0]


def test_no_two_stops_read_alike(browser, tmp_path):
    task = {"text": "Nearly π.", "checks": [{"value": "A", "equals": 3.1415927, "within": 1e-8}]}
    browser.open(export(tmp_path, lesson_file([{**STEPS[0], "task": task}])), PHONE)
    frames = browser.walk(browser.one("input"), ".task.solved")
    assert len({frame[0] for frame in frames}) == len(frames)
    (setting,) = [frame[0] for frame in frames if len(frame) > 1]
    assert cap(float(setting.rstrip("°"))) == pytest.approx(3.1415927, abs=1e-7)


@pytest.mark.parametrize("count", [3, {"value": 3, "range": [1, 120, 1]}])
def test_a_count_has_whole_stops(browser, tmp_path, count):
    shapes = [{"id": "B", "type": "ball", "centre": [5, 0, 0], "radius": 1},
              {"id": "R", "type": "array", "of": ["B"], "count": "n", "turn": 60}]
    browser.open(export(tmp_path, scene_file(version=3, variables={"n": count}, shapes=shapes), "--vary", "n=1:4"),
                 PHONE)
    assert browser.walk(browser.one("input"), ".refusal p") == [["1"], ["2"], ["3"], ["4"]]


def test_sliders_that_cannot_work_are_reported(tmp_path):
    disc = {"shapes": [{"id": "D", "type": "disc", "centre": [3, 0, 0], "axis": [1, 0, 0], "radius": 1}]}
    controls = [{"name": "D.distance", "range": [2, 5], "step": 1}, {"name": "D.y", "range": [-1, 1], "step": 1}]
    export(tmp_path, lesson_file([{"title": "Both", "text": "", "scene": disc, "controls": controls}]),
           warning="step 1: 8 of the sliders' 12 places have no picture")
    (tmp_path / "cone.steradian").write_text(json.dumps(scene_file(**CONE)))
    call = steradian("render", tmp_path / "cone.steradian", "-o", tmp_path / "no.html",
                     "--vary", "A.halfAngle=190:200")
    assert call.returncode == 1 and "180" in call.stderr and not (tmp_path / "no.html").exists()


def test_a_value_keeps_its_warning(browser, tmp_path):
    bow = {"id": "P", "type": "polygon", "vertices": [[1, -1, -1], [1, 1, 1], [1, 1, -1], [1, -1, 1]]}
    browser.open(export(tmp_path, scene_file(shapes=[bow, *CONE["shapes"]]), warning="cross"), PHONE)
    assert "cross" in browser.texts(".others .warning")[0]


def test_an_uncertainty_keeps_its_warning(browser, tmp_path):
    cornered = {"id": "B", "type": "cone", "axis": {"lon": 60, "lat": 0}, "halfAngle": "20 + abs(x)"}
    scene = scene_file(version=3, variables={"x": {"value": 0, "uncertainty": 0.5, "range": [-2, 2, 1]}},
                       view={"selected": ["A"]}, shapes=[*CONE["shapes"], cornered])
    browser.open(export(tmp_path, scene), PHONE)
    assert "corner" in browser.texts(".others .warning")[0]


def test_very_many_stops_are_thinned_but_keep_the_solution(browser, tmp_path):
    controls = [{**OPENING, "step": 0.01}, {"name": "A.lon", "range": [-40, 40], "step": 0.01}]
    page = export(tmp_path, lesson_file([{**STEPS[0], "controls": controls}]))
    assert page.stat().st_size < 3_000_000
    browser.open(page, PHONE)
    frames = browser.walk(browser.all("input")[0], ".task.solved")
    assert 25 < len(frames) < 100 and [frame[0] for frame in frames if len(frame) > 1] == ["32.77°"]


def test_an_older_lesson_gets_sliders_for_what_its_solution_sets(browser, tmp_path):
    task = {"text": "Point it there.", "solution": {"A.halfAngle": 60, "A.lat": 30, "A.lon": 45},
            "checks": [{"value": "A + A.lat + A.lon", "equals": "pi + 75", "within": 1e-6}]}
    lesson = lesson_file([{"title": "Old", "text": "{{A}} sr", "scene": CONE, "task": task}], version=1)
    browser.open(export(tmp_path, lesson, warning="keeps A.lon as the solution has it"), PHONE)
    assert browser.texts(".setting") == ["20°", "0°"]
    browser.press(browser.one(".show-me"))
    assert browser.texts("[data-region=text0], .task h3, .setting") == ["3.142 sr", "✓ Done", "60°", "30°"]


def test_texts_have_their_pictures_equations_and_links(browser, tmp_path):
    browser.open(export(tmp_path, json.loads((DATA / "illustrated.steradian-lesson").read_text())), PHONE)
    assert browser.one("figure img").get_property("naturalWidth") > 0
    assert browser.all(".words .equation svg") and browser.cut_off() == []
    assert {link.get_attribute("rel") for link in browser.all("a")} == {"noopener noreferrer"}
    assert browser.run("return performance.getEntriesByType('resource').length") == 0


@pytest.mark.parametrize("text", ['</script><img src=x>', '"><u x="&amp; %1 %2', "</title><!-- שלום"])
def test_users_text_stays_text(browser, tmp_path, text):
    short = text[:12].strip()
    scene = {"title": text, "description": text + " **b** {{A}}", "shapes": [{**CONE["shapes"][0], "name": text}]}
    task = {**STEPS[0]["task"], "text": text, "hint": text, "success": text}
    step = {"title": text, "text": text + " {{A}}", "scene": scene, "task": task, "working": True,
            "controls": [{**OPENING, "label": text, "unit": short}], "values": [{"value": "A", "label": text}],
            "question": {"text": text, "choices": [text, "No"], "answer": 1, "explanation": text}}
    browser.open(export(tmp_path, lesson_file([step], title=text)), PHONE)
    assert browser.driver.title == text
    assert browser.texts("h2, .question p, .choice") == [text, text, text, "No"]
    browser.press(browser.all(".choice")[0])
    browser.press(browser.one(".show-me"))
    assert browser.texts(".question h3") == ["✓ Right: " + text]
    assert browser.texts(".question p, .done p, .values span, label") == [text] * 5
    assert browser.texts(".setting") == ["32.77 " + short]
    assert any(label.get_attribute("textContent").startswith(short) for label in browser.all("svg text"))
    assert browser.driver.find_elements(By.CSS_SELECTOR, "img, u, [x]:not(svg *)") == []

    browser.open(export(tmp_path, scene_file(**scene)), PHONE)
    assert browser.texts("h1, .words p") == [text, scene["description"]]
    assert browser.driver.find_elements(By.CSS_SELECTOR, "img, u, [x]:not(svg *)") == []


def test_a_lesson_whose_format_comes_last_opens_again(tmp_path):
    steps = [{**STEPS[0], "text": "Long. " * 400}]
    page = export(tmp_path, {"steps": steps, **lesson_file(steps)})
    assert steradian("render", page, "-o", tmp_path / "again.html").returncode == 0


def test_wrong_calls_and_damaged_pages_are_refused(page, tmp_path):
    def refusal(*arguments):
        call = steradian(*arguments)
        return call.returncode, call.stderr

    out = tmp_path / "out.html"
    for options, words in ((["--size", "9x9"], "--size does not go with a web page"),
                           (["--set", "A.halfAngle=3"], "--set does not go with a lesson")):
        status, message = refusal("render", page, "-o", out, *options)
        assert status == 2 and words in message
    whole = page.read_bytes()
    start = whole.index(b"\n", whole.index(b'id="steradian-file"')) - 60
    for damaged, words in ((whole[:len(whole) // 2], "cut short"),
                           (whole[:start] + b"AAAA" + whole[start + 4:], "the scene or lesson in the page")):
        (tmp_path / "bad.html").write_bytes(damaged)
        status, message = refusal("render", tmp_path / "bad.html", "-o", out)
        assert status == 1 and "bad.html" in message and words in message
    assert not out.exists()
