"""The Tafeln and the charts of the workbook of a web panel."""

from addin.functions.plate_curves import RATIOS
from workbooks.layout import Chart, Column, Need, Quantity, Rows, Series, Shading, Sheet, Tafel
from workbooks.sheets.common import compared
from workbooks.sheets.frame_parts import INERTIA
from workbooks.sheets.plate_inputs import ASPECT, LISTS, LOADED, RIGIDITIES, STRESSES
from workbooks.sheets.plate_parts import CONVERGED, GAMMA, NINE_TERMS, SIGMA_RATIO
from workbooks.style import PLAIN_PERCENT, WHOLE

_STEPS, _RIGIDITY_ROWS = 48, 16

_STIFFENED = (Need("has_stiffeners", "Needs a stiffener. To try one, enter any flat bar."),)
COMPRESSED = (Need("is_compressed", "Needs a positive σ."),)
_K_SIGMA, _K_TAU = Column("k_sigma", "Direct", "k_σ", "–"), Column("k_tau", "Shear", "k_τ", "–")

_TAFELN = (
    Tafel(
        "The stiffeners' rigidities",
        "γ = E·J/(b·D) and δ = A/(b·t). The J of a one-sided flat includes its strip of web.",
        RIGIDITIES,
        (
            Column("stiffener", "Stiffener", number_format=WHOLE),
            Column("position", "Position", "y/b", "–"),
            Column("J", "Inertia", "J", INERTIA),
            Column("A", "Area", "A", "{L}²"),
            GAMMA,
            Column("delta", "Share of area", "δ", "–"),
            Column("slenderness", "Outstand over thickness", "", "–"),
        ),
        Rows("stiffeners"),
        needs=_STIFFENED,
    ),
    Tafel(
        "Hampl's nine terms",
        "His double sine series of 3 × 3 terms, without his cap for the sub-panels, beside the "
        "converged values. It can only be too high.",
        f"PLATE_COMPARE({LOADED})",
        (Column("quantity", "Quantity"), NINE_TERMS, CONVERGED, *compared()),
        Rows(plus=3),
    ),
)

_CURVE, _RAY = f"PLATE_INTERACTION({ASPECT},stress_ratio,{LISTS})", f"PLATE_RAY({LOADED})"
_CURVE_ROWS, _POINT = Rows(plus=len(RATIOS)), "tau_ratio,sigma_ratio"

_INTERACTION = (
    Chart(
        "The limit curve and the working point",
        "The elastic factor is the length of the ray up to the curve, over that up to the working "
        "point. σ₀ and τ₀ are critical on their own.",
        Quantity("tau_ratio", "Shear", "τ/τ₀"),
        Quantity("sigma_ratio", "Direct stress", "σ/σ₀"),
        (
            Series("Limit", _CURVE, _POINT, _CURVE_ROWS),
            Series("Unit circle", _CURVE, "circle,sigma_ratio", _CURVE_ROWS, "thin"),
            Series("Ray", _RAY, _POINT, Rows(plus=3), "dashed"),
            Series("Working point", _RAY, _POINT, Rows(plus=2), "points", "working"),
        ),
        lines=23,
        equation="Bild 6",
        needs=COMPRESSED,
    ),
    Tafel(
        "The limit curve",
        "Pairs of stresses under which the panel buckles. τ/τ₀ exceeds 1 where tension steadies "
        "the sub-panel that governs in shear.",
        _CURVE,
        (
            SIGMA_RATIO,
            Column("tau_ratio", "Shear", "τ/τ₀", "–"),
            Column("circle", "Unit circle", "τ/τ₀", "–"),
            Column("k_sigma", "Direct stress", "σ/σe", "–", starts_group=True),
            Column("k_tau", "Shear", "τ/σe", "–"),
        ),
        _CURVE_ROWS,
        needs=COMPRESSED,
    ),
)

_GROWING = f"PLATE_RIGIDITY({LOADED})"


def _growing(label: str, column: str, look: str, having: str = "drawn") -> Series:
    rows = Rows(plus=_RIGIDITY_ROWS if having == "drawn" else 2)
    return Series(label, _GROWING, f"gamma,{column}", rows, look, having)


_RIGIDITY = (
    Chart(
        "The coefficients against the stiffeners' rigidity",
        "All rigidities grow in proportion, and γ is the largest. The areas stay as given. Where a "
        "curve levels off, the sub-panels buckle on their own.",
        GAMMA,
        Quantity("k", "Coefficient", "k"),
        (
            _growing("Direct stress, kσ", "k_sigma", "solid"),
            _growing("Shear, kτ", "k_tau", "dashed"),
        ),
        lines=14,
        needs=(*_STIFFENED, *COMPRESSED),
    ),
    Chart(
        "The elastic factor against the stiffeners' rigidity",
        "Beyond the grey spot, all further rigidity brings less than a twentieth.",
        GAMMA,
        Quantity("factor", "Factor", "n"),
        (
            _growing("Under the given stresses", "factor", "solid"),
            _growing("As given", "factor", "points", "given"),
            _growing("95 % of rigid", "factor", "spots", "enough"),
        ),
        lines=14,
        needs=_STIFFENED,
    ),
    Tafel(
        "What rigidity brings",
        '"enough" marks 95 % of the factor with rigid stiffeners.',
        _GROWING,
        (
            GAMMA,
            _K_SIGMA,
            _K_TAU,
            Column("factor", "Factor", "n_cr", "–"),
            Column("of_rigid", "Of rigid", "", "%", number_format=PLAIN_PERCENT),
            Column("mark", "Remark"),
        ),
        Rows(plus=_RIGIDITY_ROWS),
        needs=_STIFFENED,
    ),
)

_SURFACE = Shading(
    "The buckled surface under the given stresses",
    "Deflections over the largest; blue is away from the reader. y runs down from the edge that "
    "has σ. A positive τ stretches the diagonal that falls to the right. The grid is not to "
    "scale, and too coarse for more than about 16 half-waves.",
    f"PLATE_SHAPE(panel_length,panel_depth,{STRESSES},{LISTS},{_STEPS})",
    size=(_STEPS // 2 + 2, _STEPS + 3),
)

SHEETS = (
    Sheet("Tafeln", "Stiffeners, and Hampl's method", _TAFELN),
    Sheet("Interaction", "Direct stress and shear together", _INTERACTION),
    Sheet("Rigidity", "Where more stiffener stops paying", _RIGIDITY),
    Sheet("Surface", "The buckled panel", (_SURFACE,), (9.0, 3.0)),
)
