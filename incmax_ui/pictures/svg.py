"""Small pieces of SVG. All pictures share one size."""

from collections.abc import Sequence

from ..player.markup import brief, text

WIDTH, HEIGHT = 400, 320
XY = tuple[float, float]


def canvas(body: str, height: float = HEIGHT) -> str:
    return f'<svg viewBox="0 0 {WIDTH} {height:.0f}" aria-hidden="true">{body}</svg>'


def caption(x: float, y: float, words: str, size: float = 14, kind: str = "", most: int = 24) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" font-size="{size:.1f}" class="{kind}">{text(brief(words, most))}</text>'


def circle(at: XY, radius: float, kind: str, timing: str = "") -> str:
    return f'<circle cx="{at[0]:.1f}" cy="{at[1]:.1f}" r="{radius:.1f}" class="{kind}" {timing}/>'


def element(name: str, timing: str, body: str, kind: str = "") -> str:
    return f'<g class="el {kind}" {timing}><title>{text(name)}</title>{body}</g>'


def fitted(points: Sequence[XY], margin: float, height: float = HEIGHT) -> tuple[float, XY]:
    """The scale and the shift that centre the points on the canvas."""
    (left, right), (top, bottom) = ((min(values), max(values)) for values in zip(*points, strict=True))
    room = [(WIDTH - 2 * margin, right - left), (height - 2 * margin, bottom - top)]
    scale = min((space / span for space, span in room if span > 0), default=1.0)
    return scale, ((WIDTH - scale * (left + right)) / 2, (height - scale * (top + bottom)) / 2)
