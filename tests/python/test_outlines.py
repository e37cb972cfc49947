"""Programs that are not ours read the outlines, and must find the area and the points that geometry gives."""

import ctypes
import json
import os
import subprocess

import numpy as np
import pytest
import shapely.geometry
import shapely.prepared
from astropy.coordinates import SkyCoord
from astropy.table import Table
from astropy.wcs import WCS
from regions import Regions


def outline(text, file_format, tolerance="1e-4"):
    call = [os.environ["STERADIAN_PROGRAM"], "outline", "-", "--shape", "P", "--format", file_format]
    call += ["--tolerance", tolerance]
    return subprocess.run(call, input=text, text=True, stdout=subprocess.PIPE, check=True).stdout


def vectors(lon, lat):
    lon, lat = np.radians(lon), np.radians(lat)
    return np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=-1)


def cap(radius):
    return 4 * np.pi * np.sin(np.radians(radius) / 2) ** 2


RANDOM = np.random.default_rng(1)
LON, LAT = RANDOM.uniform(0, 360, 3000), np.degrees(np.arcsin(RANDOM.uniform(-1, 1, 3000)))


def within(lon, lat, radius):
    return vectors(LON, LAT) @ vectors(lon, lat) > np.cos(np.radians(radius))


OCTANT = (LON < 90) & (LAT > 0)
ISLAND = "Union ICRS (Difference (Circle 180 10 40 Circle 184 12 25) Circle 181 11 12)"

# A region, the points that it holds, and its solid angle if that has a short formula.
CASES = {
    "island": (ISLAND, within(180, 10, 40) & ~within(184, 12, 25) | within(181, 11, 12),
               cap(40) - cap(25) + cap(12)),
    "pole": ("Circle ICRS 20 75 30", within(20, 75, 30), cap(30)),
    "through a pole": ("Circle ICRS 200 -60 30", within(200, -60, 30), cap(30)),
    "lens": ("Intersection ICRS (Circle 170 0 40 Circle 200 9 30)", within(170, 0, 40) & within(200, 9, 30), None),
    "crescent": ("Difference ICRS (Circle 9 0 40 Circle 29 0 20)", within(9, 0, 40) & ~within(29, 0, 20),
                 cap(40) - cap(20)),
    "octant": ("Polygon ICRS 0 0 90 0 0 90", OCTANT, np.pi / 2),
    "all but an octant": ("Not ICRS (Polygon 0 0 90 0 0 90)", ~OCTANT, 3.5 * np.pi),
    "two complements": ("Union ICRS (Difference (AllSky Circle 170 0 10) Circle 172 0 5)",
                        ~within(170, 0, 10) | within(172, 0, 5), 4 * np.pi - cap(10) + cap(5)),
    "box": ("PositionInterval ICRS 340 -30 40 30", ((LON > 340) | (LON < 40)) & (abs(LAT) < 30), np.pi / 3),
    "band": ("PositionInterval ICRS 0 -30 360 30", abs(LAT) < 30, 2 * np.pi),
    "all": ("AllSky ICRS", LON >= 0, 4 * np.pi),
}


def area_on_map(ring):
    """−∮ sin φ dλ along edges that are straight on the map."""
    lon, lat = np.radians(ring.coords).T
    return -np.sum(np.diff(lon) * np.sin((lat[1:] + lat[:-1]) / 2) * np.sinc(np.diff(lat) / 2 / np.pi))


@pytest.mark.parametrize("name", CASES)
def test_shapely_reads_geojson(name):
    text, inside, area = CASES[name]
    geometry = shapely.geometry.shape(json.loads(outline(text, "geojson"))["features"][0]["geometry"])
    assert geometry.is_valid
    assert shapely.geometry.box(-180, -90, 180, 90).covers(geometry)
    polygons = getattr(geometry, "geoms", [geometry])
    assert all(each.exterior.is_ccw and not any(hole.is_ccw for hole in each.interiors) for each in polygons)
    points = [shapely.geometry.Point((lon + 180) % 360 - 180, lat) for lon, lat in zip(LON, LAT)]
    assert list(map(shapely.prepared.prep(geometry).contains, points)) == list(inside)
    if area is not None:
        rings = [ring for each in polygons for ring in [each.exterior, *each.interiors]]
        assert sum(map(area_on_map, rings)) == pytest.approx(area, rel=1e-4)


