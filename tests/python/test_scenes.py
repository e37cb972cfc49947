import copy
import json
import os
import pickle
import subprocess
import warnings
from math import atan, nan, pi, radians, sqrt
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import steradian
from known import DATA, EXAMPLES, disc_on_axis, disc_scene, facing_discs, factor_of_facing_discs

pytestmark = pytest.mark.filterwarnings("error")

CONE = {"id": "A", "type": "cone", "axis": [0, 0, 1], "halfAngle": 60}
BALL = {"id": "B", "type": "ball", "radius": 1}


def run_program(*arguments: object) -> subprocess.CompletedProcess[str]:
    return subprocess.run([os.environ["STERADIAN_PROGRAM"], *map(str, arguments)], capture_output=True, text=True)


def test_values_of_a_disc() -> None:
    value = disc_scene().values()["D"]
    assert value.error_bound is not None and 0 < value.error_bound < 1e-9
    assert value.solid_angle == pytest.approx(0.4 * pi, abs=value.error_bound)
    assert value.projected_solid_angle == pytest.approx(0.36 * pi, rel=1e-12)
    assert value.view_factor == pytest.approx(0.36, rel=1e-12)


def test_means_over_a_source() -> None:
    scene = steradian.Scene(facing_discs(1), tolerance=1e-8).set(gap=2)
    assert scene.values()["D"].view_factor == pytest.approx(factor_of_facing_discs(2), abs=1e-8)
    gaps = np.array([0.5, 3])
    factors = scene.evaluate(cases={"gap": gaps}, measure="view-factor")["D"]
    assert_allclose(factors, factor_of_facing_discs(gaps), rtol=0, atol=1e-8)
    assert_allclose(scene.evaluate([0, 0, 0.25], cases={"gap": gaps})["D"], disc_on_axis(gaps - 0.25, 1))


def test_values_say_how_much_of_the_source_is_left_out() -> None:
    values = steradian.Scene({"observer": {"surface": ["F"]}, "shapes": [
        {"id": "F", "type": "rectangle", "size": [2, 2]},
        {"id": "C", "type": "box", "size": [1, 1, 1], "centre": [0, 0, 0.5]},
    ]}, tolerance=1e-3).values()
    assert values.source is not None and values.source["leftOut"] == pytest.approx(0.25)
    assert "means" in repr(values) and "25" in repr(values).splitlines()[-1]
    assert disc_scene().values().source is None


def test_a_description_may_hold_numpy_and_tuples() -> None:
    scene = steradian.Scene({"shapes": (
        {"id": np.str_("P"), "type": "polygon", "vertices": np.eye(3, dtype="i2"), "visible": np.bool_(True)},
        {"id": "A", "type": "cone", "axis": (0, np.int8(0), np.array(1.0)), "halfAngle": np.float32(60)},
        {"id": "U", "type": "union", "of": np.array(["P", "A"])},
    )})
    assert scene.ids == ["P", "A", "U"]
    assert [value.solid_angle for value in scene.values().values()] == pytest.approx([pi / 2, pi, 1.25 * pi])


@pytest.mark.parametrize("description, message", [
    ("cone.steradian", "scene: expected a dictionary"),
    ({}, "shapes"),
    ({"shapes": [CONE | {"halfAngle": nan}]}, r"scene\['shapes'\]\[0\]\['halfAngle'\]: expected a finite"),
    ({"shapes": [CONE | {"axis": np.array([0, 1j, 1])}]}, r"\['axis'\]: expected a real number"),
    ({"shapes": [CONE | {"axis": np.ma.array([0, 1, 1], mask=[0, 1, 0])}]}, r"\['axis'\]\[1\]: .* masked"),
    ({"shapes": [CONE | {"axis": b"123"}]}, r"\['axis'\]: expected a real number"),
    ({"shapes": [CONE | {"name": "\ud800"}]}, "UTF-8"),
    ({"shapes": [CONE | {"halfAngle": 200}]}, 'shape "A"'),
    ({"shapes": [CONE], 1: 2}, "a key of scene"),
    ({"shapes": [CONE], "version": 99}, "newer"),
])
def test_bad_descriptions_are_refused(description: Any, message: str) -> None:
    with pytest.raises(steradian.Error, match=message):
        steradian.Scene(description)


