"""An argument beside a chart, which gains a line at a time."""

from collections.abc import Sequence
from typing import NamedTuple

from ..player.markup import formula
from ..player.symbols import say
from .words import CHAIN

REGION = '<div class="im-part" data-region="argument"></div>'


class Claim(NamedTuple):
    latex: str
    reason: str
    numbers: str = ""  # what it says on the instance in the picture


def argument(*claims: Claim, above: str = "") -> dict[str, str]:
    """The regions of a beat. The last claim is lit, and it alone shows its numbers."""
    return {"argument": f'{above}<div class="im-rows">{_rows(claims)}</div>'}


def chain_table(rows: Sequence[str]) -> str:
    return f'<table class="im-chain" aria-label="{CHAIN}"><tbody>{"".join(rows)}</tbody></table>'


def chain_row(k: int, relation: str, symbols: str, numbers: str, reason: str) -> str:
    """Row k of a `chain_table`, which line k lights. The step fills «vk», and below row 0 «okk» and «slackk»."""
    state, sign, slack = "", "", ""
    if k:
        state, sign, slack = f"«ok{k}»", formula(relation), f'<span class="slack">«slack{k}»</span>'
    return (
        f'<tr data-lit="{k}" data-go="" data-line="{k}" class="{state}"><td>{sign}</td>'
        f'<td>{symbols}</td><td class="numbers">{numbers}</td>'
        f'<td class="value"><span>«v{k}»</span></td><td class="reason"><span>{reason}</span>{slack}</td></tr>'
    )


def _rows(claims: Sequence[Claim]) -> str:
    *earlier, last = claims
    rows = "".join(f"<div>{_written(claim)}</div>" for claim in earlier)
    worked = f'<span class="worked">{last.numbers}</span>' if last.numbers else ""
    return f'{rows}<div class="now">{_written(last)}{worked}</div>'


def _written(claim: Claim) -> str:
    return f"{formula(claim.latex)}<small>{say(claim.reason)}</small>"
