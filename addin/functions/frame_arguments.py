"""The tables of a frame, and the model that they describe."""

import math
from itertools import count, permutations
from typing import TYPE_CHECKING, Annotated

import solvers
from addin.arguments import Cells, Grid, One
from addin.cells import NAME, NOT_NEGATIVE, NUMBER, POSITIVE, Rule, as_text, keyword, whole_number
from addin.registry import example_with
from addin.sums import read_sum
from addin.tables import Heading, InputRows, Name, name_heading, name_key, rows_of
from solvers.cache import key_of, remembered
from solvers.errors import InputError, NoSolution, named

if TYPE_CHECKING:
    from solvers.frame import Frame, Loads, State
    from solvers.frame.buckling import Mode

_NUMBERS, _BYTES_PER_ROW = count(), 2000

_HELD = {"fixed": "xyr", "pinned": "xy", "roller": "y", "free": ""}
_LETTERS = ("".join(letters) for n in (1, 2, 3) for letters in permutations("xyr", n))
SUPPORT = Rule(
    '"fixed", "pinned", "roller", a blank, or any of the letters x, y and r',
    words={
        word: tuple(float(letter in held) for letter in "xyr")
        for word, held in (_HELD | {letters: letters for letters in _LETTERS}).items()
    },
    offered=("fixed", "pinned", "roller", "x", "y", "r", "xy", "xr", "yr"),
)
HINGES = Rule(
    '"start", "end", "both" or a blank',
    words={"start": (1.0, 0.0), "end": (0.0, 1.0), "both": (1.0, 1.0), "none": (0.0, 0.0)},
)
KIND = keyword("force", "moment", "distributed", "temperature", "gradient", "settlement")
DIRECTION = keyword("x", "y", "r", "normal", "axial", "x_projected", "y_projected")
ORDER = whole_number(1, 2)

NODES = (
    name_heading("node", required=True),
    Heading("x", NUMBER, required=True),
    Heading("y", NUMBER, required=True),
    Heading("support", SUPPORT, default=(0.0, 0.0, 0.0), others="restraint fixity"),
    Heading("kx", NOT_NEGATIVE, default=0.0, others="cx spring spring_x k"),
    Heading("ky", NOT_NEGATIVE, default=0.0, others="cy spring_y"),
    Heading("kr", NOT_NEGATIVE, default=0.0, others="cr spring_r kz krz km kphi ktheta"),
    Heading("angle", NUMBER, default=0.0, others="rotation inclination support_angle"),
)
MEMBERS = (
    name_heading("member", required=True),
    name_heading("start", required=True),
    name_heading("end", required=True),
    Heading("E", POSITIVE, required=True, others="modulus"),
    Heading("J", POSITIVE, required=True, others="I inertia"),
    Heading("A", POSITIVE, default=math.inf, others="area EA Ax"),
    Heading("hinges", HINGES, default=(0.0, 0.0), others="release hinge_start hinge_end pins"),
    Heading("rise", NUMBER, default=0.0, others="camber sag"),
    Heading("J_start", POSITIVE, default=math.nan, others="I_start J1"),
    Heading("haunch_start", NOT_NEGATIVE, default=0.0, others="haunch length_start"),
    Heading("J_end", POSITIVE, default=math.nan, others="I_end J2"),
    Heading("haunch_end", NOT_NEGATIVE, default=0.0, others="length_end"),
    Heading("alpha_t", NUMBER, default=math.nan, others="alpha"),
    Heading("depth", POSITIVE, default=math.nan),
)
LOADS = (
    name_heading("case", others="load_case LC"),
    name_heading("node"),
    name_heading("member"),
    Heading("type", KIND, required=True, others="kind"),
    Heading("direction", DIRECTION, default="none", others="dir"),
    Heading("value", NUMBER, required=True),
    Heading("value_end", NUMBER, default=math.nan, others="end_value value_to q2 w2"),
    Heading("from", NUMBER, default=math.nan, others="start at position distance x1"),
    Heading("to", NUMBER, default=math.nan, others="end until x2"),
)

NodeTable = Annotated[
    Grid,
    Cells(),
    "Table with the header node, x, y, support. A support is fixed, pinned, roller, or letters "
    "from x, y, r. Optional: the springs kx, ky, kr, and angle, which turns the support's axes.",
]
MemberTable = Annotated[
    Grid,
    Cells(),
    "Table with the header member, start, end, E, J. Optional: A (blank: inextensible), hinges "
    "(start, end, both), rise, J_start, haunch_start, J_end, haunch_end, alpha_t, depth.",
]
LoadTable = Annotated[
    Grid,
    Cells(),
    "Table with the header case, node, member, type, direction, value. Optional: value_end, from, "
    "to. A type is force, moment, distributed, temperature, gradient or settlement.",
]
Case = Annotated[
    Name | None, One(NAME), 'A case, or a sum such as "1.35*G + 1.5*Q". Blank: all loads together.'
]
Order = Annotated[int, One(ORDER), "1 for first-order theory, 2 for second-order theory."]

#: A portal frame's three tables, for the examples in the help.
PORTAL = (
    '{"node","x","y","support";"A",0,0,"fixed";"B",0,4,"";"C",6,4,"";"D",6,0,"fixed"},'
    '{"member","start","end","E","J";1,"A","B",2e8,1e-4;2,"B","C",2e8,2e-4;3,"D","C",2e8,1e-4},'
    '{"case","node","member","type","direction","value";'
    '"G","",2,"distributed","y",-20;"W","B","","force","x",10}'
)
on_a_portal = example_with(portal=PORTAL)