def test_a_description_that_holds_itself_is_refused() -> None:
    shapes: list[object] = []
    shapes.append(shapes)
    with pytest.raises(steradian.Error, match="contains itself"):
        steradian.Scene({"shapes": shapes})


def test_set_makes_a_new_scene() -> None:
    scene = disc_scene()
    nearer = scene.set({"d": np.array([5]), "D.radius": "1 in"})
    assert nearer.values()["D"].solid_angle == pytest.approx(disc_on_axis(5, 2.54), rel=1e-12)
    assert scene.variables == {"d": 4, "r": 3}
    assert scene.set(d=0.1 + 0.2, r=1e-7).variables == {"d": 0.1 + 0.2, "r": 1e-7}
    bad: list[dict[str, Any]] = [{"q": 1}, {"D.colour": 1}, {"r": -1}, {"d": nan}, {"d": [1, 2]}, {"d": None}]
    for settings in bad:
        with pytest.raises(steradian.Error, match=next(iter(settings))):
            scene.set(settings)


def test_evaluate_from_positions() -> None:
    heights = np.linspace(-9, 3.5, 5000)
    positions = np.array([0 * heights, 0 * heights, heights]).T
    assert_allclose(disc_scene().evaluate(positions)["D"], disc_on_axis(4 - heights, 3), rtol=1e-11)
    assert disc_scene().evaluate(positions[:6].reshape(2, 3, 3))["D"].shape == (2, 3)
    assert disc_scene().evaluate([0, 0, 0])["D"].shape == ()
    assert disc_scene().evaluate([])["D"].shape == disc_scene().evaluate(cases={"d": []})["D"].shape == (0,)
    assert disc_scene().evaluate()["D"] == pytest.approx(0.4 * pi)


@pytest.mark.parametrize("positions", [None, [0, 0, 0]])
def test_evaluate_with_normals(positions: Any) -> None:
    factors = disc_scene().evaluate(positions, [[0, 0, 2], [3, 0, 4], [0, 0, -1]], measure="view-factor")
    assert_allclose(factors["D"], [0.36, 0.36 * 0.8, 0], atol=1e-12)


def test_positions_and_cases_go_row_by_row_and_broadcast() -> None:
    heights, distances = np.array([0, 1, -2]), np.array([2, 5, 7])
    positions = np.outer(heights, [0, 0, 1])
    paired = disc_scene().evaluate(positions, cases={"d": distances, "D.radius": 2})["D"]
    assert_allclose(paired, disc_on_axis(distances - heights, 2), rtol=1e-11)
    crossed = disc_scene().evaluate(positions, cases={"d": distances[:2, None]})["D"]
    assert_allclose(crossed, disc_on_axis(distances[:2, None] - heights, 3), rtol=1e-11)


def test_a_solid_that_is_placed_by_its_distance_does_not_follow_the_positions() -> None:
    scene = steradian.Scene({"variables": {"d": {"value": 3}},
                             "shapes": [BALL | {"centre": [0, 0, 1], "distance": "d"}]})
    value = scene.evaluate([0, 0, 1], cases={"d": 6})["B"]
    assert value == pytest.approx(2 * pi * (1 - sqrt(24) / 5), rel=1e-12)


