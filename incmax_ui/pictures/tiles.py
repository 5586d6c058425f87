"""Elements as tiles: in groups, in a growing square, or simply in rows."""

import math
from collections.abc import Sequence
from fractions import Fraction
from itertools import groupby

from incmax_core import Objective
from incmax_instances.families.formula import Formula
from incmax_instances.families.hours import Client, Hours
from incmax_instances.families.teams import Group, Teams
from incmax_instances.families.theorem7 import Theorem7

from ..display import short
from ..player.markup import brief
from .svg import HEIGHT, WIDTH, XY, canvas, caption, element
from .timeline import Span, Timeline, when

_HEADING = 24
_LEAST_NAMED = 24  # the height from which a tile shows its name


def groups(f: Teams, timeline: Timeline) -> str:
    """A member of an incomplete team is filled only to its share."""
    if len(f.groups) > 8:
        return _blocks([("", f.elements)], timeline, f.share)
    return _blocks([(_heading(f, group), group.members) for group in f.groups], timeline, f.share)


def _heading(f: Teams, group: Group) -> str:
    name, size = brief(group.name, 16), len(group.members)
    if f.family == "separable":
        return f"Group {name}: {short(group.density)} each"
    if size == 1:
        return f"{name} alone: worth {short(group.density)}"
    title = "The team" if isinstance(f, Theorem7) else f"Team {name}"
    return f"{title}: worth {short(size * group.density)} when complete"


def formulas(f: Formula, timeline: Timeline) -> str:
    if len(f.groups) > 8:
        return rows(f, timeline)
    return _blocks([(f"{brief(group.name, 16)}: {group.text}", group.members) for group in f.groups], timeline)


def hours(f: Hours, timeline: Timeline) -> str:
    """A client to a row, and a bracket under the jobs of each hour."""
    if len(f.groups) > 6 or f.n > 120:
        return rows(f, timeline)
    columns = 8
    while (drawn := _clients(f.groups, (WIDTH - 4) / columns, timeline))[1] > HEIGHT:
        columns += 1
    return canvas(*drawn)


def _clients(clients: Sequence[Client], size: float, timeline: Timeline) -> tuple[str, float]:
    """The drawing with tiles of this size, and its height. An hour is split only if it is longer than a line."""
    body, y, line = [], 2.0, size * 1.3
    for client in clients:
        jobs = f"{client.per_hour} job{'s' * (client.per_hour != 1)}"
        heading = f"Client {brief(client.name, 10)} pays {short(client.rate)} an hour, which holds {jobs}"
        body.append(caption(3, y + _HEADING / 2, heading, 15, "start", most=48))
        x, y = 2.0, y + _HEADING
        for start in range(0, len(client.members), client.per_hour):
            hour = client.members[start : start + client.per_hour]
            for k, name in enumerate(hour):
                if x > 2 and x + size * (1 if k else len(hour)) > WIDTH - 1:
                    x, y = 2.0, y + line
                body += [tile(name, x, y, size, size, timeline), _bracket(x, y, size, k == 0, name == hour[-1])]
                x += size
            x += size * 0.4
        y += line
    return "".join(body), y


def _bracket(x: float, y: float, size: float, first: bool, last: bool) -> str:
    """One tile's piece of the bracket under an hour."""
    left, right = x + size / 20 * first, x + size - size / 20 * last
    top, bottom = y + size * 1.02, y + size * 1.12
    path = f"M{left:.1f} {top if first else bottom:.1f}V{bottom:.1f}H{right:.1f}V{top if last else bottom:.1f}"
    return f'<path d="{path}" fill="none" style="stroke: var(--muted)" stroke-width="1.5"/>'


def rows(f: Objective, timeline: Timeline) -> str:
    return _blocks([("", f.elements)], timeline)


def headed(heading: str, elements: Sequence[str], timeline: Timeline) -> str:
    return _blocks([(heading, elements)], timeline)


