"""Depth, thickness, backlash, top land and undercut of the teeth."""

from advisor.calc.hypoid import alpha_lim as limit_angle
from advisor.calc.maths import V, abs, acos, asin, cos, deg, inv, maximum, minimum, pi, sin, tan
from advisor.calc.sheet import MEMBERS, Block

TEETH = Block("Teeth", source="iso-23509")
TEETH.given("j_en", "mm", "Outer normal backlash allowance")


@TEETH.formula("")
def k_hap(k_d: V) -> V:
    """Addendum factor"""
    return k_d / 2


@TEETH.formula("")
def k_hfp(k_d: V, k_c: V) -> V:
    """Dedendum factor"""
    return k_d * (k_c + 0.5)


@TEETH.formula("")
def x_hm2(x_hm1: V) -> V:
    """Profile shift, gear"""
    return -x_hm1


@TEETH.formula("mm")
def h_mw(m_mn: V, k_hap: V) -> V:
    """Mean working depth"""
    return 2 * m_mn * k_hap


@TEETH.formula("mm", over=MEMBERS)
def h_am(m_mn: V, k_hap: V, x_hm: V) -> V:
    """Mean addendum"""
    return m_mn * (k_hap + x_hm)


@TEETH.formula("mm", over=MEMBERS)
def h_fm(m_mn: V, k_hfp: V, x_hm: V) -> V:
    """Mean dedendum"""
    return m_mn * (k_hfp - x_hm)


@TEETH.formula("mm")
def c(m_mn: V, k_hap: V, k_hfp: V) -> V:
    """Clearance"""
    return m_mn * (k_hfp - k_hap)


@TEETH.formula("mm")
def h_m(m_mn: V, k_hap: V, k_hfp: V) -> V:
    """Mean whole depth"""
    return m_mn * (k_hap + k_hfp)


def outer_normal_backlash(j_et2: V, beta_e2: V, alpha: V) -> V:
    """From the outer transverse backlash."""
    return j_et2 * cos(beta_e2) * cos(alpha)


@TEETH.formula("mm")
def j_x(j_en: V, R_m2: V, R_e2: V, beta_m2: V, beta_e2: V, alpha: V) -> V:
    """Backlash along the mean normal pitch line"""
    return j_en * R_m2 * cos(beta_m2) / (R_e2 * cos(beta_e2) * cos(alpha))


@TEETH.formula("")
def x_sm1(x_smn: V, j_x: V, m_mn: V) -> V:
    """Thickness modification with backlash, pinion"""
    return x_smn - j_x / (4 * m_mn)


@TEETH.formula("")
def x_sm2(x_smn: V, j_x: V, m_mn: V) -> V:
    """Thickness modification with backlash, gear"""
    return -x_smn - j_x / (4 * m_mn)


@TEETH.formula("mm", over=MEMBERS)
def s_mn(m_mn: V, x_sm: V, x_hm: V, alpha: V) -> V:
    """Mean normal circular thickness"""
    return m_mn * (pi / 2 + 2 * (x_sm + x_hm * tan(alpha)))


@TEETH.formula("mm", over=MEMBERS)
def s_mt(s_mn: V, beta_m: V) -> V:
    """Mean transverse circular thickness"""
    return s_mn / cos(beta_m)


@TEETH.formula("mm", over=MEMBERS)
def d_mn(d_m: V, beta_m: V, alpha: V, delta: V) -> V:
    """Mean normal diameter"""
    return d_m / ((1 - sin(beta_m) ** 2 * cos(alpha) ** 2) * cos(delta))


@TEETH.formula("mm", over=MEMBERS)
def s_mnc(d_mn: V, s_mn: V) -> V:
    """Mean normal chordal thickness"""
    return d_mn * sin(deg(s_mn / d_mn))


@TEETH.formula("mm", over=MEMBERS)
def h_amc(h_am: V, d_mn: V, delta: V, s_mn: V) -> V:
    """Mean chordal addendum"""
    return h_am + d_mn * cos(delta) * (1 - cos(deg(s_mn / d_mn))) / 2


