"""What an offset changes in the rating."""

from advisor.calc.maths import V, abs, atan, atan2, clip, cos, maximum, sin, sqrt, tan
from advisor.calc.sheet import Block

VIRTUAL = Block("Virtual cylindrical gears", source="iso-10300")
LOADS = Block("Load factors", source="iso-10300")
PITTING = Block("Pitting", source="iso-10300-unconfirmed")


@VIRTUAL.formula("°")
def gamma_p(delta2: V, zeta_m: V, zeta_mp: V) -> V:
    """Skew of the zone of action in the pitch plane"""
    return atan(sin(delta2) * tan(zeta_m)) - zeta_mp / 2


@VIRTUAL.formula("°")
def gamma(gamma_p: V, alpha_vet: V) -> V:
    """Skew of the zone of action"""
    return atan(tan(gamma_p) / cos(alpha_vet))


@VIRTUAL.formula("mm")
def b_veff(k_eff: V, b2: V, zeta_mp: V, g_va: V, alpha_vet: V, gamma_p: V) -> V:
    """Effective face width"""
    return (k_eff * b2 / cos(zeta_mp / 2) - g_va * cos(alpha_vet) * tan(zeta_mp / 2)) / (
        1 - tan(gamma_p) * tan(zeta_mp / 2)
    )


@VIRTUAL.formula("", solves="as over the effective face, with all of the face in contact")
def eps_beta(eps_b: V, k_eff: V, b2: V, zeta_mp: V, g_va: V, alpha_vet: V, gamma_p: V) -> V:
    """Face contact ratio over the whole face"""
    rest = b2, zeta_mp, g_va, alpha_vet, gamma_p
    return eps_b * b_veff(1.0, *rest) / b_veff(k_eff, *rest)


@VIRTUAL.formula("mm")
def rho_t(
    alpha_n: V, alpha_lim: V, s: V, zeta_mp: V, beta_B: V, beta_m1: V, beta_m2: V, R_m1: V, R_m2: V, delta1: V,
    delta2: V,
) -> V:  # fmt: skip
    """Relative radius of curvature in the normal section"""
    return (
        (cos(alpha_n) * (tan(alpha_n) - s * tan(alpha_lim)) + s * tan(zeta_mp) * tan(beta_B))
        * cos(zeta_mp)
        / (cos(beta_m1) * cos(beta_m2) * (1 / (R_m1 * tan(delta1)) + 1 / (R_m2 * tan(delta2))))
    )


@LOADS.formula("N")
def F_vmt(F_t1: V, beta_v: V, beta_m1: V) -> V:
    """Tangential force on the virtual gears"""
    return F_t1 * cos(beta_v) / cos(beta_m1)


@LOADS.formula("")
def a_rel(a: V, d_m2: V) -> V:
    """Relative offset"""
    return 2 * a / d_m2


@LOADS.formula("", source="iso-10300-unconfirmed")
def K_v(K_vB: V, a_rel: V) -> V:
    """Dynamic factor"""
    return maximum(1, K_vB - (K_vB - 1) * a_rel / 0.1)


@LOADS.formula("")
def K_Ha(K_aL: V, a_rel: V) -> V:
    """Transverse load factor"""
    return maximum(1, K_aL - (K_aL - 1) * a_rel / 0.1)


@PITTING.formula("")
def v_par(beta_m1: V, beta_m2: V, beta_B: V) -> V:
    """Sliding along the line of contact, per unit of pitch-line speed"""
    return abs(cos(beta_m1) * (tan(beta_m1) - tan(beta_m2))) * cos(beta_B)


@PITTING.formula("")
def v_h(beta_m1: V, alpha_n: V) -> V:
    """Sum of speeds up the profile, per unit of pitch-line speed"""
    return 2 * cos(beta_m1) * sin(alpha_n)


@PITTING.formula("")
def v_l(beta_m1: V, beta_m2: V) -> V:
    """Sum of speeds along the tooth, per unit of pitch-line speed"""
    return sin(beta_m1) + tan(beta_m2) * cos(beta_m1)


@PITTING.formula("")
def v_vert(v_h: V, v_l: V, beta_B: V) -> V:
    """Sum of speeds across the line of contact, per unit of pitch-line speed"""
    return sqrt(v_h**2 + v_l**2) * sin(atan2(v_h, v_l) + beta_B)


@PITTING.formula("")
def Z_Hyp(v_par: V, v_vert: V) -> V:
    """Hypoid factor"""
    return clip(1 - 0.3 * (v_par / v_vert - 0.15), 0.6, 1)
