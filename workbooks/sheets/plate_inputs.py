"""The inputs of the workbook of a web panel, and the arguments that they make."""

from addin.cells import NUMBER, POSITIVE
from addin.functions.plate_arguments import POISSON, PSI
from addin.functions.plate_stiffeners import STIFFENERS, STRIP
from workbooks.layout import Field, Inputs, InputTable
from workbooks.sheets.common import MODULUS, YIELD_STRENGTH
from workbooks.sheets.frame_parts import INERTIA, STRESS, keyed

STIFFENER_TABLE = InputTable(
    "stiffeners",
    "Longitudinal stiffeners",
    keyed(
        "stiffeners",
        STIFFENERS,
        ("From the edge with σ", "{L}"),
        ("Outstand of a flat", "{L}"),
        ("Its thickness", "{L}"),
        ("On 1 or 2 sides", "–"),
        ("Or its inertia", INERTIA),
        ("And its area", "{L}²"),
    ),
    rows=4,
    most=50,
    caption="Give a flat bar, or J and A. J is for bending out of the web's plane, with the web "
    "that acts; A is without the web.",
    counter="No.",
    required=False,
    is_short=True,
)

INPUTS = (
    Inputs(
        "Panel",
        (
            Field(
                "panel_length",
                "Length of the panel",
                "a",
                "{L}",
                rule=POSITIVE,
                remark="Between cross stiffeners.",
            ),
            Field("panel_depth", "Depth of the panel", "b", "{L}", rule=POSITIVE),
            Field("web_thickness", "Thickness of the web", "t", "{L}", rule=POSITIVE),
            MODULUS,
            Field("poisson", "Poisson's ratio", "ν", "–", rule=POISSON, preset=0.3),
            YIELD_STRENGTH,
            Field(
                "web_strip",
                "Web that acts with a one-sided flat",
                "",
                "× t",
                rule=STRIP,
                preset=20,
            ),
        ),
    ),
    Inputs(
        "Stresses",
        (
            Field(
                "edge_stress",
                "Direct stress at the compressed edge",
                "σ",
                STRESS,
                rule=NUMBER,
                remark="Compression is positive.",
            ),
            Field(
                "stress_ratio",
                "That at the other edge, over σ",
                "ψ",
                "–",
                rule=PSI,
                preset=-1,
                remark="−1 is pure bending.",
            ),
            Field("shear_stress", "Shear stress", "τ", STRESS, rule=NUMBER),
            Field("safety", "Required safety", "n", "–", rule=POSITIVE, required=False),
        ),
    ),
    STIFFENER_TABLE,
)

RIGIDITIES = "PLATE_STIFFENERS(panel_depth,web_thickness,stiffeners,poisson,web_strip)"


def of_stiffeners(column: str) -> str:
    """Return the formula for one column of the stiffeners' results."""
    return f'ZT_COLUMNS({RIGIDITIES},"{column}")'


GAMMAS, POSITIONS, DELTAS = map(of_stiffeners, ("gamma", "position", "delta"))
LISTS = f"{GAMMAS},{POSITIONS},{DELTAS}"
ASPECT = "panel_length/panel_depth"
STRESSES = "edge_stress,stress_ratio,shear_stress"
#: The panel without dimensions, under its stresses.
LOADED = f"{ASPECT},edge_stress/euler_stress,stress_ratio,shear_stress/euler_stress,{LISTS}"
