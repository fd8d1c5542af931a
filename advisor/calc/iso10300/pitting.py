"""Contact stress, and what the flanks may carry."""

from advisor.calc.maths import V, clip, minimum, pi, sqrt, tan
from advisor.calc.sheet import MEMBERS, Block

PITTING = Block("Pitting", source="iso-10300")
PITTING.given("E_mod", "MPa", "Modulus of elasticity", over=MEMBERS)
PITTING.given("nu_P", "", "Poisson's ratio")
PITTING.given("sigma_Hlim", "MPa", "Endurance limit of the flank", over=MEMBERS)
PITTING.given("nu_40", "mm²/s", "Viscosity of the oil at 40 °C")
PITTING.given("R_zH", "µm", "Roughness of the flanks")
PITTING.given("Z_W", "", "Work hardening factor", over=MEMBERS)
PITTING.given("Z_Hyp", "", "Hypoid factor")
PITTING.given("Z_G", "", "Allowance for a poor supply of lubricant (not in ISO 10300)")
PITTING.given("Z_NT", "", "Life factor for pitting", over=MEMBERS)


def work_hardening_by_hard_mate(brinell: V) -> V:
    """For a soft steel member that runs against a smooth, surface-hardened one."""
    return clip(1.2 - (brinell - 130) / 1700, 1, 1.2)


def work_hardening_by_harder_pinion(hardness_ratio: V, u: V) -> V:
    """For the gear of a soft steel pair whose pinion is at least 1.2 times as hard. AGMA 2003 has the same."""
    return 1 + (hardness_ratio >= 1.2) * (0.00898 * minimum(hardness_ratio, 1.7) - 0.00829) * (minimum(u, 20) - 1)


@PITTING.formula("")
def F1(eps_a: V, eps_b: V) -> V:
    """Place of the deciding point, pinion"""
    return 2 + (eps_a - 2) * minimum(eps_b, 1)


@PITTING.formula("")
def F2(eps_a: V, eps_b: V) -> V:
    """Place of the deciding point, gear"""
    return 2 * eps_a - 2 + (2 - eps_a) * minimum(eps_b, 1)


@PITTING.formula("", over=MEMBERS)
def t(d_va: V, d_vb: V, F: V, z_v: V) -> V:
    """Roll angle there"""
    return sqrt((d_va / d_vb) ** 2 - 1) - F * pi / z_v


@PITTING.formula("")
def Z_MB(alpha_vet: V, t1: V, t2: V) -> V:
    """Mid-zone factor"""
    return tan(alpha_vet) / (sqrt(t1) * sqrt(t2))


@PITTING.formula("√MPa")
def Z_E(nu_P: V, E_mod1: V, E_mod2: V) -> V:
    """Elasticity factor"""
    return sqrt(1 / (pi * (1 - nu_P**2) * (1 / E_mod1 + 1 / E_mod2)))


@PITTING.formula("MPa")
def sigma_H0(F_n: V, l_b_m: V, rho_rel: V, Z_MB: V, Z_LS: V, Z_E: V) -> V:
    """Nominal contact stress"""
    return sqrt(F_n / (l_b_m * rho_rel)) * Z_MB * Z_LS * Z_E


@PITTING.formula("MPa")
def sigma_H(sigma_H0: V, K_A: V, K_v: V, K_Hb: V, K_Ha: V) -> V:
    """Contact stress"""
    return sigma_H0 * sqrt(K_A * K_v * K_Hb * K_Ha)


@PITTING.formula("MPa")
def sigma_film(sigma_Hlim1: V, sigma_Hlim2: V) -> V:
    """Endurance limit that sets the oil-film factors"""
    return clip(minimum(sigma_Hlim1, sigma_Hlim2), 850, 1200)


@PITTING.formula("")
def C_ZL(sigma_film: V) -> V:
    """Constant of the lubricant factor"""
    return 0.83 + 0.08 * (sigma_film - 850) / 350


@PITTING.formula("")
def Z_L(C_ZL: V, nu_40: V) -> V:
    """Lubricant factor"""
    return C_ZL + 4 * (1 - C_ZL) / (1.2 + 134 / nu_40) ** 2


@PITTING.formula("")
def Z_v(C_ZL: V, v_mt2: V) -> V:
    """Speed factor"""
    return C_ZL + 0.02 + 2 * (0.98 - C_ZL) / sqrt(0.8 + 32 / v_mt2)


@PITTING.formula("")
def Z_R(R_zH: V, rho_rel: V, sigma_film: V) -> V:
    """Roughness factor"""
    return (3 / (R_zH * (10 / rho_rel) ** (1 / 3))) ** (0.12 + (1000 - sigma_film) / 5000)


@PITTING.formula("")
def Z_KP() -> V:
    """Bevel gear factor"""
    return 1.2


@PITTING.formula("MPa", over=MEMBERS)
def sigma_HG(sigma_Hlim: V, Z_L: V, Z_v: V, Z_R: V, Z_W: V, Z_KP: V, Z_Hyp: V, Z_G: V) -> V:
    """Permissible contact stress before the life factor"""
    return sigma_Hlim * Z_L * Z_v * Z_R * Z_W * Z_KP * Z_Hyp * Z_G


@PITTING.formula("", over=MEMBERS)
def S_H(sigma_HG: V, Z_NT: V, sigma_H: V) -> V:
    """Safety against pitting"""
    return sigma_HG * Z_NT / sigma_H


@PITTING.formula("", over=MEMBERS, source="iso-10300-unconfirmed")
def S_Hst(sigma_Hlim: V, Z_NT: V, Z_KP: V, Z_Hyp: V, sigma_H: V) -> V:
    """Safety of the flank at a rare peak"""
    return sigma_Hlim * Z_NT * Z_KP * Z_Hyp / sigma_H
