"""Reading a table from a CSV file or a workbook, in two steps: guess a plan, and follow it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from statistics import mode

from incmax_core.errors import InstanceError, Place, quoted
from incmax_core.objective import Objective

from .cells import FileLine, Grid
from .columns import labels, listed
from .doubts import degrees_in_plane
from .guess import Plan, guess
from .header import plain_header
from .mapping import mapped
from .reading import Choice, NeedsOption, Options, read_as


def read_table(grid: Grid, options: Options, notes: list[str]) -> tuple[Objective, Plan]:
    lines = grid.all_lines()
    plan = sure_plan(grid, lines, options)
    with in_the_files_terms(plan, lines, options):
        f = mapped(plan, lines, grid.delimiter, options, notes).build(options)
    if doubt := degrees_in_plane(f, plan.roles, options):
        raise doubt
    return f, plan


def sure_plan(grid: Grid, lines: Sequence[FileLine], options: Options) -> Plan:
    """The guess, or else the question that it leaves."""
    plan = guess(grid, options)
    if plan.header == lines[-1] and plan.header.filled > 1:
        why = f"Row {plan.start} was taken for the headings ({labels(plan.columns)}), and no rows follow it."
        raise NeedsOption("header", why, cure="Add rows below it, or name another with --header ROW.")
    if plan.doubt:
        raise plan.doubt
    if grid.delimiter == " " and not (options.layout or options.column or plain_header(grid.top)):
        # Any text falls apart at its spaces.
        why = f"Split at its spaces, the text fits the layout “{plan.layout}”. Confirm that, if it is a table."
        raise NeedsOption("layout", why, read_as(plan.layout))
    return plan


@contextmanager
def in_the_files_terms(plan: Plan, lines: Sequence[FileLine], options: Options) -> Iterator[None]:
    """A fault names the option, the heading or the stray last row that it comes from."""
    try:
        yield
    except InstanceError as error:
        match error.places:
            case ((str(option),),) if option in options.settings:
                raise NeedsOption(option, f"The {option} cannot be used: {error.cause}") from None
        headed = InstanceError(error.cause, *(_as_headed(place, plan) for place in error.places))
        raise _odd_end([line for line in lines if line.at >= plan.start], headed) or headed from None


def _odd_end(body: Sequence[FileLine], error: InstanceError) -> InstanceError | None:
    if len(body) < 3 or [place[:1] for place in error.places] != [(body[-1].at,)]:
        return None
    *others, last = (line.width for line in body)
    if last in others:
        return None
    usual = mode(others)
    cause = f"the last row is unlike the others: it has {last} cell{'s' * (last > 1)}, and they have {usual}."
    # One cell more or less may as well be a slip.
    slip = f" If it is, see {error}" if abs(last - usual) == 1 else ""
    return InstanceError(f"{cause} Remove it, if it is no part of the table.{slip}", (body[-1].at,))


def _as_headed(place: Place, plan: Plan) -> Place:
    match place:
        case (int(at), str(role)) if role in plan.roles:
            return at, plan.roles[role].heading or plan.roles[role].label
    return place


def choose_sheet(sheets: dict[str, Grid], active: str, wanted: str, notes: list[str]) -> str:
    """The sheet that is most like an instance; among equals, the one that was open on saving."""
    if wanted and wanted not in sheets:
        names = listed([quoted(name) for name in sheets])
        raise NeedsOption("sheet", f"No visible sheet with cells is called {quoted(wanted)}. There are {names}.")
    if wanted:
        return wanted
    fitting = [name for name, grid in sheets.items() if plain_header(grid.top)]
    fitting = fitting or [name for name, grid in sheets.items() if not guess(grid, Options()).doubt]
    if len(fitting) > 1 and active not in fitting:
        names = listed([quoted(name) for name in fitting])
        choices = (Choice(f"Read {quoted(name)}", sheet=name) for name in fitting)
        raise NeedsOption("sheet", f"The sheets {names} each hold an instance.", *choices)
    # A sheet of one column is a cover page.
    fitting = fitting or [name for name, grid in sheets.items() if any(line.filled > 1 for line in grid.top)]
    name = active if active in fitting else next(iter(fitting or sheets))
    if others := [quoted(other) for other in sheets if other != name]:
        notes.append(f"The sheet {quoted(name)} was read, and not {listed(others)}.")
    return name
