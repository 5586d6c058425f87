"""Subadditivity as a picture: what two sets are worth apart, and together."""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction

from incmax_core import Objective
from incmax_core.basics.numerals import exact

from ..pictures import Timeline, picture
from ..player import markup
from ..player.model import Deck, Line, figure


def apart_and_together(
    f: Objective,
    named: Mapping[str, Sequence[str]],
    worth: Callable[[Fraction], str] = exact,
    drawing: str = "",
    why: str = "",
) -> Deck:
    """`named` has the two sets, each under its name in the picture. Without a `drawing`, both show on the instance."""
    (name_A, A), (name_B, B) = named.items()
    both = [*A, *B]
    apart = f(A) + f(B)

    def bar(name: str, S: Sequence[str], kind: str) -> str:
        return f'<i class="{kind}" style="width:{float(100 * f(S) / apart):.1f}%">{name}<b>{worth(f(S))}</b></i>'

    bars = (
        f'<div class="im-bars"><p>apart</p><span>{bar(f"A: {name_A}", A, "")}{bar(f"B: {name_B}", B, "")}</span>'
        f"<p>together</p><span>{bar('A ∪ B', both, 'both')}</span></div>"
    )
    rule = markup.card("<b>subadditive:</b> for all sets A and B,", markup.formula(r"f(A\cup B)\le f(A)+f(B)"))
    if why:
        rule += markup.card(why)
    stage = (drawing or picture(f, Timeline(f, dict.fromkeys(both, 1)))) + markup.side(bars, rule)
    return figure("together", "Two sets, apart and together", stage, {}, Line(""), C=1)
