"""What the two workbooks of web plates have in common."""

from workbooks.layout import Column
from workbooks.style import AS_TYPED

HAMPL = "M. Hampl, Der Stahlbau 10 (1937), Heft 2 and 3"

GAMMA = Column("gamma", "Rigidity", "γ", "–")
NINE_TERMS = Column("nine_terms", "Nine terms", "", "–")
CONVERGED = Column("converged", "Converged", "", "–")
SIGMA_RATIO = Column("sigma_ratio", "Direct stress", "σ/σ₀", "–", number_format=AS_TYPED)

MODEL = """
    The panel is flat, of one thickness, and simply supported on all four edges. The direct stress
    runs along the stiffeners and is linear over the depth: σ at one edge, and ψ·σ at the other.
    Compression is positive. The shear is uniform, and neither stress varies along the panel.

    The stiffeners are simply supported at the panel's ends. They bend with the plate and carry its
    direct stress, but have no stiffness in torsion. With D = E·t³/(12·(1 − ν²)), a stiffener has
    γ = E·J/(b·D) and δ = A/(b·t). The coefficients k multiply σe = π²·D/(b²·t), always with the
    whole depth b.
    """
