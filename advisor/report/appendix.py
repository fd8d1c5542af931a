"""The worked calculation, line by line, in a form that can be followed with a calculator."""

import ast
import math
from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup, escape

from advisor.common.units import Kind, System, with_unit
from advisor.report import formats, formula
from advisor.results.findings import Step

_FIGURES = 5
_ONE_LINE = 70  # Characters; past this, the values start a line of their own.
_KINDS: dict[str, Kind] = {
    "mm": "length", "N": "force", "N·m": "torque", "MPa": "stress", "m/s": "velocity", "W": "power",
    "°C": "temperature", "L/min": "flow",
}  # fmt: skip


class Line(NamedTuple):
    label: str
    symbol: Markup
    working: Markup
    """All between the symbol and the result; empty for a value that is given."""
    result: str
    converted: str
    """The result in inch units, for those who use them."""
    source: str
    """Empty if it is that of the block."""


class Block(NamedTuple):
    title: str
    source: str
    given: list[Line]
    worked: list[Line]


def blocks(steps: Sequence[Step], system: System) -> list[Block]:
    """The steps under their headings. A given value stands with the first block of its title, if it is new."""
    steps = _defined_before_use(steps)
    given: dict[str, list[Line]] = {}
    latest: dict[str, tuple[str, str]] = {}
    for step in steps:
        meaning = (step.label, formula.figure(step.value, _FIGURES))
        if not step.expression and latest.get(step.symbol) != meaning:
            given.setdefault(step.block, []).append(_line(step, "", system))
        latest[step.symbol] = meaning
    worked_titles = {step.block for step in steps if step.expression}
    placed = (step for step in steps if step.expression or step.block not in worked_titles)
    found = []
    for title, group in groupby(placed, key=lambda step: step.block):
        worked = [step for step in group if step.expression]
        source = Counter(step.source for step in worked).most_common(1)[0][0] if worked else ""
        if worked or title in given:
            found.append(Block(title, source, given.pop(title, []), [_line(step, source, system) for step in worked]))
    return found


def _defined_before_use(steps: Sequence[Step]) -> list[Step]:
    """A line that an earlier block already reads moves up into that block."""
    first: dict[str, int] = {}
    for index, step in enumerate(steps):
        first.setdefault(step.symbol, index)
    placed: dict[int, Step] = {}

    def place(index: int, block: str) -> None:
        step = steps[index]
        for read in () if step.solved else step.inputs:
            if (earlier := first.get(read, index)) != index and earlier not in placed:
                place(earlier, block)
        placed[index] = step if step.block == block else step.model_copy(update={"block": block})

    for index, step in enumerate(steps):
        if index not in placed:
            place(index, step.block)
    return list(placed.values())


def _line(step: Step, block_source: str, system: System) -> Line:
    kind = _KINDS.get(step.unit) if system == "us" and step.value else None
    return Line(
        label=step.label,
        symbol=formula.symbol(step.symbol),
        working=working(step),
        result=with_unit(formula.figure(step.value, _FIGURES), step.unit),
        converted=formats.rough(step.value, kind, system, 4) if kind else "",
        source="" if step.source == block_source else step.source,
    )


def working(step: Step) -> Markup:
    """The formula in symbols, and then in values."""
    if step.solved or not step.expression:
        read = (
            formula.symbol(name) + " = " + with_unit(formula.figure(value, _FIGURES), unit)
            for name, (value, unit) in step.inputs.items()
        )
        return escape(step.expression) + (Markup(", with ") + Markup(", ").join(read) if step.inputs else "")
    try:
        tree, conditions = formula.branch_taken(step.expression, {name: v for name, (v, _) in step.inputs.items()})
        parts = [formula.in_symbols(tree)]
        if not isinstance(tree, ast.Name) and any(getattr(node, "id", "") in step.inputs for node in ast.walk(tree)):
            parts.append(formula.in_values(tree, step.inputs, _figures_needed(tree, step)))
        since = Markup(" and ").join(dict.fromkeys(formula.in_symbols(condition) for condition in conditions))
    except (SyntaxError, KeyError, ValueError, ArithmeticError):  # A form that has no typography here.
        values = ", ".join(f"{name} = {formula.figure(value, 7)}" for name, (value, _) in step.inputs.items())
        return escape(f"{step.expression}, with {values}")
    is_long = sum(len(part.striptags()) for part in parts) > _ONE_LINE
    return Markup("<br>= " if is_long else " = ").join(parts) + (Markup(", as ") + since if since else "")


def _figures_needed(tree: ast.expr, step: Step) -> int:
    """The fewest figures with which a calculator gives the result to about one in its last place."""
    last_place = 10.0 ** (math.floor(math.log10(abs(step.value))) + 1 - _FIGURES) if abs(step.value) > 1e-9 else 1e-4
    for figures in range(_FIGURES, 11):
        keyed = {name: formula.as_keyed(value, figures) for name, (value, _) in step.inputs.items()}
        try:
            if abs(formula.evaluate(tree, keyed) - step.value) <= last_place:
                return figures
        except (ValueError, ArithmeticError):  # Rounding took a value out of a function's domain.
            continue
    return _FIGURES
