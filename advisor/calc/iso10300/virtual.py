"""The virtual cylindrical pair, its lines of contact, and how they share the load."""

from advisor.calc.maths import V, abs, asin, atan, clip, cos, maximum, minimum, pi, sin, sqrt, tan
from advisor.calc.sheet import MEMBERS, Block

VIRTUAL = Block("Virtual cylindrical gears", source="iso-10300")
_CONTACT = "Lines of contact"
CONTACT = Block(_CONTACT, source="iso-10300")
OBLIQUE_CONTACT = Block(_CONTACT, source="iso-10300")
PARALLEL_CONTACT = Block(_CONTACT, source="iso-10300")
"""For straight and Zerol teeth, where one line of contact takes the whole load."""

_LINES = {"_t": "tip line", "_m": "middle line", "_r": "root line"}
VIRTUAL.given("k_eff", "", "Share of the face in contact")
VIRTUAL.given("gamma", "°", "Skew of the zone of action")
CONTACT.given("e", "", "Exponent of the profile crowning")


@VIRTUAL.formula("mm", over=MEMBERS)
def d_v(d_m: V, delta: V) -> V:
    """Reference diameter"""
    return d_m / cos(delta)


@VIRTUAL.formula("mm", over=MEMBERS)
def d_va(d_v: V, h_am: V) -> V:
    """Tip diameter"""
    return d_v + 2 * h_am


@VIRTUAL.formula("°")
def beta_v(beta_m1: V, beta_m2: V) -> V:
    """Helix angle"""
    return (beta_m1 + beta_m2) / 2


@VIRTUAL.formula("°")
def beta_vb(beta_v: V, alpha: V) -> V:
    """Base helix angle"""
    return asin(sin(beta_v) * cos(alpha))


@VIRTUAL.formula("°")
def alpha_vet(alpha: V, beta_v: V) -> V:
    """Transverse pressure angle"""
    return atan(tan(alpha) / cos(beta_v))


@VIRTUAL.formula("mm", over=MEMBERS)
def d_vb(d_v: V, alpha_vet: V) -> V:
    """Base diameter"""
    return d_v * cos(alpha_vet)


@VIRTUAL.formula("mm")
def m_vt(m_mn: V, beta_v: V) -> V:
    """Transverse module"""
    return m_mn / cos(beta_v)


@VIRTUAL.formula("", over=MEMBERS)
def z_v(d_v: V, m_vt: V) -> V:
    """Number of teeth"""
    return d_v / m_vt


@VIRTUAL.formula("mm")
def p_vet(m_vt: V, alpha_vet: V) -> V:
    """Transverse base pitch"""
    return pi * m_vt * cos(alpha_vet)


@VIRTUAL.formula("mm", over=MEMBERS)
def g_v(d_va: V, d_vb: V, d_v: V, alpha_vet: V) -> V:
    """Path of contact along the addendum"""
    return (sqrt(d_va**2 - d_vb**2) - d_v * sin(alpha_vet)) / 2


@VIRTUAL.formula("mm")
def g_va(g_v1: V, g_v2: V) -> V:
    """Path of contact"""
    return g_v1 + g_v2


@VIRTUAL.formula("mm")
def b_veff(k_eff: V, b2: V) -> V:
    """Effective face width"""
    return k_eff * b2


@VIRTUAL.formula("mm")
def b_v(b_veff: V, k_eff: V) -> V:
    """Face width"""
    return b_veff / k_eff


@VIRTUAL.formula("")
def eps_a(g_va: V, p_vet: V) -> V:
    """Transverse contact ratio"""
    return g_va / p_vet


@VIRTUAL.formula("")
def eps_b(b_veff: V, beta_v: V, m_mn: V) -> V:
    """Face contact ratio over the effective face"""
    return b_veff * sin(beta_v) / (pi * m_mn)


@VIRTUAL.formula("")
def eps_g(eps_a: V, eps_b: V) -> V:
    """Total contact ratio"""
    return eps_a + eps_b


@VIRTUAL.formula("", over=MEMBERS)
def z_vn(z_v: V, beta_vb: V, beta_v: V) -> V:
    """Number of teeth in the normal section"""
    return z_v / (cos(beta_vb) ** 2 * cos(beta_v))


