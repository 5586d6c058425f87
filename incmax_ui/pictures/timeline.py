"""When each element arrives, counts, or is aimed at. The player turns this into CSS classes."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping

from incmax_core import Objective
from incmax_instances.families.teams import Teams

# How long after its moment something still counts as "now".
NOW = 0.1

Span = tuple[str, float] | tuple[str, float, float]


def when(*spans: Span) -> str:
    """An attribute that gives a node each span's class from its first moment until just before its second."""
    listed = ",".join(" ".join([name, *(f"{moment:.10g}" for moment in moments)]) for name, *moments in spans)
    return f'data-when="{listed}"' if spans else ""


class Timeline:
    """`arrivals` lists elements in order with their moments; `targets` are sets with the time that they are wanted.

    A draft is right for `only` one step: the moments after only − 1, up to `only`.
    """

    def __init__(
        self,
        f: Objective,
        arrivals: Mapping[str, int],
        targets: Iterable[tuple[Collection[str], float, float]] = (),
        playable: bool = False,
        only: int | None = None,
    ) -> None:
        self.arrivals, self.only = arrivals, only
        self.places = f.position if playable else {}
        self.spans: dict[str, list[Span]] = defaultdict(list)
        self.has_targets = False
        for element, moment in arrivals.items():
            self.spans[element] += [("in", moment), ("now", moment, moment + NOW)]
        for elements, start, end in targets:
            self.has_targets = True
            for element in elements:
                self.spans[element].append(("target", start, end))
        if isinstance(f, Teams):
            self._complete(f)
        contributors = f.contributors(list(arrivals))
        self.some_idle = contributors is not None
        if contributors is None:
            for element, moment in arrivals.items():
                self.spans[element].append(("used", moment))
        else:
            self._follow(contributors)

    def _complete(self, f: Teams) -> None:
        for team in f.kinds():
            if f.share < 1 and all(member in self.arrivals for member in team):
                moment = max(self.arrivals[member] for member in team)
                for member in team:
                    self.spans[member].append(("whole", moment))

    def _follow(self, contributors: list[Collection[str]]) -> None:
        since: dict[str, int] = {}
        before = None
        for moment, part in zip(self.arrivals.values(), contributors, strict=True):
            if part is not before:
                for element in since.keys() - part:
                    self.spans[element].append(("used", since.pop(element), moment))
                since = dict.fromkeys(part, moment) | since
            before = part
        for element, moment in since.items():
            self.spans[element].append(("used", moment))

    def during(self, element: str) -> list[Span]:
        """What a draft needs of the element's spans. Those that began before its step all look alike."""
        assert self.only is not None
        start = self.only - 1
        spans: list[Span] = []
        for name, begin, *end in self.spans[element]:
            if begin <= self.only and not (end and end[0] <= start + NOW):
                spans.append((name, max(begin, start), end[0]) if end else (name, max(begin, start)))
        return spans

    def of(self, element: str) -> str:
        """The element's attribute: when it changes, or, in a game, which one it is."""
        return f'data-el="{self.places[element]}"' if self.places else when(*self.spans[element])
