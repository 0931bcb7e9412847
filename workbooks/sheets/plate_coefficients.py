"""Hampl's Tafel II and Tafel III, by his nine terms and converged."""

from dataclasses import replace

from addin.functions import plate_arguments as rules
from addin.functions.plate_methods import ASPECTS, GAMMAS, RATIOS
from workbooks.layout import (
    Book,
    Chart,
    Column,
    Doubt,
    Field,
    Figure,
    Inputs,
    Quantity,
    Rows,
    Series,
    Sheet,
    Tafel,
    Text,
)
from workbooks.sheets.common import compared
from workbooks.sheets.plate_parts import CONVERGED, GAMMA, HAMPL, MODEL, NINE_TERMS, SIGMA_RATIO
from workbooks.style import AS_TYPED

_CHOICE = Inputs(
    "A panel with one stiffener, to look up",
    (
        Field("aspect", "Length over depth", "a/b", "–", rule=rules.ASPECT, preset=1),
        Field(
            "rigidity",
            "Rigidity of the stiffener",
            "γ",
            "–",
            rule=rules.GAMMA,
            preset=0,
            remark="0 with δ = 0: none. Or rigid.",
        ),
        Field("area_share", "Its share of area", "δ", "–", rule=rules.DELTA, preset=0),
        Field(
            "place",
            "Its distance from the compressed edge",
            "y/b",
            "–",
            rule=rules.POSITION,
            preset=0.5,
        ),
        Field(
            "stress_ratio",
            "Ratio of the edge stresses",
            "ψ",
            "–",
            rule=rules.PSI,
            preset=-1,
            remark="−1 is pure bending.",
        ),
    ),
)


def _looked_up(name: str, words: str, symbol: str, call: str) -> tuple[Figure, ...]:
    """Return a coefficient, its value by nine terms, and their excess."""
    return (
        Figure(f"k_{name}", f"{words}, converged", symbol, "–", formula=f"{call})"),
        Figure(f"nine_{name}", f"{words}, nine terms", symbol, "–", formula=f"{call},3)"),
        Figure(
            f"excess_{name}",
            f"{words}, unsafe excess",
            "",
            "%",
            formula=f"IF(nine_{name}/k_{name}<1+10^-9,0,100*(nine_{name}/k_{name}-1))",
        ),
    )


_EXCESS = replace(compared()[0], words="Unsafe excess")
_CAPPED_EXCESS, _CAPPED_SIDE = compared("capped_")
_ASPECT = Column("aspect", "Aspect", "a/b", "–")

_SHEAR = Tafel(
    "Hampl's Tafel II: shear, with a stiffener at mid-depth",
    "His cap is four times the nine terms' value for an unstiffened panel of half the depth. He "
    "takes the lower of the two.",
    "PLATE_SHEAR_TABLE()",
    (
        _ASPECT,
        replace(GAMMA, number_format=AS_TYPED),
        replace(CONVERGED, symbol="k_τ", starts_group=True),
        replace(NINE_TERMS, symbol="k_τ", starts_group=True),
        _EXCESS,
        Column("cap", "His cap", "k_τ", "–", starts_group=True),
        Column("capped", "The lower", "k_τ", "–"),
        replace(_CAPPED_EXCESS, words="Its excess"),
        _CAPPED_SIDE,
    ),
    Rows(plus=len(ASPECTS) * len(GAMMAS)),
    equation="Tafel II",
)

_CHART = Chart(
    "The converged coefficient of shear",
    "One stiffener at mid-depth. Points at Hampl's ratios, joined by straight lines.",
    _ASPECT,
    Quantity("k_tau", "Coefficient", "kτ"),
    tuple(
        Series(label, f'PLATE_SHEAR_TABLE("",{gamma})', "aspect,converged", Rows(plus=9), look)
        for label, gamma, look in (
            ("None", '"0"', "thin"),
            ("γ = 1", "1", "dotted"),
            ("γ = 5", "5", "dashed"),
            ("γ = 20", "20", "chain"),
            ("Rigid", '"rigid"', "solid"),
        )
    ),
    lines=18,
    equation="Bild 4",
)

_INTERACTION = tuple(
    Tafel(
        f"Hampl's Tafel III: a/b = {aspect}, {words}",
        "Bending and shear. Each method has its own σ₀ and τ₀, so the excess is of the form alone.",
        f"PLATE_INTERACTION_TABLE({aspect},-1{gamma})",
        (
            SIGMA_RATIO,
            replace(NINE_TERMS, symbol="τ/τ₀"),
            replace(CONVERGED, symbol="τ/τ₀"),
            _EXCESS,
            Column("nine_sigma", "Nine terms", "σ/σe", "–", starts_group=True),
            Column("nine_tau", "Nine terms", "τ/σe", "–"),
            Column("k_sigma", "Converged", "σ/σe", "–", starts_group=True),
            Column("k_tau", "Converged", "τ/σe", "–"),
        ),
        Rows(plus=len(RATIOS)),
        equation="Tafel III",
    )
    for aspect, words, gamma in (
        (1, "no stiffener", ""),
        (1, "γ = 5", ",5"),
        (1, "a rigid stiffener", ',"rigid"'),
        (0.6, "no stiffener", ""),
        (0.6, "a rigid stiffener", ',"rigid"'),
    )
)

_NOTES = (
    Text("Assumptions", MODEL),
    Text(
        "Hampl's method",
        """
        He takes the nine terms sin(mπx/a)·sin(nπy/b) with m and n from 1 to 3. They cannot form the
        short waves of a sub-panel, and a series that is too short is always too stiff. So every
        entry of his Tafel II is unsafe. His cap mends much of that, but not all.

        The tables here are recalculated, not copied. Six printed entries of Tafel II differ from
        the nine terms by over 1 %, and so does his Tafel III for γ = 5 and for a/b = 0.6 without a
        stiffener. The inputs change the answer on the first sheet, and not these tables.
        """,
    ),
    Text(
        "Limits",
        """
        The coefficients are those of a perfect, elastic plate. The workbook "plate" takes
        dimensions, any number of stiffeners and both stresses together.
        """,
    ),
)

PLATE_COEFFICIENTS = Book(
    kind="plate-coefficients",
    format_version=1,
    source=f"{HAMPL}, Tafel II and III",
    answer=(
        *_looked_up("tau", "Shear", "k_τ", "PLATE_K_TAU(aspect,rigidity,place"),
        *_looked_up(
            "sigma",
            "Direct stress",
            "k_σ",
            "PLATE_K_SIGMA(aspect,stress_ratio,rigidity,place,area_share",
        ),
    ),
    sheets=(
        Sheet("Choice", "Buckling coefficients of stiffened webs", (_CHOICE, _CHART), (10.0, 12.5)),
        Sheet("Shear", "Shear", (_SHEAR,), (9.5, 9.5)),
        Sheet("Interaction", "Bending and shear together", _INTERACTION),
        Sheet("Notes", "Assumptions, signs and limits", _NOTES),
    ),
    verdict='"Use the converged values. The nine terms are for following old calculations."',
    doubts=(
        Doubt(
            "AND(rigidity*1>0,area_share*1=0,(1-stress_ratio)*place<1)",
            "The stiffener is in compression, where δ = 0 is unsafe. Give its share of area.",
        ),
    ),
)
