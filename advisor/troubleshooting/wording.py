"""Small lengths, as a fitter reads them."""

from advisor.common.units import System, format_quantity


def coarse(value: float, system: System) -> float:
    """An estimate, to what a dial shows: 0.01 mm or 0.0005 in."""
    step = 0.0127 if system == "us" else 0.01
    return round(value / step) * step


def length(value: float, system: System) -> str:
    """To 0.01 mm or 0.001 in, and one place more only where the value has it."""
    digits = 3 if system == "us" else 2
    finer = format_quantity(value, "length", system, digits + 1)
    return format_quantity(value, "length", system, digits) if finer.split()[0].endswith("0") else finer


def span(low: float, high: float, system: System) -> str:
    return f"{length(low, system).split()[0]} to {length(high, system)}"
