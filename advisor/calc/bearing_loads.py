"""The loads on the two bearings of a shaft, and their life and static safety.

z runs along the axis away from the apex, from the middle of the face; x points from the axis to the mesh; y follows
the tangential force. A is the front bearing, with the smaller z, and B the rear one.
"""

import numpy as np

from advisor.calc.maths import V, maximum, sqrt, where
from advisor.calc.sheet import Block, Method

BEARINGS = {"A": "front bearing", "B": "rear bearing"}

REACTIONS = Block("Bearing loads", source="derived")
REACTIONS.given("F_t", "N", "Tangential force")
REACTIONS.given("F_r", "N", "Radial force")
REACTIONS.given("F_a", "N", "Axial force")
REACTIONS.given("r_m", "mm", "Mean pitch radius")
REACTIONS.given("z_", "mm", "Position of the load centre", over=BEARINGS)
REACTIONS.given("F_ex", "N", "Pull of a belt or chain, toward the mesh")
REACTIONS.given("F_ey", "N", "Pull of a belt or chain, along the tangential force")
REACTIONS.given("z_e", "mm", "Position of the pull")
REACTIONS.given("k", "", "Factor of the induced thrust")
REACTIONS.given("Y_", "", "Axial load factor", over=BEARINGS)
REACTIONS.given("F_ae", "N", "Thrust on the pair, positive if the front bearing takes it")


@REACTIONS.formula("N")
def R_xB(F_r: V, F_a: V, r_m: V, F_ex: V, z_e: V, z_A: V, z_B: V) -> V:
    """Reaction in the plane of the axes, rear bearing"""
    return (r_m * F_a - F_r * z_A - F_ex * (z_e - z_A)) / (z_B - z_A)


@REACTIONS.formula("N")
def R_xA(F_r: V, F_ex: V, R_xB: V) -> V:
    """Reaction in the plane of the axes, front bearing"""
    return F_r - F_ex - R_xB


@REACTIONS.formula("N")
def R_yB(F_t: V, F_ey: V, z_e: V, z_A: V, z_B: V) -> V:
    """Reaction across that plane, rear bearing"""
    return (F_t * z_A - F_ey * (z_e - z_A)) / (z_B - z_A)


@REACTIONS.formula("N")
def R_yA(F_t: V, F_ey: V, R_yB: V) -> V:
    """Reaction across that plane, front bearing"""
    return -F_t - F_ey - R_yB


@REACTIONS.formula("N", over=BEARINGS)
def R_(R_x: V, R_y: V) -> V:
    """Radial load"""
    return sqrt(R_x**2 + R_y**2)


@REACTIONS.formula("N", source="ntn-bearings")
def A_A(k: V, R_A: V, Y_A: V, R_B: V, Y_B: V, F_ae: V) -> V:
    """Axial load without preload, front bearing"""
    return maximum(k * R_A / Y_A, k * R_B / Y_B + F_ae)


@REACTIONS.formula("N", source="ntn-bearings")
def A_B(A_A: V, F_ae: V) -> V:
    """Axial load without preload, rear bearing"""
    return A_A - F_ae


LIFE = Block("Bearing life", source="nsk-bearings")
LIFE.given("e_", "", "Limit of axial over radial load", over=BEARINGS)
LIFE.given("X_", "", "Radial load factor", over=BEARINGS)
LIFE.given("C_", "N", "Dynamic load rating", over=BEARINGS)
LIFE.given("p_", "", "Life exponent", over=BEARINGS)
LIFE.given("n_m", "rpm", "Mean speed over the duty cycle")


@LIFE.formula("N", over=BEARINGS)
def P_(R_: V, A_: V, e_: V, X_: V, Y_: V) -> V:
    """Equivalent dynamic load"""
    return where(e_ * R_ >= A_, R_, X_ * R_ + Y_ * A_)


@LIFE.formula("N", over=BEARINGS)
def P_m(P_: V) -> V:
    """Mean equivalent load over the duty cycle"""
    return P_


@LIFE.formula("h", over=BEARINGS)
def L_10h(C_: V, P_m: V, p_: V, n_m: V) -> V:
    """Basic rating life"""
    return (C_ / P_m) ** p_ * 10**6 / (60 * n_m)


STATIC = Block("Static safety of the bearings", source="nsk-bearings")
STATIC.given("X_0", "", "Static radial load factor", over=BEARINGS)
STATIC.given("Y_0", "", "Static axial load factor", over=BEARINGS)
STATIC.given("C_0", "N", "Static load rating", over=BEARINGS)


@STATIC.formula("N", over=BEARINGS)
def P_0(R_: V, A_: V, X_0: V, Y_0: V) -> V:
    """Equivalent static load"""
    return maximum(R_, X_0 * R_ + Y_0 * A_)


@STATIC.formula("", over=BEARINGS)
def s_0(C_0: V, P_0: V) -> V:
    """Static safety"""
    return C_0 / P_0


BEARING_LOADS = Method(REACTIONS, LIFE, STATIC)


def mean_load(loads: V, revolution_shares: V, exponent: float) -> V:
    """The steady load that does the damage of a duty cycle, whose steps lie along the last axis."""
    return np.sum(loads**exponent * revolution_shares, axis=-1) ** (1 / exponent)
