"""How the report writes a figure. Each takes working units, and writes a dash for None."""

from advisor.common.units import Kind, System, convert, format_number, format_quantity
from advisor.common.values import sentence

DASH = "–"
STANDINGS = {
    "read-directly": "read directly",
    "secondary": "secondary source",
    "own-judgement": "own judgement",
    "unconfirmed": "unconfirmed",
    "house": "house rule",
}


def minus(text: str) -> str:
    return "−" + text[1:] if text.startswith("-") else text


def number(value: float | None, digits: int | None = None) -> str:
    return DASH if value is None else minus(format_number(value, digits))


def quantity(value: float | None, kind: Kind, system: System, digits: int | None = None) -> str:
    return DASH if value is None else minus(format_quantity(value, kind, system, digits))


def dimension(value: float | None, system: System) -> str:
    """A length on a drawing: to 0.01 mm or 0.001 in."""
    return quantity(value, "length", system, 3 if system == "us" else 2)


def fine(value: float | None, system: System) -> str:
    """A backlash, a deflection or a tooth thickness: to 0.001 mm or 0.0001 in."""
    return quantity(value, "length", system, 4 if system == "us" else 3)


def rough(value: float | None, kind: Kind, system: System, figures: int = 3) -> str:
    """An estimate, to few significant figures."""
    if value is None:
        return DASH
    shown = convert(value, kind, system)[0]
    if not shown or kind == "temperature":
        return quantity(value, kind, system, 0)
    return quantity(value * float(f"{shown:.{figures}g}") / shown, kind, system)


def hours(value: float | None) -> str:
    """A life. It goes with a high power of the load, so two figures are all that it deserves."""
    if value is not None and value > 1e6:
        return "over 1,000,000 h"
    if value is not None and value < 1:
        return "under 1 h"
    return rough(value, "time", "metric", 2)


def volume(litres: float, system: System) -> str:
    gallons = convert(litres, "flow", system)[0]
    return rough(gallons, "number", system, 2) + (" US gal" if system == "us" else " L")


def words(name: str | None) -> str:
    """A key or a choice as it is read: "oil_bath" is "oil bath"."""
    return DASH if name is None else name.replace("_", " ")


def against(actual: float, limit: float) -> tuple[str, str]:
    """A factor and its limit to two decimals, or to more where rounding would hide that it falls short."""
    for digits in (2, 3, 4):
        if actual >= limit or number(actual, digits) != number(limit, digits):
            break
    return number(actual, digits if actual < max(10, 2 * limit) else 1), number(limit, digits)


def pitch(module: float, diametral_pitch: float, system: System) -> str:
    """The tooth size as its user would order it. A set made to the other system's standard is named in that."""
    as_module, as_pitch = f"module {number(module)} mm", f"{number(diametral_pitch)} diametral pitch"
    round_module, round_pitch = (abs(size * 8 - round(size * 8)) < 1e-6 for size in (module, diametral_pitch))
    if system == "us":
        return f"{as_module} ({as_pitch})" if round_module and not round_pitch else as_pitch
    return f"{as_pitch} ({as_module})" if round_pitch and not round_module else as_module


def key(dotted: str) -> str:
    """An inquiry's key as a label: "gears.face_width" is "Face width", and "duty_cycle[2]" is "Duty step 2"."""
    if dotted.startswith("duty_cycle["):
        return f"Duty step {dotted.removeprefix('duty_cycle[').rstrip(']')}"
    if dotted.startswith("mounting.") and dotted.count(".") > 1:
        dotted = dotted.removeprefix("mounting.").replace(".", " ")
    group, _, name = dotted.replace("gears.catalog", "catalogue").rpartition(".")
    return sentence(words(name if group in ("", "gears", "rating", "facts") else f"{group} {name}"))


def used(share: float) -> str:
    """The share of a limit that is used. A broken limit must not read as just met."""
    percent = round(100 * share) if share <= 1 + 1e-9 else max(round(100 * share), 101)
    return f"{percent} %" if percent < 1000 else "> 999 %"


def power_as_listed(value: float | None, system: System) -> str:
    """A power in watts, as the rating tables print it, and in horsepower too for those who use it."""
    watts = DASH if value is None else f"{number(value)} W"
    return f"{watts} ({quantity(value, 'power', system)})" if system == "us" else watts
