"""What the commands print, for people and as JSON."""

from collections.abc import Sequence

from incmax_core import Curve, Run, proof_step
from incmax_core.scaling import delta
from incmax_instances.adversary import WorstCase
from incmax_instances.classes import Report, Verdict

from .display import equals, in_full, plain, short
from .player.model import Json
from .views.classes.deck import findings


def run_json(run: Run) -> Json:
    steps = (proof_step(run, C) for C in range(1, run.f.n + 1))
    return {
        "beta": plain(run.beta),
        "delta": float(run.delta),
        "ties": run.ties,
        "guaranteed": run.guaranteed,
        "ratio": plain(run.ratio),
        "order": list(run.order),
        "phases": [{"cardinality": phase.cardinality, "elements": list(phase.elements)} for phase in run.phases],
        "steps": [
            {
                "C": step.C,
                "opt": plain(step.terms.opt),
                "value": plain(step.terms.value),
                "phase": step.phase.index,
                "case": step.case,
                "x": plain(step.x),
            }
            for step in steps
        ],
    }


def run_text(run: Run, note: str = "") -> str:
    f = run.f
    lines = [
        f"{f.title or 'Instance'}: {f.family}, n = {f.n}",
        f"β = {run.beta}, δ {equals(run.delta)}, ratio {in_full(run.ratio)} at C = {run.worst}",
    ]
    if note:
        lines.append(note)
    if not run.guaranteed:
        lines.append(f"The guarantee is void: β is above this instance's β* = {f.beta_star}.")
    lines.append("")
    for phase in run.phases:
        padding = f" + {phase.cardinality - f.n} padding" if phase.cardinality > f.n else ""
        lines.append(f"phase {phase.index}: c = {phase.cardinality}: {', '.join(phase.elements)}{padding}")
    rows = [["C", "order π", "OPT(C)", "f(π(C))", "ratio", "phase", "case", "x", "proof"]]
    for C, element in enumerate(run.order, 1):
        step = proof_step(run, C)
        failing = [f"fails at {line.reason}" for line in step.lines if not line.holds]
        numbers = [plain(f.opt(C)), plain(run.value(C)), short(run.ratio_at(C)), step.phase.index, step.case]
        rows.append([str(C), element, *map(str, numbers), short(step.x), failing[0] if failing else "holds"])
    return "\n".join([*lines, "", *_aligned(rows)])


def worst_json(run: WorstCase) -> Json:
    return {"instance": run.f.spec(), "ratio": plain(run.ratio), "C": run.worst}


def worst_text(run: WorstCase) -> str:
    rows = [[group["name"], str(group["size"]), str(group["density"])] for group in run.f.spec()["groups"]]
    return "\n".join(
        [
            f"{run.f.title}: teams with the share {run.beta}, n = {run.f.n}",
            f"growth {equals(run.growth)}, δ {equals(delta(run.beta))}, ratio {in_full(run.ratio)} at C = {run.worst}",
            "",
            *_aligned([["team", "size", "density"], *rows]),
        ]
    )


def _aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def check_json(report: Report, best: Curve | None) -> Json:
    answers: Json = {"alpha": plain(report.alpha), "best_ratio": plain(best.ratio) if best else None}
    details = {}
    for key, _, answer, result in findings(report):
        key = key.replace(" ", "_")
        answers[key] = result.holds if isinstance(result, Verdict) else None if result.value is None else answer
        details[key] = {name: getattr(result, name) for name in ("basis", "limit", "witness", "sets")}
    return answers | {"details": details}


def check_text(report: Report, best: Curve | None) -> str:
    lines = []
    for _, name, answer, result in findings(report):
        lines.append(f"{name}: {answer} ({result.basis}; test limit: {result.limit})")
        if result.witness:
            lines.append(f"    {result.witness}")
    ratio = in_full(best.ratio) if best else "not checked (too many subsets to search)"
    return "\n".join([*lines, f"best possible ratio: {ratio}"])
