"""The duty as the pinion feels it."""

from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from advisor.calc import forces
from advisor.inputs.inquiry import Inquiry

Floats = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Duty:
    """The steps that carry a load, at the pinion, for a set of exactly `ratio`. Idle steps only count as time."""

    shares: Floats
    torques: Floats
    speeds: Floats
    top_speed: float
    """Of all steps, idle ones too."""
    ratio: float
    """Gear over pinion, so never below 1."""
    increaser: bool
    load_at_output: bool
    peak_torque: float | None
    # The rest comes from the rules.
    life: float = 0.0
    application_factor: float = 1.0
    peak_cycles: float = 0.0
    rotation: Literal["cw", "ccw", "both"] = "cw"
    reversing: bool = False
    reversals: float | None = None

    @classmethod
    def of(cls, inquiry: Inquiry) -> "Duty":
        speed_ratio = inquiry.speed_ratio
        assert speed_ratio is not None
        increaser = speed_ratio < 1
        step_up = 1 / speed_ratio if increaser else 1.0
        shares, torques, speeds = np.array(inquiry.load_steps(), dtype=float).T
        loaded = torques > 0
        peak = inquiry.peak_torque
        if peak is None and inquiry.peak_power:
            peak = float(forces.torque(inquiry.peak_power, inquiry.driving_speed or speeds[torques.argmax()]))
        loads = inquiry.duty_cycle or [inquiry]
        return cls(
            shares=shares[loaded],
            torques=torques[loaded] / step_up,
            speeds=speeds[loaded] * step_up,
            top_speed=float(speeds.max() * step_up),
            ratio=max(speed_ratio, 1 / speed_ratio),
            increaser=increaser,
            load_at_output=all(load.power is None and load.input_torque is None for load in loads),
            peak_torque=None if peak is None else peak / step_up,
        )

    @property
    def torque(self) -> float:
        """The nominal torque: that of the heaviest step."""
        return float(self.torques.max())

    @property
    def speed(self) -> float:
        """Of the heaviest step."""
        return float(self.speeds[self.torques.argmax()])

    @property
    def power(self) -> float:
        return float(forces.power(self.torque, self.speed))

    @property
    def top_power(self) -> float:
        return float(np.max(forces.power(self.torques, self.speeds)))

    @property
    def cycles(self) -> Floats:
        """Turns of the pinion in each step, over the whole life."""
        return 60 * self.life * self.shares * self.speeds

    @property
    def pinion_clockwise(self) -> bool:
        """In the main direction, seen from its back. Seen so, the two members turn opposite ways."""
        return (self.rotation != "ccw") != self.increaser

    def scales(self, ratio: Any) -> tuple[Any, Any, Any]:
        """The factors on the pinion's torque, speed and peak for a set whose ratio is not quite the one asked for.

        What the user gave at the gear's shaft stays as it is there. The input speed and the peak are at the input.
        """
        relative = ratio / self.ratio
        at_gear = self.load_at_output != self.increaser
        return (
            1 / relative if at_gear else 1.0,
            relative if self.increaser else 1.0,
            1 / relative if self.increaser else 1.0,
        )

    def at_ratio(self, ratio: float) -> "Duty":
        torque, speed, peak = self.scales(ratio)
        return replace(
            self,
            torques=self.torques * torque,
            speeds=self.speeds * speed,
            top_speed=self.top_speed * speed,
            peak_torque=self.peak_torque and self.peak_torque * peak,
            ratio=ratio,
        )

    def condensed(self, most: int, exponent: float) -> "Duty":
        """At most this many steps, which do about the same damage under a life curve of this exponent."""
        if len(self.shares) <= most:
            return self
        order = np.argsort(-self.torques)
        groups = [order[:1], *np.array_split(order[1:], most - 1)]
        turns = self.shares * self.speeds
        relative = self.torques / self.torque
        shares = np.array([self.shares[group].sum() for group in groups])
        mean = np.array([np.average(relative[group] ** exponent, weights=turns[group]) for group in groups])
        speeds = np.array([turns[group].sum() for group in groups]) / shares
        return replace(self, shares=shares, speeds=speeds, torques=self.torque * mean ** (1 / exponent))
