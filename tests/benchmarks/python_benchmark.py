"""The Python module against NumPy, the library's own query and the command line, on the cores that it is given.

Its argument is the build folder. Both sides of each comparison must give the same values.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import steradian

EXAMPLES = Path(__file__).resolve().parents[2] / "resources/examples"
CORES = len(os.sched_getaffinity(0))
RANDOM = np.random.default_rng(1)


def timed(work):
    """Makes a runner: a function that returns its seconds and its result."""
    def runner():
        start = time.perf_counter()
        result = work()
        return time.perf_counter() - start, result
    return runner


def race(ours, theirs, tolerance, rounds=7):
    """The least time of each. They take turns, so that a busy moment of the machine falls on both alike."""
    times = []
    for _ in range(rounds):
        (our_time, our_result), (their_time, their_result) = ours(), theirs()
        np.testing.assert_allclose(our_result, their_result, rtol=1e-10, atol=tolerance)
        times.append((our_time, their_time))
    return np.min(times, axis=0)


def report(what, value, unit):
    print(f"{what:72}{value:.3g} {unit}", flush=True)


def output_of(*command):
    return subprocess.run([str(word) for word in command], stdout=subprocess.PIPE, check=True).stdout


def eq45(theta1, theta2, alpha):
    """The paper's Eq 45 with Eq 48 to 51, for crossing cones that are narrower than hemispheres.

    Each sine and cosine is found only once.
    """
    cos1, cos2, cos_alpha, sin_alpha = np.cos(theta1), np.cos(theta2), np.cos(alpha), np.sin(alpha)

    def segment(own_cos, own_sin, other_cos):
        y, x = other_cos - cos_alpha * own_cos, sin_alpha * own_cos
        phi = np.arccos(np.clip(y * own_cos / (x * own_sin), -1, 1))
        beta = np.arccos(np.clip(y / (own_sin * np.sqrt(x * x + y * y)), -1, 1))
        return 2 * (beta - phi * own_cos)

    return segment(cos1, np.sin(theta1), cos2) + segment(cos2, np.sin(theta2), cos1)


def race_cones():
    theta1, theta2 = RANDOM.uniform(0.01, np.pi / 2 - 0.01, (2, 1_000_000))
    alpha = RANDOM.uniform(abs(theta1 - theta2), theta1 + theta2)
    ours, theirs = race(timed(lambda: steradian.cone_intersection(theta1, theta2, alpha)),
                        timed(lambda: eq45(theta1, theta2, alpha)), tolerance=1e-6)
    report("A million pairs of crossing cones", 1e3 * ours, "ms")
    report("  against Eq 45 in NumPy", ours / theirs, "times its time")


def race_query(build, name, path, solids, positions):
    scene = steradian.load(path)
    with tempfile.NamedTemporaryFile() as file:
        positions.tofile(file.name)

        def evaluate():
            seconds, columns = timed(lambda: scene.evaluate(positions=positions))()
            return seconds, sum(columns[solid].sum() for solid in solids)

        def query():
            return [float(word) for word in output_of(build / "tests/bare_query", path, file.name, CORES).split()]

        ours, theirs = race(evaluate, query, tolerance=0)
    report(f"A row of evaluate: {name}", 1e6 * ours / len(positions), "µs")
    report("  against the library's query", ours / theirs, "times its time")


def race_queries(build):
    for name, example, low, high, count in [("a lone disc", "disc-detector", (-3, -3, -4), (3, 3, 0.8), 500_000),
                                            ("the collimator", "collimator", -1, 1, 10_000),
                                            ("the street", "street", (-2, -2, 1), (2, 2, 3), 5_000)]:
        path = EXAMPLES / f"{example}.steradian"
        solids = [shape["id"] for shape in json.loads(path.read_text())["shapes"] if shape["type"] != "sky"]
        race_query(build, name, path, solids, RANDOM.uniform(low, high, (count, 3)))


def race_process(build):
    path = EXAMPLES / "disc-detector.steradian"
    scene = steradian.load(path)
    gaps = np.linspace(1, 5, 50)

    def by_process(gap):
        printed = output_of(build / "bin/steradian", "values", path, "--set", f"gap={gap}", "--format", "json")
        return json.loads(printed)["shapes"][0]["solidAngle"]

    ours, theirs = race(timed(lambda: [scene.evaluate(cases={"gap": [gap]})["K"][0] for gap in gaps]),
                        timed(lambda: [by_process(gap) for gap in gaps]), tolerance=0, rounds=3)
    report("One row a call, as in an optimiser", 1e6 * ours / len(gaps), "µs")
    report("  against a process a call", theirs / ours, "times as fast")


if __name__ == "__main__":
    print(f"On {CORES} of {os.cpu_count()} cores")
    race_cones()
    race_queries(Path(sys.argv[1]))
    race_process(Path(sys.argv[1]))
