#!/usr/bin/python3
"""Writes places.txt: what Astropy makes of some directions in each frame. It downloads nothing."""

from pathlib import Path

import astropy
import astropy.units as u
import numpy as np
from astropy.coordinates import ICRS, BarycentricMeanEcliptic, Galactic, SkyCoord
from astropy.utils import iers

iers.conf.auto_download = False
FRAMES = [ICRS(), Galactic(), BarycentricMeanEcliptic(equinox="J2000")]

random = np.random.default_rng(2000)
lon = np.concatenate([[83.63308, 266.41683, 0, 359.999999, 40], random.uniform(0, 360, 11).round(6)])
lat = np.concatenate([[22.0145, -29.00781, 0, -0.000001, 89.5], random.uniform(-85, 85, 11).round(6)])
places = SkyCoord(lon * u.deg, lat * u.deg)
ahead = places.directional_offset_by(30 * u.deg, 45 * u.deg)

columns = []
for frame in FRAMES:
    seen = places.transform_to(frame)
    columns += [seen.spherical.lon.deg, seen.spherical.lat.deg, seen.position_angle(ahead.transform_to(frame)).deg]
header = (f"From Astropy {astropy.__version__}, by make.py. For ICRS, galactic and ecliptic in turn, in degrees:\n"
          "longitude, latitude, and the position angle of one and the same way on the sky.")
np.savetxt(Path(__file__).with_name("places.txt"), np.transpose(columns), fmt="%.17g", header=header)
