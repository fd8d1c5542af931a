"""The ISO 10300 rating of a set, or of an array of candidates, over the whole duty."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from advisor.calc.iso10300.life import LifeCurve
from advisor.calc.sheet import Sheet
from advisor.design.duty import Floats
from advisor.design.gearset import Choices, GearSet
from advisor.design.job import Job
from advisor.design.strength_inputs import life_curves, under_load, with_strength
from advisor.knowledge.rating import rating_tables

FLANKS, ROOTS = ("S_H1", "S_H2"), ("S_F1", "S_F2")
AT_PEAK = ("S_Hst1", "S_Hst2", "S_Fst1", "S_Fst2")
CHECK_NAMES = {
    "S_H1": "pitting of the pinion",
    "S_H2": "pitting of the gear",
    "S_F1": "breakage of the pinion's teeth",
    "S_F2": "breakage of the gear's teeth",
    "S_Hst1": "the pinion's flanks at the peak",
    "S_Hst2": "the gear's flanks at the peak",
    "S_Fst1": "the pinion's roots at the peak",
    "S_Fst2": "the gear's roots at the peak",
}
_LIFE_FACTORS = {"S_H1": "Z_NT1", "S_H2": "Z_NT2", "S_F1": "Y_NT1", "S_F2": "Y_NT2"}
_GRID, _ROUNDS, _REACH = 33, 4, 1e9


class Required(NamedTuple):
    """The safeties that are asked for. `pitting` is None where it is ignored."""

    pitting: float | None
    bending: float | None

    @classmethod
    def floors(cls, choices: Choices) -> "Required":
        return cls(choices.pitting_floor, choices.bending_floor)

    @classmethod
    def targets(cls, choices: Choices) -> "Required":
        return cls(choices.pitting_target or choices.pitting_floor, choices.bending_target or choices.bending_floor)

    def of(self, check: str) -> float | None:
        return self.pitting if check.startswith("S_H") else self.bending


class _Fatigue(NamedTuple):
    """One check on one flank. Steps are on the first axis, and a frequent peak is the last step."""

    check: str
    curve: LifeCurve
    utilisation: Floats
    cycles: Floats


class Strength:
    """Each result has one value for each candidate; a single set counts as an array of one."""

    def __init__(self, job: Job, gears: GearSet, geometry: Sheet) -> None:
        self.job, self.gears = job, gears
        self.sheet = with_strength(job, gears, geometry)
        self._flanks = [self.sheet]
        if gears.type == "hypoid" and job.duty.reversing:  # Only a hypoid's two flanks rate differently.
            self._flanks.append(self.sheet.changed(s=-self.sheet["s"]))
        self._curves: dict[str, LifeCurve] = {}
        for member in "12":
            self._curves[f"S_H{member}"], self._curves[f"S_F{member}"] = life_curves(job, gears, member)
        self._torque_scale, self._speed_scale, peak_scale = job.duty.scales(gears.ratio)
        self._peak = None if job.duty.peak_torque is None else job.duty.peak_torque * peak_scale
        self.frequent_peak = job.duty.peak_cycles > rating_tables().rare_peak_cycles

    @cached_property
    def safeties(self) -> dict[str, Floats]:
        """By check, on the worse flank. The peak's checks are there only if there is a peak."""
        found: list[tuple[str, Any]] = []
        with np.errstate(all="ignore"):
            found += [(each.check, each.curve.safety(each.utilisation, each.cycles)) for each in self._as_given]
        for sheet in self._peak_sheets:
            found += [(check, sheet[check]) for check in AT_PEAK]
        safeties: dict[str, Floats] = {}
        for check, values in found:
            safeties[check] = np.minimum(safeties.get(check, np.inf), np.atleast_1d(values))
        return safeties

    def load_margins(self, required: Required) -> dict[str, Floats]:
        """Roughly how many times the load each check allows. Contact stress grows with the square root of the load."""
        return {
            check: (safety / least) ** (2 if check.startswith("S_H") else 1)
            for check, safety in self.safeties.items()
            if (least := required.of(check))
        }

    def margin(self, required: Required) -> Floats:
        """At least 1 where every check passes; 0 where the set cannot be rated."""
        least = np.minimum.reduce(np.broadcast_arrays(*self.load_margins(required).values()))
        return np.where(self.ratable & np.isfinite(least), least, 0.0)

    @cached_property
    def ratable(self) -> NDArray[np.bool_]:
        """The teeth stay in mesh, and neither interfere nor come to a point; a hypoid's gear has its hand."""
        sheet = self.sheet
        sound = (sheet["delta2"] < 90) & (sheet["eps_g"] > 1) & (sheet["b_veff"] > 0) & (sheet["beta_m2"] >= 0)
        for name in ("t1", "t2", "s_Fn1", "s_Fn2", "h_Fa1", "h_Fa2", "gamma_a1", "gamma_a2", "h_i1", "h_i2", "d_fi1"):
            sound = sound & (sheet[name] > 0)
        return np.atleast_1d(sound)

    @cached_property
    def root_strengths(self) -> tuple[Any, Any]:
        """Of the pinion and of the gear: their root safeties, but for the load factors, which they share."""
        sheet, cycles = self.sheet, self.job.duty.cycles.sum() * self._speed_scale
        with np.errstate(all="ignore"):
            return (
                sheet["sigma_FG1"] / sheet["sigma_F01"] * self._curves["S_F1"].factor(cycles),
                sheet["sigma_FG2"] / sheet["sigma_F02"] * self._curves["S_F2"].factor(cycles / self.gears.ratio),
            )

    def capacity(self, required: Required) -> float:
        """Of one set: the nominal torque at which fatigue leaves just these safeties, with every step scaled alike."""
        # A peak that fails by itself would leave no capacity at all, and is reported as such.
        with_peak = self.frequent_peak and bool(self._lasts(required, np.array([1 / _REACH]), True)[0])
        return self.sheet.number("T1") * _edge(lambda factors: self._lasts(required, factors, with_peak))

    def life(self, least: float, checks: tuple[str, ...]) -> float | None:
        """Of one set: the hours until one of these checks falls to this safety, or None if none ever does."""
        hours = np.inf
        for check, curve, utilisation, cycles in self._as_given:
            if check in checks:
                steps = len(self.job.duty.shares)
                running = float(np.sum(curve.damage(least * utilisation[:steps], cycles[:steps])))
                left = 1 - float(np.sum(curve.damage(least * utilisation[steps:], cycles[steps:])))
                hours = min(hours, 0.0 if left <= 0 else self.job.duty.life * left / running if running else np.inf)
        return hours if np.isfinite(hours) else None

    def reference_speeds(self) -> Floats:
        """Of one set: each step's speed over the resonance speed of the mesh."""
        return np.ravel(self._stepped(self.sheet, 1.0, False)[0]["N"])

    @cached_property
    def traced(self) -> Sheet:
        """Of one set: the heaviest step on the worse flank, with the life factors that give the duty's safeties."""
        sheet = max(self._flanks, key=lambda flank: flank["sigma_H"] / flank["sigma_HG1"])
        unit = sheet.changed(**dict.fromkeys(_LIFE_FACTORS.values(), 1.0))
        return unit.changed(
            **{factor: self.safeties[check][0] / unit[check] for check, factor in _LIFE_FACTORS.items()}
        )

    @cached_property
    def _as_given(self) -> list[_Fatigue]:
        return list(self._fatigue(1.0, self.frequent_peak))

    @cached_property
    def _peak_sheets(self) -> list[Sheet]:
        if self._peak is None:
            return []
        static = {}
        for member, material in self.gears.materials.items():
            static[f"Z_NT{member}"] = material.group.pitting_life[0][1]
            static[f"Y_NT{member}"] = material.group.root_life[0][1]
        return [under_load(flank, self.gears, self._peak, flank["n1"], 1.0).changed(**static) for flank in self._flanks]

    @property
    def peak_sheet(self) -> Sheet | None:
        return min(self._peak_sheets, key=lambda sheet: sheet["S_Hst1"], default=None)

    def _lasts(self, required: Required, factors: Floats, with_peak: bool) -> NDArray[np.bool_]:
        lasts = np.ones(len(factors), dtype=bool)
        for check, curve, utilisation, cycles in self._fatigue(factors, with_peak):
            if least := required.of(check):
                lasts &= curve.damage(least * utilisation, cycles) <= 1
        return lasts

    def _stepped(self, flank: Sheet, factor: Any, with_peak: bool) -> tuple[Sheet, Floats]:
        duty = self.job.duty
        torque = duty.torques[:, None] * self._torque_scale * factor
        speed = duty.speeds[:, None] * self._speed_scale
        cycles = duty.cycles[:, None] * self._speed_scale
        application = np.full((len(torque), 1), duty.application_factor)
        if with_peak:  # The peak is itself the overload that the application factor stands for.
            torque, speed = _with_row(torque, self._peak), _with_row(speed, flank["n1"])
            cycles, application = _with_row(cycles, duty.peak_cycles), _with_row(application, 1.0)
        return under_load(flank, self.gears, torque, speed, application), cycles

    def _fatigue(self, factor: Any, with_peak: bool) -> Iterator[_Fatigue]:
        for flank in self._flanks:
            flank.keep(
                "sigma_FG1", "sigma_FG2", "Y_Fa1", "Y_Fa2", "Y_Sa1", "Y_Sa2", "Y_BS", "Z_MB", "Z_LS", "Z_R", "f_p"
            )
            sheet, cycles = self._stepped(flank, factor, with_peak)
            for member, turns in (("1", cycles), ("2", cycles / self.gears.ratio)):
                for check, used in (
                    (f"S_H{member}", sheet["sigma_H"] / sheet[f"sigma_HG{member}"]),
                    (f"S_F{member}", sheet[f"sigma_F{member}"] / sheet[f"sigma_FG{member}"]),
                ):
                    yield _Fatigue(check, self._curves[check], used, turns)


def _with_row(rows: Floats, last: Any) -> Floats:
    width = max(rows.shape[1], np.size(last))
    return np.vstack([np.broadcast_to(rows, (len(rows), width)), np.broadcast_to(last, (1, width))])


def _edge(holds: Callable[[Floats], NDArray[np.bool_]]) -> float:
    """The factor nearest to 1 at which holding turns to failing. The dynamic factor jumps, so there may be several."""
    grid = np.geomspace(1 / _REACH, _REACH, 2 * _GRID + 1)
    passes = holds(grid)
    if passes[_GRID]:
        last = _GRID + int(np.argmin(np.append(passes[_GRID:], False))) - 1
    elif passes[:_GRID].any():
        last = int(np.flatnonzero(passes[:_GRID])[-1])
    else:
        return 0.0
    for _ in range(_ROUNDS):
        if last == len(grid) - 1:
            break
        grid = np.geomspace(grid[last], grid[last + 1], _GRID)
        last = max(0, int(np.argmin(np.append(holds(grid), False))) - 1)
    return float(grid[last])
