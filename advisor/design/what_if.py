"""An inquiry with its load, speed or another key changed, and the search for where a verdict turns."""

import math
from collections.abc import Callable
from typing import Any, Literal

from advisor.common.units import Kind, System, in_unit, shown_unit
from advisor.inputs.inquiry import DutyStep, Inquiry
from advisor.results.recommendation import Remedy

Changes = dict[str, Any]
_LOADS = ("power", "input_torque", "output_torque")
_STRIDES = (1.15, 1.5, 2.5, 5, 15, 100)
_PRECISION = 1.0005


def _scaled(model: Inquiry | DutyStep, keys: tuple[str, ...], factor: float) -> Changes:
    return {key: getattr(model, key) * factor for key in keys if getattr(model, key, None) is not None}


def _scaled_duty(inquiry: Inquiry, keys: tuple[str, ...], factor: float) -> Changes:
    steps = tuple(step.changed(_scaled(step, keys, factor)) for step in inquiry.duty_cycle or ())
    return _scaled(inquiry, keys, factor) | ({"duty_cycle": steps} if steps else {})


def load_times(inquiry: Inquiry, factor: float) -> Changes:
    """Every running load alike. The peak stays."""
    return _scaled_duty(inquiry, _LOADS, factor)


def speed_times(inquiry: Inquiry, factor: float) -> Changes:
    """Every speed alike. A load given as a power keeps its power, and a torque its torque."""
    return _scaled_duty(inquiry, ("input_speed", "output_speed"), factor)


def stated_load(inquiry: Inquiry) -> tuple[str, Literal["power", "torque"], float]:
    """The load as the user gave it, in words, with its kind; of a duty cycle, the heaviest input torque."""
    for key in _LOADS:
        if value := getattr(inquiry, key):
            return key.replace("_", " "), "power" if key == "power" else "torque", value
    return "heaviest input torque", "torque", max(step.input_torque for step in inquiry.load_steps())


def rounded(value: float, kind: Kind, system: System, *, up: bool = False) -> float:
    """To three figures in the user's unit, toward the side that is wanted."""
    unit = shown_unit(kind, system, value)
    number = in_unit(value, unit)
    step = 10.0 ** (math.floor(math.log10(number)) - 2)
    number *= 1 - 1e-12 if up else 1 + 1e-12
    return float(f"{(math.ceil(number / step) if up else math.floor(number / step)) * step:.3g}") * float(unit.size)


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
