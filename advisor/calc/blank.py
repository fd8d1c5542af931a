"""The four tapers, and the cones, diameters and crowns of the two blanks."""

from advisor.calc.maths import V, atan, cos, minimum, sin, tan
from advisor.calc.sheet import MEMBERS, Block

_TITLE = "Blanks"
BLANK = Block(_TITLE, source="iso-23509")
TAPERS = {name: Block(_TITLE, source="handbook") for name in ("standard", "duplex", "tilted_root_line", "uniform")}


@BLANK.formula("°", source="handbook")
def theta_S(h_fm1: V, h_fm2: V, R_m2: V) -> V:
    """Sum of the dedendum angles with standard taper"""
    return atan(h_fm1 / R_m2) + atan(h_fm2 / R_m2)


@BLANK.formula("°", source="handbook")
def theta_C(m_et: V, R_e2: V, alpha: V, beta_m2: V, R_m2: V, r_c0: V) -> V:
    """Sum of the dedendum angles with constant slot width"""
    return 90 * m_et / (R_e2 * tan(alpha) * cos(beta_m2)) * (1 - R_m2 * sin(beta_m2) / r_c0)


@TAPERS["standard"].formula("°", name="theta_sum")
def standard(theta_S: V) -> V:
    """Sum of the dedendum angles"""
    return theta_S


@TAPERS["standard"].formula("°", name="theta_a2")
def standard_addendum_angle(h_fm1: V, R_m2: V) -> V:
    """Addendum angle, gear"""
    return atan(h_fm1 / R_m2)


@TAPERS["duplex"].formula("°", name="theta_sum")
def duplex(theta_C: V) -> V:
    """Sum of the dedendum angles"""
    return theta_C


@TAPERS["tilted_root_line"].formula("°", name="theta_sum")
def tilted_root_line(theta_C: V, theta_S: V) -> V:
    """Sum of the dedendum angles"""
    return minimum(theta_C, 1.3 * theta_S)


@TAPERS["uniform"].formula("°", name="theta_sum")
def uniform() -> V:
    """Sum of the dedendum angles"""
    return 0.0


@BLANK.formula("°", source="handbook")
def theta_a2(theta_sum: V, h_am2: V, h_mw: V) -> V:
    """Addendum angle, gear"""
    return theta_sum * h_am2 / h_mw


@BLANK.formula("°")
def theta_f2(theta_sum: V, theta_a2: V) -> V:
    """Dedendum angle, gear"""
    return theta_sum - theta_a2


@BLANK.formula("°")
def delta_a2(delta2: V, theta_a2: V) -> V:
    """Face angle, gear"""
    return delta2 + theta_a2


@BLANK.formula("°")
def delta_f2(delta2: V, theta_f2: V) -> V:
    """Root angle, gear"""
    return delta2 - theta_f2


@BLANK.formula("°")
def delta_a1(Sigma: V, delta_f2: V) -> V:
    """Face angle, pinion"""
    return Sigma - delta_f2


@BLANK.formula("°")
def delta_f1(Sigma: V, delta_a2: V) -> V:
    """Root angle, pinion"""
    return Sigma - delta_a2


@BLANK.formula("°")
def theta_a1(delta_a1: V, delta1: V) -> V:
    """Addendum angle, pinion"""
    return delta_a1 - delta1


@BLANK.formula("°")
def theta_f1(delta1: V, delta_f1: V) -> V:
    """Dedendum angle, pinion"""
    return delta1 - delta_f1


@BLANK.formula("mm")
def t_zF2(t_z2: V, R_m2: V, theta_a2: V, h_am2: V, delta_a2: V) -> V:
    """Face apex beyond the crossing point, gear"""
    return t_z2 - (R_m2 * sin(theta_a2) - h_am2 * cos(theta_a2)) / sin(delta_a2)


@BLANK.formula("mm")
def t_zR2(t_z2: V, R_m2: V, theta_f2: V, h_fm2: V, delta_f2: V) -> V:
    """Root apex beyond the crossing point, gear"""
    return t_z2 + (R_m2 * sin(theta_f2) - h_fm2 * cos(theta_f2)) / sin(delta_f2)


