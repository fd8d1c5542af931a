"""The whole method for one kind of pair, put together from its blocks."""

from functools import cache

from advisor.calc import agma2003, blank, cones, forces, hypoid, teeth, tooth_trace
from advisor.calc.iso10300 import load_factors, offset, pitting, root, virtual
from advisor.calc.maths import V
from advisor.calc.sheet import Method, Sheet

_TRACES = {None: tooth_trace.STRAIGHT, "face_milled": tooth_trace.FACE_MILLED, "face_hobbed": tooth_trace.FACE_HOBBED}


@cache
def _method(has_offset: bool, spiral: bool, cutting: str | None, taper: str) -> Method:
    blocks = [cones.DATA, cones.CONES, tooth_trace.TRACE, _TRACES[cutting], teeth.TEETH, blank.BLANK]
    blocks += [blank.TAPERS[taper], forces.FORCES, virtual.VIRTUAL, virtual.CONTACT]
    blocks += [load_factors.LOADS, pitting.PITTING, root.ROOT, agma2003.AGMA]
    if spiral:
        blocks += [virtual.OBLIQUE_CONTACT, load_factors.CURVED_TEETH]
    else:
        blocks += [virtual.PARALLEL_CONTACT, root.STRAIGHT_ROOT]
    if has_offset:
        blocks += [hypoid.CONES, hypoid.BLANK, offset.VIRTUAL, offset.LOADS, offset.PITTING]
    return Method(*blocks)


def pair_sheet(gear_type: str, cutting: str | None, taper: str, /, **given: V) -> Sheet:
    """A sheet for straight, zerol, spiral or hypoid teeth. `cutting` is None for straight ones."""
    spiral = gear_type in ("spiral", "hypoid") or bool(given.get("beta"))
    neutral: dict[str, V] = {"z_0": 0.0}
    if gear_type != "hypoid":
        neutral |= dict.fromkeys((*cones.NO_OFFSET, "a", "gamma"), 0.0) | {"Z_Hyp": 1.0}
    if not spiral:
        neutral |= {"beta": 0.0, "K_F0": 1.0}
    return Sheet(_method(gear_type == "hypoid", spiral, cutting, taper), **neutral | given)