@pytest.mark.parametrize("name", [name for name in CASES if CASES[name][2] is not None])
def test_astropy_reads_the_table(name):
    text, _, area = CASES[name]
    table = Table.read(outline(text, "csv"), format="ascii.csv")
    total = 0
    for ring in table.group_by(["part", "ring"]).groups:
        points = vectors(ring["ra"].data, ring["dec"].data)
        assert list(points[0]) == list(points[-1])
        a, b, c = points.mean(axis=0) / np.linalg.norm(points.mean(axis=0)), points[:-1], points[1:]
        total += 2 * np.arctan2(np.cross(b, c) @ a, 1 + b @ a + c @ a + np.sum(b * c, axis=1)).sum()
    assert total == pytest.approx(area, rel=1e-4)


class Ast:
    """Starlink AST. Its objects are handles, and its public functions end in an underscore."""

    def __init__(self):
        for name in "starlink_ast_err", "starlink_pal", "starlink_ast_grf3d", "starlink_ast":
            self.library = ctypes.CDLL(f"lib{name}.so", os.RTLD_LAZY | os.RTLD_GLOBAL)
        self.library.astGetStatusPtr_.restype = ctypes.POINTER(ctypes.c_int)
        self.status = self.library.astGetStatusPtr_()

    def call(self, name, *arguments):
        function = getattr(self.library, name)
        function.restype = ctypes.c_void_p
        result = function(*arguments)
        assert self.status[0] == 0
        return ctypes.c_void_p(result)

    def contains(self, path):
        channel = self.call("astMakePointer_", self.call("astStcsChanId_", None, None, b""), self.status)
        self.call("astSetC_", channel, b"SourceFile", os.fsencode(path), self.status)
        region = self.call("astRead_", channel, self.status)
        given = [np.radians(LON), np.radians(LAT)]
        kept = [np.empty_like(LON), np.empty_like(LAT)]
        x, y, x_out, y_out = (ctypes.c_void_p(each.ctypes.data) for each in given + kept)
        self.call("astTran28_", region, ctypes.c_int64(len(LON)), x, y, 1, x_out, y_out, self.status)
        return kept[0] > -1e300  # A region maps what is outside it to the most negative number.


# AST 9.2.9 fails on every PositionInterval, for want of its own key DHILIMIT.
@pytest.mark.parametrize("name", [name for name in CASES if "PositionInterval" not in CASES[name][0]])
def test_ast_reads_stcs(name, tmp_path):
    text, inside, _ = CASES[name]
    (tmp_path / "outline.stcs").write_text(outline(text, "stcs"))
    assert list(Ast().contains(tmp_path / "outline.stcs")) == list(inside)


@pytest.mark.parametrize("frame", ["icrs", "galactic"])
def test_astropy_regions_reads_ds9(frame):
    """A field with a hole, an island in that, and an overlap beside them, on an image across longitude 0."""
    circles = [(0, 30, 0.4), (0.05, 30, 0.25), (0.02, 30.02, 0.1),
               (0.7, 30, 0.2), (0.8, 30.1, 0.2), (359.6, 30, 0.1)]
    text = "Difference FRAME (Union (Difference (C C) C Intersection (C C)) C)".replace("C", "Circle %s %s %s")
    text = text.replace("FRAME", frame) % sum(circles, ())
    regions = Regions.parse(outline(text, "ds9"), format="ds9")

    image = WCS(naxis=2)
    image.wcs.ctype = ["RA---TAN", "DEC--TAN"] if frame == "icrs" else ["GLON-TAN", "GLAT-TAN"]
    image.wcs.crval, image.wcs.cdelt = [0, 30], [-1e-3, 1e-3]
    lon, lat = LON / 240 - 0.5, 30 + LAT / 150
    points = SkyCoord(lon, lat, unit="deg", frame=frame)
    # The answer of an excluded shape is already the opposite one.
    included = np.any([each.contains(points, image) for each in regions if each.meta["include"]], axis=0)
    left = np.all([each.contains(points, image) for each in regions if not each.meta["include"]], axis=0)
    a, b, c, d, e, f = (vectors(lon, lat) @ vectors(x, y) > np.cos(np.radians(r)) for x, y, r in circles)
    assert list(included & left) == list((a & ~b | c | d & e) & ~f)
    assert sum(type(each).__name__ == "CircleSkyRegion" for each in regions) == 2