@TEETH.formula("mm", over=MEMBERS)
def r_n(d_m: V, delta: V, beta_m: V) -> V:
    """Pitch radius in the normal section"""
    return d_m / (2 * cos(delta) * cos(beta_m) ** 2)


@TEETH.formula("mm", over=MEMBERS, source="derived")
def s_amn(r_n: V, h_am: V, s_mn: V, alpha: V) -> V:
    """Mean normal top land"""
    return 2 * (r_n + h_am) * (s_mn / (2 * r_n) + inv(alpha) - inv(acos(r_n * cos(alpha) / (r_n + h_am))))


def _shift_to_clear(z: V, delta: V, beta: V, alpha: V, flank: V, m_xn: V, m_mn: V, k_hapx: V) -> V:
    """The least profile shift at which the tool's tip stays clear of the involute, with the standard's margin."""
    z_n = z / ((1 - sin(beta) ** 2 * cos(alpha) ** 2) * cos(beta) * cos(delta))
    return 1.1 * k_hapx - z_n * m_xn * sin(flank) ** 2 / (2 * m_mn)


@TEETH.formula("", solves="the larger of its values at the toe and at the heel")
def x_min(
    z1: V, z2: V, delta1: V, delta2: V, R_e1: V, R_i1: V, R_e21: V, R_i21: V, R_m2: V, beta_e21: V, beta_i21: V,
    a_p: V, zeta_mp: V, alpha: V, alpha_lim: V, k_hap: V, theta_a2: V, m_mn: V,
) -> V:  # fmt: skip
    """Least profile shift that keeps the pinion free of undercut"""

    def at(R_x1: V, R_x2: V, beta_x2: V) -> V:
        beta_x1 = beta_x2 + asin(a_p / R_x2)
        m_xn = 2 * R_x2 * sin(delta2) * cos(beta_x2) / z2
        d_x1 = z1 * m_xn / cos(beta_x1)
        limit = limit_angle(delta1, delta2, zeta_mp, d_x1 / (2 * sin(delta1)), R_x2, beta_x1, beta_x2)
        k_hapx = k_hap + (R_x2 - R_m2) * tan(theta_a2) / m_mn
        shift = _shift_to_clear(z1, delta1, beta_x1, alpha, alpha - abs(alpha_lim - limit), m_xn, m_mn, k_hapx)
        return shift + (d_x1 - 2 * R_x1 * sin(delta1)) * cos(delta1) / (2 * m_mn)

    return maximum(at(R_i1, R_i21, beta_i21), at(R_e1, R_e21, beta_e21))


@TEETH.formula("", solves="the smaller of its values at the toe and at the heel")
def x_max(
    z2: V, delta2: V, R_e2: V, R_i2: V, R_m2: V, beta_e2: V, beta_i2: V, alpha: V, alpha_lim: V, k_hap: V,
    theta_f2: V, m_mn: V,
) -> V:  # fmt: skip
    """Greatest profile shift that keeps the gear free of undercut"""

    def at(R_x2: V, beta_x2: V) -> V:
        m_xn = 2 * R_x2 * sin(delta2) * cos(beta_x2) / z2
        k_hapx = k_hap + (R_x2 - R_m2) * tan(theta_f2) / m_mn
        return -_shift_to_clear(z2, delta2, beta_x2, alpha, alpha - abs(alpha_lim), m_xn, m_mn, k_hapx)

    return minimum(at(R_i2, beta_i2), at(R_e2, beta_e2))


@TEETH.formula("")
def x_clear(x_hm1: V, x_min: V, x_max: V) -> V:
    """Profile shift to spare before either member is undercut"""
    return minimum(x_hm1 - x_min, x_max - x_hm1)


@TEETH.formula("", source="agma-2003")
def K_z(b2: V, R_e2: V) -> V:
    """Face width factor of the face contact ratio"""
    return b2 / R_e2 * (2 - b2 / R_e2) / (2 * (1 - b2 / R_e2))


@TEETH.formula("", source="agma-2003")
def eps_beta(R_e2: V, m_et: V, K_z: V, beta_m2: V) -> V:
    """Face contact ratio over the whole face"""
    return R_e2 / (pi * m_et) * (K_z * tan(beta_m2) - (K_z * tan(beta_m2)) ** 3 / 3)