@pytest.mark.parametrize("arguments, message", [
    ({"positions": np.ones((3, 4))}, r"positions: expected an array of shape \(n, 3\)"),
    ({"positions": [[0, 0, 0], [0, 0, nan]]}, r"positions\[1, 2\]"),
    ({"positions": [[[0, 0, 0]], [[0, 0, 1e300]]]}, r"positions\[1, 0\]"),
    ({"normals": [[0, 0, 1], [0, 0, 0]]}, r"normals\[1\]: a zero vector"),
    ({"positions": np.ones((2, 3)), "cases": {"d": [1, 2, 3]}}, "cannot be broadcast"),
    ({"positions": [0, 0, 0], "cases": {"observer.z": 1}}, "observer.z is given both"),
    ({"cases": {"r": [1, 2, -1]}}, r"cases\[2\]: .*radius"),
    ({"cases": {"d": [1, nan]}}, r"cases\['d'\]\[1\]"),
    ({"cases": {"depth": [1]}}, "depth"),
    ({"cases": [1]}, "cases: expected a dictionary"),
    ({"measure": "area"}, "one of solid-angle, projected, view-factor"),
])
def test_bad_rows_are_named(arguments: dict[str, Any], message: str) -> None:
    with pytest.raises(steradian.Error, match=message):
        disc_scene().evaluate(**arguments)


def test_warnings_come_with_the_values_that_they_concern() -> None:
    scene = steradian.Scene({"shapes": [BALL]})
    assert scene.evaluate([0, 0, 2])["B"] == pytest.approx(pi * (2 - sqrt(3)))
    for call, words in [(scene.values, 'shape "B"'),
                        (lambda: scene.evaluate([[0, 0, 2], [0, 0, 0], [0, 0, 0.5]]), r"first at positions\[1\]"),
                        (lambda: scene.evaluate(cases={"B.radius": [1, 2]}), r"first at cases\[0\]")]:
        with pytest.warns(steradian.SteradianWarning, match=words) as caught:
            call()
        (warning,) = caught
        assert isinstance(warning.message, steradian.SteradianWarning)
        assert (warning.message.code, warning.message.arguments["shape"]) == ("observer-inside", "B")
        assert warning.filename == __file__
    with pytest.warns(steradian.SteradianWarning, match="radios"):
        steradian.Scene({"shapes": [BALL | {"radios": 1}]})


def test_a_mean_over_no_area_has_no_value() -> None:
    cover = {"id": "C", "type": "disc", "radius": 2}
    scene = steradian.Scene({"observer": {"surface": ["S"]},
                             "shapes": [{"id": "S", "type": "disc", "radius": 1}, cover]}, tolerance=1e-3)
    with pytest.warns(steradian.SteradianWarning, match="left out"):
        values = scene.values()
    assert values["C"].view_factor is None and "no value" in repr(values)
    with pytest.warns(steradian.SteradianWarning, match="left out"):
        assert np.isnan(scene.evaluate(measure="view-factor")["C"])


def test_contains() -> None:
    scene = steradian.Scene({"shapes": [CONE]})
    vectors = np.random.default_rng(2).normal(size=(50, 100, 3))
    inside = scene.contains("A", vectors)
    assert inside.dtype == bool
    assert_array_equal(inside, vectors[..., 2] > np.linalg.norm(vectors, axis=-1) / 2)
    assert_array_equal(scene.contains("A", [[10, 31], [400, 29], [-70, 90]]), [True, False, True])
    assert_array_equal(disc_scene().contains("D", [[2.9, 0, 4], [3.1, 0, 4]]), [True, False])
    assert scene.contains("A", []).shape == (0,)
    for shape_id, directions, message in [("A", [[0, 0], [0, 91]], r"directions\[1, 1\]: expected a latitude"),
                                          ("A", [[0, 0, 0]], r"directions\[0\]: a zero vector"),
                                          ("A", [[1, 2, 3, 4]], r"\(n, 3\) or \(n, 2\)"), ("Z", [[0, 0]], "Z")]:
        with pytest.raises(steradian.Error, match=message):
            scene.contains(shape_id, directions)


def test_contains_converts_directions_to_the_scenes_frame() -> None:
    cap = steradian.Scene({"frame": "galactic", "shapes": [CONE | {"halfAngle": 1}]})
    near_the_galactic_pole = [[192.859, 27.128 + 0.99], [192.859, 27.128 + 1.01]]
    assert cap.frame == "galactic"
    assert_array_equal(cap.contains("A", near_the_galactic_pole, frame="icrs"), [True, False])
    assert not cap.contains("A", near_the_galactic_pole).any()
    with pytest.raises(steradian.Error, match="names no frame"):
        disc_scene().contains("D", [0, 0], frame="icrs")