@VIRTUAL.formula("mm", over=MEMBERS)
def d_vn(z_vn: V, m_mn: V) -> V:
    """Reference diameter in the normal section"""
    return z_vn * m_mn


@VIRTUAL.formula("mm", over=MEMBERS)
def d_van(d_vn: V, h_am: V) -> V:
    """Tip diameter in the normal section"""
    return d_vn + 2 * h_am


@VIRTUAL.formula("°")
def beta_B(beta_v: V, alpha: V) -> V:
    """Inclination of the line of contact"""
    return atan(tan(beta_v) * sin(alpha))


@VIRTUAL.formula("mm")
def rho_t(alpha_n: V, beta_v: V, R_m1: V, R_m2: V, delta1: V, delta2: V) -> V:
    """Relative radius of curvature in the normal section"""
    return sin(alpha_n) / (cos(beta_v) ** 2 * (1 / (R_m1 * tan(delta1)) + 1 / (R_m2 * tan(delta2))))


@VIRTUAL.formula("mm")
def rho_rel(rho_t: V, beta_B: V) -> V:
    """Relative radius of curvature square to the line of contact"""
    return abs(rho_t) * cos(beta_B) ** 2


@CONTACT.formula("mm")
def f_max(g_va: V, b_veff: V, gamma: V, beta_vb: V) -> V:
    """Half the width of the zone of action"""
    return (g_va + b_veff * abs(tan(gamma) + tan(beta_vb))) * cos(beta_vb) / 2


@CONTACT.formula("mm")
def f_m(p_vet: V, eps_a: V, eps_b: V, beta_vb: V) -> V:
    """Distance from the zone's centre, middle line"""
    return -p_vet * (1 - eps_a / 2) * cos(beta_vb) * maximum(1 - eps_b, 0)


@CONTACT.formula("mm")
def f_t(f_m: V, p_vet: V, beta_vb: V) -> V:
    """Distance from the zone's centre, tip line"""
    return f_m + p_vet * cos(beta_vb)


@CONTACT.formula("mm")
def f_r(f_m: V, p_vet: V, beta_vb: V) -> V:
    """Distance from the zone's centre, root line"""
    return f_m - p_vet * cos(beta_vb)


@CONTACT.formula("", over=_LINES)
def r(f: V, f_max: V) -> V:
    """Relative distance"""
    return minimum(abs(f) / f_max, 1)


@CONTACT.formula("mm", over=_LINES)
def l_b(l_0: V, r: V, k_eff: V) -> V:
    """Length of contact"""
    return l_0 * (1 - sqrt(1 - r**2) * (1 - sqrt(k_eff)))


@OBLIQUE_CONTACT.formula("mm", over=_LINES)
def x_1(f: V, g_va: V, b_veff: V, gamma: V, beta_vb: V) -> V:
    """Far end along the face"""
    return clip((f / cos(beta_vb) + g_va / 2) / (tan(gamma) + tan(beta_vb)) + b_veff / 2, 0, b_veff)


@OBLIQUE_CONTACT.formula("mm", over=_LINES)
def x_2(f: V, g_va: V, b_veff: V, gamma: V, beta_vb: V) -> V:
    """Near end along the face"""
    return clip((f / cos(beta_vb) - g_va / 2) / (tan(gamma) + tan(beta_vb)) + b_veff / 2, 0, b_veff)


@OBLIQUE_CONTACT.formula("mm", over=_LINES)
def l_0(x_1: V, x_2: V, beta_vb: V) -> V:
    """Theoretical length of contact"""
    return abs(x_1 - x_2) / cos(beta_vb)


@OBLIQUE_CONTACT.formula("mm", over=_LINES)
def A(r: V, e: V, l_b: V) -> V:
    """Area under the load curve"""
    return pi / 4 * (1 - r**e) * l_b


@OBLIQUE_CONTACT.formula("")
def Z_LS(A_t: V, A_m: V, A_r: V) -> V:
    """Load sharing factor"""
    return sqrt(A_m / (A_t + A_m + A_r))


@PARALLEL_CONTACT.formula("mm", over=_LINES, name="l_0")
def whole_face(b_veff: V) -> V:
    """Theoretical length of contact"""
    return b_veff


@PARALLEL_CONTACT.formula("", name="Z_LS")
def no_sharing() -> V:
    """Load sharing factor"""
    return 1.0
