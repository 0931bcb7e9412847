"""Beyer's methods for storey frames, each beside the general solver."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated

import solvers
from addin.arguments import One
from addin.cells import POSITIVE, Table, keyword, table, whole_number
from addin.functions.frame_arguments import (
    Case,
    Geometry,
    LoadTable,
    MemberTable,
    Model,
    NodeTable,
    on_a_portal,
)
from addin.functions.tridiagonal import labelled
from addin.registry import worksheet_function
from solvers.errors import InputError, NoSolution
from solvers.limits import check_size

if TYPE_CHECKING:
    from solvers.arrays import Floats
    from solvers.frame import Loads
    from solvers.storey import TwoPost

Rigidity = Annotated[
    float | None,
    One(POSITIVE),
    "The reference EJc that the coefficients are multiplied by. Blank: the smallest EJ.",
]

#: Where loads bend nothing, deviations are measured by this part of the moment they could have.
NO_MOMENT = 1e-3


@contextmanager
def method(name: str) -> Iterator[None]:
    """Say which method a frame does not suit."""
    try:
        yield
    except solvers.storey.Unsuited as error:
        raise NoSolution(f"{name}: {error}") from None


def reference(model: Geometry, rigidity: float | None) -> float:
    """Return EJc."""
    return rigidity or float(model.frame.members.rigidity.min())


def tidy(*columns: "Floats") -> list[list[float]]:
    """Return columns of one kind, with 0 for what is only rounding beside the largest entry."""
    noise = 1e-13 * max(float(abs(column).max()) for column in columns)
    return [(column * (abs(column) > noise)).tolist() for column in columns]


def side(excess: float) -> str:
    """Say on which side a method errs, given by what part its result is too large."""
    return "" if abs(excess) < 1e-9 else "safe" if excess > 0.0 else "unsafe"


@worksheet_function
@on_a_portal
def storey_two_post(
    nodes: NodeTable,
    members: MemberTable,
    loads: LoadTable,
    case: Case = None,
    part: Annotated[
        str,
        One(keyword("moments", "cases", "coefficients", "X", "Y")),
        '"moments"; "cases": the same for each case; "coefficients"; "X" or "Y": their matrix.',
    ] = "moments",
    rigidity: Rigidity = None,
) -> Table:
    """Beyer's three-term equations (758) to (760) for a symmetric frame with two posts.

    The posts may be inclined, and the roof a gable or a parabola. X and Y are the half sum and the
    half difference, left less right, of the moments at the feet of a storey's posts, with tension
    outside positive. H is the thrust X′/h. The method takes all members as inextensible.

    "moments" has the columns storey, X, Y, H, X_exact, Y_exact and deviation, the last as a part
    of the largest exact moment. "cases" has the column case before them. "coefficients" has storey,
    width, height, beam (l′), post (h′·sec α), lambda, a, b, tau_rr, tau_rp, tau_pp, and the load
    terms tau_0, tau_p0, tau_reduced and delta_0, where p is for r′. The matrix "Y" and delta_0 are
    three times those of (759), as in his example.

    Example: =STOREY_TWO_POST(portal,"G+W")
    """
    model = Model.of(nodes, members, loads)
    with method("Beyer's two-post equations do not apply"):
        frame = solvers.storey.TwoPost(model.frame, reference(model, rigidity))
    storeys = range(1, len(frame.width) + 1)
    if part in ("X", "Y"):
        matrix = frame.symmetric if part == "X" else frame.antisymmetric
        if frame.is_pinned and len(storeys) == 1:
            raise NoSolution("One storey on pinned feet has no unknown foot moments.")
        names: list[float | str] = [f"{part}{storey}" for storey in storeys[frame.is_pinned :]]
        shown = matrix.without_first() if frame.is_pinned else matrix
        return labelled("τ" if part == "X" else "δ×3", names, shown.dense().tolist())
    header = ("storey", "X", "Y", "H", "X_exact", "Y_exact", "deviation")
    if part == "cases":
        model.need_cases()
        if not model.cases:
            raise NoSolution("The table of loads is empty, so there are no cases.")
        check_size(len(model.cases) * len(storeys), 3000, "cases × storeys", "loads")
        check_size(len(model.cases), 500, "cases", "loads")
        each = ((name, _moments(frame, model.chosen(name))) for name in model.cases)
        return table(("case", *header), ((name, *row) for name, rows in each for row in rows))
    if part == "moments":
        return table(header, _moments(frame, model.chosen(case)))
    found = frame.solve(model.chosen(case))
    terms = tidy(found.tau, found.tau_prime, found.tau_reduced, found.delta)
    columns = {
        "storey": storeys,
        "width": frame.width,
        "height": frame.grid.heights,
        "beam": frame.beam,
        "post": frame.post,
        "lambda": frame.taper,
        "a": frame.a,
        "b": frame.b,
        "tau_rr": frame.tau,
        "tau_rp": frame.tau_mixed,
        "tau_pp": frame.tau_prime,
        **dict(zip(("tau_0", "tau_p0", "tau_reduced", "delta_0"), terms, strict=True)),
    }
    return table(list(columns), zip(*columns.values(), strict=True))


def _moments(frame: "TwoPost", loads: "Loads") -> list[Sequence[float]]:
    (x_exact, y_exact), found = (values[0] for values in frame.exact(loads)), frame.solve(loads)
    size = max((abs(x_exact) + abs(y_exact)).max(), NO_MOMENT * found.scale) or 1.0
    deviation = (abs(found.x - x_exact) + abs(found.y - y_exact)) / size
    columns = found.x, found.y, found.thrust, *tidy(x_exact, y_exact), deviation
    return [(n, *row) for n, row in enumerate(zip(*columns, strict=True), 1)]


@worksheet_function
@on_a_portal
def storey_wind(
    nodes: NodeTable,
    members: MemberTable,
    loads: LoadTable,
    case: Case = None,
    rigidity: Rigidity = None,
) -> Table:
    """Beyer's approximation (765), (766) for wind on a storey frame, beside the exact angles.

    It lets all joints of a floor turn alike. The loads must be horizontal. As in his tables the
    angles are clockwise and EJc times the true ones: φ of the joints above a storey, and ψ of
    its posts. Columns: storey, W (its shear), a_below, a_diagonal, a_load, phi, phi_min, phi_max
    (the exact range), psi, psi_exact, deviation (of ψ), side, sway and sway_exact. The side is
    unsafe where ψ is too small. The sways are the true displacements of the floors.

    Example: =STOREY_WIND(portal,"W")
    """
    model = Model.of(nodes, members, loads)
    rigidity = reference(model, rigidity)
    with method("Beyer's wind approximation does not apply"):
        found = solvers.storey.wind(model.chosen(case), rigidity)
    psi, exact = tidy(found.posts, found.exact_posts)
    deviations = [round(a / b - 1.0, 12) if b else None for a, b in zip(psi, exact, strict=True)]
    columns = {
        "storey": range(1, len(psi) + 1),
        "W": found.shear,
        "a_below": found.below,
        "a_diagonal": found.diagonal,
        "a_load": found.load,
        "phi": found.joints,
        "phi_min": found.exact_joints.min(axis=1),
        "phi_max": found.exact_joints.max(axis=1),
        "psi": psi,
        "psi_exact": exact,
        "deviation": deviations,
        "side": [side(deviation or 0.0) for deviation in deviations],
        "sway": (found.posts * found.heights).cumsum() / rigidity,
        "sway_exact": (found.exact_posts * found.heights).cumsum() / rigidity,
    }
    return table(list(columns), zip(*columns.values(), strict=True))


@worksheet_function
def storey_unit_cases(
    nodes: NodeTable,
    members: MemberTable,
    post: Annotated[int, One(whole_number(1, 500)), "Which line of posts, from the left."] = 1,
) -> Table:
    """The moments in a line of posts under a unit load on each floor in turn, as in Beyer's table.

    The load is 1 per length of plan on all beams of a floor, with a column p1, p2 and so on for
    each. The rows X1, X2 are the foot and the head of the first storey's post, X3, X4 those of the
    second, and so on, with tension on the right positive.

    Example: =STOREY_UNIT_CASES(STOREY_NODES({4,3.5},6),STOREY_MEMBERS({4,3.5},6,2e-4,3e-4,2e8))
    """
    with method("The frame is no storey frame"):
        moments = solvers.storey.unit_cases(Geometry(nodes, members).frame)
    if post > moments.shape[2]:
        raise InputError(f"found {post}; the frame has {moments.shape[2]} lines of posts.", "post")
    header = ["section", *(f"p{floor + 1}" for floor in range(len(moments)))]
    rows = enumerate(moments[:, :, post - 1].T.tolist(), 1)
    return table(header, ((f"X{n}", *row) for n, row in rows))
