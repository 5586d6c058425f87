"""Why a guess is not good enough to act on: what was found, and the answers that something speaks for."""

from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from itertools import islice, product

from incmax_core.errors import quoted
from incmax_core.objective import Objective

from ..families.coverage import Coverage
from ..families.family import NAME, Role, Shape
from .cells import FileLine
from .columns import Column, is_entry, labels, listed
from .decimals import DATE
from .forms import resemblance
from .header import telling
from .layouts import SHAPES, Matrix
from .reading import Choice, NeedsOption, Options, read_as
from .roles import Casting
from .vocabulary import CODES, key, loosely_suggests, names_of, words

EXPORT = "If this is another program's format, export its edges, items or places as CSV."
_MOST_CHOICES = 3
_DISTANCES = {"distance", "distances", "dist", "km", "miles", "entfernung", "distanz", "distancia"}
_POSITIONS = "A radius needs positions, not distances: a latitude and a longitude, or x and y, for each place."
_OTHER_HEADER = "If that row is a remark, give --header with the row of the headings, or the last row above the data."
_THINGS = {*CODES, *names_of(NAME), "node", "vertex", "stop"}


def unknown_layout(header: FileLine | None, columns: Sequence[Column], likely: Shape | None) -> NeedsOption:
    found = _found(header, columns)
    if len(columns) < 2:
        return NeedsOption("layout", f"{found} That is one column, and an instance needs two or more. {EXPORT}")
    if likely:
        return NeedsOption("layout", f"{found} The cells look like the layout “{likely.name}”.", read_as(likely.name))
    cure = f"Give --layout with one of {', '.join(SHAPES)}."
    return NeedsOption("layout", f"{found} That does not tell what the table is. {EXPORT}", cure=cure)


def odd_start(first: FileLine, oddity: str) -> NeedsOption:
    row = first.at + 1
    why = f"Row {row} ({quoted(' '.join(first.cells))}) {oddity}."
    skip, keep = Choice(f"Start below row {row}", header=str(row)), Choice("It is data", header="0")
    return NeedsOption("header", why, skip, keep)


def missing_role(casting: Casting, header: FileLine | None, columns: Sequence[Column], options: Options) -> NeedsOption:
    layout, missing = casting.shape.name, casting.missing
    claim = f"For the layout “{layout}”," if options.layout else f"The nearest layout is “{layout}”, but"
    if options.settings and not options.layout:
        claim = f"The option “{next(iter(options.settings))}” asks for the layout “{layout}”, but"
    lacking = " and ".join(f"“{role}”" for role in missing)
    claim += f" {lacking} {'is' if len(missing) == 1 else 'are'} missing."
    roles = [casting.shape.role[name] for name in missing]
    understood = (casting.named | casting.hinted) - {casting.shape.label} or any(_headed(casting, r) for r in roles)
    cure = "Give --column ROLE=COLUMN for each, with a heading or a number from 1"
    cure += "." if options.layout else "; or give another --layout."
    if casting.shape.of_kind("coordinate", "degrees") == missing:
        if _has_distances(columns):
            why = f"{_found(header, columns)} These look like distances. {_POSITIONS}"
            return NeedsOption("column", why, cure=f"If two columns do hold positions, name them. {cure}")
        if not options.layout and sum(column.numeric for column in columns) > 2:
            claim += f" {_POSITIONS}"
    if header and options.header is None and not (understood and columns[-1].cells):
        # It may be a remark, whose words say nothing about the columns below them.
        why = f"Row {header.at + 1} was taken for the headings ({labels(columns)}). {claim}"
        return NeedsOption("column", why, cure=f"{cure} {_OTHER_HEADER}")
    why = f"{_found(header, columns)} {claim}"
    # Where few ways are left, all are offered. Where there are many, none is.
    ways = product(*(_likely(casting, role) for role in roles))
    few = list(islice((way for way in ways if len(set(way)) == len(way)), _MOST_CHOICES + 1))
    if 0 < len(few) <= _MOST_CHOICES:
        return NeedsOption("column", why, *(_take(dict(zip(missing, way, strict=True))) for way in few))
    return NeedsOption("column", why, cure=cure)


def _has_distances(columns: Sequence[Column]) -> bool:
    """A matrix of them, or a list of pairs."""
    likely = resemblance(columns)
    headed = any(_DISTANCES.intersection(words(column.heading)) for column in columns)
    return (headed and sum(column.numeric for column in columns) < 2) or (isinstance(likely, Matrix) and likely.square)


def _headed(casting: Casting, role: Role) -> list[Column]:
    """The candidates whose heading is close to a word for the role, as “posx” is beside “posy”."""
    keys = {key(column.heading) for column in (*casting.spare, *casting.columns.values())}

    def close(column: Column) -> bool:
        word = key(column.heading)
        affix = role.numeric and (word.startswith(role.name) or word.endswith(role.name))
        if role.kind == "coordinate":  # any word may end in y
            affix &= word.replace(role.name, "y" if role.name == "x" else "x") in keys
        return affix or loosely_suggests(column.heading, role) or bool(get_close_matches(word, names_of(role), 1, 0.8))

    return list(filter(close, casting.candidates(role)))


