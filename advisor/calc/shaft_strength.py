"""The strength of a round steel shaft at a notch, and of a parallel key."""

import numpy as np

from advisor.calc.maths import V, minimum, pi, sqrt, where
from advisor.calc.sheet import Block, Method

SHAFT = Block("Shaft strength", source="shigley")
SHAFT.given("d", "mm", "Diameter at the weakest section")
SHAFT.given("M", "N·m", "Bending moment there, with the application factor")
SHAFT.given("T_m", "N·m", "Steady torque")
SHAFT.given("T_a", "N·m", "Alternating torque")
SHAFT.given("M_p", "N·m", "Bending moment at the peak")
SHAFT.given("T_p", "N·m", "Torque at the peak")
SHAFT.given("K_t", "", "Stress concentration in bending")
SHAFT.given("K_ts", "", "Stress concentration in torsion")
SHAFT.given("r", "mm", "Radius of the notch")
SHAFT.given("S_ut", "MPa", "Tensile strength")
SHAFT.given("S_y", "MPa", "Yield strength")
SHAFT.given("k_e", "", "Reliability factor")

_STRENGTHS = np.array([400.0, 600.0, 800.0, 1000.0, 1200.0, 1400.0])
_NEUBER_ROOTS = np.array([0.57, 0.38, 0.25, 0.18, 0.13, 0.10])


@SHAFT.formula("", solves="Neuber's constant in √mm, read at the tensile strength")
def a_N(S_ut: V) -> V:
    """Notch constant in bending"""
    return np.interp(S_ut, _STRENGTHS, _NEUBER_ROOTS)


@SHAFT.formula("", solves="Neuber's constant in √mm, read 140 MPa above the tensile strength")
def a_Ns(S_ut: V) -> V:
    """Notch constant in torsion"""
    return a_N(S_ut + 140)


@SHAFT.formula("")
def K_f(K_t: V, a_N: V, r: V) -> V:
    """Fatigue notch factor in bending"""
    return 1 + (K_t - 1) / (1 + a_N / sqrt(r))


@SHAFT.formula("")
def K_fs(K_ts: V, a_Ns: V, r: V) -> V:
    """Fatigue notch factor in torsion"""
    return 1 + (K_ts - 1) / (1 + a_Ns / sqrt(r))


@SHAFT.formula("")
def k_b(d: V) -> V:
    """Size factor"""
    return where(d <= 51, 1.24 * d**-0.107, 1.51 * d**-0.157)


@SHAFT.formula("MPa")
def S_e(S_ut: V, k_b: V, k_e: V) -> V:
    """Endurance limit of the machined shaft"""
    return 4.51 * S_ut**-0.265 * k_b * k_e * minimum(0.5 * S_ut, 700)


@SHAFT.formula("MPa")
def sigma_a(K_f: V, M: V, K_fs: V, T_a: V, d: V) -> V:
    """Alternating equivalent stress"""
    return 16000 * sqrt(4 * (K_f * M) ** 2 + 3 * (K_fs * T_a) ** 2) / (pi * d**3)


@SHAFT.formula("MPa")
def sigma_m(K_fs: V, T_m: V, d: V) -> V:
    """Mean equivalent stress"""
    return 16000 * sqrt(3) * K_fs * T_m / (pi * d**3)


@SHAFT.formula("")
def n_f(sigma_a: V, S_e: V, sigma_m: V, S_ut: V) -> V:
    """Safety against fatigue, by Goodman's line"""
    return 1 / (sigma_a / S_e + sigma_m / S_ut)


@SHAFT.formula("")
def n_y(S_y: V, d: V, K_f: V, M_p: V, K_fs: V, T_p: V) -> V:
    """Safety against yield at the peak"""
    return S_y * pi * d**3 / (16000 * sqrt(4 * (K_f * M_p) ** 2 + 3 * (K_fs * T_p) ** 2))


SHAFT_STRENGTH = Method(SHAFT)

KEY = Block("Parallel key", source="derived")
KEY.given("T", "N·m", "Highest sustained torque")
KEY.given("d", "mm", "Bore")
KEY.given("b", "mm", "Width of the key")
KEY.given("h", "mm", "Height of the key")
KEY.given("t_1", "mm", "Depth of the keyseat")
KEY.given("l_k", "mm", "Length of the key, with round ends")
KEY.given("k_n", "", "Number of keys that count")


@KEY.formula("mm")
def l_t(l_k: V, b: V, d: V) -> V:
    """Length that bears"""
    return minimum(l_k - b, 1.5 * d)


@KEY.formula("MPa")
def p(T: V, d: V, h: V, t_1: V, l_t: V, k_n: V) -> V:
    """Pressure on the hub"""
    return 2000 * T / (d * (h - t_1) * l_t * k_n)


@KEY.formula("MPa")
def tau(T: V, d: V, b: V, l_t: V, k_n: V) -> V:
    """Shear stress"""
    return 2000 * T / (d * b * l_t * k_n)


KEY_STRENGTH = Method(KEY)
