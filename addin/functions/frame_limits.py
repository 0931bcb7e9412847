"""A plane frame under pattern loading."""

from itertools import compress
from typing import TYPE_CHECKING, Annotated

import solvers
from addin.arguments import Cells, Grid
from addin.cells import NOT_NEGATIVE, Table, as_text, keyword, table
from addin.functions.frame_arguments import PORTAL, LoadTable, MemberTable, Model, NodeTable
from addin.registry import example_with, worksheet_function
from addin.sums import written_sum
from addin.tables import Heading, InputRows, Name, name_heading, name_key
from solvers.errors import InputError

if TYPE_CHECKING:
    from solvers.arrays import Floats
    from solvers.frame import Action, Loads

ACTION = keyword("permanent", "variable")
CASES = (
    name_heading("case", required=True),
    Heading("factor", NOT_NEGATIVE, required=True, others="gamma"),
    Heading("type", ACTION, required=True, others="kind"),
    name_heading("group", others="exclusive exclusive_group"),
    Heading("favourable", NOT_NEGATIVE, others="factor_min gamma_inf"),
)
CaseTable = Annotated[
    Grid,
    Cells(),
    "Table with the header case, factor, type (permanent or variable). Optional: group, of "
    "which at most one variable case acts, and favourable, a permanent case's lower factor.",
]

_CASES = '{"case","factor","type";"G",1.35,"permanent";"W",1.5,"variable"}'
_with_cases = example_with(portal=f"{PORTAL},{_CASES}")


@worksheet_function
@_with_cases
def frame_envelope(
    nodes: NodeTable,
    members: MemberTable,
    loads: LoadTable,
    cases: CaseTable,
) -> Table:
    """The largest and smallest moments under pattern loading, with the cases that cause them.

    Columns: member, section, s, M_max, cases_max, M_min, cases_min. The sections are "start",
    "middle" and "end", and "max" and "min" where a member's extreme lies elsewhere. A variable
    case acts only where it makes the moment worse. Cases that are not listed do not act. The
    theory is of first order; a sum of cases can be passed on to FRAME_FORCES for the second.

    Example: =FRAME_ENVELOPE(portal)
    """
    model = Model.of(nodes, members, loads)
    listed, each, actions = _listed(model, cases)
    limits = solvers.frame.envelope(each, actions)
    texts, names = list(map(as_text, listed)), model.members["member"]
    having: dict[float, list[int]] = {}
    for place, action in enumerate(actions):
        for factor in dict.fromkeys(filter(None, (action.adverse, action.relieving))):
            having.setdefault(factor, []).append(place)
    own_texts = [[texts[place] for place in places] for places in having.values()]

    def causes(chosen: "Floats") -> list[str]:
        masks = [(chosen[:, places] == factor).tolist() for factor, places in having.items()]
        return [
            written_sum(zip(having, map(list, map(compress, own_texts, row)), strict=True))
            for row in zip(*masks, strict=True)
        ] or [""] * len(chosen)

    columns = (
        [names[member] for member in limits.member],
        limits.section,
        (limits.fraction * model.frame.length[limits.member]).tolist(),
        *(part for n in (0, 1) for part in (limits.moments[n].tolist(), causes(limits.factors[n]))),
    )
    header = ("member", "section", "s", "M_max", "cases_max", "M_min", "cases_min")
    return table(header, zip(*columns, strict=True))


@worksheet_function
@_with_cases
def frame_limit_factor(
    nodes: NodeTable, members: MemberTable, loads: LoadTable, cases: CaseTable
) -> float:
    """A critical load factor that no pattern of the cases falls below.

    It is the factor on the largest compression that any pattern gives to each point, all acting
    together. So it is on the safe side, and exact if one pattern gives them all. There is no
    solution when no pattern compresses any member.

    Example: =FRAME_LIMIT_FACTOR(portal)
    """
    return solvers.frame.limit_factor(*_listed(Model.of(nodes, members, loads), cases)[1:])


def _listed(model: Model, cases: Grid) -> tuple[list[Name], "Loads", list["Action"]]:
    """Return the names of the cases in a table, their loads, and how they act."""
    listed = InputRows(cases, "cases", CASES)
    if not listed:
        raise InputError("found only the header; expected a row for each case.", "cases")
    model.need_cases()
    listed.index("case")
    known = {name_key(name): place for place, name in enumerate(model.cases)}
    places = listed.references("case", known, "load in the case")
    actions = [_action(listed, row) for row in range(len(listed))]
    return listed["case"], model.loads.combined([{place: 1.0} for place in places]), actions


def _action(cases: InputRows, row: int) -> "Action":
    factor, group, lower = (cases[column][row] for column in ("factor", "group", "favourable"))
    if cases["type"][row] == "variable":
        if lower:
            problem = f"found {lower:g}, but a variable case is left out where it is favourable."
            raise cases.error(f"{problem} Clear it, or make it permanent.", row, "favourable")
        return solvers.frame.Action(factor, 0.0, None if group is None else name_key(group))
    if group is not None:
        problem = "a permanent case always acts, so it is in no group."
        raise cases.error(f"{problem} Clear the group, or make it variable.", row, "group")
    if lower is not None and lower > factor:
        problem = f"found {lower:g}; expected at most the factor, {factor:g}."
        raise cases.error(problem, row, "favourable")
    return solvers.frame.Action(factor, factor if lower is None else lower)