@BLANK.formula("mm")
def t_zF1(a: V, zeta_R: V, delta_f2: V, t_zR2: V, c: V, delta_a1: V) -> V:
    """Face apex beyond the crossing point, pinion"""
    return (a * sin(zeta_R) * cos(delta_f2) - t_zR2 * sin(delta_f2) - c) / sin(delta_a1)


@BLANK.formula("mm")
def t_zR1(a: V, zeta_o: V, delta_a2: V, t_zF2: V, c: V, delta_f1: V) -> V:
    """Root apex beyond the crossing point, pinion"""
    return (a * sin(zeta_o) * cos(delta_a2) - t_zF2 * sin(delta_a2) - c) / sin(delta_f1)


@BLANK.formula("mm", over=MEMBERS)
def h_ae(h_am: V, b_e: V, theta_a: V) -> V:
    """Outer addendum"""
    return h_am + b_e * tan(theta_a)


@BLANK.formula("mm", over=MEMBERS)
def h_fe(h_fm: V, b_e: V, theta_f: V) -> V:
    """Outer dedendum"""
    return h_fm + b_e * tan(theta_f)


@BLANK.formula("mm", over=MEMBERS)
def h_ai(h_am: V, b_i: V, theta_a: V) -> V:
    """Inner addendum"""
    return h_am - b_i * tan(theta_a)


@BLANK.formula("mm", over=MEMBERS)
def h_fi(h_fm: V, b_i: V, theta_f: V) -> V:
    """Inner dedendum"""
    return h_fm - b_i * tan(theta_f)


@BLANK.formula("mm", over=MEMBERS)
def h_e(h_ae: V, h_fe: V) -> V:
    """Outer whole depth"""
    return h_ae + h_fe


@BLANK.formula("mm", over=MEMBERS)
def h_i(h_ai: V, h_fi: V) -> V:
    """Inner whole depth"""
    return h_ai + h_fi


@BLANK.formula("mm", over=MEMBERS)
def d_ae(d_e: V, h_ae: V, delta: V) -> V:
    """Outside diameter"""
    return d_e + 2 * h_ae * cos(delta)


@BLANK.formula("mm", over=MEMBERS)
def d_fe(d_e: V, h_fe: V, delta: V) -> V:
    """Outer root diameter"""
    return d_e - 2 * h_fe * cos(delta)


@BLANK.formula("mm", over=MEMBERS)
def d_ai(d_i: V, h_ai: V, delta: V) -> V:
    """Inner tip diameter"""
    return d_i + 2 * h_ai * cos(delta)


@BLANK.formula("mm", over=MEMBERS)
def d_fi(d_i: V, h_fi: V, delta: V) -> V:
    """Inner root diameter"""
    return d_i - 2 * h_fi * cos(delta)


@BLANK.formula("mm", over=MEMBERS)
def t_xo(t_zm: V, b_e: V, h_ae: V, delta: V) -> V:
    """Crown to crossing point"""
    return t_zm + b_e * cos(delta) - h_ae * sin(delta)


@BLANK.formula("mm", over=MEMBERS)
def t_xi(t_zm: V, b_i: V, h_ai: V, delta: V) -> V:
    """Front crown to crossing point"""
    return t_zm - b_i * cos(delta) - h_ai * sin(delta)


@BLANK.formula("mm", over=MEMBERS, source="derived")
def t_fe(t_zm: V, b_e: V, h_fe: V, delta: V) -> V:
    """Root of the heel to crossing point"""
    return t_zm + b_e * cos(delta) + h_fe * sin(delta)


@BLANK.formula("mm", over=MEMBERS, source="derived")
def t_fi(t_zm: V, b_i: V, h_fi: V, delta: V) -> V:
    """Root of the toe to crossing point"""
    return t_zm - b_i * cos(delta) + h_fi * sin(delta)


@BLANK.formula("mm")
def h_t1(t_zF1: V, t_zR1: V, t_xo1: V, delta_a1: V, delta_f1: V) -> V:
    """Whole depth square to the root cone, pinion"""
    return (t_zF1 + t_xo1) / cos(delta_a1) * sin(delta_a1 - delta_f1) - (t_zR1 - t_zF1) * sin(delta_f1)
