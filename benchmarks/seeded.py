"""Seeded inquiries that span the product's range: 10 W to 2 MW, 5 to 20,000 rpm, ratios 1 to 10, 45° to 120°."""

import math
import random
from typing import Any

_CLASSES = ("uniform", "light_shock", "medium_shock", "heavy_shock")


def seeded_inquiry(seed: int) -> dict[str, Any]:
    dice = random.Random(seed)

    def between(low: float, high: float) -> float:
        return float(f"{math.exp(dice.uniform(math.log(low), math.log(high))):.3g}")

    power, speed, ratio = between(10, 2e6), between(5, 20000), between(1, 10) if dice.random() > 0.1 else 1.0
    increaser = dice.random() < 0.15
    inquiry: dict[str, Any] = {
        "power": f"{power:.1f} W",
        "input_speed": f"{max(5.0, speed / ratio) if increaser else speed:.2f} rpm",
        "ratio": round(1 / ratio, 4) if increaser else ratio,
        "driven_machine": dice.choice(_CLASSES),
        "units": dice.choice(("metric", "metric", "us")),
    }
    torque = power * 30 / (math.pi * speed)
    extras: list[tuple[float, str, Any]] = [
        (0.25, "shaft_angle", f"{dice.choice((45, 60, 75, 100, 110, 120))} deg"),
        (0.15, "offset", f"{max(2, round(dice.uniform(2, 6) * (torque * ratio) ** (1 / 3)))} mm"),
        (0.3, "rotation", dice.choice(("ccw", "both"))),
        (0.3, "life", f"{between(200, 100000):.0f} h"),
        (0.15, "noise", dice.choice(("quiet", "quietest"))),
        (0.15, "prime_mover", dice.choice(_CLASSES)),
        (0.1, "ratio_tolerance", "1 %"),
        (0.1, "peak_power", f"{power * dice.uniform(1.5, 5):.1f} W"),
    ]
    return inquiry | {key: value for chance, key, value in extras if dice.random() < chance}
