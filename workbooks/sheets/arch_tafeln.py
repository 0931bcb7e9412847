"""The tables and charts with which an arch's answer can be followed and checked."""

from addin.functions.curved_shapes import ARCH_ASPECT
from workbooks.layout import Chart, Column, Figure, Picture, Quantity, Rows, Series, Tafel
from workbooks.sheets.arch_inputs import (
    DEAD_THRUST,
    ELASTIC,
    LOADED,
    MASS,
    SECTION,
    STRESSES,
    STRETCHING,
    TO_YIELD,
    VIBRATING,
    YIELDING,
)
from workbooks.sheets.arch_parts import BUCKLING_LENGTH, MODE, SYMMETRY, mode_picture
from workbooks.sheets.common import compared
from workbooks.sheets.frame_parts import MOMENT, STRESS
from workbooks.style import WHOLE

SHALLOWNESS = "critical_thrust/(modulus*least_area)*(span/rise)^2"

_MODES, _POINTS, _STEPS, _PARTS, _CYCLES = 4, 40, 20, 12, 4


def _picture(title: str, caption: str, mode: int, vibration: bool = False) -> Picture:
    problem = f'"vibration",{DEAD_THRUST}' if vibration else '"buckling",""'
    shape = f'ARCH_SHAPE({ELASTIC},{mode},{problem},"span",{_POINTS})'
    return mode_picture(title, caption, shape, _POINTS + 1, ARCH_ASPECT)


BUCKLING = (
    Tafel(
        "Critical thrusts",
        "Hcr = αk·EJc/l². A pinned straight bar of the buckling length has Hcr as its Euler load.",
        f"ARCH_MODES({ELASTIC},{_MODES})",
        (
            MODE,
            SYMMETRY,
            Column("H_cr", "Critical thrust", "H_cr", "{F}"),
            Column("alpha_k", "Coefficient", "α_k", "–"),
            BUCKLING_LENGTH,
            Column("length_ratio", "Over the span", "", "–"),
        ),
        Rows(plus=_MODES),
        equation="(14)",
        figures=(
            Figure("rise_ratio", "Rise over span", "f/l", "–", formula="rise/span"),
            Figure(
                "shallowness",
                "Shallowness, Hcr·l²/(EA·f²)",
                "κ",
                "–",
                formula=SHALLOWNESS,
                needs=(STRETCHING,),
            ),
            Figure(
                "most_shallowness",
                "Snap-through may govern above",
                "κ",
                "–",
                formula="shallow_limit",
                remark="See the notes.",
            ),
        ),
    ),
    _picture("Buckling, mode 1", "The thin line is the axis, and dots are hinges.", 1),
    _picture("Buckling, mode 2", "The size and the sign of a mode have no meaning.", 2),
)

VIBRATION = (
    Tafel(
        "Natural frequencies under the dead load",
        "αs = 2π·ν·l²·√(m/EJc). Stüssi multiplies the frequency without thrust by √(1 − H/Hcr); a "
        "value that is too high counts as unsafe.",
        f"ARCH_VIBRATIONS({VIBRATING},{_MODES})",
        (
            MODE,
            SYMMETRY,
            Column("frequency", "Frequency", "ν", "Hz"),
            Column("alpha_s", "Coefficient", "α_s", "–"),
            Column("without_thrust", "Without thrust", "ν_0", "Hz"),
            Column("stuessi", "By Stüssi", "ν", "Hz", starts_group=True),
            *compared(),
        ),
        Rows(plus=_MODES),
        equation="(21)",
        figures=(
            Figure("standard_gravity", "Gravity in these units", "", "{L}/s²", formula="gravity"),
            Figure("mass", "Mass per length of span", "m", "{F} s²/{L}²", formula=MASS),
            Figure("dead_thrust", "Thrust of the dead load", "H_g", "{F}", formula=DEAD_THRUST),
        ),
    ),
    _picture("Vibration, mode 1", "Under the thrust of the dead load.", 1, vibration=True),
    _picture("Vibration, mode 2", "Under the thrust of the dead load.", 2, vibration=True),
)


def _extremes(symbol: str, unit: str) -> tuple[Column, ...]:
    return (
        Column("place", "Place"),
        Column("first_order", "First order", f"{symbol}_1", unit),
        Column("second_order", "Second order", f"{symbol}_2", unit),
        Column("x_2", "At", "x", "{L}"),
        Column("amplification", "Second over first", "", "–"),
        Column("stuessi", "By Stüssi", symbol, unit, starts_group=True),
        *compared(),
    )


def _moment_line(label: str, column: str, look: str) -> Series:
    source = f"ARCH_MOMENTS({LOADED},{_POINTS})"
    return Series(label, source, f"x,{column}", Rows(plus=_POINTS + 1), look)


MOMENTS = (
    Chart(
        "Moments of first and of second order",
        "Under the dead load and the live load as given. Positive is tension underneath.",
        Quantity("x", "Distance", "x", "{L}"),
        Quantity("M", "Moment", "M", MOMENT),
        (
            _moment_line("Second order", "M_2", "solid"),
            _moment_line("First order", "M_1", "dashed"),
        ),
        lines=20,
    ),
    Tafel(
        "Extreme moments",
        "Stüssi divides the moment of first order by 1 − H/Hcr. That is unsafe where it gives less "
        "than the exact second order, as it can in the span of a fixed arch, l/8 to 7·l/8.",
        f"ARCH_EXTREMES({LOADED})",
        _extremes("M", MOMENT),
        Rows(plus=6),
        equation="(24)",
    ),
    Tafel(
        "Largest edge stresses",
        "The size of N/A ± M/W, whether it is compression or tension.",
        f'ARCH_EXTREMES({LOADED},"stress")',
        _extremes("σ", STRESS),
        Rows(plus=2),
        needs=(STRESSES,),
        equation="(24)",
    ),
)