def _likely(casting: Casting, role: Role) -> list[Column]:
    """The candidates that their heading speaks for, or else whose cells fit."""

    def apt(column: Column) -> bool:
        if not role.numeric:
            return column.textual and not column.constant
        serial = column.numbers_the_rows and role.kind != "running"
        return is_entry(column.first) and not serial and (role.kind != "degrees" or column.numbers[-1] <= 180)

    found = casting.candidates(role)
    return _headed(casting, role) or list(filter(apt, found)) or ([] if role.numeric else found)


def _take(columns: dict[str, Column]) -> Choice:
    label = ", ".join(f"{column.label} as {role}" for role, column in columns.items())
    return Choice(f"Take {label}", {role: column.address for role, column in columns.items()})


def offer(casting: Casting) -> Choice | None:
    found = _headed(casting, casting.shape.role[amount]) if (amount := casting.shape.rank) else []
    return _take({amount: found[0]}) if len(found) == 1 else None


def unsure_role(casting: Casting) -> NeedsOption | None:
    if not (role := casting.unsure):
        return None
    found = _likely(casting, role) or casting.candidates(role)
    why = f"No heading says which column is the {role.name}. It could be {labels(found)}."
    choices = [_take({role.name: column}) for column in found[: _MOST_CHOICES - 1]]
    return NeedsOption("column", why, *choices, Choice("Count 1 for each row", {role.name: ""}))


def two_layouts(first: Casting, second: Casting) -> NeedsOption:
    def spelled(casting: Casting) -> str:
        used = [casting.columns[role] for role in casting.shape.columns if role in casting.columns]
        return f"{casting.shape.name} ({labels(used)})"

    why = f"The header fits both {spelled(first)} and {spelled(second)}."
    return NeedsOption("layout", why, read_as(first.shape.name), read_as(second.shape.name))


def two_columns(casting: Casting) -> NeedsOption | None:
    if not (twin := casting.twin()):
        return None
    role, other = twin
    first = casting.columns[role]
    why = f"In this {casting.shape.name} table, both {first.label} and {other.label} could be the column “{role}”."
    return NeedsOption("column", why, _take({role: first}), _take({role: other}))


def other_ends(casting: Casting, options: Options) -> NeedsOption | None:
    """Ends such as “from_age”, or dates, beside two columns of names."""
    ends = {role: casting.columns[role] for role in casting.shape.of_kind("end") if role not in options.column}
    texts = [c for c in casting.spare if c.textual and not c.constant and not telling(c.heading)]
    coded = any(_THINGS.intersection(words(column.heading)) for column in ends.values())
    vague = all(column.numeric and role in casting.hinted and not coded for role, column in ends.items())
    dated = all(DATE.fullmatch(column.first[:100]) for column in ends.values())
    if len(ends) < 2 or len(texts) < 2 or not (vague or dated):
        return None
    why = f"The ends of the edges could be {labels(texts[:2])}, or {labels(list(ends.values()))}."
    return NeedsOption("column", why, _take(dict(zip(ends, texts, strict=False))), _take(ends))


def degrees_in_plane(f: Objective, roles: Mapping[str, Column], options: Options) -> NeedsOption | None:
    """Degrees under x and y, with a radius in km, put everything within reach of one station."""
    if not (isinstance(f, Coverage) and f.plane) or options.layout or options.column.keys() & {"x", "y"}:
        return None
    saved = all(role in roles and roles[role].heading == role for role in (*SHAPES["points"].columns, "radius"))
    spots = set(f.positions.values())
    whole = all(x.denominator == y.denominator == 1 for x, y in spots)
    if saved or whole or len(spots) < 2 or max(map(len, f.sets.values())) < f.n:
        return None
    reach = {"x": max(abs(x) for x, _ in spots), "y": max(abs(y) for _, y in spots)}
    ways = [
        _take({"latitude": roles[north], "longitude": roles[east]})
        for north, east in ("yx", "xy")
        if reach[north] <= 90 and reach[east] <= 180
    ]
    why = f"{labels([roles['x'], roles['y']])} could be degrees. As points in a plane, one station reaches them all."
    return NeedsOption("layout", why, *ways, Choice("They are points in a plane", layout="points")) if ways else None


def _found(header: FileLine | None, columns: Sequence[Column]) -> str:
    if header:
        return f"The headings in row {header.at + 1} are {labels([c for c in columns if c.heading] or columns)}."
    return f"No row is a header; the table starts with {listed([quoted(c.first) for c in columns if c.first])}."
