"""Step 1 of reading a table: propose its layout and the role of each column. Options overrule the guess."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from incmax_core.errors import IncMaxError, quoted

from ..families import LAYOUTS
from ..families.family import Layout, Shape
from . import caps, doubts, forms
from .cells import FileLine, Grid
from .columns import Column, columns_of, labels
from .header import find_start, oddity, stated_setting
from .layouts import GUESSED, SHAPES, TITLE, Matrix
from .reading import Choice, NeedsOption, Options
from .roles import Casting
from .vocabulary import key


@dataclass(frozen=True)
class Plan:
    """How to read a table. It may be followed only if there is no doubt."""

    header: FileLine | None
    start: int  # the first row that may hold data
    columns: Sequence[Column]
    shape: Shape | None = None  # if something tells
    roles: Mapping[str, Column] = field(default_factory=dict)
    doubt: NeedsOption | None = None
    sure: frozenset[str] = frozenset()  # the roles that the user or the headings leave in no doubt
    offer: Choice | None = None  # a spare column that may be the amount
    listed: Matrix | None = None  # what the table was said to be, if it lists that matrix's entries instead

    @property
    def layout(self) -> str:
        return shape.name if (shape := self.listed or self.shape) else ""

    @property
    def spare(self) -> list[Column]:
        """The columns that hold something and have no role."""
        return [c for c in self.columns if (c.heading or c.cells) and c not in self.roles.values()]


def guess(grid: Grid, options: Options) -> Plan:
    plan = _plan(grid, options)
    # A suggested layout comes with what it would ask next, so that one answer is enough.
    if plan.doubt and plan.doubt.option == "layout" and len(plan.doubt.choices) == 1:
        (first,) = plan.doubt.choices
        further = _plan(grid, replace(options, layout=first.options["layout"])).doubt
        if further and further.choices and not any("layout" in c.options for c in further.choices):
            both = (
                Choice(f"{first.label}. {c.label}", c.column, **first.options, **c.options) for c in further.choices
            )
            return replace(plan, doubt=NeedsOption("layout", plan.doubt.why, *both))
    return plan


def _plan(grid: Grid, options: Options) -> Plan:
    header, start = find_start(grid.top, options)
    body = [line for line in grid.top if line.at >= start and not line.is_remark][: caps.SAMPLE_ROWS]
    plan = Plan(header, start, columns_of(header, body or ([] if header else grid.top)))
    shapes = _candidates(options)
    if isinstance(shapes[0], Matrix):
        plan = _as_matrix(plan, shapes[0], options)
    else:
        plan = _as_layout(plan, shapes, [line for line in grid.top if line.at < start and line != header], options)
    if not plan.shape or not body or header or options.header is not None:
        return plan
    odd = oddity(grid, body, plan.shape, plan.roles, options)
    return replace(plan, doubt=doubts.odd_start(body[0], odd)) if odd else plan


def _as_matrix(plan: Plan, matrix: Matrix, options: Options) -> Plan:
    layout, chosen = matrix.layout(options.settings), _chosen(options, plan.columns)
    if not chosen.keys() & {"first", "last"}:
        own = {role: column for role, column in chosen.items() if role != "name"}
        casting = Casting(layout, plan.columns, own, told=matrix)
        if own.keys() - set(matrix.settings) or forms.is_list(casting, plan.columns):
            return replace(_cast(plan, casting, options), listed=matrix)
    chosen.setdefault("name", forms.label_of(matrix, plan.columns))
    roles = {role: column for role, column in chosen.items() if column}
    return replace(plan, shape=matrix, roles=roles, doubt=forms.doubt(matrix, plan.columns, roles, options))


def _as_layout(plan: Plan, shapes: Sequence[Shape], above: Sequence[FileLine], options: Options) -> Plan:
    chosen = _chosen(options, plan.columns)
    later = [shape for shape in shapes if shape not in GUESSED]
    # A saved table names its layout if its headings alone would lead to another.
    for column in (column for column in plan.columns if column.heading == "layout"):
        if own := [shape for shape in later if set(column.cells) == {shape.name}]:
            shapes, chosen = own, chosen | {"layout": column}

    def stated(casting: Casting) -> set[str]:
        return {name for line in above for name in stated_setting(line, casting.shape)}

    def settled(casting: Casting) -> bool:
        return set(casting.shape.settings) <= {*options.settings, *casting.columns, *stated(casting)}

    def cast(among: Sequence[Shape]) -> list[Casting]:
        return [Casting(shape, plan.columns, chosen, SHAPES.get(options.layout)) for shape in among]

    fits = {one: _fit(one, stated(one)) for one in cast([shape for shape in shapes if shape in GUESSED] or shapes)}
    best, *others = sorted(fits, key=fits.__getitem__, reverse=True)
    # Among layouts that read the same columns, the one without further settings comes first.
    witnesses = {one: {one.columns[role] for role in _evidence(one)} for one in fits}
    rivals = [other for other in others if fits[other] == fits[best] and not witnesses[other] <= witnesses[best]]
    likely = forms.resemblance(plan.columns)
    told = (options.layout or options.settings) and not (isinstance(likely, Matrix) and best.shape in likely.opens_as)
    lettered = isinstance(likely, Matrix) and best.shape.of_kind("running")  # its C and F are no size and value
    if not (told or chosen or (_vouched_for(best) and not lettered)):
        likely = likely or next((one.shape for one in fits if _has_edges(one)), None)
        found = replace(plan, doubt=doubts.unknown_layout(plan.header, plan.columns, likely))
    elif rivals and not best.missing:
        found = replace(_cast(plan, best, options), doubt=doubts.two_layouts(best, rivals[0]))
    else:
        found = _cast(plan, best, options)
    # A later layout gets only a table that the others cannot read, and that has all its headings.
    for casting in cast(later) if found.doubt or not settled(best) else ():
        headed = casting.named >= set(casting.shape.columns) - set(casting.shape.defaults)
        if headed and (found.doubt or settled(casting)):
            return _cast(plan, casting, options)
    return found


def _cast(plan: Plan, casting: Casting, options: Options) -> Plan:
    doubt = doubts.missing_role(casting, plan.header, plan.columns, options) if casting.missing else None
    doubt = doubt or doubts.two_columns(casting) or doubts.other_ends(casting, options) or doubts.unsure_role(casting)
    sure = casting.named if any(column.numeric for column in casting.spare) else casting.named | casting.hinted
    plan = replace(plan, shape=casting.shape, roles=casting.columns, sure=frozenset(sure))
    return replace(plan, doubt=doubt, offer=doubts.offer(casting))


def _candidates(options: Options) -> list[Shape]:
    """The layouts that have a use for every option."""

    def roles(shape: Shape) -> list[str]:
        more = shape.layout(options.settings).columns if isinstance(shape, Matrix) else (TITLE.name,)
        return [*shape.role, *more]

    shapes = [SHAPES[name] for name in ([options.layout] if options.layout else LAYOUTS)]
    for name in options.settings:
        if not (fitting := [shape for shape in shapes if name in shape.settings]):
            cause = "layout" if options.layout else next(iter(options.settings))
            raise IncMaxError(
                f"The option “{cause}” asks for the layout “{shapes[0].name}”, which has no {name}. Leave one out."
            )
        shapes = fitting
    for role in options.column:
        if not (fitting := [shape for shape in shapes if role in roles(shape)]):
            known = dict.fromkeys(role for shape in shapes for role in roles(shape))
            raise NeedsOption("column", f"There is no role {quoted(role)} here. Choose from {', '.join(known)}.")
        shapes = fitting
    return shapes


def _chosen(options: Options, columns: Sequence[Column]) -> dict[str, Column | None]:
    chosen: dict[str, Column | None] = {}
    for role, address in options.column.items():
        column = _addressed(address, columns) if address else None
        if twice := [other for other in chosen if column and chosen[other] is column]:
            raise NeedsOption("column", f"The column {quoted(address)} cannot be both “{twice[0]}” and {quoted(role)}.")
        chosen[role] = column
    return chosen


def _addressed(address: str, columns: Sequence[Column]) -> Column:
    for column in columns:
        if address == str(column.index + 1):
            return column
    found = [column for column in columns if column.heading == address]
    found = found or [column for column in columns if column.heading.casefold() == address.casefold()]
    if len(found) > 1:
        raise NeedsOption("column", f"Several columns are headed {quoted(address)}. Give the number of one.")
    if not found:
        raise NeedsOption("column", f"There is no column {quoted(address)}. The table has {labels(columns)}.")
    return found[0]


def _vouched_for(casting: Casting) -> bool:
    """Whether headings say enough to take this layout without being told."""
    roles = (casting.named | casting.hinted) - {"title"}
    if not casting.named and all(set(casting.columns[role].cells) <= {"0", "1"} for role in roles):
        return False  # the items of an incidence matrix may be called anything
    return len(roles) > 1 or (not casting.missing and bool(roles & casting.shape.numeric))


def _has_edges(casting: Casting) -> bool:
    ends = casting.shape.of_kind("end")
    return bool(ends) and not casting.missing and forms.could_be_ends(*(casting.columns[end] for end in ends))


def _evidence(casting: Casting) -> set[str]:
    """The named roles, less those that only look like settings: a market share, or the source of the data."""
    shape, named = casting.shape, set(casting.named)
    for name in named.intersection(shape.of_kind("share")):
        shares = casting.columns[name]
        if not shares.constant or any(share > 1 for share in shares.numbers):
            named.remove(name)
    texts = set(shape.settings) - shape.numeric
    return named if shape.rank in named or texts <= casting.columns.keys() else named - texts


def _fit(casting: Casting, stated: set[str]) -> tuple[bool, int, int, int]:
    """A layout fits better if it has all it needs, explains more headings, and then needs fewer synonyms."""
    named = _evidence(casting)
    unheaded = set(casting.shape.required) - named - casting.hinted
    explained = len(named) + len(stated) - len(unheaded) - (0 if casting.missing else _penalty(casting))
    exact = sum(key(casting.columns[role].heading) == role for role in named)
    return not casting.missing, explained, exact, len(casting.hinted & casting.shape.numeric) + len(stated)


def _penalty(casting: Casting) -> int:
    """How many headings the cells outweigh, where they speak against the layout."""
    shape = casting.shape
    if (twin := casting.twin()) and twin[0] in shape.of_kind("coordinate", "degrees"):
        return 4  # a row with two latitudes is no place, but leads from one to another
    for name in shape.of_kind("running"):
        sizes = casting.columns[name]
        gapless = sizes.distinct and {str(size) for size in range(len(sizes.cells) + 1)}.issuperset(sizes.cells)
        return 0 if gapless or len(sizes.cells) == caps.SAMPLE_ROWS else 1
    if isinstance(shape, Layout) and shape.memberships:
        # Where nothing is covered twice and no set covers two, the rows are more likely things to pack.
        sets, items = (casting.columns[name] for name in shape.columns[:2])
        vague = key(sets.heading) == "name" or shape.columns[0] in casting.hinted
        return 2 if vague and sets.distinct and items.distinct else 0
    return 0
