"""The spiral angle along the tooth, for each way of cutting it."""

from advisor.calc.maths import V, acos, asin, atan, cos, sin, sqrt, tan
from advisor.calc.sheet import Block

_TITLE = "Tooth trace"
_POINTS = {
    "_e2": "gear's heel",
    "_i2": "gear's toe",
    "_e21": "gear, opposite the pinion's heel",
    "_i21": "gear, opposite the pinion's toe",
}
TRACE = Block(_TITLE, source="iso-23509")
STRAIGHT = Block(_TITLE, source="iso-23509")
FACE_MILLED = Block(_TITLE, source="iso-23509")
FACE_HOBBED = Block(_TITLE, source="iso-23509")


@TRACE.formula("mm")
def R_e21(R_m2: V, b_e1: V, zeta_mp: V) -> V:
    """Gear's cone distance opposite the pinion's heel"""
    return sqrt(R_m2**2 + b_e1**2 + 2 * R_m2 * b_e1 * cos(zeta_mp))


@TRACE.formula("mm")
def R_i21(R_m2: V, b_i1: V, zeta_mp: V) -> V:
    """Gear's cone distance opposite the pinion's toe"""
    return sqrt(R_m2**2 + b_i1**2 - 2 * R_m2 * b_i1 * cos(zeta_mp))


@TRACE.formula("°")
def beta_e1(beta_e21: V, a_p: V, R_e21: V) -> V:
    """Spiral angle, pinion's heel"""
    return beta_e21 + asin(a_p / R_e21)


@TRACE.formula("°")
def beta_i1(beta_i21: V, a_p: V, R_i21: V) -> V:
    """Spiral angle, pinion's toe"""
    return beta_i21 + asin(a_p / R_i21)


@STRAIGHT.formula("°", over=_POINTS, name="beta")
def straight(beta_m2: V) -> V:
    """Spiral angle"""
    return beta_m2


@FACE_MILLED.formula("°", over=_POINTS, name="beta")
def circular_arc(R: V, R_m2: V, r_c0: V, beta_m2: V) -> V:
    """Spiral angle"""
    return asin((2 * R_m2 * r_c0 * sin(beta_m2) - R_m2**2 + R**2) / (2 * R * r_c0))


@FACE_HOBBED.formula("°")
def nu_0(z_0: V, R_m2: V, delta2: V, beta_m2: V, r_c0: V, z2: V) -> V:
    """Lead angle of the cutter"""
    return asin(R_m2 * z_0 * cos(beta_m2) * sin(delta2) / (r_c0 * z2))


@FACE_HOBBED.formula("mm")
def rho_P0(R_m2: V, r_c0: V, beta_m2: V, nu_0: V) -> V:
    """Crown gear's centre to the cutter's"""
    return sqrt(R_m2**2 + r_c0**2 - 2 * R_m2 * r_c0 * sin(beta_m2 - nu_0))


@FACE_HOBBED.formula("mm")
def rho_b(rho_P0: V, z_0: V, delta2: V, z2: V) -> V:
    """Base circle of the epicycloid"""
    return rho_P0 / (1 + z_0 * sin(delta2) / z2)


@FACE_HOBBED.formula("°", over=_POINTS)
def phi(R: V, rho_P0: V, r_c0: V) -> V:
    """Angle to the cutter's centre"""
    return acos((R**2 + rho_P0**2 - r_c0**2) / (2 * R * rho_P0))


@FACE_HOBBED.formula("°", over=_POINTS, name="beta")
def epicycloid(R: V, rho_b: V, phi: V) -> V:
    """Spiral angle"""
    return atan((R - rho_b * cos(phi)) / (rho_b * sin(phi)))


def lengthwise_radius(R_m2: V, delta2: V, beta_m2: V, r_c0: V, z_0: V, z2: V) -> V:
    """Radius of the tooth trace at the mean point. With no blade groups it is the cutter's radius."""
    nu = nu_0(z_0, R_m2, delta2, beta_m2, r_c0, z2)
    base = rho_b(rho_P0(R_m2, r_c0, beta_m2, nu), z_0, delta2, z2)
    lean = tan(acos(R_m2 * cos(beta_m2) / base))
    return R_m2 * cos(beta_m2) * (tan(beta_m2) + lean / (1 + tan(nu) * (tan(beta_m2) + lean)))
