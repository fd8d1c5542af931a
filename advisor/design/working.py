"""The worked calculation of one set, as the lines that the formulas themselves traced."""

from collections.abc import Iterable

from advisor.calc.forces import FROM_POWER
from advisor.calc.sheet import Line, Method, Sheet
from advisor.design.finalist import Finalist
from advisor.design.second_opinion import RESULTS
from advisor.design.strength import AT_PEAK, FLANKS, ROOTS
from advisor.design.strength_inputs import life_curves
from advisor.results.findings import Step

_GEOMETRY = ("v_et", "d_ae1", "d_ae2", "t_xo1", "t_xo2", "s_mnc1", "s_mnc2", "h_amc1", "h_amc2")
_FORCES = ("F_a1", "F_r1", "F_a2", "F_r2")


def calculation(finalist: Finalist) -> list[Step]:
    sheet = finalist.strength.traced
    wanted = [*_GEOMETRY, *(["eps_beta"] if sheet["beta_v"] else []), *_FORCES, *FLANKS, *ROOTS]
    lines = _from_power(finalist)
    rated = sheet.lines(wanted, known=(line.symbol for line in lines))
    lines += _by_block(sheet, [_with_life_curve(line, finalist) for line in rated])
    known = [line.symbol for line in lines]
    if (peak := finalist.strength.peak_sheet) is not None:
        changed = sheet.method.affected_by(frozenset({"T1", "K_A", "Z_NT1", "Z_NT2", "Y_NT1", "Y_NT2"}))
        at_peak = peak.lines(AT_PEAK, known=(name for name in known if name not in changed))
        lines += [line._replace(block="At the peak") for line in at_peak]
    if finalist.opinion:
        lines += finalist.opinion.sheet.lines(RESULTS, known=known)
    for part in (finalist.verdict, finalist.lubricated, finalist.mounted):
        lines += part.lines() if part else []
    return [Step(**line._asdict()) for line in lines]


def _from_power(finalist: Finalist) -> list[Line]:
    """The pinion's torque, where the user gave the load as a power."""
    duty = finalist.job.duty
    if not finalist.job.inquiry.power:
        return []
    return Sheet(Method(FROM_POWER), P_in=duty.power, n1=duty.speed).lines(["T1"])


def _by_block(sheet: Sheet, lines: Iterable[Line]) -> list[Line]:
    """Each line under its own heading, or under a later one if it reads a line from there."""
    titles = list(dict.fromkeys(block.title for block in sheet.method.blocks))
    place: dict[str, int] = {}
    placed = []
    for line in lines:
        place[line.symbol] = max([titles.index(line.block), *(place.get(name, 0) for name in line.inputs)])
        placed.append(line._replace(block=titles[place[line.symbol]]))
    return sorted(placed, key=lambda line: place[line.symbol])


def _with_life_curve(line: Line, finalist: Finalist) -> Line:
    """A life factor is given to the sheet, so its line says where it came from."""
    own = finalist.job.inquiry.rating
    overridden = {"Z_NT": own.pitting_life_factor, "Y_NT": own.root_life_factor}
    if overridden.get(line.symbol[:-1], True):
        return line
    duty = finalist.job.duty
    cycles = float(duty.cycles.sum()) / (finalist.gears.ratio if line.symbol.endswith("2") else 1)
    how = "by Miner's rule over the duty, as the factor that gives the heaviest step the same safety"
    steady = len(duty.shares) == 1 and not finalist.strength.frequent_peak
    if steady:
        curve = life_curves(finalist.job, finalist.gears, line.symbol[-1])[line.symbol.startswith("Y")]
        points = ", ".join(f"{factor:g} at {at:,.0f}" for at, factor in curve.points_beside(cycles))
        how = f"at 60 × speed × hours cycles, on the material's life curve (straight on log-log axes): {points}"
    return line._replace(
        expression=how,
        inputs={f"N_L{line.symbol[-1]}": (cycles, "")},
        source="iso-10300",
        solved=True,
    )
