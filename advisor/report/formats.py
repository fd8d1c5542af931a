"""How the report writes a figure. Each takes working units, and writes a dash for None."""

from advisor.common.units import Kind, System, convert, format_number, format_quantity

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


def words(name: str | None) -> str:
    """A key or a choice as it is read: "oil_bath" is "oil bath"."""
    return DASH if name is None else name.replace("_", " ")


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]
