"""First choices for a pair's inputs, which the geometry and the rating then confirm or refuse."""

from advisor.calc.maths import V, cos, sin, sqrt


def equivalent_ratio_squared(u: V, delta1: V, delta2: V) -> V:
    """The square of the ratio of the 90° pair with the same virtual gears (handbook, Table 11.4, item 10)."""
    return u * cos(delta1) / cos(delta2)


def gear_addendum_share(base: V, ratio_squared: V) -> V:
    """The gear's share of the working depth: `base` against a rack, one half in a miter pair."""
    return base + (0.5 - base) / ratio_squared


def profile_shift(k_d: V, share: V) -> V:
    return k_d * (0.5 - share)


def hypoid_spiral_angle(u: V, offset: V, d_e2: V) -> V:
    """The pinion's, in degrees (handbook, §11.4.8)."""
    return 25 + 5 * sqrt(u) + 90 * offset / d_e2


def usual_pinion_teeth(d_e1: V, u: V) -> V:
    """A fit to the 32 sets of the Arrow catalogue, of which 27 lie within 3 teeth of it."""
    return 5.54 * d_e1**0.32 * u**-0.28


def radius_for_uniform_depth(R_m2: V, beta: V) -> V:
    """The cutter radius at which the slot is parallel without taper. A smaller one leaves teeth deeper at the toe."""
    return R_m2 * sin(beta)
