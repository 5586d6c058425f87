"""Elements as tiles: in groups, in a growing square, or simply in rows."""

import math
from collections.abc import Sequence

from incmax_core import Objective
from incmax_core.objectives.separable import Separable

from ..display import short
from .svg import HEIGHT, WIDTH, canvas, caption, element
from .timeline import Timeline

_HEADING = 24


def groups(f: Separable, timeline: Timeline) -> str:
    if len(f.groups) > 8:
        return rows(f, timeline)
    return _blocks([(f"Group {g.name[:20]}: {short(g.density)} each", g.members) for g in f.groups], timeline)


def rows(f: Objective, timeline: Timeline) -> str:
    return _blocks([("", f.elements)], timeline)


def square(f: Objective, timeline: Timeline) -> str:
    """Each k² tiles form a square."""
    side = math.isqrt(f.n - 1) + 1
    size = min(60, (HEIGHT - 4) / side)
    body = []
    for k, name in enumerate(f.elements):
        shell = math.isqrt(k)
        along = k - shell**2
        column, row = (shell, along) if along < shell else (2 * shell - along, shell)
        x, y = (WIDTH - side * size) / 2 + column * size, 2 + row * size
        body.append(_tile(name, x, y, size, size, timeline))
    return canvas("".join(body), side * size + 4)


def _blocks(blocks: Sequence[tuple[str, Sequence[str]]], timeline: Timeline) -> str:
    longest = max(len(name) for _, members in blocks for name in members)
    stretch = min(3, max(1, longest / 3.2)) if sum(len(members) for _, members in blocks) <= 60 else 1

    def needed(columns: int) -> float:
        size = (WIDTH - 4) / columns / stretch
        return sum(_HEADING * bool(title) + size * math.ceil(len(members) / columns) for title, members in blocks)

    columns = math.ceil(8 / stretch)
    while needed(columns) > HEIGHT:
        columns += 1
    width = (WIDTH - 4) / columns
    body, y = [], 2.0
    for title, members in blocks:
        if title:
            body.append(caption(3, y + _HEADING / 2, title, 15, "start", most=48))
            y += _HEADING
        for k, name in enumerate(members):
            row, column = divmod(k, columns)
            body.append(_tile(name, 2 + column * width, y + row * width / stretch, width, width / stretch, timeline))
        y += math.ceil(len(members) / columns) * width / stretch
    return canvas("".join(body), y + 2)


def _tile(name: str, x: float, y: float, width: float, height: float, timeline: Timeline) -> str:
    gap = height / 10
    body = (
        f'<rect x="{x + gap / 2:.1f}" y="{y + gap / 2:.1f}" width="{width - gap:.1f}" '
        f'height="{height - gap:.1f}" rx="{gap:.1f}"/>'
    )
    if height >= 24:
        size = min(16, height * 0.4)
        body += caption(x + width / 2, y + height / 2, name, size, most=max(3, int(width / size * 1.6)))
    return element(name, timeline.of(name), body, "tile")