def square(f: Objective, timeline: Timeline) -> str:
    side = math.isqrt(f.n - 1) + 1
    size = min(60, (HEIGHT - 4) / side)
    return canvas(growing_square(f.elements, ((WIDTH - side * size) / 2, 2), size, timeline), side * size + 4)


def growing_square(names: Sequence[str], corner: XY, size: float, timeline: Timeline) -> str:
    """Each k² tiles form a square."""
    body = []
    for k, name in enumerate(names):
        shell = math.isqrt(k)
        along = k - shell**2
        column, row = (shell, along) if along < shell else (2 * shell - along, shell)
        body.append(tile(name, corner[0] + column * size, corner[1] + row * size, size, size, timeline))
    return "".join(body)


def _blocks(blocks: Sequence[tuple[str, Sequence[str]]], timeline: Timeline, share: Fraction = Fraction(1)) -> str:
    longest = max(len(name) for _, members in blocks for name in members)
    stretch = min(3, max(1, longest / 3.2)) if sum(len(members) for _, members in blocks) <= 60 else 1

    def needed(columns: int) -> float:
        size = (WIDTH - 4) / columns / stretch
        return sum((_HEADING if title else 0) + size * math.ceil(len(members) / columns) for title, members in blocks)

    columns = math.ceil(8 / stretch)
    while needed(columns) > HEIGHT:
        columns += 1
    width = (WIDTH - 4) / columns
    height = width / stretch
    body, y = [], 2.0
    for title, members in blocks:
        if title:
            body.append(caption(3, y + _HEADING / 2, title, 15, "start", most=48))
            y += _HEADING
        at = {name: (2 + k % columns * width, y + k // columns * height) for k, name in enumerate(members)}
        if timeline.only and height < _LEAST_NAMED:
            for spans, alike in groupby(members, timeline.during):
                body.append(_as_one([at[name] for name in alike], width, height, spans, share))
        else:
            body += [tile(name, *at[name], width, height, timeline, share) for name in members]
        y += math.ceil(len(members) / columns) * height
    return canvas("".join(body), y + 2)


def _as_one(corners: Sequence[XY], width: float, height: float, spans: Sequence[Span], share: Fraction) -> str:
    """Nameless tiles that look alike, as one path: a browser takes long over thousands of nodes."""
    gap = height / 10
    outline = f"h{width - gap:.1f}v{height - gap:.1f}h-{width - gap:.1f}z"
    path = "".join(f"M{x + gap / 2:.1f} {y + gap / 2:.1f}{outline}" for x, y in corners)
    body = f'<path class="spot" d="{path}"/>'
    since = {span[0]: span[1] for span in spans}
    if share < 1 and "in" in since and since["in"] != since.get("whole"):
        body += "".join(_share(x, y, width, height, share) for x, y in corners)
    return f'<g class="el {"tile member" if share < 1 else "tile"}" {when(*spans)}>{body}</g>'


def _share(x: float, y: float, width: float, height: float, share: Fraction, corner: float = 0) -> str:
    gap = height / 10
    filled = (height - gap) * float(share)
    return (
        f'<rect class="share" x="{x + gap / 2:.1f}" y="{y + height - gap / 2 - filled:.1f}" '
        f'width="{width - gap:.1f}" height="{filled:.1f}" rx="{corner / 2:.1f}"/>'
    )


def tile(
    name: str, x: float, y: float, width: float, height: float, timeline: Timeline, share: Fraction = Fraction(1)
) -> str:
    gap = height / 10
    # Only a tile that can be clicked has a button's round corners.
    corner = 2 * gap if timeline.places else 0
    body = (
        f'<rect x="{x + gap / 2:.1f}" y="{y + gap / 2:.1f}" width="{width - gap:.1f}" '
        f'height="{height - gap:.1f}" rx="{corner:.1f}"/>'
    )
    if share < 1:
        body += _share(x, y, width, height, share, corner)
    if height >= _LEAST_NAMED:
        size = min(16, height * 0.4)
        body += caption(x + width / 2, y + height / 2, name, size, most=max(3, int(width / size * 1.6)))
    return element(name, timeline.of(name), body, "tile member" if share < 1 else "tile")