class Geometry:
    """A frame, with the tables that it was read from."""

    def __init__(self, nodes: Grid, members: Grid) -> None:
        self.nodes = InputRows(nodes, "nodes", NODES)
        self.members = InputRows(members, "members", MEMBERS)
        for table in (self.nodes, self.members):
            if not table:
                raise InputError("found only the header; expected rows below it.", table.table)
        self.node_rows, self.member_rows = self.nodes.index("node"), self.members.index("member")
        ends = [self.members.references(end, self.node_rows, "node") for end in ("start", "end")]
        with rows_of(self.nodes, self.members):
            self.frame = self._frame(ends)

    def _frame(self, ends: list[list[int]]) -> "Frame":
        nodes, members, pairs = self.nodes, self.members, solvers.frame.side_by_side
        return solvers.frame.Frame(
            solvers.frame.Nodes.of(
                pairs(nodes["x"], nodes["y"]),
                nodes.numbers("support"),
                pairs(*map(nodes.numbers, ("kx", "ky", "kr"))),
                nodes.numbers("angle"),
                nodes["node"],
            ),
            solvers.frame.Members.of(
                pairs(*ends),
                members["E"],
                members["J"],
                members.numbers("A"),
                hinges=members.numbers("hinges"),
                rise=members.numbers("rise"),
                haunch_inertia=pairs(*map(members.numbers, ("J_start", "J_end"))),
                haunch_length=pairs(*map(members.numbers, ("haunch_start", "haunch_end"))),
                expansion=members.numbers("alpha_t"),
                depth=members.numbers("depth"),
                names=members["member"],
            ),
        )


class Model(Geometry):
    """A frame with its loads. Every row is checked, whichever case is asked for."""

    def __init__(self, nodes: Grid, members: Grid, loads: Grid) -> None:
        super().__init__(nodes, members)
        table = self.table = InputRows(loads, "loads", LOADS)
        self._number = next(_NUMBERS)
        self._size = _BYTES_PER_ROW * (len(self.members) + len(table))
        self.cases, places = case_names(table)
        node = table.references("node", self.node_rows, "node")
        member = table.references("member", self.member_rows, "member")
        kinds, directions = solvers.frame.Kind.__members__, solvers.frame.Direction.__members__
        with rows_of(table):
            self.loads = solvers.frame.Loads.of(
                self.frame,
                list(map({k: int(v) for k, v in kinds.items()}.__getitem__, table["type"])),
                list(
                    map({k: int(v) for k, v in directions.items()}.__getitem__, table["direction"])
                ),
                table["value"],
                case=places,
                node=node,
                member=member,
                value_end=table.numbers("value_end"),
                start=table.numbers("from"),
                stop=table.numbers("to"),
            )

    @classmethod
    def of(cls, nodes: Grid, members: Grid, loads: Grid) -> "Model":
        """Return the model, which the formulas that have the same tables share."""
        key = key_of("frame", nodes, members, loads)
        return remembered(key, lambda: cls(nodes, members, loads), lambda model: model._size)

    def buckling(self, case: Name | None, mode: int) -> "Mode":
        """Return a mode of buckling under a case or a sum."""
        return remembered(
            (self._number, "buckling", case, mode),
            lambda: solvers.frame.buckling(self.chosen(case), mode),
            lambda _: self._size,
        )

    def need_cases(self) -> None:
        """Refuse a load without a case, which any choice of cases would leave out."""
        if None in self.table["case"]:
            raise self.table.error(
                "found a blank, so the load would be left out; expected the name of its case.",
                self.table["case"].index(None),
                "case",
            )

    def chosen(self, case: Name | None) -> "Loads":
        """Return the loads of a case or a sum, as a single case."""
        if case is None:
            cases = self.loads.count
            return (
                self.loads.combined([dict.fromkeys(range(cases), 1.0)]) if cases > 1 else self.loads
            )
        self.need_cases()
        return self.loads.combined([read_sum(case, self.cases)])

    def solved(self, case: Name | None, order: int) -> "State":
        """Return the state under a case or a sum."""
        key = self._number, "state", case, order
        return remembered(key, lambda: self._solved(case, order), lambda _: self._size)

    def _solved(self, case: Name | None, order: int) -> "State":
        loads = self.chosen(case)
        try:
            return (solvers.frame.second_order if order == 2 else solvers.frame.first_order)(loads)
        except solvers.frame.Buckled as error:
            which = "loads:" if case is None else f"loads, case {named(case)}:"
            why = "the axial forces grow with the sway, to no stable equilibrium"
            if error.factor is not None:
                why = f"the critical factor is {error.factor:.5g}"
            raise NoSolution(
                f"{which} they are beyond buckling: {why}. It is chiefly member "
                f"{self.frame.member(error.member)} ({self.members.place(error.member)}). "
                "Reduce the loads or stiffen the frame."
            ) from None


def case_names(loads: InputRows) -> tuple[list[Name], list[int]]:
    """Return the cases in their order, and each load's place among them. Blanks come last."""
    spellings: dict[str, Name] = {}
    places: dict[Name | None, int] = {}
    for name in dict.fromkeys(loads["case"]):
        if name is not None:
            folded = as_text(name_key(name)).casefold()
            if name_key(spellings.setdefault(folded, name)) != name_key(name):
                raise loads.error(
                    f"the cases {named(spellings[folded])} and {named(name)} differ only in their "
                    "capitals. Spell them alike if they are one case, or else rename one.",
                    loads["case"].index(name),
                    "case",
                )
            is_new = spellings[folded] is name
            places[name] = len(spellings) - 1 if is_new else places[spellings[folded]]
    places[None] = len(spellings)
    return list(spellings.values()), list(map(places.__getitem__, loads["case"]))