@pytest.mark.parametrize("kind", ["ds9", "stcs", "geojson", "csv"])
def test_an_outline_reads_back(kind: Any, tmp_path: Path) -> None:
    scene = steradian.Scene({"frame": "icrs", "shapes": [CONE | {"axis": [1, 0, 0.2], "halfAngle": 20}]})
    path = tmp_path / f"outline.{kind}"
    with warnings.catch_warnings(action="ignore", category=steradian.SteradianWarning):
        path.write_text(scene.outline("A", kind, tolerance=1e-4))
        (value,) = steradian.load(path).values().values()
    assert value.solid_angle == pytest.approx(2 * pi * (1 - np.cos(radians(20))), rel=1e-4)
    with pytest.raises(steradian.Error, match="Z"):
        scene.outline("Z", kind)


def test_view_factors_in_a_cube() -> None:
    room = steradian.Scene({"shapes": [{"id": "R", "type": "box", "size": [2, 2, 2], "side": "back"}]})
    matrix = room.view_factors(faces=True, tolerance=1e-8)
    opposite = 2 / pi * (np.log(4 / 3) / 2 + 2 * sqrt(2) * atan(1 / sqrt(2)) - pi / 2)
    assert matrix.ids[:2] == ["R.west", "R.east"]
    assert_allclose(matrix.areas, 4)
    assert_allclose(matrix.view_factors[0], [0, opposite] + 4 * [(1 - opposite) / 4], rtol=0, atol=1e-8)
    assert_allclose([matrix.sky, matrix.backs], 0, atol=1e-8)
    assert matrix.error_bound <= 1e-8
    with pytest.raises(steradian.Error, match="opaque solids"):
        steradian.Scene({"shapes": [CONE]}).view_factors()


def test_rows_of_the_matrix_are_sources() -> None:
    lamp = BALL | {"centre": [0, 0, 4]}
    matrix = steradian.Scene({"shapes": [lamp, {"id": "D", "type": "disc", "radius": 3}]}).view_factors()
    assert_allclose(matrix.view_factors, [[0, 0.1], [0.4 / 9, 0]], atol=1e-6)
    assert_allclose(matrix.sky, [0.9, 1 - 0.4 / 9], atol=1e-6)


@pytest.mark.parametrize("path, keywords, flags", [
    (EXAMPLES / "disc-detector.steradian", {"set": {"r": "2 cm"}, "normal": np.array([1, 0, 1])},
     ["--set=r=2 cm", "--normal=1,0,1"]),
    (EXAMPLES / "disc-detector.steradian", {"observer_surface": ["K"], "tolerance": 1e-3},
     ["--observer-surface=K", "--tolerance=1e-3"]),
    (DATA / "meshes/corner.stl", {"length_unit": "mm", "up": "y", "observer": (2, "1 cm", 3), "rounding": 0},
     ["--length-unit=mm", "--up=y", "--observer=2,1 cm,3", "--rounding=0"]),
    (DATA / "tables/clean.csv", {"columns": ["lat", "lon"], "side": "larger", "edges": "lon-lat"},
     ["--columns=lat,lon", "--side=larger", "--edges=lon-lat"]),
    (DATA / "regions/fields.reg", {}, []),
    (DATA / "meshes/shed.vs3", {}, []),
    (DATA / "pictures/cone.png", {}, []),
])
def test_load_agrees_with_the_command_line(path: Path, keywords: dict[str, Any], flags: list[str]) -> None:
    printed = json.loads(run_program("values", path, "--format=json", *flags).stdout)["shapes"]
    with warnings.catch_warnings(action="ignore", category=steradian.SteradianWarning):
        values = steradian.load(path, **keywords).values()
    assert [(value.id, value.solid_angle, value.view_factor) for value in values.values()] == [
        (shape["id"], pytest.approx(shape["solidAngle"], rel=1e-12), pytest.approx(shape["viewFactor"], rel=1e-12))
        for shape in printed
    ]


