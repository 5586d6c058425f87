"""Coverage from places on the globe: a station serves everyone within a radius of it."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import compress
from typing import NamedTuple

import numpy as np

from .coverage import Coverage

EARTH_RADIUS_KM = 6371.0088


class Site(NamedTuple):
    name: str
    latitude: Fraction
    longitude: Fraction
    population: Fraction


def stations(sites: Sequence[Site], radius: Fraction) -> Coverage:
    """Every site can get a station. Distances are great circles, by the haversine formula."""
    lat, lon = np.radians([[float(site.latitude), float(site.longitude)] for site in sites]).T
    across = np.outer(np.cos(lat), np.cos(lat)) * np.sin((lon[:, None] - lon) / 2) ** 2
    haversine = np.clip(np.sin((lat[:, None] - lat) / 2) ** 2 + across, 0, 1)
    near = 2 * EARTH_RADIUS_KM * np.arcsin(np.sqrt(haversine)) <= float(radius)
    names = [site.name for site in sites]
    return Coverage(
        {site.name: list(compress(names, row)) for site, row in zip(sites, near, strict=True)},
        {site.name: site.population for site in sites},
        {site.name: (site.longitude, site.latitude) for site in sites},
        radius,
    )
