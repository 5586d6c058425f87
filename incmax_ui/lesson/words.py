"""What the lesson says itself. Most of its sentences are in the words of the view whose picture they explain."""

from ..views.words import Page

PAGE = Page(
    title="Build it piece by piece, and be good at every stage",
    shows="A lesson on Disser and Weckbecker’s *Incremental Maximization for a Broad Class of Objectives*.",
)
TITLE = "The lesson"
CHAPTERS = ("The problem", "Greedy", "Steady value", "Invent it", "Phases", "Curve", "Proof", "Limits")
EXPLORE = "Explore this"
ONWARD = "On to: Rebuild the proof →"
DOWNLOAD = "Download the lesson"
DOWNLOAD_HELP = "One HTML file with all the games. It needs no server and no network."
CREDITS = (
    "After Yann Disser and David Weckbecker, ESA 2025, "
    "[doi:10.4230/LIPIcs.ESA.2025.92](https://doi.org/10.4230/LIPIcs.ESA.2025.92). "
    "Cities from [GeoNames](https://www.geonames.org/) (CC BY 4.0); the border from Natural Earth."
)

FIXED = (
    "Why not simply take the smallest allowed size, as the earlier algorithm of Bernstein et al. does? Here is the "
    "density of another instance. That **fixed schedule** would take the sizes «picked», and miss the much denser "
    "size «missed»."
)
FIXED_NAME = "fixed schedule"
FIXED_MARK = "the fixed schedule’s sizes"
FIXED_FAILS = (
    "Stopped after «C» elements, that fixed schedule has spent its time on thin sets: its ratio is «fixed», far above "
    "δ. Scaling went for the densest set, and its ratio is only «ours»."
)
# What the lesson adds to a page's beat, where it can look back on an earlier chapter.
LOOKING_BACK = {
    "density": " Here it is for P, Q, R and T.",
    "scaling": " (We are back on P, Q, R and T.)",
    "worst": " Building every team gave «every» here. Scaling skips R: that costs a little, and buys a guarantee.",
    "both-ends": " It is the bottom of the valley from chapter 4.",
}
FIXED_GAP = "the fixed schedule’s ratio: «ratio»"
TIGHT = (
    "Could a better proof give Scaling less than δ? No. On the adversary’s teams its ratio climbs to «ours», against "
    "δ «delta», and more teams bring it as close as you like."
)
RECAP = (
    "**The answer to our question:** if value builds up steadily (β), then Scaling’s order always has a ratio of at "
    "most δ. For subadditive values that is «delta». Three ideas carry the proof."
)
IDEAS = (
    (
        "Why do the sizes grow by δ?",
        "Any slower, and old sets clutter the order. Any faster, and we live off a small set for too long. "
        "At δ the two losses are equal.",
    ),
    (
        "Why the densest size?",
        "Its ramp climbs fastest, and its ray is a roof over OPT: no allowed size gives more per element.",
    ),
    (
        "Where does x come from?",
        "We have two floors: the previous set’s level, and the new set’s ramp. They cross at x.",
    ),
)
