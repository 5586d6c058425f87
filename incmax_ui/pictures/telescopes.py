"""The lesson's world: rival mirrors of hexagonal tiles, and the observatory."""

import math
from collections.abc import Sequence
from functools import cache

from incmax_core import Objective
from incmax_instances import example
from incmax_instances.families.formula import Formula
from incmax_instances.families.teams import Teams

from ..display import short
from . import tiles
from .svg import WIDTH, XY, canvas, caption, circle, element
from .timeline import Timeline

# A tile is 1 wide. A mirror's centre lies in a tile, on an edge, or at a corner.
_ROW = math.sqrt(3) / 2
_CENTRES = [(0.0, 0.0), (0.5, 0.0), (0.5, _ROW / 3)]
_CAPTION = 24
_HEAPS_ALT = "Two heaps of tiles, each laid as a square, and the square that they lay together."


def as_mirrors(f: Teams) -> Teams:
    f.title = _title("mirrors")
    return f


def are_mirrors(f: Objective) -> bool:
    """The gallery's, also after a drag, as long as the picture has room for them."""
    return isinstance(f, Teams) and f.title.startswith(_title("mirrors")) and len(f.groups) <= 5 and f.n <= 150


def is_the_observatory(f: Objective) -> bool:
    return f.title.startswith(_title("observatory")) and f.fields() == example("observatory").fields()


@cache
def _title(name: str) -> str:
    return example(name).title


@cache
def _facets(size: int) -> tuple[list[XY], float]:
    """The centres of so many tiles, packed into a small, even disc from the inside out; and its radius."""
    span = range(-math.isqrt(size) - 1, math.isqrt(size) + 2)

    def nearest(centre: XY) -> list[XY]:
        grid = [(column + row % 2 / 2 - centre[0], row * _ROW - centre[1]) for row in span for column in span]
        return sorted(grid, key=lambda at: (round(math.hypot(*at), 6), math.atan2(*at)))[:size]

    def wide_or_lopsided(spots: list[XY]) -> float:
        middle = (sum(coordinates) / size for coordinates in zip(*spots, strict=True))
        return math.hypot(*spots[-1]) + 3 * math.hypot(*middle)

    packed = min(map(nearest, _CENTRES), key=wide_or_lopsided)
    return packed, math.hypot(*packed[-1]) + 0.68


def _hexagon(x: float, y: float, width: float) -> str:
    turns = (k * math.pi / 3 for k in range(6))
    corners = (f"{x + 0.53 * width * math.sin(turn):.1f} {y + 0.53 * width * math.cos(turn):.1f}" for turn in turns)
    return f"M{' '.join(corners)}z"


def icon(size: int, held: int, room: int) -> str:
    """A mirror with its first `held` tiles laid, in a box that would just fit one of `room` tiles."""
    (spots, radius), half = _facets(size), 20 * _facets(room)[1] + 1
    outlines = [_hexagon(20 * x, 20 * y, 20) for x, y in spots]
    laid, missing = "".join(outlines[:held]), "".join(outlines[held:])
    return (
        f'<svg class="im-mirror" viewBox="{-half:.0f} {-half:.0f} {2 * half:.0f} {2 * half:.0f}" aria-hidden="true">'
        f'{circle((0, 0), 20 * radius, "rim")}<path class="laid" d="{laid}"/><path d="{missing}"/></svg>'
    )


def mirrors(f: Teams, timeline: Timeline) -> str:
    """The largest mirror stands on the right, and the others in a column beside it."""
    *others, largest = sorted(f.groups, key=lambda group: len(group.members))
    radii = {group.name: _facets(len(group.members))[1] for group in f.groups}
    column = sum(2 * radii[group.name] for group in others)
    width = min(115 / radii[largest.name], (320 - _CAPTION * len(others)) / max(column, 1))
    width = min(width, 75 / max((radii[group.name] for group in others), default=1))
    height = max(width * column + _CAPTION * len(others), 2 * width * radii[largest.name] + _CAPTION)

    centres, top = {largest.name: (WIDTH - 120.0, (height - _CAPTION) / 2 + 2)}, 2.0
    for group in others:
        centres[group.name] = 80.0, top + width * radii[group.name]
        top += 2 * width * radii[group.name] + _CAPTION
    body = []
    for group in f.groups:
        (x, y), size = centres[group.name], len(group.members)
        words = f"{group.name}: {size} tile{'s' * (size > 1)}, worth {short(size * group.density)}"
        body.append(_mirror(group.members, (x, y), width, timeline))
        body.append(caption(x, y + width * radii[group.name] + _CAPTION / 2 - 1, words, 15, most=30))
    return canvas("".join(body), height + 4)


def _mirror(members: Sequence[str], centre: XY, width: float, timeline: Timeline) -> str:
    spots, radius = _facets(len(members))
    body = [circle(centre, width * radius, "rim")]
    for name, (x, y) in zip(members, spots, strict=True):
        tile = f'<path class="spot" d="{_hexagon(centre[0] + width * x, centre[1] + width * y, width)}"/>'
        body.append(element(name, timeline.of(name), tile, "tile facet"))
    return "".join(body)


def observatory(f: Formula, timeline: Timeline) -> str:
    """The old telescope above its years of polishing, and the new mirror with each full square marked."""
    old, new = f.groups
    first, polish = old.values[1], old.values[2] - old.values[1]
    body = [
        caption(85, 12, "The old telescope", 17, "heading"),
        '<path class="dome" d="M35 128v-22a50 50 0 0 1 100 0v22z"/><path class="tube" d="M84 100l44-58 16 12-44 58z"/>',
        caption(85, 252, f"reopened: {short(first)}", 15),
        caption(85, 272, f"each polish: +{short(polish)}", 15),
        caption(290, 12, "A new mirror", 17, "heading"),
        caption(290, 252, "largest full square:", 15),
        caption(290, 272, f"{short(new.values[1])} × its side", 15),
    ]
    for k, name in enumerate(old.members):
        body.append(tiles.tile(name, 9 + k % 4 * 38, 136 + k // 4 * 25, 38, 25, timeline))
    body.append(tiles.growing_square(new.members, (188, 32), 51, timeline))
    for side in range(1, math.isqrt(len(new.members))):
        body.append(f'<path class="shell" d="M188 {32 + 51 * side}h{51 * side}V32"/>')
    return canvas("".join(body), 284)


def heaps(f: Objective, A: Sequence[str], B: Sequence[str]) -> str:
    """The square that each of two heaps of the observatory’s tiles lays, above the one that they lay together."""
    timeline, body = Timeline(f, dict.fromkeys([*A, *B], 0)), []
    for name, heap, x, y in (("A", A, 50, 26), ("B", B, 260, 26), ("A ∪ B", [*A, *B], 140, 170)):
        body.append(caption(x, y - 13, f"{name}: side {math.isqrt(len(heap))}", 16, "start heading"))
        body.append(tiles.growing_square(heap, (x, y), 44, timeline))
    return f'<div class="im-figure" role="img" aria-label="{_HEAPS_ALT}">{canvas("".join(body), 310)}</div>'
