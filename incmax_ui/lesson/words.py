"""What stands around the lesson. Its sentences are in its chapters."""

from ..paper.setting import for_the_handout
from ..player.symbols import glossary
from ..views.words import Page

PAGE = Page(
    title="Build it piece by piece, and be good at every stage",
    shows="A lesson on Disser and Weckbecker’s *Incremental Maximization for a Broad Class of Objectives*.",
)
TITLE = "The lesson"
ONWARD = "On to: Practice →"
OWN_LESSON = "Your own lesson"
HOW_TO_CHOOSE = (
    "Tick its beats in the Contents (☰, or the key C). Chapters 5 to 7 run on this instance. "
    "The link and both downloads follow your choice."
)
FIRST_ON_THE_EXAMPLE = "a-best-set"
DOWNLOAD = "Download the lesson"
DOWNLOAD_HELP = "One HTML file with all the games. It needs no server and no network."
DOWNLOAD_HANDOUT = "Download the handout"
DOWNLOAD_HANDOUT_HELP = "The lesson as one page, to read or to print."
HANDOUT_FRONT = (
    f"<h1>{PAGE.title}</h1><p>A lesson on Yann Disser and David Weckbecker’s <i>Incremental Maximization for a Broad "
    "Class of Objectives</i>, ESA 2025, doi:10.4230/LIPIcs.ESA.2025.92.</p>"
    '<p class="muted">Each figure belongs to the text above it. Try a question before you read its answer, which '
    "follows the ►. In black and white, the orange curve is the broad, grey one, and OPT is thin and dark.</p>"
)
HANDOUT_BACK = (
    f'<h2>Symbols</h2>{glossary()}{for_the_handout()}<p class="muted">Cities from GeoNames (CC BY 4.0); the border '
    "from Natural Earth. Formulas are set in STIX Two Math (SIL OFL).</p>"
)
CREDITS = (
    "After Yann Disser and David Weckbecker, ESA 2025, "
    "[doi:10.4230/LIPIcs.ESA.2025.92](https://doi.org/10.4230/LIPIcs.ESA.2025.92). "
    "Cities from [GeoNames](https://www.geonames.org/) (CC BY 4.0); the border from Natural Earth."
)