@pytest.mark.parametrize("path, keywords", [
    (DATA / "missing.steradian", {}),
    (DATA, {}),
    (DATA / "models/plate.step", {}),
    (DATA / "tables/missing-cell.csv", {}),
    (DATA / "tables/clean.csv", {"side": "top"}),
    (DATA / "tables/clean.csv", {"tolerance": 2}),
    (DATA / "tables/clean.csv", {"observer": "1,2"}),
])
def test_load_has_the_messages_of_the_command_line(path: Path, keywords: dict[str, Any]) -> None:
    printed = run_program("values", path, *(f"--{name}={value}" for name, value in keywords.items())).stderr
    with pytest.raises(steradian.Error) as caught:
        steradian.load(path, **keywords)
    assert f"steradian: {caught.value}\n" in printed


@pytest.mark.parametrize("observer", [b"123", {1, 2, 3}, [1, 2, nan], np.eye(3)])
def test_an_observer_is_three_numbers_in_order(observer: Any) -> None:
    with pytest.raises(steradian.Error, match="^observer"):
        steradian.load(DATA / "tables/clean.csv", observer=observer)


def test_a_far_observer_is_warned_of_only_with_their_own_values() -> None:
    town = steradian.load(DATA / "meshes/town-in-utm.obj")
    town.evaluate([0, 0, 1e5])
    with pytest.warns(steradian.SteradianWarning, match="map coordinates"):
        town.values()


def test_saving(tmp_path: Path) -> None:
    path = tmp_path / "détecteur.steradian"
    disc_scene().set(d=3, r=4).save(path)
    assert json.loads(path.read_text()) == disc_scene().set(d=3, r=4).to_dict()
    assert steradian.load(bytes(path), measure="view-factor").evaluate()["D"] == pytest.approx(0.64)
    bad_paths: list[Any] = [tmp_path / "no" / "folder", tmp_path, "", "a\0b", None]
    for bad in bad_paths:
        with pytest.raises(steradian.Error):
            disc_scene().save(bad)


def test_pickles_and_copies_mean_the_same() -> None:
    scene = steradian.Scene({"angleUnit": "rad", "shapes": [CONE | {"halfAngle": 1}]})
    scene = scene.set({"A.halfAngle": "60 deg"})
    for other in (pickle.loads(pickle.dumps(scene)), copy.copy(scene), copy.deepcopy(scene)):
        assert other.values() == pickle.loads(pickle.dumps(scene.values()))
        assert other.set({"A.halfAngle": radians(90)}).values()["A"].solid_angle == pytest.approx(2 * pi)
    assert steradian.Scene(scene.to_dict()).values() == scene.values()
    error = pickle.loads(pickle.dumps(steradian.Error("words", "bad-name", "place")))
    assert (str(error), error.code, error.place) == ("words", "bad-name", "place")


def test_tables_keep_text_as_text_and_show_only_right_digits() -> None:
    description = facing_discs(1)
    description["shapes"][1]["name"] = "<b>&"
    scene = steradian.Scene(description, tolerance=1e-3)
    for result in (scene.values(), scene.view_factors()):
        page = result._repr_html_()
        assert "&lt;b&gt;&amp;" in page and "<b>" not in page and "<b>&" in repr(result)
        shown = [word for word in repr(result).split() if word.startswith("0.38")]
        assert shown and all(word == f"{factor_of_facing_discs(1):.{len(word) - 2}f}" for word in shown)


def test_the_picture_comes_from_the_program(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    scene = steradian.Scene({"shapes": [CONE]})
    (tmp_path / "picture.png").write_bytes(scene._repr_png_() or b"")
    assert steradian.load(tmp_path / "picture.png").values() == scene.values()
    monkeypatch.setenv("PATH", str(tmp_path))
    assert scene._repr_png_() is None
    assert repr(scene) == "<steradian.Scene of 1 shape: 'A'>"


def test_the_version_is_the_programs() -> None:
    assert run_program("--version").stdout.split() == ["steradian", steradian.__version__]
