"""A simulated fitter follows the advice until the verdict is "accept", beside one who always takes 0.1 mm steps.

The simulated gears share no code with the program. Their marks come from the sensitivities that are tabulated below,
times a factor between a third and three, and are reported only in the coarse words of an observation. Each fitter
draws the lines between those words a little differently, and misreads marks and the dial a little.

This shows that the search converges. It does not show that the amounts suit real gears.
"""

import math
import random
from collections.abc import Callable
from typing import Any, NamedTuple

from advisor.troubleshooting import diagnose
from benchmarks.figures import Figure

GIVE_UP = 12  # corrections

# The shifts, as shares of the tooth, at which a fitter starts to say "slight", "clear" and "edge".
READINGS = {
    "like the program's": (0.075, 0.125, 0.225),
    "an easy eye": (0.10, 0.20, 0.30),
    "a keen eye": (0.05, 0.15, 0.30),
    "a keen eye that soon says edge": (0.05, 0.10, 0.15),
}
USUAL = "like the program's"

Pair = tuple[float, float]


class Kind(NamedTuple):
    """`pinion` and `gear` are what a unit error does, toward the heel and the tip, on the gear's two flanks."""

    gears: dict[str, Any]
    spiral_angle: float
    pinion: tuple[Pair, Pair]
    gear: tuple[Pair, Pair]
    backlash: Pair


def _set(kind: str, pinion: int, gear: int, **more: str) -> dict[str, Any]:
    return {"type": kind, "pinion_teeth": pinion, "gear_teeth": gear, "module": 4, **more}


KINDS = {
    "straight miter": Kind(_set("straight", 24, 24), 0, ((0.24, 2.07),) * 2, ((0.24, -2.07),) * 2, (0.48, 0.48)),
    "Zerol 2:1": Kind(
        _set("zerol", 18, 36), 0, ((-0.69, 2.62), (0.99, 2.62)), ((0.73, -1.31), (-0.11, -1.31)), (0.31, 0.61)
    ),
    "spiral 2:1": Kind(
        _set("spiral", 15, 30), 35, ((0.32, 1.82), (-0.08, 1.77)), ((0.15, -0.85), (0.35, -0.95)), (0.31, 0.61)
    ),
    "face-hobbed spiral 2:1": Kind(
        _set("spiral", 20, 40, cutting="face_hobbed"),
        35,
        ((-0.65, 1.62), (0.71, 1.61)),
        ((0.40, -0.79), (-0.28, -0.82)),
        (0.31, 0.61),
    ),
    "hypoid axle": Kind(
        _set("hypoid", 11, 41), 30, ((0.36, 1.82), (-0.16, 1.47)), ((0.39, 0.11), (0.02, 0.21)), (0.27, 0.66)
    ),
    "face-hobbed hypoid axle": Kind(
        _set("hypoid", 11, 41, cutting="face_hobbed"),
        30,
        ((-0.20, 1.73), (0.50, 1.32)),
        ((0.51, 0.12), (-0.32, 0.29)),
        (0.27, 0.66),
    ),
}


class Drive:
    """A set whose members are out of place, and the fitter who looks at it."""

    def __init__(self, seed: int, reading: str) -> None:
        self.chance = chance = random.Random(seed)
        self.name = list(KINDS)[seed % len(KINDS)]
        self.kind = KINDS[self.name]
        self.pinion, self.gear = chance.uniform(-0.4, 0.4), chance.uniform(-0.4, 0.4)
        self.factor = 3 ** chance.uniform(-1, 1)
        self.lines = [line * chance.uniform(0.85, 1.15) for line in READINGS[reading]]
        self.marked_on = chance.choice(["gear", "pinion"])

    def _shifts(self, flank: int) -> Pair:
        """A mark of half the face and 0.7 of the depth, in a film of 0.006 mm."""
        teeth = self.kind.gears["pinion_teeth"], self.kind.gears["gear_teeth"]
        depth = 4 * math.cos(math.radians(self.kind.spiral_angle)) / math.hypot(*teeth)
        along, up = (
            (self.kind.pinion[flank][way] * self.pinion + self.kind.gear[flank][way] * self.gear) * self.factor / 0.048
            for way in (0, 1)
        )
        return along * 0.25 * 0.35 + self.chance.gauss(0, 0.005), up * 0.49 * depth + self.chance.gauss(0, 0.005)

    def _words(self, shift: float, below: str, above: str) -> tuple[str, str | None]:
        level = sum(abs(shift) > line for line in self.lines)
        return (above if shift > 0 else below, ("slight", "clear", "edge")[level - 1]) if level else ("centre", None)

    def look(self) -> dict[str, Any]:
        names = ["upper", "lower"] if self.kind.gears["type"] == "straight" else ["convex", "concave"]
        on_pinion = self.marked_on == "pinion"
        flanks = {}
        for flank, name in enumerate(reversed(names) if on_pinion else names):
            along, up = self._shifts(flank)
            length, how_far = self._words(along, "toe", "heel")
            height, how_high = self._words(-up if on_pinion else up, "root", "tip")
            flanks[name] = {"length": length, "height": height, "severity": how_high or how_far}
        backlash = 0.15 + self.kind.backlash[0] * self.pinion + self.kind.backlash[1] * self.gear
        return {"flanks": flanks, "backlash": f"{max(0.0, backlash + self.chance.gauss(0, 0.003)):.2f} mm"}


