"""The data of a pair, and its pitch cones where the axes meet. hypoid.py replaces what an offset changes.

1 is the pinion and 2 the gear; e, m and i are the outer end (heel), the mean point and the inner end (toe).
"""

from advisor.calc.maths import V, atan2, cos, sin
from advisor.calc.sheet import MEMBERS, Block

DATA = Block("The pair", source="iso-23509")
DATA.given("z", "", "Number of teeth", over=MEMBERS)
DATA.given("Sigma", "°", "Shaft angle")
DATA.given("a", "mm", "Offset")
DATA.given("m_et", "mm", "Outer transverse module")
DATA.given("b2", "mm", "Face width, gear")
DATA.given("beta", "°", "Mean spiral angle asked for")
DATA.given("alpha", "°", "Design pressure angle")
DATA.given("r_c0", "mm", "Cutter radius")
DATA.given("z_0", "", "Blade groups of the cutter")
DATA.given("k_d", "", "Depth factor")
DATA.given("k_c", "", "Clearance factor")
DATA.given("x_hm1", "", "Profile shift, pinion")
DATA.given("x_smn", "", "Thickness modification, pinion")
DATA.given("s", "", "Loaded flank: +1 the pinion's concave, −1 its convex")

CONES = Block("Pitch cones", source="iso-23509")
NO_OFFSET = ("zeta_m", "zeta_mp", "zeta_R", "zeta_o", "a_p", "alpha_lim", "t_z1", "t_z2")
"""Symbols that vanish where the axes meet."""
CONES.given("zeta_m", "°", "Offset angle in the axial plane")
CONES.given("zeta_mp", "°", "Offset angle in the pitch plane")
CONES.given("zeta_R", "°", "Offset angle in the root plane")
CONES.given("zeta_o", "°", "Offset angle in the face plane")
CONES.given("a_p", "mm", "Offset in the pitch plane")
CONES.given("alpha_lim", "°", "Limit pressure angle")
CONES.given("t_z", "mm", "Pitch apex beyond the crossing point", over=MEMBERS)


@CONES.formula("")
def u(z1: V, z2: V) -> V:
    """Gear ratio"""
    return z2 / z1


@CONES.formula("mm")
def d_e2(z2: V, m_et: V) -> V:
    """Outer pitch diameter, gear"""
    return z2 * m_et


@CONES.formula("°")
def delta1(Sigma: V, u: V) -> V:
    """Pitch angle, pinion"""
    return atan2(sin(Sigma), cos(Sigma) + u)


@CONES.formula("°")
def delta2(Sigma: V, delta1: V) -> V:
    """Pitch angle, gear"""
    return Sigma - delta1


@CONES.formula("mm")
def R_e2(d_e2: V, delta2: V) -> V:
    """Outer cone distance, gear"""
    return d_e2 / (2 * sin(delta2))


@CONES.formula("mm", over=MEMBERS)
def R_m(R_e2: V, b2: V) -> V:
    """Mean cone distance"""
    return R_e2 - b2 / 2


@CONES.formula("°", over=MEMBERS)
def beta_m(beta: V) -> V:
    """Mean spiral angle"""
    return beta


@CONES.formula("mm", over=MEMBERS)
def d_m(R_m: V, delta: V) -> V:
    """Mean pitch diameter"""
    return 2 * R_m * sin(delta)


@CONES.formula("mm")
def m_mn(d_m2: V, beta_m2: V, z2: V) -> V:
    """Mean normal module"""
    return d_m2 * cos(beta_m2) / z2


@CONES.formula("°")
def alpha_n(alpha: V) -> V:
    """Generated pressure angle of the loaded flank"""
    return alpha


@CONES.formula("mm", over=MEMBERS)
def b_e(b2: V) -> V:
    """Face width from the mean point to the heel"""
    return b2 / 2


@CONES.formula("mm", over=MEMBERS)
def b_i(b2: V, b_e2: V) -> V:
    """Face width from the mean point to the toe"""
    return b2 - b_e2


@CONES.formula("mm")
def b1(b_e1: V, b_i1: V) -> V:
    """Face width, pinion"""
    return b_e1 + b_i1


@CONES.formula("mm")
def R_e1(R_m1: V, b_e1: V) -> V:
    """Outer cone distance, pinion"""
    return R_m1 + b_e1


@CONES.formula("mm", over=MEMBERS)
def R_i(R_m: V, b_i: V) -> V:
    """Inner cone distance"""
    return R_m - b_i


@CONES.formula("mm")
def d_e1(z1: V, m_et: V) -> V:
    """Outer pitch diameter, pinion"""
    return z1 * m_et


@CONES.formula("mm", over=MEMBERS)
def d_i(R_i: V, delta: V) -> V:
    """Inner pitch diameter"""
    return 2 * R_i * sin(delta)


@CONES.formula("mm", over=MEMBERS)
def t_zm(R_m: V, delta: V) -> V:
    """Crossing point to the mean point, along the axis"""
    return R_m * cos(delta)
