"""What stands around the paper's statements."""

from typing import NamedTuple

from ..views.words import Page
from .model import Status


class Door(NamedTuple):
    name: str
    about: str
    ours: bool = False  # it goes beyond the paper


PAGE = Page(
    title="The paper, result by result",
    shows="Disser and Weckbecker, *Incremental Maximization for a Broad Class of Objectives*, ESA 2025, "
    "[doi:10.4230/LIPIcs.ESA.2025.92](https://doi.org/10.4230/LIPIcs.ESA.2025.92).",
)
LEAD = "Every definition and result, in the paper’s order and notation, and in our own words."
IN_THE_HANDOUT = (
    "“Proved here” means in the lesson or on a page of the app. We read the paper as a text that a program had made "
    "of its PDF, so hold each “likely misprint” against your own copy."
)
NO_SUCH_ENTRY = "There is no entry “«show»” here, so this is the start."
SIDE_PAGES = "Pages to explore"
# The side pages, by their paths.
DOORS = {
    "greedy": Door("Why it is hard", "Greedy fails, or every order does."),
    "accountability": Door("β-accountability", "Definition 1, on any set."),
    "lower_bound": Door("Lower bound", "Play Theorem 7, then prove it."),
    "bounds": Door("Bounds", "What is settled, and what is open."),
    "classes": Door("Function classes", "Figure 1, a checker and three proofs."),
    "why_delta": Door("Why this δ", "Too slow and too fast both lose.", ours=True),
}
OURS = "ours"
BACK = "← Back to the paper"
CONTENTS = "Contents"
APPENDIX = "To look up"

IN_LESSON = "In the lesson"
ON_PAGE = "Page: «page»"
LINE_IN_LESSON = "lesson"
LINE_ON_PAGE = "example"
PROOF = "Proof"

DICTIONARY = "Dictionary"
FROM_OURS = "From our words"
FROM_THEIRS = "From the paper’s"

HOW_TO_READ = "Statuses and notes"
STATUSES = {
    Status.PROVED: "The lesson or a page gives the whole argument, or it follows from results that they prove.",
    Status.CHECKED: "We compute it on examples, and give no general proof.",
    Status.CITED: "We take it from the authors who are named.",
}
OUR_COPY = (
    "We worked from a text that a program had made of the PDF, without its figures. What is **damaged in our copy** "
    "is garbled or missing there, and should be whole in yours. What is **likely a misprint** reads cleanly but "
    "cannot be meant; we could not compare it with the PDF. Where **we depart**, we do so on purpose."
)
