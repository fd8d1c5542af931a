"""What an offset changes in the geometry: ISO 23509, Method 1. The gear's cutter decides the pitch cones."""

from typing import NamedTuple

import numpy as np

from advisor.calc.maths import V, abs, asin, atan, clip, cos, sin, tan, where
from advisor.calc.sheet import MEMBERS, Block
from advisor.calc.tooth_trace import lengthwise_radius

CONES = Block("Pitch cones", source="iso-23509")
BLANK = Block("Blanks", source="iso-23509")

_STEPS = 50
_CONVERGED = 1e-9


@CONES.formula("°")
def delta_int2(u: V, Sigma: V) -> V:
    """First estimate of the gear's pitch angle"""
    return atan(u * sin(Sigma) / (1.2 * (1 + u * cos(Sigma))))


@CONES.formula("mm")
def r_m2(d_e2: V, b2: V, delta_int2: V) -> V:
    """Mean pitch radius, gear"""
    return (d_e2 - b2 * sin(delta_int2)) / 2


@CONES.formula("°")
def eps_i(a: V, delta_int2: V, r_m2: V) -> V:
    """First estimate of the offset angle"""
    return asin(a * sin(delta_int2) / r_m2)


@CONES.formula("")
def K_1(beta: V, eps_i: V) -> V:
    """First estimate of the pinion's enlargement"""
    return tan(beta) * sin(eps_i) + cos(eps_i)


class _Trial(NamedTuple):
    delta1: V
    delta2: V
    beta_m1: V
    beta_m2: V
    R_m1: V
    R_m2: V


def _trial(eta: V, a: V, Sigma: V, u: V, beta: V, r2: V, K_1: V) -> _Trial:
    """The pitch cones that go with one value of the gear's offset angle."""
    r1, cos_dS, tan_dS = r2 * K_1 / u, sin(Sigma), tan(Sigma - 90)

    def pinion_cone(eps: V) -> tuple[V, V]:
        delta = atan(sin(eta) / (tan(eps) * cos_dS) + tan_dS * cos(eta))
        return delta, asin(sin(eps) * cos_dS / cos(delta))

    eps2 = asin((a - r1 * sin(eta)) / r2)
    _, eps2p = pinion_cone(eps2)
    dK = sin(eps2p) * tan(beta) - (K_1 - cos(eps2p))
    eps1 = asin(sin(eps2) - dK / u * sin(eta))
    delta1, eps1p = pinion_cone(eps1)
    beta_m1 = atan((K_1 + dK - cos(eps1p)) / sin(eps1p))
    delta2 = atan(sin(eps1) / (tan(eta) * cos_dS) + cos(eps1) * tan_dS)
    return _Trial(delta1, delta2, beta_m1, beta_m1 - eps1p, (r1 + r2 * dK / u) / sin(delta1), r2 / sin(delta2))


def _limit_radius(cones: _Trial) -> V:
    d1, d2, b1, b2, R1, R2 = cones
    limit = alpha_lim(d1, d2, b1 - b2, R1, R2, b1, b2)
    Q = -tan(limit) * (tan(b1) / (R1 * tan(d1)) + tan(b2) / (R2 * tan(d2))) + 1 / (R1 * cos(b1)) - 1 / (R2 * cos(b2))
    return (tan(b1) - tan(b2)) / (cos(limit) * Q)


@CONES.formula("°", solves="iterated until the limit radius of curvature equals that of the cut tooth")
def eta(a: V, Sigma: V, u: V, beta: V, r_m2: V, K_1: V, delta_int2: V, r_c0: V, z_0: V, z2: V) -> V:
    """Gear's offset angle in its axial plane"""

    def miss(angle: V) -> V:
        # A ratio, not a difference: the limit radius has a pole.
        cones = _trial(angle, a, Sigma, u, beta, r_m2, K_1)
        cut = lengthwise_radius(cones.R_m2, cones.delta2, cones.beta_m2, r_c0, z_0, z2) if np.any(z_0) else r_c0
        return cut / _limit_radius(cones) - 1

    before = atan(a / (r_m2 * (tan(delta_int2) * sin(Sigma) + cos(Sigma)) + r_m2 * K_1 / u))
    angle, miss_before = 0.98 * before, miss(before)
    for _ in range(_STEPS):
        miss_now = miss(angle)
        open_ = abs(miss_now) > _CONVERGED
        if not np.any(open_):
            break
        secant = clip(miss_now * (angle - before) / (miss_now - miss_before), -0.1 * abs(angle), 0.1 * abs(angle))
        before, miss_before, angle = angle, miss_now, where(open_, angle - secant, angle)
    cones = _trial(angle, a, Sigma, u, beta, r_m2, K_1)
    sound = (abs(miss(angle)) <= _CONVERGED) & (delta_int2 > 0) & (cones.delta1 > 0) & (cones.delta2 > 0)
    return where(sound, angle, np.nan)


def _from_trial(name: str, unit: str, label: str) -> None:
    def pick(eta: V, a: V, Sigma: V, u: V, beta: V, r_m2: V, K_1: V) -> V:
        return getattr(_trial(eta, a, Sigma, u, beta, r_m2, K_1), name)

    pick.__doc__ = label
    CONES.formula(unit, name=name, solves="from the last step of that iteration")(pick)


for _suffix, _member in MEMBERS.items():
    _from_trial(f"delta{_suffix}", "°", f"Pitch angle, {_member}")
    _from_trial(f"beta_m{_suffix}", "°", f"Mean spiral angle, {_member}")
    _from_trial(f"R_m{_suffix}", "mm", f"Mean cone distance, {_member}")


