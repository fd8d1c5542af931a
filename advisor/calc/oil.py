"""The viscosity of gear oil, the heat of a drive, and the flow that carries it off."""

from advisor.calc.maths import V, log10, sqrt
from advisor.calc.sheet import Block

VISCOSITY = Block("Oil viscosity", source="practice-unconfirmed")
VISCOSITY.given("VG", "mm²/s", "Viscosity at 40 °C")
VISCOSITY.given("VG_100", "mm²/s", "Viscosity at 100 °C")
VISCOSITY.given("t_oil", "°C", "Oil temperature")


@VISCOSITY.formula("mm²/s", solves="the straight line of log log (viscosity + 0.7) over log (absolute temperature)")
def nu_oil(VG: V, VG_100: V, t_oil: V) -> V:
    """Viscosity at the oil temperature"""
    at_40, at_100 = log10(log10(VG + 0.7)), log10(log10(VG_100 + 0.7))
    along = log10((t_oil + 273.15) / 313.15) / log10(373.15 / 313.15)
    return 10**10 ** (at_40 + along * (at_100 - at_40)) - 0.7


def grade_from_speed(pitch_line_speed: V) -> V:
    """The viscosity at 40 °C that the usual rule of thumb gives: 7000 over the root of the speed in ft/min."""
    return 499 / sqrt(pitch_line_speed)


HEAT = Block("Losses and heat", source="derived")
HEAT.given("P_max", "W", "Highest sustained power")
HEAT.given("eta_mesh", "", "Efficiency of the mesh")
HEAT.given("f_other", "", "Share lost in bearings, seals and churning")
HEAT.given("t_amb", "°C", "Ambient temperature")
HEAT.given("k_air", "W/(m²·K)", "Heat transfer from the housing")
HEAT.given("D_box", "mm", "Side of the housing")
HEAT.given("H_box", "mm", "Depth of the housing along the gear's axis")
HEAT.given("Delta_t", "K", "Warming of the oil as it passes through")
HEAT.given("q_jet", "L/(min·kW)", "Flow that the mesh needs for each kW")


@HEAT.formula("W")
def P_loss(P_max: V, eta_mesh: V, f_other: V) -> V:
    """Power lost"""
    return P_max * (1 - eta_mesh + f_other)


@HEAT.formula("m²", source="own-judgement")
def A_box(D_box: V, H_box: V) -> V:
    """Surface of the housing"""
    return (2 * D_box**2 + 4 * D_box * H_box) / 10**6


@HEAT.formula("°C")
def t_sump(t_amb: V, P_loss: V, k_air: V, A_box: V) -> V:
    """Steady oil temperature, cooled by the housing alone"""
    return t_amb + P_loss / (k_air * A_box)


@HEAT.formula("L/min")
def Q_heat(P_loss: V, Delta_t: V) -> V:
    """Flow that carries off the whole loss"""
    return 0.035 * P_loss / Delta_t


@HEAT.formula("L/min", source="practice-unconfirmed")
def Q_mesh(q_jet: V, P_max: V) -> V:
    """Flow for the jets at the mesh"""
    return q_jet * P_max / 1000