Moves = dict[str, float]
Method = Callable[[Drive, list[Any]], Moves]


def as_advised(drive: Drive, steps: list[Any]) -> Moves:
    return {step.action: step.amount_mm for step in steps if step.action.endswith(("_in", "_out"))}


def fixed_step(drive: Drive, steps: list[Any]) -> Moves:
    """The advised direction, but always 0.1 mm of pinion; the gear is then set by the dial, without error."""
    moves = {action: 0.1 for action in as_advised(drive, steps) if action.startswith("pinion")}
    pinion = drive.pinion + moves.get("pinion_out", 0) - moves.get("pinion_in", 0)
    gear = -pinion * drive.kind.backlash[0] / drive.kind.backlash[1] - drive.gear
    return moves | {"gear_out" if gear > 0 else "gear_in": abs(gear)}


def corrections(seed: int, method: Method = as_advised, reading: str = USUAL, logs: bool = True) -> int:
    """How many corrections lead to "accept". GIVE_UP if that many do not, or if the advice runs out."""
    drive = Drive(seed, reading)
    known = {"gears": drive.kind.gears, "marked_on": drive.marked_on, "backlash_range": ["0.10 mm", "0.20 mm"]}
    attempts: list[dict[str, Any]] = []
    for count in range(GIVE_UP):
        seen = drive.look()
        result = diagnose(known | seen | {"attempts": attempts if logs and method is as_advised else []})
        if result.verdict == "accept":
            return count
        moves = method(drive, result.steps)
        if result.verdict != "adjust" and method is as_advised:
            break
        drive.pinion += moves.get("pinion_out", 0) - moves.get("pinion_in", 0)
        drive.gear += moves.get("gear_out", 0) - moves.get("gear_in", 0)
        attempts.append(seen | {"move": {action: f"{amount:.4f} mm" for action, amount in moves.items()}})
    return GIVE_UP


def run() -> list[Figure]:
    seeds = range(1200)
    advised, fixed = ([corrections(seed, method) for seed in seeds] for method in (as_advised, fixed_step))
    others = {name: [corrections(seed, reading=name) for seed in seeds[:600]] for name in READINGS if name != USUAL}
    unlogged = [corrections(seed, logs=False) for seed in seeds[:600]]

    def within(counts: list[int], most: int) -> float:
        return 100 * sum(count <= most for count in counts) / len(counts)

    return [
        Figure("Simulated fitter, as advised: accepted within three corrections", within(advised, 3), "%", at_least=90),
        Figure("Simulated fitter, as advised: accepted within six", within(advised, 6), "%", at_least=100),
        *(
            Figure(f"  within three, {name}", within(advised[place :: len(KINDS)], 3), "%")
            for place, name in enumerate(KINDS)
        ),
        *(
            Figure(f"  within {most}, with {reading}", within(counts, most), "%")
            for reading, counts in others.items()
            for most in (3, 6)
        ),
        *(Figure(f"  within {most}, with no attempts logged", within(unlogged, most), "%") for most in (3, 6)),
        Figure("Simulated fitter, fixed 0.1 mm step: accepted within three corrections", within(fixed, 3), "%"),
        Figure("Simulated fitter, fixed 0.1 mm step: accepted within six", within(fixed, 6), "%"),
    ]
