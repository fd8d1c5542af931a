"""Stresses and safety after ANSI/AGMA 2003, for pairs without offset.

Its stresses and allowables are on another scale than ISO's and must never be mixed with them, so its symbols carry
an A where the two methods would share a name.
"""

import numpy as np
from numpy.typing import NDArray

from advisor.calc.maths import V, clip, exp, maximum, minimum, pi, sqrt, where
from advisor.calc.sheet import MEMBERS, Block

AGMA = Block("Second opinion, AGMA 2003", source="agma-2003")
AGMA.given("Q_v", "", "Transmission accuracy number")
AGMA.given("K_mb", "", "Mounting factor")
AGMA.given("C_xc", "", "Crowning factor")
AGMA.given("theta_oil", "°C", "Temperature of the blanks")
AGMA.given("K_R", "", "Reliability factor for the root")
AGMA.given("k_L", "", "Constant of the root's life curve")
AGMA.given("e_L", "", "Exponent of the root's life curve")
AGMA.given("N_L", "", "Load cycles", over=MEMBERS)
AGMA.given("s_ac", "MPa", "Allowable contact stress", over=MEMBERS)
AGMA.given("s_at", "MPa", "Allowable bending stress", over=MEMBERS)
AGMA.given("C_H", "", "Hardness ratio factor", over=MEMBERS)
AGMA.given("I_A", "", "Geometry factor for pitting")
AGMA.given("J_A", "", "Geometry factor for the root", over=MEMBERS)


def equivalent_cycles(cycles: NDArray[np.float64], torques: NDArray[np.float64]) -> float:
    """The cycles at the highest torque that do the damage of all steps, on the slope of the pitting curve."""
    return float(np.sum(cycles * (torques / torques.max()) ** (1 / (2 * 0.0602))))


def hardness_factor_by_hard_pinion(pinion_ra: V, gear_brinell: V) -> V:
    return 1 + 0.00075 * exp(-0.52 * pinion_ra) * maximum(450 - gear_brinell, 0)


@AGMA.formula("")
def B_v(Q_v: V) -> V:
    """Exponent of the dynamic factor"""
    return 0.25 * (12 - Q_v) ** 0.667


@AGMA.formula("")
def A_v(B_v: V) -> V:
    """Constant of the dynamic factor"""
    return 50 + 56 * (1 - B_v)


@AGMA.formula("m/s")
def v_max(A_v: V, Q_v: V) -> V:
    """Highest pitch-line speed for this accuracy"""
    return (A_v + Q_v - 3) ** 2 / 200


@AGMA.formula("")
def K_vA(A_v: V, B_v: V, v_et: V) -> V:
    """Dynamic factor"""
    return ((A_v + sqrt(200 * v_et)) / A_v) ** B_v


@AGMA.formula("")
def K_m(K_mb: V, b2: V) -> V:
    """Load distribution factor"""
    return K_mb + 5.6e-6 * b2**2


@AGMA.formula("")
def C_s(b2: V) -> V:
    """Size factor for pitting"""
    return clip(0.00492 * b2 + 0.4375, 0.5, 0.83)


@AGMA.formula("")
def K_s(m_et: V) -> V:
    """Size factor for the root"""
    return maximum(0.5, 0.4867 + 0.008399 * m_et)


@AGMA.formula("")
def K_T(theta_oil: V) -> V:
    """Temperature factor"""
    return maximum(1, (273 + theta_oil) / 393)


@AGMA.formula("", over=MEMBERS)
def C_L(N_L: V) -> V:
    """Life factor for pitting"""
    return 3.4822 * clip(N_L, 1e4, 1e10) ** -0.0602


@AGMA.formula("", over=MEMBERS)
def K_L(N_L: V, k_L: V, e_L: V) -> V:
    """Life factor for the root"""
    return where(N_L > 3e6, k_L * clip(N_L, 3e6, 1e10) ** e_L, 6.1514 * maximum(N_L, 1e3) ** -0.1192)


@AGMA.formula("N")
def W_t(T1: V, d_e1: V) -> V:
    """Tangential load at the heel"""
    return 2000 * T1 / d_e1


@AGMA.formula("MPa")
def s_c(Z_E: V, W_t: V, K_A: V, K_vA: V, K_m: V, C_s: V, C_xc: V, b2: V, d_e1: V, I_A: V) -> V:
    """Contact stress"""
    return Z_E * sqrt(W_t * K_A * K_vA * K_m * C_s * C_xc / (b2 * d_e1 * I_A))


@AGMA.formula("MPa", over=MEMBERS)
def s_t(W_t: V, K_A: V, K_vA: V, K_m: V, K_s: V, b2: V, m_et: V, K_F0: V, J_A: V) -> V:
    """Root stress"""
    return W_t * K_A * K_vA * K_m * K_s / (b2 * m_et * K_F0 * J_A)


@AGMA.formula("", over=MEMBERS)
def S_HA(s_ac: V, C_L: V, C_H: V, K_T: V, K_R: V, s_c: V) -> V:
    """Safety against pitting"""
    return s_ac * C_L * C_H / (K_T * sqrt(K_R) * s_c)


@AGMA.formula("", over=MEMBERS)
def S_FA(s_at: V, K_L: V, Y_M: V, K_T: V, K_R: V, s_t: V) -> V:
    """Safety against breakage"""
    return s_at * K_L * Y_M / (K_T * K_R * s_t)


@AGMA.formula("W", source="derived")
def P_ac(T1: V, n1: V, S_HA1: V, S_HA2: V) -> V:
    """Power at the pitting limit"""
    return T1 * n1 * pi / 30 * minimum(S_HA1, S_HA2) ** 2


@AGMA.formula("W", source="derived")
def P_at(T1: V, n1: V, S_FA1: V, S_FA2: V) -> V:
    """Power at the root's limit"""
    return T1 * n1 * pi / 30 * minimum(S_FA1, S_FA2)
