"""Coverage from places on the globe or points in the plane: a station serves everyone within a radius of it."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import compress
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from incmax_core.errors import quoted
from incmax_core.objective import Objective

from ..dice import Dice
from .coverage import Coverage
from .family import NAME, Layout, Role, Row
from .fields import Field, Spec, distinct_names, read_numbers, written

EARTH_RADIUS_KM = 6371.0088


class Site(NamedTuple):
    """In the plane, the latitude is y and the longitude is x."""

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
    return _coverage(sites, near, radius, plane=False)


def stations_in_plane(sites: Sequence[Site], radius: Fraction) -> Coverage:
    """Distances are straight and exact, and a site on the rim is within reach."""
    y, x = np.array([[float(site.latitude), float(site.longitude)] for site in sites]).T
    beyond = np.hypot(x[:, None] - x, y[:, None] - y) - float(radius)
    near = beyond <= 0
    # Floats settle all but the pairs that lie within their rounding error of the rim.
    rounding = 1e-12 * max(abs(x).max(), abs(y).max(), float(radius))
    for j, k in np.argwhere(np.triu(abs(beyond) <= rounding)):
        dx = sites[j].longitude - sites[k].longitude
        dy = sites[j].latitude - sites[k].latitude
        near[j, k] = near[k, j] = dx**2 + dy**2 <= radius**2
    return _coverage(sites, near, radius, plane=True)


def _coverage(sites: Sequence[Site], near: NDArray[np.bool_], radius: Fraction, plane: bool) -> Coverage:
    names = [site.name for site in sites]
    return Coverage(
        {site.name: list(compress(names, row)) for site, row in zip(sites, near, strict=True)},
        {site.name: site.population for site in sites},
        {site.name: (site.longitude, site.latitude) for site in sites},
        radius,
        plane,
    )


class _Stations(Layout):
    @property
    def plane(self) -> bool:
        return not self.of_kind("degrees")

    def _stations(self, sites: Sequence[Site], radius: Fraction) -> Coverage:
        return (stations_in_plane if self.plane else stations)(sites, radius)

    def build(self, rows: Sequence[Row], settings: Mapping[str, Field]) -> Objective:
        names = distinct_names([row.field("name") for row in rows])
        people = read_numbers(row.field("population") for row in rows)
        if self.plane:
            spots = [(row.field("y").signed_number(), row.field("x").signed_number()) for row in rows]
        else:
            spots = [(_degrees(row.field("latitude"), 90), _degrees(row.field("longitude"), 180)) for row in rows]
        sites = [Site(name, *spot, population) for name, spot, population in zip(names, spots, people, strict=True)]
        return self._stations(sites, settings["radius"].number())

    def rows(self, f: Objective) -> Sequence[Sequence[object]] | None:
        """The places or points whose stations are exactly f, if there are such."""
        if not isinstance(f, Coverage) or f.radius is None or f.plane != self.plane:
            return None
        if not f.sets.keys() == f.positions.keys() == f.weights.keys():
            return None
        sites = [Site(name, f.positions[name][1], f.positions[name][0], f.weights[name]) for name in f.sets]
        on_globe = all(abs(site.latitude) <= 90 and abs(site.longitude) <= 180 for site in sites)
        if not (f.plane or on_globe) or self._stations(sites, f.radius).sets != f.sets:
            return None
        return [(name, *map(written, (x, y, people) if f.plane else (y, x, people))) for name, y, x, people in sites]


def _degrees(field: Field, most: int) -> Fraction:
    if abs(degrees := field.signed_number()) > most:
        raise field.error(
            f"{quoted(field.raw)} is not between −{most} and {most} degrees. "
            "Check the decimal mark, and that latitude and longitude are not swapped."
        )
    return degrees


def _places(n: int, dice: Dice) -> Spec:
    """Towns in a square of about 450 km, with a radius that reaches a few neighbours."""
    sites = [
        Site(
            f"P{k + 1}",
            Fraction(dice.between(4900, 5300), 100),
            Fraction(dice.between(700, 1330), 100),
            Fraction(1000 * (5000 // dice.between(10, 250))),
        )
        for k in range(n)
    ]
    return stations(sites, Fraction(math.isqrt(400**2 // n))).fields()


def _points(n: int, dice: Dice) -> Spec:
    """Points in a square of side 100, with a radius that reaches a few neighbours."""
    sites = [
        Site(
            f"P{k + 1}",
            Fraction(dice.between(0, 100)),
            Fraction(dice.between(0, 100)),
            Fraction(5000 // dice.between(10, 250)),
        )
        for k in range(n)
    ]
    return stations_in_plane(sites, Fraction(math.isqrt(80**2 // n))).fields()


_POPULATION = Role(
    "population",
    "count",
    "population pop people inhabitants residents einwohner einwohnerzahl bevolkerung bevoelkerung",
    hints="demand weight value habitants habitantes abitanti poblacion populacao popolazione",
    loose="count customers households persons visitors inwoners befolkning ludnosc nufus demanda demande nachfrage "
    "bedarf size",
    needed="in the editor",
)
_RADIUS = Role("radius", words="radius radiuskm reichweite")
LAYOUTS = [
    _Stations(
        name="places",
        family=Coverage,
        help="Each row is a place that can get a station; "
        "a choice of stations is worth the people within the radius (in km) of any of them.",
        roles=(
            NAME,
            Role("latitude", "degrees", "latitude lat breite breitengrad", "latitud latitudine"),
            Role(
                "longitude",
                "degrees",
                "longitude lon lng long lange laenge langengrad laengengrad",
                "longitud longitudine",
            ),
            _POPULATION,
            _RADIUS._replace(example="40", meaning="how far a station reaches, in km"),
        ),
        rank="population",
        example="Westham 50 8 40000, Midvale 50 8.5 25000, Easton 50 9 30000, Northby 51 8.5 20000",
        dice=_places,
    ),
    _Stations(
        name="points",
        family=Coverage,
        help="Each row is a point in the plane that can get a station; "
        "a choice of stations is worth the people within the radius (in the unit of x and y) of any of them.",
        roles=(
            NAME,
            Role("x", "coordinate", words="", hints="x xcoord easting"),
            Role("y", "coordinate", words="", hints="y ycoord northing"),
            _POPULATION,
            _RADIUS._replace(example="10", meaning="how far a station reaches, in the unit of x and y"),
        ),
        rank="population",
        example="Mill 0 0 40, Market 8 6 25, Harbour 16 0 30, Hill 8 20 20",
        dice=_points,
    ),
]