@CONES.formula("°")
def zeta_m(a: V, d_m1: V, d_m2: V, delta1: V, delta2: V) -> V:
    """Offset angle in the axial plane"""
    return asin(2 * a / (d_m2 + d_m1 * cos(delta2) / cos(delta1)))


@CONES.formula("°")
def zeta_mp(zeta_m: V, Sigma: V, delta1: V) -> V:
    """Offset angle in the pitch plane"""
    return asin(sin(zeta_m) * sin(Sigma) / cos(delta1))


@CONES.formula("mm")
def a_p(R_m2: V, zeta_mp: V) -> V:
    """Offset in the pitch plane"""
    return R_m2 * sin(zeta_mp)


@CONES.formula("°")
def alpha_lim(delta1: V, delta2: V, zeta_mp: V, R_m1: V, R_m2: V, beta_m1: V, beta_m2: V) -> V:
    """Limit pressure angle"""
    return -atan(
        tan(delta1)
        * tan(delta2)
        * (R_m1 * sin(beta_m1) - R_m2 * sin(beta_m2))
        / (cos(zeta_mp) * (R_m1 * tan(delta1) + R_m2 * tan(delta2)))
    )


@CONES.formula("°")
def alpha_n(alpha: V, s: V, alpha_lim: V) -> V:
    """Generated pressure angle of the loaded flank

    The whole limit angle is built in, so the effective angle of both flanks is the design angle.
    """
    return alpha + s * alpha_lim


@CONES.formula("mm")
def b_e2(R_e2: V, R_m2: V) -> V:
    """Face width from the mean point to the heel, gear"""
    return R_e2 - R_m2


@CONES.formula("mm")
def t_zm2(d_m1: V, d_m2: V, delta1: V, delta2: V, zeta_m: V, Sigma: V) -> V:
    """Crossing point to the mean point, along the gear's axis"""
    return d_m1 * sin(delta2) / (2 * cos(delta1)) - cos(zeta_m) * tan(Sigma - 90) / 2 * (
        d_m2 + d_m1 * cos(delta2) / cos(delta1)
    )


@CONES.formula("mm")
def t_zm1(d_m2: V, zeta_m: V, Sigma: V, t_zm2: V) -> V:
    """Crossing point to the mean point, along the pinion's axis"""
    return d_m2 / 2 * cos(zeta_m) * sin(Sigma) + t_zm2 * cos(Sigma)


@CONES.formula("mm", over=MEMBERS)
def t_z(R_m: V, delta: V, t_zm: V) -> V:
    """Pitch apex beyond the crossing point"""
    return R_m * cos(delta) - t_zm


def _offset_angle(a: V, Sigma: V, R_m2: V, t_z2: V, theta: V, cone: V) -> V:
    reach = R_m2 * cos(theta) - t_z2 * cos(cone)
    phi = atan(a * tan(Sigma - 90) * cos(cone) / reach)
    return asin(a * cos(phi) * sin(cone) / reach) - phi


@BLANK.formula("°", solves="the offset, seen in the plane tangent to the gear's root cone")
def zeta_R(a: V, Sigma: V, R_m2: V, t_z2: V, theta_f2: V, delta_f2: V) -> V:
    """Offset angle in the root plane"""
    return _offset_angle(a, Sigma, R_m2, t_z2, theta_f2, delta_f2)


@BLANK.formula("°", solves="the offset, seen in the plane tangent to the gear's face cone")
def zeta_o(a: V, Sigma: V, R_m2: V, t_z2: V, theta_a2: V, delta_a2: V) -> V:
    """Offset angle in the face plane"""
    return _offset_angle(a, Sigma, R_m2, t_z2, theta_a2, delta_a2)


@BLANK.formula("°")
def delta_a1(Sigma: V, delta_f2: V, zeta_R: V) -> V:
    """Face angle, pinion"""
    return asin(sin(Sigma) * cos(delta_f2) * cos(zeta_R) - cos(Sigma) * sin(delta_f2))


@BLANK.formula("°")
def delta_f1(Sigma: V, delta_a2: V, zeta_o: V) -> V:
    """Root angle, pinion"""
    return asin(sin(Sigma) * cos(delta_a2) * cos(zeta_o) - cos(Sigma) * sin(delta_a2))


@BLANK.formula("°")
def lam(zeta_mp: V, delta1: V, delta2: V, u: V) -> V:
    """Auxiliary angle of the pinion's face"""
    return atan(sin(zeta_mp) * cos(delta2) / (u * cos(delta1) + cos(delta2) * cos(zeta_mp)))


@BLANK.formula("mm")
def b_reri1(b2: V, lam: V, zeta_mp: V) -> V:
    """Pinion's face in the pitch plane"""
    return b2 * cos(lam) / cos(zeta_mp - lam)


@BLANK.formula("mm")
def b_x1(h_mw: V, zeta_R: V, u: V) -> V:
    """Lengthening of the pinion at each end"""
    return h_mw * sin(zeta_R) * (1 - 1 / u)


@BLANK.formula("mm")
def b_e1(b_e2: V, b2: V, b_reri1: V, b_x1: V, delta_a1: V, theta_a1: V) -> V:
    """Face width from the mean point to the heel, pinion"""
    return b_e2 / b2 * b_reri1 + b_x1 * cos(theta_a1) / cos(delta_a1)


@BLANK.formula("mm")
def b_i1(b_i2: V, b2: V, b_reri1: V, b_x1: V, delta_a1: V, theta_a1: V) -> V:
    """Face width from the mean point to the toe, pinion"""
    return b_i2 / b2 * b_reri1 + b_x1 * cos(theta_a1) / cos(delta_a1)


@BLANK.formula("mm")
def d_e1(R_e1: V, delta1: V) -> V:
    """Outer pitch diameter, pinion"""
    return 2 * R_e1 * sin(delta1)
