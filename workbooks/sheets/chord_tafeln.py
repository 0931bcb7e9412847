"""The tables and charts with which a chord's answer can be followed and checked."""

from workbooks.layout import Chart, Column, Figure, Matrix, Quantity, Rows, Series, Tafel
from workbooks.sheets.chord_inputs import (
    BUILT,
    FLEXIBILITY,
    PINNED,
    SIZED,
    SIZING,
    TYPICAL,
    YIELDING,
    chord,
)
from workbooks.sheets.common import compared
from workbooks.style import POWER_OF_TEN, WHOLE

CHECK = (
    f"CHORD_CHECK({chord('built_delta', 'gamma_f')},"
    "section_areas,yield_strength,curve,gamma_m1,ends)"
)

_TERMS = 20
_POINTS = 12
_BAYS, _FRAMES = Rows("bays"), Rows("bays", plus=1)

_BAY = Column("bay", "Bay", number_format=WHOLE)
_DELTA = Column("delta", "Flexibility", "δ", FLEXIBILITY)
_DELTA_PRIME = Column("delta_prime", "Pure number", "δ′", "–")
_DEVIATION, _SIDE = compared()


_DETERMINANT = Figure(
    "determinant",
    "Its determinant",
    "D",
    "–",
    formula=f'CHORD_MATRIX("det",{SIZING})',
    needs=(TYPICAL,),
)


def _matrix(name: str, title: str, caption: str, equation: str) -> Matrix:
    return Matrix(
        title,
        caption,
        f'CHORD_MATRIX("{name}",{SIZING})',
        Rows("bays", 0.5, 1) if name in ("g", "h") else Rows("bays", plus=2),
        (_DETERMINANT,) if name == "D" else (),
        needs=(TYPICAL,),
        equation=equation,
    )


TABLEAU = (
    Tafel(
        "Bays with α, s and t",
        "α = a·√(n·S/EJ). s and t are pure numbers, referred to a₀ and S₀ of the most "
        "compressed bay.",
        f"CHORD_TABLE({SIZING})",
        (
            _BAY,
            Column("length", "Length", "a", "{L}"),
            Column("force", "Force at the safety", "n·S", "{F}"),
            Column("inertia", "Inertia", "J", "{L}⁴"),
            Column("alpha", "Argument", "α", "rad"),
            Column("s", "Far end", "s", "–"),
            Column("t", "Near end", "t", "–"),
        ),
        _BAYS,
        equation="(28), (37)",
    ),
    _matrix("D", "Continuity, D", "The coefficients of the moments M at the frames.", "(5), (16)"),
    _matrix(
        "u", "Conjugate matrix, u", "The minors of D over D: the moments from a unit kink N.", "(6)"
    ),
    _matrix(
        "U", "Moments, U", "Differences of neighbouring u: the moments from a unit slope ν.", "(8)"
    ),
    _matrix(
        "v",
        "Support conditions, v",
        "At the required δ, where the determinant of v vanishes: that is the buckling condition.",
        "(10)–(15)",
    ),
    _matrix("g", "Antisymmetric shapes, g", "Their roots solve det(1 + g·δ′) = 0.", "(24), (39)"),
    _matrix("h", "Symmetric shapes, h", "Their roots solve det(1 + h·δ′) = 0.", "(24), (40)"),
)

