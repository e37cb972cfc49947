"""Threads, signals, forks and locales. What could hang runs in an interpreter of its own."""

import json
import os
import subprocess
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

from known import disc_on_axis, disc_scene

PRELUDE = f"""
import os, signal, sys, threading, time
sys.path.insert(0, {str(Path(__file__).resolve().parent)!r})
import numpy as np
import steradian
from known import *

def count_threads():
    return len(os.listdir("/proc/self/task"))
"""


def output_of(script: str, given: str = "", **environment: str) -> str:
    done = subprocess.run([sys.executable, "-B", "-c", PRELUDE + textwrap.dedent(script)], input=given, text=True,
                          capture_output=True, env=os.environ | environment, timeout=120)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def test_threads_share_a_scene() -> None:
    scene = disc_scene()
    radii = np.linspace(1, 5, 20)

    def work(distance: int) -> None:
        own = scene.set(d=f"{distance} cm")
        assert own.values()["D"].solid_angle == pytest.approx(disc_on_axis(distance, 3))
        assert_allclose(own.evaluate(cases={"r": radii})["D"], disc_on_axis(distance, radii))
        assert_allclose(scene.evaluate([[0, 0, -distance]] * 50)["D"], disc_on_axis(distance + 4, 3))

    with ThreadPoolExecutor(6) as pool:
        list(pool.map(work, range(1, 25)))


def test_ctrl_c_stops_calls_that_would_take_hours() -> None:
    # Another thread sends the signal once the work has begun, so the call must have released the lock.
    assert output_of("""
        signal.signal(signal.SIGINT, signal.default_int_handler)
        balls = [{"id": f"B{i}", "type": "ball", "radius": 0.3, "centre": [i % 6, i // 6, 2 + i % 5]}
                 for i in range(36)]
        crowd = steradian.Scene({"shapes": balls})
        source = steradian.Scene({"shapes": balls, "observer": {"surface": [ball["id"] for ball in balls]}},
                                 tolerance=1e-14)
        positions = np.zeros((1, 1, 3)) + np.arange(500_000)[:, None] * 1e-6
        idle = count_threads()

        def interrupt():
            while count_threads() <= idle + 1:
                time.sleep(0.001)
            os.kill(os.getpid(), signal.SIGINT)

        for call in (source.values, source.view_factors, lambda: crowd.evaluate(positions),
                     lambda: source.evaluate(cases={"B0.radius": np.linspace(0.1, 0.3, 1000)})):
            while count_threads() > idle:
                time.sleep(0.001)
            try:
                threading.Thread(target=interrupt).start()
                call()
            except KeyboardInterrupt:
                print("stopped")
        print(round(disc_scene().values()["D"].view_factor, 9))
    """).split() == 4 * ["stopped"] + ["0.36"]


def test_a_forked_child_works_after_its_parent_has() -> None:
    assert output_of("""
        import multiprocessing

        def check(scene):
            many = np.ones(20_000)
            return (np.allclose(steradian.cone(many * np.pi / 3), np.pi)
                    and np.allclose(scene.evaluate(np.zeros((100, 3)))["D"], 0.4 * np.pi)
                    and np.allclose(scene.evaluate(cases={"d": [4] * 10})["D"], 0.4 * np.pi)
                    and bool(scene.contains("D", many[:, None] * [0, 0, 1]).all()))

        with_parent = check(disc_scene())
        with multiprocessing.get_context("fork").Pool(2) as pool:
            print(with_parent, *pool.map(check, [disc_scene()] * 2))
    """).split() == 3 * ["True"]


def test_python_exits_quietly_while_a_daemon_thread_is_in_a_call() -> None:
    assert output_of("""
        idle = count_threads()
        scene = steradian.Scene(facing_discs(1))
        threading.Thread(target=scene.evaluate, kwargs={"cases": {"gap": np.arange(1, 9999)}}, daemon=True).start()
        while count_threads() <= idle + 1:
            time.sleep(0.001)
    """) == ""


def test_a_decimal_comma_changes_nothing(tmp_path: Path) -> None:
    subprocess.run(["localedef", "-i", "de_DE", "-f", "ISO-8859-1", tmp_path / "de_DE"], check=True)
    printed = output_of("""
        import json, locale
        locale.setlocale(locale.LC_ALL, "")
        assert locale.localeconv()["decimal_point"] == ","
        scene = steradian.load("-", set={"d": 1.5}).set(r="0.5 * 1.25")
        print(json.dumps([steradian.Scene(scene.to_dict()).values()["D"].solid_angle, repr(scene.values())]))
    """, json.dumps(disc_scene().to_dict()), LOCPATH=str(tmp_path), LC_ALL="de_DE")
    value, table = json.loads(printed)
    assert value == pytest.approx(disc_on_axis(1.5, 0.625), rel=1e-12)
    assert "0.4833" in table
