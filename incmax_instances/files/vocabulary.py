"""What a heading says about its column. The words for a role are with its family."""

import re
import unicodedata
from functools import lru_cache

from ..families.family import COSTS, Role
from .layouts import GUESSED, TITLE

TOTALS = {"total", "totals", "grandtotal", "sum", "summe", "gesamt", "insgesamt", "ergebnis"}
CODES = {"id", "no", "nr", "num", "number", "index", "idx", "code", "key", "row", "zip", "postcode", "plz", "rank"}
# “Population density” is no population.
_DERIVED = {"density", "dichte", "per", "pro", "rate", "ratio", "percent", "pct", "change", "growth", "rank"}
_TIMES = {"date", "time", "timestamp", "datetime", "year", "month", "day", "datum", "zeit", "jahr"}
_SHIFTS = {"day", "month"}  # times that can be staffed or covered
_POSITIONS = {"lat", "latitude", "lon", "lng", "long", "longitude", "coord", "elevation", "altitude"}
MEANS = {"mean", "average", "avg", "median"}
AMOUNTS = {"population", "pop", "supply", "demand", "capacity", "weight", "value", "size", "price", "profit", "score"}
_MEASURES = _POSITIONS | AMOUNTS | set(COSTS.split()) | _DERIVED
_ATTRIBUTES = (CODES | _TIMES | _MEASURES | MEANS | {"age", "area"}) - _SHIFTS


def key(cell: str) -> str:
    """A heading without case, accents, spacing, punctuation, or a unit in brackets."""
    return _key(cell[:100])


# Each layout asks about the same headings again. They are cut short first, so that the caches stay small.
@lru_cache(maxsize=1024)
def _key(cell: str) -> str:
    plain = unicodedata.normalize("NFKD", cell).casefold().replace("|s|", "size")
    return re.sub(r"[(\[].*|[^a-z0-9]", "", plain)


def words(cell: str) -> list[str]:
    """The words of a heading: “maxCapacity_2020” has max and capacity."""
    spaced = re.sub("(?<=[a-z])(?=[A-Z])", " ", cell[:100])
    return [key(word) for word in re.findall(r"[^\W\d_]+", unicodedata.normalize("NFC", spaced))]


def names_of(role: Role) -> list[str]:
    return [key(role.name)] if role.words is None else role.words.split()


_ALL_NAMES = {name for layout in GUESSED for role in (*layout.roles, TITLE) for name in names_of(role)}


def suggests(heading: str, role: Role) -> bool:
    return _suggests(heading[:100], role)


@lru_cache(maxsize=4096)
def _suggests(heading: str, role: Role) -> bool:
    found = words(heading)
    if _DERIVED.intersection(found) - set(names_of(role)):
        return False
    known = [name for name in names_of(role) if len(name) > 2] + role.hints.split()
    known += [f"{word}s" for word in known if len(word) > 2]
    if key(heading) in _ALL_NAMES:
        return key(heading) in known  # “setname” names a set, and nothing else
    # A compound such as “Gemeindename” is what its last part says.
    endings = tuple(word for word in known if len(word) > 5 or word in ("name", "value"))
    return any(word in known or word.endswith(endings) for word in found)


def loosely_suggests(heading: str, role: Role) -> bool:
    known = {*role.loose.split(), *(name for name in names_of(role) if len(name) > 2)}
    return any(word in known or word[:-1] in known for word in words(heading))


def is_plural(heading: str) -> bool:
    """Numbers under “Passengers” count something."""
    return any(re.fullmatch(".{2,}[^siu]s", word) for word in words(heading)[-1:])


def _parts(heading: str) -> list[str]:
    """The words, and the ends of those that are run together, as in “startlat” and “geoid”."""
    return words(re.sub("(?i)(?<=[a-z]{3})(?=(id|lat|lon|lng|latitude|longitude)$)", " ", heading[:100]))


def is_code(heading: str) -> bool:
    return not CODES.isdisjoint(_parts(heading)[-1:])


def contradicts(heading: str, numeric: bool, role: Role) -> bool:
    """Whether the heading says that its column is something else: “start_lat” is no vertex, “number” no population."""
    found = _parts(heading)
    foreign = set(found) - {*names_of(role), *role.hints.split(), *role.loose.split()}
    if role.kind == "label" or not foreign:
        return False
    axis = len(found) > 1 and found[-1] in ("x", "y")
    if not role.numeric:
        dated = foreign & _TIMES if foreign != set(found) else numeric and found[-1] in _TIMES - _SHIFTS
        return bool(dated or (numeric and (axis or foreign & _MEASURES - {"time"})))
    if role.kind not in ("coordinate", "degrees") and (found[-1] in _POSITIONS or (axis and foreign == set(found))):
        return True
    if found[-1].endswith("code"):
        return True
    # A number is what its last word says. “Population, year 2020” does not end in a word.
    counts = (len(found) > 1 and found[-1] in ("number", "num")) or heading[-1].isdigit() or "per" in found
    return bool(foreign & _DERIVED and role.kind == "count") or (found[-1] in foreign & (CODES | _TIMES) and not counts)


def is_attribute(heading: str) -> bool:
    """Whether a matrix's column seems to say something about the rows, rather than to hold entries."""
    return not _ATTRIBUTES.isdisjoint(words(heading)[-1:])
