"""Stress at the tooth root, and what the root may carry. Both members are taken as generated."""

import numpy as np

from advisor.calc.maths import V, acos, clip, cos, deg, inv, maximum, minimum, pi, sin, sqrt, tan
from advisor.calc.sheet import MEMBERS, Block

_TITLE = "Tooth root"
ROOT = Block(_TITLE, source="iso-10300")
STRAIGHT_ROOT = Block(_TITLE, source="iso-10300")

ROOT.given("k_rho", "", "Tool edge radius, in mean normal modules")
ROOT.given("sigma_Flim", "MPa", "Endurance limit of the root", over=MEMBERS)
ROOT.given("rho_s", "mm", "Slip layer", over=MEMBERS)
ROOT.given("Y_R", "", "Root surface factor", over=MEMBERS)
ROOT.given("k_X", "1/mm", "Slope of the size factor", over=MEMBERS)
ROOT.given("Y_Xmin", "", "Least size factor", over=MEMBERS)
ROOT.given("k_st", "", "Slope of the static notch sensitivity", over=MEMBERS)
ROOT.given("Y_M", "", "Reversing factor")
ROOT.given("Y_NT", "", "Life factor for the root", over=MEMBERS)


def root_surface_factor(roughness: float, constant: float, slope: float, exponent: float) -> float:
    return constant - slope * (min(max(roughness, 1), 40) + 1) ** exponent


def static_notch_slope(factor: float, reference_yield: float, yield_strength: float) -> float:
    """For steels that yield before they crack."""
    support = factor * (reference_yield / yield_strength) ** 0.25
    return support / (1 + support)


def reversing_factor(reversals: float) -> float:
    """For this many reversals of the full load in the life."""
    return max(0.7, 0.85 - 0.025 * float(np.log10(max(reversals, 1))))


def largest_edge_radius(x_sm: V, k_hfp: V, alpha: V) -> V:
    """In mean normal modules: the radius that leaves the tool's tip no flat."""
    return E(x_sm, 1.0, k_hfp, alpha, 0.0) * cos(alpha) / (1 - sin(alpha))


@ROOT.formula("mm", over=MEMBERS, source="own-judgement")
def rho_a0(k_rho: V, m_mn: V) -> V:
    """Tool edge radius"""
    return k_rho * m_mn


@ROOT.formula("mm", over=MEMBERS)
def E(x_sm: V, m_mn: V, k_hfp: V, alpha: V, rho_a0: V) -> V:
    """Half the flat of the tool's tip"""
    return (pi / 4 - x_sm - k_hfp * tan(alpha)) * m_mn - rho_a0 * (1 - sin(alpha)) / cos(alpha)


@ROOT.formula("", over=MEMBERS)
def G(rho_a0: V, m_mn: V, k_hfp: V, x_hm: V) -> V:
    """Auxiliary value G"""
    return rho_a0 / m_mn - k_hfp + x_hm


@ROOT.formula("", over=MEMBERS)
def H(z_vn: V, E: V, m_mn: V) -> V:
    """Auxiliary value H"""
    return 2 / z_vn * (pi / 2 - E / m_mn) - pi / 3


@ROOT.formula("°", over=MEMBERS, solves="the root of θ = 2 · G / z · tan θ − H, in radians")
def theta(G: V, H: V, z_vn: V) -> V:
    """Angle of the 30° tangent"""
    slope, angle = 2 * G / z_vn, np.float64(pi / 4)
    for _ in range(6):  # Newton's method; four steps already reach the last digit.
        tangent = np.tan(angle)
        angle = angle - (angle - slope * tangent + H) / (1 - slope * (1 + tangent * tangent))
    return deg(angle)


@ROOT.formula("mm", over=MEMBERS)
def s_Fn(m_mn: V, z_vn: V, theta: V, G: V, rho_a0: V) -> V:
    """Chord at the root"""
    return m_mn * (z_vn * sin(60 - theta) + sqrt(3) * (G / cos(theta) - rho_a0 / m_mn))


@ROOT.formula("mm", over=MEMBERS)
def rho_F(rho_a0: V, G: V, m_mn: V, theta: V, z_vn: V) -> V:
    """Fillet radius"""
    return rho_a0 + 2 * G**2 * m_mn / (cos(theta) * (z_vn * cos(theta) ** 2 - 2 * G))


@ROOT.formula("°", over=MEMBERS)
def alpha_an(d_vn: V, alpha: V, d_van: V) -> V:
    """Pressure angle at the tip"""
    return acos(d_vn * cos(alpha) / d_van)


@ROOT.formula("°", over=MEMBERS)
def gamma_a(x_hm: V, x_sm: V, alpha: V, z_vn: V, alpha_an: V) -> V:
    """Half angle of the tip"""
    return deg((pi / 2 + 2 * (x_hm * tan(alpha) + x_sm)) / z_vn + inv(alpha) - inv(alpha_an))


@ROOT.formula("°", over=MEMBERS)
def alpha_Fan(alpha_an: V, gamma_a: V) -> V:
    """Angle of a load at the tip"""
    return alpha_an - gamma_a


