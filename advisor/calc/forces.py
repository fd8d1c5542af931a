"""Speeds and tooth forces at the mean point, without friction. A positive axial or radial force separates the pair."""

from advisor.calc.maths import V, cos, pi, sin, tan
from advisor.calc.sheet import MEMBERS, Block

FORCES = Block("Speeds and tooth forces", source="usage-precautions")
FORCES.given("T1", "N·m", "Pinion torque")
FORCES.given("n1", "rpm", "Pinion speed")

FROM_POWER = Block("The load", source="derived")
FROM_POWER.given("P_in", "W", "Power")
FROM_POWER.given("n1", "rpm", "Pinion speed")


@FROM_POWER.formula("N·m", name="T1")
def torque(P_in: V, n1: V) -> V:
    """Pinion torque"""
    return 30 * P_in / (pi * n1)


def power(torque: V, speed: V) -> V:
    return torque * speed * pi / 30


def loaded_flank(left_hand_pinion: bool, pinion_clockwise: bool, pinion_drives: bool) -> int:
    """+1 where the pinion's concave flank carries the load and its thrust separates the pair, else -1.

    Rotation is seen from the pinion's back. The concave flank faces the way that the outer half of the tooth leans,
    and a driver pushes with its leading flank.
    """
    return 1 if left_hand_pinion ^ pinion_clockwise ^ pinion_drives else -1


@FORCES.formula("rpm", source="derived")
def n2(n1: V, u: V) -> V:
    """Gear speed"""
    return n1 / u


@FORCES.formula("m/s", source="derived")
def v_et(d_e1: V, n1: V) -> V:
    """Pitch-line speed at the pinion's heel"""
    return pi * d_e1 * n1 / 60000


@FORCES.formula("m/s", over=MEMBERS, source="derived")
def v_mt(d_m: V, n: V) -> V:
    """Pitch-line speed at the mean point"""
    return pi * d_m * n / 60000


@FORCES.formula("N")
def F_t1(T1: V, d_m1: V) -> V:
    """Tangential force, pinion"""
    return 2000 * T1 / d_m1


@FORCES.formula("N", source="derived")
def F_t2(F_t1: V, beta_m1: V, beta_m2: V) -> V:
    """Tangential force, gear"""
    return F_t1 * cos(beta_m2) / cos(beta_m1)


@FORCES.formula("N")
def F_n(F_t1: V, alpha_n: V, beta_m1: V) -> V:
    """Normal force"""
    return F_t1 / (cos(alpha_n) * cos(beta_m1))


@FORCES.formula("N")
def F_a1(F_t1: V, alpha_n: V, beta_m1: V, delta1: V, s: V) -> V:
    """Axial force, pinion"""
    return F_t1 * (tan(alpha_n) * sin(delta1) / cos(beta_m1) + s * tan(beta_m1) * cos(delta1))


@FORCES.formula("N")
def F_r1(F_t1: V, alpha_n: V, beta_m1: V, delta1: V, s: V) -> V:
    """Radial force, pinion"""
    return F_t1 * (tan(alpha_n) * cos(delta1) / cos(beta_m1) - s * tan(beta_m1) * sin(delta1))


@FORCES.formula("N")
def F_a2(F_t2: V, alpha_n: V, beta_m2: V, delta2: V, s: V) -> V:
    """Axial force, gear"""
    return F_t2 * (tan(alpha_n) * sin(delta2) / cos(beta_m2) - s * tan(beta_m2) * cos(delta2))


@FORCES.formula("N")
def F_r2(F_t2: V, alpha_n: V, beta_m2: V, delta2: V, s: V) -> V:
    """Radial force, gear"""
    return F_t2 * (tan(alpha_n) * cos(delta2) / cos(beta_m2) + s * tan(beta_m2) * sin(delta2))
