"""The two clocks: the schedule that the proof counts, repeats and all, above the real π that skips them."""

from incmax_core import Run
from incmax_core.scaling import Phase

from ...pictures.timeline import NOW, when
from ...player.markup import text

# Moments between two slots of the schedule: c_i is being sought; its set is known.
SEARCHING, LISTED = 0.3, 0.6


def placements(run: Run) -> dict[str, int]:
    """For each element, in the order of π, the slot of the schedule that places it."""
    slots: dict[str, int] = {}
    for phase in run.phases:
        for slot, element in enumerate(phase.elements, phase.start + 1):
            slots.setdefault(element, slot)
    return slots


def strip(run: Run) -> str:
    placed_at = placements(run)
    width = min(6.4, max(2.7, 0.9 + 0.55 * max(map(len, run.order))))
    schedule = "".join(_set(phase, placed_at) for phase in run.phases)
    real = "".join(
        _cell(element, "", when(("ahead", place), ("in", slot), ("now", slot, slot + NOW)))
        for place, (element, slot) in enumerate(placed_at.items(), 1)
    )
    legend = ""
    if sum(len(phase.elements) for phase in run.phases) > run.f.n:
        legend = (
            '<div class="im-legend"><span><s>repeat</s>: the schedule counts it, π skips it</span>'
            '<span class="im-key ahead">what π(C) holds ahead of the schedule</span></div>'
        )
    return (
        '<div class="im-clocks"><div class="names"><span>schedule: the sets in a row</span>'
        '<span class="ours">order π: without repeats</span></div>'
        f'<div class="im-strip" data-follow style="--cell:{width:.1f}em" role="img" '
        'aria-label="The schedule of all phases, and below it the order π without the repeats.">'
        f'<div class="row">{schedule}</div><div class="row real">{real}</div></div>{legend}</div>'
    )


def _cell(element: str, kind: str, timing: str) -> str:
    return f'<i class="{kind}" title="{text(element)}" {timing}>{text(element)}</i>'


def _set(phase: Phase, placed_at: dict[str, int]) -> str:
    cells = "".join(
        _cell(
            element,
            "repeat" * (placed_at[element] < slot),
            when(("in", slot), ("now", slot, slot + NOW), ("here", slot - 1 + NOW, slot + NOW)),
        )
        for slot, element in enumerate(phase.elements, phase.start + 1)
    )
    title = f"S<sub>{phase.index}</sub>"
    if padding := phase.cardinality - len(phase.elements):
        cells += f'<i class="padding">+ {padding} padding</i>'
        title += f": {len(phase.elements)} + {padding} padding"
    return (
        f'<div class="set" style="--n:{phase.cardinality}" {when(("open", phase.start + LISTED))}>'
        f'<b>{title}</b><div class="cells">{cells}</div></div>'
    )