@ROOT.formula("mm", over=MEMBERS)
def h_Fa(gamma_a: V, alpha_Fan: V, d_van: V, d_vn: V, theta: V, G: V, m_mn: V, rho_a0: V) -> V:
    """Bending arm"""
    return (
        (cos(gamma_a) - sin(gamma_a) * tan(alpha_Fan)) * d_van - d_vn * cos(60 - theta) - G * m_mn / cos(theta) + rho_a0
    ) / 2


@ROOT.formula("", over=MEMBERS)
def Y_Fa(h_Fa: V, m_mn: V, alpha_Fan: V, s_Fn: V, alpha_n: V) -> V:
    """Tooth form factor"""
    return 6 * h_Fa * m_mn * cos(alpha_Fan) / (s_Fn**2 * cos(alpha_n))


@ROOT.formula("", over=MEMBERS)
def q_s(s_Fn: V, rho_F: V) -> V:
    """Notch parameter"""
    return s_Fn / (2 * rho_F)


@ROOT.formula("", over=MEMBERS)
def Y_Sa(s_Fn: V, h_Fa: V, q_s: V) -> V:
    """Stress correction factor"""
    return (1.2 + 0.13 * s_Fn / h_Fa) * q_s ** (1 / (1.21 + 2.3 * h_Fa / s_Fn))


@ROOT.formula("")
def Y_eps(eps_a: V, eps_b: V) -> V:
    """Contact ratio factor"""
    return maximum(0.625, 0.25 + 0.75 / eps_a - minimum(eps_b, 1) * (0.75 / eps_a - 0.375))


@ROOT.formula("")
def x_BS(b_v: V, beta_v: V, h_m: V) -> V:
    """Length of the tooth over its depth"""
    return b_v / (cos(beta_v) * h_m)


@ROOT.formula("")
def a_BS(x_BS: V) -> V:
    """Auxiliary value a"""
    return -0.0182 * x_BS**2 + 0.4736 * x_BS - 0.32


@ROOT.formula("")
def b_BS(x_BS: V) -> V:
    """Auxiliary value b"""
    return -0.0032 * x_BS**2 + 0.0526 * x_BS + 0.712


@ROOT.formula("")
def c_BS(x_BS: V) -> V:
    """Auxiliary value c"""
    return -0.005 * x_BS**2 + 0.085 * x_BS + 0.54


@ROOT.formula("")
def Y_BS(a_BS: V, b_BS: V, c_BS: V, l_b_m: V, beta_vb: V, b_v: V) -> V:
    """Spiral angle factor

    The fit turns over for teeth far longer than the method covers, and may not fall below 1 there.
    """
    return maximum(1, 1 + a_BS / c_BS * (l_b_m * cos(beta_vb) / b_v - 1.05 * b_BS) ** 2)


@STRAIGHT_ROOT.formula("", name="Y_BS")
def no_spiral() -> V:
    """Spiral angle factor"""
    return 1.0


@ROOT.formula("MPa", over=MEMBERS)
def sigma_F0(F_vmt: V, b_v: V, m_mn: V, Y_Fa: V, Y_Sa: V, Y_eps: V, Y_BS: V, Z_LS: V) -> V:
    """Nominal root stress"""
    return F_vmt / (b_v * m_mn) * Y_Fa * Y_Sa * Y_eps * Y_BS * Z_LS**2


@ROOT.formula("MPa", over=MEMBERS)
def sigma_F(sigma_F0: V, K_A: V, K_v: V, K_Fb: V, K_Ha: V) -> V:
    """Root stress"""
    return sigma_F0 * K_A * K_v * K_Fb * K_Ha


@ROOT.formula("", over=MEMBERS)
def Y_delta(rho_s: V, q_s: V) -> V:
    """Notch sensitivity factor"""
    return (1 + sqrt(0.2 * rho_s * (1 + 2 * q_s))) / (1 + sqrt(1.2 * rho_s))


@ROOT.formula("", over=MEMBERS)
def Y_X(k_X: V, m_mn: V, Y_Xmin: V) -> V:
    """Size factor"""
    return clip(1 - k_X * (m_mn - 5), Y_Xmin, 1)


@ROOT.formula("MPa", over=MEMBERS)
def sigma_FG(sigma_Flim: V, Y_delta: V, Y_R: V, Y_X: V, Y_M: V) -> V:
    """Permissible root stress before the life factor"""
    return 2 * sigma_Flim * Y_delta * Y_R * Y_X * Y_M


@ROOT.formula("", over=MEMBERS)
def S_F(sigma_FG: V, Y_NT: V, sigma_F: V) -> V:
    """Safety against breakage"""
    return sigma_FG * Y_NT / sigma_F


@ROOT.formula("", over=MEMBERS, source="iso-10300-unconfirmed")
def S_Fst(sigma_Flim: V, Y_NT: V, k_st: V, Y_Sa: V, sigma_F: V) -> V:
    """Safety of the root at a rare peak"""
    return 2 * sigma_Flim * Y_NT * (1 + k_st * (Y_Sa - 2)) / sigma_F
