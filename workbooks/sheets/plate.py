"""The workbook of a web panel with longitudinal stiffeners."""

from workbooks.layout import Book, Doubt, Figure, Need, Sheet, Text
from workbooks.sheets.common import DOUBTS
from workbooks.sheets.frame_parts import STRESS
from workbooks.sheets.plate_inputs import (
    ASPECT,
    GAMMAS,
    INPUTS,
    LISTS,
    POSITIONS,
    STIFFENER_TABLE,
    STRESSES,
    of_stiffeners,
)
from workbooks.sheets.plate_parts import HAMPL, MODEL
from workbooks.sheets.plate_tafeln import COMPRESSED, SHEETS
from workbooks.status import has_rows, is_empty

_IDEAL = "critical_factor*equivalent_stress"

_ANSWER = (
    Figure(
        "critical_factor",
        "Factor against buckling, elastic",
        "n_cr",
        "–",
        formula="PLATE_FACTOR(panel_length,panel_depth,web_thickness,modulus,"
        f"{STRESSES},{LISTS},poisson)",
        remark="On σ and τ together.",
    ),
    Figure(
        "inelastic_factor",
        "The same with yielding",
        "n_T",
        "–",
        formula=f"IF({_IDEAL}>yield_strength/2,yield_strength*(1-yield_strength/(4*{_IDEAL}))"
        "/equivalent_stress,critical_factor)",
        needs=(Need("can_yield", "Needs fy."),),
    ),
    Figure(
        "shear_factor",
        "Elastic factor, shear alone",
        "",
        "–",
        formula="critical_tau/ABS(shear_stress)",
        needs=(Need("has_shear", "There is no shear."),),
    ),
    Figure(
        "euler_stress",
        "Reference stress",
        "σ_e",
        STRESS,
        formula="PLATE_SIGMA_E(panel_depth,web_thickness,modulus,poisson)",
    ),
    Figure(
        "k_sigma",
        "Coefficient, direct stress alone",
        "k_σ",
        "–",
        formula=f"PLATE_K_SIGMA({ASPECT},stress_ratio,{LISTS})",
        needs=COMPRESSED,
    ),
    Figure(
        "k_tau",
        "Coefficient, shear alone",
        "k_τ",
        "–",
        formula=f"PLATE_K_TAU({ASPECT},{GAMMAS},{POSITIONS})",
    ),
    Figure(
        "critical_sigma",
        "Critical direct stress",
        "σ_0",
        STRESS,
        formula="k_sigma*euler_stress",
        needs=COMPRESSED,
    ),
    Figure("critical_tau", "Critical shear stress", "τ_0", STRESS, formula="k_tau*euler_stress"),
)

_NOTES = (
    Text("Assumptions", MODEL),
    Text(
        "Stiffeners and yielding",
        """
        A flat's outstand is measured from the web's face, and it is of the web's material. A pair
        of flats bends about the web's middle plane. A single flat bends about the centroid that it
        has with a strip of web, which ends at an edge or halfway to the next stiffener. The usual
        20·t is less than EN 1993-1-5 allows for steels up to S460.

        The factor with yielding takes the equivalent stress √(σ² + 3·τ²), with the larger of the
        two edges' stresses. Where that exceeds fy/2 at elastic buckling, it is reduced by the law
        of bars, T = 4·E·(σ/fy)·(1 − σ/fy). That is not Hampl's, and not a code's check.

        Any consistent units will do. Choosing a unit set changes the labels and converts nothing.
        """,
    ),
    Text(
        "Limits",
        """
        This is the buckling of a perfect plate. Imperfections, residual stresses and the strength
        after buckling are not considered, so the required safety must come from the rules that
        apply. A short or heavily stiffened panel in compression behaves like a column, has no
        reserve, and needs a column's safety.

        Not checked are transverse stress and wheel loads, the cross stiffeners and the flanges,
        which are taken as rigid supports, and the twisting of stiffeners. The status line warns of
        a flat whose own critical stress, G·(thickness/outstand)², is below the compression at its
        place times the required safety, or without one times the factor. Such a panel is not
        passed. A stiffener given by J and A gets no such warning.
        """,
    ),
)

