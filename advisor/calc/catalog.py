"""Each publisher's own way to rate its stock sets. `S_cat` is capacity over what the procedure requires."""

from collections.abc import Sequence

import numpy as np

from advisor.calc import forces
from advisor.calc.maths import V, exp, log, minimum, pi, sqrt
from advisor.calc.sheet import Block, Method


def _procedure(title: str, source: str) -> Block:
    block = Block(title, source=source)
    block.given("T_w", "N·m", "Working torque, pinion")
    block.given("n1", "rpm", "Pinion speed")
    block.given("d_e1", "mm", "Outer pitch diameter, pinion")
    block.formula("m/s", name="v_cat", source="derived")(forces.v_et)
    return block


def between_columns(columns: Sequence[tuple[float, float]], speed: float) -> float:
    """A power from a table of speeds and powers, read on logarithmic scales, where the ratings lie straight."""
    speeds, powers = zip(*columns, strict=True)
    return dict(columns).get(speed) or float(exp(np.interp(log(speed), log(speeds), log(powers))))


_ARROW = _procedure("Arrow's selection procedure", "arrow-2008")
_ARROW.given("T_r", "N·m", "Catalogue torque, pinion")
_ARROW.given("K_o", "", "Overload or service factor asked for")


@_ARROW.formula("m/s", name="v_cat")
def arrow_speed(d_e1: V, n1: V) -> V:
    """Pitch-line speed, with Arrow's 0.262 for π/12"""
    return 0.262 * (d_e1 / 25.4) * n1 * 0.00508


@_ARROW.formula("")
def K_V(v_cat: V) -> V:
    """Velocity factor of lapped teeth, on the speed in ft/min"""
    return sqrt(78 / (78 + sqrt(v_cat / 0.00508)))


@_ARROW.formula("N·m", name="T_a")
def arrow_torque(T_r: V, K_V: V) -> V:
    """Allowable torque, pinion"""
    return T_r * K_V


def achieved(T_a: V, T_w: V) -> V:
    """Service factor achieved"""
    return T_a / T_w


def torque_margin(SF: V, K_o: V) -> V:
    """Achieved over asked for"""
    return SF / K_o


_PAES = _procedure("The selection procedure of PAES 308", "paes-308")
_PAES.given("f_load", "", "Service factor for the load")
_PAES.given("f_oil", "", "Service factor for the lubrication")
_PAES.given("K_least", "", "Load distribution factor, least")
_PAES.given("K_most", "", "Load distribution factor, greatest")
_PAES.given("P_r", "W", "Rated power at this speed")


@_PAES.formula("W", source="derived")
def P_w(T_w: V, n1: V) -> V:
    """Power to be transmitted"""
    return T_w * n1 * pi / 30


@_PAES.formula("", name="K_o")
def paes_factor(f_load: V, f_oil: V) -> V:
    """Service factor"""
    return f_load + f_oil


@_PAES.formula("")
def K_LD(K_least: V, K_most: V) -> V:
    """Load distribution factor"""
    return (K_least + K_most) / 2


@_PAES.formula("W")
def P_printed(P_w: V, K_o: V, K_LD: V) -> V:
    """Design power as printed, which is not used"""
    return P_w * K_o / K_LD


@_PAES.formula("W", source="own-judgement")
def P_design(P_w: V, K_o: V, K_LD: V) -> V:
    """Design power, corrected"""
    # PAES 6.7.1 divides here, which would shrink the gear as the mounting worsens. We multiply.
    return P_w * K_o * K_LD


@_PAES.formula("", name="S_cat", source="derived")
def power_margin(P_r: V, P_design: V) -> V:
    """Rated over design power"""
    return P_r / P_design


_CHIARAVALLI = _procedure("Chiaravalli's rating", "chiaravalli")
_CHIARAVALLI.given("T_a", "N·m", "Catalogue torque, at the pinion")
_CHIARAVALLI.given("f_load", "", "Load factor")
_CHIARAVALLI.given("S_maker", "", "Safety factor that the maker advises")


@_CHIARAVALLI.formula("", name="K_o")
def chiaravalli_factor(f_load: V, S_maker: V) -> V:
    """Factor asked for"""
    return f_load * S_maker


_HOUSE = _procedure("The house catalogue's rating", "own-judgement")
_HOUSE.given("T_r", "N·m", "Catalogue torque, pinion")
_HOUSE.given("n_r", "rpm", "Speed up to which it holds")
_HOUSE.given("K_o", "", "Service factor asked for")


@_HOUSE.formula("N·m", name="T_a")
def house_torque(T_r: V, n_r: V, n1: V) -> V:
    """Allowable torque, pinion"""
    return T_r * minimum(1, n_r / n1)


for _block in (_ARROW, _CHIARAVALLI, _HOUSE):
    _block.formula("", name="SF")(achieved)
    _block.formula("", name="S_cat", source="derived")(torque_margin)

ARROW, PAES, CHIARAVALLI, HOUSE = Method(_ARROW), Method(_PAES), Method(_CHIARAVALLI), Method(_HOUSE)
