"""The power that tooth friction takes. It extends the sheet of a pair, whose virtual cylindrical gears it reads.

No published bevel example was at hand to check it against. It errs on the low side of the efficiency, since the
sliding up the profile and that along the tooth really add as vectors.
"""

from advisor.calc.maths import V, cos, maximum, minimum, pi, sin, tan, where
from advisor.calc.sheet import MEMBERS, Block

EFFICIENCY = Block("Efficiency of the mesh", source="iso-14179")
EFFICIENCY.given("eta_oil", "mPa·s", "Dynamic viscosity of the oil")
EFFICIENCY.given("Ra_flank", "µm", "Roughness of the flanks")
EFFICIENCY.given("driver", "", "Driving member: 1 the pinion, 2 the gear")


@EFFICIENCY.formula("N/mm")
def w_bt(F_t1: V, alpha_vet: V, b2: V) -> V:
    """Load on each millimetre of face, taken as at least 150"""
    return maximum(F_t1 / (cos(alpha_vet) * b2), 150)


@EFFICIENCY.formula("m/s")
def v_roll(v_mt1: V, alpha_vet: V) -> V:
    """Sum of the rolling speeds"""
    return 2 * minimum(v_mt1, 50) * sin(alpha_vet)


@EFFICIENCY.formula("mm")
def rho_roll(d_v1: V, d_v2: V, alpha_vet: V, beta_vb: V) -> V:
    """Relative radius of curvature at the pitch point"""
    return d_v1 * d_v2 / (d_v1 + d_v2) * sin(alpha_vet) / (2 * cos(beta_vb))


@EFFICIENCY.formula("")
def mu_m(w_bt: V, v_roll: V, rho_roll: V, eta_oil: V, Ra_flank: V) -> V:
    """Mean coefficient of friction, taken as at most 0.1"""
    return minimum(0.048 * (w_bt / (v_roll * rho_roll)) ** 0.2 * eta_oil**-0.05 * Ra_flank**0.25, 0.1)


@EFFICIENCY.formula("", over=MEMBERS)
def eps_tip(g_v: V, p_vet: V) -> V:
    """Contact ratio of the addendum"""
    return g_v / p_vet


@EFFICIENCY.formula("")
def H_V(z_v1: V, z_v2: V, beta_vb: V, eps_tip1: V, eps_tip2: V) -> V:
    """Loss factor of the profile"""
    return pi * (1 / z_v1 + 1 / z_v2) / cos(beta_vb) * (1 - eps_tip1 - eps_tip2 + eps_tip1**2 + eps_tip2**2)


@EFFICIENCY.formula("", source="derived")
def eta_length(driver: V, alpha_n: V, mu_m: V, beta_m1: V, beta_m2: V) -> V:
    """Efficiency of the sliding along the teeth"""
    return where(
        driver == 1,
        (cos(alpha_n) + mu_m * tan(beta_m2)) / (cos(alpha_n) + mu_m * tan(beta_m1)),
        (cos(alpha_n) - mu_m * tan(beta_m1)) / (cos(alpha_n) - mu_m * tan(beta_m2)),
    )


@EFFICIENCY.formula("")
def eta_mesh(mu_m: V, H_V: V, eta_length: V) -> V:
    """Efficiency of the mesh"""
    return (1 - mu_m * H_V) * eta_length