SAFETY = (
    Tafel(
        "Factors to first yield",
        "On dead and live load together, with the live load on these parts of the span. Where the "
        "limit is stability, the arch buckles or snaps through before it yields.",
        f"ARCH_POSITIONS({TO_YIELD})",
        (
            Column("position", "Live load"),
            Column("first_order", "First order", "n_1", "–"),
            Column("factor", "Second order", "n_y", "–"),
            Column("limit", "Limit"),
            Column("stuessi", "By Stüssi", "n", "–", starts_group=True),
            *compared(),
        ),
        Rows(plus=15),
        needs=(STRESSES, YIELDING),
        equation="(24)",
    ),
)

ALONG = (
    Tafel(
        "Moments and edge stresses along the span",
        "1 and 2 are the order of the theory. N and σ are positive in compression, and the "
        "deflection upwards. Near a zero of M a deviation is large without being of weight.",
        f"ARCH_MOMENTS({LOADED},{_STEPS})",
        (
            Column("x", "Distance", "x", "{L}"),
            Column("M_1", "Moment", "M_1", MOMENT),
            Column("M_2", "Moment", "M_2", MOMENT),
            Column("N_2", "Axial force", "N_2", "{F}"),
            Column("uy", "Deflection", "u_y", "{L}"),
            Column("M_stuessi", "By Stüssi", "M", MOMENT, starts_group=True),
            *compared(),
            Column("top_1", "Top", "σ_1", STRESS, starts_group=True),
            Column("bottom_1", "Bottom", "σ_1", STRESS),
            Column("top_2", "Top", "σ_2", STRESS),
            Column("bottom_2", "Bottom", "σ_2", STRESS),
        ),
        Rows(plus=_STEPS + 1),
        equation="(24)",
    ),
)


def _first_cycle(title: str, caption: str, problem: str, equation: str) -> Tafel:
    return Tafel(
        title,
        caption,
        f'ARCH_VIANELLO(rise/span,hinges,{SECTION},"{problem}",{_PARTS})',
        (
            Column("point", "Point", "m", number_format=WHOLE),
            Column("y", "Height", "y"),
            Column("tan_phi", "Slope", "tan φ"),
            Column("eta_0", "Assumed", "η_0", starts_group=True),
            Column("xi_0", "Assumed", "ξ_0"),
            Column("M_0", "Simple beam", "M_0", starts_group=True),
            Column("M", "Arch", "M"),
            Column("M_reduced", "Reduced", "M′/cos φ"),
            Column("K", "Elastic weight", "K"),
            Column("kink", "Kink of a hinge"),
            Column("eta_1", "Found", "η_1", starts_group=True),
            Column("xi_1", "Found", "ξ_1"),
            Column("ratio", "Ratio", "η₀/η₁"),
        ),
        Rows(plus=_PARTS + 1),
        equation=equation,
    )


def _cycles(title: str, caption: str, problem: str, equation: str, options: str = "") -> Tafel:
    symbol = "α_k" if problem == "buckling" else "α_s"
    return Tafel(
        title,
        caption,
        f'ARCH_CYCLES(rise/span,hinges,{SECTION},"{problem}",{options or f"{_PARTS},{_CYCLES}"})',
        (
            Column("cycle", "Cycle", number_format=WHOLE),
            Column("point", "At one point", symbol, starts_group=True),
            *compared("point_"),
            Column("energy", "By the energy", symbol, starts_group=True),
            *compared("energy_"),
            Column("exact", "Exact", symbol, starts_group=True),
        ),
        Rows(plus=_CYCLES),
        equation=equation,
    )


_PURE = "All are pure numbers, for l = 1 and EJc = 1, with η downwards and ξ to the right."

VIANELLO = (
    _first_cycle(
        "Vianello's iteration for buckling: the first cycle",
        f"{_PURE} M₀ = η₀ + ξ₀·tan φ, for H = 1. The second differences of η₁ are −Δx times K and "
        "the kink, and Δξ = Δη·Δy/Δx.",
        "buckling",
        "(7)–(13)",
    ),
    _cycles(
        "The buckling coefficient, cycle by cycle",
        "The iteration and this exact value take the axis as inextensible. A deviation remains, as "
        "(7a) leaves out that the load moves sideways with the axis.",
        "buckling",
        "(14), (23)",
    ),
    _cycles(
        "The same with that movement, in 96 parts",
        "This checks the exact value by an independent method.",
        "buckling",
        "",
        f'96,{_CYCLES},"","span","completed"',
    ),
)

STODOLA = (
    _first_cycle(
        "Stodola's iteration for vibration: the first cycle",
        f"{_PURE} M₀ comes from the inertia forces η₀ and ξ₀, for m·ω² = 1, taken to the points as "
        "in (12). The ratio tends to αs².",
        "vibration",
        "(15), (16)",
    ),
    _cycles(
        "The vibration coefficient, cycle by cycle",
        "Without thrust, and with an inextensible axis.",
        "vibration",
        "(19), (22)",
    ),
)