_GOVERNING = "IF(can_yield,inelastic_factor,critical_factor)"
_VERDICT = (
    f'IF({_GOVERNING}<IF(has_safety,safety*1,1),"NOT SUFFICIENT: the factor "'
    f'&IF({_GOVERNING}<critical_factor,"with yielding","against buckling")'
    '&IF(has_safety," is below the required safety."," is below 1."),'
    'IF(NOT(has_safety),"Give the required safety for a verdict.",'
    'IF(twisting*safety>1,"NO VERDICT: the panel reaches the required safety only if '
    'its stiffeners do not twist. Make the flats stockier, or check them.",'
    '"The factor against buckling of the perfect panel reaches the required safety.")))'
    '&IF(can_yield,""," Yielding is not checked: that needs the yield strength.")'
    '&IF(has_shear,IF(shear_factor<0.99*critical_factor," The direct stress steadies this panel, '
    'so check the load case with the least σ too.",""),"")'
)

PLATE = Book(
    kind="plate",
    format_version=1,
    source=HAMPL,
    answer=_ANSWER,
    sheets=(
        Sheet("Plate", "A web panel with longitudinal stiffeners", INPUTS, (10.0, 12.5)),
        *SHEETS,
        Sheet("Notes", "Assumptions, signs and limits", _NOTES),
    ),
    terms={
        "has_stiffeners": has_rows(STIFFENER_TABLE),
        "has_safety": f"NOT({is_empty('safety')})",
        "has_shear": "IFERROR(shear_stress*1<>0,TRUE)",
        "is_compressed": "IFERROR(edge_stress*1>=0,TRUE)",
        "can_yield": f"NOT({is_empty('yield_strength')})",
        "equivalent_stress": "IFERROR("
        "SQRT(edge_stress^2*MAX(1,stress_ratio^2)+3*shear_stress^2),0)",
        # The largest ratio of a flat's stress to that at which it twists.
        "twisting": f"MAX(IFERROR({of_stiffeners('slenderness')}^2*(2+2*poisson)/modulus"
        f"*edge_stress*(1-(1-stress_ratio)*{POSITIONS}),0))",
        "lacks_area": f"MAX(IFERROR({of_stiffeners('J')}-50*{of_stiffeners('A')}^2,0))>0",
    },
    verdict=_VERDICT,
    doubts=(
        Doubt(
            "edge_stress*1<0",
            "σ is negative, which is tension. Take σ at the more compressed edge, with compression "
            "as positive.",
        ),
        Doubt(
            f"twisting*IF(has_safety,safety,{_GOVERNING})>1",
            "A flat is so slender that it may buckle by twisting first.",
        ),
        Doubt(
            f"AND(shear_factor*1<safety*1,{_GOVERNING}*1>=safety*1)",
            "The panel suffices only with the help of σ, and not under the shear alone.",
        ),
        Doubt(
            "OR(panel_depth/web_thickness<20,panel_depth/web_thickness>1000)",
            "The depth is outside 20 to 1000 times the thickness. Check their units.",
        ),
        Doubt(
            "AND(equivalent_stress>0,OR(equivalent_stress>modulus/100,"
            "equivalent_stress<modulus/10^5))",
            "The stresses are implausible beside E. Check their unit.",
        ),
        Doubt(
            f"MAX({GAMMAS})>5000",
            "A stiffener is implausibly rigid, with γ above 5000. Check its units.",
        ),
        Doubt(
            "lacks_area",
            "A stiffener's area is implausibly small beside its inertia, which is unsafe in "
            "compression. Check its unit.",
        ),
        *DOUBTS,
    ),
    modulus="modulus",
)
