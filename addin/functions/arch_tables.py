"""Tables for arches: the coefficients against the rise, and a table of sections as arguments."""

from typing import Annotated, cast

import solvers
from addin.arguments import Cells, Each, Grid, One
from addin.cells import POSITIVE, Table, is_blank, table, whole_number
from addin.functions.arch_arguments import (
    COURSE,
    RISE_RATIO,
    Floats,
    MassPer,
    Problem,
    Section,
    unit_arch,
    vibration_of,
)
from addin.functions.general import zt_scale
from addin.registry import call, worksheet_function
from solvers.errors import InputError
from solvers.limits import check_size

_INERTIAS = "J at the crown, or a list at equal steps over the whole span."


@worksheet_function
def arch_coefficients(
    problem: Problem = "buckling",
    section: Section = "constant",
    mass_per: MassPer = "span",
    first: Annotated[float, One(RISE_RATIO), "The first row's f/l."] = 0.05,
    step: Annotated[float, One(RISE_RATIO), "Step of f/l from row to row."] = 0.05,
    count: Annotated[int, One(whole_number(1, 200)), "Number of rows."] = 10,
) -> Table:
    """α_k or α_s against f/l for none to three hinges, as in Stüssi's Abb. 15.

    Columns: rise_ratio, and for each number n of hinges alpha_n and symmetry_n, which is that of
    the lowest mode.

    Example: =ARCH_COEFFICIENTS("buckling","secant","span",0.1,0.1,3)
    """
    assert RISE_RATIO.bounds
    ratios = [float(f"{first + row * step:.14g}") for row in range(count)]
    if ratios[-1] > (most := RISE_RATIO.bounds[1]):
        raise InputError(
            f"found {step:g}, which leads to f/l = {ratios[-1]:g} in the last row; expected at "
            f"most {most:g} there.",
            "step",
        )
    entries = 1 if isinstance(section, str) else len(section)
    check_size(count * entries**2, 500_000, "rows × (entries of the section)²", "count")
    vibration = vibration_of(problem, mass_per)

    def lowest(ratio: float, hinges: int) -> tuple[float, str]:
        return solvers.arch.spectrum(unit_arch(ratio, hinges, section), 1, vibration)[0]

    return table(
        ["rise_ratio", *(f"{name}_{n}" for n in range(4) for name in ("alpha", "symmetry"))],
        ((ratio, *(cell for n in range(4) for cell in lowest(ratio, n))) for ratio in ratios),
    )


@worksheet_function
def arch_crown(inertias: Annotated[Floats, Each(POSITIVE, "place"), _INERTIAS]) -> float:
    """The inertia Jc at the crown of an arch, from a list of inertias along the span.

    Example: =ARCH_CROWN({0.05,0.036,0.03,0.036,0.05})
    """
    return solvers.arch.Course(inertias, "inertias").at_crown


@worksheet_function
def arch_section(
    inertias: Annotated[Grid, Cells(), _INERTIAS],
    course: Annotated[
        str, One(COURSE), 'For a single inertia: "constant" or "secant".'
    ] = "constant",
) -> str | Table:
    """The argument "section" of the arch functions, from a list of inertias along the span.

    It is the list of J/Jc with its blanks kept, or for a single inertia the course.

    Example: =ARCH_SECTION({0.05,0.036,0.03,0.036,0.05})
    """
    crown = cast(float, call("ARCH_CROWN", inertias))
    count = sum(not is_blank(cell) for row in inertias for cell in row)
    if count == 1:
        return course
    if course != "constant":
        raise InputError(
            f'found "{course}" beside {count} inertias. Give only that of the crown, or '
            'leave this at "constant" for the list to count.',
            "course",
        )
    return zt_scale(inertias, 1.0 / crown)
