"""The two clocks: the schedule that the proof counts, repeats and all, above the real π that skips them."""

from collections.abc import Callable, Container
from itertools import groupby

from incmax_core import Run
from incmax_core.scaling import Phase

from ...pictures.timeline import NOW, when
from ...player.markup import text
from ...slots import filled
from . import words

# Moments between two slots of the schedule: c_i is being sought; its set is known.
SEARCHING, LISTED = 0.3, 0.6
# No screen shows more cells than this beside the current one.
_IN_VIEW = 50


def placements(run: Run) -> dict[str, int]:
    """For each element, in the order of π, the slot of the schedule that places it."""
    slots: dict[str, int] = {}
    for phase in run.phases:
        for slot, element in enumerate(phase.elements, phase.start + 1):
            slots.setdefault(element, slot)
    return slots


def strip(run: Run, only: int | None = None) -> str:
    placed_at = placements(run)
    width = min(6.4, max(2.7, 0.9 + 0.55 * max(map(len, run.order))))
    shown: Container[int] = range(run.phases[-1].end + 1)
    if only:
        # The strip scrolls to the current cell of its upper row, or stays at its start.
        held = sum(slot <= only for slot in placed_at.values())
        shown = {k for here in (0, held, only) for k in range(here - _IN_VIEW, here + _IN_VIEW)}

    def placed(place: int) -> str:
        element = run.order[place - 1]
        slot = placed_at[element]
        timing = when(("ahead", place), ("in", slot), ("now", slot, slot + NOW), ("here", slot, slot + 1))
        return _cell(element, "", timing)

    schedule = "".join(_set(phase, placed_at, shown) for phase in run.phases)
    real = _cells(range(1, run.f.n + 1), shown, placed)
    legend = ""
    if sum(len(phase.elements) for phase in run.phases) > run.f.n:
        legend = (
            f'<div class="im-legend" data-part="schedule"><span>{words.REPEAT_KEY}</span>'
            f'<span class="im-key ahead">{words.AHEAD_KEY}</span></div>'
        )
    return (
        '<div class="im-clocks" data-part="strip"><div class="names">'
        f'<span data-part="schedule">{words.SCHEDULE}</span>'
        f'<span class="ours">{words.ORDER}</span></div>'
        f'<div class="im-strip" data-follow style="--cell:{width:.1f}em" role="img" aria-label="{words.STRIP}">'
        f'<div class="row" data-part="schedule">{schedule}</div><div class="row real">{real}</div></div>{legend}</div>'
    )


def _cell(element: str, kind: str, timing: str) -> str:
    return f'<i class="{kind}" title="{text(element)}" {timing}>{text(element)}</i>'


def _cells(places: range, shown: Container[int], cell: Callable[[int], str]) -> str:
    """One wide cell holds the room of those that are not shown."""
    cells: list[str] = []
    for in_view, some in groupby(places, shown.__contains__):
        row = list(some)
        cells += map(cell, row) if in_view else [f'<i style="width:calc({len(row)}*var(--cell) - 2px)"></i>']
    return "".join(cells)


def _set(phase: Phase, placed_at: dict[str, int], shown: Container[int]) -> str:
    def listed(slot: int) -> str:
        element = phase.elements[slot - phase.start - 1]
        timing = when(("in", slot), ("now", slot, slot + NOW), ("here", slot - 1 + NOW, slot + NOW))
        return _cell(element, "repeat" if placed_at[element] < slot else "", timing)

    cells = _cells(range(phase.start + 1, phase.start + len(phase.elements) + 1), shown, listed)
    title = f"S<sub>{phase.index}</sub>"
    if padding := phase.cardinality - len(phase.elements):
        padded = filled(words.PADDING_CELL, count=padding)
        cells += f'<i class="padding">{padded}</i>'
        title += f": {len(phase.elements)} {padded}"
    return (
        f'<div class="set" style="--n:{phase.cardinality}" {when(("open", phase.start + LISTED))}>'
        f'<b>{title}</b><div class="cells">{cells}</div></div>'
    )