TAFELN = (
    Tafel(
        "Roots of the buckling condition",
        "The smallest positive root governs. δ′ = δ·S₀/a₀. A negative root belongs to frames that "
        "lean on the chord.",
        f"CHORD_ROOTS({SIZING})",
        (Column("symmetry", "Symmetry"), _DELTA, _DELTA_PRIME),
        _FRAMES,
        needs=(TYPICAL,),
        equation="(15), (41)",
    ),
    Tafel(
        "The tableau's roots beside the exact ones",
        "The two are calculated independently, so that each checks the other.",
        f'CHORD_MATRIX("roots",{SIZING})',
        (
            Column("tableau", "By the tableau", "δ′", "–"),
            Column("exact", "Exact", "δ′", "–"),
            Column("deviation", "Deviation", "", "–", number_format=POWER_OF_TEN),
        ),
        _FRAMES,
        needs=(TYPICAL,),
        equation="(15), (29)",
    ),
    Tafel(
        "Limits and approximations",
        "A larger δ than the exact one is on the unsafe side. The last two methods take the most "
        "compressed bay for all, and need equal inner frames.",
        f"CHORD_LIMITS({SIZING})",
        (Column("method", "Method"), _DELTA, _DELTA_PRIME, _DEVIATION, _SIDE),
        Rows(plus=5),
        margin="equation",
        needs=(TYPICAL,),
    ),
    Tafel(
        "Convergence of Bleich's series",
        "μ is the factor on the stiffnesses of the frames as built at which the chord just carries "
        "its forces at the required safety. It is elastically stable if the exact μ is at most 1.",
        f"CHORD_RITZ({chord('built_delta', 'safety')},{_TERMS})",
        (
            Column("terms", "Terms", number_format=WHOLE),
            Column("lambda", "Eigenvalue", "λ", "–"),
            Column("mu", "Factor", "μ", "–"),
            _DEVIATION,
            _SIDE,
        ),
        Rows(plus=_TERMS + 1),
        needs=(BUILT, PINNED),
        equation="Bleich (11)",
    ),
    Tafel(
        "Check by the buckling curve",
        "EN 1993-1-1, 6.3.1, with the frames as built. Ncr is a bay's force when the whole chord "
        "buckles, and η = γF·S/Nb,Rd. A bay in tension is held against A·fy/γM1.",
        CHECK,
        (
            _BAY,
            Column("N_cr", "Critical force", "N_cr", "{F}"),
            Column("buckling_length", "Buckling length", "L_cr", "{L}"),
            Column("K", "The same over a", "K", "–"),
            Column("slenderness", "Relative slenderness", "λ", "–"),
            Column("chi", "Reduction", "χ", "–"),
            Column("resistance", "Resistance", "N_b,Rd", "{F}"),
            Column("utilisation", "Utilisation", "η", "–"),
        ),
        _BAYS,
        needs=(BUILT, YIELDING),
        equation="EN (6.49)",
    ),
)


def _shape(typical: str, mode: int = 1) -> str:
    return f"CHORD_SHAPE({chord(typical)},ends,{mode},{_POINTS})"


def _line(label: str, shape: str, columns: str = "x,y", look: str = "solid") -> Series:
    return Series(label, shape, columns, Rows("bays", _POINTS, 1), look)


def _with_frames(shape: str) -> tuple[Series, Series]:
    return _line("Chord", shape), Series(
        "Ends of the bays", shape, "x,y", _FRAMES, "points", "support"
    )


_X, _Y = Quantity("x", "Distance", "x", "{L}"), Quantity("y", "Deflection", "y")
_AS_BUILT = _shape("built_delta")

SHAPES = (
    Chart(
        "Buckled shape with the required δ",
        "The chord in plan, at the required safety. The largest deflection is taken as 1.",
        _X,
        _Y,
        _with_frames(_shape("required_delta")),
        needs=(TYPICAL, SIZED),
    ),
    Chart(
        "Buckled shape with the frames as built",
        "The lowest mode, which belongs to the elastic critical factor.",
        _X,
        _Y,
        _with_frames(_AS_BUILT),
        needs=(BUILT,),
    ),
    Chart(
        "The next modes with the frames as built",
        "Each is scaled to a largest deflection of 1.",
        _X,
        _Y,
        tuple(
            _line(f"Mode {mode}", _shape("built_delta", mode), look=look)
            for mode, look in ((2, "solid"), (3, "dashed"))
        ),
        needs=(BUILT,),
    ),
    Chart(
        "Moments in the lowest mode as built",
        "M = −EJ·y″, for a largest deflection of one unit of length.",
        _X,
        Quantity("M", "Moment", "M", "{F} {L}"),
        (_line("Moment", _AS_BUILT, "x,M"),),
        needs=(BUILT,),
    ),
    Tafel(
        "Frames in the lowest mode as built",
        "For a largest deflection of one unit of length. A = y/δ is the chord's push on the frame.",
        _AS_BUILT,
        (
            Column("support", "Frame", "i", "–", number_format=WHOLE),
            Column("x", "Distance", "x", "{L}"),
            Column("y", "Deflection", "y", "{L}"),
            Column("M", "Moment", "M", "{F} {L}"),
            Column("support_force", "Frame force", "A", "{F}"),
        ),
        _FRAMES,
        having="support",
        needs=(BUILT,),
        equation="(55), (57)",
    ),
)
