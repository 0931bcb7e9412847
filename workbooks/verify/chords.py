"""Zimmermann's bridge and his table, and Bleich's series on that bridge."""

import csv
import math
from collections.abc import Iterator
from importlib.resources import files

from workbooks.verify.checks import Check, Example, each, number, records

_INERTIAS = [51300, 66800, 66800, 51300]
_SERVICE = 680, [146, 211, 211, 146], _INERTIAS, 2000
_FIVEFOLD = 680, [730, 1055, 1055, 730], _INERTIAS, 2000
_SLIDE_RULE = "His α is 0.001 too large."


def printed_table() -> dict[int, dict[str, str]]:
    """Return α, (s) and (t) of section VIII as they are printed, by degrees."""
    lines = files(__package__).joinpath("zimmermann_section_viii.csv").read_text("ascii")
    return {int(row.pop("degrees")): row for row in csv.DictReader(lines.splitlines())}


def _bridge() -> Iterator[Check]:
    outer, inner, *_ = (row["alpha"] for row in records("CHORD_TABLE", *_FIVEFOLD))
    yield Check("α, outer bay", outer, "1.815", "1.8138", erratum=_SLIDE_RULE)
    yield Check("α, inner bay", inner, "1.912", "1.9109", erratum=_SLIDE_RULE)
    roots = [row["delta_prime"] for row in records("CHORD_ROOTS", *_FIVEFOLD)]
    yield Check("Root δ′ 1", roots[0], "2.96", "2.960451222")
    yield Check("Root δ′ 2", roots[1], "1.38", "1.388354328", erratum="Out in its last digit.")
    yield Check("Root δ′ 3", roots[2], "1.15", "1.148336644")
    yield Check("Root δ′ 4", roots[3], "-0.42", "-0.412691137", erratum="Out in its last digit.")
    delta, rigid = (number("CHORD_DELTA", *_FIVEFOLD, ends) for ends in ("equal", "rigid_ends"))
    yield Check("δ, equal frames", delta, "0.74", "0.740160112")
    yield Check("Required Jv", number("UFRAME_INERTIA", delta, 230, 2000), "2740", "2739.7225")
    yield Check("δ′, rigid end frames", rigid * 1055 / 680, "1.58", "1.584070641")
    yield Check("δ, rigid end frames", rigid, "1.01", "1.021012356", erratum="His δ′ gives 1.02.")
    clamped = (
        number("CHORD_DELTA", *_FIVEFOLD, ends, "clamped") for ends in ("equal", "rigid_ends")
    )
    names = "δ, clamped ends", "The same, rigid end frames"
    yield from each(names, clamped, references="1.420704275 2.944571813")
    built = number("UFRAME_DELTA", 230, 4820, 2000)
    yield Check("δ as built", built, reference="0.4207123")
    factors = (number("CHORD_FACTOR", *_SERVICE, d) for d in (built, [0, *[built] * 3, 0], 0))
    cases = "Factor as built", "With rigid end frames", "With all frames rigid"
    yield from each(cases, factors, references="6.570250 7.113314 14.09457")


def _limits() -> Iterator[Check]:
    equal, rigid = (
        {row["method"]: row["delta_prime"] for row in records("CHORD_LIMITS", *_FIVEFOLD, ends)}
        for ends in ("equal", "rigid_ends")
    )
    yield Check("δ′, hinged chord", equal["hinged chord"], "0.298", "0.298361315")
    yield Check("The same, rigid end frames", rigid["hinged chord"], "0.306", "0.305946215")
    yield Check("δ′, rigid chord", equal["rigid chord"], "2.96", "2.955182073")
    yield Check("δ′ by Engesser", equal["Engesser"], "1.10", "1.095459092")
    erratum = "He has the second mode, which is 0.2827."
    yield Check(
        "δ′, on a bedding", equal["continuous bedding"], "0.281", "0.26443", erratum=erratum
    )


def _table() -> Iterator[Check]:
    for degrees, row in printed_table().items():
        alpha, where = math.radians(degrees), f"at {degrees}°"
        if degrees == 133:
            yield Check(
                f"α {where}", alpha, row["alpha"], "2.321", erratum="Two digits are swapped."
            )
        yield from (Check(f"({f}) {where}", number(f"CHORD_{f}", alpha), row[f]) for f in "st")


def _series() -> Iterator[Check]:
    rows = records("CHORD_RITZ", *_FIVEFOLD, [0, 1, 1, 1, 0])
    lambdas = (row["lambda"] for row in rows[:4])
    yield from each((f"λ {n}" for n in range(1, 5)), lambdas, "", "0.21524 0.69786 1.49624 2.82249")
    factors, terms = {row["terms"]: row["mu"] for row in rows}, (1, 2, 4, 6, 10, "exact")
    references = "0.55944 0.97241 0.97266 0.97841 0.97911 0.979420"
    yield from each((f"μ, terms: {n}" for n in terms), (factors[n] for n in terms), "", references)


EXAMPLES = (
    Example(
        "Zimmermann (1910), section IV: the bridge",
        "Die Knickfestigkeit der Druckgurte offener Brücken, Berlin. Four bays of 680 cm, J = "
        "51300, 66800, 66800, 51300 cm⁴, forces 146, 211, 211, 146 t, safety 5, E = 2000 t/cm². "
        "Posts of 230 cm, built with 4820 cm⁴. δ′ = δ·1055/680. CHORD_TABLE, CHORD_ROOTS, "
        "CHORD_DELTA, CHORD_FACTOR, UFRAME_INERTIA, UFRAME_DELTA.",
        _bridge,
    ),
    Example("Zimmermann (1910), section V: the limits", "The same bridge. CHORD_LIMITS.", _limits),
    Example(
        "F. and H. Bleich (1937): the series",
        "Der Stahlbau 10, Heft 3, has no example. This is Zimmermann's bridge at five times its "
        "forces, with rigid end frames and δ = 1 for the others. CHORD_RITZ.",
        _series,
    ),
    Example("Zimmermann (1910), section VIII: the table", "CHORD_S and CHORD_T.", _table),
)
