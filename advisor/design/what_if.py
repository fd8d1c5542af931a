"""An inquiry with its load, speed or another key changed, and the search for where a verdict turns."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any, Literal

from advisor.common.units import Kind, System, format_quantity, in_unit, shown_unit
from advisor.inputs.inquiry import LOAD_KEYS, DutyStep, Inquiry
from advisor.results.recommendation import Remedy

Changes = dict[str, Any]
_STRIDES = (1.15, 1.5, 2.5, 5, 15, 100)
_PRECISION = 1.0005


def _each_of(inquiry: Inquiry, keys: tuple[str, ...], new: Callable[[str, float], float]) -> Changes:
    """New values for these keys, of the inquiry itself and of each step of its duty cycle."""

    def of(model: Inquiry | DutyStep) -> Changes:
        return {key: new(key, value) for key in keys if (value := getattr(model, key, None))}

    steps = tuple(step.changed(of(step)) for step in inquiry.duty_cycle or ())
    return of(inquiry) | ({"duty_cycle": steps} if steps else {})


def load_times(inquiry: Inquiry, factor: float) -> Changes:
    """Every running load alike. The peak stays."""
    return _each_of(inquiry, LOAD_KEYS, lambda _, load: load * factor)


def lower_load(inquiry: Inquiry, factor: float) -> tuple[str, Changes]:
    """At most this share of every running load, in figures that a person would type."""
    (name, kind, load), system = stated_load(inquiry), inquiry.system
    allowed = rounded(load * factor, kind, system)

    def lowered(key: str, value: float) -> float:
        return rounded(value * allowed / load, "power" if key == "power" else "torque", system, figures=5)

    return f"Reduce the {name} to {format_quantity(allowed, kind, system)}.", _each_of(inquiry, LOAD_KEYS, lowered)


def speed_times(inquiry: Inquiry, factor: float) -> Changes:
    """Every speed alike. A load given as a power keeps its power, and a torque its torque."""
    return _each_of(inquiry, ("input_speed", "output_speed"), lambda _, speed: speed * factor)


def stated_load(inquiry: Inquiry) -> tuple[str, Literal["power", "torque"], float]:
    """The load as the user gave it, in words, with its kind; of a duty cycle, the heaviest input torque."""
    for key in LOAD_KEYS:
        if value := getattr(inquiry, key):
            return key.replace("_", " "), "power" if key == "power" else "torque", value
    return "heaviest input torque", "torque", max(step.input_torque for step in inquiry.load_steps())


def rounded(value: float, kind: Kind, system: System, *, up: bool = False, figures: int = 3) -> float:
    """To so many figures in the user's unit, toward the side that is wanted."""
    unit = shown_unit(kind, system, value)
    number = in_unit(value, unit)
    step = Fraction(10) ** (math.floor(math.log10(number)) + 1 - figures)
    steps = math.ceil(number * (1 - 1e-12) / step) if up else math.floor(number * (1 + 1e-12) / step)
    return float(steps * step * unit.size)


def turning_point(
    passes: Callable[[float], bool], *, up: bool, now: bool, reach: float = 1000
) -> tuple[float, float] | None:
    """The nearest factors on either side of which the verdict turns, as (passing, failing), if any is within reach."""
    near = 1.0
    for stride in (*(each for each in _STRIDES if each < reach), reach):
        far = stride if up else 1 / stride
        if passes(far) != now:
            while max(far / near, near / far) > _PRECISION:
                middle = math.sqrt(near * far)
                near, far = (middle, far) if passes(middle) == now else (near, middle)
            return (near, far) if now else (far, near)
        near = far
    return None


def remedy(inquiry: Inquiry, text: str, changes: Changes) -> Remedy:
    """With the changes as the user would type them."""
    mapping, typed = inquiry.changed(changes).as_mapping(inquiry.system), {}
    for key in changes:
        value: Any = mapping
        for name in key.split("."):
            value = value.get(name) if value else None
        typed[key] = value
    return Remedy(text=text, changes=typed)
