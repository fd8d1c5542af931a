"""The factors on the nominal load: dynamic (method B), along the face, and between the teeth (method B)."""

from advisor.calc.maths import V, clip, cos, log10, maximum, minimum, pi, sin, sqrt, where
from advisor.calc.sheet import MEMBERS, Block

_TITLE = "Load factors"
LOADS = Block(_TITLE, source="iso-10300")
CURVED_TEETH = Block(_TITLE, source="iso-10300")
"""Credits a small cutter, where the cutter is known."""

LOADS.given("K_A", "", "Application factor")
LOADS.given("K_be", "", "Mounting factor")
LOADS.given("B", "", "Accuracy grade, ISO 17485")
LOADS.given("K_F0", "", "Lengthwise curvature factor")
LOADS.given("rho_mat", "kg/mm³", "Density", over=MEMBERS)
LOADS.given("k_y", "", "Share of the pitch deviation that runs in", over=MEMBERS)
LOADS.given("y_max", "µm", "Most that runs in at this speed", over=MEMBERS)

RESONANCE = (0.75, 1.25)
"""The range of the reference speed N in which the mesh resonates."""


def increaser_allowance(u: V) -> V:
    """What a speed-increasing drive adds to the application factor."""
    return 0.01 * u**2


@LOADS.formula("N")
def F_vmt(F_t1: V) -> V:
    """Tangential force on the virtual gears"""
    return F_t1


@LOADS.formula("µm", over=MEMBERS, source="iso-10300-unconfirmed")
def f_pt(d_m: V, m_mn: V, B: V) -> V:
    """Single pitch deviation

    The tolerance system starts at a module of 1 mm; finer teeth get its tolerance.
    """
    return (0.003 * d_m + 0.3 * maximum(m_mn, 1) + 5) * 2 ** ((B - 4) / 2)


@LOADS.formula("µm")
def f_p(f_pt1: V, f_pt2: V) -> V:
    """Larger pitch deviation"""
    return maximum(f_pt1, f_pt2)


@LOADS.formula("µm")
def y_a(f_p: V, k_y1: V, k_y2: V, y_max1: V, y_max2: V) -> V:
    """Running-in allowance"""
    return (minimum(k_y1 * f_p, y_max1) + minimum(k_y2 * f_p, y_max2)) / 2


@LOADS.formula("µm")
def f_peff(f_p: V, y_a: V) -> V:
    """Effective pitch deviation"""
    return f_p - y_a


@LOADS.formula("")
def C_F(F_vmt: V, K_A: V, b_veff: V) -> V:
    """Stiffness correction for a light load"""
    return minimum(1, F_vmt * K_A / (100 * b_veff))


@LOADS.formula("kg/mm", over=MEMBERS)
def m_x(rho_mat: V, d_m: V, alpha_n: V) -> V:
    """Mass per unit of face"""
    return rho_mat * pi * d_m**2 / (8 * cos(alpha_n) ** 2)


@LOADS.formula("rpm")
def n_E1(z1: V, C_F: V, m_x1: V, m_x2: V) -> V:
    """Resonance speed"""
    return 30000 / (pi * z1) * sqrt(20 * C_F * (1 / m_x1 + 1 / m_x2))


@LOADS.formula("")
def N(n1: V, n_E1: V) -> V:
    """Reference speed"""
    return n1 / n_E1


@LOADS.formula("")
def P(b_v: V, f_peff: V, C_F: V, F_vmt: V, K_A: V) -> V:
    """Pitch deviation against deflection"""
    return b_v * f_peff * 14 * C_F / (F_vmt * K_A)


@LOADS.formula("")
def c_12(eps_g: V) -> V:
    """Coefficient of deviations, below resonance"""
    return where(eps_g > 2, 0.32 + 0.57 / (eps_g - 0.3), 0.66)


@LOADS.formula("")
def c_3(eps_g: V) -> V:
    """Coefficient of stiffness change, below resonance"""
    return where(eps_g > 2, 0.096 / (eps_g - 1.56), 0.23)


@LOADS.formula("")
def K_res(P: V, c_12: V, eps_g: V) -> V:
    """Dynamic factor in resonance"""
    return 1 + P * c_12 + where(eps_g > 2, (0.57 - 0.05 * eps_g) / (eps_g - 1.44), 0.9)


@LOADS.formula("")
def K_sup(P: V, eps_g: V) -> V:
    """Dynamic factor above resonance"""
    return (
        1.875
        + P * where(eps_g > 2, 0.47 + 0.12 / (eps_g - 1.74), 0.94)
        + 0.125 * sin(180 * (clip(eps_g, 1.5, 2.5) - 2))
    )


@LOADS.formula("")
def K_vB(N: V, P: V, c_12: V, c_3: V, K_res: V, K_sup: V) -> V:
    """Dynamic factor by method B"""
    return where(N <= 0.75, 1 + N * (P * c_12 + c_3), K_sup + (K_res - K_sup) * clip((1.5 - N) / 0.25, 0, 1))


@LOADS.formula("")
def K_v(K_vB: V) -> V:
    """Dynamic factor"""
    return K_vB


@LOADS.formula("")
def K_Hb(K_be: V) -> V:
    """Face load factor for pitting"""
    return 1.5 * K_be


@CURVED_TEETH.formula("")
def K_F0(r_c0: V, R_m2: V, beta_m2: V) -> V:
    """Lengthwise curvature factor"""
    return clip(0.211 * (r_c0 / R_m2) ** (0.279 / log10(sin(beta_m2))) + 0.789, 1, 1.15)


@LOADS.formula("")
def K_Fb(K_Hb: V, K_F0: V) -> V:
    """Face load factor for the root"""
    return K_Hb / K_F0


@LOADS.formula("N")
def F_mtH(F_vmt: V, K_A: V, K_v: V, K_Hb: V) -> V:
    """Force that sets the sharing between teeth"""
    return F_vmt * K_A * K_v * K_Hb


@LOADS.formula("")
def w(C_F: V, f_peff: V, b_v: V, F_mtH: V) -> V:
    """Pitch deviation against that force's deflection"""
    return 20 * C_F * f_peff * b_v / F_mtH


@LOADS.formula("")
def K_aB(eps_g: V, w: V) -> V:
    """Transverse load factor before its limits"""
    return where(eps_g > 2, 0.9 + 0.4 * w * sqrt(2 * (eps_g - 1) / eps_g), eps_g / 2 * (0.9 + 0.4 * w))


@LOADS.formula("")
def K_aL(K_aB: V, eps_g: V, eps_a: V, Z_LS: V) -> V:
    """Transverse load factor within its limits"""
    return clip(K_aB, 1, eps_g / (eps_a * Z_LS**2))


@LOADS.formula("")
def K_Ha(K_aL: V) -> V:
    """Transverse load factor"""
    return K_aL
